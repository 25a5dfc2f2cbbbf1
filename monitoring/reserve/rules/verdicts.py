"""What the four checks have in common."""

from collections.abc import Iterable
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

# Published figures have three decimals at most, so this only absorbs binary rounding at an exact boundary.
TOLERANCE = 1e-9
DIRECTIONS = {"PBR": 1, "NBR": -1}
_SHORT_NAMES = {"PN": "FPN", "MELS": "MEL", "MILS": "MIL"}


class UnitType(StrEnum):
    GENERATOR = "generator"
    SUPPLIER = "supplier"
    THROUGH_ZERO = "through-zero"
    POWER_PARK = "power-park"


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    NOT_CHECKED = "not-checked"
    NO_DATA = "no-data"


class Check(NamedTuple):
    """A verdict, the sum behind it, the instant that decided a failure, and the datasets that were wanting."""

    verdict: Verdict
    working: str
    at: float | None = None
    missing: tuple[str, ...] = ()


def no_data(datasets: Iterable[str]) -> Check:
    missing = tuple(sorted(set(datasets)))
    return Check(Verdict.NO_DATA, f"No {' or '.join(missing)} data covers the whole period.", missing=missing)


def short_name(dataset: str) -> str:
    return _SHORT_NAMES.get(dataset, dataset)


@lru_cache(maxsize=4096)
def figure(value: float) -> str:
    return f"{round(value, 3) or 0:.10g}"
