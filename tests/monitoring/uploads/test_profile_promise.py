"""Later files need no answers, and no answer changes what another unit's or company's figures mean."""

from datetime import UTC, datetime

import pytest

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.response import store
from monitoring.uploads.models import FileProfile, Upload
from portal.accounts.actor import actor_for
from portal.kit.calendar import DAY, HOUR, from_micros

JUNE = datetime(2026, 6, 13, tzinfo=UTC)
OURS = "unit,t,f_hz,baseline_mw,p_mw,availability"
THEIRS = "Site,Logged,Grid,Plan,Output,Offered"
COLUMNS = "\n".join(f"{ours}={theirs}" for ours, theirs in zip(OURS.split(","), THEIRS.split(","), strict=True))


@pytest.fixture
def second(world):
    return Unit.objects.create(company=world.company, identifier="DEMO-2")


def log(hour, header=OURS, powers=None):
    """A row for each unit, with no zone."""
    rows = [f"{unit},2026-06-13 {hour}:00:00,50,0,{power},63" for unit, power in (powers or {"DEMO-1": 1}).items()]
    return "\n".join([header, *rows])


def unnamed(hour, header=OURS):
    return "\n".join(line.partition(",")[2] for line in log(hour, header).splitlines())


def again(world, upload, actor=None, **answers):
    response = world.api(actor or world.analyst).post(f"/api/v1/uploads/{upload.pk}/read-again/", answers)
    assert response.status_code == 200, response.text
    return Upload.objects.get(pk=upload.pk)


def stored(unit, name="p_mw"):
    """A column of the unit's samples, by their hour in UTC."""
    columns = store.load(unit, "performance", JUNE, JUNE + DAY) or {"t": [], name: []}
    return {from_micros(int(t)).hour: value for t, value in zip(columns["t"], columns[name], strict=True)}


def test_a_corrected_zone_is_kept_until_it_is_taken_back_and_each_page_says_what_was_assumed(world):
    first = world.upload(log(10))
    assert "have no zone, so they were read as UTC." in world.pages(world.analyst).get(f"/uploads/{first.pk}/").text
    again(world, first, timezone="Europe/London")
    later = world.api(world.analyst).get(f"/api/v1/uploads/{world.upload(log(15)).pk}/").json()
    assert later["assumptions"][0]["message"].endswith("read as London time, as the file profile says.")
    again(world, first, timezone="")
    world.upload(log(20))
    assert {14, 20} <= stored(world.unit).keys()


@pytest.mark.parametrize("text", [log(10).replace(":00,", ":00Z,"), log(10, OURS.replace(",t,", ",Time (UTC),"))])
def test_nothing_is_assumed_of_times_that_give_their_zone(world, text):
    upload = world.upload(text)
    assert (upload.status, upload.assumptions) == ("done", [])


@pytest.mark.parametrize(
    ("row", "answer", "column", "value"),
    [
        ("DEMO-1,2026-06-13 {}:00:00,50,0,8000,63", {"power_unit": "kW"}, "p_mw", 8),
        ('DEMO-1,2026-06-13 {}:00:00,50,0,"1,234",63', {"decimal_mark": "comma"}, "p_mw", 1.234),
        ("DEMO-1,2026-06-13 {}:00:00,50,0,2,1", {"one_means": "all"}, "availability", 63),
    ],
)
def test_each_answer_serves_the_next_file_and_a_second_unit(world, second, row, answer, column, value):
    again(world, world.upload(f"{OURS}\n{row.format(10)}"), **answer)
    world.upload(f"{OURS}\n{row.format(11)}")
    world.upload(f"{OURS}\n{row.format(12).replace('DEMO-1', 'DEMO-2')}")
    assert (stored(world.unit, column)[11], stored(second, column)[12]) == (value, value)


def test_the_order_of_a_date_is_kept_for_another_services_files(world):
    def metering(day):
        return world.upload(f"unit,time,mw\nDEMO-1,{day}/03/2026 10:00,5")

    again(world, metering("02"), date_order="day-first")
    assert metering("04").spans[0]["start"] == "2026-03-04T10:00:00Z"


def test_answers_that_came_with_the_names_of_columns_are_kept_whole(world):
    columns = dict(line.split("=") for line in COLUMNS.splitlines())
    world.upload(log(10, THEIRS, {"DEMO-1": 900}), columns=columns, power_unit="kW")
    world.upload(log(11, THEIRS, {"DEMO-1": 200}))
    assert stored(world.unit) == {10: 0.9, 11: 0.2}


def test_a_unit_keeps_a_profile_for_each_of_its_loggers(world):
    again(world, world.upload(log(10, THEIRS)), columns=COLUMNS)
    again(world, world.upload(log(11, powers={"DEMO-1": 5000})), power_unit="kW")
    world.upload(log(12, THEIRS, {"DEMO-1": 2}))
    world.upload(log(13, powers={"DEMO-1": 3000}))
    assert stored(world.unit) == {10: 1, 11: 5, 12: 2, 13: 3}


