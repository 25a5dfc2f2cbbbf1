"""Storing Elexon data."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import lru_cache
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import Max, Min, Q, QuerySet
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.reserve.instants import moment
from monitoring.reserve.models import ElexonDay, OwnDataFirst
from monitoring.reserve.queries import LASTING
from monitoring.reserve.rules.lines import line_of
from monitoring.reserve.rules.origins import Origin
from monitoring.reserve.rules.records import LIMITS, Row, end_of, revise
from monitoring.reserve.signals import balancing_data_changed, stacks_changed
from monitoring.results.tasks import check_soon
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.models import Company
from portal.accounts.roles import Can
from portal.kit.calendar import london_date
from portal.kit.errors import Refused

Extent = tuple[datetime, datetime]
Rows = Mapping[str, Sequence[Row]]
FOR_EVER = datetime(2100, 1, 1, tzinfo=UTC)


@lru_cache(maxsize=2**14)
def _day(start: float) -> date:
    return london_date(moment(start))


def _extent(rows: Sequence[Row]) -> Extent:
    return moment(min(row.start for row in rows)), moment(max(map(end_of, rows)))


def covering(extents: Iterable[Extent | None]) -> Extent | None:
    """The least span that holds all those given."""
    known = [extent for extent in extents if extent]
    if not known:
        return None
    return min(start for start, _ in known), max(end for _, end in known)


def merged(dataset: str, held: Sequence[Any], new: Sequence[Any]) -> list[Row]:
    """One origin's rows once its new ones are taken in.

    Notifications and limits are resolved now, because the order of their arrival is lost once they are filed by day.
    """
    if dataset in ("PN", *LIMITS):
        return list(line_of(dataset, [*held, *new]).segments)
    return revise(held, new)


@dataclass(frozen=True)
class _Series:
    """One origin's stored rows of one dataset, in a block for each day."""

    company_id: int
    unit: Unit | None
    dataset: str
    origin: Origin

    def blocks(self) -> QuerySet[ElexonDay]:
        return ElexonDay.objects.filter(**vars(self))

    def write(self, day: date, rows: list[Row], *, block: ElexonDay | None) -> None:
        block = block or ElexonDay(**vars(self), day=day, is_operators=self.origin == Origin.OPERATOR)
        if not rows:
            block.delete()
            return
        block.data = rows
        block.records = len(rows)
        block.start, block.end = _extent(rows)
        block.updated_at = timezone.now()
        block.save()


def _merge(series: _Series, rows: Sequence[Row]) -> Extent | None:
    """Takes new rows into a series, and gives the span in which it changed, if it did."""
    start, end = _extent(rows)
    touched = Q(day__range=(london_date(start), london_date(end))) | Q(start__lt=end, end__gt=start)
    blocks = {block.day: block for block in series.blocks().filter(touched).order_by("day")}
    before = {day: block.rows() for day, block in blocks.items()}
    after: dict[date, list[Row]] = defaultdict(list)
    for row in merged(series.dataset, [row for own in before.values() for row in own], rows):
        after[_day(row.start)].append(row)

    changed: list[Row] = []
    for day in sorted({*before, *after}):
        if different := set(before.get(day, ())) ^ set(after[day]):
            changed += different
            series.write(day, after[day], block=blocks.get(day))
    if not changed:
        return None
    start, end = _extent(changed)
    if series.dataset in LASTING:
        later = series.blocks().filter(day__gt=_day(max(row.start for row in changed)))
        end = later.aggregate(start=Min("start"))["start"] or FOR_EVER
    return start, end


def _merge_all(*, company_id: int, unit: Unit | None, rows: Rows, origin: Origin) -> Extent | None:
    return covering(_merge(_Series(company_id, unit, name, origin), own) for name, own in rows.items() if own)


def _origin_of(actor: Actor) -> Origin:
    return Origin.OPERATOR if actor.is_operator else Origin.PROVIDER


def _store_for_unit(unit: Unit, rows: Rows, origin: Origin) -> Extent | None:
    lock_units([unit.pk])
    extent = _merge_all(company_id=unit.company_id, unit=unit, rows=rows, origin=origin)
    if extent is None:
        return None
    start, end = extent
    if end == FOR_EVER:
        # A parameter with no successor bears on all of the unit's later contracts.
        last_contract = Contract.objects.filter(delivering_unit=unit).aggregate(end=Max("end"))["end"]
        _, rows_end = _extent([row for own in rows.values() for row in own])
        end = max(last_contract or start, rows_end)
    balancing_data_changed.send(Unit, unit=unit, start=start, end=end)
    return start, end


def _store_for_company(company_id: int, rows: Rows, origin: Origin) -> Extent | None:
    company = Company.objects.select_for_update(no_key=True).get(pk=company_id)
    extent = _merge_all(company_id=company_id, unit=None, rows=rows, origin=origin)
    if extent:
        companies = Company.objects.all() if company.is_operator else Company.objects.filter(pk=company_id)
        stacks_changed.send(Company, companies=companies, start=extent[0], end=extent[1])
    return extent


@transaction.atomic
def store_unit_data(*, actor: Actor, unit: Unit, rows: Rows) -> Extent | None:
    """Stores uploaded rows as the actor's. Returns the span that the change bears on, if anything changed."""
    actor.require(Can.SUBMIT, company=unit.company_id)
    return _store_for_unit(unit, rows, _origin_of(actor))


@transaction.atomic
def store_stacks(*, actor: Actor, rows: Rows) -> Extent | None:
    actor.require(Can.SUBMIT)
    return _store_for_company(actor.company.pk, rows, _origin_of(actor))


@transaction.atomic
def store_fetched(*, unit: Unit, rows: Rows, stacks: Rows, why: str) -> None:
    """Stores what Deadband itself fetched as Elexon's, and has the periods that it bears on checked again."""
    if extent := _store_for_unit(unit, rows, Origin.ELEXON):
        check_soon("reserve", unit=unit, start=extent[0], end=extent[1], why=why)
    if extent := _store_for_company(unit.company_id, stacks, Origin.ELEXON):
        held = Contract.objects.live().filter(delivering_unit__company=unit.company_id).overlapping(*extent)
        for unit_id in set(held.values_list("delivering_unit", flat=True)):
            check_soon("reserve", unit=unit_id, start=extent[0], end=extent[1], why=why)


@transaction.atomic
def choose_precedence(*, actor: Actor, unit: Unit, own_first: bool) -> None:
    """In a shadow, sets whether the unit's uploaded data outranks Elexon's, and checks its contracts again."""
    actor.require(Can.OPERATE, company=unit.company_id)
    if not settings.SHADOW:
        raise Refused("Only a shadow can put a provider's own data before Elexon's and the operator's.")
    lock_units([unit.pk])
    if own_first:
        OwnDataFirst.objects.get_or_create(unit=unit)
    else:
        OwnDataFirst.objects.filter(unit=unit).delete()
    why = "Uploaded data was put first" if own_first else "Elexon's data was put first"
    audit.record(actor, unit, why)
    span = Contract.objects.live().filter(delivering_unit=unit).aggregate(start=Min("start"), end=Max("end"))
    if span["start"]:
        check_soon("reserve", unit=unit, why=why, **span)
        balancing_data_changed.send(Unit, unit=unit, **span)
