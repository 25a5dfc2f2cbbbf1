"""The library's functions on a unit's performance data."""

import json
import re
import sys
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

import numpy as np
import pyarrow as pa

from contracts.awards.formats import RESULTS_BY_UNIT
from deadband import _columns
from deadband._arguments import Contracts, Reading, capitals, given_contracts, instant, public, read_options, warn
from deadband._frames import (
    INSTANT,
    DataFrame,
    FrameKind,
    Table,
    Tables,
    as_kind,
    from_rows,
    kind_for,
    source_of,
    sources_of,
)
from deadband.answers import fleet, scoring
from monitoring.planning.formats import read_frequencies
from monitoring.response import charts
from monitoring.response.formats import PERFORMANCE, refuse_kilowatts
from monitoring.response.inputs import Inputs, awards_in, chosen_edition, units_in, with_contracts
from monitoring.response.offline import Block, Scored
from monitoring.response.rules import wording
from monitoring.response.rules.trace import trace_of
from monitoring.response.series import Series
from portal.kit.calendar import HALF_HOUR, EfaBlock, floor, spoken
from portal.kit.errors import InputError
from portal.kit.money import pounds
from portal.kit.tables import ReadOptions, Source
from portal.kit.tables.reader import columns_in

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

# The portal's charts name their colours, which a notebook cannot look up.
_COLOURS = {
    "accent": "#3b4fd1",
    "muted": "#586173",
    "good": "#12703f",
    "bad": "#b5242b",
    "band": "rgba(18, 112, 63, 0.16)",
    "shade": "rgba(88, 97, 115, 0.18)",
}


@public
def read(data: Tables, *, unit: str = "", frame: FrameKind | None = None, **reading: Unpack[Reading]) -> DataFrame:
    """
    Performance data, contracts or published frequency, checked and under Deadband's own column names.

    The columns say which of the three it is. Samples come in order of unit and time, in MW and UTC, with each instant
    once. `unit` names the unit of samples that name none. `reading` answers what a table leaves open, here and in every
    other function: `columns`, `date_order`, `decimal_mark`, `timezone`, `encoding`, `power_unit`, `skip_bad_rows`,
    `one_means` and `good_quality`.
    """
    kind = kind_for(frame, data)
    options = read_options(reading)
    sources = sources_of(data, "data")
    if all({"auctionProduct", "clearingPrice"} & columns_in(one, RESULTS_BY_UNIT, options) for one in sources):
        awards = [award for source in sources for award in awards_in(source, options)]
        cells = [(one.unit, one.product, one.mw, one.price, one.start, one.end) for one in awards]
        return from_rows([dict(zip(_columns.CONTRACTS, row, strict=True)) for row in cells], _columns.CONTRACTS, kind)
    if all(columns_in(one, PERFORMANCE, options) == {"t", "f_hz"} for one in sources):
        frequency = read_frequencies(sources, options)
        if frequency.skipped:
            warn(f"{frequency.skipped:,} unreadable rows were left out.")
        t_us, f_hz = frequency.whole()
        return as_kind(pa.table({"t": pa.array(t_us, INSTANT), "f_hz": f_hz}), kind)
    units = _units(sources, options, unit=unit)
    table = pa.concat_tables([_table_of(name, units[name]) for name in sorted(units)])
    never_given = [name for name in table.column_names if table[name].null_count == len(table)]
    return as_kind(table.drop_columns(never_given), kind)


@public
def score(
    samples: Tables,
    contracts: Contracts,
    *,
    unit: str = "",
    edition: str | Path | None = None,
    frequency: Tables | None = None,
    energy_limited: bool = False,
    mode_a: bool = False,
    frame: FrameKind | None = None,
    **reading: Unpack[Reading],
) -> DataFrame:
    """
    The error, K, payment and cause of each contracted product and period that has samples (Schedules 2 and 3).

    The columns are those of the periods of `deadband score --json`.

    `contracts` is a results-by-unit table. Words such as `"DCL=10@4.50 DCH=10@2"`, or `{"DCL": (10, "4.50")}`, are
    held in every block. `edition` is a name or a file, and by default the one in force on each day. `frequency` is the
    published one, against which the samples' clock is checked. `energy_limited` applies 6.8 to 6.13, as for a battery.
    """
    kind = kind_for(frame, samples, contracts)
    inputs = _inputs(samples, contracts, read_options(reading), unit=unit, edition=edition, mode_a=mode_a)
    published = [] if frequency is None else sources_of(frequency, "frequency")
    sheet = scoring.score(inputs, frequency=published, energy_limited=energy_limited)
    warn(*sheet.warnings)
    return from_rows(sheet.periods(), _columns.SCORES, kind)


@public
def bounds(
    samples: Tables,
    contracts: Contracts,
    *,
    unit: str = "",
    edition: str | Path | None = None,
    mode_a: bool = False,
    frame: FrameKind | None = None,
    **reading: Unpack[Reading],
) -> DataFrame:
    """
    The band that was allowed at each sample of a contracted block (Schedule 3, LB and UB), beside the response.

    The columns are `unit`, `t`, `f_hz`, `lower_mw`, `response_mw`, `upper_mw`, and `grace`, which is the number of the
    grace period in force, or 0. The arguments are those of `score`.
    """
    kind = kind_for(frame, samples, contracts)
    inputs = _inputs(samples, contracts, read_options(reading), unit=unit, edition=edition, mode_a=mode_a)
    tables = [_bounds_in(block) for block in inputs.blocks()]
    if not tables:
        warn(scoring.NOT_COVERED)
    return as_kind(pa.concat_tables(tables) if tables else pa.schema(_columns.BOUNDS).empty_table(), kind)


