"""A unit as it stood at an instant. A period is judged by these facts, so that no later edit changes its verdict."""

from copy import copy
from datetime import datetime
from typing import Any

from django.db.models import Min, QuerySet

from contracts.register.models import Unit, UnitVersion
from portal.database.prepared import prepared

# Every field of a unit that a verdict can depend on.
JUDGED_BY = ("kind", "elexon_id", "national_grid_id", "reserve_type", "energy_limited", "mode_a")


def _first_recorded(contracts: Any) -> datetime | None:
    return contracts.aggregate(first=Min("created_at"))["first"]


@prepared
def _versions_of(unit: Unit) -> QuerySet[UnitVersion]:
    return UnitVersion.objects.filter(unit=unit).order_by("number")


class UnitHistory:
    """A unit's versions, read once, for judging many periods."""

    def __init__(self, unit: Unit) -> None:
        self.unit = unit
        self._versions = _versions_of(unit)
        self._first_contracted: datetime | None = None
        if len(self._versions) > 1:
            # A unit that has transferred its contracts may still deliver part of one that was handed back.
            self._first_contracted = _first_recorded(unit.delivered_contracts) or _first_recorded(unit.contracts)

    def at(self, instant: datetime) -> Unit:
        """A copy of the unit with the facts of that instant. It serves in queries like the unit, but cannot be saved."""
        then = copy(self.unit)
        then.is_past_copy = True
        version = self.version_at(instant)
        if version is None:
            return then
        if version is not self._versions[-1]:
            for name in JUDGED_BY:
                setattr(then, name, version.snapshot[name])
        then.reserve_type = then.reserve_type or self._nearest_reserve_type(version)
        return then

    def version_at(self, instant: datetime) -> UnitVersion | None:
        """
        The last version made before the instant, or backdated to it by the operator.

        A unit may be registered after its first deliveries. Edits count for those until its first contract is recorded.
        """
        if not self._versions:
            return None
        if self._first_contracted is None:
            return self._versions[-1]
        made_before = max(instant, self._first_contracted)
        for version in reversed(self._versions):
            backdated = version.applies_from is not None and version.applies_from <= instant
            if backdated or version.made_at < made_before:
                return version
        return self._versions[0]

    def _nearest_reserve_type(self, version: UnitVersion) -> str:
        """The type that stands in for a blank one: the last that was given before it, or else the first after."""
        position = self._versions.index(version)
        earlier = reversed(self._versions[:position])
        later = self._versions[position + 1 :]
        for other in (*earlier, *later):
            if other.snapshot["reserve_type"]:
                return other.snapshot["reserve_type"]
        return self.unit.reserve_type


def unit_at(unit: Unit, instant: datetime) -> Unit:
    """The unit as it stood at one instant. For many instants, make one `UnitHistory`."""
    return UnitHistory(unit).at(instant)
