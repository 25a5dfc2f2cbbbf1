"""Draws a test certificate: its tables, its graphs and the expert's declaration."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from fpdf.fonts import FontFace

from portal.kit.pdf import FONT, Document

INK = (22, 27, 38)
GREY = (88, 97, 115)
RULE = (215, 218, 225)
BLUE = (59, 79, 209)
GREEN = (205, 232, 216)
RED = (181, 36, 43)
HEADING = FontFace(emphasis="BOLD", fill_color=(238, 240, 244))
GRAPH_WIDTH = 87
GRAPH_HEIGHT = 62


def _ticks(low: float, high: float, most: int) -> list[float]:
    power = 10 ** math.floor(math.log10((high - low) / most))
    step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= most)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


class Certificate(Document):
    def heading(self, text: str, *, size: int = 12, room: float = 30) -> None:
        if self.will_page_break(room):
            self.add_page()
        self.ln(4)
        self.set_font(FONT, "B", size)
        self.set_text_color(*INK)
        self.multi_cell(0, size * 0.55, text, align="L", new_x="LMARGIN", new_y="NEXT")
        self.set_font(FONT, size=9)
        self.ln(1)

    def paragraph(self, text: str) -> None:
        self.multi_cell(0, 4.8, text, align="L", new_x="LMARGIN", new_y="NEXT")
        self.ln(1.5)

    def grid(self, rows: Sequence[Sequence[str]], widths: tuple[int, ...], *, headed: bool = False) -> None:
        self.set_draw_color(*RULE)
        self.set_fill_color(255)
        options: dict[str, Any] = {"first_row_as_headings": headed, "headings_style": HEADING, "text_align": "LEFT"}
        with self.table(col_widths=widths, line_height=4.4, padding=1.2, **options) as table:
            for cells in rows:
                row = table.row()
                for cell in cells:
                    row.cell(cell, style=FontFace(emphasis="BOLD", color=RED) if cell == "FAIL" else None)

    def graphs(self, items: Sequence[tuple[str, Mapping[str, Any], float | None]]) -> None:
        """Each item is a title, a thinned trace, and the seconds after the step to zoom to, if any."""
        for number, (title, trace, zoom_s) in enumerate(items):
            if number % 2 == 0 and self.will_page_break(GRAPH_HEIGHT):
                self.add_page()
            left = self.l_margin + (GRAPH_WIDTH + 4) * (number % 2)
            top = self.y
            self.set_font(FONT, "B", 8.5)
            self.set_text_color(*INK)
            self.text(left, top + 3, f"Figure {number + 1}. {title}")
            t_s = np.array(trace["t_s"])
            shown = (t_s >= -zoom_s / 4) & (t_s <= zoom_s) if zoom_s else np.ones(len(t_s), bool)
            names = "t_s", "response_mw", "lower_mw", "upper_mw", "f_hz"
            t_s, response, lower, upper, f_hz = (np.array(trace[name])[shown] for name in names)
            if len(t_s) > 1:
                self._panel(left + 11, top + 6, 32, t_s, response, "MW", BLUE, band=(lower, upper))
                self._panel(left + 11, top + 41, 12, t_s, f_hz, "Hz", GREY)
            if number % 2 or number == len(items) - 1:
                self.set_y(top + GRAPH_HEIGHT)
        self.set_font(FONT, size=9)
        self.set_text_color(*INK)

    def _panel(
        self, left: float, top: float, height: float, x: Any, y: Any, unit: str, colour: Any, band: tuple[Any, ...] = ()
    ) -> None:
        width = GRAPH_WIDTH - 13
        every = np.concatenate([y, *band])
        margin = max(np.ptp(every) * 0.08, 0.002)
        low = every.min() - margin
        high = every.max() + margin

        def across(values: Any) -> Any:
            return left + (values - x[0]) / (x[-1] - x[0]) * width

        def up(values: Any) -> Any:
            return top + (high - values) / (high - low) * height

        if band:
            self.set_fill_color(*GREEN)
            outline = zip(across(np.append(x, x[::-1])), up(np.append(band[0], band[1][::-1])), strict=True)
            self.polygon(list(outline), style="F")
        self.set_font(FONT, size=6)
        self.set_text_color(*GREY)
        self.set_draw_color(*RULE)
        self.set_line_width(0.1)
        for tick in _ticks(low, high, 5 if band else 3):
            self.line(left, up(tick), left + width, up(tick))
            self.text(left - 1 - self.get_string_width(label := f"{tick:g}"), up(tick) + 0.7, label)
        self.text(left - 11, top + height / 2, unit)
        for tick in _ticks(x[0], x[-1], 6):
            self.line(across(tick), top, across(tick), top + height)
            if not band:
                self.text(across(tick) - self.get_string_width(label := f"{tick:g} s") / 2, top + height + 3, label)
        self.set_draw_color(*colour)
        self.set_line_width(0.25)
        self.polyline(list(zip(across(x), up(y), strict=True)))
        self.set_line_width(0.2)
