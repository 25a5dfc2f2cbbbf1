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
from django.db.models import Exists, F, OuterRef, QuerySet
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.terms.products import UNMONITORED
from contracts.terms.reserve import is_paid_as_awarded
from monitoring.results import totals
from monitoring.results.models import AT_RISK, EventOfDefault, PeriodResult, ResultRevision, Status, WindowResult
from monitoring.results.recovery import beyond_recovery
from monitoring.results.signals import results_changed, results_written
from portal.accounts.notices import announce
from portal.database.prepared import prepared
from portal.database.upserts import upsert
from portal.kit.calendar import SettlementPeriod, iso, london_date, periods_between, service_day
from portal.kit.money import ZERO, to_penny

# The fields of a result that a verdict decides.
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
# The statuses, gravest first.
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

Stored = dict[tuple[int, datetime], PeriodResult]  # By the contract's id and the period's start.


@dataclass(frozen=True, kw_only=True)
class Event:
    """An event of default. A verdict has at most one for each code, and their amounts add up to what it lost."""

    code: str
    clause: str
    message: str
    amount: Decimal = ZERO
    at: datetime | None = None
    waived: bool = False


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """
    What a monitor decided about one contract in one period.

    `cause` is a short code that groups losses, `reason` is one or two sentences, and `detail` is the service's own JSON.
    """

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
    """The fields that every result and event copies from its contract."""
    return {"company_id": contract.company_id, "unit_id": contract.unit_id, "product": contract.product}


def _rounded_k(k: Decimal | None) -> Decimal | None:
    return None if k is None else round(k, 8)


def _judged(verdict: Verdict) -> dict[str, Any]:
    """A verdict's fields as the database will hold them, so that they can be compared with a stored result."""
    value = ZERO if verdict.status == Status.VOID else verdict.contract.period_value
    payment = None if verdict.payment is None else to_penny(verdict.payment)
    charge = to_penny(verdict.charge)
    # A charge is always lost. Unpaid value is lost only if the period is neither awaiting data nor excused.
    lost = charge
    if payment is not None and verdict.status not in (*AT_RISK, Status.EXCUSED):
        lost += value - payment
    return {
        "status": verdict.status,
        "value": value,
        "payment": payment,
        "charge": charge,
        "lost": lost,
        "in_doubt": to_penny(verdict.in_doubt),
        "k": _rounded_k(verdict.k),
        "period_k": _rounded_k(verdict.period_k),
        "error": verdict.error,
        "absvd_mwh": verdict.absvd_mwh,
        "cause": verdict.cause,
        "reason": verdict.reason,
        "edition": verdict.edition,
        "detail": json.loads(json.dumps(verdict.detail, cls=DjangoJSONEncoder)),
    }


@transaction.atomic(savepoint=False)
def record(verdicts: Iterable[Verdict], *, why: str) -> list[PeriodResult]:
    """Stores the verdicts that differ from the stored results, and returns those results. Hold the unit's lock."""
    by_contract: dict[int, list[Verdict]] = defaultdict(list)
    for verdict in verdicts:
        by_contract[verdict.contract.pk].append(verdict)
    groups = list(by_contract.values())
    changes = totals.Changes()
    changed = []
    for first in range(0, len(groups), BATCH):
        batch = [verdict for group in groups[first : first + BATCH] for verdict in group]
        changed += _record(batch, changes, why=why)
    changes.save()
    results_written.send(PeriodResult, results=changed)
    judged = [result for result in changed if result.version]
    if judged:
        results_changed.send(PeriodResult, results=judged)
        _announce(judged)
    return changed


