"""Lost samples and missing data. The terms do not define them, so all of this is a reading."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from contracts.terms.edition import Timing
from contracts.terms.windows import Micros, micros
from monitoring.response.rules.samples import LONGEST_STEP_US, Indexes, Samples


@dataclass(frozen=True)
class Filled:
    """
    A unit's samples with the lost ones put back. A lost sample repeats the real one before it.

    `real` picks the real samples out again. `run_starts` and `after_missing_data` index the filled samples.
    `until_us` gives, for each real sample, the time of the last lost sample that repeats it, or else its own.
    """

    samples: Samples
    real: slice | Indexes
    run_starts: Indexes
    after_missing_data: Indexes
    until_us: Micros


def fill_lost_samples(samples: Samples, *, timings: Sequence[Timing], timed_from: Indexes) -> Filled:
    """
    Puts back the samples that a logger lost, and finds where data is missing and where runs start.

    Each timing applies from its index in `timed_from`, and a step takes the timing at its start.
    A step of two due intervals or more has lost samples, one each due interval after the sample before it, and at
    least one interval before the next. A step longer than the lag is missing data. A step of over 30 s starts a run.
    """
    due_us = np.array([micros(timing.due_interval_s) for timing in timings])
    lag_us = np.array([micros(timing.lag_s) for timing in timings])
    all_steps_us = np.diff(samples.t_us)
    before = np.flatnonzero(all_steps_us >= min(2 * due_us.min(), lag_us.min()))
    step_us = all_steps_us[before]
    timing = np.searchsorted(timed_from, before, "right") - 1

    breaks_run = step_us > LONGEST_STEP_US
    is_missing_data = step_us > lag_us[timing]
    lost = np.where(breaks_run, 0, np.maximum(step_us // due_us[timing] - 1, 0))
    resumes_at = before + 1 + np.cumsum(lost)
    filled = Filled(
        samples=samples,
        real=slice(None),
        run_starts=np.concatenate([[0], resumes_at[breaks_run]]),
        after_missing_data=resumes_at[is_missing_data],
        until_us=samples.t_us,
    )
    if not lost.any():
        return filled
    return _with_repeats(filled, before=before, lost=lost, interval_us=due_us[timing])


def _with_repeats(filled: Filled, *, before: Indexes, lost: Indexes, interval_us: Micros) -> Filled:
    """Repeats each sample of `before` as many times as `lost` says, one interval apart."""
    copies = np.ones(len(filled.samples), np.intp)
    copies[before] += lost
    real = np.cumsum(copies) - copies
    repeated = replace(filled.samples, baseline_mw=None)[np.repeat(np.arange(len(copies)), copies)]

    lost_before = np.cumsum(lost) - lost
    nth_lost = np.arange(lost.sum()) - np.repeat(lost_before, lost) + 1
    repeated.t_us[np.repeat(real[before], lost) + nth_lost] += nth_lost * np.repeat(interval_us, lost)

    until_us = filled.samples.t_us.copy()
    until_us[before] += lost * interval_us
    return replace(filled, samples=repeated, real=real, until_us=until_us)
