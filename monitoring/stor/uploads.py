"""STOR's four files as kinds of upload."""

from collections import defaultdict
from collections.abc import Sequence
from typing import ClassVar

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.reserve.instants import moment, seconds
from monitoring.slow_reserve.queries import takes_part
from monitoring.slow_reserve.uploads import metering_parts, refuse_late_changes, summary_of
from monitoring.stor import formats, minutes, models, queries, rulings, services
from monitoring.stor.rules.metering import Metering
from monitoring.stor.stores import DECLARATIONS, INSTRUCTIONS, REJECTIONS
from monitoring.uploads import stores
from monitoring.uploads.kinds import FileKind, Intake, Span, Stored
from monitoring.uploads.models import Part
from portal.accounts.roles import Can
from portal.kit.calendar import from_micros, to_micros
from portal.kit.errors import Refused
from portal.kit.tables import Source, Table, read_table

Tables = list[tuple[Unit, Table]]
MINUTE_MICROS = 60_000_000


class _StorFiles(FileKind):
    needs: ClassVar[tuple[Can, ...]] = services.RECORDERS
    order = 30
    has_deadlines = True
    is_stored_in_turn = True

    def read(self, intake: Intake, sources: Sequence[Source]) -> Tables:
        if not intake.actor.can(*self.needs):
            raise Refused(
                f"{self.title} need the {' or '.join(self.needs)} permission, which your role or token lacks."
            )
        tables = [read_table(source, self.layouts[0], intake.options) for source in sources]
        found = []
        for table in tables:
            for name, own in formats.by_unit(table).items():
                found.append((intake.unit(name, file=table.file, row=int(own.rows[0])), own))
        return found

    def parts_of(self, intake: Intake, unit: Unit, table: Table) -> list[Part]:
        """One unit's rows."""
        raise NotImplementedError

    def check(self, intake: Intake, unit: Unit, table: Table) -> None:
        """Refuses rows that cannot stand beside what is held. The unit is locked."""

    def parts(self, intake: Intake, checked: Tables) -> list[Part]:
        return [part for unit, table in checked for part in self.parts_of(intake, unit, table)]

    def keep(self, intake: Intake, unit: Unit, table: Table) -> Sequence[tuple[int, int]]:
        """Deprecated: use `store`."""
        return [(seconds(span.start), seconds(span.end)) for span in self.store(intake, [(unit, table)]).spans]

    def store(self, intake: Intake, checked: Tables) -> Stored:
        lock_units(unit.pk for unit, _ in checked)
        spans = []
        for number, (unit, table) in enumerate(checked, 1):
            self.check(intake, unit, table)
            more_to_come = any(other == unit for other, _ in checked[number:])
            spans += stores.enter(intake, self.parts_of(intake, unit, table), more_to_come=more_to_come)
        return Stored(summary_of(self.title, checked), _joined(spans))


def _joined(spans: Sequence[Span]) -> list[Span]:
    """One span for each monitor and unit."""
    alike = defaultdict(list)
    for span in spans:
        alike[span.monitor, span.unit_id].append(span)
    return [
        Span(monitor, unit_id, min(span.start for span in own), max(span.end for span in own))
        for (monitor, unit_id), own in alike.items()
    ]


def _is_on_whole_minutes(table: Table) -> bool:
    return not (table.array("time") % MINUTE_MICROS).any()


def _uses(unit: Unit, table: Table) -> tuple[bool, bool]:
    """
    Whether a unit's metering is for STOR, and whether it is for reserve.

    Readings on whole minutes are STOR's, and reserve's too if the unit takes part in it then. Finer readings are
    reserve's, unless the unit then holds STOR alone: they are a mistake, which STOR's reader names.
    """
    times = table.array("time")
    span = (from_micros(int(times.min())), from_micros(int(times.max())))
    in_reserve = takes_part(unit, *span)
    if _is_on_whole_minutes(table):
        return True, in_reserve
    in_stor_alone = not in_reserve and queries.held_around(unit, *span).exists()
    return in_stor_alone, not in_stor_alone


def _refuse_restatements(unit: Unit, table: Table, readings: formats.Readings) -> None:
    """Refuses a reading that differs from one already held. A provider may only supply missing minutes."""
    times, mw = readings
    held = minutes.load(unit, moment(int(times.min()) * 60), moment(int(times.max()) * 60))
    if clash := held.first_difference(Metering(times, mw)):
        minute, held_mw = clash
        index = int((table.array("time") == to_micros(moment(minute * 60))).argmax())
        message = f"This minute is already held as {held_mw:g} MW, and only the operator can change it."
        raise table.error(index, "mw", message, cure="Leave the row out, or send the correction to the operator.")


