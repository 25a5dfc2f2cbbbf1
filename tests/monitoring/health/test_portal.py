from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from monitoring.health import assessing
from monitoring.health.models import Measurement, UnitHealth
from monitoring.operations.models import Alert
from monitoring.results.models import PeriodResult
from portal.accounts.models import Notification
from portal.kit.calendar import HALF_HOUR, HOUR
from tests.monitoring.health.test_estimates import calm_unit
from tests.monitoring.response.helpers import START, csv, lines, simulated, times

DCL = {"DCL": 50}


def calm_period(world, period, delay_s):
    world.upload(csv(lines(*calm_unit(DCL, delay_s=delay_s, start=START + HALF_HOUR * period))))


def test_a_unit_that_is_paid_in_full_but_would_fail_is_told_once_until_it_is_mended(world):
    world.contract("DCL", START, 50, "4.50")
    calm_period(world, 0, 0.85)
    calm_period(world, 1, 0.85)
    assert set(PeriodResult.objects.exclude(payment=None).values_list("status", flat=True)) == {"paid"}
    (ranked,) = world.api(world.viewer).get("/api/v1/unit-health/").json()["results"]
    assert (ranked["status"], ranked["at_stake"]) == ("at-risk", "900.00")
    assert "answer 0.24 s sooner" in Alert.objects.get(kind="health", resolved_at=None).message
    assert Notification.objects.filter(title__contains="Would fail", user=world.analyst.user).count() == 1
    assert world.api(world.rival).get("/api/v1/unit-health/").json()["results"] == []
    assert "0.85 ± 0.01 s" in world.pages(world.viewer).get(f"/units/{world.unit.pk}/").text

    calm_period(world, 2, 0.3)
    assert (UnitHealth.objects.get().status, Alert.objects.filter(resolved_at=None).count()) == ("sound", 0)


@pytest.mark.parametrize(("periods_ago", "limit_mw"), [(335, 40), (336, None)])
def test_a_limit_is_remembered_for_a_week_of_data(world, periods_ago, limit_mw):
    world.contract("DCL", START, 50, "4.50")
    calm_period(world, 0, 0.3)
    (calm,) = Measurement.objects.values("unit_id", "estimates", "reached", "volumes_mw", "within_bounds")
    earlier = [Measurement(start=START - HALF_HOUR * back, **calm) for back in range(1, periods_ago + 1)]
    earlier[-1].estimates = {"limit_low_mw": [40, 1e-05]}
    Measurement.objects.bulk_create(earlier)
    assessing.assess(world.unit, now=START)
    assert UnitHealth.objects.get().figures["limit_low_mw"] == limit_mw


def test_a_gentler_event_of_the_users_own_may_be_passed(world):
    world.contract("DCL", START, 50, "4.50")
    calm_period(world, 0, 0.85)
    rows = [f"2026-01-01 00:{second // 60:02}:{second % 60:02},{50 - second / 1000}" for second in range(600)]
    file = SimpleUploadedFile("f.csv", csv(rows, "dtm,f").encode())
    url = f"/api/v1/unit-health/{UnitHealth.objects.get().pk}/try-event/"
    assert world.api(world.viewer).post(url, {"file": file}, format="multipart").json()["at_risk"] is False
    assert UnitHealth.objects.get().status == "at-risk"


def event_period(world, **faults):
    """The half hour from 16:00 has a large low event. It is worth £112.50."""
    world.contract("DCL", START, 50, "4.50")
    t_us = times(START + HOUR)
    world.upload(csv(lines(t_us, *simulated(DCL, t_us, **faults))))


@pytest.mark.parametrize(
    ("faults", "cure"),
    [
        ({"late": 0.85}, "0.4 s faster"),
        ({"gain": 0.85}, "Gain corrected"),
        ({"offset": 4}, "Offset corrected"),
        ({"spike": 5}, "Spikes removed"),
    ],
)
def test_what_if_finds_the_repair_that_pays_and_changes_no_result(world, faults, cure):
    event_period(world, **faults)
    repairs = {"faster_s": 0.4 if "late" in faults else 0.1, "corrects_gain": True, "corrects_offset": True}
    asked = {"unit": "DEMO-1", "first_day": "2026-03-02", "last_day": "2026-03-02", "removes_spikes": True, **repairs}
    api = world.api(world.analyst)
    found = api.get(f"/api/v1/what-ifs/{api.post('/api/v1/what-ifs/', asked).json()['id']}/").json()
    assert (found["earned"], found["would_earn"], found["parts"][0]) == (
        "0.00",
        "112.50",
        {"repair": cure, "gain": "112.50"},
    )
    assert [Decimal(part["gain"]) for part in found["parts"][1:]] == [0, 0, 0]
    assert PeriodResult.objects.get(start=START + HOUR).payment == 0


def test_losses_are_ranked_three_ways_and_each_row_leads_to_its_periods(world):
    event_period(world, late=0.85)
    world.contract("DRL", START + 4 * HOUR)
    world.upload(csv(lines(times(START + 4 * HOUR, hz=2), availability=0)))
    api = world.api(world.viewer)
    found = api.get("/api/v1/results/losses/").json()
    assert [(row["cause"], row["lost"]) for row in found["by_cause"]] == [("late", "112.50"), ("unavailable", "20.00")]
    assert [(row["service"], row["lost"]) for row in found["by_service"]] == [("DC", "112.50"), ("DR", "20.00")]
    assert (found["lost"], found["by_unit"][0]["lost"]) == ("132.50", "132.50")
    for row in [*found["by_cause"], *found["by_service"], *found["by_unit"]]:
        periods = api.get(f"/api/v1{row['url']}").json()["results"]
        assert sum(Decimal(period["lost"]) for period in periods) == Decimal(row["lost"])
    assert world.api(world.rival).get("/api/v1/results/losses/").json()["by_cause"] == []


def test_a_repair_cannot_make_a_unit_answer_before_the_frequency_moves(world):
    event_period(world, late=0.85)
    asked = {"unit": "DEMO-1", "first_day": "2026-03-02", "last_day": "2026-03-02", "faster_s": 3}
    api = world.api(world.analyst)
    found = api.get(f"/api/v1/what-ifs/{api.post('/api/v1/what-ifs/', asked).json()['id']}/").json()
    assert found["would_earn"] == "112.50"  # 50 MW at £4.50 for half an hour.
