"""A backing sheet as JSON, CSV, xlsx or PDF."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from portal.kit.tables import writer
from settlement.reports.rules.monthly import MONEY
from settlement.reports.rules.sheet import Line, Pairs, Section, Sheet

CONTENT_TYPES = {**writer.CONTENT_TYPES, "pdf": "application/pdf"}
# A PDF column's width, in characters.
NARROWEST = 3
WIDEST = 70
PADDING = 3


def shown(value: Any) -> str:
    """A cell as a person reads it."""
    if value is None:
        return ""
    return f"{value:,f}" if isinstance(value, Decimal) else str(value)


def _plain(value: Any) -> Any:
    """A cell as JSON holds it. Decimals become strings, so that no penny is lost."""
    if isinstance(value, Decimal):
        return f"{value:f}"
    return str(value) if isinstance(value, date) else value


def _all_cells(sheet: Sheet) -> list[list[Any]]:
    return [sheet.cells(line) for section in sheet.sections for line in section.lines]


def _line_as_data(sheet: Sheet, line: Line) -> dict[str, Any]:
    return {"cells": [_plain(cell) for cell in sheet.cells(line)], "is_total": line.is_total}


def _numeric(sheet: Sheet) -> list[int]:
    """The places, counted from 0, of the columns that hold figures."""
    rows = _all_cells(sheet)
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
                "lines": [_line_as_data(sheet, line) for line in section.lines],
            }
            for section in sheet.sections
        ],
        "totals": {column: _plain(value) for column, value in sheet.totals.items()},
        "totals_in_pounds": [column for column in sheet.totals if column in MONEY or "Payment" in column],
        "caution": sheet.caution,
        "notes": sheet.notes,
    }


def _has_headings(sheet: Sheet, section: Section) -> bool:
    """A section with nothing to say about itself, such as the company's total, runs on from the one before."""
    return bool(section.about) or section is sheet.sections[0]


def _rows(sheet: Sheet) -> Iterator[Sequence[Any]]:
    """The whole sheet as the rows of a spreadsheet, with a blank row between its parts."""
    yield from sheet.header
    for section in sheet.sections:
        if _has_headings(sheet, section):
            yield []
            yield from section.about
            yield sheet.headings
        for line in section.lines:
            yield sheet.cells(line)
    yield []
    for note in sheet.notes:
        yield [note]


def as_csv(sheet: Sheet) -> bytes:
    return writer.write_csv([sheet.code, sheet.title], _rows(sheet))


def as_xlsx(sheet: Sheet) -> bytes:
    return writer.write_xlsx({sheet.code: ([sheet.code, sheet.title], _rows(sheet))})


def _facts(pairs: Pairs) -> str:
    """Labels and values on one line. Each pair has non-breaking spaces, so that a line never breaks inside it."""
    facts = [f"{label}: {shown(value) or '–'}" for label, value in pairs]
    return "     ".join(fact.replace(" ", "\N{NO-BREAK SPACE}") for fact in facts)


def _widths(sheet: Sheet) -> list[int]:
    """Each column's relative width, from its longest cell or the longest word of its heading."""
    rows = _all_cells(sheet)
    widths = []
    for index, heading in enumerate(sheet.headings):
        texts = [*heading.split(), *(shown(cells[index]) for cells in rows)]
        longest = max(len(text) for text in texts)
        widths.append(PADDING + min(WIDEST, max(NARROWEST, longest)))
    return widths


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
    widths = _widths(sheet)
    numeric = _numeric(sheet)
    aligned = ["RIGHT" if index in numeric else "LEFT" for index in range(len(sheet.columns))]
    for section in sheet.sections:
        if section.about:
            paragraph(_facts(section.about), 8)
        pdf.set_font(FONT, "", 7)
        headed = _has_headings(sheet, section)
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
