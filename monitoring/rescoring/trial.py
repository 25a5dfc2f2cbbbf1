"""Checks stored results again, a piece at a time, either on trial or for good."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime

from django.db import transaction
from django.db.models import DateTimeField, ExpressionWrapper, F, Q, QuerySet
from django.db.models.functions import TruncDate

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.rescoring.models import Change, Rescoring
from monitoring.results.models import PeriodResult
from monitoring.results.monitors import Monitor, monitors
from portal.kit.calendar import DAY, HOUR, LONDON, add_months, service_day_span
from portal.kit.money import ZERO

WHY = "Scored again under the rules as they now stand"
DECIDING = ("status", "payment", "charge", "in_doubt", "k")


@dataclass(frozen=True)
class Piece:
    """As much as one transaction checks: one unit's contracts for one monitor, over a day or a month."""

    monitor: Monitor
    unit: Unit
    start: datetime
    end: datetime

    def results(self) -> QuerySet[PeriodResult]:
        contracts = Contract.objects.live().delivered_by(self.unit).filter(product__in=self.monitor.products)
        within = PeriodResult.objects.filter(contract__in=contracts.overlapping(self.start, self.end))
        return within.filter(start__gte=self.start, start__lt=self.end)

    def check(self) -> None:
        lock_units([self.unit.pk])
        self.monitor.check_only(unit=self.unit, start=self.start, end=self.end, why=WHY)


@dataclass(frozen=True)
class Found:
    """What checking a piece would do."""

    periods: int
    reworded: int
    changes: list[Change]


def _contracts(rescoring: Rescoring) -> QuerySet[Contract]:
    contracts = Contract.objects.live()
    if rescoring.company_id:
        contracts = contracts.filter(company=rescoring.company_id)
    if rescoring.unit_id:
        contracts = contracts.filter(Q(unit=rescoring.unit_id) | Q(delivering_unit=rescoring.unit_id))
    if rescoring.first_day:
        contracts = contracts.filter(start__gte=service_day_span(rescoring.first_day)[0])
    if rescoring.last_day:
        contracts = contracts.filter(start__lt=service_day_span(rescoring.last_day)[1])
    return contracts


def pieces(rescoring: Rescoring) -> Iterator[Piece]:
    """By monitor, unit and time. Days are service days, so that no block is split."""
    units = Unit.objects.in_bulk()
    for monitor in monitors.values():
        contracts = _contracts(rescoring).filter(product__in=monitor.products)
        dated = contracts.annotate(
            day=TruncDate(ExpressionWrapper(F("start") + HOUR, DateTimeField()), tzinfo=LONDON)
        ).order_by()
        unit_days = {
            *dated.values_list("delivering_unit", "day").distinct(),
            *dated.exclude(handed_back_at=None).values_list("unit", "day"),
        }
        spans = {(unit_id, *_span(rescoring, day, by_day=monitor.checks_by_day)) for unit_id, day in unit_days}
        for unit_id, start, end in sorted(spans):
            yield Piece(monitor, units[unit_id], start, end)


def _span(rescoring: Rescoring, day: date, *, by_day: bool) -> tuple[datetime, datetime]:
    if by_day:
        return service_day_span(day)
    first = max(add_months(day, 0), rescoring.first_day or date.min)
    last = min(add_months(day, 1) - DAY, rescoring.last_day or date.max)
    return service_day_span(first)[0], service_day_span(last)[1]


def try_out(piece: Piece, rescoring: Rescoring) -> Found:
    """Checks the piece in a transaction that is then rolled back, with all that the check queued and announced."""
    with transaction.atomic():
        lock_units([piece.unit.pk])
        before = piece.results().in_bulk()
        piece.check()
        after = list(piece.results())
        transaction.set_rollback(True)
    if rescoring.company_id:
        after = [result for result in after if result.company_id == rescoring.company_id]
    revised = [(before[new.pk], new) for new in after if new.pk in before and new.version != before[new.pk].version]
    changes = [_change(rescoring, old, new) for old, new in revised if _is_decided_differently(old, new)]
    return Found(periods=len(after), reworded=len(revised) - len(changes), changes=changes)


def _is_decided_differently(old: PeriodResult, new: PeriodResult) -> bool:
    return any(getattr(old, name) != getattr(new, name) for name in DECIDING)


def _change(rescoring: Rescoring, old: PeriodResult, new: PeriodResult) -> Change:
    return Change(
        rescoring=rescoring,
        result_id=old.pk,
        status_before=old.status,
        status_after=new.status,
        before=old.net,
        after=new.net,
        difference=(new.net or ZERO) - (old.net or ZERO),
        edition=new.edition,
        reason=new.reason,
    )
