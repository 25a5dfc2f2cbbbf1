"""The one way in which results are written, with their history, events and totals."""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import transaction
from django.db.models import Model
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.terms.products import UNMONITORED
from contracts.terms.reserve import is_paid_as_awarded
from monitoring.results.models import AT_RISK, EventOfDefault, PeriodResult, ResultRevision, Status, WindowResult
from monitoring.results.signals import results_changed
from portal.accounts.notices import announce
from portal.kit.calendar import SettlementPeriod, iso, periods_between, service_day
from portal.kit.money import ZERO

JUDGED = (
    "status",
    "value",
    "payment",
    "charge",
    "lost",
    "in_doubt",
    "k",
    "period_k",
    "error",
    "absvd_mwh",
    "cause",
    "reason",
    "edition",
    "detail",
)
GRAVITY = [
    Status.LOST,
    Status.REDUCED,
    Status.WITHHELD,
    Status.AWAITING,
    Status.PAID,
    Status.UNMONITORED,
    Status.EXCUSED,
    Status.VOID,
]
BATCH = 500


@dataclass(frozen=True, kw_only=True)
class Event:
    """One for each code. The `amount`s of a verdict's events should add up to what it lost."""

    code: str
    clause: str
    message: str
    amount: Decimal = ZERO
    at: datetime | None = None
    waived: bool = False


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """`cause` is a short code that groups losses; `reason` is one or two sentences; `detail` is the service's own JSON."""

    contract: Contract
    start: datetime
    status: str
    payment: Decimal | None
    charge: Decimal = ZERO
    in_doubt: Decimal = ZERO
    k: Decimal | None = None
    period_k: Decimal | None = None
    error: Decimal | None = None
    absvd_mwh: Decimal | None = None
    cause: str = ""
    reason: str = ""
    edition: str = ""
    detail: dict[str, Any] = field(default_factory=dict)
    events: Sequence[Event] = ()


def _keys(contract: Contract) -> dict[str, Any]:
    return {"company_id": contract.company_id, "unit_id": contract.unit_id, "product": contract.product}


def _judged(verdict: Verdict) -> dict[str, Any]:
    values: dict[str, Any] = {name: getattr(verdict, name, None) for name in JUDGED}
    values["value"] = ZERO if verdict.status == Status.VOID else verdict.contract.period_value
    undecided = verdict.status in (*AT_RISK, Status.EXCUSED)
    values["lost"] = verdict.charge + (ZERO if undecided else values["value"] - verdict.payment)
    values["detail"] = json.loads(json.dumps(verdict.detail, cls=DjangoJSONEncoder))
    for name in ("k", "period_k"):
        values[name] = None if values[name] is None else round(values[name], 8)
    return values


def _upsert(model: type[Model], rows: Sequence[Any], unique: list[str]) -> None:
    """Far quicker than `bulk_update`, which writes a CASE for each field."""
    changing = [f.name for f in model._meta.concrete_fields if not f.primary_key and f.name not in unique]
    model._default_manager.bulk_create(rows, BATCH, update_conflicts=True, unique_fields=unique, update_fields=changing)


@transaction.atomic
def record(verdicts: Iterable[Verdict], *, why: str) -> list[PeriodResult]:
    """Stores what differs from the stored results, and returns those. Hold the unit's lock."""
    by_contract: dict[int, list[Verdict]] = defaultdict(list)
    for verdict in verdicts:
        by_contract[verdict.contract.pk].append(verdict)
    groups = list(by_contract.values())
    changed = []
    for first in range(0, len(groups), BATCH):
        changed += _record([verdict for group in groups[first : first + BATCH] for verdict in group], why)
    if judged := [result for result in changed if result.version]:
        results_changed.send(PeriodResult, results=judged)
        _announce(judged)
    return changed


def _record(verdicts: list[Verdict], why: str) -> list[PeriodResult]:
    now = timezone.now()
    contracts = {verdict.contract.pk: verdict.contract for verdict in verdicts}
    stored = {(r.contract_id, r.start): r for r in PeriodResult.objects.filter(contract__in=list(contracts))}
    changed = []
    revisions = []
    for verdict in verdicts:
        values = _judged(verdict)
        key = (verdict.contract.pk, verdict.start)
        result = stored.get(key)
        if result is None:
            period = SettlementPeriod(verdict.start)
            result = stored[key] = PeriodResult(
                contract=verdict.contract, start=verdict.start, **_keys(verdict.contract)
            )
            result.settlement_date = period.day
            result.settlement_period = period.number
        elif all(getattr(result, name) == value for name, value in values.items()):
            continue
        elif result.version:
            before = {name: getattr(result, name) for name in JUDGED}
            revisions.append(
                ResultRevision(result=result, version=result.version, values=before, why=why[:300], replaced_at=now)
            )
        vars(result).update(values, updated_at=now)
        # Version 0 is a place held for data that has not come, which is no verdict to keep in the history.
        result.version += bool(result.version or verdict.status != Status.AWAITING)
        changed.append(result)
    _upsert(PeriodResult, [result for result in changed if result.pk], ["id"])
    PeriodResult.objects.bulk_create([result for result in changed if not result.pk], BATCH)
    ResultRevision.objects.bulk_create(revisions, BATCH)
    _record_events(verdicts, stored)
    periods: dict[int, list[PeriodResult]] = defaultdict(list)
    for (contract_id, _), result in sorted(stored.items()):
        periods[contract_id].append(result)
    touched = {result.contract_id for result in changed}
    _upsert(WindowResult, [_summed(contracts[pk], periods[pk]) for pk in touched], ["contract"])
    return changed


