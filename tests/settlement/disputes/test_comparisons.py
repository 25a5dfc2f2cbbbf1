import io
import zipfile
from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from pypdf import PdfReader

from contracts.awards import services as awards
from contracts.awards.models import Contract
from monitoring.results.models import PeriodResult
from settlement.disputes.models import Attachment, Comparison, Dispute, RefusedFigures
from settlement.statements.models import Statement
from tests.settlement.helpers import at, bill, issue
from tests.support.forms import form_in

HEADER = "Unit,Settlement date,Settlement period,Product,Amount (£),K"


@pytest.fixture
def ours(world, time_machine):
    """£20 for each of periods 31 to 34 of 2 March, and a period that lacks data."""
    time_machine.move_to(at("2026-04-20"))
    for start in ("15:00", "15:30", "16:00", "16:30"):
        world.contract("PQR", f"2026-03-02T{start}Z")
    world.contract("PBR", "2026-03-03T15:00Z")
    PeriodResult.objects.filter(product="PQR").update(k="0.87654")
    return world


def compare(world, *rows, **given):
    file = SimpleUploadedFile("theirs.csv", "\n".join(rows).encode())
    return world.api(world.analyst).post("/api/v1/comparisons/", {"file": file, **given}, format="multipart")


def test_differences_come_largest_first_and_become_a_dispute(ours):
    found = compare(
        ours,
        HEADER,
        "demo-1,2026-03-02,31,PQR,20.00,0.877",
        "DEMO-1,2026-03-02,32,pqr,£18.50,",
        "DEMO-1,2026-03-02,33,PQR,20,0.9",
        "RIVAL-1,2026-03-02,31,PQR,50,",
        "DEMO-1,2026-03-03,31,PBR,20,",
        "DEMO-1,2026-04-01,1,PQR,20,",
    ).json()
    assert [found[name] for name in ("month", "matched", "underpaid", "overpaid", "outside")] == [
        "2026-03-01",
        1,
        "21.50",
        "50.00",
        1,
    ]
    api = ours.api(ours.analyst)
    assert [(row["status"], row["difference"]) for row in api.get("/api/v1/differences/").json()["results"]] == [
        ("only-theirs", "-50.00"),
        ("only-ours", "20.00"),
        ("differs", "1.50"),
        ("k-differs", "0.00"),
        ("unknown", "0.00"),
    ]
    issue(ours)
    assert api.post("/api/v1/disputes/", {"comparison": found["id"], "text": "Short."}).json()["claimed"] == "21.50"
    assert Dispute.objects.get().results.count() == 2


def test_columns_are_mapped_once(ours):
    rows = ("Wer;Wann;Was;Geld", "DEMO-1;2026-03-02 15:00;PQR;20,00")
    assert b"needs the columns unit, product, amount" in compare(ours, *rows).content
    assert compare(ours, *rows, columns="unit=Wer\nperiod=Wann\nproduct=Was\namount=Geld").json()["matched"] == 1
    assert compare(ours, *rows).json()["matched"] == 1
    assert compare(ours, HEADER, "DEMO-1,2026-03-02,31,PQR,20,").json()["matched"] == 1


def test_a_shadow_counts_from_the_day_that_the_real_statement_came(ours, settings):
    settings.SHADOW = True
    found = compare(ours, HEADER, "DEMO-1,2026-03-02,31,PQR,1,", received_on="2026-04-17").json()
    opened = ours.api(ours.analyst).post("/api/v1/disputes/", {"comparison": found["id"], "text": "Short."}).json()
    assert (opened["statement"], opened["notice_by"], opened["claimed"]) == (None, "2026-05-01", "79.00")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("DEMO-1,2026-03-29,47,PQR,20,", "periods 1 to 46"),
        ("DEMO-1,2026-03-02,32,XYZ,20,", "is not a product"),
        ("DEMO-1,2026-03-02,32,PQR,20,95", "K is from 0 to 1"),
        ("DEMO-1,2026-03-02,32,PQR,lots,", "Amount"),
        ("DEMO-1,2026-03-02,31,PQR,19,", "Row 2 has the same"),
        ("demo-1,2026-03-02,31,PQR,20,", "another spelling"),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_kept(ours, row, message):
    answer = compare(ours, HEADER, "DEMO-1,2026-03-02,31,PQR,20,", row).content.decode()
    assert message in answer
    assert "row 3" in answer
    assert not Comparison.objects.exists()


