"""The base of every PDF: A4, a Unicode font, and a footer."""

import unicodedata
from importlib.util import find_spec
from pathlib import Path

from django.conf import settings
from fpdf import FPDF

FONT = "Roboto"
# Stands for the number of pages. It is of private-use characters, which no other text is allowed to keep.
PAGE_COUNT = "\ue000" * 3
NOTICE = "Made by Deadband, which is independent of the National Energy System Operator."


class Document(FPDF):
    """
    The font covers Latin, Greek and Cyrillic, in the styles `""` and `"B"`, and `PDF_FONTS` names any others.

    A character that no font has is printed as its code, such as `[U+4E2D]`, and the footer explains that.
    """

    def __init__(self, title: str, *, landscape: bool = False) -> None:
        super().__init__(orientation="L" if landscape else "P", format="A4")
        self._has_codes = False
        self._add_fonts()
        self.alias_nb_pages(PAGE_COUNT)
        self.set_font(FONT, size=10)
        self.set_title(title)
        self.set_creator("Deadband")
        self.set_margins(16, 16)
        self.set_auto_page_break(True, 18)

    def _add_fonts(self) -> None:
        folder = Path(find_spec("font_roboto").origin).parent / "files"  # type: ignore[arg-type, union-attr]
        self.add_font(FONT, "", folder / "Roboto-Regular.ttf")
        self.add_font(FONT, "B", folder / "Roboto-Bold.ttf")
        paths = getattr(settings, "PDF_FONTS", []) if settings.configured else []
        others = {f"other{number}": path for number, path in enumerate(paths)}
        for family, path in others.items():
            self.add_font(family, "", path)
        if others:
            self.set_fallback_fonts(list(others), exact_match=False)
        self._printable = {chr(code) for font in self.fonts.values() for code in getattr(font, "cmap", ())}
        self._printable -= set(PAGE_COUNT)

    def normalize_text(self, text: str) -> str:
        """All text passes through here on its way to the page."""
        if self.in_footer:
            return text
        lines = unicodedata.normalize("NFC", text).replace("\r\n", "\n")
        return "".join(map(self._printed, lines))

    def _printed(self, character: str) -> str:
        if character in "\n\r":
            return "\n"
        if character in self._printable:
            return character
        if character.isspace():
            return " "
        self._has_codes = True
        return f"[U+{ord(character):04X}]"

    def footer(self) -> None:
        self.set_y(-13)
        self.set_font(FONT, size=7.5)
        self.set_text_color(95)
        self.cell(0, 5, NOTICE)
        self.cell(0, 5, f"Page {self.page_no()} of {PAGE_COUNT}", align="R")
        if self._has_codes:
            self.set_y(-9.5)
            self.cell(0, 5, "[U+…] gives the Unicode number of a character that this document's font lacks.")

    def to_bytes(self) -> bytes:
        return bytes(self.output())