def _record_events(verdicts: list[Verdict], stored: dict[tuple[int, datetime], PeriodResult]) -> None:
    results = {stored[verdict.contract.pk, verdict.start].pk: verdict for verdict in verdicts}
    held = EventOfDefault.objects.filter(result__contract__in={verdict.contract.pk for verdict in verdicts})
    rows = [
        EventOfDefault(
            result_id=result_id,
            start=verdict.start,
            code=event.code,
            clause=event.clause,
            message=event.message,
            amount=event.amount,
            at=event.at,
            state=EventOfDefault.State.WAIVED if event.waived else EventOfDefault.State.RAISED,
            **_keys(verdict.contract),
        )
        for result_id, verdict in results.items()
        for event in verdict.events
    ]
    found = {(row.result_id, row.code) for row in rows}
    gone = [
        pk for pk, *key in held.values_list("pk", "result", "code") if key[0] in results and tuple(key) not in found
    ]
    EventOfDefault.objects.filter(pk__in=gone).update(state=EventOfDefault.State.CLEARED, amount=ZERO)
    _upsert(EventOfDefault, rows, ["result", "code"])


def _summed(contract: Contract, results: list[PeriodResult]) -> WindowResult:
    def gravity(result: PeriodResult) -> tuple[Any, ...]:
        return -GRAVITY.index(Status(result.status)), result.lost, -(result.period_k or 0), result.error or 0

    worst = max(results, key=gravity)
    earned = sum(((r.payment or ZERO) - r.charge for r in results), ZERO)
    return WindowResult(
        contract=contract,
        start=contract.start,
        end=contract.end,
        status=Status.REDUCED if worst.status == Status.LOST and earned > 0 else worst.status,
        value=sum(r.value for r in results),
        earned=earned,
        lost=sum(r.lost for r in results),
        at_risk=sum(r.value for r in results if r.status in AT_RISK),
        in_doubt=sum(r.in_doubt for r in results),
        k=min((r.k for r in results if r.k is not None), default=None),
        cause=worst.cause,
        reason=worst.reason,
        worst=worst,
        **_keys(contract),
    )


def _announce(results: list[PeriodResult]) -> None:
    by_unit: dict[tuple[int, int], list[PeriodResult]] = defaultdict(list)
    for result in results:
        by_unit[result.company_id, result.unit_id].append(result)
    for (company_id, _), own in by_unit.items():
        data = {
            "unit": own[0].unit.identifier,
            "from": iso(min(r.start for r in own)),
            "to": iso(SettlementPeriod(max(r.start for r in own)).end),
            "periods": len(own),
            "lost": str(sum(r.lost for r in own)),
        }
        announce(company_id, "results.updated", data)


def as_awarded(contract: Contract, start: datetime) -> Verdict:
    """A period that is paid without being checked."""
    reason = "Paid as awarded: Deadband holds no terms to monitor this product by."
    return Verdict(
        contract=contract, start=start, status=Status.UNMONITORED, payment=contract.period_value, reason=reason
    )


def _opening_verdict(contract: Contract, start: datetime, *, is_new: bool) -> Verdict | None:
    if contract.voided_at:
        return Verdict(contract=contract, start=start, status=Status.VOID, payment=ZERO, reason="The contract is void.")
    if not is_new:
        return None
    if contract.product in UNMONITORED and is_paid_as_awarded(contract.product, service_day(start)):
        return as_awarded(contract, start)
    return Verdict(contract=contract, start=start, status=Status.AWAITING, payment=None)


def open_periods(contracts: Sequence[Contract], *, why: str) -> None:
    """Gives each period of a new contract its place, and settles those that need no data."""
    opened = set(WindowResult.objects.filter(contract__in=contracts).values_list("contract", flat=True))
    verdicts = (
        _opening_verdict(contract, period.start, is_new=contract.pk not in opened)
        for contract in contracts
        for period in periods_between(contract.start, contract.end)
    )
    record((verdict for verdict in verdicts if verdict), why=why)
