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


# The rules name a verdict many times for each period, and Python is slow to look a member up on its enum.
PASS = Verdict.PASS
FAIL = Verdict.FAIL
NOT_CHECKED = Verdict.NOT_CHECKED
NO_DATA = Verdict.NO_DATA


class Check(NamedTuple):
    """A verdict, the sum behind it, the instant that decided a failure, and the datasets that were wanting."""

    verdict: Verdict
    working: str
    at: float | None = None
    missing: tuple[str, ...] = ()


def no_data(datasets: Iterable[str]) -> Check:
    """The verdict of a check that lacks these datasets."""
    missing = tuple(sorted(set(datasets)))
    return Check(NO_DATA, f"No {' or '.join(missing)} data covers the whole period.", missing=missing)


def short_name(dataset: str) -> str:
    """The guidance's name for one of Elexon's datasets."""
    return _SHORT_NAMES.get(dataset, dataset)


@lru_cache(maxsize=2**15)
def figure(value: float) -> str:
    """A number as a working shows it: to three decimals at most, and never as minus zero."""
    return f"{round(value, 3) or 0:.10g}"
