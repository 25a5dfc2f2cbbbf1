"""Rolling extremes and ramp limits over unevenly spaced samples, without a loop over samples or runs."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Micros = NDArray[np.int64]
Pick = Callable[..., Any]  # np.minimum or np.maximum
SECOND = 1_000_000
SHORT_WINDOW = 200  # In samples.
NEW_RUN_ALLOWANCE = 8.0  # A share lies between −1 and 1, so this is well beyond any move that it can make.


def micros(seconds: float) -> int:
    return round(seconds * SECOND)


class Window:
    """
    A rolling window: for each sample, those of its run that lie at most `reach_us` before it.

    `until_us` gives the last instant for which each sample stands, if that is later than its own stamp. A sample is
    then in the window for as long as that instant is.

    Nearly every window holds the same number of samples, so those are done by shifting whole arrays. Only the odd
    ones (after a gap, or under jitter) are looked up.
    """

    def __init__(
        self,
        t_us: Micros,
        *,
        reach_us: int,
        run_starts: NDArray[np.intp] | None = None,
        until_us: Micros | None = None,
    ) -> None:
        until_us = t_us if until_us is None else until_us
        starts = np.zeros(1, np.intp) if run_starts is None else run_starts
        opens_us = t_us - reach_us
        # How many earlier samples the usual window holds. The middle sample's window is taken as the usual one.
        self.usual = 0
        if len(t_us):
            middle = len(t_us) // 2
            self.usual = middle - int(np.searchsorted(until_us, opens_us[middle]))
        # The index of each sample whose window is not the usual one, and of the first sample in that window.
        self.odd = np.flatnonzero(~self._is_usual(opens_us, until_us, starts))
        first_in_reach = np.searchsorted(until_us, opens_us[self.odd])
        first_of_run = starts[np.searchsorted(starts, self.odd, "right") - 1]
        self.odd_first = np.maximum(first_in_reach, first_of_run)

    def _is_usual(self, opens_us: Micros, until_us: Micros, run_starts: NDArray[np.intp]) -> NDArray[np.bool_]:
        """Whether each window takes in the sample that is `usual` places back, and not the one before that."""
        count = len(opens_us)
        is_usual = np.zeros(count, bool)
        if count > self.usual + 1:
            later = slice(self.usual + 1, count)
            takes_in_the_first = until_us[1 : count - self.usual] >= opens_us[later]
            leaves_out_the_one_before = until_us[: count - self.usual - 1] < opens_us[later]
            is_usual[later] = takes_in_the_first & leaves_out_the_one_before
            # A window never reaches into the run before, so the first few of each run are short.
            near_a_run_start = run_starts[:, None] + np.arange(self.usual)
            is_usual[np.minimum(near_a_run_start, count - 1)] = False
        return is_usual

    def least(self, values: Floats) -> Floats:
        return self._extreme(values, np.minimum)

    def greatest(self, values: Floats) -> Floats:
        return self._extreme(values, np.maximum)

    def _extreme(self, values: Floats, pick: Pick) -> Floats:
        result = np.empty_like(values)
        if len(values):
            self._fill_usual(values, pick, result)
            self._fill_odd(values, pick, result)
        return result

    def _fill_usual(self, values: Floats, pick: Pick, result: Floats) -> None:
        """
        Fills in every window as if it were the usual one.

        A window is covered by two overlapping spans, each as wide as the greatest power of two that fits in it.
        """
        length = self.usual + 1
        width, spans = _widest_spans(values, pick, at_most=length)
        count = len(values) - self.usual
        opening_spans = spans[:count]
        closing_spans = spans[length - width :][:count]
        pick(opening_spans, closing_spans, out=result[self.usual :])

    def _fill_odd(self, values: Floats, pick: Pick, result: Floats) -> None:
        """Fills in the odd windows: sample by sample if they are few and short, and otherwise from doubling spans."""
        lengths = self.odd - self.odd_first + 1
        longest = int(lengths.max(initial=0))
        are_few_and_short = longest <= SHORT_WINDOW and len(self.odd) * longest <= 2 * len(values)
        if are_few_and_short:
            found = values[self.odd]
            for back in range(1, longest):
                earlier = np.maximum(self.odd - back, self.odd_first)
                pick(found, values[earlier], out=found)
            result[self.odd] = found
            return
        for width, spans in _doubling_spans(values, pick, at_most=longest):
            fits = (lengths >= width) & (lengths < 2 * width)
            first = self.odd_first[fits]
            last = self.odd[fits]
            result[last] = pick(spans[first], spans[last + 1 - width])


def _doubling_spans(values: Floats, pick: Pick, *, at_most: int) -> Iterator[tuple[int, Floats]]:
    """For widths of 1, 2, 4 and so on: the width, and the extreme of that many values from each index."""
    width = 1
    spans = values
    yield width, spans
    while 2 * width <= at_most:
        spans = pick(spans[:-width], spans[width:])
        width *= 2
        yield width, spans


def _widest_spans(values: Floats, pick: Pick, *, at_most: int) -> tuple[int, Floats]:
    """The last of `_doubling_spans`. The narrower ones are not kept, since each is as long as the samples."""
    widest = (1, values)
    for wider in _doubling_spans(values, pick, at_most=at_most):
        widest = wider
    return widest


def ramp_allowance(t_us: Micros, *, ramp_per_s: float, run_starts: NDArray[np.intp] | None = None) -> Floats:
    """How far a share could have ramped since the first sample. A new run adds more than any share can move."""
    first_us = t_us[:1]  # A slice, since there may be no samples.
    allowed = (t_us - first_us) * (ramp_per_s / SECOND)
    if run_starts is not None and len(run_starts) > 1:
        run_lengths = np.diff(run_starts, append=len(t_us))
        extra_of_each_run = np.arange(len(run_starts)) * NEW_RUN_ALLOWANCE
        allowed += np.repeat(extra_of_each_run, run_lengths)
    return allowed


def limit_rise(share: Floats, allowance: Floats) -> Floats:
    """
    Schedule 3, RLU: follows `share`, but rises no faster than the ramp.

    Each value is the least, over the samples so far, of that sample's share plus the allowance gained since.
    With the allowance taken off first, that is a running minimum.
    """
    behind = share - allowance
    if (behind[1:] <= behind[:-1]).all():  # The limit never bites, as is usual outside an event.
        return share.copy()
    held = np.minimum.accumulate(behind)
    held -= behind  # Exactly zero wherever the limit does not bite, so the curve comes back unrounded.
    held += share
    return held


def limit_fall(share: Floats, allowance: Floats) -> Floats:
    """Schedule 3, RLD: follows `share`, but falls no faster than the ramp. It mirrors `limit_rise`."""
    ahead = share + allowance
    if (ahead[1:] >= ahead[:-1]).all():
        return share.copy()
    held = np.maximum.accumulate(ahead)
    held -= ahead
    held += share
    return held
