from dataclasses import asdict, replace
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
import time_machine
from django.utils import timezone

from contracts.auction.models import Auction
from contracts.awards import services as awards
from contracts.awards import transfers
from contracts.awards.models import Contract
from contracts.prequalification import services as applications
from contracts.register.models import Unit
from monitoring.reserve.simulation import QUICK, SimulatedUnit
from monitoring.results import services as results
from monitoring.results.models import PeriodResult
from monitoring.results.tasks import check_now
from monitoring.slow_reserve import tasks
from monitoring.slow_reserve.models import ReserveInstruction, ReserveUtilisation
from monitoring.slow_reserve.simulation import PARAMETERS, SimulatedCall, SimulatedReserve
from portal.accounts.models import Notification
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, MINUTE, iso
from portal.kit.errors import Refused
from portal.kit.tables import ReadOptions, Source
from settlement.disputes.services import comparisons, disputes
from settlement.statements import documents, queries
from settlement.statements.services import statements
from tests.monitoring.reserve.conftest import elexon  # noqa: F401

START = datetime(2026, 11, 4, 12, tzinfo=UTC)
END = START + HALF_HOUR
CALL = SimulatedCall(START, START + 20 * MINUTE)
UNIT = SimulatedReserve(unit="DEMO-1", product="PSR", mw=12, price=Decimal(3), windows=[(START, END)], calls=[CALL])
SPAN = {"unit": "DEMO-1", "start": iso(START), "end": iso(END + HALF_HOUR)}


@pytest.fixture
def clock():
    with time_machine.travel(START - 5 * HOUR) as traveller:
        yield traveller


def approve(world, unit, service="SR"):
    stated = {name: value for name, value in asdict(PARAMETERS).items() if value is not None}
    quantities = {f"P{service}": 12}
    applications.record(
        actor=world.operator, unit=unit, service=service, quantities=quantities, now=timezone.now(), **stated
    )


@pytest.fixture
def contract(clock, world):
    approve(world, world.unit)
    return world.contract("PSR", START, mw=12, price="3.00")


def result():
    return PeriodResult.objects.exclude(status="void").get(start=START)


def deliver(world, clock, unit=UNIT):
    clock.move_to(END + 2 * HOUR)
    for name, content in unit.data_files().items():
        upload = world.upload(content, name, actor=world.analyst if name == "metering.csv" else world.operator)
        assert upload.status == "done", upload.summary


def test_a_provider_is_warned_mends_it_and_is_paid(world, clock, contract):
    assert "before its gate closes" in Notification.objects.get(user=world.trader.user, title__contains="fail").body
    assert "Mend DEMO-1" in world.pages(world.trader).get("/").text
    api = world.api(world.trader)
    assert (
        api.post("/api/v1/reserve-declarations/", {**SPAN, "product": "PSR", "mw": 12, "price": "120"}).status_code
        == 201
    )
    assert api.post("/api/v1/reserve-baselines/", {**SPAN, "from_mw": 0, "to_mw": 0}).status_code == 201
    assert "Mend DEMO-1" not in world.pages(world.trader).get("/").text
    call = {"unit": "DEMO-1", "product": "PSR", "start": iso(START), "cease": iso(CALL.cease), "mw": 12}
    assert api.post("/api/v1/reserve-instructions/", call).status_code == 403
    assert world.api(world.operator).post("/api/v1/reserve-instructions/", call).status_code == 201
    clock.move_to(END + HOUR)
    tasks.sweep()
    assert (result().payment, result().reason) == (None, "Upload metering.")
    assert "Reserve metering: 240 rows" in world.upload(UNIT.metering()).summary
    assert (result().status, result().payment) == ("paid", 18)
    assert abs(ReserveUtilisation.objects.get().payment - 480) < 1


def test_a_provider_cannot_backdate_a_declaration_or_a_baseline(world, clock, contract):
    clock.move_to(END + HOUR)
    for content in (UNIT.declarations(), UNIT.baselines(), UNIT.metering()):
        assert world.upload(content, actor=world.trader).status == "done"
    assert (result().detail["events"], result().detail["missing"]) == (["ADEC", "VOL"], ["baselines"])