@public
def health(
    samples: Tables,
    contracts: Contracts,
    *,
    unit: str = "",
    edition: str | Path | None = None,
    frequency: Table | None = None,
    mode_a: bool = False,
    frame: FrameKind | None = None,
    **reading: Unpack[Reading],
) -> DataFrame:
    """
    A row for each unit, with its delay, gain, offset and noise, and the K and pounds at stake in a large event.

    The figures are those of `deadband health --json`, and are empty where the data cannot tell. Each has two standard
    errors in a column such as `delay_s_uncertainty`. The event is a reference one, unless a published `frequency` is
    given. The other arguments are those of `score`.
    """
    kind = kind_for(frame, samples, contracts)
    options = read_options(reading)
    inputs = _inputs(samples, contracts, options, unit=unit, edition=edition, mode_a=mode_a)
    published = None if frequency is None else source_of(frequency, "frequency")
    rows = [fleet.as_data(one) for one in fleet.health(inputs, frequency=published, reading=options)]
    for row in rows:
        row |= {f"{name}_uncertainty": either_way for name, either_way in row["uncertainty"].items()}
    return from_rows(rows, _columns.HEALTH, kind)


@public
def plot_period(
    samples: Tables,
    contracts: Contracts,
    *,
    start: datetime | str | None = None,
    product: str = "",
    unit: str = "",
    edition: str | Path | None = None,
    mode_a: bool = False,
    **reading: Unpack[Reading],
) -> "Figure":
    """
    A Plotly figure of one period: the frequency, the allowed band, the response and its worst moment.

    Of the periods that match `start`, `product` and `unit`, it shows the one with the least k, and then the greatest
    error. `start` may be any instant in the period. The other arguments are those of `score`.
    """
    from plotly.graph_objects import Figure

    inputs = _inputs(samples, contracts, read_options(reading), unit=unit, edition=edition, mode_a=mode_a)
    wanted = None if start is None else floor(instant(start, "start"), HALF_HOUR)
    row = _worst(scoring.score(inputs).scored, start=wanted, product=capitals(product), unit=capitals(unit))
    began = row.pay.start
    block = next(one for one in inputs.blocks() if (one.unit, one.held.block) == (row.unit, EfaBlock.containing(began)))
    trace = trace_of(block.samples(), block.held, product=row.product, start=began, end=began + HALF_HOUR)
    assert row.pay.score
    drawn = charts.delivery(trace, start=began, end=began + HALF_HOUR, worst=row.pay.score.worst)
    coloured = json.loads(re.sub(r"var\(--(\w+)\)", lambda name: _COLOURS[name[1]], json.dumps(drawn)))
    _, reason = wording.explain(row.pay, row.edition)
    title = f"{row.unit} {row.product}, {spoken(began)}: k {row.pay.score.k:.2f}, {pounds(row.pay.indicative)}".strip()
    first_sentence, *_ = re.split(r"(?<=\.) ", reason)  # Plotly does not wrap a subtitle.
    heading = {"text": title, "subtitle": {"text": first_sentence}}
    return Figure(coloured["data"], coloured["layout"] | {"title": heading, "template": "plotly_white", "height": 520})


def _units(sources: Sequence[Source], options: ReadOptions, *, unit: str) -> dict[str, Series]:
    """However many samples there are, none is set aside on disk."""
    return units_in(sources, options, unit=capitals(unit), tell=warn, memory_bytes=sys.maxsize)


def _inputs(
    samples: Tables, contracts: Contracts, options: ReadOptions, *, unit: str, edition: str | Path | None, mode_a: bool
) -> Inputs:
    in_force = chosen_edition(edition)
    held = given_contracts(contracts)
    units = _units(sources_of(samples, "samples"), options, unit=unit)
    return with_contracts(units, held, options, edition=in_force, mode_a=mode_a, tell=warn)


def _table_of(unit: str, series: Series) -> pa.Table:
    columns = series.between(series.hours)
    cells: dict[str, Any] = {"unit": pa.repeat(unit, len(columns["t"]))} if unit else {}
    cells |= {name: pa.array(values, from_pandas=True) for name, values in columns.items()}  # NaN becomes empty.
    return pa.table(cells | {"t": pa.array(columns["t"], INSTANT)})


def _bounds_in(block: Block) -> pa.Table:
    span = block.held.block
    samples = block.samples()
    own = samples.between(span.start, span.end)
    refuse_kilowatts(own, block.held.stack, block.series)
    with_history = block.held.envelope(samples, span.start)
    allowed = with_history.part(len(with_history.t_us) - len(own), len(with_history.t_us))
    columns = {
        "unit": pa.repeat(block.unit, len(own)),
        "t": own.t_us,
        "f_hz": own.f_hz,
        "lower_mw": allowed.lower_mw + 0,  # Adding zero turns minus zero into zero.
        "response_mw": own.response_mw,
        "upper_mw": allowed.upper_mw + 0,
        "grace": np.select([allowed.grace_1, allowed.grace_2], [1, 2], 0),
    }
    return pa.table(columns, pa.schema(_columns.BOUNDS))


def _worst(scored: Sequence[Scored], *, start: datetime | None, product: str, unit: str) -> Scored:
    matching = [
        row
        for row in scored
        if start in (None, row.pay.start) and product in ("", row.product) and unit in ("", row.unit)
    ]
    if not matching:
        raise InputError("No contracted period with samples matches.", cure="Choose one that `deadband.score` lists.")
    return min(matching, key=lambda row: (row.pay.score.k, -row.pay.score.error) if row.pay.score else (1, 0))
