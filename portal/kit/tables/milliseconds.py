"""
Finds times whose fraction has lost its leading zeros, so that 20 ms is written `.20`.

Other loggers drop trailing zeros, and their `.2` is 200 ms. The digits often tell the two apart. Where they do not,
the right reading is the one that spaces the samples evenly.
"""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.tables import times
from portal.kit.tables.table import Table

_FRACTION = r"^(?P<before>.*:\d\d[.,]|\d{10}[.,])(?P<digits>\d+)(?P<after>\D.*)?$"
_FULL_WIDTHS = (3, 6, 9)
_JUDGED_ROWS = 2000


def _fractions(cells: pa.Array) -> set[str]:
    return set(pc.unique(pc.struct_field(pc.extract_regex(cells, _FRACTION), "digits")).drop_null().to_pylist())


def _short_ones(fractions: set[str]) -> set[str]:
    """The fractions that would be read differently with zeros before them."""
    width = max(map(len, fractions), default=0)
    return {digits for digits in fractions if len(digits) < width and int(digits)} if width in _FULL_WIDTHS else set()


def _may_be_unpadded(fractions: set[str]) -> bool:
    short = _short_ones(fractions)
    keeps_leading_zeros = any(digits.startswith("0") and len(digits) > 1 for digits in fractions)
    return bool(short) and (not keeps_leading_zeros or any(digits.endswith("0") for digits in short))


def may_be_unpadded(first_times: Sequence[str]) -> bool:
    """Whether a file that starts with these times must have them read as text, to be judged."""
    is_one_length = len(set(map(len, first_times))) <= 1
    return not is_one_length and _may_be_unpadded(_fractions(pa.array(first_times, pa.string())))


def first_small_step_back(t_us: NDArray[np.int64]) -> int | None:
    """Where time first runs backwards within one second, as it does from `.70` to `.120`."""
    back = np.flatnonzero(t_us[1:] < t_us[:-1])
    back = back[t_us[back] // times.SECOND == t_us[back + 1] // times.SECOND]
    return int(back[0]) if len(back) else None


def _padded(cells: pa.Array, width: int) -> pa.Array:
    parts = pc.extract_regex(cells, _FRACTION)
    before, digits, after = (pc.struct_field(parts, name) for name in ("before", "digits", "after"))
    return pc.coalesce(pc.binary_join_element_wise(before, pc.utf8_lpad(digits, width, "0"), after, ""), cells)


def _unevenness(cells: pa.Array) -> float:
    """How far the steps between instants are, in all, from the usual one. A long gap counts as a short one does."""
    found = times.parse(cells, date_order="")
    steps_us = np.diff(np.unique(found.micros[found.readable]))
    if not len(steps_us):
        return 0
    return float(np.abs(steps_us - np.median(steps_us)).clip(0, times.SECOND).sum())


class Padder:
    """Puts back the leading zeros of one file's fractions, piece by piece, if it has lost them."""

    def __init__(self) -> None:
        self._width = 0

    def mended(self, table: Table, name: str, *, as_written_us: NDArray[np.int64]) -> pa.Array | None:
        """The column's text with the zeros, or None if it is right as it stands."""
        cells = table.columns[name]
        if not self._width:
            lengths = pc.min_max(pc.binary_length(cells))
            if lengths["min"] == lengths["max"]:
                return None
            step_back = first_small_step_back(as_written_us) or 0
            for start in {0, max(0, step_back - _JUDGED_ROWS // 2)}:
                self._width = self._width or _width_lost(table, name, start=start)
        elif any(digits.startswith("0") and len(digits) > 1 for digits in _fractions(cells[:_JUDGED_ROWS])):
            self._width = 0
            return self.mended(table, name, as_written_us=as_written_us)
        return _padded(cells, self._width) if self._width else None


def _width_lost(table: Table, name: str, *, start: int) -> int:
    """The digits that a fraction should have, if some rows from `start` have lost leading zeros, and otherwise 0."""
    cells = table.columns[name][start : start + _JUDGED_ROWS]
    fractions = _fractions(cells)
    if not _may_be_unpadded(fractions):
        return 0
    width = max(map(len, fractions))
    as_written = _unevenness(cells)
    as_padded = _unevenness(_padded(cells, width))
    if as_padded < as_written / 2:
        return width
    keeps_trailing_zeros = any(digits.endswith("0") and int(digits) for digits in fractions)
    if as_written < as_padded / 2 or (as_written <= as_padded and not keeps_trailing_zeros):
        return 0
    digits = pc.struct_field(pc.extract_regex(cells, _FRACTION), "digits")
    index = pc.index(pc.is_in(digits, pa.array(_short_ones(fractions))), True).as_py()
    short = digits[index].as_py()
    message = f"The milliseconds are unclear: .{short} could be .{short.ljust(width, '0')} or .{short.zfill(width)}."
    raise table.error(start + index, name, message, cure=f"Write every fraction of a second with {width} digits.")
