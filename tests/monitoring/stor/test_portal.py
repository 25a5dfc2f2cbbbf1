"""A week of a 6 MW generator: 13 windows, 40 periods of £30."""

from datetime import UTC, date, datetime
from decimal import Decimal as D

import pytest
import time_machine
from django.db.models import Sum
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.reserve.instants import moment
from monitoring.reserve.simulation import QUICK, SimulatedUnit
from monitoring.results.models import EventOfDefault, PeriodResult
from monitoring.stor import tasks
from monitoring.stor.models import CallOff, Declaration, EventType, Instruction, MeteringMonth, Window
from monitoring.stor.resources.facts import StorDeclarations
from portal.kit.calendar import iso
from settlement.reconciliation.queries import charges
from tests.contracts.tenders.test_tenders import SEASON, TENDER, post, refusal
from tests.monitoring.stor.helpers import at, metering, season

FEBRUARY = date(2026, 2, 1)
DECLARED = "unit,submitted,start,end,mw\nDEMO-1,2026-01-20 09:00,2026-01-30 00:00,2026-02-09 00:00,6\n"
CALL = {"unit": "DEMO-1", "issued": "2026-02-03T17:00:00Z", "ceased": "2026-02-03T18:10:00Z"}
WINDOW = {"unit": "DEMO-1", "start": "2026-02-03T17:00:00Z", "end": "2026-02-03T19:00:00Z", "reason": "Because."}


@pytest.fixture(autouse=True)
def _in_march():
    with time_machine.travel(datetime(2026, 3, 5, tzinfo=UTC)):
        yield


def meter(*levels):
    found = metering(season("2026-01-31", "2026-02-06"), levels)
    rows = zip(found.minutes.tolist(), found.watts.tolist(), strict=True)
    return "unit,time,mw\n" + "".join(f"DEMO-1,{iso(moment(minute * 60))},{watts / 1e6}\n" for minute, watts in rows)


def hold(world, *, seasons=None, declared=True, **terms):
    operator = world.api(world.operator)
    post(operator, "stor-seasons", SEASON | (seasons or {}))
    post(operator, "stor-tenders/record", TENDER | terms)
    if declared:
        world.upload(DECLARED, actor=world.operator)
    return operator


def paid():
    return PeriodResult.objects.aggregate(paid=Sum("payment"))["paid"]


def raised():
    return set(EventOfDefault.objects.filter(state="raised").values_list("code", flat=True))


def test_late_metering_clears_its_events_and_keeps_history(world):
    hold(world)
    assert (paid(), raised()) == (0, {"METR"})
    world.upload(meter())
    assert (paid(), raised()) == (1200, set())
    assert PeriodResult.objects.first().revisions.latest("version").values["status"] == "lost"


def test_sheets_results_and_statement_lines_agree(world):
    operator = hold(world, call_off_threshold=2)
    world.upload(meter(("17:08", "18:12", 2.4), ("17:10", "18:10", 4.8)))
    post(operator, "stor-instructions", CALL)
    availability = 36 * D("29.70")
    assert (paid(), raised()) == (availability, {"CDEL", "RESP"})
    assert [line.amount for line in charges(world.company, FEBRUARY)] == [496, -availability / 10]
    assert charges(world.rival.company, FEBRUARY) == charges(world.company, date(2026, 3, 1)) == []

    client = world.api(world.viewer)
    url = f"/api/v1/stor-reports/{client.get('/api/v1/stor-reports/').json()['results'][0]['id']}"
    for code in ("SNC", "SND"):
        cells = client.get(f"{url}/sheet/", {"report": code}).json()["sections"][-1]["lines"][-1]["cells"]
        assert list(map(D, cells[3:])) == [availability, 496, 0, 496, availability + 496]
    daily = [client.get(f"{url}/sheet/", {"report": "SNA", "day": f"2026-02-0{day}"}).json() for day in range(1, 8)]
    assert sum(D(sheet["sections"][-1]["lines"][-1]["cells"][-1]) for sheet in daily) == availability
    assert b"496.00" in client.get(f"{url}/download/", {"report": "SNU", "day": "2026-02-03"}).content
    assert client.get(f"{url}/sheet/", {"report": "SNU", "day": "2026-03-03"}).status_code >= 400
    assert world.api(world.rival).get(f"{url}/sheet/", {"report": "SNC"}).status_code == 404

    chart = client.get(f"/api/v1/stor-call-offs/{CallOff.objects.get().pk}/chart/").json()
    assert {trace["name"]: max(trace["y"]) for trace in chart["data"]} == {
        "Metered": 4.8,
        "Base load": 0,
        "Expected": 6,
    }
    calendar = client.get("/api/v1/stor-windows/calendar/", {"unit": "DEMO-1", "season": "2025/26.6"}).json()
    assert [trace["name"] for trace in calendar["data"]] == ["Paid (12)", "Lost (1)"]


