"""What the register says about a unit."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date, datetime

from django.db.models import Q, QuerySet

from contracts.register.models import Allocation, Asset, Unit, UnitVersion
from contracts.register.rules import shares
from contracts.register.rules.shares import Share
from contracts.terms.products import PRODUCTS
from portal.accounts.actor import Actor
from portal.database.prepared import prepared, prepared_get
from portal.kit.errors import InputError, quoted

NAME_FIELDS = ("identifier", "elexon_id", "national_grid_id")


def answering_to(names: Iterable[str]) -> QuerySet[Unit]:
    """Every company's units that have one of these names as any of their three ids."""
    return _with_an_id_among(set(names) - {""})


def _with_an_id_among(names: set[str]) -> QuerySet[Unit]:
    return Unit.objects.filter(Q(identifier__in=names) | Q(elexon_id__in=names) | Q(national_grid_id__in=names))


@prepared
def _named_in_order(names: set[str]) -> QuerySet[Unit]:
    return _with_an_id_among(names).order_by("identifier")


def _by_name(units: Iterable[Unit]) -> dict[str, list[Unit]]:
    named = defaultdict(list)
    for unit in units:
        for name in {getattr(unit, field) for field in NAME_FIELDS} - {""}:
            named[name].append(unit)
    return named


def units_named(actor: Actor, names: Iterable[str]) -> dict[str, Unit]:
    """
    The actor's units by whichever of their three ids a file uses. Others' units and unknown names are left out.

    A name that two of the actor's units share is refused, since either might be meant.
    """
    wanted = {name: name.upper() for name in names}
    of_any_company = _named_in_order(set(wanted.values()) - {""})
    known = _by_name(unit for unit in of_any_company if actor.sees(unit.company_id))
    found = {}
    for name, capitals in wanted.items():
        units = known.get(capitals, [])
        if len(units) > 1:
            raise InputError(
                f"{quoted(name)} is an id of more than one unit: {' and '.join(map(str, units))}.",
                cure="Name the unit by another of its ids, or correct the ids in the register.",
            )
        if units:
            found[name] = units[0]
    return found


def name_clashes() -> dict[str, list[Unit]]:
    """Each name that more than one unit has. New clashes are refused, but a database may hold some from before."""
    units_with_name = Counter(name for ids in Unit.objects.values_list(*NAME_FIELDS) for name in set(ids) if name)
    shared = sorted(name for name, count in units_with_name.items() if count > 1)
    if not shared:
        return {}
    named = _by_name(answering_to(shared).order_by("identifier"))
    return {name: named[name] for name in shared}


def lock_units(unit_ids: Iterable[int]) -> None:
    """Locks units until the transaction ends. Whatever writes their contracts, samples or results does this first."""
    _take_locks(list(unit_ids))


@prepared
def _take_locks(unit_ids: list[int]) -> QuerySet[Unit, tuple[int]]:
    return Unit.objects.filter(pk__in=unit_ids).order_by("pk").select_for_update(no_key=True).values_list("pk")


@prepared_get
def locked_unit(unit_id: int) -> QuerySet[Unit]:
    """Fetches a unit and takes the lock that `lock_units` does, in one query."""
    return Unit.objects.filter(pk=unit_id).select_for_update(no_key=True)


@prepared_get
def unit_with_id(unit_id: int) -> QuerySet[Unit]:
    return Unit.objects.filter(pk=unit_id)


def allocations_of(unit: Unit) -> list[Allocation]:
    return list(unit.allocations.select_related("asset").order_by("first_day", "pk"))


def shares_of(unit: Unit) -> list[Share]:
    return [allocation.share for allocation in allocations_of(unit)]


def assets_on(unit: Unit, day: date) -> list[Asset]:
    return [allocation.asset for allocation in allocations_of(unit) if allocation.span.covers(day)]


def units_sharing_assets(unit: Unit, day: date) -> set[int]:
    """The ids of the other units that have a share of any of this one's assets on a day."""
    others = Allocation.objects.filter(asset__in=assets_on(unit, day)).exclude(unit=unit)
    return {allocation.unit_id for allocation in others if allocation.span.covers(day)}


def capacities_mw(unit: Unit, day: date) -> dict[str, int]:
    held = shares_of(unit)
    return {product: shares.capacity_mw(held, product=product, day=day) for product in PRODUCTS}


def first_day_with_assets(unit: Unit, today: date) -> date:
    """Today, or the day on which a unit that is still being built gets its first asset."""
    spans = [share.span for share in shares_of(unit)]
    return min((max(span.first_day, today) for span in spans if span.until >= today), default=today)


def version_at(unit: Unit, instant: datetime) -> UnitVersion | None:
    return unit.versions.filter(made_at__lte=instant).order_by("number").last()
