"""Alerts: one for each cause. This watches for the warnings, and has `incidents` follow the losses and the gaps."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.db.models import Count, Exists, F, Max, Min, OuterRef, QuerySet
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.edition import edition_named
from contracts.terms.products import RESPONSE
from monitoring.operations import data_duty, queries
from monitoring.operations.incidents import gaps, losses, opening, telling
from monitoring.operations.models import TRANSFERRED, Alert, Instruction, Occurrence
from monitoring.operations.rules.warnings import TREND_DAYS, margin_is_shrinking
from monitoring.response.queries import Duties
from monitoring.response.rules.wording import percent
from monitoring.results.models import PeriodResult, WindowResult
from portal.database.compiled import Update
from portal.database.prepared import prepared_update
from portal.jobs.queue import job
from portal.kit.calendar import DAY, HALF_HOUR, MINUTE, floor, spoken
from portal.kit.money import ZERO

Kind = Alert.Kind
FILE_GRACE = gaps.FILE_GRACE
RECENT = 2 * DAY  # How far back the frequent watches look.


@dataclass(frozen=True)
class Concern:
    """A cause for an alert. `subject` tells it from others of the same kind on the same unit."""

    unit_id: int
    subject: str
    message: str
    url: str
    pounds: Decimal = ZERO


def _transferred(now: datetime) -> QuerySet[Contract]:
    """Recent contracts that another unit delivers. Their pounds are the primary's, so that unit gets only a warning."""
    recent = Contract.objects.filter(start__gte=now - RECENT, start__lt=now + DAY)
    return recent.exclude(delivering_unit=F("unit"))


def _overdue(now: datetime) -> Iterator[Concern]:
    late = gaps.overdue(now).filter(contract__in=_transferred(now)).values(by=F("contract__delivering_unit"))
    for row in late.annotate(since=Min("start"), periods=Count("start", distinct=True)):
        message = Alert.overdue_message(periods=row["periods"], since=row["since"])
        yield Concern(row["by"], TRANSFERRED, message, "/uploads/")


def _penalties(now: datetime) -> Iterator[Concern]:
    for window in WindowResult.objects.filter(k__lt=1, contract__in=_transferred(now)).select_related("contract"):
        if setter := losses.setter_of_k(window):
            message = losses.penalty_message(window, setter.detail["score"]["cause"]["text"])
            yield Concern(
                window.contract.delivering_unit_id, f"{TRANSFERRED}{window.contract_id}", message, "/transfers/"
            )


def _margins(now: datetime) -> Iterator[Concern]:
    scored = PeriodResult.objects.filter(
        start__gte=now - DAY * (TREND_DAYS + 2), start__lt=now, error__isnull=False, product__in=RESPONSE
    )
    days: dict[tuple[int, str, bool], list[Any]] = defaultdict(list)
    grouped = scored.values(
        "product", "settlement_date", "edition", by=F("contract__delivering_unit"), slow=F("detail__score__slow")
    )
    for row in grouped.annotate(worst=Max("error")).order_by("settlement_date"):
        days[row["by"], row["product"], bool(row["slow"])].append(row)
    for (unit_id, product, slow), rows in days.items():
        edition = edition_named(rows[-1]["edition"])
        errors = [row["worst"] for row in rows]
        allowed = (edition.slow if slow else edition.fast).full_pay_error
        if margin_is_shrinking(errors, full_pay_error=allowed):
            trend = ", ".join(map(percent, errors[-TREND_DAYS:]))
            yield Concern(
                unit_id,
                product,
                f"The worst {product} error has grown day by day ({trend}); pay falls past {percent(allowed)}.",
                f"/units/{unit_id}/",
            )


def _energy(now: datetime) -> Iterator[Concern]:
    coming = floor(now, HALF_HOUR) + HALF_HOUR
    due = Contract.objects.live().filter(product__in=RESPONSE).overlapping(coming, coming + MINUTE)
    for unit in Unit.objects.filter(energy_limited=True, pk__in=due.values("delivering_unit")):
        reading = queries.latest_energy(unit, now=now)
        if reading is None:
            continue
        volumes = Duties(unit, coming, coming + MINUTE).volumes_mw(coming)
        short = queries.shortfall_of(volumes, coming, reading.last_export_mwh, reading.last_import_mwh, unit=unit)
        if short:
            message = f"For the period from {spoken(coming)} the latest reading shows {short}."
            if under_way := queries.recovery_under_way(unit, short, now=now):
                message += f" The submitted baseline makes that up by {spoken(under_way[-1].end)}."
            yield Concern(unit.pk, "", message, f"/energy-checks/recovery/?unit={unit}")


