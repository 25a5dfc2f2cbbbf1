"""A backing sheet as JSON, CSV, xlsx or PDF."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from portal.kit.tables import writer
from settlement.reports.rules.sheet import Pairs, Sheet

CONTENT_TYPES = {**writer.CONTENT_TYPES, "pdf": "application/pdf"}


def shown(value: Any) -> str:
    return "" if value is None else f"{value:,f}" if isinstance(value, Decimal) else str(value)


def _plain(value: Any) -> Any:
    return f"{value:f}" if isinstance(value, Decimal) else str(value) if isinstance(value, date) else value


def _numeric(sheet: Sheet) -> list[int]:
    """The places, counted from 0, of the columns that hold figures."""
    rows = [sheet.cells(line) for section in sheet.sections for line in section.lines]
    return sorted({index for cells in rows for index, cell in enumerate(cells) if isinstance(cell, int | Decimal)})


def as_data(sheet: Sheet) -> dict[str, Any]:
    return {
        "code": sheet.code,
        "title": sheet.title,
        "header": {label: _plain(value) for label, value in sheet.header},
        "columns": sheet.headings,
        "numeric_columns": _numeric(sheet),
        "sections": [
            {
                "about": {label: _plain(value) for label, value in section.about},
                "lines": [{"cells": list(map(_plain, sheet.cells(x))), "is_total": x.is_total} for x in section.lines],
            }
            for section in sheet.sections
        ],
        "totals": {column: _plain(value) for column, value in sheet.totals.items()},
        "notes": sheet.notes,
    }


def _rows(sheet: Sheet) -> Iterator[list[Any]]:
    yield from map(list, sheet.header)
    for number, section in enumerate(sheet.sections):
        if section.about or not number:
            yield from [[], *map(list, section.about), sheet.headings]
        yield from map(sheet.cells, section.lines)
    yield from [[], *([note] for note in sheet.notes)]


def as_csv(sheet: Sheet) -> bytes:
    return writer.write_csv([sheet.code, sheet.title], _rows(sheet))


def as_xlsx(sheet: Sheet) -> bytes:
    return writer.write_xlsx({sheet.code: ([sheet.code, sheet.title], _rows(sheet))})


def _facts(pairs: Pairs) -> str:
    return "     ".join(f"{label}: {shown(value) or '–'}".replace(" ", "\xa0") for label, value in pairs)


def as_pdf(sheet: Sheet) -> bytes:
    # Slow to load, and the command seldom needs them.
    from fpdf import FontFace

    from portal.kit.pdf import FONT, Document

    pdf = Document(f"{sheet.code}: {sheet.title}", landscape=True)
    pdf.add_page()
    pdf.set_draw_color(205)

    def paragraph(text: str, size: int, style: Any = "") -> None:
        pdf.set_font(FONT, style, size)
        pdf.multi_cell(0, size * 0.55, text, align="L", new_x="LMARGIN", new_y="NEXT")
        pdf.ln(2)

    paragraph(f"{sheet.code}: {sheet.title}", 13, "B")
    paragraph(_facts(sheet.header), 9)
    lines = [sheet.cells(line) for section in sheet.sections for line in section.lines]
    columns = [[cells[index] for cells in lines] for index in range(len(sheet.columns))]
    widths = [
        3 + min(70, max(*map(len, heading.split()), *(len(shown(cell)) for cell in cells), 3))
        for heading, cells in zip(sheet.headings, columns, strict=True)
    ]
    numeric = _numeric(sheet)
    aligned = ["RIGHT" if index in numeric else "LEFT" for index in range(len(columns))]
    for number, section in enumerate(sheet.sections):
        if section.about:
            paragraph(_facts(section.about), 8)
        pdf.set_font(FONT, "", 7)
        headed = bool(section.about or not number)
        with pdf.table(
            col_widths=widths,
            text_align=aligned,
            line_height=4.2,
            borders_layout="HORIZONTAL_LINES",
            first_row_as_headings=headed,
            headings_style=FontFace(emphasis="BOLD", fill_color=(238, 240, 244)),
        ) as table:
            if headed:
                table.row(sheet.headings)
            for line in section.lines:
                style = FontFace(emphasis="BOLD") if line.is_total else None
                table.row([shown(cell) for cell in sheet.cells(line)], style=style)
        pdf.ln(4)
    paragraph(" ".join(sheet.notes), 7)
    return pdf.to_bytes()


WRITERS = {"csv": as_csv, "xlsx": as_xlsx, "pdf": as_pdf}
