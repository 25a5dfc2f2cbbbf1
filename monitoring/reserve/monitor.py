"""Balancing Reserve's part in the shared results."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from django.utils import timezone

from contracts.awards import splitting
from contracts.awards.models import Contract
from contracts.register.history import UnitHistory
from contracts.register.models import Unit
from monitoring.reserve import queries
from monitoring.reserve.charts import day_figure
from monitoring.reserve.checking import CHECK_NAMES, describe, promises
from monitoring.reserve.instants import moment
from monitoring.reserve.other_services import held_beside
from monitoring.reserve.rules import verdicts as checks
from monitoring.reserve.rules.availability import Unavailability
from monitoring.reserve.rules.cost import STACK
from monitoring.reserve.rules.period import COST_CODE, EVENT_CODES, Outcome, Promise, check_unit, edition_at
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.results import services
from monitoring.results.models import PeriodResult, Status
from monitoring.results.monitors import Monitor
from monitoring.results.services import Event, Verdict
from portal.accounts.actor import Actor
from portal.accounts.notices import notify
from portal.kit.calendar import DAY, HALF_HOUR, london, spoken, steps
from portal.kit.money import ZERO, pounds

EDITION = "br-guidance-v4"
NO_TYPE = "no-unit-type"
UPCOMING = "upcoming"
CLAUSES = {
    "availability": "BR guidance 4.1, 4.2",
    "utilisation": "BR guidance 4.3",
    "time_to_full_delivery": "BR guidance 4.4",
    "flexibility": "BR guidance 4.5",
    "ivc": "BR guidance 4.6",
    "payment": "BR guidance 1.2",
    "data": "BR guidance, Data and Transparency",
}
_PAYMENT_ENDINGS: dict[str, str] = {Status.LOST: ", lost in full", Status.AWAITING: ", if no check fails"}
_FAILURES = {
    "availability": "The unit lacked room for its contracted MW.",
    "utilisation": "The unit delivered under {percent:g}% of what was accepted.",
    "time_to_full_delivery": "The unit needed over {minutes:g} minutes to reach full delivery.",
    "flexibility": "The unit could not be dispatched flexibly.",
}


def reserve_contracts(unit: Unit, start: datetime, end: datetime) -> list[Contract]:
    """The live BR contracts that the unit must deliver in a span, earliest first."""
    held = Contract.objects.live().filter(delivering_unit=unit, product__in=checks.DIRECTIONS)
    return list(held.overlapping(start, end).select_related("unit").order_by("start"))


def _by_unit_type(unit: Unit, contracts: Sequence[Contract]) -> dict[str, list[tuple[Contract, Promise]]]:
    """Each contracted period, under the type that the unit had when the period began."""
    history = UnitHistory(unit)
    owed = defaultdict(list)
    for contract in contracts:
        due = promises(
            product=contract.product, mw=contract.mw, price=contract.price, start=contract.start, end=contract.end
        )
        for promise in due:
            unit_type = history.at(moment(promise.start)).reserve_type
            owed[unit_type].append((contract, promise))
    return owed


def outcomes(unit: Unit, contracts: Sequence[Contract], data: UnitData) -> Iterator[tuple[Contract, Outcome]]:
    """The checks of each contracted period. A unit that has never had a type gives none."""
    if not contracts:
        return
    end = max(contract.end for contract in contracts)
    dearest = queries.dearest(unit.company_id, contracts[0].start, end, order=queries.order_of(unit))
    beside = held_beside(unit, service="BR", start=contracts[0].start, end=end)
    for unit_type, owed in _by_unit_type(unit, contracts).items():
        if not unit_type:
            continue
        due = [promise for _, promise in owed]
        found = check_unit(
            promises=due, data=data, unit_type=checks.UnitType(unit_type), dearest=dearest, held_beside=beside
        )
        for (contract, _), outcome in zip(owed, found, strict=True):
            yield contract, outcome


def _sources(result: PeriodResult) -> list[dict[str, str]]:
    """Whose data the result rests on. The settlement stack counts only if the unavailability is charged for."""
    is_charged = result.detail.get("unavailability") == Unavailability.COMMERCIAL
    stack = STACK[checks.DIRECTIONS[result.product]] if is_charged else ""
    return queries.whose_data(result.contract.delivering_unit, result.start, result.start + HALF_HOUR, stack=stack)


def _events(outcome: Outcome, failed: Sequence[str]) -> Iterator[Event]:
    """An event for each failed check, and one for any cost. The payment is lost once, so only the first carries it."""
    for name in failed:
        check = outcome.checks[name]
        amount = outcome.full_payment if name == failed[0] else ZERO
        at = moment(check.at or outcome.promise.start)
        yield Event(code=EVENT_CODES[name], clause=CLAUSES[name], message=check.working, amount=amount, at=at)
    if outcome.split.prevailing:
        amount = ZERO if failed else outcome.full_payment
        yield Event(code=splitting.CODE, clause=splitting.CLAUSE, message=outcome.split.in_words, amount=amount)
    if COST_CODE in outcome.event_codes:
        cost = outcome.cost
        yield Event(code=COST_CODE, clause=CLAUSES["ivc"], message=cost.working, amount=cost.amount or ZERO)


def _failures_in_words(outcome: Outcome, failed: Sequence[str]) -> str:
    edition = edition_at(outcome.promise.product, outcome.promise.start)
    limits = {"percent": edition.least_share * 100, "minutes": edition.response_minutes}
    sentences = [_FAILURES[name].format(**limits) for name in failed]
    if outcome.split.prevailing:
        sentences.append(outcome.split.in_words)
    return " ".join(sentences)


def _cost_in_words(outcome: Outcome) -> str:
    if outcome.cost.amount is None:
        return f"An Incremental Volume Cost may follow: upload {', '.join(outcome.missing)} data."
    if not outcome.unavailability:
        return ""
    if outcome.cost.amount:
        return f"That is {outcome.unavailability} unavailability, which costs a further {pounds(outcome.cost.amount)}."
    return f"That is {outcome.unavailability} unavailability."


def _verdict(contract: Contract, outcome: Outcome, now: datetime) -> Verdict:
    """The result to store for a checked period."""
    start = moment(outcome.promise.start)
    base = Verdict(
        contract=contract,
        start=start,
        status=Status.AWAITING,
        payment=None,
        edition=edition_at(contract.product, outcome.promise.start).name,
        detail=describe(outcome),
    )
    failed = [name for name, check in outcome.checks.items() if check.verdict == checks.Verdict.FAIL]
    failures = _failures_in_words(outcome, failed)
    has_ended = start + HALF_HOUR <= now
    if not has_ended:
        reason = f"As notified, this period will fail. {failures}" if failures else "This period has not ended yet."
        return replace(base, cause=UPCOMING, reason=reason)
    if outcome.payment is None:
        return replace(base, cause="no-data", reason=f"Upload {', '.join(outcome.missing)} data.")
    if not failures:
        reason = f"No check failed. {outcome.split.in_words}".strip()
        return replace(base, status=Status.PAID, payment=outcome.payment, in_doubt=outcome.at_risk, reason=reason)
    return replace(
        base,
        status=Status.LOST,
        payment=outcome.payment,
        charge=outcome.cost.amount or ZERO,
        cause=f"reserve-{failed[0].replace('_', '-')}" if failed else "reserve-beside-response",
        reason=f"{failures} {_cost_in_words(outcome)}".strip(),
        events=list(_events(outcome, failed)),
    )


def _awaiting_a_type(unit: Unit, contracts: Sequence[Contract]) -> list[Verdict]:
    """A result for each contracted period, which says that it cannot be checked until the unit has a type."""
    reason = f"Give {unit} its type for BR in the register: the checks differ by type."
    return [
        Verdict(contract=contract, start=start, status=Status.AWAITING, payment=None, cause=NO_TYPE, reason=reason)
        for contract in contracts
        for start in steps(contract.start, contract.end, HALF_HOUR)
    ]


def _warn_ahead(changed: Sequence[PeriodResult]) -> None:
    """Tells the provider of the first coming period that will fail."""
    doomed = [result for result in changed if result.cause == UPCOMING and result.detail["events"]]
    if doomed:
        result = doomed[0]
        title = f"{result.unit} will fail {result.product} at {spoken(result.start)}, as now notified"
        body = " ".join([result.reason, *result.detail["warnings"]])
        notify(result.company_id, title, body=body, url=f"/results/{result.pk}/", key=f"reserve-ahead:{result.pk}")


def _step(title: str, working: str, *, clause: str) -> dict[str, str]:
    """One line of a result's working."""
    return {"step": title, "working": working, "clause": clause}