def _unacknowledged(now: datetime) -> Iterator[Concern]:
    """Instructions that are a minute old and not acknowledged, so have a minute left."""
    waiting = Instruction.objects.in_force().filter(acknowledged_at=None, issued_at__range=(now - RECENT, now - MINUTE))
    for instruction in waiting:
        yield Concern(
            instruction.unit_id,
            str(instruction.pk),
            f"Not yet acknowledged: {instruction}.",
            f"/instructions/{instruction.pk}/",
        )


def _data_duty(now: datetime) -> Iterator[Concern]:
    """Units that have sent too little data. Only those selling response now count, as the duty bears on bids."""
    selling = Contract.objects.live().filter(product__in=RESPONSE).overlapping(now - RECENT, now + RECENT)
    for unit in Unit.objects.filter(pk__in=selling.values("unit")):
        sent = data_duty.record_of(unit, now=now)
        if sent and sent.falls_short:
            yield Concern(unit.pk, "", sent.warning, f"/operational-data/duty/?unit={unit}")


WATCHES: dict[str, Callable[[datetime], Iterable[Concern]]] = {
    Kind.OVERDUE: _overdue,
    Kind.PENALTY: _penalties,
    Kind.MARGIN: _margins,
    Kind.ENERGY: _energy,
    Kind.INSTRUCTION: _unacknowledged,
    Kind.DATA_DUTY: _data_duty,
}


@transaction.atomic(savepoint=False)
def raise_alert(kind: str, concern: Concern, *, now: datetime) -> int:
    """Opens an alert and has its company told, or brings an open one up to date. Gives its id."""
    alert = _raised(kind, concern, now=now)
    if not alert.is_told:
        telling.tell.enqueue(company_id=alert.unit.company_id)
    return alert.pk


@transaction.atomic(savepoint=False)
def _raised(kind: str, concern: Concern, *, now: datetime) -> Alert:
    alert = opening.opened(kind, unit_id=concern.unit_id, subject=concern.subject, now=now)
    _reword(alert.pk, message=concern.message, url=concern.url)
    if concern.pounds != alert.pounds:
        Alert.objects.filter(pk=alert.pk).update(pounds=concern.pounds)
    return alert


@prepared_update
def _reword(alert_id: int, *, message: str, url: str) -> Update:
    return Update(Alert.objects.filter(pk=alert_id), {"message": message, "url": url})


def resolve(kind: str, *, unit_id: int, now: datetime, subject: str | None = None) -> None:
    """Closes a unit's open alerts of a kind, or only the one that has this `subject`."""
    if subject is None:
        _resolve_open(kind, unit_id, now)
    else:
        Alert.objects.filter(kind=kind, unit=unit_id, subject=subject, resolved_at=None).update(resolved_at=now)


@prepared_update
def _resolve_open(kind: str, unit_id: int, now: datetime) -> Update:
    return Update(Alert.objects.filter(kind=kind, unit=unit_id, resolved_at=None), {"resolved_at": now})


def watch(kinds: Iterable[str], *, now: datetime) -> None:
    """Raises and resolves the alerts of those kinds. A kind that another app keeps up to date is passed over."""
    for kind in kinds:
        if kind == Kind.OVERDUE:
            gaps.follow(since=now - RECENT, now=now)
        if kind == Kind.PENALTY:
            losses.catch_up(since=now - RECENT, now=now)
        if kind in WATCHES:
            _keep_warnings(kind, now=now)
    telling.tell_all(now=now)


def _keep_warnings(kind: str, *, now: datetime) -> None:
    standing = [_raised(kind, concern, now=now).pk for concern in WATCHES[kind](now)]
    has_occurrences = Exists(Occurrence.objects.filter(alert=OuterRef("pk")))
    earlier = Alert.objects.filter(~has_occurrences, kind=kind, resolved_at=None, raised_at__lt=now)
    earlier.exclude(pk__in=standing).update(resolved_at=now)


def results_changed(results: Sequence[PeriodResult], **_: Any) -> None:
    """Has each new loss told at once, since the next block is already running with the same fault."""
    now = timezone.now()
    gaps.follow_results(results, now=now)
    may_lose = [result for result in results if _is_losing(result) or result.version > 1]
    if not may_lose:
        return
    with_news = losses.follow({result.contract_id for result in may_lose}, now=now)
    if any(result.contract.delivering_unit_id != result.unit_id for result in may_lose):
        _warn_secondaries.enqueue()
    for company_id in sorted(with_news):
        telling.tell.enqueue(company_id=company_id)


def _is_losing(result: PeriodResult) -> bool:
    return result.lost > 0 or (result.k is not None and result.k < 1)


@job()
def _warn_secondaries() -> None:
    now = timezone.now()
    _keep_warnings(Kind.PENALTY, now=now)
    telling.tell_all(now=now)
