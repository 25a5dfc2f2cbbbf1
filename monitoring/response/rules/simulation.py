"""A made-up battery on made-up frequency, with faults of known size."""

from dataclasses import dataclass

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ, Stack
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats, Micros

EVENT_EVERY_S = 7200
EVENT_AT_S = 1200


@dataclass(frozen=True, kw_only=True)
class Faults:
    """The defaults are a healthy unit. `ramp` is a share of the volume a second. Spikes last `spike_s`, hourly."""

    late: float = 0.25
    gain: float = 1.0
    offset: float = 0.0
    ramp: float = 0.0
    limit: float = 0.0
    spike: float = 0.0
    spike_s: float = 0.4
    wrong_side: float = 0.0
    noise: float = 0.0002
    gap: float = 0.0
    unavailable: float = 0.0


def made_up_frequency(t_us: Micros, *, seed: int = 0) -> Floats:
    """A wander round 50 Hz, with a fault every two hours, low and high by turns. It depends only on the time."""
    seconds = np.arange(t_us[0] // SECOND, t_us[-1] // SECOND + 2)
    rng = np.random.default_rng(seed)
    periods = np.array([23, 61, 173, 419, 977, 2203])
    waves = np.sin(2 * np.pi * (seconds[:, None] / periods + rng.random(len(periods))))
    wander = waves @ np.array([0.004, 0.008, 0.018, 0.028, 0.03, 0.025])
    number, since = np.divmod(seconds - EVENT_AT_S, EVENT_EVERY_S)
    depth = np.interp(since, [0, 3, 25, 60, 300], [0, 0.48, 0.44, 0.25, 0])
    return np.interp(t_us / SECOND, seconds, NOMINAL_HZ + wander + np.where(number % 2, depth, -depth)).round(3)


def respond(t_us: Micros, f_hz: Floats, *, stack: Stack, faults: Faults, seed: int = 0) -> Floats:
    """The response in MW. The first samples, within the delay, answer the first frequency."""
    volumes = dict(stack.volumes_mw)
    for code, mw in stack.volumes_mw.items() if faults.wrong_side else ():
        volumes.setdefault(code[:2] + ("H" if PRODUCTS[code].upward else "L"), mw * faults.wrong_side)
    t_s = (t_us - t_us[0]) / SECOND
    size = max(stack.low_mw, stack.high_mw)
    response = np.interp(t_s - faults.late, t_s, Stack(volumes, stack.edition).curve_mw(f_hz)) * faults.gain
    if faults.ramp:
        levels = response.tolist()
        steps = (np.diff(t_s) * faults.ramp * size).tolist()
        for index, step in enumerate(steps):
            levels[index + 1] = min(max(levels[index + 1], levels[index] - step), levels[index] + step)
        response = np.array(levels)
    if faults.limit:
        response = response.clip(-faults.limit, faults.limit)
    response += np.where(during(t_us, minute=10, seconds=faults.spike_s), faults.spike, 0)
    return response + faults.offset + np.random.default_rng(seed).normal(0, faults.noise * size, len(t_us))


def during(t_us: Micros, *, minute: int, seconds: float) -> np.ndarray:
    """Whether each sample lies within `seconds` from that minute of its hour."""
    return (t_us - minute * 60 * SECOND) % (3600 * SECOND) < round(seconds * SECOND)
