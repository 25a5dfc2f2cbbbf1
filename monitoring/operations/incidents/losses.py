"""Gives each contract that loses pay its occurrence, in the transaction that finds the loss."""

from collections.abc import Collection
from datetime import datetime

from django.db import transaction
from django.db.models import Q, QuerySet

from contracts.register.queries import lock_units
from monitoring.operations.incidents import opening
from monitoring.operations.models import Alert, Occurrence
from monitoring.operations.rules.incidents import is_news_again
from monitoring.response.rules.catalogue import CATALOGUE
from monitoring.results.models import PeriodResult, WindowResult
from portal.kit.calendar import spoken
from portal.kit.money import ZERO

Kind = Alert.Kind
_LOSING = Q(lost__gt=0) | Q(k__lt=1)
_QUIET_FOR = opening.A_FIX_IS_WATCHED


@transaction.atomic(savepoint=False)
def follow(contract_ids: Collection[int], *, now: datetime) -> set[int]:
    """Adds, changes and removes the occurrences of some contracts. Gives the companies that have news."""
    held = {
        each.contract_id: each for each in Occurrence.objects.filter(contract__in=contract_ids).select_related("alert")
    }
    windows = WindowResult.objects.filter(_LOSING, contract__in=contract_ids).select_related("worst")
    changed = {occurrence.alert_id for occurrence in held.values()}
    with_news = set()
    for window in windows.order_by("unit", "start", "pk"):
        occurrence = _kept(window, held.pop(window.contract_id, None), now=now)
        changed.add(occurrence.alert_id)
        if occurrence.is_untold:
            with_news.add(window.company_id)
    if held:
        Occurrence.objects.filter(pk__in=[lifted.pk for lifted in held.values()]).delete()
    for incident_id in sorted(changed):
        opening.add_up(incident_id, now=now)
    return with_news


def penalty_message(window: WindowResult, text: str) -> str:
    return f"K fell to {window.k:.3f} for {window.product} in the block from {spoken(window.start)}. {text}"


def setter_of_k(window: WindowResult) -> PeriodResult | None:
    """The contract's own period that brought its K below 1."""
    if window.k is None or window.k == 1:
        return None
    failed = PeriodResult.objects.filter(contract=window.contract_id, period_k=window.k)
    return next((result for result in failed.order_by("-error", "start") if result.causes), None)


def _diagnosed(window: WindowResult) -> tuple[str, str, PeriodResult, str]:
    """The kind and the cause of a contract's gravest loss, the period that shows it, and what to say of it."""
    is_by_k = window.cause in CATALOGUE or window.lost <= 0
    if is_by_k and (setter := setter_of_k(window)):
        cause = setter.detail["score"]["cause"]
        return Kind.PENALTY, cause["code"], setter, penalty_message(window, cause["text"])
    dearest = window.worst
    if dearest.lost <= 0 < window.lost:
        dearest = PeriodResult.objects.filter(contract=window.contract_id).order_by("-lost", "start")[0]
    message = f"{window.product} from {spoken(window.start)}: {dearest.reason}"
    return Kind.PENALTY if dearest.cause in CATALOGUE else Kind.LOSS, dearest.cause, dearest, message


def failures_since_fix(incident: Alert) -> QuerySet[PeriodResult]:
    """The periods of an incident's blocks that began after its fix, and themselves failed in the same way."""
    has_failed = Q(period_k__lt=1) if incident.kind == Kind.PENALTY else Q(lost__gt=0)
    own = PeriodResult.objects.filter(contract__occurrence__alert=incident, cause=incident.subject)
    return own.filter(has_failed, start__gte=incident.fixed_at)


def _relapse(occurrence: Occurrence | None) -> PeriodResult | None:
    """The period that shows a fix to have failed within a block that has already been told of."""
    if occurrence is None or occurrence.alert.stage != "fixed":
        return None
    return failures_since_fix(occurrence.alert).filter(contract=occurrence.contract_id).order_by("start").first()


def _kept(window: WindowResult, occurrence: Occurrence | None, *, now: datetime) -> Occurrence:
    kind, cause, result, message = _diagnosed(window)
    lost = max(window.lost, ZERO)
    is_news = occurrence is None or is_news_again(
        told=occurrence.told_pounds,
        pounds=lost + window.beyond_recovery,
        has_new_cause=(occurrence.alert.kind, occurrence.alert.subject) != (kind, cause),
        is_k_zero=window.k == 0,
    )
    relapse = _relapse(occurrence)
    occurrence = occurrence or Occurrence(contract_id=window.contract_id, start=window.start, end=window.end)
    if is_news or relapse:
        at = (relapse or result).start
        occurrence.alert = opening.incident_for(kind, unit_id=window.unit_id, subject=cause, at=at, now=now)
        occurrence.found_at = now
        occurrence.is_untold = True
    occurrence.lost = lost
    occurrence.beyond_recovery = window.beyond_recovery
    occurrence.message = message
    occurrence.url = f"/results/{result.pk}/"
    if occurrence.is_untold:
        occurrence.told_pounds = occurrence.pounds
    occurrence.save()
    return occurrence


def catch_up(*, since: datetime, now: datetime) -> None:
    """Follows any recent loss that has no occurrence, and closes untaken incidents that have been quiet for a week."""
    unfollowed = WindowResult.objects.filter(_LOSING, start__gte=since, contract__occurrence=None)
    for unit_id, contract_id in list(unfollowed.values_list("unit", "contract")):
        with transaction.atomic():
            lock_units([unit_id])
            follow([contract_id], now=now)
    untaken = Alert.objects.filter(kind__in=[Kind.PENALTY, Kind.LOSS], acknowledged_at=None, assignee=None)
    untaken.filter(resolved_at=None, latest_at__lt=now - _QUIET_FOR).update(resolved_at=now)
