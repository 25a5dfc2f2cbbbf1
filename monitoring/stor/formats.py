"""STOR's data files. The guide does not give its layouts, so these are our own."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from monitoring.reserve import formats as elexon
from monitoring.reserve.instants import moment, seconds
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.slow_reserve import formats as reserve
from monitoring.stor.rules.facts import Declaration, Facts, Instruction, Span, first_clash
from monitoring.stor.rules.metering import Metering
from portal.kit.calendar import iso
from portal.kit.errors import InputError, quoted
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table, recognise

MOST_MW = 10_000
LONGEST_CALL_OFF_SECONDS = 2 * 86_400
LONGEST_SPAN_SECONDS = 400 * 86_400
_MINUTE_MICROS = 60_000_000
_UNIT = Column("unit", aliases=("unit id", "contract id"))
_START = Column("start", Kind.TIME, aliases=("from",))
_END = Column("end", Kind.TIME, aliases=("to",))

METERING = Layout(
    "STOR metering",
    (_UNIT, Column("time", Kind.TIME, aliases=("timestamp",)), Column("mw", Kind.NUMBER, blank=True, unit="MW")),
    sampled=True,
)
INSTRUCTIONS = Layout(
    "STOR instructions",
    (_UNIT, Column("issued", Kind.TIME), Column("ceased", Kind.TIME)),
    key=("unit", "issued"),
    allow_empty=True,
)
DECLARATIONS = Layout(
    "STOR declarations",
    (
        _UNIT,
        Column("submitted", Kind.TIME),
        _START,
        _END,
        Column("mw", Kind.DECIMAL, unit="MW"),
        # This is read only to refuse reserve declarations that have lost their price.
        Column("product", aliases=("service id",), required=False, blank=True),
    ),
    key=("unit", "submitted", "start", "end"),
    allow_empty=True,
)
# The two optional columns are there to be refused: a declarations file that lacks the other must not reject windows.
_STRAYS = (Column("submitted", required=False, blank=True), Column("mw", required=False, blank=True))
REJECTIONS = Layout("STOR rejections", (_UNIT, _START, _END, *_STRAYS), allow_empty=True)
LAYOUTS = (METERING, INSTRUCTIONS, DECLARATIONS, REJECTIONS)
Readings = tuple[NDArray[np.int64], NDArray[np.float64]]


def _refuse_first(table: Table, wrong: NDArray[Any], column: str, message: str, cure: str) -> None:
    """Refuses the first row that `wrong` marks, if it marks any."""
    if wrong.any():
        raise table.error(int(wrong.argmax()), column, message, cure=cure)


def by_unit(table: Table) -> dict[str, Table]:
    """A table's rows under each unit's name, in capitals."""
    return reserve.by_unit(table)


def readings(table: Table) -> Readings:
    """One unit's metering, as minutes since the epoch and their MW. A blank reading is a missing minute."""
    minutes, spare = np.divmod(table.array("time"), _MINUTE_MICROS)
    mw = table.array("mw")
    _refuse_first(table, spare != 0, "time", "The time is not on a whole minute.", "Give one mean for each minute.")
    _refuse_first(table, np.abs(mw) > MOST_MW, "mw", f"The reading is beyond {MOST_MW:,} MW.", "Give MW, not kW.")
    if np.any(minutes[1:] <= minutes[:-1]):
        order = np.argsort(minutes, kind="stable")
        order = order[~np.isnan(mw[order])]
        clash = (np.diff(minutes[order]) == 0) & (np.diff(mw[order]) != 0)
        if clash.any():
            first = order[clash.argmax()]
            second = order[clash.argmax() + 1]
            message = f"Row {table.rows[first]} gives this minute as {mw[first]:g} MW, and this row as {mw[second]:g}."
            raise table.error(int(second), "mw", message, cure="Keep the right one, and write times in UTC.")
    present = ~np.isnan(mw)
    return (minutes, mw) if present.all() else (minutes[present], mw[present])


def joined(parts: Sequence[Readings]) -> Metering:
    """The metering that several sets of readings make. Where two give one minute, the later stands."""
    if not parts:
        return Metering()
    return Metering(np.concatenate([minutes for minutes, _ in parts]), np.concatenate([mw for _, mw in parts]))


def _spans(table: Table, first: str, last: str, *, longest: int) -> list[tuple[int, int]]:
    """Each row's span, from the column named `first` to that named `last`."""
    starts = map(seconds, table.values(first))
    ends = map(seconds, table.values(last))
    spans = list(zip(starts, ends, strict=True))
    lengths = np.array([end - start for start, end in spans])
    _refuse_first(table, lengths <= 0, last, f"The time {last} is not after the time {first}.", "Correct one of them.")
    _refuse_first(table, lengths > longest, last, f"It lasts more than {longest // 86_400} days.", "Check the dates.")
    return spans


