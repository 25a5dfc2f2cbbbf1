"""Changes to the register. Each takes its company's lock, so that shares cannot be over-allocated by a race."""

from collections.abc import Mapping
from datetime import date, datetime, timedelta
from typing import Any

from django.db import transaction
from django.forms.models import model_to_dict

from contracts.register import queries
from contracts.register.models import Allocation, Asset, Unit, UnitVersion
from contracts.register.rules.shares import overallocated
from contracts.register.signals import version_backdated
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.models import Company
from portal.accounts.roles import Can
from portal.jobs.locks import lock_name
from portal.kit.calendar import service_day, spoken
from portal.kit.errors import Refused, quoted

CAPACITY_FIELDS = ("generation_mw", "demand_mw", "energy_mwh")


def _begin(actor: Actor, company_id: int) -> None:
    """Checks that the actor may change a company's register, and locks the company."""
    actor.require(Can.REGISTER, company=company_id)
    Company.objects.select_for_update(no_key=True).get(pk=company_id)


def _apply(record: Any, values: Mapping[str, Any]) -> set[str]:
    """Sets and checks the values, and returns the names of those that changed."""
    before = {name: getattr(record, name, None) for name in values}
    for name, value in values.items():
        setattr(record, name, value)
    record.full_clean(validate_constraints=isinstance(record, Unit))
    return {name for name in values if record.pk is None or getattr(record, name) != before[name]}


@transaction.atomic
def save_unit(*, actor: Actor, unit: Unit | None = None, values: Mapping[str, Any], now: datetime) -> Unit:
    """Registers a unit, or changes one. Periods already delivered are still judged by the unit as it stood."""
    _begin(actor, unit.company_id if unit else actor.company.pk)
    unit = Unit.objects.get(pk=unit.pk) if unit else Unit(company=actor.company)
    changed = _apply(unit, values)
    if not changed:
        return unit
    if unit.pk:
        _check_change(unit, changed, now)
        _keep_first_version(unit, now)
    _check_names(unit, changed)
    action = "Changed the unit" if unit.pk else "Registered the unit"
    audit.save(actor, unit, action)
    _new_version(unit, action, now)
    return unit


def _check_change(unit: Unit, changed: set[str], now: datetime) -> None:
    if "identifier" in changed:
        raise Refused("A unit keeps its identifier, since its data and contracts name it.", field="identifier")
    if "energy_limited" in changed and _limited(unit, now) not in (None, unit.energy_limited):
        raise Refused("This follows the unit's assets: it is so if any has an energy capacity.", field="energy_limited")
    if changed & {"kind", "mode_a", "reserve_type", "energy_limited"}:
        running = unit.delivered_contracts.filter(voided_at=None, start__lte=now, end__gt=now).first()
        if running:
            raise Refused(f"This decides how {unit} is monitored, and it holds a contract until {spoken(running.end)}.")


def _check_names(unit: Unit, changed: set[str]) -> None:
    """Refuses an id that another unit has. A file may name a unit by any of its three ids."""
    fields = [field for field in queries.NAME_FIELDS if field in changed and getattr(unit, field)]
    if fields:
        lock_name("unit names")  # Or two companies could take one name at once.
    for field in fields:
        if queries.answering_to([getattr(unit, field)]).exclude(pk=unit.pk).exists():
            raise Refused("Another unit has this id, as its identifier or as one of its BM unit ids.", field=field)


@transaction.atomic
def backdate(*, actor: Actor, version: UnitVersion, since: datetime, reason: str) -> UnitVersion:
    """Corrects the record: periods from `since` are judged again by this version. Only the operator may."""
    actor.require(Can.OPERATE, company=version.unit.company_id)
    queries.lock_units([version.unit_id])
    version = UnitVersion.objects.get(pk=version.pk)
    if since >= version.made_at:
        raise Refused(f"Give a time before {spoken(version.made_at)}, when this version was made.", field="since")
    earliest = min(since, version.applies_from or since)
    version.applies_from = since
    version.save(update_fields=["applies_from"])
    audit.record(actor, version.unit, f"Backdated version {version.number} to {spoken(since)}: {reason}")
    version_backdated.send(UnitVersion, unit=version.unit, since=earliest)
    return version


