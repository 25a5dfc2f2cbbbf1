"""A made-up battery on made-up frequency, with faults of known size."""

from dataclasses import dataclass

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ, Stack
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats, Micros

EVENT_EVERY_S = 7200
EVENT_AT_S = 1200
WAVE_PERIODS_S = np.array([23, 61, 173, 419, 977, 2203])
WAVE_HEIGHTS_HZ = np.array([0.004, 0.008, 0.018, 0.028, 0.03, 0.025])


@dataclass(frozen=True, kw_only=True)
class Faults:
    """What is wrong with a simulated unit. The defaults are a healthy one."""

    late: float = 0.25  # Seconds.
    gain: float = 1.0
    offset: float = 0.0  # MW.
    ramp: float = 0.0  # The most that it can move in a second, as a share of its volume. 0 is no limit.
    limit: float = 0.0  # The most MW that it can deliver. 0 is no limit.
    spike: float = 0.0  # MW, once an hour.
    spike_s: float = 0.4
    wrong_side: float = 0.0  # The share of its volume that it delivers on a side that it does not hold.
    noise: float = 0.0002  # The standard deviation, as a share of its volume.
    gap: float = 0.0  # Seconds of samples lost, once an hour.
    unavailable: float = 0.0  # Seconds marked unavailable, once an hour.


def made_up_frequency(t_us: Micros, *, seed: int = 0) -> Floats:
    """A wander round 50 Hz, with an event every two hours, low and high by turns. It depends only on the time."""
    seconds = np.arange(t_us[0] // SECOND, t_us[-1] // SECOND + 2)
    phases = np.random.default_rng(seed).random(len(WAVE_PERIODS_S))
    waves = np.sin(2 * np.pi * (seconds[:, None] / WAVE_PERIODS_S + phases))
    wander_hz = waves @ WAVE_HEIGHTS_HZ

    event_number, since_event_s = np.divmod(seconds - EVENT_AT_S, EVENT_EVERY_S)
    depth_hz = np.interp(since_event_s, [0, 3, 25, 60, 300], [0, 0.48, 0.44, 0.25, 0])
    event_hz = np.where(event_number % 2 == 1, depth_hz, -depth_hz)
    return np.interp(t_us / SECOND, seconds, NOMINAL_HZ + wander_hz + event_hz).round(3)


def respond(t_us: Micros, f_hz: Floats, *, stack: Stack, faults: Faults, seed: int = 0) -> Floats:
    """The response in MW. The first samples, within the delay, answer the first frequency."""
    t_s = (t_us - t_us[0]) / SECOND
    size_mw = max(stack.low_mw, stack.high_mw)
    answered = _with_other_side(stack, share=faults.wrong_side) if faults.wrong_side else stack
    response = np.interp(t_s - faults.late, t_s, answered.curve_mw(f_hz)) * faults.gain
    if faults.ramp:
        response = rate_limited(response, most_mw=np.diff(t_s) * faults.ramp * size_mw)
    if faults.limit:
        response = response.clip(-faults.limit, faults.limit)
    response += np.where(during(t_us, minute=10, seconds=faults.spike_s), faults.spike, 0)
    noise_mw = np.random.default_rng(seed).normal(0, faults.noise * size_mw, len(t_us))
    return response + faults.offset + noise_mw


def _with_other_side(stack: Stack, *, share: float) -> Stack:
    """The stack, with a share of each product's volume on that product's other side, if it holds nothing there."""
    volumes = dict(stack.volumes_mw)
    for code, mw in stack.volumes_mw.items():
        product = PRODUCTS[code]
        other_side = "H" if product.upward else "L"
        volumes.setdefault(product.service + other_side, mw * share)
    return Stack(volumes, stack.edition)


def rate_limited(wanted_mw: Floats, *, most_mw: Floats) -> Floats:
    """Follows `wanted_mw`, moving by at most `most_mw` from each sample to the next."""
    levels = wanted_mw.tolist()
    for index, most in enumerate(most_mw.tolist()):
        levels[index + 1] = min(max(levels[index + 1], levels[index] - most), levels[index] + most)
    return np.array(levels)


def during(t_us: Micros, *, minute: int, seconds: float) -> np.ndarray:
    """Whether each sample lies within `seconds` from that minute of its hour."""
    return (t_us - minute * 60 * SECOND) % (3600 * SECOND) < round(seconds * SECOND)
