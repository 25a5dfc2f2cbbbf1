"""A contract whose transfer was cancelled part of the way through is delivered by two units."""

import pytest
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register import services as register
from contracts.register.models import UnitVersion
from monitoring.operations.models import Decision
from monitoring.results.monitors import monitors
from portal.kit.calendar import DAY, HOUR
from settlement.disputes import tasks
from settlement.disputes.models import Dispute
from tests.monitoring.response.helpers import START


@pytest.fixture
def checked(world, monkeypatch):
    """The units that are checked from now on. The rival delivered a block's first hour, and its own unit the rest."""
    world.block = world.contract("DRL", START)
    Contract.objects.update(delivering_unit=world.rival_unit, handed_back_at=START + HOUR)
    units = set()
    monkeypatch.setattr(monitors["response"], "check", lambda *, unit, **_: units.add(unit.identifier))
    return units


def test_backdating_reaches_the_periods_that_were_handed_back(world, checked):
    unit = register.save_unit(actor=world.admin, unit=world.unit, values={"name": "Elm"}, now=timezone.now())
    version = UnitVersion.objects.filter(unit=unit).latest("number")
    register.backdate(actor=world.operator, version=version, since=START - DAY, reason="Registered wrongly.")
    assert "DEMO-1" in checked


def test_a_waivers_revision_does_not_wait_for_either_units_queued_check(world, checked):
    dispute = Dispute.objects.create(company=world.company, month=START.date(), claimed=0, opened_at=START)
    dispute.results.add(*world.block.results.all())
    waiver = {"kind": "waiver", "products": ["DRL"], "reason": "A fault of ours.", "decided_at": START}
    Decision.objects.create(unit=world.unit, start=world.block.start, end=world.block.end, **waiver)
    tasks.issue_revision(dispute_id=dispute.pk)
    assert checked == {"DEMO-1", "RIVAL-1"}
