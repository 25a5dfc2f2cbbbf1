import json
from urllib.parse import parse_qsl, urlsplit

import pytest

from monitoring.operations.models import Baseline, EnergyCheck
from monitoring.results.models import PeriodResult
from tests.monitoring.operations.conftest import IN_2023

FILE = "unit,start,end,from_mw,to_mw,export_level_mw\n"


def baseline(scene, profile, start=0):
    return {"unit": "DEMO-1", "start": scene.at(start), "profile": profile}


def test_the_deadline_is_sixty_minutes_and_an_unchanged_period_is_never_late(scene):
    scene.now(-60)
    assert len(scene.post(scene.provider, "baselines", **baseline(scene, "0, 0\n60, 0"))["results"]) == 2
    scene.now(-60, 1)
    assert "was due by 2 Mar 2026 14:00" in scene.refused(scene.provider, "baselines", **baseline(scene, "0, 1\n60, 1"))
    assert Baseline.objects.count() == 2
    scene.post(scene.provider, "baselines", **baseline(scene, "0, 0\n30, 0\n60, 1.2345"))
    assert Baseline.objects.filter(is_current=True).count() == 2
    assert "Only the operator" in scene.refused(
        scene.provider, "baselines", **baseline(scene, "0, 1\n30, 1"), submitted_at=scene.at(-90)
    )


@pytest.mark.parametrize(
    ("profile", "words"),
    [
        ("0, 0\n30, 1.23456", "at most 4 decimals"),
        ("0, 0\n45, 0", "gap or an overlap at 6 Nov 2023 15:45"),
        ("0, 0\n37, 0\n39, -1.1\n60, -1.1", "falls 0.55 MW a minute from 6 Nov 2023 15:37, and may move at most 0.5"),
        ("0, 0\nsoon, 1", "Line 2"),
    ],
)
@pytest.mark.scene(start=IN_2023)
def test_a_refused_baseline_names_the_minute_and_changes_nothing(scene, profile, words):
    scene.unit(energy_limited=True)
    assert words in scene.refused(scene.provider, "baselines", **baseline(scene, profile))
    assert not Baseline.objects.exists()


@pytest.mark.scene(start=IN_2023)
def test_a_baseline_must_join_its_neighbours(scene):
    scene.unit(energy_limited=True)
    scene.post(scene.provider, "baselines", **baseline(scene, "0, 0\n60, 0"))
    lines = [{"start": scene.at(0), "end": scene.at(30), "from_mw": "0", "to_mw": "1"}]
    assert "steps by 1 MW at 6 Nov 2023 15:30" in scene.refused(
        scene.provider, "baselines/segments", unit="DEMO-1", segments=lines
    )


def test_a_file_of_baselines_names_its_row_and_is_taken_whole(scene, world):
    rows = f"DEMO-1,{scene.at(0)},{scene.at(30)},1,1,11\nDEMO-1,{scene.at(30)},{scene.at(60)},1,1,{{}}\n"
    refused = world.upload(FILE + rows.format(10))
    assert (refused.problems[0]["row"], Baseline.objects.count()) == (3, 0)
    assert "export level at 2 Mar 2026 15:30 must be 11 MW" in refused.summary
    assert world.upload(FILE + rows.format(11)).summary == "Baselines for 2 periods."


@pytest.mark.parametrize(
    ("required", "paid", "events"), [(False, "20 20", []), (True, "20 0", [(1, "BASE", "6.5", 20)])]
)
def test_a_missing_baseline_costs_the_period_only_where_baselines_are_required(scene, settings, required, paid, events):
    settings.REQUIRE_BASELINES = required
    scene.post(scene.provider, "baselines", **baseline(scene, "0, 0\n30, 0"))
    scene.deliver(periods=2)
    assert (scene.paid(), scene.events()) == (paid, events)


@pytest.mark.scene(start=IN_2023)
def test_a_bm_units_notification_is_its_baseline_and_an_acceptance_exempts_its_ramp(scene, world, settings):
    settings.REQUIRE_BASELINES = True
    scene.unit(kind="primary", elexon_id="E_DEMO-1", national_grid_id="DEMO-1", energy_limited=True)

    def elexon(dataset, lines, **more):
        names = {"dataset": dataset, "bmUnit": "E_DEMO-1", "nationalGridBmUnit": "DEMO-1", **more}
        rows = [
            names | {"timeFrom": scene.at(a), "timeTo": scene.at(b), "levelFrom": x, "levelTo": y}
            for a, b, x, y in lines
        ]
        assert world.upload(json.dumps({"data": rows}), f"{dataset}.json").status == "done"

    assert "physical notification" in scene.refused(scene.provider, "baselines", **baseline(scene, "0, 0\n30, 0"))
    scene.deliver(periods=2)
    assert scene.paid() == "0 0"
    elexon("PN", [(0, 30, 0, 0), (30, 31, 0, -5), (31, 60, -5, -5)])
    assert scene.events() == [(1, "RAMP", "6.8", 20)]
    elexon("BOALF", [(30, 35, 0, -5)], acceptanceNumber=1, acceptanceTime=scene.at(25))
    assert scene.paid() == "20 20"
    assert [str(r.absvd_mwh) for r in PeriodResult.objects.exclude(payment=None)] == ["5.000", "5.000"]


def verdicts():
    return list(EnergyCheck.objects.order_by("start").values_list("verdict", flat=True))


@pytest.mark.parametrize(
    ("seconds", "verdict", "events"), [(-1, "recovering", []), (0, "short", [(1, "SOE", "6.11", 0)])]
)
@pytest.mark.scene(start=IN_2023)
def test_a_short_period_is_cured_by_a_baseline_sent_before_it_ends(scene, seconds, verdict, events):
    scene.unit(energy_limited=True)
    scene.deliver(0, mwh=10)
    scene.deliver(1, mwh=6)
    assert verdicts() == ["sufficient", "short"]
    scene.now(60, seconds)
    scene.post(scene.provider, "baselines", **baseline(scene, "0, 0\n10, -5\n30, -5", start=120))
    assert (verdicts()[1], scene.events(), scene.paid()) == (verdict, events, "20 20")


def test_the_proposed_recovery_is_accepted_as_it_stands(scene, world):
    scene.unit(energy_limited=True)
    scene.deliver(0, mwh=3)
    scene.now(10)
    proposal = scene.provider.get("/api/v1/energy-checks/recovery/?unit=DEMO-1").json()
    assert proposal["segments"][0]["start"] == scene.at(90)
    form = dict(parse_qsl(urlsplit(proposal["submit_url"]).query))
    assert world.pages(world.trader).post("/baselines/create/", form).status_code == 302
    assert verdicts() == ["recovering"]
    assert -7.05 < sum(Baseline.objects.values_list("energy_mwh", flat=True)) <= -7
    again = scene.provider.get("/api/v1/energy-checks/recovery/?unit=DEMO-1").json()
    assert (again["segments"], again["recovered_by"]) == ([], proposal["segments"][-1]["end"])
    assert "Review and submit" not in world.pages(world.trader).get("/energy-checks/recovery/?unit=DEMO-1").text
