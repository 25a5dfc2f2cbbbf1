"""The library's functions on a battery that has not yet been run."""

from collections.abc import Mapping
from datetime import UTC, datetime
from numbers import Integral
from pathlib import Path
from typing import Any, Unpack

import pyarrow as pa

from contracts.terms.products import RESPONSE
from deadband import _columns
from deadband._arguments import (
    Contracts,
    Price,
    Reading,
    capitals,
    contract_words,
    given_contracts,
    instant,
    number,
    price,
    public,
    read_options,
    warn,
)
from deadband._frames import DataFrame, FrameKind, Table, Tables, as_kind, from_rows, kind_for, source_of, sources_of
from deadband.answers import planning
from deadband.answers.simulating import Simulation, battery_of, parse_faults
from monitoring.planning.describing import CAUTION
from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.mix import edition_on
from monitoring.planning.rules.recovery import USUAL_POLICY
from monitoring.response.inputs import chosen_edition
from portal.kit.calendar import service_day
from portal.kit.errors import InputError, quoted
from portal.kit.tables import Source


@public
def backtest(
    frequency: Tables,
    contracts: Contracts,
    *,
    mw: float,
    mwh: float,
    efficiency: float,
    recovery: str = USUAL_POLICY,
    wear: Price | None = None,
    energy_price: Price | None = None,
    spread: Price | None = None,
    unit: str = "",
    edition: str | Path | None = None,
    frame: FrameKind | None = None,
    **reading: Unpack[Reading],
) -> dict[str, Any]:
    """
    Runs a battery through published frequency, under the energy rules (6.10 to 6.13). Past frequency promises nothing.

    It gives the keys of `deadband backtest --json`, such as `cycles` and `short_periods`, with `periods` as a frame.

    `contracts` are as `score` takes them, and may leave out their prices: `{"DRL": 25, "DRH": 25}`. `recovery` is
    `"margins"`, `"plain"` or `"none"`. `break_even` needs all of `wear`, `energy_price` and `spread`, in £/MWh.
    `edition` is by default the one in force today, whatever the dates of the frequency.
    """
    kind = kind_for(frame, frequency, contracts)
    battery = _battery(mw=mw, mwh=mwh, efficiency=efficiency)
    prices = {"wear": wear, "energy_price": energy_price, "spread": spread}
    question = _question(frequency, battery, recovery=recovery, prices=prices, edition=edition, reading=reading)
    held = given_contracts(contracts, needs_price=False)
    is_priced = all("@" in word for word in contract_words(contracts) or [])
    answer = planning.backtest(question, held, unit=capitals(unit), is_priced=is_priced)
    warn(*answer["warnings"])
    return answer | {"periods": from_rows(answer["periods"], _columns.BACKTEST, kind)}


@public
def size(
    frequency: Tables,
    mix: Contracts | None = None,
    *,
    mw: float,
    mwh: float,
    efficiency: float,
    recovery: str = USUAL_POLICY,
    wear: Price | None = None,
    energy_price: Price | None = None,
    spread: Price | None = None,
    edition: str | Path | None = None,
    frame: FrameKind | None = None,
    **reading: Unpack[Reading],
) -> DataFrame:
    """
    The most MW that a battery holds with no short period and no energy undelivered. Past frequency promises nothing.

    There is a row for each service held both ways, and one for any `mix`, which gives proportions such as
    `{"DCL": 2, "DRH": 1}`. Each has the MW of every product, and in `binds` and `reason` the rule that stops it there.
    The other arguments are those of `backtest`.
    """
    kind = kind_for(frame, frequency)
    battery = _battery(mw=mw, mwh=mwh, efficiency=efficiency)
    prices = {"wear": wear, "energy_price": energy_price, "spread": spread}
    question = _question(frequency, battery, recovery=recovery, prices=prices, edition=edition, reading=reading)
    proportions = {} if mix is None else given_contracts(mix, needs_price=False)
    if isinstance(proportions, Source):
        raise InputError("A mix is the same in every block.", cure='Give its proportions, such as "DCL=2 DRH=1".')
    answer = planning.size(question, proportions, is_priced=False)
    warn(*answer["warnings"], *(note for note in answer["notes"] if note != CAUTION))
    rows = [row | dict.fromkeys(RESPONSE, 0) | row["contracts"] for row in answer["sizes"]]
    return from_rows(rows, _columns.SIZES, kind)


@public
def simulate(
    frequency: Table | None = None,
    *,
    contracts: Contracts,
    unit: str = "DEMO-1",
    start: datetime | str | None = None,
    hours: float | None = None,
    faults: Mapping[str, float | str] | None = None,
    mwh: float | None = None,
    efficiency: float | None = None,
    mw: float | None = None,
    seed: int = 0,
    frame: FrameKind | None = None,
    **reading: Unpack[Reading],
) -> DataFrame:
    """
    A simulated battery's performance data, as `deadband simulate` writes it.

    It follows a published `frequency`, moved to any `start`. Without one the frequency is made up, by default for the
    last whole hour. `faults` are such as `{"late": 0.85}`, and `deadband simulate --help` lists them. Given `mwh`, it
    is the battery of `backtest`, with no recovery: it starts half full, has losses, and stops when empty or full.
    """
    kind = kind_for(frame, frequency, contracts)
    if not isinstance(faults or {}, Mapping):
        raise InputError("`faults` maps each fault to its size.", cure='Write it like {"late": 0.85}.')
    if not isinstance(seed, Integral):
        raise InputError(f"`seed` is {quoted(seed)}.", cure="Give a whole number.")
    sizes = {"mw": mw, "mwh": mwh, "efficiency": efficiency}
    simulation = Simulation(
        unit=capitals(unit),
        start=None if start is None else instant(start, "start"),
        hours=None if hours is None else number(hours, "hours"),
        faults=parse_faults([f"{str(name).replace('_', '-')}={how_much}" for name, how_much in (faults or {}).items()]),
        battery=battery_of(**{name: None if value is None else number(value, name) for name, value in sizes.items()}),
        seed=int(seed),
    )
    volumes = simulation.volumes(given_contracts(contracts, needs_price=False))
    published = None if frequency is None else source_of(frequency, "frequency")
    scene = simulation.scene(published, read_options(reading), now=datetime.now(UTC))
    return as_kind(pa.concat_tables(simulation.tables(scene, volumes)), kind)


def _battery(**figures: float) -> Battery:
    return Battery(**{name: number(value, name) for name, value in figures.items()})


def _question(
    frequency: Tables,
    battery: Battery,
    *,
    recovery: str,
    prices: Mapping[str, Price | None],
    edition: str | Path | None,
    reading: Reading,
) -> planning.Question:
    return planning.Question(
        frequency=sources_of(frequency, "frequency"),
        reading=read_options(reading),
        battery=battery,
        edition=chosen_edition(edition) or edition_on(service_day(datetime.now(UTC))),
        recovery=str(recovery),
        **{name: price(value, name) for name, value in prices.items()},
    )
