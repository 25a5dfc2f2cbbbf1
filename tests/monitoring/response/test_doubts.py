import numpy as np
import pytest

from monitoring.response.rules.doubts import doubts, published_in
from monitoring.response.rules.samples import Samples
from monitoring.results.models import PeriodResult
from portal.kit.calendar import HALF_HOUR, HOUR
from tests.monitoring.response.helpers import START, csv, lines, score, times

PUBLISHED_US = times(START - 15 * HOUR, seconds=31 * 3600, hz=1)


def wandering(seed):
    """A frequency at 1 Hz that never repeats itself, with about the real grid's spread."""
    steps = np.random.default_rng(seed).normal(0, 0.004, len(PUBLISHED_US))
    return (50 + np.convolve(steps, 0.995 ** np.arange(1000))[: len(steps)]).round(3)


PUBLISHED_HZ = wandering(0)


def logged(*, ahead_s=0, seconds=1800, places=3, grid_hz=PUBLISHED_HZ):
    t_us = times(seconds=seconds, hz=2)
    f = np.interp(t_us - round(ahead_s * 1e6), PUBLISHED_US, grid_hz)
    return t_us, f.round(places), ((50 - f) * 5).round(2)


def doubted(t_us, f, p, *, start=START, published=None):
    flags = np.full(len(f), 63, np.uint8)
    return doubts(Samples(t_us, f, p, flags, flags), start=start, published=published)


@pytest.mark.parametrize(
    ("places", "seconds", "is_doubted"),
    [(3, 13, False), (3, 25, True), (2, 296, False), (2, 500, True), (1, 1700, False)],
)
def test_a_reading_is_frozen_only_once_it_outlasts_the_grid_at_its_resolution(places, seconds, is_doubted):
    t_us, f, p = logged(places=places)
    f[100 : 101 + 2 * seconds] = f[100]
    p[100 : 101 + 2 * seconds] = p[100]
    assert [finding.code for finding in doubted(t_us, f, p)] == ["FROZEN"] * is_doubted


def test_a_still_frequency_beside_a_moving_power_is_not_a_frozen_meter():
    t_us, f, p = logged()
    f[100:1000] = f[100]
    assert doubted(t_us, f, p + np.arange(len(p)) % 2 / 100) == ()


def test_a_freeze_is_counted_from_the_period_before():
    t_us, f, p = logged(seconds=3600)
    f[3560:3610] = 49.987
    p[3560:3610] = 1
    (finding,) = doubted(t_us, f, p, start=START + HALF_HOUR)
    assert "49.987 Hz and 1 MW for 24 s from 15:29:40" in finding.message


@pytest.mark.parametrize(
    ("ahead_s", "words"),
    [
        (3600, "an hour (3,600 s) ahead of UTC"),
        (-8 * 3600, "time zone"),
        (18, "GPS time"),
        (-5, "5 s behind UTC"),
        (700, "700 s ahead"),
    ],
)
@pytest.mark.parametrize("places", [2, 3])
def test_a_wrong_clock_is_sized(ahead_s, words, places):
    t_us, f, p = logged(ahead_s=ahead_s, places=places)
    (finding,) = doubted(t_us, f + 0.01, p, published=published_in(PUBLISHED_US, PUBLISHED_HZ))
    assert finding.code == "CLOCK"
    assert words in finding.message


@pytest.mark.parametrize("given", [{}, {"ahead_s": 0.9}, {"places": 1}, {"grid_hz": wandering(1)}, {"seconds": 20}])
def test_a_clock_that_is_right_or_cannot_be_told_is_not_doubted(given):
    assert doubted(*logged(**given), published=published_in(PUBLISHED_US, PUBLISHED_HZ)) == ()


def published_text(hours):
    near = np.abs(PUBLISHED_US - times()[0]) < hours * 3600e6
    stamps = np.datetime_as_string(PUBLISHED_US[near].astype("datetime64[us]"), "s")
    return csv([f"{t}Z,{hz}" for t, hz in zip(stamps, PUBLISHED_HZ[near], strict=True)], "dtm,f")


def test_score_warns_of_periods_that_the_published_frequency_leaves_out(tmp_path):
    (tmp_path / "f.csv").write_text(published_text(0.5))
    (tmp_path / "a.csv").write_text(csv(lines(*logged(seconds=3600))))
    found = score(tmp_path / "a.csv", "--contract", "DRL=1@4", "--frequency", tmp_path / "f.csv")
    assert "does not cover 1 of the periods" in found["warnings"][0]


@pytest.mark.parametrize("frequency_first", [True, False])
def test_the_portal_keeps_the_pay_of_a_wrong_clock_and_shows_it_in_doubt(world, frequency_first):
    world.contract("DCL", START, price="4.00")
    t_us = times()
    f = np.interp(t_us - 3600_000_000, PUBLISHED_US, PUBLISHED_HZ).round(3)
    files = [published_text(2), csv(lines(t_us, f, (49.985 - f).clip(0) / 0.185 * 0.05 * 10))]
    for text in files if frequency_first else reversed(files):
        world.upload(text)
    result = PeriodResult.objects.get(start=START)
    assert (result.status, result.payment, result.in_doubt) == ("paid", 20, 20)
    assert "an hour (3,600 s) ahead" in result.reason
