"""Tables out, as CSV or xlsx, in which users' text stays text."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice
from typing import Any

from portal.kit.calendar import iso
from portal.kit.errors import Refused

Rows = Iterable[Sequence[Any]]
MAX_SHEET_ROWS = 1_048_576
STYLES: dict[str, dict[str, Any]] = {
    "heading": {"bold": True},
    "day": {"num_format": "yyyy-mm-dd"},
    "money": {"num_format": "#,##0.00"},
}
CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def _csv_cell(value: Any) -> Any:
    if isinstance(value, str):
        # A spreadsheet would run these as formulas. Figures are passed as numbers, so a minus sign survives.
        return f"'{value}" if value.lstrip(" ").startswith(("=", "+", "-", "@", "\t", "\r", "\n")) else value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal):
        return f"{value:f}"
    return iso(value) if isinstance(value, datetime) else value


def csv_chunks(headers: Sequence[str], rows: Rows) -> Iterator[bytes]:
    """A table as pieces of UTF-8 CSV, for streaming."""
    remaining = chain([headers], rows)
    while batch := list(islice(remaining, 2000)):
        buffer = io.StringIO()
        csv.writer(buffer).writerows([_csv_cell(value) for value in row] for row in batch)
        yield buffer.getvalue().encode()


def write_csv(headers: Sequence[str], rows: Rows) -> bytes:
    return b"".join(csv_chunks(headers, rows))


def write_xlsx(sheets: Mapping[str, tuple[Sequence[str], Rows]]) -> bytes:
    """A sheet for each entry of name, headers and rows. Instants are written as UTC text, which loses nothing."""
    import xlsxwriter

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"constant_memory": True, "nan_inf_to_errors": True}) as book:
        formats = {name: book.add_format(style) for name, style in STYLES.items()}
        for name, (headers, rows) in sheets.items():
            sheet = book.add_worksheet(_sheet_name(str(name)))
            sheet.freeze_panes(1, 0)
            for column, header in enumerate(map(str, headers)):
                sheet.set_column(column, column, max(14, len(header) + 2))
                sheet.write_string(0, column, header, formats["heading"])
            for number, row in enumerate(rows, 1):
                if number == MAX_SHEET_ROWS:
                    raise Refused("A worksheet holds about a million rows. Narrow the filters, or export CSV.")
                for column, value in enumerate(row):
                    _write_cell(sheet, number, column, value, formats)
    return buffer.getvalue()


def _sheet_name(name: str) -> str:
    """The name as Excel allows it."""
    allowed = "".join(character for character in name if character not in "[]:*?/\\")
    return allowed[:31].strip("'")


def _write_cell(sheet: Any, row: int, column: int, value: Any, formats: Mapping[str, Any]) -> None:
    if isinstance(value, bool):
        sheet.write_boolean(row, column, value)
    elif isinstance(value, int | float | Decimal):
        is_money = isinstance(value, Decimal) and value.as_tuple().exponent == -2
        sheet.write_number(row, column, value, formats["money"] if is_money else None)
    elif isinstance(value, datetime):
        sheet.write_string(row, column, iso(value))
    elif isinstance(value, date):
        sheet.write_datetime(row, column, value, formats["day"])
    elif value is not None:
        sheet.write_string(row, column, str(value))
