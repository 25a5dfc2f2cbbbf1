"""Elexon files as a kind of upload."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from contracts.register.history import UnitHistory
from contracts.register.models import Unit
from contracts.register.queries import lock_units, units_named
from monitoring.reserve import formats, queries, services
from monitoring.reserve.instants import moment
from monitoring.reserve.models import ElexonDay
from monitoring.reserve.rules.origins import Origin
from monitoring.reserve.stores import by_unit, parts_of
from monitoring.uploads import stores
from monitoring.uploads.kinds import FileKind, Intake, Stored
from monitoring.uploads.models import Part
from portal.kit.errors import InputError, quoted
from portal.kit.tables import Source


@dataclass(frozen=True)
class Checked:
    units: dict[Unit, services.Rows]
    stacks: services.Rows
    has_others: bool


def _bm_names(unit: Unit) -> set[str]:
    return {unit.elexon_id, unit.national_grid_id} - {""}


def _rows_of(unit: Unit, names: Sequence[str], feed: formats.Feed) -> services.Rows:
    """The rows under these names, less any from a time when the unit stood for another BM unit."""
    rows = feed.of_unit(*names)
    history = UnitHistory(unit)
    aliases = feed.aliases(names)

    @cache
    def is_its_own(start: float) -> bool:
        known_as = _bm_names(history.at(moment(start)))
        return known_as == _bm_names(unit) or not known_as or not known_as.isdisjoint(aliases)

    return {dataset: [row for row in own if is_its_own(row.start)] for dataset, own in rows.items()}


class ElexonFiles(FileKind):
    title = "Elexon data"
    layouts = formats.LAYOUTS
    order = 20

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
        units = {unit: _rows_of(unit, own, feed) for unit, own in names.items()}
        return Checked(units, feed.stacks(), ours != feed.names)

    def parts(self, intake: Intake, checked: Checked) -> list[Part]:
        origin = Origin.ELEXON if intake.upload.was_fetched else services.origin_of(intake.actor)
        parts = parts_of(company_id=intake.actor.company.pk, unit=None, rows=checked.stacks, origin=origin)
        for unit, rows in checked.units.items():
            parts += parts_of(company_id=unit.company_id, unit=unit, rows=rows, origin=origin)
        return parts

    def store(self, intake: Intake, checked: Checked) -> Stored:
        lock_units(unit.pk for unit in checked.units)
        spans = by_unit(stores.enter(intake, self.parts(intake, checked)))
        remarks = [summary_of(checked)]
        if checked.has_others:
            remarks.append("Other units' records were passed over.")
        if not intake.actor.is_operator and any(map(_is_outranked, checked.units)):
            remarks.append("Elexon's data and the operator's prevail over yours wherever they cover the same time.")
        return Stored(" ".join(remarks), spans)


def _is_outranked(unit: Unit) -> bool:
    official = ElexonDay.objects.filter(unit=unit).exclude(origin=Origin.PROVIDER)
    return queries.order_of(unit)[0] != Origin.PROVIDER and official.exists()


def summary_of(checked: Checked) -> str:
    everything = [*checked.units.values(), checked.stacks]
    count = sum(len(own) for rows in everything for own in rows.values())
    summary = f"Elexon data: {count:,} {'record' if count == 1 else 'records'}"
    if count:
        summary += f" of {', '.join(sorted({name for rows in everything for name in rows}))}"
    if checked.units:
        summary += f" for {', '.join(sorted(map(str, checked.units))[:10])}"
    return f"{summary}."
