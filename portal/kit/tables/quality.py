"""A historian's verdict on each of its readings."""

import re

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from portal.kit.errors import quoted
from portal.kit.tables.table import Table

GOOD_WORDS = re.compile(r"good|ok|valid|normal|true|yes|g$|actual|measured")
BAD_WORDS = re.compile(
    r"bad|uncertain|invalid|fault|fail|err|question|suspect|stale|false|no$|not|missing|b$|u$|subst|estim|interp|comm"
)
OPC_DA_GOOD = range(192, 256)
OPC_UA_FIRST_NOT_GOOD = 2**30


def _code(text: str) -> int | None:
    match = re.fullmatch(r"(\d{1,10})(?:\.0+)?|0x([0-9a-f]{1,8})", text)
    if not match:
        return None
    return int(match[1]) if match[1] else int(match[2], 16)


def _is_good(text: str, codes: set[int]) -> bool | None:
    """
    None if the value cannot be told. `codes` holds all of the file's numeric verdicts.

    OPC DA calls 192 good and 0 bad. OPC UA calls 0 good, and its other verdicts are far larger.
    """
    code = _code(text)
    if code is None:
        if not text or GOOD_WORDS.match(text):
            return True
        return False if BAD_WORDS.match(text) else None
    if len(codes) == 1:
        return code < OPC_UA_FIRST_NOT_GOOD
    if any(other in OPC_DA_GOOD for other in codes):
        return code in OPC_DA_GOOD
    if max(codes) >= OPC_UA_FIRST_NOT_GOOD:
        return code < OPC_UA_FIRST_NOT_GOOD
    return None


def are_good(table: Table, name: str) -> NDArray[np.bool_]:
    """Whether each row's reading may be used, by the column of that name. An empty cell finds no fault."""
    if not table.has(name) or not len(table):
        return np.ones(len(table), bool)
    coded = pc.utf8_lower(pc.fill_null(table.columns[name], "")).dictionary_encode()
    values = coded.dictionary.to_pylist()
    which = coded.indices.to_numpy()
    codes = {code for code in map(_code, values) if code is not None}
    verdicts = [_is_good(value, codes) for value in values]
    if None in verdicts:
        unclear = verdicts.index(None)
        message = f"It is unclear whether the quality {quoted(values[unclear])} is good or bad."
        raise table.error(
            int(np.argmax(which == unclear)), name, message, cure="Say which qualities are good.", option="good_quality"
        )
    return np.array(verdicts)[which]
