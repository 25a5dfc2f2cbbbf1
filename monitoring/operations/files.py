"""Baselines, and Elexon's list of BM units, as uploads."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from contracts.register.models import Unit
from monitoring.operations import stores as own_stores
from monitoring.operations.models import FpnFlag
from monitoring.operations.rules.baselines import Segment, by_period
from monitoring.operations.services import baselines, fpn_flags
from monitoring.uploads import stores
from monitoring.uploads.kinds import FileKind, Intake, Stored
from monitoring.uploads.models import Part
from portal.accounts.roles import Can
from portal.kit.errors import Refused
from portal.kit.tables import Column, Kind, Layout, Source, Table, read_table

BASELINES = Layout(
    "baselines",
    (
        Column("unit", required=False),
        Column("start", Kind.TIME),
        Column("end", Kind.TIME),
        Column("from_mw", Kind.DECIMAL, unit="MW"),
        Column("to_mw", Kind.DECIMAL, unit="MW"),
        Column("export_level_mw", Kind.DECIMAL, required=False, blank=True, unit="MW"),
        Column("import_level_mw", Kind.DECIMAL, required=False, blank=True, unit="MW"),
        Column("submitted", Kind.TIME, required=False, blank=True),
    ),
    key=("unit", "start", "submitted"),
)


Rows = dict[int, dict[str, Any]]  # By their index in the table.


class BaselineFiles(FileKind):
    title = "Baselines"
    layouts = [BASELINES]
    order = 20
    has_deadlines = True
    is_stored_in_turn = True

    def read(self, intake: Intake, sources: Sequence[Source]) -> list[Table]:
        return [read_table(source, BASELINES, intake.options) for source in sources]

    def parts(self, intake: Intake, checked: list[Table]) -> list[Part]:
        return [
            part
            for table in checked
            for (unit, submitted_at), rows in _submissions(intake, table)
            for part in _parts(intake, unit, rows, submitted_at=submitted_at)
        ]

    def store(self, intake: Intake, checked: list[Table]) -> Stored:
        count = 0
        for table in checked:
            for (unit, submitted_at), rows in _submissions(intake, table):
                count += _submit(intake, table, unit, rows, submitted_at=submitted_at)
        return Stored(f"Baselines for {count:,} periods.")


def _submissions(intake: Intake, table: Table) -> list[tuple[tuple[Unit, datetime | None], Rows]]:
    """The rows by unit and time of submission, earliest first."""
    units: dict[str | None, Unit] = {}
    groups: dict[tuple[Unit, datetime | None], Rows] = defaultdict(dict)
    for index, row in enumerate(table.records()):
        name = row.get("unit")
        if name not in units:
            units[name] = intake.unit(name, file=table.file, row=int(table.rows[index]))
        groups[units[name], row.get("submitted")][index] = row

    def order(group: tuple[tuple[Unit, datetime | None], Rows]) -> tuple[int, datetime]:
        (unit, submitted_at), _ = group
        return unit.pk, submitted_at or intake.upload.received_at

    return sorted(groups.items(), key=order)


def _segments(rows: Rows) -> dict[int, Segment]:
    return {index: Segment(row["start"], row["end"], row["from_mw"], row["to_mw"]) for index, row in rows.items()}


def _parts(intake: Intake, unit: Unit, rows: Rows, *, submitted_at: datetime | None) -> list[Part]:
    sent_at = submitted_at or intake.sent_at
    return own_stores.BASELINES.part(
        unit, baselines.drafts_in_time(unit, list(_segments(rows).values()), sent_at=sent_at)
    )


def _submit(intake: Intake, table: Table, unit: Unit, rows: Rows, *, submitted_at: datetime | None) -> int:
    """Submits one unit's rows, and counts their periods. The deadline is judged by when the file arrived."""
    segments = _segments(rows)
    levels = {row["start"]: (row.get("export_level_mw"), row.get("import_level_mw")) for row in rows.values()}
    try:
        baselines.check(
            actor=intake.actor,
            unit=unit,
            segments=list(segments.values()),
            now=intake.upload.received_at,
            submitted_at=submitted_at,
            levels=levels,
        )
    except baselines.BaselineRefused as error:
        index = _row_at(segments, error.at)
        raise table.error(index, "start", str(error), cure="Correct it and send the file again.") from None
    except Refused as error:
        column = "unit" if error.field == "unit" else "submitted"
        raise table.error(min(rows), column, str(error), cure="") from None
    stores.enter(intake, _parts(intake, unit, rows, submitted_at=submitted_at), more_to_come=True)
    return len(by_period(list(segments.values())))


def _row_at(segments: dict[int, Segment], instant: datetime) -> int:
    """The row of the last line to have begun by an instant, or else of the first line."""
    in_order = sorted(segments, key=segments.__getitem__)
    begun = [index for index in in_order if segments[index].start <= instant]
    return begun[-1] if begun else in_order[0]


class BmUnitFiles(FileKind):
    """Elexon's `reference/bmunits/all`, as JSON. Only its FPN flags are read."""

    title = "Elexon's list of BM units"
    order = 15
    has_deadlines = True

    def claims(self, source: Source) -> bool:
        head = source.head(4096).replace(b"\0", b"")  # Without its zero bytes, UTF-16 reads as ASCII.
        return b'"fpnFlag"' in head and b"{" in head

    def read(self, intake: Intake, sources: Sequence[Source]) -> dict[str, bool]:
        if not intake.actor.can(Can.OPERATE):
            raise Refused("This is Elexon's list of BM units, which here only the operator's staff may record.")
        flags: dict[str, bool] = {}
        for source in sources:
            flags |= fpn_flags.read(source)
        return flags

    def parts(self, intake: Intake, checked: dict[str, bool]) -> list[Part]:
        """The list says nothing of the past, so a flag counts only from when the file arrived."""
        upload = intake.upload
        parts = []
        for unit, is_set in fpn_flags.by_unit(actor=intake.actor, flags=checked).items():
            flag = FpnFlag(since=intake.sent_at, is_set=is_set, source=upload.name[:200])
            parts += own_stores.FPN_FLAGS.part(unit, [flag])
        return parts

    def store(self, intake: Intake, checked: dict[str, bool]) -> Stored:
        upload = intake.upload
        stores.enter(intake, self.parts(intake, checked))
        news = FpnFlag.objects.in_force().filter(since=upload.received_at, source=upload.name[:200])
        return Stored(f"FPN flags: {news.count():,} new or changed.")
