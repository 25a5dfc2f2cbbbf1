from collections.abc import Iterable

from django.db.models import Q

from contracts.register.models import Unit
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
