"""Units of measure, as they stand in a header, in a row under it, or in the cells."""

import re
from decimal import Decimal

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

# For each unit that Deadband works in: the units that convert to it, and the power of ten that does so.
POWERS_OF_TEN = {
    "MW": {"w": -6, "watts": -6, "kw": -3, "kilowatts": -3, "mw": 0, "megawatts": 0, "gw": 3},
    "MWh": {"wh": -6, "kwh": -3, "mwh": 0, "gwh": 3},
    "Hz": {"mhz": -3, "hz": 0, "hertz": 0},
    "s": {"ms": -3, "s": 0, "sec": 0, "seconds": 0},
}
CONVERTIBLE = {unit for units in POWERS_OF_TEN.values() for unit in units}
# These measure something else, so a column that is marked with one is never taken for one of ours.
OTHER_MEASURES = {"va", "kva", "mva", "var", "kvar", "mvar", "pu", "%", "ka", "kv", "p", "pence", "dt", "hz/s"}

IN_BRACKETS = re.compile(r"(.+?)\s*(?:[(\[]([^()\[\]]*)[)\]]|/\s*(\w+))\s*$")
AFTER_A_BREAK = re.compile(r"(.+?)[\s_.,:-]+(?:in\s+)?([A-Za-z]+)$")
RUN_ON = re.compile(r"(.*?[A-Za-z0-9])((?:k|K|M|G)[Ww]h?|m?Hz)$")
IN_A_CELL = r"^(?P<number>.*[\d.)])[\s\x{a0}\x{202f}]*(?P<unit>[A-Za-z]+)$"
Exponents = NDArray[np.int64]


def tidy(text: str) -> str:
    """A unit as the tables here spell it. Case tells nothing, as people write mw for MW."""
    return re.sub(r"^[(\[\s]*(in\s+)?|[)\]\s]*$", "", text.casefold())


def is_unit(text: str) -> bool:
    return tidy(text) in CONVERTIBLE or tidy(text) in OTHER_MEASURES


def exponent(written: str, *, wanted: str) -> int | None:
    """The power of ten that turns the written unit into the wanted one, or None if none does."""
    return POWERS_OF_TEN.get(wanted, {}).get(tidy(written))


def split_header(header: str) -> tuple[str, str]:
    """A header's name, and what follows it: anything in brackets, or a unit, as in `p_kw` and `PowerKW`."""
    header = header[:200]
    if match := IN_BRACKETS.match(header):
        return match[1], match[2] or match[3] or ""
    if tidy(header) in CONVERTIBLE:
        return "", header
    for pattern in (AFTER_A_BREAK, RUN_ON):
        if (match := pattern.match(header)) and tidy(match[2]) in CONVERTIBLE:
            return match[1], match[2]
    return header, ""


def split_cells(cells: pa.Array, *, wanted: str) -> tuple[pa.Array, Exponents, NDArray[np.bool_]] | None:
    """
    The numbers without their units, each one's exponent, and whether it had a unit. None if no cell has one.

    A cell whose unit does not convert is left whole, so that it is refused as not a number.
    """
    known = POWERS_OF_TEN.get(wanted)
    if not known or not pc.any(pc.match_substring_regex(cells, r"[A-Za-z]$")).as_py():
        return None
    parts = pc.extract_regex(cells, IN_A_CELL)
    which = pc.index_in(pc.utf8_lower(pc.struct_field(parts, "unit")), pa.array(list(known)))
    if which.null_count == len(which):
        return None
    has_unit = pc.is_valid(which)
    numbers = pc.if_else(has_unit, pc.struct_field(parts, "number"), cells)
    exponents = pc.fill_null(pa.array(list(known.values())).take(which), 0).to_numpy()
    return numbers, exponents, has_unit.to_numpy(zero_copy_only=False)


def scaled(values: NDArray[np.float64], exponents: int | Exponents) -> NDArray[np.float64]:
    """
    The values times ten to the power of the exponents.

    A negative power divides, since 18,980 / 1,000 is the very number that 18.98 is read as, and × 0.001 may not be.
    """
    return values * 10.0 ** np.maximum(exponents, 0) / 10.0 ** np.maximum(np.negative(exponents), 0)


def scaled_text(cells: pa.Array, exponents: int | Exponents) -> pa.Array:
    """As `scaled`, but exactly, for numbers that are kept as text."""
    powers = np.broadcast_to(exponents, len(cells)).tolist()
    converted = [
        None if text is None else f"{Decimal(text).scaleb(power).normalize():f}"
        for text, power in zip(cells.to_pylist(), powers, strict=True)
    ]
    return pa.array(converted, pa.string())
