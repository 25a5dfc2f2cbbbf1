"""From contracts and Elexon files to checked periods, and those as plain data."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

from contracts.awards.formats import Award
from contracts.awards.splitting import NOT_SPLIT
from monitoring.reserve.formats import Feed
from monitoring.reserve.instants import moment, period_at, seconds
from monitoring.reserve.rules.cost import dearest_actions
from monitoring.reserve.rules.period import Outcome, Promise, check_unit
from monitoring.reserve.rules.records import PERIOD_SECONDS, Action
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import DIRECTIONS, TOLERANCE, UnitType
from portal.kit.calendar import iso
from portal.kit.money import pounds

_as_decimal = lru_cache(maxsize=4096, typed=True)(Decimal)  # A fleet's contracts share a few sizes.
CHECK_NAMES = {
    "availability": "Availability",
    "utilisation": "Utilisation",
    "time_to_full_delivery": "Time to full delivery",
    "flexibility": "Flexibility",
}


@lru_cache(maxsize=2**14)
def _period_starts(start: datetime, end: datetime) -> range:
    return range(seconds(start), seconds(end), PERIOD_SECONDS)


def promises(*, product: str, start: datetime, end: datetime, mw: Decimal | int, price: Decimal) -> list[Promise]:
    """A contract's promise for each of its periods."""
    exact_mw = _as_decimal(mw)
    return [Promise(product, at, exact_mw, price) for at in _period_starts(start, end)]


def promises_of(award: Award) -> list[Promise]:
    return promises(product=award.product, start=award.start, end=award.end, mw=award.mw, price=award.price)


def check_awards(*, awards: Iterable[Award], feed: Feed, unit_type: UnitType) -> Iterator[tuple[str, Outcome]]:
    """Each reserve period with its unit, by unit and time. Other products count only where they are held beside it."""
    held: dict[str, list[Promise]] = defaultdict(list)
    beside: dict[str, dict[float, list[str]]] = defaultdict(lambda: defaultdict(list))
    for award in awards:
        if award.product in DIRECTIONS:
            held[award.unit] += promises_of(award)
        else:
            for start in _period_starts(award.start, award.end):
                beside[award.unit][start].append(award.product)
    dearest = dearest_actions(feed.stacks())
    for unit, owed in sorted(held.items()):
        owed.sort(key=lambda promise: promise.start)
        data = UnitData(feed.of_unit(unit))
        for outcome in check_unit(
            promises=owed, data=data, unit_type=unit_type, dearest=dearest, held_beside=beside[unit]
        ):
            yield unit, outcome


@lru_cache(maxsize=2**14)
def period_keys(start: float) -> dict[str, Any]:
    """How JSON names the period that begins at an instant."""
    period = period_at(start)
    return {"start": iso(period.start), "settlement_date": str(period.day), "settlement_period": period.number}


def amount_text(amount: Decimal | None) -> str | None:
    """How JSON gives an amount: as a string, or as null if it is not known."""
    return None if amount is None else str(amount)


@lru_cache(maxsize=2**14)
def _to_hundredths(minutes: float | None) -> float | None:
    """Rounds to two places. The tolerance takes an exact half upward, whichever side of it the binary number lies."""
    return None if minutes is None else round(minutes + TOLERANCE, 2)


def _describe_action(action: Action) -> dict[str, Any]:
    return {"id": action.id, "acceptance_id": action.acceptance, "price": f"{action.price:.2f}"}


def describe(outcome: Outcome) -> dict[str, Any]:
    """A period as JSON, for the command and the API alike."""
    promise = outcome.promise
    cost = outcome.cost
    verdicts = {}
    workings = {}
    failed_at = {}
    for name, check in outcome.checks.items():
        verdicts[name] = check.verdict
        workings[name] = check.working
        if check.at is not None:
            failed_at[name] = iso(moment(check.at))
    return {
        "product": promise.product,
        **period_keys(promise.start),
        "mw": float(promise.mw),
        "price": str(promise.price),
        "checks": verdicts,
        "minutes_to_full_delivery": _to_hundredths(outcome.minutes_to_full_delivery),
        "unavailability": outcome.unavailability.value if outcome.unavailability else None,
        "payment": amount_text(outcome.payment),
        "ivc": amount_text(cost.amount),
        "events": outcome.event_codes,
        "missing": outcome.missing,
        "workings": workings,
        "failed_at": failed_at,
        "ivc_working": cost.working,
        "ivc_action": _describe_action(cost.action) if cost.action else None,
        "warnings": list(outcome.warnings),
        **({"split": outcome.split.in_words, "at_risk": str(outcome.at_risk)} if outcome.split != NOT_SPLIT else {}),
    }


def total_in_words(total: Decimal, *, unknown_periods: int) -> str:
    """The last line that a command prints."""
    if unknown_periods:
        return f"\nTotal {pounds(total)}, with {unknown_periods} period(s) not yet known."
    return f"\nTotal {pounds(total)}."