@transaction.atomic
def save_asset(*, actor: Actor, asset: Asset | None = None, values: Mapping[str, Any], now: datetime) -> Asset:
    """Registers an asset, or changes one. A change makes a new version of each unit that the asset is in."""
    _begin(actor, asset.company_id if asset else actor.company.pk)
    asset = Asset.objects.get(pk=asset.pk) if asset else Asset(company=actor.company)
    changed = _apply(asset, values)
    if not changed:
        return asset
    if Asset.objects.filter(company=asset.company_id, name__iexact=asset.name).exclude(pk=asset.pk).exists():
        raise Refused(f"You already have an asset named {quoted(asset.name)}.", field="name")
    allocations = list(asset.allocations.select_related("unit")) if asset.pk else []
    for allocation in allocations:
        _check_still_fits(allocation, asset, changed, now)
    if asset.pk:
        asset.version += 1
    audit.save(actor, asset, "Changed the asset" if asset.pk else "Registered the asset")
    for unit in {allocation.unit for allocation in allocations}:
        _new_version(unit, f"Changed the asset {asset}", now)
    return asset


def _check_still_fits(allocation: Allocation, asset: Asset, changed: set[str], now: datetime) -> None:
    """Refuses a change to an asset that one of its allocations does not allow."""
    if not allocation.span.within(asset.span):
        field = "first_day" if allocation.first_day < asset.first_day else "last_day"
        raise Refused(f"It is allocated to {allocation.unit} outside these days. Change that first.", field=field)
    _check_group(allocation, field="gsp_group")
    if not changed.isdisjoint(CAPACITY_FIELDS):
        _check_uncontracted(allocation.unit, before=allocation, after=None, now=now)


@transaction.atomic
def delete_asset(*, actor: Actor, asset: Asset) -> None:
    _begin(actor, asset.company_id)
    if asset.allocations.exists():
        raise Refused("It is allocated to a unit. Give it a last day instead, or remove its allocations first.")
    audit.record(actor, asset, "Deleted the asset")
    asset.delete()


@transaction.atomic
def save_allocation(
    *, actor: Actor, allocation: Allocation | None = None, values: Mapping[str, Any], now: datetime
) -> Allocation:
    """Allocates an asset to a unit, or changes an allocation."""
    unit = allocation.unit if allocation else values["unit"]
    _begin(actor, unit.company_id)
    before = Allocation.objects.get(pk=allocation.pk) if allocation else None
    allocation = Allocation.objects.get(pk=allocation.pk) if allocation else Allocation(created_at=now)
    if not _apply(allocation, values):
        return allocation
    asset = Asset.objects.get(pk=allocation.asset_id)  # Read afresh, now that the company is locked.
    allocation.asset = asset
    _check_share(allocation, unit)
    _check_group(allocation, field="asset")
    _check_uncontracted(unit, before=before, after=allocation, now=now)
    action = f"Changed the allocation of {asset}" if before else f"Allocated {asset}"
    audit.save(actor, allocation, action)
    _new_version(unit, action, now)
    return allocation


def _check_share(allocation: Allocation, unit: Unit) -> None:
    """Refuses an allocation that its asset cannot give."""
    asset = allocation.asset
    if asset.company_id != unit.company_id:
        raise Refused("The asset and the unit belong to different companies.", field="asset")
    if allocation.first_day < asset.first_day:
        raise Refused(f"{asset} is effective only from {asset.first_day}.", field="first_day")
    if allocation.span.until > asset.span.until:
        raise Refused(f"{asset} is effective only until {asset.last_day}.", field="last_day")
    others = list(asset.allocations.exclude(pk=allocation.pk))
    if any(other.unit_id == unit.pk and other.span.overlaps(allocation.span) for other in others):
        raise Refused(f"{asset} is already in {unit} on some of these days. Change that allocation.", field="first_day")
    if excess := overallocated([each.share for each in (*others, allocation)]):
        day, percent = excess
        message = f"On {day} the shares of {asset} would add up to {percent.normalize():f}%. The most is 100%."
        raise Refused(message, field="share_percent")


