"""Baselines as uploads."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from contracts.register.models import Unit
from monitoring.operations.rules.baselines import Segment
from monitoring.operations.services import baselines
from monitoring.uploads.kinds import FileKind, Intake, Stored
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


class BaselineFiles(FileKind):
    title, layouts, order = "Baselines", [BASELINES], 20

    def read(self, intake: Intake, sources: Sequence[Source]) -> list[Table]:
        return [read_table(source, BASELINES, intake.options) for source in sources]

    def store(self, intake: Intake, checked: list[Table]) -> Stored:
        count = sum(self._store(intake, table) for table in checked)
        return Stored(f"Baselines for {count:,} periods.")

    def _store(self, intake: Intake, table: Table) -> int:
        """The deadline is judged by when the file arrived, not by when it was read."""
        groups: dict[tuple[Unit, datetime | None], dict[int, dict[str, Any]]] = defaultdict(dict)
        units: dict[str | None, Unit] = {}
        for index, row in enumerate(table.records()):
            if (name := row.get("unit")) not in units:
                units[name] = intake.unit(name, file=table.file, row=int(table.rows[index]))
            groups[units[name], row.get("submitted")][index] = row
        now, count = intake.upload.received_at, 0
        for (unit, submitted), rows in sorted(groups.items(), key=lambda group: (group[0][0].pk, group[0][1] or now)):
            segments = {index: Segment(r["start"], r["end"], r["from_mw"], r["to_mw"]) for index, r in rows.items()}
            levels = {r["start"]: (r.get("export_level_mw"), r.get("import_level_mw")) for r in rows.values()}
            try:
                count += len(
                    baselines.submit(
                        actor=intake.actor,
                        unit=unit,
                        segments=list(segments.values()),
                        now=now,
                        submitted_at=submitted,
                        levels=levels,
                    )
                )
            except baselines.BaselineRefused as error:
                begun = [index for index, segment in segments.items() if segment.start <= error.at]
                index = max(begun, key=segments.__getitem__, default=min(segments, key=segments.__getitem__))
                raise table.error(index, "start", str(error), cure="Correct it and send the file again.") from None
            except Refused as error:
                raise table.error(
                    min(rows), "unit" if error.field == "unit" else "submitted", str(error), cure=""
                ) from None
        return count
