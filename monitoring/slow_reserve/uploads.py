"""The files of Quick and Slow Reserve as kinds of upload."""

from collections.abc import Sequence
from typing import Any, ClassVar

import numpy as np

from contracts.register.models import Unit
from contracts.register.queries import lock_units, units_named
from monitoring.reserve.instants import moment
from monitoring.slow_reserve import formats, samples, services
from monitoring.slow_reserve.stores import BASELINES, DECLARATIONS, INSTRUCTIONS
from monitoring.uploads import stores
from monitoring.uploads.kinds import FileKind, Intake, Span, Stored
from monitoring.uploads.models import Part
from monitoring.uploads.row_stores import RowStore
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
    feeds: ClassVar[RowStore]
    remark_to_provider: ClassVar[str] = ""
    order = 30
    has_deadlines = True
    is_stored_in_turn = True

    def read(self, intake: Intake, sources: Sequence[Source]) -> Tables:
        if not intake.actor.can(*self.feeds.needs):
            raise Refused(
                f"{self.title} need the {' or '.join(self.feeds.needs)} permission, which your role or token lacks."
            )
        return [pair for source in sources for pair in self._tables(intake, source)]

    def _tables(self, intake: Intake, source: Source) -> Tables:
        """A file's rows by unit. A published file lists the whole market, so others' units in it are passed over."""
        layout = recognise(source, self.layouts, intake.options, nearest=True) or self.layouts[0]
        tables = formats.by_unit(formats.without_other_services(read_table(source, layout, intake.options)))
        if layout in _PUBLISHED and (ours := units_named(intake.actor, tables)):
            tables = {name: table for name, table in tables.items() if name in ours}
        return [(intake.unit(name, file=own.file, row=int(own.rows[0])), own) for name, own in tables.items()]

    def drafts(self, intake: Intake, unit: Unit, table: Table) -> Sequence[Any]:
        """One unit's rows, unsaved."""
        raise NotImplementedError

    def parts(self, intake: Intake, checked: Tables) -> list[Part]:
        return [part for unit, table in checked for part in self.feeds.part(unit, self.drafts(intake, unit, table))]

    def keep(self, intake: Intake, unit: Unit, table: Table) -> list[Extent]:
        """Deprecated: use `store`."""
        return [(span.start.timestamp(), span.end.timestamp()) for span in self.store(intake, [(unit, table)]).spans]

    def store(self, intake: Intake, checked: Tables) -> Stored:
        lock_units(unit.pk for unit, _ in checked)
        parts = []
        spans = []
        for unit, table in checked:
            if drafts := self.drafts(intake, unit, table):
                extents = [self.feeds.extent(draft) for draft in drafts]
                start = min(start for start, _ in extents)
                services.require_non_bm(unit, start)
                spans.append(Span(services.MONITOR, unit.pk, start, max(end for _, end in extents)))
                parts += self.feeds.part(unit, drafts)
        spans += stores.enter(intake, parts)
        summary = summary_of(self.title, checked)
        remark = "" if intake.actor.can(*services.RECORDERS) else self.remark_to_provider
        return Stored(f"{summary} {remark}".strip(), spans)


class DeclarationFiles(_ReserveFiles):
    title = "Reserve declarations"
    layouts = (formats.DECLARATIONS, formats.PUBLISHED_DECLARATIONS)
    feeds = DECLARATIONS
    remark_to_provider = "They count as submitted on receipt."

    def drafts(self, intake: Intake, unit: Unit, table: Table) -> Sequence[Any]:
        rows = formats.declarations(table)
        return services.declaration_drafts(actor=intake.actor, unit=unit, rows=rows, received=intake.sent_at)


class BaselineFiles(_ReserveFiles):
    title = "Reserve baselines"
    layouts = (formats.BASELINES,)
    feeds = BASELINES
    remark_to_provider = "Periods whose gate had closed keep the baseline that they had."

    def drafts(self, intake: Intake, unit: Unit, table: Table) -> Sequence[Any]:
        levels = formats.baselines(table)
        return services.baseline_drafts(actor=intake.actor, unit=unit, levels=levels, received=intake.sent_at)


class InstructionFiles(_ReserveFiles):
    title = "Reserve instructions"
    layouts = (formats.INSTRUCTIONS, formats.PUBLISHED_INSTRUCTIONS)
    feeds = INSTRUCTIONS

    def drafts(self, intake: Intake, unit: Unit, table: Table) -> Sequence[Any]:
        return services.instruction_drafts(actor=intake.actor, unit=unit, rows=formats.instructions(table))


KINDS = (DeclarationFiles(), BaselineFiles(), InstructionFiles())


def refuse_late_changes(intake: Intake, unit: Unit, table: Table) -> None:
    """20.7: once its deadline has passed, only the operator can change a reading."""
    times, mw = formats.readings(table)
    if not len(times) or intake.actor.can(*services.RECORDERS):
        return
    held = samples.load(samples.days(unit, moment(times[0]), moment(times[-1])))
    _, ours, theirs = np.intersect1d(held.times, times, return_indices=True)
    changed = theirs[held.mw[ours] != mw[theirs]]
    if not len(changed):
        return
    instant = float(times[changed[0]])
    if intake.upload.received_at.timestamp() > samples.deadline_of(instant):
        index = int((table.array("time") / 1e6 == instant).argmax())
        message = "This instant is already held with another reading, and the deadline for its day has passed."
        raise table.error(index, "mw", message, cure="Leave the row out, or send the correction to the operator.")


def metering_parts(intake: Intake, unit: Unit, table: Table) -> list[Part]:
    """One unit's metering. It has the columns of STOR's, so one kind of upload reads both."""
    received_at = 0 if intake.actor.can(*services.RECORDERS) else intake.sent_at.timestamp()
    return samples.parts_of(unit, formats.readings(table), received_at=received_at, upload_id=intake.upload.pk)


def keep_metering(intake: Intake, unit: Unit, table: Table) -> Span | None:
    """Deprecated: pass `metering_parts` to `stores.enter`."""
    refuse_late_changes(intake, unit, table)
    return next(iter(stores.add_to(intake.upload, metering_parts(intake, unit, table))), None)