def test_a_call_off_across_a_months_end_is_shared_between_two_statements(world):
    operator = hold(world, seasons={"first_day": "2026-01-31"})
    world.upload(meter(("2026-01-31T23:28", "2026-02-01T00:22", 6)))
    post(operator, "stor-instructions", CALL | {"issued": "2026-01-31T23:20Z", "ceased": "2026-02-01T00:20Z"})
    assert [charges(world.company, date(2026, month, 1))[0].amount for month in (1, 2)] == [465, 315]
    assert MeteringMonth.objects.count() == 2


def test_bad_instructions_store_nothing(world):
    operator = hold(world)
    post(operator, "stor-instructions", CALL)
    assert "overlaps" in refusal(operator, "stor-instructions", CALL)
    assert "overlaps" in refusal(operator, "stor-instructions", CALL | {"issued": "2026-02-03T18:09:00Z"})
    assert "must be after" in refusal(operator, "stor-instructions", CALL | {"issued": "2026-02-03T20:00:00Z"})
    good = "unit,issued,ceased\nDEMO-1,2026-02-02 17:00,2026-02-02 18:00\n"
    for row, words in (
        ("2026-02-03 16:00,2026-02-03 17:01", "overlaps"),
        ("2026-02-04 17:00,2026-02-04 16:00", "not after"),
    ):
        summary = world.upload(f"{good}DEMO-1,{row}\n", actor=world.operator).summary
        assert "row 3" in summary
        assert words in summary
    assert Instruction.objects.count() == 1


def test_a_provider_can_neither_instruct_nor_backdate(world):
    hold(world, declared=False)
    trader = world.trader
    assert (
        world.upload("unit,issued,ceased\nDEMO-1,2026-02-02 17:00,2026-02-02 18:00\n", actor=trader).status == "failed"
    )
    assert "on receipt" in world.upload(DECLARED, actor=trader).summary
    assert Declaration.objects.get().submitted_at.month == 3
    assert "DECL" in raised()


def test_an_open_instruction_is_settled_once_ceased_and_can_be_deleted(world):
    operator = hold(world)
    world.upload(meter(("17:08", "18:12", 6)))
    instruction = post(operator, "stor-instructions", CALL | {"ceased": None})["id"]
    assert not CallOff.objects.exists()
    post(operator, f"stor-instructions/{instruction}/cease", {"ceased": CALL["ceased"]})
    assert CallOff.objects.get().payment == 620
    operator.delete(f"/api/v1/stor-instructions/{instruction}/")
    assert not CallOff.objects.exists()


def test_rulings_and_the_catalogue(world):
    operator = hold(world)
    world.upload(meter(("17:30", "18:00", None)))
    assert paid() == 39 * D("29.70")
    for kind, total in (("waiver", 1200), ("force-majeure", 1080)):
        ruling = post(operator, "stor-rulings", WINDOW | {"kind": kind})["id"]
        assert (paid(), raised()) == (total, set())
        post(operator, f"stor-rulings/{ruling}/withdraw")
    entry = EventType.objects.get(code="METR").pk
    operator.patch(f"/api/v1/stor-event-types/{entry}/", {"reach": "rest-of-window", "penalised": False})
    assert paid() == 37 * 30
    post(operator, "stor-event-types", {"code": "TEL", "description": "No answer", "group": "availability"})
    post(operator, "stor-rulings", WINDOW | {"kind": "default", "code": "TEL"})
    assert (paid(), raised()) == (36 * D("29.70"), {"METR", "TEL"})
    assert "applies to" in refusal(operator, "stor-rulings", WINDOW | {"kind": "default", "code": "BMEL"})
    assert "only a flexible" in refusal(operator, "stor-rulings", WINDOW | {"kind": "rejection"})
    refusal(world.api(world.admin), "stor-rulings", WINDOW | {"kind": "waiver"})


