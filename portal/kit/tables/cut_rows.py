"""Tells a last row that a logger had not finished writing from one that only lacks its line break."""

import re
from collections.abc import Sequence

import pyarrow as pa

from portal.kit.tables import text

_STEADY_ROWS = 20
_TAIL_BYTES = 32 * 1024
_FIGURE = re.compile(r"[-+]?\d*[.,]?\d*")
_FRACTION = re.compile(r"[-+]?\d*[.,](\d+)")


def ends_in_a_cut_row(piece: pa.Buffer, *, separator: str, encoding: str, positions: Sequence[int]) -> bool:
    """Whether the last row has no line break, and stops short of the rows above it in a column that is read."""
    if piece[-1:].to_pybytes() in (b"", b"\n", b"\r"):
        return False
    tail = piece[max(0, piece.size - _TAIL_BYTES) :].to_pybytes().rstrip(b"\x1a\0")
    if tail.endswith((b"\n", b"\r")):
        return False
    lines = tail.splitlines(keepends=True)[-_STEADY_ROWS - 1 :]
    rows = text.head_rows(b"".join(lines), "utf-8" if encoding else "").get(separator, [])
    if len(rows) <= _STEADY_ROWS:
        return False
    *above, last = rows
    position = len(last) - 1
    if not 0 <= position <= max(positions) or any(len(row) < len(last) for row in above):
        return False
    if all(any(row[len(last) :]) for row in above):
        return True
    return position in positions and _stops_short(last[position], [row[position] for row in above])


def _stops_short(cell: str, above: Sequence[str]) -> bool:
    """An empty cell says nothing false, so it is left to its column's own rules."""
    if not cell:
        return False
    if len(set(above)) == 1:
        return above[0] != cell and above[0].startswith(cell)
    return bool(_FIGURE.fullmatch(cell)) and _decimals(cell) < _fixed_decimals(above)


def _decimals(cell: str) -> int:
    fraction = _FRACTION.fullmatch(cell)
    return len(fraction[1]) if fraction else 0


def _fixed_decimals(cells: Sequence[str]) -> int:
    """The decimals to which the cells are padded, or 0. Only a needless zero, as in `1.250`, shows that they are."""
    counts = {_decimals(cell) for cell in cells}
    is_padded = len(counts) == 1 and any(cell.endswith("0") for cell in cells)
    return counts.pop() if is_padded else 0
