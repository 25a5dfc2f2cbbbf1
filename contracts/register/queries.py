"""What the register says about a unit."""

from collections.abc import Iterable
from datetime import date, datetime

from django.db.models import Q

from contracts.register.models import Allocation, Asset, Unit, UnitVersion
from contracts.register.rules import shares
from contracts.register.rules.shares import Share
from contracts.terms.products import PRODUCTS
from portal.accounts.actor import Actor


def units_named(actor: Actor, names: Iterable[str]) -> dict[str, Unit]:
    """The actor's units by whichever of their three ids a file uses. Others' units and unknown names are left out."""
    wanted = {name: name.upper() for name in names}
    ids = set(wanted.values())
    units = list(
        actor.scope(Unit.objects.filter(Q(identifier__in=ids) | Q(elexon_id__in=ids) | Q(national_grid_id__in=ids)))
    )
    known = {getattr(unit, field): unit for field in ("elexon_id", "national_grid_id", "identifier") for unit in units}
    return {name: known[upper] for name, upper in wanted.items() if upper and upper in known}


def lock_units(unit_ids: Iterable[int]) -> None:
    """Until the transaction ends. Whatever writes a unit's contracts, samples or results takes this first."""
    list(Unit.objects.filter(pk__in=list(unit_ids)).order_by("pk").select_for_update(no_key=True).values_list("pk"))


def allocations_of(unit: Unit) -> list[Allocation]:
    return list(unit.allocations.select_related("asset").order_by("first_day", "pk"))


def shares_of(unit: Unit) -> list[Share]:
    return [allocation.share for allocation in allocations_of(unit)]


def assets_on(unit: Unit, day: date) -> list[Asset]:
    return [allocation.asset for allocation in allocations_of(unit) if allocation.span.covers(day)]


def capacities_mw(unit: Unit, day: date) -> dict[str, int]:
    held = shares_of(unit)
    return {product: shares.capacity_mw(held, product=product, day=day) for product in PRODUCTS}


def first_day_with_assets(unit: Unit, today: date) -> date:
    """Today, or the day on which a unit that is still being built gets its first asset."""
    spans = [share.span for share in shares_of(unit)]
    return min((max(span.first_day, today) for span in spans if span.until >= today), default=today)


def version_at(unit: Unit, instant: datetime) -> UnitVersion | None:
    return unit.versions.filter(made_at__lte=instant).order_by("number").last()
