"""Numbers as people write them."""

from collections.abc import Mapping

import pyarrow as pa
import pyarrow.compute as pc

PLAIN = r"^[+-]?(\d{1,18}\.?\d*|\.\d+)([eE][+-]?\d{1,2})?$"
# `1,234` may be a thousand or a fraction; any other use of a mark as the last separator shows it to be decimal.
UNCLEAR = r"^[+-]?[1-9]\d{{0,2}}\{mark}\d{{3}}$"
FRACTION = r"^[+-]?(\d*|\d{{1,3}}(\{other}\d{{3}})+)\{mark}\d+([eE][+-]?\d+)?$"
GROUPED = r"^[+-]?[1-9]\d{{0,2}}(\{other}\d{{3}})+(\{mark}\d*)?$"
OTHER = {".": ",", ",": "."}


def tidy(cells: pa.Array) -> pa.Array:
    """Drops currency signs and spaces between thousands, and spells each minus as a leading hyphen."""
    if not pc.any(pc.match_substring_regex(cells, r"[^0-9.,eE+-]|\d-$")).as_py():
        return cells
    for pattern, replacement in (
        (r"^'|£[\s\x{a0}]*|[\s\x{a0}]*£|^GBP\s*|\s*GBP$", ""),
        (r"[\x{2212}\x{2013}]", "-"),
        (r"^\((.+)\)$", r"-\1"),
        (r"^([\d.,]+)-$", r"-\1"),
        (r"[ '\x{a0}\x{202f}\x{2009}\x{2019}](\d{3})\b", r"\1"),
    ):
        cells = pc.replace_substring_regex(cells, pattern, replacement)
    return cells


def _matches(cells: pa.Array, pattern: str, mark: str) -> pa.Array:
    return pc.fill_null(pc.match_substring_regex(cells, pattern.format(mark=mark, other=OTHER[mark])), False)


def decimal_mark(columns: Mapping[str, pa.Array]) -> str:
    """The mark that most values show to be decimal, or nothing if none does."""
    votes = dict.fromkeys(OTHER, 0)
    for cells in columns.values():
        for mark in OTHER:
            if pc.any(pc.match_substring(cells, mark)).as_py():
                proof = pc.and_not(_matches(cells, FRACTION, mark), _matches(cells, UNCLEAR, mark))
                votes[mark] += pc.sum(proof).as_py()
    return max(votes, key=votes.__getitem__) if any(votes.values()) else ""


def first_unclear(cells: pa.Array, mark: str) -> int:
    """The index of the first value like `1,234`, or −1."""
    return pc.index(_matches(cells, UNCLEAR, mark), True).as_py()


def plain(cells: pa.Array, mark: str) -> pa.Array:
    """Each number with a point and no grouping; null for what is not a number."""
    if pc.any(pc.match_substring(cells, OTHER[mark])).as_py():
        stripped = pc.replace_substring(cells, OTHER[mark], "")
        stray = pc.if_else(pc.match_substring(cells, OTHER[mark]), None, cells)
        cells = pc.if_else(_matches(cells, GROUPED, mark), stripped, stray)
    if mark == ",":
        cells = pc.replace_substring(cells, ",", ".")
    return pc.utf8_ltrim(pc.if_else(pc.match_substring_regex(cells, PLAIN), cells, None), "+")
