"""Performance data (15.4), operational data (15.1) and the operator's published frequency."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.response.flags import mask_in
from monitoring.response.overflow import Overflow
from monitoring.response.rules.samples import ALL_PRODUCTS, Samples
from monitoring.response.series import MASKS, Columns, Series
from portal.kit.errors import InputError, Problem, quoted
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_pieces, read_table
from portal.kit.tables.cells import skippable
from portal.kit.tables.frequencies import DEVIATION_NAMES
from portal.kit.tables.holding import tables_by_unit
from portal.kit.tables.joining import files_to_join, read_joined

LOWEST_HZ = 45
HIGHEST_HZ = 55
MAX_MW = 3000  # Of a response unit's metered power. Anything larger is taken to be in kW.
# Runs of nines, and the ends of a 16-bit register, with the point anywhere.
_LOGGERS_CODES = [
    digits / scale for digits in (999, 9999, 99999, 999999, 32767, 32768, 65535) for scale in (1, 10, 100)
]
MAX_HOURS = 24 * 62
MAX_UNITS = 1000
TOO_FEW_TO_JUDGE = 10  # Rows, from whose times no rate can be told.
IN_MW = "If it is in kW, say so."
AS_A_MASK = "Give a sum of 1 (DCL), 2 (DCH), 4 (DML), 8 (DMH), 16 (DRL) and 32 (DRH)."

UNIT = Column(
    "unit",
    required=False,
    aliases=("unit id", "unit name", "auctionUnit", "response unit"),
    label="The unit's name",
)
TIME = Column(
    "t",
    Kind.TIME,
    aliases=(
        "time",
        "timestamp",
        "datetime",
        "dtm",
        "time utc",
        "timestamp utc",
        "date time stamp",
        "datetime utc",
        "ts",
    ),
    label="Time",
)
FREQUENCY = Column(
    "f_hz",
    Kind.NUMBER,
    aliases=("f", "frequency", "freq", "input frequency", "grid frequency", "system frequency", "hz", *DEVIATION_NAMES),
    unit="Hz",
    label="Frequency",
)
BASELINE = Column(
    "baseline_mw",
    Kind.NUMBER,
    aliases=("baseline", "performance baseline", "operational baseline", "baseline power"),
    unit="MW",
    held=True,
    label="Baseline",
)
POWER = Column(
    "p_mw",
    Kind.NUMBER,
    aliases=("p", "power", "active power", "metered power", "metered active power", "real power"),
    unit="MW",
    label="Metered power",
)
AVAILABILITY = Column(
    "availability",
    Kind.INTEGER,
    aliases=("available", "availability flag", "availability mask"),
    held=True,
    reads_word=mask_in,
    label="Availability",
)
ARMED = Column(
    "armed",
    Kind.INTEGER,
    required=False,
    aliases=("armed flag", "armed mask", "arming"),
    held=True,
    reads_word=mask_in,
    label="Armed",
)
METERING = (BASELINE, POWER, AVAILABILITY, ARMED)
ENERGY = tuple(
    Column(
        f"soe_{way}_mwh",
        Kind.NUMBER,
        required=False,
        blank=True,
        aliases=(f"soe {way}", f"state of energy {way}"),
        unit="MWh",
        label=f"Energy it can {way}",
    )
    for way in ("import", "export")
)
PERFORMANCE = Layout("performance data", (UNIT, TIME, FREQUENCY, *METERING, *ENERGY), sampled=True)
OPERATIONAL = Layout("operational data", (UNIT, TIME, *METERING, *ENERGY), sampled=True)
FOR_SCORING = replace(PERFORMANCE, columns=(UNIT, TIME, FREQUENCY, *METERING))
PUBLISHED_FREQUENCY = Layout("frequency", (TIME, FREQUENCY), key=("t",), sampled=True)


@dataclass(frozen=True)
class Recording:
    """One unit's rows in one file. `unit` is None if the file has no unit column."""

    file: str
    unit: str | None
    first_row: int
    series: Series


def read_recordings(
    source: Source,
    layout: Layout,
    options: ReadOptions,
    on_piece: Callable[[], None] = lambda: None,
    *,
    overflow: Overflow | None = None,
) -> list[Recording]:
    """A recording for each unit that the file has."""
    recordings: dict[str, Recording] = {}
    overflow = overflow or Overflow()
    skipped = 0
    marked_bad = 0
    for piece in read_pieces(source, layout, options):
        in_range = _in_range(piece, skip=options.skip_bad_rows)
        skipped += piece.skipped + len(piece) - len(in_range)
        marked_bad += piece.marked_bad
        for unit, table in tables_by_unit(in_range).items():
            if unit not in recordings:
                recordings[unit] = Recording(source.name, unit or None, int(table.rows[0]), Series(overflow))
            if layout is OPERATIONAL:
                _refuse_rows_faster_than_operational(table)
            else:
                _refuse_times_cut_to_seconds(table)
            recordings[unit].series.add(_columns(table, layout), file=source.name, rows=table.rows)
            _check_size(recordings, unit)
        on_piece()
    found = list(recordings.values())
    found[0].series.skipped = skipped
    if marked_bad:
        found[0].series.notes.append(f"{source.name} marks {marked_bad:,} of its samples as bad, so they are missing.")
    _apply_one_means(found, options)
    return found


