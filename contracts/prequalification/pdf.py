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
    """At most `most` steps of round values from `low` to `high`, each 1, 2 or 5 times a power of ten."""
    power = 10 ** math.floor(math.log10((high - low) / most))
    step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= most)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _zoomed(trace: Mapping[str, Any], zoom_s: float | None) -> dict[str, Any]:
    """A trace's signals as arrays: whole, or from a little before its step until `zoom_s` after it."""
    signals = {name: np.array(trace[name]) for name in ("t_s", "response_mw", "lower_mw", "upper_mw", "f_hz")}
    if not zoom_s:
        return signals
    shown = (signals["t_s"] >= -zoom_s / 4) & (signals["t_s"] <= zoom_s)
    return {name: signal[shown] for name, signal in signals.items()}


class Certificate(Document):
    """A PDF to which headings, paragraphs, tables and graphs are added in order. Lengths are in millimetres."""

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
        """Adds graphs two abreast. Each item is a title, a thinned trace, and the seconds to zoom to, if any."""
        for first in range(0, len(items), 2):
            if self.will_page_break(GRAPH_HEIGHT):
                self.add_page()
            top = self.y
            for column, (title, trace, zoom_s) in enumerate(items[first : first + 2]):
                left = self.l_margin + (GRAPH_WIDTH + 4) * column
                self._graph(f"Figure {first + column + 1}. {title}", _zoomed(trace, zoom_s), left=left, top=top)
            self.set_y(top + GRAPH_HEIGHT)
        self.set_font(FONT, size=9)
        self.set_text_color(*INK)

    def _graph(self, title: str, signals: Mapping[str, Any], *, left: float, top: float) -> None:
        """The response inside its band, above the frequency."""
        self.set_font(FONT, "B", 8.5)
        self.set_text_color(*INK)
        self.text(left, top + 3, title)
        t_s = signals["t_s"]
        if len(t_s) > 1:
            band = (signals["lower_mw"], signals["upper_mw"])
            self._panel(
                t_s, signals["response_mw"], left=left + 11, top=top + 6, height=32, unit="MW", colour=BLUE, band=band
            )
            self._panel(t_s, signals["f_hz"], left=left + 11, top=top + 41, height=12, unit="Hz", colour=GREY)

    def _panel(
        self,
        x: Any,
        y: Any,
        *,
        left: float,
        top: float,
        height: float,
        unit: str,
        colour: Any,
        band: tuple[Any, ...] = (),
    ) -> None:
        """One line on its grid. A panel without a `band` is the lower one, and has the times written under it."""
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
            lower, upper = band
            outline = zip(across(np.append(x, x[::-1])), up(np.append(lower, upper[::-1])), strict=True)
            self.polygon(list(outline), style="F")
        self.set_font(FONT, size=6)
        self.set_text_color(*GREY)
        self.set_draw_color(*RULE)
        self.set_line_width(0.1)
        for tick in _ticks(low, high, 5 if band else 3):
            self.line(left, up(tick), left + width, up(tick))
            label = f"{tick:g}"
            self.text(left - 1 - self.get_string_width(label), up(tick) + 0.7, label)
        self.text(left - 11, top + height / 2, unit)
        for tick in _ticks(x[0], x[-1], 6):
            self.line(across(tick), top, across(tick), top + height)
            if not band:
                label = f"{tick:g} s"
                self.text(across(tick) - self.get_string_width(label) / 2, top + height + 3, label)
        self.set_draw_color(*colour)
        self.set_line_width(0.25)
        self.polyline(list(zip(across(x), up(y), strict=True)))
        self.set_line_width(0.2)
