import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from monitoring.results.models import PeriodResult
from settlement.disputes.models import Comparison, Dispute
from tests.settlement.helpers import at, issue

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