def _record(verdicts: list[Verdict], changes: totals.Changes, *, why: str) -> list[PeriodResult]:
    """Stores one batch of verdicts, and adds to `changes` what they do to the totals."""
    now = timezone.now()
    locked = _locked_results({verdict.contract.pk for verdict in verdicts})
    stored = {(result.contract_id, result.start): result for result in locked}
    changed = []
    revisions = []
    for verdict in verdicts:
        values = _judged(verdict)
        key = (verdict.contract.pk, verdict.start)
        block_day = london_date(verdict.contract.start)
        if key not in stored:
            stored[key] = _new_result(verdict)
        elif all(getattr(stored[key], name) == value for name, value in values.items()):
            continue
        else:
            changes.remove(stored[key], block_day=block_day)
        result = stored[key]
        if result.version:
            revisions.append(_revision_of(result, why=why, now=now))
        _update(result, values, contract=verdict.contract, now=now)
        changes.add(result, block_day=block_day)
        changed.append(result)
    upsert([result for result in changed if result.pk], unique=["id"])
    PeriodResult.objects.bulk_create([result for result in changed if not result.pk], BATCH)
    ResultRevision.objects.bulk_create(revisions, BATCH)
    _record_events(verdicts, stored)
    _record_windows({result.contract for result in changed}, stored)
    return changed


@prepared
def _locked_results(contract_ids: set[int]) -> QuerySet[PeriodResult]:
    """
    Every stored result of some contracts, locked until the transaction ends.

    The totals move by the difference from these values, so no other worker may change them meanwhile. Each result
    also brings what would otherwise need a query of its own: whether it has events, and the name of its unit.
    """
    rows = PeriodResult.objects.filter(contract__in=contract_ids).annotate(
        has_events=Exists(EventOfDefault.objects.filter(result=OuterRef("pk"))),
        unit_name=F("unit__identifier"),
    )
    return rows.select_for_update(of=["self"], no_key=True).order_by("contract", "start")


def _new_result(verdict: Verdict) -> PeriodResult:
    period = SettlementPeriod(verdict.start)
    return PeriodResult(
        start=verdict.start, settlement_date=period.day, settlement_period=period.number, **_keys(verdict.contract)
    )


def _revision_of(result: PeriodResult, *, why: str, now: datetime) -> ResultRevision:
    values = {name: getattr(result, name) for name in JUDGED}
    return ResultRevision(result=result, version=result.version, values=values, why=why[:300], replaced_at=now)


def _update(result: PeriodResult, values: dict[str, Any], *, contract: Contract, now: datetime) -> None:
    for name, value in values.items():
        setattr(result, name, value)
    result.contract = contract
    result.updated_at = now
    # Version 0 only holds a place for data that has not come, so it is not kept in the history.
    if result.version or result.status != Status.AWAITING:
        result.version += 1


def _event_row(event: Event, *, result: PeriodResult, contract: Contract) -> EventOfDefault:
    return EventOfDefault(
        result_id=result.pk,
        start=result.start,
        code=event.code,
        clause=event.clause,
        message=event.message,
        amount=event.amount,
        at=event.at,
        state=EventOfDefault.State.WAIVED if event.waived else EventOfDefault.State.RAISED,
        **_keys(contract),
    )


def _record_events(verdicts: list[Verdict], stored: Stored) -> None:
    """Stores the verdicts' events, and clears those events of the same periods that were not found again."""
    rows = []
    had_events = []
    for verdict in verdicts:
        result = stored[verdict.contract.pk, verdict.start]
        rows += [_event_row(event, result=result, contract=verdict.contract) for event in verdict.events]
        if getattr(result, "has_events", False):  # `_locked_results` sets this. A new result has no events.
            had_events.append(result.pk)
    if had_events:
        _clear_events(had_events, but=rows)
    upsert(rows, unique=["result", "code"])


def _clear_events(result_ids: list[int], *, but: list[EventOfDefault]) -> None:
    found = {(event.result_id, event.code) for event in but}
    held = EventOfDefault.objects.filter(result__in=result_ids).values_list("pk", "result", "code")
    gone = [pk for pk, result_id, code in held if (result_id, code) not in found]
    if gone:
        EventOfDefault.objects.filter(pk__in=gone).update(state=EventOfDefault.State.CLEARED, amount=ZERO)


