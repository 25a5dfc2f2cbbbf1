"""The files of Quick and Slow Reserve as kinds of upload."""

from collections.abc import Sequence
from typing import ClassVar

import numpy as np

from contracts.register.models import Unit
from contracts.register.queries import lock_units, units_named
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.period import edition_at
from monitoring.slow_reserve import formats, queries, samples, services
from monitoring.slow_reserve.rules.facts import service_day_end
from monitoring.slow_reserve.rules.metering import Readings
from monitoring.uploads.kinds import FileKind, Intake, Span, Stored
from portal.accounts.roles import Can
from portal.kit.errors import Refused
from portal.kit.tables import Source, Table, read_table, recognise

Tables = list[tuple[Unit, Table]]
Extent = tuple[float, float]
_PUBLISHED = (formats.BASELINES, formats.PUBLISHED_DECLARATIONS, formats.PUBLISHED_INSTRUCTIONS)


def summary_of(title: str, tables: Tables) -> str:
    """What an upload says of the tables that it stored."""
    count = sum(len(table) for _, table in tables)
    names = ", ".join(sorted({str(unit) for unit, _ in tables})[:10]) or "no unit"
    return f"{title}: {count:,} {'row' if count == 1 else 'rows'} for {names}."


class _ReserveFiles(FileKind):
    needs: ClassVar[tuple[Can, ...]]
    remark_to_provider: ClassVar[str] = ""
    order = 30

    def read(self, intake: Intake, sources: Sequence[Source]) -> Tables:
        if not intake.actor.can(*self.needs):
            raise Refused(
                f"{self.title} need the {' or '.join(self.needs)} permission, which your role or token lacks."
            )
        return [pair for source in sources for pair in self._tables(intake, source)]

    def _tables(self, intake: Intake, source: Source) -> Tables:
        """A file's rows by unit. A published file lists the whole market, so others' units in it are passed over."""
        layout = recognise(source, self.layouts, intake.options, nearest=True) or self.layouts[0]
        tables = formats.by_unit(formats.without_other_services(read_table(source, layout, intake.options)))
        if layout in _PUBLISHED and (ours := units_named(intake.actor, tables)):
            tables = {name: table for name, table in tables.items() if name in ours}
        return [(intake.unit(name, file=own.file, row=int(own.rows[0])), own) for name, own in tables.items()]

    def keep(self, intake: Intake, unit: Unit, table: Table) -> list[Extent]:
        """Stores one unit's rows, and returns the spans that they bear on."""
        raise NotImplementedError

    def store(self, intake: Intake, checked: Tables) -> Stored:
        lock_units(unit.pk for unit, _ in checked)
        spans = []
        for unit, table in checked:
            if extents := self.keep(intake, unit, table):
                start = moment(min(start for start, _ in extents))
                services.require_non_bm(unit, start)
                spans.append(Span(services.MONITOR, unit.pk, start, moment(max(end for _, end in extents))))
        summary = summary_of(self.title, checked)
        remark = "" if intake.actor.can(*services.RECORDERS) else self.remark_to_provider
        return Stored(f"{summary} {remark}".strip(), spans)


class DeclarationFiles(_ReserveFiles):
    title = "Reserve declarations"
    layouts = (formats.DECLARATIONS, formats.PUBLISHED_DECLARATIONS)
    needs = (Can.TRADE, *services.RECORDERS)
    remark_to_provider = "They count as submitted on receipt."

    def keep(self, intake: Intake, unit: Unit, table: Table) -> list[Extent]:
        rows = formats.declarations(table)
        services.store_declarations(actor=intake.actor, unit=unit, rows=rows, received=intake.upload.received_at)
        return [(row.start, row.end) for row in rows]


class BaselineFiles(_ReserveFiles):
    title = "Reserve baselines"
    layouts = (formats.BASELINES,)
    needs = (Can.TRADE, Can.SUBMIT, *services.RECORDERS)
    remark_to_provider = "Periods whose gate had closed keep the baseline that they had."

    def keep(self, intake: Intake, unit: Unit, table: Table) -> list[Extent]:
        levels = formats.baselines(table)
        services.store_baselines(actor=intake.actor, unit=unit, levels=levels, received=intake.upload.received_at)
        return [(level.start, level.end) for level in levels]


class InstructionFiles(_ReserveFiles):
    title = "Reserve instructions"
    layouts = (formats.INSTRUCTIONS, formats.PUBLISHED_INSTRUCTIONS)
    needs = services.RECORDERS

    def keep(self, intake: Intake, unit: Unit, table: Table) -> list[Extent]:
        rows = formats.instructions(table)
        services.store_instructions(actor=intake.actor, unit=unit, rows=rows)
        return [(row.start, row.start + queries.REACH.total_seconds()) for row in rows]


KINDS = (DeclarationFiles(), BaselineFiles(), InstructionFiles())


def _refuse_late_changes(intake: Intake, unit: Unit, table: Table, readings: Readings) -> None:
    """20.7: once its deadline has passed, only the operator can change a reading."""
    times, mw = readings
    held = samples.load(samples.days(unit, moment(times[0]), moment(times[-1])))
    _, ours, theirs = np.intersect1d(held.times, times, return_indices=True)
    changed = theirs[held.mw[ours] != mw[theirs]]
    if not len(changed):
        return
    instant = float(times[changed[0]])
    deadline = service_day_end(instant) + edition_at("PSR", instant).data_hours * 3600
    if intake.upload.received_at.timestamp() > deadline:
        index = int((table.array("time") / 1e6 == instant).argmax())
        message = "This instant is already held with another reading, and the deadline for its day has passed."
        raise table.error(index, "mw", message, cure="Leave the row out, or send the correction to the operator.")


def keep_metering(intake: Intake, unit: Unit, table: Table) -> Span | None:
    """Stores one unit's metering. It has the columns of STOR's, so one kind of upload reads both. Hold the lock."""
    readings = formats.readings(table)
    times, _ = readings
    if not len(times):
        return None
    is_believed = intake.actor.can(*services.RECORDERS)
    if not is_believed:
        _refuse_late_changes(intake, unit, table, readings)
    received_at = 0 if is_believed else intake.upload.received_at.timestamp()
    samples.store(unit, readings, received_at=received_at, upload_id=intake.upload.pk)
    return Span(services.MONITOR, unit.pk, moment(times[0]), moment(times[-1] + 1))
