"""Every table, chart and document of a statement adds up on its face."""

import csv
import io
import re
from decimal import Decimal

import pytest

from monitoring.results.services import Verdict, record
from settlement.statements import documents
from settlement.statements.resources import statements as resource
from tests.settlement.helpers import APRIL, at, bill, body, issue, judge, text_of

POUNDS = re.compile(r"(−?)£([\d,]+\.\d\d)")


@pytest.fixture
def april(billable, time_machine):
    """Four blocks of £160: paid, £40 lost, excused, and awaiting data. March is adjusted by −£8."""
    time_machine.move_to(at("2026-05-13"))
    world = billable
    earlier = judge(world.contract("DCL", "2026-03-02T15:00Z"), 20)
    issue(world)
    bill(world)
    judge(earlier, 19)
    issue(world, day="2026-05-07")
    paid, reduced, excused, _ = (world.contract(code, "2026-04-02T14:00Z") for code in ("DCL", "DCH", "DML", "DMH"))
    judge(paid, 20)
    judge(reduced, 15)
    starts = excused.results.values_list("start", flat=True)
    record([Verdict(contract=excused, start=start, status="excused", payment=Decimal(0)) for start in starts], why="")
    world.statement = issue(world, APRIL, "2026-05-13")
    return world


def amounts(text):
    return [Decimal(sign.replace("−", "-") + digits.replace(",", "")) for sign, digits in POUNDS.findall(text)]


@pytest.mark.parametrize("most", [1, 200])
def test_each_row_adds_up_across_and_each_column_down(april, monkeypatch, most):
    for name in ("SHOWN", "MOST_SUBTOTALS", "MOST_RUNNING"):
        monkeypatch.setattr(resource, name, most)
    pages = april.pages(april.admin)
    for url in (f"/statements/{april.statement.pk}/", "/statements/month-to-date/?month=2026-04"):
        html = pages.get(url).text
        assert "Withheld" not in html
        tables = [table for table in re.findall(r"<table>.*?</table>", html, re.DOTALL) if ">Excused<" in table]
        for table in tables:
            rows = [amounts(row) for row in table.split("<tr>")]
            *parts, total = (row for row in rows if len(row) == 5)
            assert [sum(column) for column in zip(*parts, strict=True)] == total
            assert all(value - lost - awaiting - excused == amount for amount, value, lost, awaiting, excused in parts)
        assert total == [280, 640, 40, 160, 160]
        assert rows[-1] == [272]


def test_the_waterfall_ends_at_the_net_amount(april):
    api = april.api(april.admin)
    stated = api.get(f"/api/v1/statements/{april.statement.pk}/waterfall/").json()
    running = api.get("/api/v1/statements/month-to-date/?month=2026-04").json()["figure"]
    for figure in (stated, running):
        assert figure["data"][0]["y"] == [640, -40, -160, -160, -8, 272]
    assert api.get(f"/api/v1/statements/{april.statement.pk}/").json()["excused"] == "160.00"


def test_the_pdf_and_the_backing_data_add_up(april, monkeypatch):
    monkeypatch.setattr(documents, "MOST_ROWS", 1)
    text = text_of(documents.statement_pdf(april.statement))
    assert text.count("Total £640.00 £40.00 £160.00 £160.00 £280.00") == 2
    assert "3 more, in the backing data £480.00 £0.00 £160.00 £160.00 £160.00" in text
    for sheet in ("units", "lines"):
        content = body(april.api(april.admin).get(f"/api/v1/statements/{april.statement.pk}/csv/?sheet={sheet}"))
        rows = [row for row in csv.DictReader(io.StringIO(content.decode())) if row["product"]]
        assert len(rows) == 4
        for row in rows:
            assert sum(Decimal(row[name]) for name in ("lost", "at_risk", "excused", "amount")) == 160
