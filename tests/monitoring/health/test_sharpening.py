"""The sums that are had for all shifts at once must equal those worked out one shift at a time."""

import numpy as np
import pytest

from monitoring.health.rules import sharpening

LENGTH = 300


def smoothed(values, width):
    """A centred mean, with the first and last values repeated beyond the ends."""
    near = np.arange(len(values))[:, None] + np.arange(width) - width // 2
    return values[near.clip(0, len(values) - 1)].mean(axis=1)


@pytest.mark.parametrize("shifts", [np.arange(2, 15), np.arange(-4, 5), np.arange(-9, -2)])
@pytest.mark.parametrize("used_share", [0, 0.7, 1])
def test_the_expanded_sum_of_squared_misses_is_the_plain_one(shifts, used_share):
    chance = np.random.default_rng(1)
    own = np.arange(max(0, shifts.max()), LENGTH + min(0, shifts.min()))
    is_used = chance.random(len(own)) < used_share
    given_mw = chance.normal(size=len(own)) * is_used
    due_mw = chance.normal(size=LENGTH)
    plain = [
        [((given_mw - smoothed(due_mw, width)[own - shift])[is_used] ** 2).sum() for shift in shifts]
        for width in sharpening.SMOOTHED_OVER
    ]
    together = sharpening._given_times_due(given_mw, due_mw, first=own[0], shifts=shifts)
    due_squared = sharpening._due_squared(due_mw, is_used, first=own[0], shifts=shifts)
    np.testing.assert_allclose((given_mw**2).sum() - 2 * together + due_squared, plain, atol=1e-9)
