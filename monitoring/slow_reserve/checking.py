"""Checks a unit's stored Quick and Slow Reserve, a service day at a time, and stores what it finds."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal

from contracts.awards.models import Contract
from contracts.register.history import UnitHistory
from contracts.register.models import Unit
from contracts.terms.products import METERED_RESERVE, PRODUCTS
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.period import Promise, edition_at
from monitoring.results import services as results
from monitoring.results.models import PeriodResult, Status
from monitoring.results.services import Verdict
from monitoring.slow_reserve import queries, services
from monitoring.slow_reserve.models import ReserveInstruction, ReserveUtilisation
from monitoring.slow_reserve.rules.calls import Calls
from monitoring.slow_reserve.rules.facts import Facts
from monitoring.slow_reserve.rules.period import check_period
from monitoring.slow_reserve.rules.utilisation import Utilisation, utilisation
from monitoring.slow_reserve.verdicts import UPCOMING, verdict_of
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR, floor, service_day, service_day_span, spoken, steps

Period = tuple[Contract, datetime]
_UTILISATION_FIELDS = ["is_optional", "mwh", "price", "payment", "working"]


def _contracted_periods(unit: Unit, start: datetime, end: datetime) -> dict[tuple[date, str], list[Period]]:
    """The unit's contracted periods in a span, by service day and service."""
    contracts = Contract.objects.live().filter(delivering_unit=unit, product__in=METERED_RESERVE)
    periods: dict[tuple[date, str], list[Period]] = defaultdict(list)
    for contract in contracts.overlapping(start, end).select_related("unit").order_by("start"):
        for period in steps(max(start, contract.start), min(end, contract.end), HALF_HOUR):
            periods[service_day(period), PRODUCTS[contract.product].service].append((contract, period))
    return periods


def _instructed_days(unit: Unit, start: datetime, end: datetime) -> set[tuple[date, str]]:
    """The service days and services on which utilisation is stored, or may be due."""
    called = ReserveInstruction.objects.in_force().filter(unit=unit, start__gte=start - queries.REACH, start__lt=end)
    settled = ReserveUtilisation.objects.filter(unit=unit, start__gte=start, start__lt=end)
    instants = list(settled.values_list("start", "product"))
    for began, product in called.values_list("start", "product"):
        # Its start, middle and latest end between them fall on every service day that it can touch.
        instants += [(began + queries.REACH * share, product) for share in (0, 0.5, 1)]
    days = {(service_day(instant), PRODUCTS[product].service) for instant, product in instants}
    return {(day, service) for day, service in days if service_day(start) <= day <= service_day(end)}


def _is_checked(contract: Contract, start: datetime, facts: Facts, *, was_unmonitored: bool) -> bool:
    """
    Whether a period is checked, or else paid as awarded.

    Advice is given only where the unit has sent something. So is a verdict on a period that was paid as awarded
    before its service was monitored, lest it be lost for want of data that nobody asked for.
    """
    period = start.timestamp()
    edition = edition_at(contract.product, period)
    if service_day(start) < edition.from_day:
        return False
    is_metered = facts.is_metered(period, edition)
    if edition.advisory:
        is_notified = facts.is_bm and facts.has_baseline(period, period + HALF_HOUR.total_seconds())
        return is_metered or is_notified or bool(facts.declared(contract.product, period))
    return is_metered or not was_unmonitored


def _verdicts(periods: Sequence[Period], calls: Calls, now: datetime) -> Iterator[Verdict]:
    stored = PeriodResult.objects.filter(contract__in={contract.pk for contract, _ in periods})
    unmonitored = set(stored.filter(status=Status.UNMONITORED).values_list("contract", "start"))
    for contract, start in periods:
        if not _is_checked(contract, start, calls.facts, was_unmonitored=(contract.pk, start) in unmonitored):
            yield results.as_awarded(contract, start)
            continue
        promise = Promise(contract.product, start.timestamp(), Decimal(contract.mw), contract.price)
        outcome = check_period(promise, calls)
        is_data_due = now.timestamp() < calls.facts.data_deadline(promise.start, outcome.edition)
        yield verdict_of(contract, outcome, now=now, is_data_due=is_data_due)


def _store_utilisation(unit: Unit, service: str, lines: Sequence[Utilisation], start: datetime, end: datetime) -> None:
    """Makes the service's stored utilisation in a span equal to these lines."""
    drafts = [
        ReserveUtilisation(
            unit_id=unit.pk,
            product=line.product,
            instructed=moment(line.instructed),
            start=moment(line.start),
            is_optional=line.is_optional,
            mwh=line.mwh,
            price=line.price,
            payment=line.payment,
            working=line.working,
        )
        for line in lines
        if start.timestamp() <= line.start < end.timestamp()
    ]
    found = {(draft.product, draft.instructed, draft.start) for draft in drafts}
    held = ReserveUtilisation.objects.filter(unit=unit.pk, start__gte=start, start__lt=end)
    stale = [
        row.pk
        for row in held
        if PRODUCTS[row.product].service == service and (row.product, row.instructed, row.start) not in found
    ]
    held.filter(pk__in=stale).delete()
    unique = ["unit", "start", "product", "instructed"]
    ReserveUtilisation.objects.bulk_create(
        drafts, update_conflicts=True, unique_fields=unique, update_fields=_UTILISATION_FIELDS
    )


def _warn_ahead(changed: Sequence[PeriodResult], now: datetime) -> None:
    """Tells the provider of the first period that will fail, preferring one that it can still mend."""
    doomed = [result for result in changed if result.cause == UPCOMING and result.detail["events"]]
    if not doomed:
        return
    mendable = [result for result in doomed if services.gate_of(result.product, result.start) > now]
    result = (mendable or doomed)[0]
    workings = [result.detail["workings"][code] for code in result.detail["events"]]
    if mendable:
        gate = services.gate_of(result.product, result.start)
        workings.append(f"Mend it before its gate closes at {spoken(gate)}.")
    notify(
        result.company_id,
        f"{result.unit} will fail {result.product} at {spoken(result.start)}, as things stand",
        body=" ".join(workings),
        url=f"/results/{result.pk}/",
        key=f"reserve-ahead:{result.pk}",
        to=Can.TRADE,
    )


def check(*, unit: Unit, start: datetime, end: datetime, why: str, now: datetime) -> None:
    """Checks every period that the span touches. The unit is taken as it stood when each service day began."""
    start = floor(start, HALF_HOUR)
    periods = _contracted_periods(unit, start, end)
    history = UnitHistory(unit)
    changed: list[PeriodResult] = []
    for day, service in sorted(periods.keys() | _instructed_days(unit, start, end)):
        day_start, day_end = service_day_span(day)
        own = periods.get((day, service), [])
        calls = Calls(queries.facts_for(history.at(day_start), service, day_start, day_end, now=now))
        changed += results.record(list(_verdicts(own, calls, now)), why=why)
        _store_utilisation(unit, service, list(utilisation(calls)), max(start, day_start), min(end, day_end))
    _warn_ahead(changed, now)
