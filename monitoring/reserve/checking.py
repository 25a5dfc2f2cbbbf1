"""From contracts and Elexon files to checked periods, and those as plain data."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

from contracts.awards.formats import Award
from monitoring.reserve.formats import Feed
from monitoring.reserve.instants import moment, period_at, seconds
from monitoring.reserve.rules.cost import dearest_actions
from monitoring.reserve.rules.period import Outcome, Promise, check_unit
from monitoring.reserve.rules.records import PERIOD_SECONDS
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import DIRECTIONS, UnitType
from portal.kit.calendar import iso

CHECK_NAMES = {
    "availability": "Availability",
    "utilisation": "Utilisation",
    "time_to_full_delivery": "Time to full delivery",
    "flexibility": "Flexibility",
}


def promises(*, product: str, start: datetime, end: datetime, mw: Decimal | int, price: Decimal) -> list[Promise]:
    return [Promise(product, at, Decimal(mw), price) for at in range(seconds(start), seconds(end), PERIOD_SECONDS)]


def check_awards(*, awards: Iterable[Award], feed: Feed, unit_type: UnitType) -> Iterator[tuple[str, Outcome]]:
    """Each reserve period with its unit, by unit and time. Other products are passed over."""
    held: dict[str, list[Promise]] = defaultdict(list)
    for a in awards:
        if a.product in DIRECTIONS:
            held[a.unit] += promises(product=a.product, start=a.start, end=a.end, mw=a.mw, price=a.price)
    dearest = dearest_actions(feed.stacks())
    for unit, owed in sorted(held.items()):
        owed.sort(key=lambda promise: promise.start)
        data = UnitData(feed.of_unit(unit))
        for outcome in check_unit(promises=owed, data=data, unit_type=unit_type, dearest=dearest):
            yield unit, outcome


@lru_cache(maxsize=2**14)
def period_keys(start: float) -> dict[str, Any]:
    """How JSON names the period that begins at an instant."""
    period = period_at(start)
    return {"start": iso(period.start), "settlement_date": str(period.day), "settlement_period": period.number}


def _money(amount: Decimal | None) -> str | None:
    return None if amount is None else str(amount)


def describe(outcome: Outcome) -> dict[str, Any]:
    """A period as JSON, for the command and the API alike."""
    promise = outcome.promise
    checks = outcome.checks
    minutes = outcome.minutes_to_full_delivery
    action = outcome.cost.action
    return {
        "product": promise.product,
        **period_keys(promise.start),
        "mw": float(promise.mw),
        "price": str(promise.price),
        "checks": {name: check.verdict for name, check in checks.items()},
        "minutes_to_full_delivery": None if minutes is None else round(minutes + 1e-9, 2),
        "unavailability": outcome.unavailability and outcome.unavailability.value,
        "payment": _money(outcome.payment),
        "ivc": _money(outcome.cost.amount),
        "events": outcome.event_codes,
        "missing": outcome.missing,
        "workings": {name: check.working for name, check in checks.items()},
        "failed_at": {name: iso(moment(check.at)) for name, check in checks.items() if check.at is not None},
        "ivc_working": outcome.cost.working,
        "ivc_action": action and {"id": action.id, "acceptance_id": action.acceptance, "price": f"{action.price:.2f}"},
        "warnings": list(outcome.warnings),
    }