def test_late_metering_is_lost_until_the_operator_accepts_a_fault(world, clock, contract):
    for content in (UNIT.declarations(), UNIT.baselines(), UNIT.instructions()):
        world.upload(content, actor=world.operator)
    clock.move_to(END + HOUR)
    tasks.sweep()
    clock.move_to(END + 2 * DAY)
    tasks.sweep_overdue()
    assert result().detail["events"] == ["DATA"]
    world.upload(UNIT.metering())
    assert (result().status, ReserveUtilisation.objects.get().payment) == ("lost", 0)
    ruling = {**SPAN, "kind": "it-fault", "reason": "The interface was down."}
    assert world.api(world.trader).post("/api/v1/reserve-rulings/", ruling).status_code == 400
    world.api(world.operator).post("/api/v1/reserve-rulings/", ruling)
    assert result().status == "paid"
    assert "deadline for its day has passed" in world.upload(replace(UNIT, seed=1).metering()).summary


def test_a_shadow_never_takes_data_that_it_lacks_as_a_failure(world, clock, settings):
    settings.SHADOW = True
    clock.move_to(END + 20 * DAY)
    world.contract("PSR", START)
    assert (result().status, result().detail["events"]) == ("awaiting", [])


def test_the_page_chart_and_samples_explain_a_loss(world, clock, contract):
    deliver(world, clock, replace(UNIT, calls=[replace(CALL, gain=0.9)]))
    assert [(event.code, event.amount) for event in result().events.filter(state="raised").order_by("code")] == [
        ("CDEL", 18),
        ("CRSP", 0),
    ]
    page = world.pages(world.viewer).get(f"/results/{result().pk}/").text
    assert "outside 95% to 120%" in page
    assert "SR terms 9.4, 10.8" in page
    api = world.api(world.viewer)
    traces = {trace["name"]: trace for trace in api.get(f"/api/v1/results/{result().pk}/chart/").json()["data"]}
    assert (max(traces["Instructed"]["y"]), max(traces["Allowed"]["y"])) == (12, 14.4)
    assert api.get(f"/api/v1/results/{result().pk}/samples/").status_code == 200
    assert world.api(world.rival).get("/api/v1/reserve-utilisation/").json()["results"] == []


def test_a_later_contract_for_another_service_splits_the_period(world, clock, contract):
    deliver(world, clock)
    world.contract("DCL", "2026-11-04T11:00Z")
    assert contract.results.get().detail["events"] == ["SPLT"]


def test_a_statement_has_availability_and_utilisation(world, clock, contract):
    deliver(world, clock)
    clock.move_to(START + 40 * DAY)
    statement = statements.issue(
        actor=world.operator, company=world.company.pk, month=date(2026, 11, 1), now=timezone.now()
    )
    earned = ReserveUtilisation.objects.get().payment
    assert documents.totals(statement) == [("Slow Reserve", 18), ("Slow Reserve utilisation", earned)]
    assert (statement.net, queries.has_moved(statement)) == (18 + earned, False)
    world.api(world.operator).delete(f"/api/v1/reserve-instructions/{ReserveInstruction.objects.get().pk}/")
    assert (ReserveUtilisation.objects.exists(), queries.has_moved(statement)) == (False, True)


def test_a_period_once_paid_as_awarded_keeps_its_pay_and_its_label(world, clock, contract):
    clock.move_to(START + 40 * DAY)
    results.record([results.as_awarded(contract, START)], why="Before Slow Reserve was monitored")
    statement = statements.issue(
        actor=world.operator, company=world.company.pk, month=date(2026, 11, 1), now=timezone.now()
    )
    check_now("slow-reserve", unit=world.unit, start=START, end=END, why="Anything")
    assert (result().status, result().payment) == ("unmonitored", 18)
    world.upload(UNIT.metering(), actor=world.operator)
    assert result().status == "lost"
    assert documents.totals(statement) == [("Slow Reserve (unmonitored)", 18)]


def test_quick_reserve_is_paid_with_its_money_at_risk(world, clock):
    approve(world, world.unit, "QR")
    world.contract("PQR", START, mw=12, price="3.00")
    assert (result().payment, result().in_doubt) == (18, 0)
    deliver(world, clock, replace(UNIT, product="PQR"))
    assert (result().payment, result().in_doubt, result().lost) == (18, 18, 0)
    assert "unconfirmed" in result().reason
    assert not (result().events.exists() or ReserveUtilisation.objects.exists())


