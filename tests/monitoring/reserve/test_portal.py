from datetime import UTC, datetime
from decimal import Decimal as D

import pytest
import time_machine

from contracts.auction.advice import warnings_for
from contracts.register.models import Unit
from monitoring.reserve import advice, queries, tasks
from monitoring.reserve.models import ElexonDay, ElexonFetch
from monitoring.reserve.simulation import QUICK, SimulatedUnit, as_json
from monitoring.results.models import EventOfDefault, PeriodResult
from portal.accounts.models import Notification
from portal.kit.calendar import DAY, HALF_HOUR, MINUTE, EfaBlock
from tests.monitoring.reserve.test_formats import as_csv

START = datetime(2025, 7, 3, 9, tzinfo=UTC)
END = START + HALF_HOUR


@pytest.fixture
def contract(world):
    Unit.objects.filter(pk=world.unit.pk).update(kind="primary", elexon_id="E_BM-1", reserve_type="through-zero")
    world.unit.refresh_from_db()
    return world.contract("PBR", START, mw=20, price="6.00")


def blank():
    return SimulatedUnit("BM-1")


def ready(mel=50):
    return blank().parameters(START - 40 * DAY, **QUICK).levels(START, END, PN=0, MELS=mel, MILS=-50)


def result():
    return PeriodResult.objects.get(start=START)


def test_late_and_revised_data_check_again_and_keep_history(world, contract):
    assert "MELS" in result().reason
    world.upload(as_csv(ready().records))
    assert (result().status, result().payment) == ("paid", 60)
    world.upload(blank().acceptance(START, [(0, 20), (30, 20)]).file())
    assert (result().payment, result().reason) == (None, "Upload B1610 data.")
    world.upload(blank().metered(START, 9).file())
    assert [(event.code, event.amount) for event in EventOfDefault.objects.all()] == [("UTIL", 60)]
    world.upload(blank().metered(START, 9.5).file())
    assert (result().payment, EventOfDefault.objects.get().state) == (60, "cleared")
    assert [revision.values["status"] for revision in result().revisions.order_by("version")] == [
        "paid",
        "awaiting",
        "lost",
    ]


def test_a_parameter_sent_later_reaches_every_period_until_the_next(world, contract):
    world.upload(ready().file())
    world.upload(blank().parameters(START - 20 * DAY, NTO=3).file())
    assert result().detail["events"] == ["FLEX"]


def test_the_cost_waits_for_a_stack_and_no_rival_can_set_it(world, contract):
    world.upload(ready(mel=10).file())
    world.upload(blank().stack(START, 900).file(), actor=world.rival)
    assert (result().charge, result().detail["ivc"], "offer-stack" in result().reason) == (0, None, True)
    world.upload(blank().stack(START, 106).file())
    assert (result().charge, result().lost) == (1000, 1060)
    world.upload(blank().stack(START, 206, id="T_DEAR-1").file(), actor=world.operator)
    world.upload(blank().stack(START, 7).file())
    events = world.api(world.viewer).get("/api/v1/events-of-default/?code=IVCP").json()["results"]
    assert [(event["amount"], "T_DEAR-1" in event["message"]) for event in events] == [("2000.00", True)]


def test_a_bad_or_foreign_file_stores_nothing(world, contract):
    assert "cut off" in world.upload(ready().file()[:-9]).summary
    assert "row 15" in world.upload(as_json([*ready().records, {"dataset": "FREQ"}])).summary
    assert "None of its units" in world.upload(ready().file(), actor=world.rival).summary
    assert not ElexonDay.objects.exists()


def test_a_unit_without_a_type_waits_for_one(world):
    world.contract("PBR", START, mw=20, price="6.00")
    world.upload(ready().file().replace(b"BM-1", b"DEMO-1"))
    assert result().cause == "no-unit-type"
    world.unit.reserve_type = "generator"
    world.unit.save()
    assert result().payment == 60


def test_a_coming_failure_is_warned_of_and_only_settled_once_it_has_happened(world, contract):
    with time_machine.travel(START + 5 * MINUTE):
        world.upload(ready().levels(START + 20 * MINUTE, END, MELS=15).file())
    assert result().payment is None
    assert "could have waited" in Notification.objects.filter(user=world.trader.user).get().body
    tasks.sweep()
    assert result().status == "lost"