def read_together(
    sources: Sequence[Source],
    layout: Layout,
    options: ReadOptions,
    on_piece: Callable[[], None] = lambda: None,
    *,
    overflow: Overflow | None = None,
    unit: str = "",
) -> list[Recording]:
    """
    The recordings in files that were sent together. Those that hold different signals of a unit are joined on time.

    `unit` says whose a file without a unit column is, where the files that it is joined with name several.
    """
    overflow = overflow or Overflow()
    parts = files_to_join(sources, layout, options)
    recordings = []
    for source in sources:
        if source not in parts:
            recordings += read_recordings(source, layout, options, on_piece, overflow=overflow)
    checked = partial(_in_range, skip=options.skip_bad_rows)
    for joined in read_joined(parts, layout, options, unit=unit, checked=checked):
        first = joined.tables[0]
        recording = Recording(first.file, joined.unit or None, int(first.rows[0]), Series(overflow))
        for table in joined.tables:
            recording.series.add(_columns(table, layout), file=table.file, rows=table.rows)
        recording.series.notes.append(joined.note)
        _check_size({joined.unit: recording}, joined.unit)
        _apply_one_means([recording], options)
        recordings.append(recording)
        on_piece()
    return recordings


def _apply_one_means(recordings: Sequence[Recording], options: ReadOptions) -> None:
    if options.one_means == "all":
        for recording in recordings:
            recording.series.read_one_as_all(recording.series.masks_of_only_zero_and_one())


def read_recording(
    source: Source, layout: Layout, options: ReadOptions, on_piece: Callable[[], None] = lambda: None
) -> Recording:
    """The recording of a file that must have only one unit."""
    first, *others = read_recordings(source, layout, options, on_piece)
    if others:
        message = f"This row is for {quoted(others[0].unit)}, but the file began with {quoted(first.unit)}."
        cure = "Give each unit its own file."
        raise InputError(message, cure=cure, file=source.name, row=others[0].first_row, column="unit")
    return first


def _check_size(recordings: dict[str, Recording], unit: str) -> None:
    file = recordings[unit].file
    if len(recordings) > MAX_UNITS:
        raise InputError(f"It has more than {MAX_UNITS:,} units.", cure="Split it.", file=file)
    if len(recordings[unit].series.hours) > MAX_HOURS:
        raise InputError(f"It spans more than {MAX_HOURS // 24} days' worth of hours.", cure="Split it.", file=file)


def _columns(table: Table, layout: Layout) -> Columns:
    """A table's columns as arrays. A mask that the file lacks has every product, and a figure that it lacks is NaN."""
    columns: Columns = {}
    for name in (column.name for column in layout.columns if column is not UNIT):
        if name in MASKS:
            columns[name] = table.array(name).astype(np.uint8) if table.has(name) else _all_products(len(table))
        else:
            columns[name] = table.array(name) if table.has(name) else np.full(len(table), np.nan)
    return columns


def _all_products(count: int) -> np.ndarray:
    return np.full(count, ALL_PRODUCTS, np.uint8)


def _refuse_rows_faster_than_operational(table: Table) -> None:
    """Such a file is probably performance data whose frequency column was not recognised."""
    t_us = table.array("t")
    if len(t_us) <= TOO_FEW_TO_JUDGE:
        return
    usual_step_us = np.median(np.diff(np.sort(t_us[:2000])))
    if 0 < usual_step_us < 0.75 * SECOND:
        message = "There is no frequency column, yet the rows come faster than operational data's one a second."
        cure = "If this is performance data, say which column is f_hz."
        raise table.error(1, "t", message, cure=cure, option="columns")


def _refuse_times_cut_to_seconds(table: Table) -> None:
    t_us = table.array("t")
    # Looking at the first few is enough to clear nearly every file.
    has_fractions = (t_us[:100] % SECOND).any() or (t_us % SECOND).any()
    if has_fractions or len(t_us) <= TOO_FEW_TO_JUDGE:
        return
    order = np.argsort(t_us, kind="stable")
    repeats = np.flatnonzero(np.diff(t_us[order]) == 0)
    if len(repeats) >= 0.4 * len(t_us):
        message = "Rows share their second, and no time has a fraction: a spreadsheet has probably cut them off."
        cure = "Send the logger's own file, or format the column as yyyy-mm-dd hh:mm:ss.000 before saving."
        raise table.error(int(order[repeats[0] + 1]), "t", message, cure=cure)