@transaction.atomic
def delete_allocation(*, actor: Actor, allocation: Allocation, now: datetime) -> None:
    unit = allocation.unit
    _begin(actor, unit.company_id)
    _check_uncontracted(unit, before=allocation, after=None, now=now)
    action = f"Removed {allocation.asset}"
    audit.record(actor, unit, action)
    allocation.delete()
    _new_version(unit, action, now)


def _check_group(allocation: Allocation, *, field: str) -> None:
    for other in allocation.unit.allocations.exclude(asset=allocation.asset_id).select_related("asset"):
        if other.span.overlaps(allocation.span) and other.asset.gsp_group != allocation.asset.gsp_group:
            where = f"{other.asset} is in {other.asset.get_gsp_group_display()}"
            raise Refused(f"The assets of {allocation.unit} must lie in one GSP group, and {where}.", field=field)


def _check_uncontracted(unit: Unit, *, before: Allocation | None, after: Allocation | None, now: datetime) -> None:
    """
    Response terms 5.10: refuses to change an asset's share on a day for which its unit holds a contract.

    A unit whose contracts were recorded before it had any assets may still be given them.
    """

    def share(allocation: Allocation | None, day: date) -> Any:
        return allocation.share_percent if allocation and allocation.span.covers(day) else 0

    if before is None and not unit.allocations.filter(created_at__lt=now).exists():
        return
    queries.lock_units([unit.pk])
    ahead = unit.delivered_contracts.filter(voided_at=None, end__gt=now)
    starts = ahead.order_by("start").values_list("start", flat=True)
    for day in dict.fromkeys(map(service_day, starts)):
        if share(before, day) != share(after, day):
            raise Refused(f"{unit} holds a contract on {day}, and its assets cannot change during one (5.10).")


def _limited(unit: Unit, now: datetime) -> bool | None:
    """Whether the unit's assets make it energy limited; None if it has none."""
    assets = queries.assets_on(unit, queries.first_day_with_assets(unit, service_day(now)))
    return any(asset.energy_mwh is not None for asset in assets) if assets else None


def _new_version(unit: Unit, change: str, now: datetime) -> None:
    """Records a unit as it now stands. Changes made in one request, as by an import, make one version."""
    unit = Unit.objects.get(pk=unit.pk)
    limited = _limited(unit, now)
    if limited not in (None, unit.energy_limited):
        _keep_first_version(unit, now)
        if unit.mode_a:
            raise Refused(f"{unit} gives Mode A response, which an energy-limited unit may not (6.7 iv).")
        unit.energy_limited = bool(limited)
        unit.save()
    snapshot = _snapshot(unit)
    version = unit.versions.order_by("number").last()
    if version and version.made_at == now:
        version.change = f"{version.change}; {change}"[:300]
        version.snapshot = snapshot
        version.save()
    else:
        number = version.number + 1 if version else 1
        UnitVersion.objects.create(unit=unit, number=number, made_at=now, change=change[:300], snapshot=snapshot)


def _keep_first_version(unit: Unit, now: datetime) -> None:
    """A contracted unit that was loaded without a version gets one, as it is stored, before its first change."""
    if unit.versions.exists() or not unit.delivered_contracts.exists():
        return
    UnitVersion.objects.create(
        unit=unit,
        number=1,
        made_at=now - timedelta(microseconds=1),
        change="As first recorded",
        snapshot=_snapshot(Unit.objects.get(pk=unit.pk)),
    )


def _snapshot(unit: Unit) -> dict[str, Any]:
    snapshot = model_to_dict(unit, exclude=["id", "company"])
    snapshot["allocations"] = [
        model_to_dict(allocation, ["share_percent", "first_day", "last_day"])
        | {"asset": model_to_dict(allocation.asset, exclude=["company"])}
        for allocation in queries.allocations_of(unit)
    ]
    return snapshot
