"""Finds the columns that give the quality of a file's readings, by their headers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from string import digits

from portal.kit.tables import units
from portal.kit.tables.layout import Bound, Column, Kind, Layout, normalise


class Style(Enum):
    """What a header promises of its column."""

    QUALITY = auto()  # Every value is a verdict.
    TRUE_IS_GOOD = auto()
    TRUE_IS_BAD = auto()
    SIGNAL_STATUS = auto()  # Its codes are verdicts, but its words may be states such as Charging.
    ANY_STATUS = auto()  # It may be about the plant, so only an unmistakable verdict counts.


@dataclass(frozen=True, kw_only=True)
class QualityColumn:
    """`readings` names the columns that it speaks for."""

    bound: Bound
    style: Style
    readings: tuple[str, ...]


_STYLES = {
    Style.TRUE_IS_BAD: {"bad", "invalid", "questionable", "stale", "suspect", "uncertain", "substituted"},
    Style.TRUE_IS_GOOD: {"good", "valid", "validity"},
    Style.QUALITY: {"quality", "qualities", "qual", "qlty", "qc", "dq", "qf"},
    Style.ANY_STATUS: {"status", "stat", "sts", "q", "ok", "flag", "flags"},
}
_MARKS = set().union(*_STYLES.values())
_PLAIN_MARKS = _MARKS - _STYLES[Style.ANY_STATUS]
_OF_A_READING = {"data", "reading", "value", "sample", "signal", "measurement", "meter", "opc"}
_FILLERS = {
    *("opcua", "is", "not", "or", "of", "code", "codes", "bit", "bits", "word", "text", "string", "id", "indicator"),
    *("data", "value", "reading", "readings", "sample", "signal", "measurement", "meter", "metering"),
    *("tag", "tags", "field", "fields", "point", "row", "record", "overall", "opc", "ua", "da", "pi", "scada"),
}
_RUN_TOGETHER = re.compile(r"(is|data|)(good|bad|valid)|(.*)(quality|status)(code|flag|)")
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_FRACTION = re.compile(r"-?\d*[.,]\d*[1-9]\d*")
_LONG_FORM_VALUE = "value"


def _words(header: str) -> list[str]:
    words: list[str] = []
    for word in map(str.lower, _WORD.findall(header[:200])):
        parts = _RUN_TOGETHER.fullmatch(word)
        words += filter(None, parts.groups()) if parts else [word]
    return words


def _style(header: str) -> Style | None:
    """A key in brackets, as in `Quality (0 = bad)`, is no part of the name."""
    words = set(_words(_without_key(header)))
    if {"good", "bad"} <= words:
        return Style.QUALITY
    if words & {"ok", "status"} and words & _OF_A_READING and words.isdisjoint(_PLAIN_MARKS):
        return Style.TRUE_IS_GOOD if "ok" in words else Style.SIGNAL_STATUS
    style = next((style for style, marks in _STYLES.items() if marks & words), None)
    return Style.TRUE_IS_BAD if style is Style.TRUE_IS_GOOD and "not" in words else style


def _without_key(header: str) -> str:
    name, _ = units.split_header(header)
    is_a_key = _MARKS.intersection(_words(name)) and re.search(r"[(\[].*(=|/|\d)", header)
    return name if is_a_key else header


def _subject(header: str) -> str:
    """What a header is about, without its unit or any word for quality: `power` in `Power (kW) quality code`."""
    words = [word for word in _words(_without_key(header)) if word not in _MARKS and word not in _FILLERS]
    if len(words) > 1 and words[-1] in ("w", "wh", "hz") and words[-2] in ("k", "m"):
        words = words[:-2]
    elif len(words) > 1 and units.is_unit(words[-1]):
        words = words[:-1]
    return "".join(words)


def _is_reading(bound: Bound) -> bool:
    return bound.column.kind in (Kind.NUMBER, Kind.INTEGER) or bound.column.name == _LONG_FORM_VALUE


def find(
    layout: Layout, headers: Sequence[str], bound: Sequence[Bound], *, first_rows: Sequence[Sequence[str]]
) -> list[QualityColumn]:
    """The columns that may give the quality of the readings among `bound`. Only samples have any."""
    if not layout.sampled:
        return []
    listed = {one.position for one in bound if one.column in layout.columns and one.column.kind is not Kind.TEXT}
    styles = {position: _style(header) for position, header in enumerate(headers) if position not in listed}
    candidates = {position: style for position, style in styles.items() if style}
    readings = [one for one in bound if _is_reading(one) and one.position not in candidates]
    found = []
    for position, style in candidates.items():
        header = headers[position]
        about = _columns_spoken_for(position, headers, readings, candidates=candidates)
        if about is None:
            about = readings
            style = _style_for_the_row(style, header, readings)
        elif style is Style.ANY_STATUS:
            style = _style_beside(about, header, is_alone=len(candidates) == 1)
        if about and (style is Style.QUALITY or not _has_measurements(position, first_rows)):
            column = Column(f"(quality {position + 1})", required=False, blank=True)
            names = tuple(one.column.name for one in about)
            found.append(QualityColumn(bound=Bound(column, position, header), style=style, readings=names))
    return found


def _has_measurements(position: int, rows: Sequence[Sequence[str]]) -> bool:
    """`Q` is as often reactive power."""
    return sum(bool(_FRACTION.fullmatch(row[position])) for row in rows if position < len(row)) > len(rows) / 4


def _style_for_the_row(style: Style, header: str, readings: Sequence[Bound]) -> Style:
    """A header that names no other column may be about something else, as `Air quality` is."""
    if _subject(header).strip(digits):
        return Style.ANY_STATUS
    return Style.SIGNAL_STATUS if style is Style.ANY_STATUS and _is_long_form(readings) else style


def _is_long_form(readings: Sequence[Bound]) -> bool:
    return [one.column.name for one in readings] == [_LONG_FORM_VALUE]


def _style_beside(readings: Sequence[Bound], header: str, *, is_alone: bool) -> Style:
    """A status that is named after a signal. A flag's alone, as in `Availability status`, may only repeat the flag."""
    if is_alone and all(one.column.kind is Kind.INTEGER for one in readings):
        return Style.ANY_STATUS
    return Style.TRUE_IS_GOOD if "ok" in _words(header) else Style.SIGNAL_STATUS


def _columns_spoken_for(
    position: int, headers: Sequence[str], readings: Sequence[Bound], *, candidates: dict[int, Style]
) -> list[Bound] | None:
    """The readings that a header points to, which are none if it is for an unused column. None if it points nowhere."""
    subject = _subject(headers[position])
    others = [other for other in range(len(headers)) if other not in candidates]
    if not subject.strip(digits):
        # The same header after each column, which a data frame numbers: Quality, Quality.1.
        alike = [other for other in candidates if _unnumbered(headers[other]) == _unnumbered(headers[position])]
        if len(alike) == 1 or position - 1 not in others or _is_long_form(readings):
            return None
        return [one for one in readings if one.position == position - 1]
    if named := [other for other in others if _subject(headers[other]) == subject]:
        return [one for one in readings if one.position in named]
    by_alias = [one for one in readings if subject in one.column.usual_names]
    by_start = [one for one in readings if _subject(headers[one.position]).startswith(subject)]
    if by_alias or by_start:
        return by_alias or by_start
    return [] if any(_subject(headers[other]).startswith(subject) for other in others) else None


def _unnumbered(header: str) -> str:
    return normalise(header).rstrip(digits)
