"""Dates and times as people write them, to microseconds since 1970."""

import re
from dataclasses import dataclass
from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

SECOND = 1_000_000
DAY = 86_400 * SECOND
EARLIEST = 7305 * DAY  # 1990
LATEST = 47_482 * DAY  # 2100
LONGEST_OFFSET_S = 14 * 3600
# A fraction after any mark but a point or a comma must have 3, 6 or 9 digits: in `30:50`, 50 might be milliseconds.
FRACTION = r"(?:[.,](?P<fraction>\d+)|[:;_ '](?P<thousandths>\d{3}(?:\d{3}){0,2}))"
CLOCK = r"(?P<hour>\d{1,2})[:.](?P<minute>\d\d)(?:[:.](?P<second>\d\d)" + FRACTION + r"?)?"
ZONE = r"(?P<zone>Z|UTC|GMT|BST|(?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?)"
PARTS = (
    r"(?i)^'?(?P<date>.+?)"
    r"(?:(?:T|,?\s+(?:at\s+)?|[_:-])" + CLOCK + r"[\s\x{202f}]*(?P<half>[ap]\.?m\.?)?\s*" + ZONE + r"?)?$"
)
COMPACT = (r"^(\d{4})(\d\d)(\d\d)[T ]?(\d\d)(\d\d)(\d\d)((?:[.,]\d+)?(?:Z|[+-][\d:]+)?)$", r"\1-\2-\3T\4:\5:\6\7")
MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
NAMED_MONTH_DATES = (
    r"(?P<day>\d\d?)(?:st|nd|rd|th)?[- /]?(?P<month>[a-z]{3,9})[-., /]*(?P<year>\d{4}|\d\d)",  # 2 Mar 2026
    r"(?P<year>\d{4})[-/ ](?P<month>[a-z]{3,9})[-/ ](?P<day>\d\d?)",  # 2026-Mar-02
    r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",  # March 2nd, 2026
)
SPREADSHEET_DAY_OF_1970 = 25_569
YearMonthDay = tuple[str, str | int, str]
WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+")


@dataclass(frozen=True)
class Times:
    """A column of times. `micros` is UTC where `zoned` is true, and otherwise the clock's own reading."""

    micros: NDArray[np.int64]
    readable: NDArray[np.bool_]
    zoned: NDArray[np.bool_]
    date_order: str = ""
    unclear_at: int | None = None


def parse(cells: pa.Array, *, date_order: str) -> Times:
    """
    Reads times as ISO 8601, as counts, or else part by part.

    The result's `unclear_at` is the first date that could be either way round, if neither the file nor the user says.
    """
    for zone in ("UTC", None):
        try:
            return from_timestamps(cells.cast(pa.timestamp("us", zone)))
        except pa.ArrowInvalid:
            continue
    cells = pc.replace_substring_regex(pc.fill_null(cells, ""), *COMPACT)
    counted = pc.match_substring_regex(cells, r"^(\d{5}|\d{9,19})([.,]\d+)?$")
    if pc.sum(counted).as_py() * 2 > len(cells):
        return from_counts(pc.if_else(counted, pc.replace_substring(cells, ",", "."), None).cast(pa.float64()))
    return _from_parts(pc.extract_regex(cells, PARTS), date_order)


def from_timestamps(stamps: pa.Array) -> Times:
    micros = stamps.cast(pa.timestamp("us", stamps.type.tz), safe=False).cast(pa.int64())
    values = (pc.fill_null(micros, 0) if micros.null_count else micros).to_numpy()
    return Times(values, _in_range(values), np.full(len(values), stamps.type.tz is not None))


def from_counts(counts: pa.Array) -> Times:
    """Spreadsheet day numbers, or seconds (or their thousandths, millionths or billionths) since 1970."""
    values = np.nan_to_num(counts.to_numpy(zero_copy_only=False), posinf=0, neginf=0)
    is_a_day_number = values < 1e6
    as_days_us = np.rint((values - SPREADSHEET_DAY_OF_1970) * 86_400_000) * 1000  # They hold only milliseconds.
    micros_in_each = np.select([values < 1e11, values < 1e14, values < 1e17], [1e6, 1e3, 1.0], 1e-3)
    as_a_count_us = np.rint(values * micros_in_each)
    micros = np.where(is_a_day_number, as_days_us, as_a_count_us).clip(0, LATEST).astype(np.int64)
    return Times(micros, _in_range(micros), zoned=~is_a_day_number)


def _in_range(micros: NDArray[np.int64]) -> NDArray[np.bool_]:
    return (micros >= EARLIEST) & (micros < LATEST)


def _part(parts: pa.StructArray, name: str) -> pa.Array:
    return pc.fill_null(pc.struct_field(parts, name), "")


def _number(cells: pa.Array) -> NDArray[np.int64]:
    return pc.if_else(pc.equal(cells, ""), "0", cells).cast(pa.int64()).to_numpy()