def test_a_bm_units_cost_is_at_risk_until_the_operator_charges_it(world, clock):
    bm = {"kind": Unit.Kind.PRIMARY, "elexon_id": "E_BM-1", "national_grid_id": "BM-1", "reserve_type": "through-zero"}
    unit = Unit.objects.create(company=world.company, identifier="BM-1", **bm)
    world.contract("PSR", START, mw=10, price="3.00", unit=unit)
    clock.move_to(END + HOUR)
    world.upload(SimulatedUnit("BM-1").parameters(START, **QUICK).levels(START, END, PN=0, MELS=5, MILS=-50).file())
    world.upload(SimulatedUnit("BM-1").stack(START, 203).file())
    assert (result().lost, result().charge, result().in_doubt) == (15, 0, 1000)
    world.api(world.operator).post(
        "/api/v1/reserve-rulings/", {**SPAN, "unit": "BM-1", "kind": "cost", "reason": "17.3"}
    )
    assert (result().lost, result().charge, result().in_doubt) == (1015, 1000, 0)


def test_a_transfer_moves_the_contract_and_its_pay_until_it_is_withdrawn(world, contract):
    notice = {"actor": world.trader, "contract": contract, "to_unit": "RIVAL-1", "now": timezone.now()}
    with pytest.raises(Refused, match="must be approved"):
        transfers.give_notice(**notice)
    approve(world, world.rival_unit)
    transfer = transfers.give_notice(**notice)
    assert (result().company, result().value) == (world.rival_unit.company, 18)
    again = Contract(unit=world.unit, product="PSR", start=START, end=END, mw=12, price=Decimal(3), source="imported")
    assert awards.award(actor=world.operator, drafts=[again]) == []
    assert world.pages(world.rival).get(f"/transfers/{transfer.pk}/").status_code == 200
    transfers.reject(actor=world.operator, transfer=transfer, reason="A constraint.", now=timezone.now())
    assert (result().company, result().value) == (world.company, 18)


def test_linked_windows_are_transferred_together(world, contract):
    gates = {"opens_at": START - 9 * DAY, "closes_at": START - DAY, "results_due_at": START - DAY}
    Auction.objects.create(day=START.date(), linked_windows="PSR 12:00-13:00", **gates)
    world.contract("PSR", END, mw=12)
    world.contract("PSR", END + HALF_HOUR, mw=12)
    approve(world, world.rival_unit)
    transfers.give_notice(actor=world.trader, contract=contract, to_unit="RIVAL-1", now=timezone.now())
    holders = Contract.objects.live().order_by("start").values_list("unit__identifier", flat=True)
    assert list(holders) == ["RIVAL-1", "RIVAL-1", "DEMO-1"]


def test_an_application_needs_parameters_within_the_limits(world):
    api = world.api(world.admin)
    started = api.post("/api/v1/applications/", {"unit": "DEMO-1", "service": "SR", "upward_mw": 5})
    url = f"/api/v1/applications/{started.json()['id']}/"
    assert "time to full delivery" in api.post(f"{url}submit/").text
    stated = {name: value for name, value in asdict(PARAMETERS).items() if value is not None}
    assert api.patch(url, stated | {"response_time_s": 100}).status_code == 400
    assert api.patch(url, stated | {"cease_time_s": 901}).json()["cease_time_s"] == 901
    assert "A cease time of at most 15 minutes" in api.post(f"{url}submit/").text


def test_a_comparison_takes_in_utilisation(world, clock, contract):
    deliver(world, clock)
    rows = f"unit,product,period,amount\nDEMO-1,PSR,{iso(START)},18\nDEMO-1,Utilisation,{iso(START)},400\n"
    source = Source.from_bytes("operator.csv", rows.encode())
    comparison = comparisons.compare(actor=world.analyst, source=source, options=ReadOptions(), now=timezone.now())
    difference = comparison.differences.get()
    assert (difference.product, difference.ours) == ("UTIL", ReserveUtilisation.objects.get().payment)


def test_a_lost_period_can_be_disputed_with_its_evidence(world, clock, contract):
    deliver(world, clock, replace(UNIT, calls=[replace(CALL, gain=0.9)]))
    clock.move_to(START + 40 * DAY)
    statements.issue(actor=world.operator, company=world.company.pk, month=date(2026, 11, 1), now=timezone.now())
    dispute = disputes.open_dispute(actor=world.analyst, about=result(), text="The meter read low.", now=timezone.now())
    assert dispute.claimed == 18
    assert dispute.messages.get(kind="evidence").attachments.exists()


def holders():
    """The first letter of each window's unit, in time order."""
    units = Contract.objects.live().order_by("start").values_list("unit__identifier", flat=True)
    return "".join(unit[0] for unit in units)


