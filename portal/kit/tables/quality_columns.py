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
    OTHER_STATUS = (
        auto()
    )  # The same, under the name of something that is no column, so its codes are never asked about.
    HEALTH = auto()  # As any status, but a word for a failure is asked about.
    ERROR = auto()  # It may tell of the plant's errors or of the meter's, so any that it shows is asked about.

    @property
    def may_be_about_the_plant(self) -> bool:
        return self in (Style.ANY_STATUS, Style.OTHER_STATUS, Style.HEALTH, Style.ERROR)


@dataclass(frozen=True, kw_only=True)
class QualityColumn:
    """`readings` names the columns that it speaks for."""

    bound: Bound
    style: Style
    readings: tuple[str, ...]


_STYLES = {
    Style.TRUE_IS_BAD: {"bad", "invalid", "questionable", "stale", "suspect", "uncertain", "substituted"},
    Style.TRUE_IS_GOOD: {"good", "valid", "validity"},
    Style.QUALITY: {"quality", "qualities", "qual", "qlty", "qc", "dq", "qf", "integrity"},
    Style.ANY_STATUS: {"status", "stat", "sts", "q", "ok", "flag", "flags", "health"},
}
_PLAIN_MARKS = set().union(*_STYLES.values()) - _STYLES[Style.ANY_STATUS]
_ERRORS = {"error", "err"}
_FAULTS = {*_ERRORS, "fault", "fail", "failed", "failure", "lost", "loss", "offline"}
_SOUND = {"ok", "online", "connected", "healthy"}
_STATES = {"state", "condition"}
_NOT_MEASURED = {"estimated", "interpolated", "missing"}  # Only alone, since `Estimated power` is a figure.
_MARKS = set().union(*_STYLES.values(), _FAULTS, _SOUND, _STATES, _NOT_MEASURED)
_OF_A_READING = {"data", "reading", "value", "sample", "signal", "measurement", "meter", "opc", "comm", "comms"}
_NEVER_OF_A_READING = {"air", "water", "weather", "var", "kvar", "mvar"}
_SOURCES = re.compile(r"(site|plant|unit|asset|bess|poc|meta|metadata|historian|logger|modbus|source|rtu|plc|\d)*")
_FILLERS = {
    *("opcua", "is", "not", "or", "of", "code", "codes", "bit", "bits", "word", "text", "string", "id", "indicator"),
    *("data", "value", "reading", "readings", "sample", "signal", "measurement", "meter", "metering"),
    *("tag", "tags", "field", "fields", "point", "row", "record", "overall", "opc", "ua", "da", "pi", "scada"),
    *("comm", "comms", "description", "desc", "detail", "level", "mask", "name", "percent", "pct", "has", "no"),
}
_RUN_TOGETHER = re.compile(
    r"(is|data|)(good|bad|valid|invalid|stale|error|ok)(flag|)|(.*)(quality|status|integrity)(code|flag|)"
)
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
    if words & _NEVER_OF_A_READING or {"state", "health"} <= words:
        return None
    if {"good", "bad"} <= words:
        return Style.QUALITY
    if words == {"no", "data"} or (words & _NOT_MEASURED and not _subject(header) and not _has_unit(header)):
        return Style.TRUE_IS_BAD
    if words.isdisjoint(_PLAIN_MARKS):
        style = _style_of_a_status(words, has_unit=_has_unit(header))
    else:
        style = next(style for style, marks in _STYLES.items() if marks & words)
    return Style.TRUE_IS_BAD if style is Style.TRUE_IS_GOOD and "not" in words else style


def _has_unit(header: str) -> bool:
    return units.is_unit(units.split_header(header)[1])


def _style_of_a_status(words: set[str], *, has_unit: bool) -> Style | None:
    """For a header with no plain word for quality. `Meter fault` is about the readings, and `Fault` is not."""
    is_of_a_reading = bool(words & _OF_A_READING)
    if is_of_a_reading and words & _FAULTS and not has_unit:
        return Style.QUALITY if words & {"no", "not", "code"} else Style.TRUE_IS_BAD
    if (is_of_a_reading and words & _SOUND and not has_unit) or words - {"is"} == {"ok"}:
        return Style.TRUE_IS_GOOD
    if is_of_a_reading and words & {"status", "health"}:
        return Style.SIGNAL_STATUS
    if words & _ERRORS and not has_unit and "code" not in words:
        return Style.ERROR
    return Style.ANY_STATUS if words & (_STYLES[Style.ANY_STATUS] | _STATES) else None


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
    style: Style | None
    for position, style in candidates.items():
        header = headers[position]
        about = _columns_spoken_for(position, headers, readings, candidates=candidates)
        if about is None:
            about = readings
            style = _style_for_the_row(style, header, readings)
        elif style is Style.ANY_STATUS and not _names_a_group(header, about, headers):
            style = _style_beside(about, header, is_alone=list(candidates.values()).count(style) == 1)
        if about and style and (style is Style.QUALITY or not _has_measurements(position, first_rows)):
            column = Column(f"(quality {position + 1})", required=False, blank=True)
            names = tuple(one.column.name for one in about)
            found.append(QualityColumn(bound=Bound(column, position, header), style=style, readings=names))
    return found


def _has_measurements(position: int, rows: Sequence[Sequence[str]]) -> bool:
    """`Q` is as often reactive power."""
    return sum(bool(_FRACTION.fullmatch(row[position])) for row in rows if position < len(row)) > len(rows) / 4


def _style_for_the_row(style: Style, header: str, readings: Sequence[Bound]) -> Style | None:
    """A header that names no other column may be about something else, as `Breaker status` is."""
    subject = _subject(header).strip(digits)
    words = _words(header)
    if subject and (style.may_be_about_the_plant or not _SOURCES.fullmatch(subject)):
        return Style.OTHER_STATUS if _MARKS.intersection(words) - _FAULTS - _STATES else None
    if _is_long_form(readings) and _STATES.isdisjoint(words):
        return {Style.ANY_STATUS: Style.SIGNAL_STATUS, Style.ERROR: Style.TRUE_IS_BAD}.get(style, style)
    return Style.HEALTH if style is Style.ANY_STATUS and "health" in words else style


def _names_a_group(header: str, readings: Sequence[Bound], headers: Sequence[str]) -> bool:
    """Whether it only shares the start of the readings' names, as `battery.status` does with `battery.power`."""
    subject = _subject(header)
    names = {name for one in readings for name in (_subject(headers[one.position]), *one.column.usual_names)}
    return bool(subject.strip(digits)) and subject not in names


def _is_long_form(readings: Sequence[Bound]) -> bool:
    return [one.column.name for one in readings] == [_LONG_FORM_VALUE]


def _style_beside(readings: Sequence[Bound], header: str, *, is_alone: bool) -> Style:
    """A status that is named after a signal. A flag's alone, as in `Availability status`, may only repeat the flag."""
    is_a_flag = is_alone and all(one.column.kind is Kind.INTEGER for one in readings)
    if is_a_flag or _STATES.intersection(_words(header)):
        return Style.OTHER_STATUS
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
