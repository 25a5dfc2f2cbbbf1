from datetime import date
from decimal import Decimal

import icalendar
import pytest
from python_calamine import CalamineWorkbook

from contracts.awards.services import void
from portal.accounts.actor import actor_for, system
from portal.accounts.models import Company, Notification, User
from portal.kit.errors import Refused
from settlement.reconciliation.models import Reconciliation
from settlement.statements import charts, queries
from settlement.statements.models import Invoice, Statement
from settlement.statements.services import statements, timetable
from tests.settlement.helpers import APRIL, MARCH, at, body, issue, judge, text_of


@pytest.fixture
def month(billable):
    """£160 contracted and £120 paid; £160 with no data; £20 of Quick Reserve; a claw-back of £7.50."""
    world = billable
    world.reduced = judge(world.contract("DCL", "2026-03-02T15:00Z"), 15)
    world.unknown = world.contract("DCH", "2026-03-03T15:00Z")
    world.contract("PQR", "2026-03-04T15:00Z")
    season = {
        "term": 19,
        "scope": "season",
        "name": "19.6",
        "first_day": date(2026, 2, 1),
        "last_day": date(2026, 3, 31),
    }
    Reconciliation.objects.create(unit=world.unit, availability_payments=750, claw_back=Decimal("7.50"), **season)
    return world


def test_one_statement_covers_every_service(month):
    s = issue(month)
    assert (s.value, s.lost, s.at_risk, s.unknown_periods, s.net) == (340, 40, 160, 8, Decimal("132.50"))
    assert (s.dispute_by, s.correct_by) == (date(2026, 4, 28), date(2027, 4, 14))
    found = [(x.product, x.hours, x.absvd_mwh, x.amount, x.unmonitored) for x in s.lines.order_by("pk")]
    assert found == [
        ("DCL", 4, 1, 120, False),
        ("DCH", 0, None, 0, False),
        ("PQR", 0.5, None, 20, True),
        ("STOR", 0, None, -7.5, False),
    ]
    steps = [("Contracted", 340), ("Late response", -40), ("Awaiting data", -160), ("STOR claw-backs", -7.5)]
    assert charts.steps(queries.stated(s), s.causes) == steps
    assert not queries.has_moved(s)


def test_a_block_is_split_at_the_months_end(world):
    judge(world.contract("DCL", "2026-03-31T22:00Z"), 20)  # 23:00 in London.
    assert [queries.running(world.company.pk, month).total("amount") for month in (MARCH, APRIL)] == [40, 120]
    assert [issue(world).net, issue(world, APRIL, "2026-05-13").net] == [40, 120]


def test_a_revision_shows_each_difference_and_leaves_the_original(month):
    first = issue(month)
    original = list(first.lines.values()), list(first.events.values())
    with pytest.raises(Refused, match="Nothing has changed"):
        issue(month)
    judge(month.unknown, 20)
    void(actor=system(), contracts=[month.reduced], reason="Typed twice", now=at("2026-04-15"))
    Reconciliation.objects.all().delete()
    second = issue(month, day="2026-04-20")
    changes = [(line.product, line.before, line.change) for line in second.lines.filter(changed=True).order_by("pk")]
    assert changes == [("DCL", 120, -120), ("DCH", 0, 160), ("STOR", -7.5, 7.5)]
    assert (second.revision, second.change, second.net) == (2, 47.5, 180)
    assert (second.dispute_by, second.correct_by) == (date(2026, 5, 5), date(2027, 4, 14))
    assert (list(first.lines.values()), list(first.events.values())) == original
    with pytest.raises(Refused, match="never changes"):
        first.save()
    with pytest.raises(Refused, match="Only a draft"):
        statements.discard(actor=month.operator, statement=first)


def test_only_fraud_reopens_a_month_after_a_year(month):
    issue(month)
    judge(month.unknown, 20)
    with pytest.raises(Refused, match="final on 14 Apr 2027"):
        issue(month, day="2027-04-15")
    assert issue(month, day="2027-04-15", late=True).change == 160


def test_the_timetable_drafts_issues_revises_and_invoices(month):
    def on(day):
        timetable.keep(now=at(day))
        timetable.keep(now=at(day))
        return list(Statement.objects.order_by("month", "revision").values_list("status", "net"))

    assert on("2026-03-31") == []
    assert on("2026-04-13") == [("draft", 132.5)]
    assert on("2026-04-14") == [("issued", 132.5)]
    judge(month.unknown, 20)
    assert on("2026-04-27") == [("issued", 132.5), ("draft", 292.5)]
    assert not Invoice.objects.exists()
    assert on("2026-04-28") == [("issued", 132.5), ("issued", 292.5)]
    judge(month.reduced, 20)
    assert on("2026-05-12")[2:] == [("draft", 332.5)]
    assert on("2026-05-13")[2:] == [("issued", 332.5), ("issued", 40)]  # April has only March's adjustment.
    on("2026-05-28")
    assert [(i.number, i.total) for i in Invoice.objects.order_by("pk")] == [("SB-000001", 351), ("SB-000002", 48)]