def test_a_flexible_week_from_declaration_to_overdue_data(world):
    def states():
        return set(Window.objects.values_list("state", flat=True))

    with time_machine.travel(datetime(2026, 1, 23, 9, 59, tzinfo=UTC)):
        hold(world, declared=False, service="flexible")
        assert states() == {"not-offered"}
        (todo,) = StorDeclarations().waiting(world.trader, timezone.now())
        assert (todo.title, iso(todo.due)) == ("Declare DEMO-1's STOR windows from 1 Feb", "2026-01-23T10:00:00Z")
        week = {"unit": "DEMO-1", "start": "2026-02-01T00:00Z", "end": "2026-02-08T00:00Z", "mw": 6}
        assert post(world.api(world.trader), "stor-declarations", week)["stage"] == "week-ahead"
        world.upload("unit,start,end\nDEMO-1,2026-02-03 17:00,2026-02-03 19:00\n", actor=world.operator)
        assert states() == {"upcoming", "rejected"}
    with time_machine.travel(datetime(2026, 2, 8, tzinfo=UTC)):
        tasks.sweep()
        assert (states(), raised()) == ({"awaiting-data", "rejected"}, set())
    tasks.sweep()
    assert (states(), raised()) == ({"lost", "rejected"}, {"METR"})


def test_a_bm_unit_is_settled_as_its_elexon_data_arrives(world):
    Unit.objects.filter(pk=world.unit.pk).update(kind="primary")
    hold(world)
    start = moment(at("17:00"))
    end = moment(at("19:00"))
    unit = SimulatedUnit("DEMO-1").parameters(start, **QUICK).levels(start, end, PN=0, MELS=6).offer(start, end, 90)
    world.upload(unit.acceptance(start, [(0, 6), (30, 6)]).metered(start, 3, 0, 0, 0).file())
    assert paid() == 4 * D("26.40")
    assert (CallOff.objects.get().state, CallOff.objects.get().payment) == ("delivered", 0)


def test_voiding_a_window_or_a_tender_takes_its_money_back(world):
    operator = hold(world)
    world.upload(meter(("17:08", "18:12", 6)))
    post(operator, "stor-instructions", CALL)
    post(operator, f"contracts/{Contract.objects.earliest('start').pk}/void", {"reason": "Error."})
    assert (paid(), Window.objects.count()) == (1080, 12)
    tender = operator.get("/api/v1/stor-tenders/").json()["results"][0]["id"]
    post(operator, f"stor-tenders/{tender}/void", {"reason": "Error."})
    assert (paid(), Window.objects.count(), charges(world.company, FEBRUARY)) == (0, 0, [])
    post(operator, "stor-tenders/record", TENDER | {"availability_rate": "20.00"})
    assert paid() == 2400


def test_a_provider_may_fill_gaps_in_its_metering_but_not_rewrite_it(world):
    post(hold(world), "stor-instructions", CALL)
    world.upload(meter(("17:08", "18:12", 3), ("18:30", "19:00", None)))
    assert raised() == {"CDEL", "RESP", "METR"}
    better = meter(("17:08", "18:12", 6))
    assert "already held as 3 MW" in world.upload(better).summary
    world.upload(meter(("17:08", "18:12", 3)))
    assert raised() == {"CDEL", "RESP"}
    world.upload(better, actor=world.operator)
    assert raised() == set()


def test_a_provider_cannot_escape_an_instruction_by_calling_its_unit_bm(world):
    operator = hold(world)
    Unit.objects.filter(pk=world.unit.pk).update(kind="primary")
    post(operator, "stor-instructions", CALL)
    assert CallOff.objects.get().state == "failed"


def test_a_bm_window_that_awaits_parameters_is_unpaid_and_not_swept_again(world, monkeypatch):
    Unit.objects.filter(pk=world.unit.pk).update(kind="primary")
    hold(world)
    world.upload(meter())
    assert (paid(), set(Window.objects.values_list("state", flat=True))) == (None, {"awaiting-data"})
    queued = []
    monkeypatch.setattr(tasks, "check_soon", lambda *args, **kwargs: queued.append(kwargs))
    tasks.sweep()
    assert queued == []


@pytest.mark.parametrize(("other", "earned", "in_doubt"), [("DCL", 1080, 0), ("DCH", 1200, 120)])
def test_the_four_periods_beside_response_are_unpaid_in_its_direction_and_otherwise_at_risk(
    world, other, earned, in_doubt
):
    hold(world)
    world.upload(meter())
    world.contract(other, "2026-02-03T15:00:00Z")
    stor = PeriodResult.objects.filter(product="STOR").aggregate(Sum("payment"), Sum("in_doubt"))
    assert list(stor.values()) == [earned, in_doubt]
    assert raised() == ({"SPLT"} if earned < 1200 else set())
