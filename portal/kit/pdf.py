"""The base of every PDF: A4, a Unicode font, and a footer."""

from importlib.util import find_spec
from pathlib import Path

from fpdf import FPDF

FONT = "Roboto"


class Document(FPDF):
    """The font covers Latin, Greek and Cyrillic, in the styles `""` and `"B"`."""

    def __init__(self, title: str, *, landscape: bool = False) -> None:
        super().__init__(orientation="L" if landscape else "P", format="A4")
        fonts = Path(find_spec("font_roboto").origin).parent / "files"  # type: ignore[arg-type, union-attr]
        self.add_font(FONT, "", fonts / "Roboto-Regular.ttf")
        self.add_font(FONT, "B", fonts / "Roboto-Bold.ttf")
        self.set_font(FONT, size=10)
        self.set_title(title)
        self.set_creator("Deadband")
        self.set_margins(16, 16)
        self.set_auto_page_break(True, 18)

    def footer(self) -> None:
        self.set_y(-13)
        self.set_font(FONT, size=7.5)
        self.set_text_color(95)
        self.cell(0, 5, "Made by Deadband, which is independent of the National Energy System Operator.")
        self.cell(0, 5, f"Page {self.page_no()} of {{nb}}", align="R")

    def to_bytes(self) -> bytes:
        return bytes(self.output())