def test_a_company_that_cannot_be_invoiced_is_told_once(month):
    Company.objects.filter(pk=month.company.pk).update(vat_number="")
    for day in ("2026-04-28", "2026-04-29"):
        timetable.keep(now=at(day))
    (notice,) = Notification.objects.filter(user=month.admin.user, title__contains="cannot be invoiced")
    assert "Test Storage's VAT number" in notice.body


def test_the_api_hides_drafts_and_other_companies(month):
    operator = month.api(month.operator)
    provider = month.api(month.viewer)
    draft = operator.post("/api/v1/statements/", {"company": month.company.pk, "month": "2026-03"}).json()
    url = f"/api/v1/statements/{draft['id']}/"
    assert b"Periods still unknown" in body(month.pages(month.operator).get(url.removeprefix("/api/v1")))
    assert provider.get(url).status_code == 404
    assert provider.get("/api/v1/statement-lines/").json()["results"] == []
    judge(month.unknown, 20)
    assert "from £132.50 to £292.50" in operator.post(url + "issue/").json()["warnings"][0]
    assert "already been issued" in operator.post(url + "issue/").content.decode()
    assert provider.get("/api/v1/statements/?month=2026-03").json()["results"][0]["net"] == "292.50"
    assert provider.get("/api/v1/statements/month-to-date/?month=2026-03").json()["amount"] == "292.50"
    revenue = provider.get("/api/v1/statements/revenue/?months=36").json()["services"]
    assert {name: sum(map(Decimal, row)) for name, row in revenue.items()} == {"DC": 280, "QR": 20, "STOR": -7.5}
    rival = month.api(month.rival)
    assert rival.get(url).status_code == 404
    assert rival.get(f"/api/v1/statements/month-to-date/?company={month.company.pk}").status_code == 400


def test_backing_data_adds_up_and_text_stays_text(month, tmp_path):
    client = month.pages(month.viewer)
    url = f"/statements/{issue(month).pk}/"
    assert b"'=1+1 was late" in body(client.get(url + "csv/?sheet=events"))
    (path := tmp_path / "backing.xlsx").write_bytes(body(client.get(url + "xlsx/")))
    book = CalamineWorkbook.from_path(path)
    header, *rows = book.get_sheet_by_name("lines").to_python()
    assert sum(row[header.index("amount")] for row in rows) == 132.5
    assert "=1+1 was late" in book.get_sheet_by_name("events").to_python()[1]
    Company.objects.filter(pk=month.company.pk).update(name="Renamed")
    text = text_of(body(client.get(url + "pdf/")))
    for wanted in ("Test Storage", "Quick Reserve (unmonitored) £20.00", "before VAT £132.50", "by 28 Apr 2026"):
        assert wanted in text


def test_every_line_has_a_page(month):
    client = month.pages(month.viewer)
    for line in issue(month).lines.all():
        source = b"/results/" if line.contract_id else b"/stor-reconciliations/"
        assert source in body(client.get(f"/statement-lines/{line.pk}/")).partition(b'id="record"')[2]


def test_a_feed_needs_no_login_until_it_is_revoked(month, client, time_machine):
    time_machine.move_to(at("2026-04-20"))
    issue(month, day="2026-04-16")
    api = month.api(month.viewer)
    first, second = (api.post("/api/v1/calendar-feeds/", {"name": name}).json() for name in "ab")
    events = icalendar.Calendar.from_ical(body(client.get(first["url"]))).walk("VEVENT")
    assert {str(e["summary"]): e["dtstart"].dt for e in events}["Last day to dispute March 2026"] == date(2026, 4, 30)
    api.post(f"/api/v1/calendar-feeds/{first['id']}/revoke/")
    assert [client.get(feed["url"]).status_code for feed in (first, second)] == [404, 200]
    User.objects.filter(pk=month.viewer.user.pk).update(is_active=False)
    assert client.get(second["url"]).status_code == 404


def test_a_provider_that_records_contracts_cannot_change_a_stated_one(world, settings):
    settings.PROVIDERS_RECORD_CONTRACTS = True
    url = f"/api/v1/contracts/{judge(world.contract('PBR', '2026-03-02T15:00Z'), 0, 1000).pk}/"
    provider = world.api(actor_for(world.admin.user))
    assert provider.patch(url, {"price": "4.00"}).status_code == 200
    issue(world)
    for answer in (provider.patch(url, {"mw": 1}), provider.post(url + "void/", {"reason": "Costly."})):
        assert "only the operator" in answer.json()["error"]["message"]
    assert world.api(world.operator).patch(url, {"mw": 1}).status_code == 200
