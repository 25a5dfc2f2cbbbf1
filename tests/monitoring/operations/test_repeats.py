"""Forms that are sent twice, and trouble that comes twice. Each period is worth £20."""

import pytest

from monitoring.operations.models import Alert, Outage


@pytest.mark.parametrize("has_start", [True, False])
def test_an_outage_that_is_notified_twice_ends_with_one_return(scene, has_start):
    scene.now(10)
    notice = {"unit": "DEMO-1"} | ({"start": scene.at(5)} if has_start else {})
    first = scene.post(scene.provider, "outages", reason="A trp", **notice)
    scene.now(12)
    again = scene.post(scene.provider, "outages", reason="A trip", **notice)
    assert (again["id"], again["start"], again["reason"]) == (first["id"], first["start"], "A trip")
    scene.post(scene.provider, f"outages/{first['id']}/restore")
    assert "has ended" in scene.refused(scene.provider, "outages", unit="DEMO-1", start=first["start"])
    assert scene.paid() == "0"


def test_another_outage_is_no_repeat(scene):
    scene.now(10)
    first = scene.post(scene.provider, "outages", unit="DEMO-1")
    scene.post(scene.provider, "outages", unit="DEMO-1", products=["DCL"])
    scene.post(scene.operator, "outages", unit="DEMO-1")
    scene.post(scene.provider, f"outages/{first['id']}/restore")
    scene.now(20)
    scene.post(scene.provider, "outages", unit="DEMO-1")
    assert Outage.objects.count() == 4


def test_the_operators_facts_count_once(scene):
    scene.unit(kind="bm")
    facts = {
        "instructions": {"unit": "DEMO-1", "kind": "disarm"},
        "decisions": {"unit": "DEMO-1", "kind": "waiver", "start": scene.at(), "end": scene.at(30), "reason": "Agreed"},
        "replacement-costs": {"contract": scene.contract.pk, "amount": "5.00", "reason": "Replaced"},
        "fpn-flags": {"unit": "DEMO-1", "is_set": True, "since": scene.at()},
    }
    for path, data in facts.items():
        scene.now(10)
        first = scene.post(scene.operator, path, **data)
        scene.now(11)
        assert scene.post(scene.operator, path, **data)["id"] == first["id"], path


def test_a_unit_can_be_disarmed_again_straight_after_it_is_rearmed(scene):
    kinds = ("disarm", "rearm", "disarm")
    assert len({scene.post(scene.operator, "instructions", unit="DEMO-1", kind=kind)["id"] for kind in kinds}) == 3


@pytest.mark.parametrize(("fault", "pounds"), [({"availability": 0}, 40), ({"p": 0}, 160)])
def test_a_fix_that_fails_within_the_same_block_reopens_the_incident_and_is_told(scene, world, fault, pounds):
    told = world.analyst.user.notifications.filter(url__startswith="/alerts/")
    scene.now(40)
    scene.deliver(0, **fault)
    path = f"alerts/{Alert.objects.get().pk}"
    assert scene.post(scene.provider, f"{path}/fix")["stage"] == "fixed"
    scene.now(150)
    scene.deliver(2)
    assert (Alert.objects.get().stage, told.count()) == ("fixed", 1)
    scene.deliver(4, **fault)
    scene.deliver(1)
    incident = Alert.objects.get()
    assert (incident.stage, incident.pounds, told.count()) == ("recurred", pounds, 2)
    for _ in range(2):
        assert scene.post(scene.provider, f"{path}/fix", fixed_at=scene.at(45))["stage"] == "recurred"
    assert incident.notes.count() == 2
    assert scene.post(scene.provider, f"{path}/fix")["stage"] == "fixed"


def test_an_outage_that_is_withdrawn_and_reinstated_is_told_again_and_counted_once(scene, world):
    standing = Alert.objects.filter(resolved_at=None).values_list("pounds", flat=True)
    scene.now(10)
    path = f"outages/{scene.post(scene.provider, 'outages', unit='DEMO-1')['id']}"
    scene.post(scene.operator, f"{path}/withdraw", reason="A slip")
    assert list(standing.all()) == []
    scene.post(scene.operator, f"{path}/reinstate", reason="It was real")
    assert list(standing.all()) == [160]
    assert world.analyst.user.notifications.filter(url__startswith="/alerts/").count() == 2