def _from_parts(parts: pa.StructArray, date_order: str) -> Times:
    days, date_order, unclear_at = _days(_part(parts, "date"), date_order)
    since_midnight, is_a_time_of_day = _time_of_day(parts)
    zones = pc.dictionary_encode(_part(parts, "zone"))
    offsets_s = np.array([_offset_s(zone) for zone in zones.dictionary.to_pylist()], np.int64)
    offset_s = offsets_s[zones.indices.to_numpy()]
    micros = days * DAY + since_midnight - offset_s * SECOND
    return Times(
        micros=micros,
        readable=is_a_time_of_day & _in_range(micros) & (abs(offset_s) <= LONGEST_OFFSET_S),
        zoned=pc.not_equal(_part(parts, "zone"), "").to_numpy(zero_copy_only=False),
        date_order=date_order,
        unclear_at=unclear_at,
    )


def _days(cells: pa.Array, date_order: str) -> tuple[NDArray[np.int64], str, int | None]:
    """
    Days since 1970, or 0 for what is not a date; the order of day and month; and the first date that is unclear.

    Dates that can be read only one way round, such as 25/12/2026, settle the order for the rest.
    """
    dates = pc.dictionary_encode(cells)
    which = dates.indices.to_numpy()
    readings = [_readings(text) for text in dates.dictionary.to_pylist()]
    votes = {order: sum(list(found) == [order] for found in readings) for order in ("day-first", "month-first")}
    if not date_order and any(votes.values()):
        date_order = max(votes, key=votes.__getitem__)
    unclear = [number for number, found in enumerate(readings) if len(set(found.values())) > 1]
    unclear_at = int(np.argmax(which == unclear[0])) if unclear and not date_order else None
    days = [found.get("", found.get(date_order or "day-first", 0)) for found in readings]
    return np.array(days, np.int64)[which], date_order, unclear_at


def _time_of_day(parts: pa.StructArray) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    """Microseconds since midnight, and whether a clock could show that. 24:00 is the midnight that ends the day."""
    hour = _number(_part(parts, "hour"))
    minute = _number(_part(parts, "minute"))
    second = _number(_part(parts, "second"))
    digits = pc.binary_join_element_wise(_part(parts, "fraction"), _part(parts, "thousandths"), "")
    fraction = _number(pc.utf8_rpad(pc.utf8_slice_codeunits(digits, 0, 6), 6, "0"))
    is_am = pc.starts_with(_part(parts, "half"), "a", ignore_case=True).to_numpy(zero_copy_only=False)
    is_pm = pc.starts_with(_part(parts, "half"), "p", ignore_case=True).to_numpy(zero_copy_only=False)

    ends_the_day = (hour == 24) & (minute + second + fraction == 0)
    last_hour = np.where(is_am | is_pm, 12, 23)
    valid = (minute < 60) & (second < 60) & ((hour <= last_hour) | (ends_the_day & ~is_am & ~is_pm))
    hour = np.select([is_am, is_pm], [hour % 12, hour % 12 + 12], hour)
    return (hour * 3600 + minute * 60 + second) * SECOND + fraction, valid


def _offset_s(zone: str) -> int:
    if match := re.search(r"([+-])(\d\d?):?(\d\d)?$", zone):
        seconds = int(match[2]) * 3600 + int(match[3] or 0) * 60
        return -seconds if match[1] == "-" else seconds
    return 3600 if zone.upper() == "BST" else 0


def _readings(text: str) -> dict[str, int]:
    """Days since 1970 for each order in which the date can be read; under the empty key if it has only one form."""
    text = WEEKDAY.sub("", text.lower().strip())
    readings = {}
    for order, (year, month, day) in (_in_figures(text) or _with_a_named_month(text)).items():
        full_year = f"20{year}" if len(year) == 2 else year
        try:
            found = date(int(full_year), int(month), int(day))
        except ValueError:
            continue
        readings[order] = (found - date(1970, 1, 1)).days
    return readings


def _in_figures(text: str) -> dict[str, YearMonthDay]:
    """The ways to read a date such as 2026-03-02, 20260302 or 02/03/26."""
    if match := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", text) or re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text):
        year, month, day = match.groups()
        return {"": (year, month, day)}
    if match := re.fullmatch(r"(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)", text):
        first, mark, second, year = match.groups()
        if mark == ".":  # No country puts the month first between dots.
            return {"": (year, second, first)}
        return {"day-first": (year, second, first), "month-first": (year, first, second)}
    return {}


def _with_a_named_month(text: str) -> dict[str, YearMonthDay]:
    for pattern in NAMED_MONTH_DATES:
        if match := re.fullmatch(pattern, text):
            return {"": (match["year"], _month(match["month"]), match["day"])}
    return {}


def _month(name: str) -> int:
    return next((number for number, month in enumerate(MONTHS, 1) if month.startswith(name)), 0)


def from_london(micros: NDArray[np.int64]) -> tuple[NDArray[np.int64], NDArray[np.bool_], NDArray[np.bool_]]:
    """London clock readings in UTC, then which of them occur twice, and which never."""
    clock = pa.array(micros.clip(EARLIEST, LATEST), pa.timestamp("us"))

    def placed(ambiguous: str, nonexistent: str) -> NDArray[np.int64]:
        zoned = pc.assume_timezone(clock, "Europe/London", ambiguous=ambiguous, nonexistent=nonexistent)
        return zoned.cast(pa.int64()).to_numpy()

    utc = placed("earliest", "earliest")
    return utc, utc != placed("latest", "earliest"), utc != placed("earliest", "latest")
