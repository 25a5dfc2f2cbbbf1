"""Schedule 5: it is assets that pass tests, so an approval for response counts only those that did."""

from collections.abc import Collection, Iterable
from datetime import date

from contracts.prequalification.models import Application, TestRun
from contracts.prequalification.rules import profiles
from contracts.register import queries as register
from contracts.register.models import Allocation, Asset, Unit


def ids_on(unit: Unit, day: date) -> list[int] | None:
    """The unit's assets on a day, or on its first day with any if it is still being built. None if it has none."""
    assets = register.assets_on(unit, register.first_day_with_assets(unit, day))
    return sorted({asset.pk for asset in assets}) or None


def covered_by(runs: Iterable[TestRun], *, service: str, among: Collection[int]) -> set[int]:
    """
    Those of some assets that were in a passed run of each of the service's tests. A duration test serves every service.

    A run that was made before the unit had any asset in the register is taken to be of those that it was then given.
    """
    covered = set(among)
    for test in profiles.tests_of(service):
        own = [run for run in runs if run.test == test and (run.service == service or test == "duration")]
        if own:  # A test that has not been passed at all is a requirement of its own.
            covered &= {asset for run in own for asset in (among if run.assets is None else run.assets)}
    return covered


def counted(approval: Application, allocations: Iterable[Allocation]) -> list[Allocation]:
    return [each for each in allocations if approval.assets is None or each.asset_id in approval.assets]


def not_counted(unit: Unit, *, today: date) -> dict[Asset, list[str]]:
    """Each asset that the unit has or will have, with the services whose approvals leave it out."""
    allocations = [each for each in register.allocations_of(unit) if each.span.until >= today]
    left_out: dict[Asset, list[str]] = {}
    for approval in unit.applications.filter(status=Application.Status.APPROVED).order_by("service"):
        for asset in {each.asset for each in allocations} - {each.asset for each in counted(approval, allocations)}:
            left_out.setdefault(asset, []).append(approval.service)
    return left_out
