"""Finds the columns that give the quality of a file's readings, by their headers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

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
_FILLERS = {
    *("is", "not", "of", "code", "codes", "bit", "bits", "word", "text", "string", "id", "indicator"),
    *("data", "value", "reading", "readings", "sample", "signal", "measurement", "meter", "metering"),
    *("tag", "tags", "field", "fields", "point", "row", "record", "overall", "opc", "ua", "da", "pi", "scada"),
}
_RUN_TOGETHER = re.compile(r"(is|data|opc|opcua|)(good|bad|valid|quality|status)(code|flag|)")
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_LONG_FORM_VALUE = "value"


def _words(header: str) -> list[str]:
    words = []
    for word in map(str.lower, _WORD.findall(header[:200])):
        parts = _RUN_TOGETHER.fullmatch(word)
        words += filter(None, parts.groups()) if parts else [word]
    return words


def _style(words: Sequence[str]) -> Style | None:
    style = next((style for style, marks in _STYLES.items() if marks.intersection(words)), None)
    if style is Style.ANY_STATUS and "ok" in words and {"data", "reading", "value"}.intersection(words):
        style = Style.TRUE_IS_GOOD
    return Style.TRUE_IS_BAD if style is Style.TRUE_IS_GOOD and "not" in words else style


def _subject(header: str) -> str:
    """What a header is about, without its unit or any word for quality: `power` in `Power (kW) quality code`."""
    words = [word for word in _words(header) if word not in _MARKS and word not in _FILLERS]
    if len(words) > 1 and words[-1] in ("w", "wh", "hz") and words[-2] in ("k", "m"):
        words = words[:-2]
    elif len(words) > 1 and units.is_unit(words[-1]):
        words = words[:-1]
    return "".join(words)


def _is_reading(bound: Bound) -> bool:
    return bound.column.kind in (Kind.NUMBER, Kind.INTEGER) or bound.column.name == _LONG_FORM_VALUE


def find(layout: Layout, headers: Sequence[str], bound: Sequence[Bound]) -> list[QualityColumn]:
    """The columns that may give the quality of the readings among `bound`. Only samples have any."""
    if not layout.sampled:
        return []
    listed = {one.position for one in bound if one.column in layout.columns and one.column.kind is not Kind.TEXT}
    styles = {position: _style(_words(header)) for position, header in enumerate(headers) if position not in listed}
    candidates = {position: style for position, style in styles.items() if style}
    readings = [one for one in bound if _is_reading(one) and one.position not in candidates]
    found = []
    for position, style in candidates.items():
        about = _columns_spoken_for(position, headers, readings, candidates=candidates)
        if about is None:
            about = readings
            is_of_something_else = bool(_subject(headers[position]).strip("0123456789"))
            if is_of_something_else:
                style = Style.ANY_STATUS
            elif style is Style.ANY_STATUS and _is_long_form(readings):
                style = Style.SIGNAL_STATUS
        elif style is Style.ANY_STATUS:
            style = _style_beside(about, _words(headers[position]))
        if about:
            column = Column(f"(quality {position + 1})", required=False, blank=True)
            names = tuple(one.column.name for one in about)
            found.append(QualityColumn(bound=Bound(column, position, headers[position]), style=style, readings=names))
    return found


def _is_long_form(readings: Sequence[Bound]) -> bool:
    return [one.column.name for one in readings] == [_LONG_FORM_VALUE]


def _style_beside(readings: Sequence[Bound], words: Sequence[str]) -> Style:
    """A status that is named after a signal. A flag's, as in `Availability status`, may only repeat the flag."""
    if "ok" in words:
        return Style.TRUE_IS_GOOD
    is_of_a_flag = all(one.column.kind is Kind.INTEGER for one in readings)
    return Style.ANY_STATUS if is_of_a_flag and "flag" in words else Style.SIGNAL_STATUS


def _columns_spoken_for(
    position: int, headers: Sequence[str], readings: Sequence[Bound], *, candidates: dict[int, Style]
) -> list[Bound] | None:
    """The readings that a header points to, which are none if it is for an unused column. None if it points nowhere."""
    subject = _subject(headers[position])
    others = [other for other in range(len(headers)) if other not in candidates]
    if not subject.strip("0123456789"):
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
    return normalise(header).rstrip("0123456789")
