import io
import json
from decimal import Decimal

import pytest
from django.core.management import call_command

from monitoring.results.models import PeriodResult, ResultRevision
from portal.accounts.models import Notification
from portal.jobs.models import Job
from portal.kit.calendar import DAY
from tests.monitoring.response.helpers import START, csv, lines, times


@pytest.fixture
def stale(world):
    """Two days' periods at half pay, which an earlier release stored as paid in full."""
    for start in (START, START + DAY):
        world.contract("DRL", start)
        world.upload(csv(lines(times(start, hz=2), 49.7, 8.5)))
    PeriodResult.objects.exclude(payment=None).update(payment=20, lost=0, k=1, status="paid")


def payments():
    return list(PeriodResult.objects.exclude(payment=None).order_by("start").values_list("payment", flat=True))


def rescore(*arguments):
    out = io.StringIO()
    call_command("rescore", *arguments, stdout=out)
    return out.getvalue()


def test_a_trial_shows_the_changes_and_leaves_no_trace(stale):
    before = Notification.objects.count(), Job.objects.count(), ResultRevision.objects.count()
    found = json.loads(rescore("--json"))
    assert (found["changed"], found["difference"], found["applied"]) == (2, "-20.00", False)
    assert [(change["before"], change["after"]) for change in found["changes"]] == [("20.00", "10.00")] * 2
    assert payments() == [20, 20]
    assert (Notification.objects.count(), Job.objects.count(), ResultRevision.objects.count()) == before


def test_applying_makes_revisions_only_within_the_days_asked_for(stale):
    assert "1 change, by −£10.00" in rescore("--to", "2026-03-02", "--apply")
    assert payments() == [10, 20]
    assert Decimal(ResultRevision.objects.get().values["payment"]) == 20
    assert "0 change" in rescore("--to", "2026-03-02")


def test_the_page_shows_the_trial_and_applies_it_once(stale, world):
    pages = world.pages(world.operator)
    url = pages.post("/rescorings/create/", {"unit": "DEMO-1"}).url
    assert "−£20.00" in pages.get(url).text
    assert "before the rule was corrected" not in pages.get(url).text
    assert pages.post(f"{url}apply/").status_code == 302
    assert (payments(), pages.post(f"{url}apply/").status_code) == ([10, 10], 400)
    assert world.pages(world.admin).get(url).status_code == 403


def test_the_working_of_a_stale_result_says_so(stale, world):
    PeriodResult.objects.exclude(payment=None).update(k="0.5")
    result = PeriodResult.objects.get(start=START)
    steps = world.api(world.admin).get(f"/api/v1/results/{result.pk}/working/").json()["steps"]
    assert "stored as £20.00, before the rule was corrected" in steps[-1]["working"]
