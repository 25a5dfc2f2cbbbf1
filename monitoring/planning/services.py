"""Asking for a plan."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from contracts.register.models import Unit
from contracts.register.queries import first_day_with_assets, shares_of
from contracts.register.rules import shares
from monitoring.planning import queries, tasks
from monitoring.planning.models import Plan
from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.mix import edition_on
from monitoring.planning.rules.price import Prices
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, service_day
from portal.kit.errors import Refused

PLANNERS = (Can.TRADE, Can.DISPUTE)  # A provider's traders and analysts, and not the operator's staff.
MOST_DAYS = 366
MOST_RUNNING = 5  # For one company.


def _battery(unit: Unit, today: date, *, mw: float | None, mwh: float | None, efficiency: float) -> Battery:
    """The unit's registered assets as one battery, unless a figure is given in their place."""
    held = shares_of(unit)
    day = first_day_with_assets(unit, today)
    if mwh is None:
        registered_mwh = shares.energy_mwh(held, day=day)
        if registered_mwh is None:
            raise Refused(f"The register does not show {unit} as storage alone. Give its usable energy.", field="mwh")
        mwh = float(registered_mwh)
    if mw is None:
        mw = min(shares.direction_mw(held, upward=upward, day=day) for upward in (True, False))
        if not mw:
            raise Refused(f"The register does not give {unit} a whole MW each way. Give its power.", field="mw")
    return Battery(mw=mw, mwh=mwh, efficiency=efficiency)


def given_in_place_of_the_register(plan: Plan) -> dict[str, float]:
    """The plan's power and energy, unless both are what the register gave."""
    with suppress(Refused):
        day = service_day(plan.asked_at)
        if _battery(plan.unit, day, mw=None, mwh=None, efficiency=plan.efficiency) == plan.battery:
            return {}
    return {"mw": plan.mw, "mwh": plan.mwh}


def _days(company_id: int, first_day: date | None, last_day: date | None) -> tuple[date, date]:
    """The days asked for, cut to those that have frequency. By default, the latest year of them."""
    if first_day and last_day and last_day < first_day:
        raise Refused("The last day is before the first.", field="last_day")
    stored = queries.days_with_frequency(company_id)
    if stored is None:
        raise Refused("There is no published frequency yet. Drop the operator's file (dtm,f) on Uploads first.")
    earliest, latest = stored
    last = min(last_day or latest, latest)
    first = max(first_day or last - (MOST_DAYS - 1) * DAY, earliest)
    if last < first:
        raise Refused(f"The published frequency here runs from {earliest} to {latest}.", field="first_day")
    if (last - first).days >= MOST_DAYS:
        raise Refused(f"A plan covers at most {MOST_DAYS} days.", field="first_day")
    return first, last


@transaction.atomic
def ask(
    *,
    actor: Actor,
    unit: Unit,
    efficiency: float,
    now: datetime,
    mix: Mapping[str, int] | None = None,
    mw: float | None = None,
    mwh: float | None = None,
    first_day: date | None = None,
    last_day: date | None = None,
    prices: Prices | None = None,
) -> Plan:
    """Queues the plan. Its floor prices are as secret as a bid, so the operator sees neither it nor its history."""
    actor.require(*PLANNERS, company=unit.company_id)
    if Plan.objects.filter(company=unit.company_id, status=Plan.State.RUNNING).count() >= MOST_RUNNING:
        raise Refused(f"Your company has {MOST_RUNNING} plans running. Wait for one to finish.")
    today = service_day(now)
    first, last = _days(unit.company_id, first_day, last_day)
    given: dict[str, float | Decimal] = vars(_battery(unit, today, mw=mw, mwh=mwh, efficiency=efficiency))
    plan = Plan(
        company=unit.company,
        unit=unit,
        first_day=first,
        last_day=last,
        mix=dict(mix or {}),
        edition=edition_on(today).name,
        asked_at=now,
        **given,
        **(vars(prices) if prices else {}),
    )
    audit.save(actor, plan, "Asked for", private=True)
    tasks.work_out.enqueue(plan_id=plan.pk)
    return plan