SHORT = ("DEMO-1,2026-03-02,31,PQR,18.50,", "DEMO-1,2026-03-02,32,PQR,23,", "DEMO-1,2026-03-02,33,PQR,20,")


def test_the_gap_is_what_is_underpaid_less_overpaid_and_what_lacks_data(ours):
    found = compare(ours, HEADER, *SHORT, "DEMO-1,2026-03-03,31,PBR,8.08,").json()
    names = ("ours", "theirs", "gap", "underpaid", "overpaid", "undecided")
    assert [found[name] for name in names] == ["80.00", "69.58", "10.42", "21.50", "3.00", "-8.08"]
    assert (
        f"comparison={found['id']}&amp;differing=true"
        in ours.pages(ours.viewer).get(f"/comparisons/{found['id']}/").text
    )
    assert (
        len(ours.api(ours.viewer).get("/api/v1/differences/?differing=true").json()["results"])
        == found["differing"]
        == 2
    )


def test_a_stale_comparison_says_so_cannot_be_disputed_and_is_made_again(ours):
    first = compare(ours, HEADER, *SHORT, only_its_units=True).json()["id"]
    api = ours.api(ours.analyst)
    assert api.get(f"/api/v1/comparisons/{first}/freshness/").json() == {"stale": False}
    awards.correct(actor=ours.operator, contract=Contract.objects.earliest("start"), mw=10, price=Decimal(5))
    assert "have changed since" in ours.pages(ours.analyst).get(f"/comparisons/{first}/").text
    issue(ours)
    assert "Compare again" in api.post("/api/v1/disputes/", {"comparison": first, "text": "Short."}).text
    second = api.post(f"/api/v1/comparisons/{first}/compare-again/").json()
    assert (second["ours"], second["underpaid"], second["only_its_units"]) == ("85.00", "26.50", True)
    assert Comparison.objects.get(pk=first).ours == 80


def test_the_evidence_opens_with_their_figure_ours_and_the_claim(ours, settings):
    settings.SHADOW = True
    found = compare(ours, HEADER, *SHORT).json()
    assert "Notifies the operator" not in ours.pages(ours.analyst).get("/disputes/create/").text
    ours.api(ours.analyst).post("/api/v1/disputes/", {"comparison": found["id"], "text": "Short."})
    with default_storage.open(Attachment.objects.get().path) as file:
        pdf = zipfile.ZipFile(file).read("evidence.pdf")
    words = " ".join(PdfReader(io.BytesIO(pdf)).pages[0].extract_text().split())
    assert "period 31 £18.50 £20.00 £1.50" in words
    assert "period 34 Left out £20.00 £20.00" in words
    assert "Total £18.50 £40.00 £21.50" in words
    assert "notified" not in words


def test_a_shadow_has_one_deadline_everywhere(ours, settings):
    settings.SHADOW = True
    statement = issue(ours)
    assert str(statement.dispute_by) == "2026-04-28"  # Ten business days from the eighth, which is 14 April.
    found = compare(ours, HEADER, *SHORT, received_on="2026-04-17").json()
    client = ours.pages(ours.admin)
    for path in ("/", f"/statements/{statement.pk}/", f"/disputes/create/?comparison={found['id']}"):
        assert "1 May" in client.get(path).text, path


def test_a_refused_file_is_kept_and_only_its_unknown_column_is_asked_about(ours):
    client = ours.pages(ours.analyst)
    file = SimpleUploadedFile(
        "theirs.csv", b"Unit,Settlement date,Settlement period,Product,Geld\nDEMO-1,2026-03-02,31,PQR,20"
    )
    page = client.post("/comparisons/create/", {"file": file, "received_on": "2026-04-17"}, follow=True)
    kept = RefusedFigures.objects.get()
    assert "amount" in kept.problem
    assert "period" not in kept.problem.split(".")[1]
    assert "Which column is which?" in page.text
    path = f"/refused-figures/{kept.pk}/choose-columns/"
    done = client.post(path, form_in(client.get(path)) | {"column_5": "amount"}, follow=True)
    assert "Compared March 2026: £60.00 underpaid" in done.text
    assert str(Comparison.objects.get().received_on) == "2026-04-17"
    assert not RefusedFigures.objects.exists()


