"""Elexon files as a kind of upload."""

from collections.abc import Sequence
from dataclasses import dataclass

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units, units_named
from monitoring.reserve import formats, services
from monitoring.reserve.rules.verdicts import DIRECTIONS
from monitoring.uploads.kinds import FileKind, Intake, Span, Stored
from portal.kit.errors import InputError, quoted
from portal.kit.tables import Source


@dataclass(frozen=True)
class Checked:
    units: dict[Unit, services.Rows]
    stacks: services.Rows
    has_others: bool


class ElexonFiles(FileKind):
    title, layouts, order = "Elexon data", formats.LAYOUTS, 20

    def claims(self, source: Source) -> bool:
        return formats.is_json(source)

    def read(self, intake: Intake, sources: Sequence[Source]) -> Checked:
        """A download may cover the whole market, so the records of other units are passed over."""
        feed = formats.Feed()
        for number, source in enumerate(sources, 1):
            feed.add(formats.read_elexon(source, intake.options))
            intake.progress(number / len(sources))
        names: dict[Unit, list[str]] = {}
        for name, unit in units_named(intake.actor, feed.names).items():
            if intake.upload.unit in (None, unit):
                names.setdefault(unit, []).append(name)
        if feed.names and not names:
            whose = intake.upload.unit or "one of yours"
            message = f"None of its units, such as {quoted(min(feed.names))}, is {whose}."
            raise InputError(message, cure="Give the unit its BM unit id in the register.", file=intake.upload.name)
        ours = feed.aliases(name for own in names.values() for name in own)
        return Checked({unit: feed.of_unit(*own) for unit, own in names.items()}, feed.stacks(), ours != feed.names)

    def store(self, intake: Intake, checked: Checked) -> Stored:
        lock_units(unit.pk for unit in checked.units)
        extents = {
            unit.pk: [extent]
            for unit, rows in checked.units.items()
            if (extent := services.store_unit_data(actor=intake.actor, unit=unit, rows=rows))
        }
        if checked.stacks and (extent := services.store_stacks(actor=intake.actor, rows=checked.stacks)):
            held = intake.actor.scope(Contract.objects.live().filter(product__in=DIRECTIONS).overlapping(*extent))
            for unit_id in set(held.values_list("delivering_unit", flat=True)):
                extents.setdefault(unit_id, []).append(extent)
        spans = [Span("reserve", pk, min(s for s, _ in own), max(e for _, e in own)) for pk, own in extents.items()]
        everything = [*checked.units.values(), checked.stacks]
        count = sum(len(own) for rows in everything for own in rows.values())
        datasets = ", ".join(sorted({name for rows in everything for name in rows}))
        summary = f"Elexon data: {count:,} record{'s' * (count != 1)}" + (f" of {datasets}" if count else "")
        summary += f" for {', '.join(sorted(map(str, checked.units))[:10])}." if checked.units else "."
        return Stored(summary + " Other units' records were passed over." * checked.has_others, spans)
