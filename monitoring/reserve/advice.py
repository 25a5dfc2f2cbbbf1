"""What a unit can safely offer, from the parameters that it has now."""

from dataclasses import asdict
from datetime import date, datetime
from functools import partial
from itertools import groupby
from typing import Any

from django.utils import timezone

from contracts.register.models import Unit
from monitoring.reserve.checking import CHECK_NAMES
from monitoring.reserve.queries import unit_data
from monitoring.reserve.rules.advice import SafeOffer, beyond_any_fpn, safe_offer
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import DIRECTIONS, UnitType
from portal.kit.calendar import HALF_HOUR, service_day_span, spoken, steps
from portal.kit.errors import Refused


def day_offers(*, unit: Unit, day: date, fpn_mw: float | None) -> list[dict[str, Any]]:
    """For each product, the service day in runs of windows that have the same answer."""
    if not unit.reserve_type:
        raise Refused(f"Give {unit} its type for BR in the register first.", field="unit")
    span = service_day_span(day)
    data = unit_data(unit, *span)
    unit_type = UnitType(unit.reserve_type)
    offers = []
    for product in DIRECTIONS:
        answer = partial(_offer_in_window, data=data, unit_type=unit_type, product=product, fpn_mw=fpn_mw)
        for offer, run in groupby(steps(*span, HALF_HOUR), key=answer):
            starts = list(run)
            offers.append({"product": product, "start": starts[0], "end": starts[-1] + HALF_HOUR, **asdict(offer)})
    return offers


def _offer_in_window(
    start: datetime, *, data: UnitData, unit_type: UnitType, product: str, fpn_mw: float | None
) -> SafeOffer:
    first = start.timestamp()
    last = (start + HALF_HOUR).timestamp()
    return safe_offer(data=data, unit_type=unit_type, product=product, start=first, end=last, fpn_mw=fpn_mw)


def basket_warnings(*, unit: Unit, product: str, start: datetime, end: datetime, mw: int) -> list[str]:
    """A warning if a bid is above the safe offer. Without an FPN for the window, the last one notified stands in."""
    if product not in DIRECTIONS or not unit.reserve_type:
        return []
    data = unit_data(unit, start, end)
    first = start.timestamp()
    last = end.timestamp()
    notified = data.lines["PN"]
    is_planned = notified.energy_mwh(first, last) is not None
    data = data.with_lines({"PN": notified.carried_on(first, last)})
    offer = safe_offer(data=data, unit_type=UnitType(unit.reserve_type), product=product, start=first, end=last)
    bid_is_too_large = offer.mw is not None and offer.mw < mw
    if not bid_is_too_large or offer.limited_by not in CHECK_NAMES:
        return []
    basis = "its planned FPN" if is_planned else "its last FPN"
    return [
        f"From {basis}, {unit} can safely offer {offer.mw} MW of {product} at {spoken(start)}, not {mw} MW. "
        f"{CHECK_NAMES[offer.limited_by]} limits it. {offer.working}"
    ]


def application_obstacles(*, unit: Unit, product: str, mw: int) -> list[str]:
    """Why the unit's present parameters would fail the product, whatever its FPN."""
    if product not in DIRECTIONS:
        return []
    now = timezone.now()
    data = unit_data(unit, now, now + HALF_HOUR)
    this_second = data.pieces(now.timestamp(), now.timestamp() + 1)
    return beyond_any_fpn(piece=this_second[0], product=product, mw=mw)