class ReserveMonitor(Monitor):
    name = "reserve"
    products = tuple(checks.DIRECTIONS)
    template = "monitoring/reserve/result.html"

    def check(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        contracts = reserve_contracts(unit, start, end)
        if not contracts:
            return
        last_end = max(contract.end for contract in contracts)
        data = queries.unit_data(unit, contracts[0].start, last_end)
        now = timezone.now()
        verdicts = [_verdict(contract, outcome, now) for contract, outcome in outcomes(unit, contracts, data)]
        if not verdicts:
            verdicts = _awaiting_a_type(unit, contracts)
        changed = services.record(verdicts, why=why)
        _warn_ahead(changed)

    def context(self, actor: Actor, result: PeriodResult) -> dict[str, Any]:
        verdicts = result.detail.get("checks")
        if not verdicts:
            return {"checks": []}
        failed_at = result.detail.get("failed_at", {})
        rows = [
            {"name": title, "verdict": verdicts[name], "at": failed_at.get(name)} for name, title in CHECK_NAMES.items()
        ]
        return {"checks": rows}

    def chart(
        self, actor: Actor, result: PeriodResult, *, start: datetime | None, end: datetime | None
    ) -> dict[str, Any]:
        """The chart of the whole day, since what went before a period so often explains it."""
        first = london(result.settlement_date)
        last = london(result.settlement_date + DAY)
        unit = result.contract.delivering_unit
        results = (
            PeriodResult.objects.filter(unit=result.unit_id, contract__delivering_unit=unit)
            .filter(product__in=self.products, start__gte=first, start__lt=last)
            .exclude(status=Status.VOID)
            .select_related("contract")
            .order_by("start")
        )
        data = queries.unit_data(unit, first, last)
        return day_figure(data=data, start=first, end=last, results=list(results), focus=result.start)

    def working(self, result: PeriodResult) -> list[dict[str, str]]:
        detail = result.detail
        contract = result.contract
        lines = []
        for name, title in CHECK_NAMES.items():
            verdict = detail["checks"][name].replace("-", " ").capitalize()
            lines.append(_step(title, f"{verdict}. {detail['workings'][name]}", clause=CLAUSES[name]))
        if "split" in detail:
            lines.append(_step("Other services", detail["split"], clause=f"{splitting.CLAUSE}; BR guidance 2.3"))
        full_payment = f"{contract.mw} MW × {pounds(contract.price)} × 0.5 = {pounds(result.value)}"
        ending = _PAYMENT_ENDINGS.get(result.status, "")
        lines.append(_step("Payment", f"{full_payment}{ending}.", clause=CLAUSES["payment"]))
        if detail["ivc_working"]:
            lines.append(_step("Incremental Volume Cost", detail["ivc_working"], clause=CLAUSES["ivc"]))
        lines.append(_step("Whose data", queries.in_words(_sources(result)), clause=CLAUSES["data"]))
        return lines