def test_a_contracts_file_is_served_for_its_own_company_alone(world, settings):
    settings.PROVIDERS_RECORD_CONTRACTS = True
    world.analyst = actor_for(world.analyst.user)
    world.rival = actor_for(world.rival.user)

    def awards(day, unit="DEMO-1"):
        return f"Asset,Service,Size,Rate,Begins,Ends\n{unit},DRL,10,4,2026-06-{day} 11:00,2026-06-{day} 15:00"

    columns = "auctionUnit=Asset\nauctionProduct=Service\nexecutedQuantity=Size\nclearingPrice=Rate\n"
    refused = again(world, world.upload(awards(13)), columns=f"{columns}deliveryStart=Begins\ndeliveryEnd=Ends")
    assert again(world, refused, timezone="Europe/London").summary == "Contracts: 1 added."
    assert "Read with Test Storage's file profile." in world.upload(awards(14)).summary
    assert sorted(Contract.objects.values_list("start", flat=True)) == [JUNE + 10 * HOUR, JUNE + 34 * HOUR]
    assert world.upload(awards(15, "RIVAL-1"), actor=world.rival).status == "failed"
    assert world.api(world.rival).get("/api/v1/file-profiles/").json()["results"] == []
    assert "Asset" in world.pages(world.analyst).get(f"/file-profiles/{FileProfile.objects.get().pk}/").text


def test_the_operator_and_a_provider_each_have_their_own_profile_of_a_unit(world):
    again(world, world.upload(log(10)), timezone="Europe/London")
    sent = world.upload(log(15, powers={"DEMO-1": 5000}), actor=world.operator)
    again(world, sent, world.operator, power_unit="kW")
    world.upload(log(20, powers={"DEMO-1": 2}))
    assert [stored(world.unit)[hour] for hour in (15, 19)] == [5, 2]
    assert len(world.api(world.analyst).get("/api/v1/file-profiles/").json()["results"]) == 1


def test_files_that_name_no_unit_go_to_the_only_unit_that_sends_such_files(world, second):
    again(world, world.upload(unnamed(10)), unit="DEMO-1")
    assert "taken as DEMO-1's" in world.upload(unnamed(11)).summary
    assert world.upload(unnamed(12), "demo_2 noon.csv").problems[0]["option"] == "unit"
    world.upload(unnamed(13), unit=second)
    assert world.upload(unnamed(14)).problems[0]["option"] == "unit"
    world.upload(unnamed(15), "DEMO-2-15.csv")
    assert (list(stored(world.unit)), list(stored(second))) == ([10, 11], [13, 15])


def test_a_unit_that_was_chosen_by_mistake_does_not_get_the_next_file(world, second):
    mistaken = again(world, world.upload(unnamed(10)), unit="DEMO-1")
    again(world, mistaken, unit="DEMO-2")
    world.upload(unnamed(11))
    assert list(stored(second)) == [10, 11]


def test_a_second_unit_takes_kilowatts_only_once_its_figures_bear_them_out(world, second):
    again(world, world.upload(log(10, THEIRS, {"DEMO-1": 9000})), columns=COLUMNS, power_unit="kW")
    assert world.upload(log(11, THEIRS, {"DEMO-2": 0})).status == "done"
    doubted = world.upload(log(12, THEIRS, {"DEMO-2": 9}))
    assert (doubted.problems[0]["option"], "power_unit" in doubted.preview["answers"]) == ("power_unit", False)
    world.upload(log(13, THEIRS, {"DEMO-2": 7000}))
    world.upload(log(14, THEIRS, {"DEMO-2": 9}))
    assert stored(second) == {11: 0, 13: 7, 14: 0.009}


def test_a_second_unit_with_deadbands_own_headers_stays_in_megawatts(world, second):
    again(world, world.upload(log(10, powers={"DEMO-1": 9000})), power_unit="kW")
    world.upload(log(11, powers={"DEMO-2": 9}))
    assert stored(second) == {11: 9}


@pytest.mark.parametrize("has_its_own", [False, True])
@pytest.mark.parametrize("powers", [{"DEMO-1": 900, "DEMO-2": 9}, {"DEMO-2": 9, "DEMO-1": 900}])
def test_a_file_of_two_units_is_refused_if_one_would_be_scaled_by_the_others_profile(
    world, second, powers, has_its_own
):
    again(world, world.upload(log(10, powers={"DEMO-1": 9000})), power_unit="kW")
    if has_its_own:
        again(world, world.upload(log(10, powers={"DEMO-2": 9})), power_unit="MW")
    mixed = world.upload(log(11, powers=powers))
    assert (mixed.problems[0]["option"], 11 in stored(second), 11 in stored(world.unit)) == ("power_unit", False, False)
