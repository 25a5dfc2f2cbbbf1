import pytest
from django.utils import timezone

from monitoring.operations.incidents import opening
from monitoring.operations.models import Alert
from monitoring.operations.services import alerts
from portal.kit.calendar import DAY
from tests.monitoring.operations.conftest import IN_2023
from tests.monitoring.response.helpers import START


def open_alerts(scene, kind, minutes, seconds=0):
    scene.now(minutes, seconds)
    alerts.watch([kind], now=timezone.now())
    return list(Alert.objects.filter(kind=kind, resolved_at=None).values_list("message", flat=True))


def test_one_alert_for_hours_of_overdue_data_until_it_arrives(scene, world):
    assert open_alerts(scene, "data-overdue", 74) == []
    assert "2 periods since 2 Mar 2026 15:00" in open_alerts(scene, "data-overdue", 75)[0]
    (later,) = open_alerts(scene, "data-overdue", 135)
    assert "4 periods since 2 Mar 2026 15:00" in later
    assert world.analyst.user.notifications.count() == 1
    scene.deliver(periods=4)
    assert open_alerts(scene, "data-overdue", 140) == []


def test_a_penalty_is_told_at_once_and_once_for_its_cause(scene, world, mailoutbox):
    scene.now(60)
    scene.deliver(0, p=8.5)
    scene.deliver(1, p=8.4)
    assert Alert.objects.get().message.startswith("K fell to 0.450 for DRL")
    assert sorted(mail.to[0] for mail in mailoutbox) == [
        f"{role}@test.example" for role in ("admin", "analyst", "trader")
    ]


def test_a_margin_that_shrinks_for_three_days(scene, world):
    for day, p in enumerate((9.9, 9.8, 9.7)):
        if day:
            world.contract("DRL", START + DAY * day)
        scene.deliver(48 * day, p=p)
        assert len(open_alerts(scene, "margin", 1440 * day + 60)) == (day == 2)
    assert "(1%, 2%, 3%)" in Alert.objects.get().message


@pytest.mark.scene(start=IN_2023)
def test_energy_short_for_the_next_period(scene):
    scene.unit(energy_limited=True)
    scene.deliver(0, mwh=9.99)
    assert "9.99 MWh of energy to export, where 10.00 MWh is needed" in open_alerts(scene, "energy", 35)[0]
    scene.deliver(1, mwh=10)
    assert open_alerts(scene, "energy", 65) == []


def test_an_instruction_unacknowledged_after_a_minute(scene):
    scene.now(0)
    instruction = scene.post(scene.operator, "instructions", unit="DEMO-1", kind="disarm")
    assert (len(open_alerts(scene, "instruction", 0, 59)), len(open_alerts(scene, "instruction", 1))) == (0, 1)
    scene.post(scene.provider, f"instructions/{instruction['id']}/acknowledge")
    assert Alert.objects.get().status == "resolved"


def test_an_alert_that_another_worker_opens_meanwhile_is_told_once(world, monkeypatch):
    def raise_with(message):
        return alerts.raise_alert("health", alerts.Concern(world.unit.pk, "", message, "/"), now=START)

    first = raise_with("First.")
    look = opening.open_alerts
    too_soon = [[]]
    monkeypatch.setattr(opening, "open_alerts", lambda *cause: too_soon.pop() if too_soon else look(*cause))
    assert raise_with("Second.") == first
    assert Alert.objects.get().message == "Second."
    assert world.analyst.user.notifications.count() == 1
