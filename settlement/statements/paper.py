"""The parts from which settlement's PDFs are made."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from fpdf import FontFace

from portal.kit.pdf import FONT, Document

# A table's row cannot run over a page, so what goes into one cell is limited.
MOST_ADDRESS_LINES = 8
MOST_CHARACTERS_IN_A_CELL = 1200


def _described(party: Mapping[str, str] | None) -> str:
    if not party:
        return "The system operator"
    address = [line for line in party["address"].splitlines() if line.strip()]
    if len(address) > MOST_ADDRESS_LINES:
        last = MOST_ADDRESS_LINES - 1
        address = [*address[:last], ", ".join(address[last:])]
    lines = [party["name"], *address]
    if party["registered_number"]:
        lines.append(f"Company number {party['registered_number']}")
    if party["vat_number"]:
        lines.append(f"VAT number {party['vat_number']}")
    return "\n".join(lines)


class Paper(Document):
    """A PDF with a title, to which paragraphs, headings and tables are added in order."""

    def __init__(self, title: str, subtitle: str = "") -> None:
        super().__init__(title)
        self.add_page()
        self.set_draw_color(200)
        self.words(title, size=18, bold=True)
        self.words(subtitle, size=11)

    def words(self, text: str, *, size: float = 9, bold: bool = False) -> None:
        self.set_font(FONT, "B" if bold else "", size)
        self.multi_cell(0, size * 0.5, text, align="L", new_x="LMARGIN", new_y="NEXT")
        self.ln(1.5)

    def heading(self, text: str, *, room: float = 30) -> None:
        self.ln(3)
        if self.will_page_break(room):
            self.add_page()
        self.words(text, size=11.5, bold=True)

    def grid(
        self, columns: Mapping[str, int], rows: Iterable[Sequence[Any]], *, totals: int = 0, size: float = 8.5
    ) -> None:
        """
        Adds a table, whose last `totals` rows are bold.

        `columns` gives each heading its relative width. A negative width aligns the column to the right.
        """
        self.set_font(FONT, size=size)
        body = list(rows)
        with self.table(
            col_widths=tuple(abs(width) for width in columns.values()),
            text_align=tuple("RIGHT" if width < 0 else "LEFT" for width in columns.values()),
            v_align="TOP",
            borders_layout="HORIZONTAL_LINES",
            line_height=size * 0.5,
            padding=(1, 0.5),
            headings_style=FontFace(emphasis="BOLD", fill_color=(238, 241, 244)),
        ) as table:
            table.row(list(columns))
            for number, row in enumerate(body):
                cells = ["" if cell is None else str(cell)[:MOST_CHARACTERS_IN_A_CELL] for cell in row]
                is_total = number >= len(body) - totals
                table.row(cells, style=FontFace(emphasis="BOLD") if is_total else None)
        self.ln(2)

    def parties(self, parties: Mapping[str, Any]) -> None:
        """Adds the names, addresses and numbers of the provider and the operator, side by side."""
        sides = [_described(parties["provider"]), _described(parties["operator"])]
        self.grid({"Supplier": 1, "Customer": 1}, [sides], size=9)
