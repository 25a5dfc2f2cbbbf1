import io
from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from django.utils import timezone
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from contracts.register.models import Unit
from monitoring.response.models import SampleHour
from portal.kit.calendar import HOUR
from settlement.owners import reports, tasks
from settlement.owners.rules import HourOfEnergy, by_hour, fullest
from settlement.statements.services import statements
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.monitoring.stor.test_portal import hold

QUERY = "?units=DEMO-1&month=2026-03"


def hour_of(unit, hour, f, p, **more):
    return csv(lines(times(START + HOUR * hour, 3600, hz=2), f, p, unit=unit, **more))


@pytest.fixture
def api(billable, time_machine):
    """
    DEMO-1 holds a block of £160. It exports 10 MW for two hours, is unavailable and imports 3 MW for one, and is then silent.

    SECRET-2 holds a block of £3,996, and trips.
    """
    world = billable
    time_machine.move_to("2026-03-03T12:00Z", tick=False)
    other = Unit.objects.create(company=world.company, identifier="SECRET-2")
    world.contract("DRL", START)
    world.contract("DRL", START, unit=other, price="99.90")
    world.upload(hour_of("DEMO-1", 0, 49.7, 10))
    world.upload(hour_of("DEMO-1", 1, 49.7, 10))
    world.upload(hour_of("DEMO-1", 2, 49.7, -3, availability=0))
    world.upload(hour_of("SECRET-2", 0, 49.7, 0))
    return world.api(world.analyst)


def issue(world, time_machine):
    time_machine.move_to("2026-04-10T12:00Z", tick=False)
    march = {"actor": world.operator, "company": world.company.pk, "month": date(2026, 3, 1), "now": timezone.now()}
    statements.draft(**march)
    return statements.issue(revision=1, **march)


def content(answer):
    assert answer.status_code == 200
    return answer.getvalue()


def test_the_report_has_each_part_and_is_provisional_before_a_statement(api):
    report = api.get(f"/api/v1/owners/report/{QUERY}").json()
    assert [report[name] for name in ("amount", "lost", "awaiting_data", "value")] == [
        "80.00",
        "40.00",
        "40.00",
        "160.00",
    ]
    assert report["basis"].startswith("Provisional")
    assert [(row["service"], row["amount"]) for row in report["by_service"]] == [("Dynamic Regulation", "80.00")]
    assert [(row["availability"], row["contracted_hours"]) for row in report["availability"]] == [("0.6667", "4.0")]
    assert report["losses"] == [{"cause": "Unavailable", "lost": "40.00"}]
    assert report["throughput"] == [
        {"unit": "DEMO-1", "exported_mwh": "20.000", "imported_mwh": "3.000", "metered_hours": "3.0"}
    ]
    assert [(row["incident"], row["lost"]) for row in report["incidents"]] == [("DEMO-1: Unavailable", "40.00")]


def test_it_adds_up_to_the_statements_lines_even_after_results_have_moved(api, world, time_machine):
    statement = issue(world, time_machine)
    world.upload(hour_of("DEMO-1", 2, 49.7, 10))
    stated = api.get(f"/api/v1/statement-lines/?statement={statement.pk}&unit=DEMO-1").json()["results"]
    report = api.get(f"/api/v1/owners/report/{QUERY}").json()
    assert Decimal(report["amount"]) == sum(Decimal(line["amount"]) for line in stated) == 80
    assert report["losses"] == [{"cause": "Judged otherwise since the statement", "lost": "40.00"}]
    assert report["throughput"][0]["exported_mwh"] == "30.000"
    both = api.get(f"/api/v1/owners/report/{QUERY}&units=SECRET-2").json()
    assert Decimal(both["amount"]) == statement.net


def test_its_files_hold_nothing_of_any_other_unit(api, world, time_machine):
    issue(world, time_machine)
    pdf = PdfReader(io.BytesIO(content(api.get(f"/api/v1/owners/pdf/{QUERY}"))))
    text = "".join(page.extract_text() for page in pdf.pages)
    book = CalamineWorkbook.from_filelike(io.BytesIO(content(api.get(f"/api/v1/owners/xlsx/{QUERY}&name==1%2B1"))))
    sheets = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    assert "DEMO-1 earned £80.00." in text
    assert sheets["Revenue by unit"][1:] == [["DEMO-1", "DRL", "Availability", 80, 160, 40, 40, 0]]
    assert sheets["About"][1] == ["Report", "=1+1: March 2026"]
    assert not any(word in f"{text} {sheets}" for word in ("SECRET", "3,996", "3996", "999"))
    assert "£80.00" in world.pages(world.viewer).get(f"/owners/report/{QUERY}").text
    assert world.api(world.rival).get(f"/api/v1/owners/pdf/{QUERY}").status_code == 400