@pytest.mark.parametrize(
    ("first", "count", "left"),
    [(0, 8, "RRRRRRRR"), (4, 4, "DDDDRRRR"), (0, 1, None), (0, 3, None), (0, 5, None), (2, 4, None)],
)
def test_a_transfer_leaves_blocks_of_two_hours_on_both_units(world, clock, first, count, left):
    held = [world.contract("PSR", START + HALF_HOUR * window, mw=12) for window in range(8)]
    approve(world, world.rival_unit)
    notice = {"contract": held[first].pk, "to_unit": "RIVAL-1", "until": iso(held[first].start + HALF_HOUR * count)}
    answer = world.api(world.trader).post("/api/v1/transfers/", notice)
    assert ("(25.3)" in answer.text) == (left is None)
    assert holders() == (left or "DDDDDDDD")
    if left:
        world.api(world.operator).post(f"/api/v1/transfers/{answer.json()['id']}/reject/", {"reason": "A constraint."})
        assert holders() == "DDDDDDDD"


def test_in_a_shadow_the_time_of_an_analysts_upload_does_not_matter(world, clock, contract, settings):
    settings.SHADOW = True
    clock.move_to(END + 20 * DAY)
    for content in (UNIT.declarations(), UNIT.baselines(), UNIT.instructions()):
        world.upload(content, actor=world.operator)
    world.upload(UNIT.metering(), actor=world.analyst)
    assert (result().status, result().payment) == ("paid", 18)


def test_declarations_that_lack_a_column_are_not_silently_taken_for_another_kind(world, clock):
    without_price = f"unit,product,submitted,start,end,mw\nDEMO-1,PSR,{iso(START - DAY)},{iso(START)},{iso(END)},12\n"
    refused = world.upload(without_price, actor=world.operator)
    assert (refused.status, "Add a price column" in refused.summary) == ("failed", True)
    without_submitted = "unit,product,start,end,mw,price\nDEMO-1,PSR,{},{},12,120\n"
    too_long = world.upload(without_submitted.format(iso(START), iso(START + DAY)), actor=world.operator)
    assert "add a submitted column" in str(too_long.problems)
    one_window = world.upload(without_submitted.format(iso(START), iso(END)), actor=world.operator)
    assert "add a submitted column" in str(one_window.warnings)
    world.contract("PSR", END, mw=12, price="3.00")
    repriced = world.upload(without_submitted.format(iso(END), iso(END + HALF_HOUR)), actor=world.operator)
    assert (repriced.status, Contract.objects.get(start=END).price) == ("failed", 3)


def test_a_fetch_takes_in_the_crossover_and_then_the_stack(world, clock, elexon, settings):  # noqa: F811
    settings.ELEXON_FETCH = True
    settings.ELEXON_API_URL = elexon.url
    bm = {"kind": Unit.Kind.PRIMARY, "elexon_id": "E_BM-1", "national_grid_id": "BM-1", "reserve_type": "through-zero"}
    unit = Unit.objects.create(company=world.company, identifier="BM-1", **bm)
    world.contract("PSR", START, mw=10, price="3.00", unit=unit)
    answers = {
        "/balancing/dynamic": SimulatedUnit("BM-1").parameters(START, **QUICK | {"MNZT": 10}),
        "/datasets/PN/stream": SimulatedUnit("BM-1").levels(START, END + HALF_HOUR, PN=0),
        "/datasets/MELS/stream": SimulatedUnit("BM-1").levels(START, END + HALF_HOUR, MELS=5),
        "/datasets/MILS/stream": SimulatedUnit("BM-1").levels(START, END + HALF_HOUR, MILS=-50),
        "/balancing/settlement/stack/all/offer/2026-11-04/25": SimulatedUnit("BM-1").stack(START, 203),
    }
    elexon.answer = lambda path, query: answers.get(path, SimulatedUnit("BM-1")).file()
    clock.move_to(END + 3 * HOUR)
    days = {"unit": "BM-1", "first_day": "2026-11-04", "last_day": "2026-11-04"}
    world.api(world.analyst).post("/api/v1/elexon-fetches/", days)
    assert dict(elexon.requests)["/datasets/PN/stream"]["to"] == iso(END + HALF_HOUR)
    # £203 × 10 MW × 0.5, less the £15 forgone.
    assert (result().detail["events"], result().in_doubt) == (["AVAL", "COVR"], 1000)
    assert sum("/stack/" in path for path, _ in elexon.requests) == 1
