import csv
import io
from dataclasses import replace
from datetime import date
from decimal import Decimal as D

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from settlement.reports.formats import as_csv, as_pdf, as_xlsx
from settlement.reports.rules.reports import REPORTS, build
from tests.monitoring.stor.helpers import run, season
from tests.monitoring.stor.test_settle import bm_run

DAYS = [date(2026, 2, day) for day in range(1, 29)]


@pytest.fixture(scope="module")
def settlements():
    held = season("2026-01-30", "2026-02-04", ["07:00-09:00", "22:00-24:00"], number="C1")
    calls = [("2026-01-31T23:20", "2026-02-01T00:20"), ("07:30", "09:30")]
    levels = [("2026-01-31T23:28", "2026-02-01T00:22", 6), ("07:45", "09:32", 6)]
    other = replace(held, terms=replace(held.terms, unit="S-2", number="C2"))
    return [run(held, calls, levels), run(other), bm_run(accepted=True, metered=(0.1, 2.9, 0))]


def sheet(code, settlements, day=DAYS[2], company="Sample Power"):
    return build(REPORTS[code], settlements=settlements, company=company, day=day, produced=date(2026, 3, 2))


def bottom_line(made, column):
    lines = [line for section in made.sections for line in section.lines]
    assert lines[-1].cells[column] == sum(line.cells[column] for line in lines if not line.is_total)
    return lines[-1].cells[column]


def test_non_bm_totals_agree_with_each_other_and_with_the_sums_by_hand(settlements):
    availability = sum(bottom_line(sheet("SNA", settlements, day), "Avail Payment") for day in DAYS)
    utilisation = sum(bottom_line(sheet("SNU", settlements, day), "Util Payment") for day in DAYS)
    assert availability == 31 * D("29.70") + 32 * 30
    assert utilisation == (300 + 15) + (150 + 600) + (450 + 15)
    for code in ("SNC", "SND"):
        monthly = sheet(code, settlements)
        assert bottom_line(monthly, "Avail Payments") == availability
        assert [bottom_line(monthly, f"Util {where} Window") for where in ("In", "Ex")] == [750, utilisation - 750]
        assert bottom_line(monthly, "Total NBM Payments") == availability + utilisation
    january = bottom_line(sheet("SNC", settlements, date(2026, 1, 1)), "Total NBM Payments")
    assert january + availability + utilisation == sum(
        s.availability_total + s.utilisation_total for s in settlements[:2]
    )


def test_bm_totals_agree(settlements):
    assert bottom_line(sheet("SBA", settlements), "Avail Payment") == 3 * D("29.70")
    assert {bottom_line(sheet(code, settlements), "Avail Payments") for code in ("SBC", "SBD")} == {D("89.10")}
    assert bottom_line(sheet("SBU", settlements), "Capped Energy") == 3


def test_failures_are_listed_on_their_own_routes_sheet(settlements):
    found = {
        c: [(x.cells["Code"], x.cells["SP|start"]) for x in sheet(c, settlements).sections[0].lines]
        for c in ("SBF", "SNF")
    }
    assert found == {"SBF": [("METR", 38)], "SNF": [("RESP", 16)]}


@pytest.mark.parametrize("code", REPORTS)
def test_every_format_holds_the_sheet_and_keeps_text_as_text(settlements, code):
    made = sheet(code, settlements, company="=Łódź & Co")
    last = made.cells(made.sections[-1].lines[-1])
    rows = list(csv.reader(io.StringIO(as_csv(made).decode())))
    assert rows[1] == ["Company Name", "'=Łódź & Co"]
    assert made.headings in rows
    assert ["" if cell is None else str(cell) for cell in last] in rows
    cells = CalamineWorkbook.from_filelike(io.BytesIO(as_xlsx(made))).get_sheet_by_index(0).to_python()
    assert cells[1][1] == "=Łódź & Co"
    assert ["" if c is None else float(c) if isinstance(c, D) else c for c in last] in cells
    text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(as_pdf(made))).pages)
    assert all(f"{cell:,}" in text for cell in last if isinstance(cell, D))
    assert made.title in text
