"""Alerts: one for each cause, open for as long as the cause lasts."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Count, F, Max, Min, QuerySet
from django.template.defaultfilters import pluralize
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import unit_with_id
from contracts.terms.edition import edition_named
from contracts.terms.products import RESPONSE
from monitoring.operations import data_duty, queries
from monitoring.operations.models import Alert, Instruction
from monitoring.operations.rules.warnings import TREND_DAYS, margin_is_shrinking
from monitoring.response.queries import Duties
from monitoring.response.rules.wording import percent
from monitoring.results.models import AT_RISK, PeriodResult, WindowResult
from portal.accounts.notices import announce, notify
from portal.accounts.roles import Can
from portal.database.compiled import Update
from portal.database.prepared import prepared, prepared_update
from portal.database.upserts import insert_if_new
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, MINUTE, floor, spoken

Kind = Alert.Kind
FILE_GRACE = timedelta(minutes=15)
RECENT = 2 * DAY  # Older trouble is for the home page; an alert is for what can still be stopped.


@dataclass(frozen=True)
class Concern:
    """A cause for an alert. `subject` tells it from others of the same kind on the same unit."""

    unit_id: int
    subject: str
    message: str
    url: str


def _overdue(now: datetime) -> Iterator[Concern]:
    late = PeriodResult.objects.filter(status__in=AT_RISK, product__in=RESPONSE)
    late = late.filter(start__gte=now - RECENT, start__lt=floor(now - FILE_GRACE, HOUR))
    by_unit = late.values(by=F("contract__delivering_unit"))
    for row in by_unit.annotate(since=Min("start"), periods=Count("start", distinct=True)):
        periods = f"{row['periods']} period{pluralize(row['periods'])}"
        message = f"Data is overdue for {periods} since {spoken(row['since'])}. Pay is withheld until it comes."
        yield Concern(row["by"], "", message, "/uploads/")


def _penalties(now: datetime, contracts: Sequence[int] | None = None) -> Iterator[Concern]:
    windows = WindowResult.objects.filter(k__lt=1, start__gte=now - RECENT).select_related("contract").order_by("start")
    if contracts is not None:
        windows = windows.filter(contract__in=contracts)
    for window in windows:
        worst = window.contract.results.filter(period_k__lt=1).order_by("period_k", "-error").first()
        if worst and (cause := worst.detail["score"]["cause"]):
            transferred = window.contract.delivering_unit_id != window.unit_id
            message = f"K fell to {window.k:.3f} for {window.product} in the block from {spoken(window.start)}. {cause['text']}"
            yield Concern(
                window.contract.delivering_unit_id,
                cause["code"],
                message,
                "/transfers/" if transferred else f"/results/{worst.pk}/",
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
    """Opens an alert and tells its company, or brings an open one up to date. Gives its id."""
    standing = _open_alerts(kind, concern.unit_id, concern.subject)
    if standing:
        _reword(standing[0].pk, message=concern.message, url=concern.url)
        return standing[0].pk
    alert = Alert(
        unit=unit_with_id(concern.unit_id),
        kind=kind,
        subject=concern.subject,
        message=concern.message,
        url=concern.url,
        raised_at=now,
    )
    if not insert_if_new(alert):  # Another worker has just opened it.
        return raise_alert(kind, concern, now=now)
    _tell_of(alert)
    return alert.pk


@prepared
def _open_alerts(kind: str, unit_id: int, subject: str) -> QuerySet[Alert]:
    """One row if the cause has an open alert, and otherwise none."""
    return Alert.objects.select_for_update().filter(kind=kind, unit=unit_id, subject=subject, resolved_at=None)


@prepared_update
def _reword(alert_id: int, *, message: str, url: str) -> Update:
    return Update(Alert.objects.filter(pk=alert_id), {"message": message, "url": url})


def _tell_of(alert: Alert) -> None:
    company_id = alert.unit.company_id
    notify(company_id, str(alert), body=alert.message, url=alert.url, to=Can.SUBMIT)
    data = {"alert": alert.pk, "unit": str(alert.unit), "kind": alert.kind, "message": alert.message}
    announce(company_id, "alert.raised", data)


def resolve(kind: str, *, unit_id: int, now: datetime) -> None:
    _resolve_open(kind, unit_id, now)


@prepared_update
def _resolve_open(kind: str, unit_id: int, now: datetime) -> Update:
    return Update(Alert.objects.filter(kind=kind, unit=unit_id, resolved_at=None), {"resolved_at": now})


def watch(kinds: Iterable[str], *, now: datetime) -> None:
    """Raises and resolves the alerts of those kinds. A kind that another app keeps up to date is passed over."""
    for kind in kinds:
        if kind not in WATCHES:
            continue
        standing = [raise_alert(kind, concern, now=now) for concern in WATCHES[kind](now)]
        earlier = Alert.objects.filter(kind=kind, resolved_at=None, raised_at__lt=now)
        earlier.exclude(pk__in=standing).update(resolved_at=now)


def results_changed(results: Sequence[PeriodResult], **_: Any) -> None:
    """Raises an alert for each new penalty at once, since the next block is already running with the same fault."""
    _resolve_lifted_penalties(results)
    if contracts := list({result.contract_id for result in results if result.k is not None and result.k < 1}):
        now = timezone.now()
        for concern in _penalties(now, contracts):
            raise_alert(Kind.PENALTY, concern, now=now)


def _resolve_lifted_penalties(results: Sequence[PeriodResult]) -> None:
    """Closes the alerts of penalties that a revised result no longer bears, as after a withdrawal or a waiver."""
    now = timezone.now()
    revised = [result for result in results if result.version > 1 and result.start >= now - RECENT]
    units = {result.contract.delivering_unit_id for result in revised}
    alerts = list(Alert.objects.filter(kind=Kind.PENALTY, unit__in=units, resolved_at=None)) if units else []
    if not alerts:
        return
    contracts = Contract.objects.filter(delivering_unit__in=units, start__gte=now - RECENT)
    concerns = _penalties(now, list(contracts.values_list("pk", flat=True)))
    standing = {(concern.unit_id, concern.subject) for concern in concerns}
    lifted = [alert.pk for alert in alerts if (alert.unit_id, alert.subject) not in standing]
    Alert.objects.filter(pk__in=lifted).update(resolved_at=now)