@dataclass(frozen=True)
class _Range:
    column: str
    least: float
    most: float
    cure: str
    option: str = ""


RANGES = (
    _Range("f_hz", LOWEST_HZ, HIGHEST_HZ, "Give the measured frequency in Hz."),
    _Range("p_mw", -MAX_MW, MAX_MW, IN_MW, "power_unit"),
    _Range("baseline_mw", -MAX_MW, MAX_MW, IN_MW, "power_unit"),
    _Range("availability", 0, ALL_PRODUCTS, AS_A_MASK),
    _Range("armed", 0, ALL_PRODUCTS, AS_A_MASK),
)


def _in_range(table: Table, *, skip: bool) -> Table:
    for allowed in RANGES:
        if len(table) and table.has(allowed.column):
            table = _within(table, allowed, skip=skip)
    return table


def _within(table: Table, allowed: _Range, *, skip: bool) -> Table:
    values = table.array(allowed.column)
    if allowed.least <= values.min() and values.max() <= allowed.most:
        return table
    bad = (values < allowed.least) | (values > allowed.most)
    if allowed.column == POWER.name and not bad.all():
        bad &= ~_is_a_loggers_code(values)
    if not bad.any():  # It has only blanks, or codes.
        return table
    ordinary = values[~bad & ~_is_a_loggers_code(values)]
    # In a file of kW most rows would pass, so its few large ones must not be dropped as if they were the fault.
    may_be_kilowatts = allowed.cure == IN_MW and np.nanmax(np.abs(ordinary), initial=0) >= MAX_MW / 5
    may_drop = not bad.all() and not may_be_kilowatts
    if skip and may_drop:
        return table.take(np.flatnonzero(~bad))
    index = int(bad.argmax())
    message = _outside(values[index], allowed)
    error = table.error(index, allowed.column, message, cure=allowed.cure, option=allowed.option)
    if may_drop:
        error.problems.append(skippable(table.file, int(bad.sum())))
    raise error


def out_of_range(columns: Mapping[str, Floats]) -> Iterator[tuple[int, Problem]]:
    """The index and the fault of each figure that no sample may have. A stream drops those one by one."""
    for allowed in RANGES:
        values = columns[allowed.column]
        bad = np.flatnonzero((values < allowed.least) | (values > allowed.most))
        if allowed.column == POWER.name:
            bad = bad[~_is_a_loggers_code(values[bad])]
        for index in bad.tolist():
            message = _outside(values[index], allowed)
            yield index, Problem(message=message, cure=allowed.cure, column=allowed.column, option=allowed.option)


def _outside(value: float, allowed: _Range) -> str:
    return f"{value:g} is outside {allowed.least:,} to {allowed.most:,}."


def _is_a_loggers_code(power_mw: Floats) -> np.ndarray:
    """Whether each power is one that loggers write for no reading. It is scored as it stands, as the operator would."""
    return np.isin(np.abs(power_mw).round(3), _LOGGERS_CODES)


def plainest_in_kilowatts(samples: Samples, stack: Stack) -> Samples | None:
    """If the response keeps to about a thousand times the curve, the one sample that shows it best."""
    some = samples[:: max(1, len(samples) // 2000)]
    curve = stack.curve_mw(some.f_hz)
    called = np.flatnonzero((curve != 0) & ~_is_a_loggers_code(some.power_mw))
    if len(called) < 10 or np.median(some.response_mw[called] / curve[called]) <= 100:
        return None
    index = called[np.abs(some.response_mw[called]).argmax()]
    return some[index : index + 1]


def refuse_kilowatts(samples: Samples, stack: Stack, series: Series) -> None:
    sample = plainest_in_kilowatts(samples, stack)
    if sample is None:
        return
    file, row = series.place(int(sample.t_us[0]))
    message = (
        f"The power looks like kW: the response is {sample.response_mw[0]:g} "
        f"where the contracts call for {stack.curve_mw(sample.f_hz)[0]:.2f} MW."
    )
    raise InputError(message, cure=IN_MW, file=file, row=row, column="p_mw", option="power_unit")


def read_frequency(source: Source, options: ReadOptions) -> tuple[Micros, Floats]:
    table = _in_range(read_table(source, PUBLISHED_FREQUENCY, options), skip=False)
    order = np.argsort(table.array("t"))
    return table.array("t")[order], table.array("f_hz")[order]


def frequency_pieces(source: Source, options: ReadOptions) -> Iterator[Table]:
    """An unpacked file of published frequency, however long, in checked tables of bounded size."""
    for piece in read_pieces(source, PUBLISHED_FREQUENCY, options):
        in_range = _in_range(piece, skip=options.skip_bad_rows)
        yield replace(in_range, skipped=piece.skipped + len(piece) - len(in_range))
