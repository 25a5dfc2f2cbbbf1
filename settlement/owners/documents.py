"""An owner's report as tables, which its page, its PDF and its workbook all show."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from portal.kit.calendar import spoken
from portal.kit.money import ZERO, pounds
from portal.kit.tables import writer

_MOST_PRINTED = 300
_POUNDS = ("value", "lost", "awaiting_data", "excused", "amount")
_WIDTHS = {"description": 7, "incident": 8, "cause": 12, "service": 7, "from": 4, "to": 4, "fixed_at": 4, "unit": 4}
_MONEY = {
    "Amount": "amount",
    "Contracted": "value",
    "Lost": "lost",
    "Awaiting data": "awaiting_data",
    "Excused": "excused",
}
_HOURS = {"Hours contracted": "contracted_hours", "Hours served": "served_hours", "Hours failed": "failed_hours"}
_ENERGY = {"Exported, MWh": "exported_mwh", "Imported, MWh": "imported_mwh", "Hours metered": "metered_hours"}


@dataclass(frozen=True, kw_only=True)
class Table:
    """`words` and `figures` give each heading the key of its cells. Figures are aligned right."""

    title: str
    words: dict[str, str]
    figures: dict[str, str]
    rows: Sequence[dict[str, Any]]
    note: str = ""

    @property
    def keys(self) -> list[str]:
        return [*self.words.values(), *self.figures.values()]

    @property
    def total(self) -> dict[str, Any]:
        """The last row of a table that has pounds. It is empty for any other."""
        sums = {key: sum((row[key] for row in self.rows), ZERO) for key in self.keys if key in _POUNDS}
        return {self.keys[0]: "Total", **sums} if sums else {}

    def _in_words(self, row: dict[str, Any]) -> dict[str, list[str]]:
        return {
            "words": [_cell(key, row.get(key)) for key in self.words.values()],
            "figures": [_cell(key, row.get(key)) for key in self.figures.values()],
        }

    @property
    def printed(self) -> list[dict[str, list[str]]]:
        return [self._in_words(row) for row in self.rows[:_MOST_PRINTED]]

    @property
    def printed_total(self) -> dict[str, list[str]]:
        return self._in_words(self.total) if self.total else {}

    @property
    def remark(self) -> str:
        left_out = len(self.rows) - _MOST_PRINTED
        return f"{self.note} {left_out:,} more rows are in the workbook." if left_out > 0 else self.note


def _cell(key: str, value: Any) -> str:
    if value is None:
        return ""
    if key in _POUNDS:
        return pounds(value)
    if key == "availability":
        return f"{value:.2%}"
    if isinstance(value, datetime):
        return spoken(value)
    return f"{value:,}" if isinstance(value, Decimal | int) else str(value)


def tables(report: dict[str, Any]) -> list[Table]:
    unit_and_product = {"Unit": "unit", "Product": "product"}
    disputes = report["settled_disputes"]
    return [
        Table(
            title="Revenue by service",
            words={"Service": "service"},
            figures=_MONEY,
            rows=report["by_service"],
            note=f"Settled disputes about these units add {pounds(disputes)}, outside this total." if disputes else "",
        ),
        Table(
            title="Revenue by unit",
            words=unit_and_product | {"For": "description"},
            figures=_MONEY,
            rows=report["lines"],
            note="Utilisation is paid on top of what was contracted, so an amount can be the greater.",
        ),
        Table(
            title="Availability",
            words=unit_and_product,
            figures={"Availability": "availability"} | _HOURS,
            rows=report["availability"],
            note="The hours served, out of those served or failed. An hour fails if it is unavailable or its K is 0.",
        ),
        Table(title="Losses by cause", words={"Cause": "cause"}, figures={"Lost": "lost"}, rows=report["losses"]),
        Table(
            title="Energy throughput",
            words={"Unit": "unit"},
            figures=_ENERGY,
            rows=report["throughput"],
            note="At the meter, baseline included, for the hours that have response data, or reserve or STOR metering.",
        ),
        Table(
            title="Incidents",
            words={"Incident": "incident", "From": "from", "To": "to", "Stage": "stage", "Fixed": "fixed_at"},
            figures={"Times": "times", "Lost": "lost", "Awaiting data": "awaiting_data"},
            rows=report["incidents"],
            note="A block counts here in the month in which it began.",
        ),
    ]


def title_of(report: dict[str, Any]) -> str:
    return f"{report['name'] or 'Report for the owner'}: {report['month']:%B %Y}"


def file_name(report: dict[str, Any], extension: str) -> str:
    return f"owner-report-{report['month']:%Y-%m}.{extension}"


def as_pdf(report: dict[str, Any]) -> bytes:
    from settlement.statements.paper import Paper  # Slow to load, and every process loads this module for its jobs.

    paper = Paper(title_of(report), f"Prepared by {report['company']}. This is not a statement or an invoice.")
    paper.words(f"{', '.join(report['units'])} earned {pounds(report['amount'])}.", size=11, bold=True)
    paper.words(report["basis"])
    for table in tables(report):
        paper.heading(table.title)
        if not table.rows:
            paper.words("None.")
            continue
        widths = {heading: _WIDTHS.get(key, 3) for heading, key in table.words.items()} | dict.fromkeys(
            table.figures, -4
        )
        rows = [row["words"] + row["figures"] for row in (*table.printed, table.printed_total) if row]
        paper.grid(widths, rows, totals=1 if table.total else 0, size=8)
        if table.remark:
            paper.words(table.remark, size=8)
    return paper.to_bytes()


def as_workbook(report: dict[str, Any]) -> bytes:
    """It has no rows of totals, so that a column can be summed."""
    every = tables(report)
    about = [
        ("Report", title_of(report)),
        ("Prepared by", report["company"]),
        *(("Unit", unit) for unit in report["units"]),
        ("Earned", report["amount"]),
        ("Basis", report["basis"]),
        *((table.title, table.note) for table in every if table.note),
    ]
    sheets: dict[str, Any] = {"About": (["What", "Value"], about)}
    for table in every:
        sheets[table.title] = ([*table.words, *table.figures], [[row[key] for key in table.keys] for row in table.rows])
    return writer.write_xlsx(sheets)
