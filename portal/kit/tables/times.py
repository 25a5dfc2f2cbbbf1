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
EARLIEST, LATEST = 7305 * DAY, 47_482 * DAY  # 1990 to 2100
PARTS = (
    r"(?i)^'?(?P<date>.+?)"
    r"(?:(?:T|,?\s+(?:at\s+)?|_)(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,](?P<fraction>\d+))?)?"
    r"[\s\x{202f}]*(?P<half>[ap]\.?m\.?)?\s*(?P<zone>Z|UTC|GMT|BST|(?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?)?)?$"
)
COMPACT = (r"^(\d{4})(\d\d)(\d\d)[T ]?(\d\d)(\d\d)(\d\d)((?:[.,]\d+)?(?:Z|[+-][\d:]+)?)$", r"\1-\2-\3T\4:\5:\6\7")
MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+")


@dataclass(frozen=True)
class Times:
    """`micros` is the clock's reading where `zoned` is false, and UTC where it is true."""

    micros: NDArray[np.int64]
    readable: NDArray[np.bool_]
    zoned: NDArray[np.bool_]
    date_order: str = ""
    unclear_at: int | None = None


def parse(cells: pa.Array, *, date_order: str) -> Times:
    """`unclear_at` is the first date that could be either way round, if neither the file nor the user says."""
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
    serial = values < 1e6
    scale = np.select([values < 1e11, values < 1e14, values < 1e17], [1e6, 1e3, 1.0], 1e-3)
    exact = np.where(serial, np.rint((values - 25_569) * 86_400_000) * 1000, np.rint(values * scale))
    micros = exact.clip(0, LATEST).astype(np.int64)
    return Times(micros, _in_range(micros), ~serial)


def _in_range(micros: NDArray[np.int64]) -> NDArray[np.bool_]:
    return (micros >= EARLIEST) & (micros < LATEST)


def _from_parts(parts: pa.StructArray, date_order: str) -> Times:
    def number(cells: pa.Array) -> NDArray[np.int64]:
        return pc.if_else(pc.equal(cells, ""), "0", cells).cast(pa.int64()).to_numpy()

    def field(name: str) -> pa.Array:
        return pc.fill_null(pc.struct_field(parts, name), "")

    dates = pc.dictionary_encode(field("date"))
    which = dates.indices.to_numpy()
    readings = [_readings(text) for text in dates.dictionary.to_pylist()]
    votes = {order: sum(list(r) == [order] for r in readings) for order in ("day-first", "month-first")}
    unclear_at = None
    if not date_order and any(votes.values()):
        date_order = max(votes, key=votes.__getitem__)
    if not date_order and (unclear := [n for n, r in enumerate(readings) if len(set(r.values())) > 1]):
        unclear_at = int(np.argmax(which == unclear[0]))
    days = np.array([r.get("", r.get(date_order or "day-first", 0)) for r in readings], dtype=np.int64)[which]

    hour, minute, second = number(field("hour")), number(field("minute")), number(field("second"))
    fraction = number(pc.utf8_rpad(pc.utf8_slice_codeunits(field("fraction"), 0, 6), 6, "0"))
    morning, evening = (
        pc.starts_with(field("half"), letter, ignore_case=True).to_numpy(zero_copy_only=False) for letter in "ap"
    )
    valid = (minute < 60) & (second < 60) & ((hour < 24) | ((hour == 24) & (minute + second + fraction == 0)))
    valid &= ~(morning | evening) | (hour <= 12)
    hour = np.where(morning | evening, hour % 12 + 12 * evening, hour)

    zones = pc.dictionary_encode(field("zone"))
    offset = np.array([_offset_s(zone) for zone in zones.dictionary.to_pylist()], np.int64)[zones.indices.to_numpy()]
    micros = days * DAY + (hour * 3600 + minute * 60 + second - offset) * SECOND + fraction
    zoned = pc.not_equal(field("zone"), "").to_numpy(zero_copy_only=False)
    return Times(micros, valid & _in_range(micros) & (abs(offset) <= 14 * 3600), zoned, date_order, unclear_at)


def _offset_s(zone: str) -> int:
    if match := re.search(r"([+-])(\d\d?):?(\d\d)?$", zone):
        return int(f"{match[1]}1") * (int(match[2]) * 3600 + int(match[3] or 0) * 60)
    return 3600 if zone.upper() == "BST" else 0


def _readings(text: str) -> dict[str, int]:
    """Days since 1970 for each order in which the date can be read; under the empty key if it has only one form."""
    text = WEEKDAY.sub("", text.lower().strip())
    options: dict[str, tuple[str, str | int, str]] = {}
    if match := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", text) or re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text):
        options = {"": (match[1], match[2], match[3])}
    elif match := re.fullmatch(r"(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)", text):
        options = {"day-first": (match[4], match[3], match[1]), "month-first": (match[4], match[1], match[3])}
        if match[2] == ".":  # No country puts the month first between dots.
            options = {"": options["day-first"]}
    elif match := re.fullmatch(r"(\d\d?)(?:st|nd|rd|th)?[- /]?([a-z]{3,9})[-., /]*(\d{4}|\d\d)", text):
        options = {"": (match[3], _month(match[2]), match[1])}
    elif match := re.fullmatch(r"([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})", text):
        options = {"": (match[3], _month(match[1]), match[2])}
    readings = {}
    for order, (year, month, day) in options.items():
        try:
            found = date(int(year) + 2000 * (len(year) == 2), int(month), int(day))
        except ValueError:
            continue
        readings[order] = (found - date(1970, 1, 1)).days
    return readings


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
