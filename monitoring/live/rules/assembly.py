"""Makes whole samples of readings that leave out what has not changed, or that give one signal each."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from contracts.terms.windows import SECOND, Floats
from monitoring.live.rules.records import HELD, MARKED_BAD, MEASURED, READING, SAMPLE, SIGNALS, Records, together
from monitoring.response.rules.samples import ALL_PRODUCTS, Flags

_WAITS_US = 10 * SECOND  # For the rest of an instant's signals.
_MOST_WAITING = 2000
_NEEDED = (*MEASURED, *HELD)


@dataclass(frozen=True)
class Assembled:
    """`unfinished` has the instants that were given up on, since a signal never came."""

    samples: Records
    unfinished: Records


def lacking(reading: Records) -> list[str]:
    """The signals without which one reading is no sample."""
    return [name for name in _NEEDED if np.isnan(reading[name])]


class Assembler:
    """One unit's readings. A held signal keeps its value until its next reading, and a measured one is never filled in."""

    def __init__(self) -> None:
        self._waiting = np.zeros(0, READING)
        self._held = dict.fromkeys(HELD, np.nan) | {"armed": float(ALL_PRODUCTS)}

    def add(self, readings: Records, *, is_last: bool = False) -> Assembled:
        if not len(self._waiting) and len(readings) and self._are_whole(readings):
            self._hold(readings[readings["t"].argmax()])
            return Assembled(readings.astype(SAMPLE), readings[:0])
        instants = _merged(together([self._waiting, readings]))
        if not len(instants):
            return Assembled(instants.astype(SAMPLE), instants)
        filled = instants.copy()
        for name in HELD:
            filled[name] = _held_on(instants[name], before=self._held[name])
        is_whole = _all(np.isfinite, filled, _NEEDED)
        is_bad = ~_all(lambda values: values != MARKED_BAD, filled, _NEEDED)
        is_a_change = _all(np.isnan, filled, MEASURED)

        # The middle of the last few instants stands for the present, so that one wrong time does not.
        present_us = np.median(instants["t"][-5:])
        may_wait = (instants["t"] > present_us - _WAITS_US) & (not is_last)
        may_wait[:-_MOST_WAITING] = False
        waits = may_wait & ~is_whole
        waits[-1] = may_wait[-1]  # More of the newest instant's signals may be on their way.
        self._waiting = instants[waits]
        if not waits.all():
            self._hold(filled[np.flatnonzero(~waits)[-1]])
        unfinished = ~waits & ~is_whole & ~is_bad & ~is_a_change
        return Assembled(filled[is_whole & ~waits].astype(SAMPLE), filled[unfinished])

    def _are_whole(self, readings: Records) -> bool:
        """The usual case, in which only `armed` may be left out. That is then filled in."""
        if np.isnan(readings["armed"]).all():
            given = [name for name in _NEEDED if name != "armed"]
            if np.isfinite(self._held["armed"]) and _all(np.isfinite, readings, given).all():
                readings["armed"] = self._held["armed"]
        return bool(_all(np.isfinite, readings, _NEEDED).all())

    def _hold(self, reading: Records) -> None:
        self._held = {name: float(reading[name]) for name in HELD}


def _all(test: Callable[[Floats], Flags], readings: Records, names: Sequence[str]) -> Flags:
    return np.logical_and.reduce([test(readings[name]) for name in names])


def _merged(readings: Records) -> Records:
    """One reading for each instant, in order. The first value of a signal stands, unless another is marked as bad."""
    t_us, instant = np.unique(readings["t"], return_inverse=True)
    merged = np.zeros(len(t_us), READING)
    merged["t"] = t_us
    for name in SIGNALS:
        values = readings[name]
        given = np.flatnonzero(~np.isnan(values))
        instants, first = np.unique(instant[given], return_index=True)
        merged[name] = np.nan
        merged[name][instants] = values[given[first]]
        merged[name][instant[values == MARKED_BAD]] = MARKED_BAD
    return merged


def _held_on(values: Floats, *, before: float) -> Floats:
    with_before = np.concatenate([[before], values])
    last_given = np.maximum.accumulate(np.where(np.isnan(with_before), 0, np.arange(len(with_before))))
    return with_before[last_given][1:]