class MeteringFiles(_StorFiles):
    """STOR's metering and that of Quick and Slow Reserve have the same columns, so this one kind takes both."""

    title = "Metering"
    layouts = [formats.METERING]
    needs = (Can.SUBMIT,)

    def parts_of(self, intake: Intake, unit: Unit, table: Table) -> list[Part]:
        """Reserve keeps every reading, since its contract may come after them."""
        for_stor = minutes.parts_of(unit, formats.readings(table)) if _is_on_whole_minutes(table) else []
        return [*for_stor, *metering_parts(intake, unit, table)]

    def check(self, intake: Intake, unit: Unit, table: Table) -> None:
        is_for_stor, is_for_reserve = _uses(unit, table)
        replaces_itself = any(part.unit == unit for part in intake.superseded)  # Only for one who acts alone.
        if is_for_stor:
            readings = formats.readings(table)
            if len(readings[0]) and not (replaces_itself or intake.actor.can(*services.RECORDERS)):
                _refuse_restatements(unit, table, readings)
        if is_for_reserve and not replaces_itself:
            refuse_late_changes(intake, unit, table)

    def store(self, intake: Intake, checked: Tables) -> Stored:
        spans = super().store(intake, checked).spans
        is_for_reserve = any(_uses(unit, table)[1] for unit, table in checked)
        return Stored(summary_of("Reserve metering" if is_for_reserve else "STOR metering", checked), spans)


class DeclarationFiles(_StorFiles):
    title = "STOR declarations"
    layouts = [formats.DECLARATIONS]
    needs = (Can.TRADE, *services.RECORDERS)

    def parts_of(self, intake: Intake, unit: Unit, table: Table) -> list[Part]:
        rows = formats.declarations(table)
        drafts = services.declaration_drafts(actor=intake.actor, unit=unit, rows=rows, received=intake.sent_at)
        return DECLARATIONS.part(unit, drafts)

    def store(self, intake: Intake, checked: Tables) -> Stored:
        stored = super().store(intake, checked)
        believed = intake.actor.can(*services.RECORDERS)
        if believed:
            return stored
        return Stored(f"{stored.summary} They count as submitted on receipt.", stored.spans)


class InstructionFiles(_StorFiles):
    title = "STOR instructions"
    layouts = [formats.INSTRUCTIONS]

    def parts_of(self, intake: Intake, unit: Unit, table: Table) -> list[Part]:
        found = formats.instructions(table, held=[])
        drafts = [models.Instruction(issued=moment(issued), ceased=moment(ceased)) for issued, ceased in found]
        return INSTRUCTIONS.part(unit, drafts)

    def check(self, intake: Intake, unit: Unit, table: Table) -> None:
        """A row with the issue time of one that is already held corrects its cease."""
        yielding = {seconds(instant) for instant in table.values("issued")}
        for part in intake.superseded:
            if part.store == INSTRUCTIONS.name and part.unit == unit:
                yielding.update(seconds(INSTRUCTIONS.draft_of(unit, row).issued) for row in part.data["rows"])
        others = [held for held in services.held_instructions(unit) if held.issued not in yielding]
        for index, instruction in enumerate(formats.instructions(table, held=others)):
            issued = moment(instruction.issued)
            if queries.is_bm_during(unit, issued, issued):
                cure = "Upload its acceptances (BOALF) instead."
                raise table.error(index, "unit", f"{unit} is a BM unit.", cure=cure)
            if not queries.held_around(unit, issued, issued).exists():
                raise table.error(
                    index, "issued", f"{unit} holds no STOR season then.", cure="Record its contract first."
                )


class RejectionFiles(_StorFiles):
    title = "STOR rejections"
    layouts = [formats.REJECTIONS]

    def _drafts(self, intake: Intake, unit: Unit, table: Table) -> list[models.Ruling]:
        reason = f"Listed in {intake.upload.name}."
        return [
            models.Ruling(unit=unit, kind="rejection", start=moment(span.start), end=moment(span.end), reason=reason)
            for span in formats.rejections(table)
        ]

    def parts_of(self, intake: Intake, unit: Unit, table: Table) -> list[Part]:
        return REJECTIONS.part(unit, self._drafts(intake, unit, table))

    def check(self, intake: Intake, unit: Unit, table: Table) -> None:
        for index, draft in enumerate(self._drafts(intake, unit, table)):
            try:
                rulings.check_ruling(draft)
            except Refused as error:
                raise table.error(index, "start", str(error), cure="Correct or remove the row.") from None


KINDS = (MeteringFiles(), DeclarationFiles(), InstructionFiles(), RejectionFiles())
