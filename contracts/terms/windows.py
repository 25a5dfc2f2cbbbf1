"""Rolling extremes and ramp limits over unevenly spaced samples, without a loop over samples or runs."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Micros = NDArray[np.int64]
SECOND = 1_000_000


def micros(seconds: float) -> int:
    return round(seconds * SECOND)


class Window:
    """
    For each sample, those of its run that lie at most `reach_us` before it.

    Nearly every window holds the same number of samples, so those are done by shifting whole arrays, and only
    the rest (after a gap, or under jitter) by looking up.
    """

    def __init__(self, t_us: Micros, *, reach_us: int, run_starts: NDArray[np.intp] | None = None) -> None:
        count = len(t_us)
        middle = count // 2
        usual = self.usual = middle - int(np.searchsorted(t_us, t_us[middle] - reach_us)) if count else 0
        regular = np.zeros(count, bool)
        if count > usual + 1:
            regular[usual + 1 :] = t_us[usual + 1 :] - t_us[1 : count - usual] <= reach_us
            regular[usual + 1 :] &= t_us[usual + 1 :] - t_us[: count - usual - 1] > reach_us
        starts = np.zeros(1, np.intp) if run_starts is None else run_starts
        if count:
            regular[np.minimum(starts[:, None] + np.arange(usual), count - 1)] = False
        self.odd = np.flatnonzero(~regular)
        run_start = starts[np.searchsorted(starts, self.odd, "right") - 1]
        self.odd_first = np.maximum(np.searchsorted(t_us, t_us[self.odd] - reach_us), run_start)

    def least(self, values: Floats) -> Floats:
        return self._extreme(values, np.minimum)

    def greatest(self, values: Floats) -> Floats:
        return self._extreme(values, np.maximum)

    def _extreme(self, values: Floats, pick: Callable[..., Any]) -> Floats:
        """`spans[i]` is the extreme of the `width` samples from i; any window is two overlapping spans."""
        result = np.empty_like(values)
        lengths = self.odd - self.odd_first + 1
        longest = max(self.usual + 1, int(lengths.max(initial=0)))
        spans, width = values, 1
        while width <= min(longest, len(values)):
            if width <= self.usual + 1 < 2 * width:
                size = len(values) - self.usual
                pick(spans[:size], spans[self.usual + 1 - width :][:size], out=result[self.usual :])
            width *= 2
            if width <= longest:
                spans = pick(spans[: -(width // 2)], spans[width // 2 :])
        if len(self.odd) * longest <= 2 * len(values):
            found = values[self.odd]
            for back in range(1, longest):
                pick(found, values[np.maximum(self.odd - back, self.odd_first)], out=found)
            result[self.odd] = found
            return result
        spans, width = values, 1
        while width <= longest:
            now = (lengths >= width) & (lengths < 2 * width)
            result[self.odd[now]] = pick(spans[self.odd_first[now]], spans[self.odd[now] + 1 - width])
            spans, width = pick(spans[:-width], spans[width:]), width * 2
        return result


def ramp_allowance(t_us: Micros, *, ramp_per_s: float, run_starts: NDArray[np.intp] | None = None) -> Floats:
    """How far a share could have ramped since the first sample. A new run adds more than any share can move."""
    allowed = (t_us - t_us[:1]) * (ramp_per_s / SECOND)
    if run_starts is not None and len(run_starts) > 1:
        allowed += np.repeat(np.arange(len(run_starts)) * 8.0, np.diff(run_starts, append=len(t_us)))
    return allowed


def limit_rise(share: Floats, allowance: Floats) -> Floats:
    """Schedule 3, RLU: follows `share`, but rises no faster than the ramp."""
    behind = share - allowance
    held = np.minimum.accumulate(behind)
    held -= behind  # Exactly zero wherever the limit does not bite, so the curve comes back unrounded.
    held += share
    return held


def limit_fall(share: Floats, allowance: Floats) -> Floats:
    """Schedule 3, RLD: follows `share`, but falls no faster than the ramp."""
    ahead = share + allowance
    held = np.maximum.accumulate(ahead)
    held -= ahead
    held += share
    return held