def clash_message(earlier: Instruction, later: Instruction) -> str:
    return (
        f"The instruction issued at {iso(moment(later.issued))} overlaps the one issued at "
        f"{iso(moment(earlier.issued))}, which is not ceased until {iso(moment(earlier.ceased))}."
    )


def instructions(table: Table, *, held: Sequence[Instruction] = ()) -> list[Instruction]:
    """One unit's instructions. None may overlap another, whether in the table or already `held`."""
    found = [Instruction(*span) for span in _spans(table, "issued", "ceased", longest=LONGEST_CALL_OFF_SECONDS)]
    if clash := first_clash([*held, *found]):
        earlier, later = clash
        index = found.index(later if later in found else earlier)
        raise table.error(index, "issued", clash_message(earlier, later), cure="Cease each before the next is issued.")
    return found


def _refuse_reserve_declarations(table: Table) -> None:
    for index, name in enumerate(table.values("product")):
        if name and (product := reserve.product_named(name)):
            message = f"This declares {product}, but without a price column the file has the layout of STOR's."
            raise table.error(index, "product", message, cure="Add a price column, in £/MWh.")


def declarations(table: Table) -> list[Declaration]:
    _refuse_reserve_declarations(table)
    mw = table.array("mw")
    _refuse_first(table, (mw < 0) | (mw > MOST_MW), "mw", "The MW is out of range.", f"Give 0 to {MOST_MW:,} MW.")
    spans = _spans(table, "start", "end", longest=LONGEST_SPAN_SECONDS)
    rows = zip(table.values("submitted"), spans, table.values("mw"), strict=True)
    return [Declaration(submitted.timestamp(), *span, level) for submitted, span, level in rows]


def rejections(table: Table) -> list[Span]:
    if table.has("mw") or table.has("submitted"):
        message = "This could be declarations or rejections."
        cure = "Declarations have unit, submitted, start, end and mw. Rejections have only unit, start and end."
        raise InputError(message, cure=cure, file=table.file)
    return [Span(*span) for span in _spans(table, "start", "end", longest=LONGEST_SPAN_SECONDS)]


@dataclass
class _Gathered:
    """One unit's rows from several files. `declarations` is None until a file of them is given."""

    readings: list[Readings] = field(default_factory=list)
    instructions: list[Instruction] = field(default_factory=list)
    declarations: list[Declaration] | None = None
    rejections: list[Span] = field(default_factory=list)

    def add(self, layout: Layout, table: Table) -> None:
        if layout is METERING:
            self.readings.append(readings(table))
        elif layout is INSTRUCTIONS:
            self.instructions += instructions(table, held=self.instructions)
        elif layout is DECLARATIONS:
            self.declarations = [*(self.declarations or ()), *declarations(table)]
        else:
            self.rejections += rejections(table)


def _layout_of(source: Source, options: ReadOptions) -> Layout | None:
    """The STOR layout that a file has, or None for Elexon data."""
    if elexon.is_json(source):
        return None
    if layout := recognise(source, LAYOUTS, options):
        return layout
    if recognise(source, elexon.LAYOUTS, options):
        return None
    if layout := recognise(source, LAYOUTS, options, nearest=True):
        return layout
    cure = (
        "Send metering (unit, time, mw), instructions (unit, issued, ceased), declarations (unit, submitted, start, "
        "end, mw), rejections (unit, start, end) or Elexon data."
    )
    raise reserve.unrecognised(source, options, service="STOR", cure=cure)


def _not_named(unit: str, names: Sequence[str], file: str) -> InputError:
    message = f"Nothing here is for the contract's unit {quoted(unit)}, only for {', '.join(map(quoted, names[:5]))}."
    return InputError(message, cure="Correct the unit's name, or leave the file out.", file=file)


def read_facts(
    sources: Sequence[Source], *, unit: str, options: ReadOptions, warn: Callable[[str], None] | None = None
) -> Facts:
    """
    One unit's facts from files of any kind. Where two files meter one minute, the later stands.

    A fleet's file may rightly have no instruction or declaration for the unit, so that is only told to `warn`.
    """
    gathered = _Gathered()
    feed = elexon.Feed()
    for source in sources:
        if (layout := _layout_of(source, options)) is None:
            feed.add(elexon.read_elexon(source, options))
            continue
        table = read_table(source, layout, options)
        units = by_unit(table)
        if units and unit not in units:
            fault = _not_named(unit, list(units), source.name)
            if layout is METERING:
                raise fault
            if warn:
                warn(str(fault))
        no_rows = table.take(np.arange(0))
        gathered.add(layout, units.get(unit, no_rows))
    if feed.names and unit not in feed.names:
        raise _not_named(unit, sorted(feed.names), "The Elexon files")
    return Facts(
        metering=joined(gathered.readings),
        instructions=gathered.instructions,
        declarations=gathered.declarations,
        rejections=gathered.rejections,
        balancing=UnitData(feed.of_unit(unit)),
    )