def _record_windows(contracts: set[Contract], stored: Stored) -> None:
    """Adds up each of the contracts afresh from its periods."""
    periods: dict[int, list[PeriodResult]] = defaultdict(list)
    for (contract_id, _), result in sorted(stored.items()):
        periods[contract_id].append(result)
    upsert([_summed(contract, periods[contract.pk]) for contract in contracts], unique=["contract"])


def _gravity(result: PeriodResult) -> tuple[Any, ...]:
    """A contract's worst period is the one for which this is greatest: by status, loss, risk, k and error."""
    status = -GRAVITY.index(Status(result.status))
    return status, result.lost, result.in_doubt, -(result.period_k or 0), result.error or 0


def _summed(contract: Contract, results: list[PeriodResult]) -> WindowResult:
    """A contract's periods added up. It takes its status and reason from the worst of them."""
    worst = max(results, key=_gravity)
    earned = sum((result.amount for result in results), ZERO)
    is_partly_lost = worst.status == Status.LOST and earned > 0
    return WindowResult(
        contract=contract,
        start=contract.start,
        end=contract.end,
        status=Status.REDUCED if is_partly_lost else worst.status,
        value=sum(result.value for result in results),
        earned=earned,
        lost=sum(result.lost for result in results),
        at_risk=sum(result.awaiting_data for result in results),
        beyond_recovery=beyond_recovery(contract, results),
        in_doubt=sum(result.in_doubt for result in results),
        k=min((result.k for result in results if result.k is not None), default=None),
        cause=worst.cause,
        reason=worst.reason,
        worst=worst,
        **_keys(contract),
    )


def _unit_name(result: PeriodResult) -> str:
    """The identifier of a result's unit. A result from `_locked_results` brings it along, which saves a query."""
    return getattr(result, "unit_name", None) or result.unit.identifier


def _announce(results: list[PeriodResult]) -> None:
    """Tells each company's webhooks, once for each of its units, which periods have changed."""
    by_unit: dict[tuple[int, int], list[PeriodResult]] = defaultdict(list)
    for result in results:
        by_unit[result.company_id, result.unit_id].append(result)
    for (company_id, _), own in by_unit.items():
        starts = [result.start for result in own]
        data = {
            "unit": _unit_name(own[0]),
            "from": iso(min(starts)),
            "to": iso(SettlementPeriod(max(starts)).end),
            "periods": len(own),
            "lost": str(sum(result.lost for result in own)),
        }
        announce(company_id, "results.updated", data)


def as_awarded(contract: Contract, start: datetime) -> Verdict:
    """A period that is paid without being checked."""
    reason = "Paid as awarded: Deadband holds no terms to monitor this product by."
    return Verdict(
        contract=contract, start=start, status=Status.UNMONITORED, payment=contract.period_value, reason=reason
    )


def _opening_verdict(contract: Contract, start: datetime, *, is_new: bool) -> Verdict | None:
    """What can be said of a period without any data. None if that is nothing new, so that its result stands."""
    if contract.voided_at:
        return Verdict(contract=contract, start=start, status=Status.VOID, payment=ZERO, reason="The contract is void.")
    if not is_new:
        return None
    if contract.product in UNMONITORED and is_paid_as_awarded(contract.product, service_day(start)):
        return as_awarded(contract, start)
    return Verdict(contract=contract, start=start, status=Status.AWAITING, payment=None)


def open_periods(contracts: Sequence[Contract], *, why: str) -> None:
    """Gives each period of a new contract its place, and settles those that need no data."""
    windows = WindowResult.objects.filter(contract__in=contracts).exclude(status=Status.VOID)  # One may be restored.
    opened = set(windows.values_list("contract", flat=True))
    verdicts = (
        _opening_verdict(contract, period.start, is_new=contract.pk not in opened)
        for contract in contracts
        for period in periods_between(contract.start, contract.end)
    )
    record((verdict for verdict in verdicts if verdict), why=why)
