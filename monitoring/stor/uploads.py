"""STOR's four files as kinds of upload."""

from collections import defaultdict
from collections.abc import Sequence
from typing import ClassVar

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.reserve.instants import moment
from monitoring.slow_reserve.queries import takes_part
from monitoring.slow_reserve.uploads import keep_metering, summary_of
from monitoring.stor import formats, minutes, models, queries, rulings, services
from monitoring.stor.rules.metering import Metering
from monitoring.uploads.kinds import FileKind, Intake, Span, Stored
from portal.accounts.roles import Can
from portal.kit.calendar import from_micros, to_micros
from portal.kit.errors import Refused
from portal.kit.tables import Source, Table, read_table

Tables = list[tuple[Unit, Table]]
MINUTE_MICROS = 60_000_000


class _StorFiles(FileKind):
    needs: ClassVar[tuple[Can, ...]] = services.RECORDERS
    order = 30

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

    def keep(self, intake: Intake, unit: Unit, table: Table) -> Sequence[tuple[int, int]]:
        """Stores one unit's rows, and returns the spans that they cover."""
        raise NotImplementedError

    def store(self, intake: Intake, checked: Tables) -> Stored:
        lock_units(unit.pk for unit, _ in checked)
        edges_by_unit: dict[int, list[int]] = defaultdict(list)
        for unit, table in checked:
            for start, end in self.keep(intake, unit, table):
                edges_by_unit[unit.pk] += [start, end]
        spans = [Span("stor", pk, moment(min(edges)), moment(max(edges))) for pk, edges in edges_by_unit.items()]
        return Stored(summary_of(self.title, checked), spans)


def _uses(unit: Unit, table: Table) -> tuple[bool, bool]:
    """
    Whether a unit's metering is for STOR, and whether it is for reserve.

    Readings on whole minutes are STOR's, and reserve's too if the unit takes part in it then. Finer readings are
    reserve's, unless the unit then holds STOR alone: they are a mistake, which STOR's reader names.
    """
    times = table.array("time")
    span = (from_micros(int(times.min())), from_micros(int(times.max())))
    in_reserve = takes_part(unit, *span)
    is_on_whole_minutes = not (times % MINUTE_MICROS).any()
    if is_on_whole_minutes:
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

    def store(self, intake: Intake, checked: Tables) -> Stored:
        lock_units(unit.pk for unit, _ in checked)
        for_stor = []
        for_reserve = []
        for unit, table in checked:
            is_for_stor, is_for_reserve = _uses(unit, table)
            if is_for_stor:
                for_stor.append((unit, table))
            if is_for_reserve:
                for_reserve.append((unit, table))
        spans = list(super().store(intake, for_stor).spans)
        for unit, table in for_reserve:
            if span := keep_metering(intake, unit, table):
                spans.append(span)
        return Stored(summary_of("Reserve metering" if for_reserve else "STOR metering", checked), spans)

    def keep(self, intake: Intake, unit: Unit, table: Table) -> Sequence[tuple[int, int]]:
        times, mw = formats.readings(table)
        if not len(times):
            return []
        if not intake.actor.can(*services.RECORDERS):
            _refuse_restatements(unit, table, (times, mw))
        minutes.store(unit, (times, mw))
        first_minute = int(times.min())
        last_minute = int(times.max())
        return [(first_minute * 60, (last_minute + 1) * 60)]


class DeclarationFiles(_StorFiles):
    title = "STOR declarations"
    layouts = [formats.DECLARATIONS]
    needs = (Can.TRADE, *services.RECORDERS)

    def keep(self, intake: Intake, unit: Unit, table: Table) -> Sequence[tuple[int, int]]:
        rows = formats.declarations(table)
        services.store_declarations(actor=intake.actor, unit=unit, rows=rows, received=intake.upload.received_at)
        return [(row.start, row.end) for row in rows]

    def store(self, intake: Intake, checked: Tables) -> Stored:
        stored = super().store(intake, checked)
        believed = intake.actor.can(*services.RECORDERS)
        if believed:
            return stored
        return Stored(f"{stored.summary} They count as submitted on receipt.", stored.spans)


class InstructionFiles(_StorFiles):
    title = "STOR instructions"
    layouts = [formats.INSTRUCTIONS]

    def keep(self, intake: Intake, unit: Unit, table: Table) -> Sequence[tuple[int, int]]:
        """Stores instructions. A row with the issue time of one that is already held corrects its cease."""
        restated = {int(instant.timestamp()) for instant in table.values("issued")}
        others = [held for held in services.held_instructions(unit) if held.issued not in restated]
        found = formats.instructions(table, held=others)
        drafts = [
            models.Instruction(unit=unit, issued=moment(issued), ceased=moment(ceased)) for issued, ceased in found
        ]
        for index, draft in enumerate(drafts):
            if queries.is_bm_during(unit, draft.issued, draft.issued):
                cure = "Upload its acceptances (BOALF) instead."
                raise table.error(index, "unit", f"{unit} is a BM unit.", cure=cure)
            if not queries.held_around(unit, draft.issued, draft.issued).exists():
                raise table.error(
                    index, "issued", f"{unit} holds no STOR season then.", cure="Record its contract first."
                )
        held = dict(models.Instruction.objects.in_force().filter(unit=unit).values_list("issued", "pk"))
        for draft in drafts:
            draft.pk = held.get(draft.issued)
        models.Instruction.objects.bulk_create(
            drafts, 500, update_conflicts=True, unique_fields=["id"], update_fields=["ceased"]
        )
        return found


class RejectionFiles(_StorFiles):
    title = "STOR rejections"
    layouts = [formats.REJECTIONS]

    def keep(self, intake: Intake, unit: Unit, table: Table) -> Sequence[tuple[int, int]]:
        spans = formats.rejections(table)
        for index, span in enumerate(spans):
            identity = {"unit": unit, "kind": "rejection", "start": moment(span.start), "end": moment(span.end)}
            try:
                rulings.check_ruling(models.Ruling(**identity))
            except Refused as error:
                raise table.error(index, "start", str(error), cure="Correct or remove the row.") from None
            reason = f"Listed in {intake.upload.name}."
            if not models.Ruling.objects.filter(**identity, withdrawn_at=None).exists():
                models.Ruling.objects.create(**identity, reason=reason)
        return spans


KINDS = (MeteringFiles(), DeclarationFiles(), InstructionFiles(), RejectionFiles())