def test_the_page_and_chart_show_the_failing_instant(world, contract):
    world.upload(ready().levels(START + 20 * MINUTE, END, MELS=15).file())
    assert "= 15 MW &lt; 20 MW" in world.pages(world.viewer).get(f"/results/{result().pk}/").text
    traces = {t["name"]: t for t in world.api(world.viewer).get(f"/api/v1/results/{result().pk}/chart/").json()["data"]}
    assert traces["Failing instant"]["x"] == ["2025-07-03 10:20:00.000"]
    assert traces["MEL"]["y"] == [50, 50, 15, 15]


def test_advice_before_the_day(world, contract):
    world.upload(ready().parameters(START, RURE=3, RURI=3).file())
    query = {"unit": "DEMO-1", "day": "2025-07-05", "fpn_mw": -10}
    offers = world.api(world.trader).get("/api/v1/elexon-data/safe-offer/", query).json()["offers"]
    assert [(o["mw"], o["limited_by"]) for o in offers] == [(24, "time_to_full_delivery"), (40, "availability")]
    window = {"unit": world.unit, "product": "PBR", "start": START + DAY, "end": END + DAY}
    assert warnings_for(**window, mw=24) == []
    assert "can safely offer 24 MW" in warnings_for(**window, mw=25)[0]
    assert [len(advice.application_obstacles(unit=world.unit, product="PBR", mw=mw)) for mw in (24, 25)] == [0, 1]


def test_levels_are_kept_for_a_unit_without_contracts(world):
    unit = SimulatedUnit("DEMO-1").line("PN", START, END, 0, 30).acceptance(START, [(5, 9), (10, 9)])
    world.upload(unit.file())
    assert queries.notified_level(world.unit, START + 10 * MINUTE, END + DAY) == [(START + 10 * MINUTE, END, 10, 30)]
    assert queries.accepted_level(world.unit, START, END) == [(START + 5 * MINUTE, START + 10 * MINUTE, 9, 9)]


FETCH = {"unit": "DEMO-1", "first_day": "2025-07-03", "last_day": "2025-07-03"}


def test_fetching_is_off_by_default(world, contract, elexon, settings):
    settings.ELEXON_API_URL = elexon.url
    assert world.api(world.analyst).post("/api/v1/elexon-fetches/", FETCH).status_code >= 400
    tasks.fetch_daily()
    assert elexon.requests == []


def test_a_fetch_gets_only_the_stacks_that_it_needs(world, contract, elexon, settings):
    settings.ELEXON_FETCH = True
    settings.ELEXON_API_URL = elexon.url
    answers = {
        "/balancing/dynamic": ready(mel=10),
        "/balancing/settlement/stack/all/offer/2025-07-03/21": blank().stack(START, 16),
    }
    elexon.answer = lambda path, query: answers.get(path, blank()).file()
    assert world.api(world.analyst).post("/api/v1/elexon-fetches/", FETCH).status_code == 201
    assert result().charge == D("100.00")
    assert sum("/stack/" in path for path, _ in elexon.requests) == 1


def test_a_daily_fetch_that_fails_says_why_and_stores_nothing(world, contract, elexon, settings):
    settings.ELEXON_FETCH = True
    settings.ELEXON_API_URL = elexon.url
    elexon.faults = [200, 400]
    elexon.answer = lambda path, query: ready().file()
    with time_machine.travel(START + DAY):
        tasks.fetch_daily()
    assert "400" in ElexonFetch.objects.get(status="failed").message
    assert not ElexonDay.objects.exists()


@pytest.mark.parametrize(
    ("other", "payment", "in_doubt"), [("DRL", 0, 0), ("DRH", 60, 60), ("PQR", 60, 60), ("NBR", 60, 0)]
)
def test_response_prevails_in_its_own_direction_and_any_other_split_is_at_risk(
    world, contract, other, payment, in_doubt
):
    def reserve():
        return contract.results.get()

    world.upload(ready().file())
    beside = world.contract(other, EfaBlock.containing(START).start if other.startswith("D") else START)
    assert (reserve().payment, reserve().in_doubt) == (payment, in_doubt)
    assert [(event.code, event.amount) for event in reserve().events.all()] == [("SPLT", 60)] * (payment == 0)
    world.api(world.operator).post(f"/api/v1/contracts/{beside.pk}/void/", {"reason": "A slip"})
    assert (reserve().payment, reserve().in_doubt) == (60, 0)