def test_a_shadows_calendar_runs_from_receipt_before_it_has_a_statement_of_its_own(ours, settings):
    settings.SHADOW = True
    compare(ours, HEADER, *SHORT, received_on="2026-04-17")
    found = ours.api(ours.admin).get("/api/v1/calendar-feeds/deadlines/").json()["deadlines"]
    assert [each["day"] for each in found if each["key"] == "dispute-2026-03-01"] == ["2026-05-01"]


@pytest.mark.parametrize(("is_shadow", "last_day"), [(True, "2026-04-28"), (False, "2026-05-05")])
def test_the_upgrade_dates_a_shadows_statements_by_the_operators_timetable(ours, settings, is_shadow, last_day):
    issue(ours, day="2026-04-20")  # Ten business days on, past the bank holiday of 4 May, is 5 May.
    settings.SHADOW = is_shadow
    import_module("settlement.disputes.migrations.0004_date_shadow_statements").date_from_receipt(apps)
    assert str(Statement.objects.get().dispute_by) == last_day


def test_a_shadow_is_not_told_that_its_own_figures_were_issued_to_it(ours, settings):
    settings.SHADOW = True
    issue(ours)
    bill(ours)
    assert {notice.title for notice in ours.admin.user.notifications.all()} == {
        "Your own figures for the March 2026 statement are ready",
        "What to expect of the operator's invoice for March 2026",
    }


def dispute_on(world, **about):
    return world.api(world.analyst).post("/api/v1/disputes/", {**about, "text": "Short."})


def test_two_claw_backs_of_one_day_are_added_up_and_a_copied_row_is_not(ours):
    rows = ("DEMO-1,2026-03-31,1,Claw-back,-50,", "DEMO-1,2026-03-31,1,Claw-back,-70,")
    assert compare(ours, HEADER, *rows, rows[0]).json()["theirs"] == "-120.00"


@pytest.fixture
def charged(ours):
    """A comparison in which the operator makes two charges for which we have no figure."""
    issue(ours)
    rows = ("DEMO-1,2026-03-31,1,Claw-back,-50,", "DEMO-1,2026-03-05,1,DCH,-70,")
    compare(ours, HEADER, *rows)
    return Comparison.objects.get()


def test_a_charge_that_only_the_operator_has_is_claimed_once(ours, charged):
    assert dispute_on(ours, comparison=charged.pk).json()["claimed"] == "200.00"
    for difference in charged.differences.filter(status="only-theirs"):
        assert "already covers" in dispute_on(ours, difference=difference.pk).text


def test_two_such_charges_can_each_be_disputed(ours, charged):
    differences = charged.differences.filter(status="only-theirs").order_by("size")
    assert [dispute_on(ours, difference=each.pk).json().get("claimed") for each in differences] == ["50.00", "70.00"]


def test_a_charge_that_is_only_in_the_providers_file_cannot_be_refunded(ours, charged):
    dispute = dispute_on(ours, difference=charged.differences.get(product="DCH").pk).json()
    outcome = {"remedy": "sum", "amount": "70.00", "text": "Yes."}
    answer = ours.api(ours.operator).post(f"/api/v1/disputes/{dispute['id']}/resolve/", outcome)
    assert "£0.00 short" in answer.json()["error"]["message"]


def test_a_shadow_can_dispute_the_operators_revised_statement(ours, settings, time_machine):
    settings.SHADOW = True
    original = (HEADER, "DEMO-1,2026-03-02,31,PQR,1,")
    first = dispute_on(ours, comparison=compare(ours, *original).json()["id"]).json()
    outcome = {"remedy": "results", "text": "It will revise the month."}
    assert ours.api(ours.operator).post(f"/api/v1/disputes/{first['id']}/resolve/", outcome).status_code == 200
    time_machine.move_to(at("2026-04-22"))
    assert "settled some of this" in dispute_on(ours, comparison=compare(ours, *original).json()["id"]).text
    revised = compare(ours, HEADER, "DEMO-1,2026-03-02,31,PQR,15,").json()
    assert dispute_on(ours, comparison=revised["id"]).json().get("claimed") == "65.00"
