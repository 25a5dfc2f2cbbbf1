"""A unit's power limit and ramp limit, which show only when the frequency asks for more than they allow."""

import numpy as np

from contracts.terms.windows import Floats
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.fitting import Estimate
from monitoring.health.rules.seconds import Seconds

LEAST_SECONDS_AT_A_LIMIT = 3
RAMP_WINDOW_S = 20
RAMPS_TRIED = 48
CLEARLY_FASTER = 1.25


def power_limit(seconds: Seconds, due_mw: Floats, *, given_mw: Floats, margin_mw: float) -> Estimate | None:
    """
    The level at which one side's response stood still while the curve called for more. Both are positive here.

    A weak unit also falls short, but it still rises and falls with the curve.
    """
    peak_mw = given_mw[seconds.usable].max(initial=0)
    at_the_peak = seconds.usable & (given_mw > peak_mw - margin_mw)
    stuck = at_the_peak & (due_mw > peak_mw + margin_mw)
    if stuck.sum() < LEAST_SECONDS_AT_A_LIMIT or peak_mw < 3 * margin_mw:
        return None
    if np.ptp(due_mw[at_the_peak]) < np.ptp(given_mw[at_the_peak]) + 2 * margin_mw:
        return None
    return Estimate(float(np.median(given_mw[stuck])), float(given_mw[stuck].std() / np.sqrt(stuck.sum())))


def ramp_limit(seconds: Seconds, unit: Behaviour, *, at_s: float, volume_mw: float, noise_mw: float) -> Estimate | None:
    """The ramp that explains most of the miss round a moment, if one does. Its error is the step between those tried."""
    near = slice(*np.searchsorted(seconds.t_s, [at_s - RAMP_WINDOW_S, at_s + RAMP_WINDOW_S]))
    t_s = seconds.t_s[near]
    given_mw = seconds.sample_response_mw[near] - unit.offset_mw
    wanted_mw = unit.unlimited_mw(seconds.t_s, seconds.called_mw)[near].clip(-unit.limit_high_mw, unit.limit_low_mw)
    unexplained = np.mean((given_mw - wanted_mw) ** 2) - noise_mw**2
    ramps = np.geomspace(volume_mw / 200, volume_mw * 2, RAMPS_TRIED)
    misses = _misses(t_s, wanted_mw, given_mw, ramps)
    best = int(misses.argmin())
    if best == RAMPS_TRIED - 1 or misses[best] - noise_mw**2 > unexplained / 4:
        return None
    asked_mw_per_s = np.abs(np.diff(seconds.due_mw(unit)))[np.abs(seconds.edges_s[1:-1] - at_s) < RAMP_WINDOW_S]
    if asked_mw_per_s.max(initial=0) < CLEARLY_FASTER * ramps[best]:
        return None  # Such a ramp only smooths the noise of the logged frequency.
    finer = np.linspace(ramps[max(0, best - 1)], ramps[best + 1], RAMPS_TRIED)
    return Estimate(float(finer[_misses(t_s, wanted_mw, given_mw, finer).argmin()]), float(finer[1] - finer[0]))


def _misses(t_s: Floats, wanted_mw: Floats, given_mw: Floats, ramps: Floats) -> Floats:
    """The mean squared miss of a unit with each of the ramps."""
    levels = np.empty((len(t_s), len(ramps)))
    levels[0] = given_mw[0]
    most = np.diff(t_s)[:, None] * ramps
    for index in range(len(t_s) - 1):
        np.minimum(levels[index] + most[index], wanted_mw[index + 1], out=levels[index + 1])
        np.maximum(levels[index] - most[index], levels[index + 1], out=levels[index + 1])
    return ((levels - given_mw[:, None]) ** 2).mean(axis=0)
