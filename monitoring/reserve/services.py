"""Storing Elexon data."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import UTC, date, datetime
from functools import lru_cache

from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.reserve.instants import moment
from monitoring.reserve.models import ElexonDay
from monitoring.reserve.queries import LASTING
from monitoring.reserve.rules.records import Row, end_of, revise
from monitoring.reserve.signals import balancing_data_changed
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


def _merge(
    *, company_id: int, unit: Unit | None, dataset: str, rows: Sequence[Row], by_operator: bool
) -> Extent | None:
    """Returns the span in which the dataset changed. The operator's copy of a day replaces a provider's, and then stands."""
    days: dict[date, list[Row]] = defaultdict(list)
    for row in rows:
        days[_day(row.start)].append(row)
    held = ElexonDay.objects.filter(company=company_id, unit=unit, dataset=dataset)
    blocks = {block.day: block for block in held.filter(day__range=(min(days), max(days)))}
    changed: list[Row] = []
    for day, new in days.items():
        block = blocks.get(day) or ElexonDay(company_id=company_id, unit=unit, dataset=dataset, day=day, data=[])
        taken_over = by_operator and not block.is_operators
        if (merged := revise([] if taken_over else block.rows(), new)) != block.rows() or taken_over:
            if block.is_operators and not by_operator:
                raise Refused(
                    f"The operator holds {block}, and this file would change it. Ask the operator to load it."
                )
            changed += block.rows() if taken_over else []
            block.is_operators = by_operator
            block.data, block.records, block.updated_at = merged, len(merged), timezone.now()
            block.start, block.end = _extent(merged)
            block.save()
            changed += new
    if not changed:
        return None
    start, end = _extent(changed)
    if dataset in LASTING:
        end = held.filter(day__gt=max(days)).order_by("day").values_list("start", flat=True).first() or FOR_EVER
    return start, end


def _merge_all(*, company_id: int, unit: Unit | None, rows: Rows, by_operator: bool) -> Extent | None:
    merged = (
        _merge(company_id=company_id, unit=unit, dataset=name, rows=own, by_operator=by_operator)
        for name, own in rows.items()
        if own
    )
    extents = [extent for extent in merged if extent]
    return (min(start for start, _ in extents), max(end for _, end in extents)) if extents else None


@transaction.atomic
def store_unit_data(*, actor: Actor, unit: Unit, rows: Rows) -> Extent | None:
    """Returns the span that the change bears on, if anything changed."""
    actor.require(Can.SUBMIT, company=unit.company_id)
    lock_units([unit.pk])
    if (extent := _merge_all(company_id=unit.company_id, unit=unit, rows=rows, by_operator=actor.is_operator)) is None:
        return None
    start, end = extent
    if end == FOR_EVER:
        last_contract = Contract.objects.filter(delivering_unit=unit).aggregate(end=Max("end"))["end"]
        end = max(last_contract or start, _extent([row for own in rows.values() for row in own])[1])
    balancing_data_changed.send(Unit, unit=unit, start=start, end=end)
    return start, end


@transaction.atomic
def store_stacks(*, actor: Actor, rows: Rows) -> Extent | None:
    actor.require(Can.SUBMIT)
    Company.objects.select_for_update(no_key=True).get(pk=actor.company.pk)
    return _merge_all(company_id=actor.company.pk, unit=None, rows=rows, by_operator=actor.is_operator)
