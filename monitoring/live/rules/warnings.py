"""What shows that money is about to be lost. Each watcher takes one judged stretch after another."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from contracts.terms.windows import SECOND, Micros, micros
from monitoring.live.rules.judging import Judged
from monitoring.response.rules import cautions, coverage, doubts
from monitoring.response.rules.samples import Flags, bit, mask_of, resolution_hz

_MARGIN_USED = 0.8  # Of the error A.
_MARGIN_CLEARS_US = 300 * SECOND
_AVAILABLE_AGAIN_US = 10 * SECOND
_RATE_TOLD_FROM_US = 20 * SECOND
_STEADY_SHARE = 0.8  # Of the steps. Samples that are only late or lost leave uneven ones.
_STEADY_WITHIN = 0.25  # Of the usual step.


@dataclass(frozen=True)
class Change:
    """A warning begins at an instant, or ends there if it has no message."""

    kind: str
    t_us: int
    message: str = ""


class _Latch:
    """Goes on at a flagged sample, and off once none has been flagged for a while."""

    def __init__(self, *, quiet_us: int) -> None:
        self._quiet_us = quiet_us
        self._last_us: int | None = None

    def changes(self, t_us: Micros, flags: Flags) -> Iterator[tuple[int, bool]]:
        """The index of each sample at which it changes, and whether it is then on."""
        if self._last_us is None and not flags.any():
            return
        last_us = np.maximum.accumulate(np.where(flags, t_us, self._last_us or 0))
        is_on = t_us - last_us < self._quiet_us
        changed = np.flatnonzero(np.diff(is_on, prepend=self._last_us is not None))
        self._last_us = int(last_us[-1]) if is_on[-1] else None
        for index in changed:
            yield int(index), bool(is_on[index])


class Warnings:
    """One unit's warnings that come from its samples alone."""

    def __init__(self) -> None:
        self._margin = _Latch(quiet_us=_MARGIN_CLEARS_US)
        self._unavailable = _Latch(quiet_us=_AVAILABLE_AGAIN_US)
        self._stillness = _Stillness()
        self._rate = _Rate()
        self._breached_us = 0

    def changes(self, judged: Judged, *, is_in_breach: bool) -> Iterator[Change]:
        yield from self._unavailability(judged)
        yield from self._stillness.changes(judged)
        yield from self._rate.changes(judged)
        if is_in_breach:  # A breach says all that this would.
            self._margin = _Latch(quiet_us=_MARGIN_CLEARS_US)
            self._breached_us = int(judged.t_us[-1])
            yield Change("margin", int(judged.t_us[judged.first + judged.is_over[judged.first :].argmax()]))
        elif judged.t_us[-1] - self._breached_us > _MARGIN_CLEARS_US:
            yield from self._thin_margin(judged)

    def _thin_margin(self, judged: Judged) -> Iterator[Change]:
        t_us = judged.t_us[judged.first :]
        errors = judged.errors[judged.first :]
        limit = float(judged.timing.full_pay_error)
        for index, is_on in self._margin.changes(t_us, errors >= _MARGIN_USED * limit):
            message = f"The error has reached {errors[index:].max():.2%}, and pay falls from {limit:.0%}."
            yield Change("margin", int(t_us[index]), message if is_on else "")

    def _unavailability(self, judged: Judged) -> Iterator[Change]:
        t_us = judged.t_us[judged.first :]
        masks = judged.samples.availability[judged.first :]
        products = list(judged.held.volumes_mw)
        contracted = mask_of(products)
        for index, is_on in self._unavailable.changes(t_us, masks & contracted != contracted):
            off = " and ".join(product for product in products if not masks[index] & bit(product))
            message = f"The unit's own data shows {off} unavailable, which costs the period its pay."
            if cautions.only_zeros_and_ones(masks):
                message += " Its flag of 1 is read as DCL alone. If that means all products, use --one-means all."
            yield Change("unavailable", int(t_us[index]), message if is_on else "")


class _Rate:
    """The samples come steadily, but more slowly than the contracts need (15.4)."""

    def __init__(self) -> None:
        self._due_us = 0
        self._due_since_us = 0

    def changes(self, judged: Judged) -> Iterator[Change]:
        due_us = micros(judged.timing.due_interval_s)
        if due_us != self._due_us:  # A slower rate may have been enough until now.
            self._due_us = due_us
            self._due_since_us = int(judged.t_us[judged.first])
        now_us = int(judged.t_us[-1])
        since_us = now_us - _RATE_TOLD_FROM_US
        if since_us < self._due_since_us:
            return
        t_us = judged.t_us[judged.t_us.searchsorted(since_us) :]
        if coverage.is_fast_enough(_RATE_TOLD_FROM_US / len(t_us), due_us=due_us):
            yield Change("rate", now_us)
            return
        step_us = coverage.slow_step_us(t_us, due_us=due_us)
        if step_us and np.mean(np.abs(np.diff(t_us) - step_us) <= _STEADY_WITHIN * step_us) >= _STEADY_SHARE:
            message = (
                f"The samples come at {SECOND / step_us:.3g} Hz, where {SECOND / due_us:g} Hz is needed to be paid (15.4). "
                "Check the logger's rate, and that its times keep their fractions of a second."
            )
            yield Change("rate", now_us, message)


class _Stillness:
    """As `doubts` has it: frequency and power repeat exactly, for longer than the real grid stands still."""

    def __init__(self) -> None:
        self._moved_us = 0
        self._finest_hz = np.inf  # The resolution that the meter has shown. A frozen stretch alone would not show it.
        self._latch = _Latch(quiet_us=1)

    def changes(self, judged: Judged) -> Iterator[Change]:
        samples = judged.samples[judged.first :]
        with_one_before = judged.samples[max(0, judged.first - 1) :]
        repeats = np.concatenate([[False], doubts.repeats(with_one_before)])[-len(samples) :]
        moved_us = np.maximum.accumulate(np.where(repeats, self._moved_us or samples.t_us[0], samples.t_us))
        self._moved_us = int(moved_us[-1])
        still_s = (samples.t_us - moved_us) / SECOND
        longest_s = doubts.ALWAYS_PLAUSIBLE_S
        if still_s.max() > longest_s:
            self._finest_hz = min(self._finest_hz, resolution_hz(judged.samples.f_hz))
            longest_s = doubts.longest_still_s(self._finest_hz)
        for index, is_on in self._latch.changes(samples.t_us, still_s > longest_s):
            reading = f"{samples.f_hz[index]:g} Hz and {round(samples.power_mw[index], 6) + 0:g} MW"
            message = f"The meter has given exactly {reading} for {longest_s} s. Check the logger's link to it."
            yield Change("frozen", int(samples.t_us[index]), message if is_on else "")