@pytest.mark.parametrize("route", ["pdf", "csv", "xlsx", "units"])
def test_a_statement_refuses_a_filter_that_it_would_ignore(api, world, time_machine, route):
    url = f"/statements/{issue(world, time_machine).pk}/{route}/"
    for answer in (api.get(f"/api/v1{url}?unit=DEMO-1"), world.pages(world.analyst).get(f"{url}?unit=DEMO-1")):
        assert (answer.status_code, b"cannot be narrowed by unit" in answer.content) == (400, True)
    assert api.get(f"/api/v1{url}").status_code == 200


def test_it_is_mailed_once_when_the_statement_is_issued(api, world, time_machine, mailoutbox):
    owner = {"name": "Fund", "units": ["DEMO-1"], "recipients": ["a@fund.example", "b@fund.example"]}
    made = api.post("/api/v1/owners/", owner).json()
    assert api.patch(f"/api/v1/owners/{made['id']}/", {"name": "Fund\nA"}).json()["recipients"] == owner["recipients"]

    def subjects():
        tasks.mail_due()
        return [mail.subject for mail in mailoutbox if mail.to == owner["recipients"]]

    assert subjects() == []
    time_machine.move_to("2026-04-09T12:00Z", tick=False)  # February had no statement, and its day has passed.
    assert subjects() == ["Fund A: February 2026"]
    issue(world, time_machine)
    assert subjects()[1:] == ["Fund A: March 2026"]
    assert [name for name, *_ in mailoutbox[-1].attachments] == [
        "owner-report-2026-03.pdf",
        "owner-report-2026-03.xlsx",
    ]
    time_machine.move_to("2026-04-20T12:00Z", tick=False)
    assert len(subjects()) == 2


def test_a_bad_address_is_named(api):
    answer = api.post("/api/v1/owners/", {"name": "Fund", "units": ["DEMO-1"], "recipients": "a@fund.example, nobody"})
    assert "“nobody” is not an email address" in answer.json()["error"]["message"]


def test_a_request_that_would_wait_too_long_leaves_the_reading_to_a_job(api, monkeypatch):
    monkeypatch.setattr(reports, "_LONGEST_WAIT_S", -1)
    assert "still being added up" in api.get(f"/api/v1/owners/report/{QUERY}").json()["error"]["message"]
    SampleHour.objects.update(path="")  # What was measured outlasts the samples.
    assert api.get(f"/api/v1/owners/report/{QUERY}").json()["throughput"][0]["exported_mwh"] == "20.000"


def test_gaps_and_bad_readings_add_no_energy_and_an_hour_counts_once():
    t_s = np.concatenate([np.arange(0.0, 900), np.arange(2700.0, 4500)])
    p_mw = np.where(t_s < 900, 8.0, -4.0)
    p_mw[-450:] = np.nan
    first, second = by_hour(t_s, p_mw)
    assert (tuple(first), tuple(second)) == (pytest.approx((0, 1800, 2, 1)), pytest.approx((3600, 450, 0, 0.5)))
    assert fullest([HourOfEnergy(0, 3600, 5, 5), first]) == [(0, 3600, 5, 5)]


def test_an_owner_cannot_be_added_twice(world):
    api = world.api(world.analyst)
    answers = [api.post("/api/v1/owners/", {"name": name, "units": ["DEMO-1"]}) for name in ("Fen Ltd", "fen ltd")]
    assert [answer.status_code for answer in answers] == [201, 400]


@pytest.mark.parametrize(("kind", "energy"), [("generator", (6, 0)), ("demand-reducer", (0, 6))])
def test_a_stor_demand_reducers_load_is_imported(world, time_machine, kind, energy):
    time_machine.move_to("2026-03-05T12:00Z", tick=False)
    hold(world, kind=kind, declared=False)
    world.upload("unit,time,mw\n" + "".join(f"DEMO-1,2026-02-03T17:{minute:02}:00Z,6\n" for minute in range(60)))
    (row,) = reports.report([world.unit], date(2026, 2, 1))["throughput"]
    assert (row["exported_mwh"], row["imported_mwh"]) == energy
