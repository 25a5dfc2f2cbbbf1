"""A made-up battery on made-up frequency, with faults of known size."""

from dataclasses import dataclass

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ, Stack
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.planning.rules.battery import Battery
from monitoring.response.rules.samples import Flags
from monitoring.response.rules.shapes import Shape

EVENT_EVERY_S = 7200
EVENT_AT_S = 1200
_TRIPS_AT_MINUTE = 15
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
    stopped: float = 0.0  # Seconds for which it gives nothing, once an hour.
    stuck: float = 0.0  # Seconds for which its output stays as it was, once an hour.
    empty: float = 0.0  # The MWh that it can export at the start of a block, after which it is empty. 0 is no limit.
    full: float = 0.0  # The same, for import.
    wrong_curve: str = ""  # The service whose curve it follows.
    deadband: float = 0.0  # Its own deadband in Hz, outside which it follows a line through 50 Hz. 0 is the contract's.
    baseline_timing: float = 0.0  # Seconds by which it follows its baseline late. The baseline then moves.
    oscillation: float = 0.0  # MW either side of the curve.
    oscillation_s: float = 4.0
    impossible_reading: float = 0.0  # The MW that its meter gives for 3 s, once an hour.
    coarse_frequency: float = 0.0  # The step in Hz to which its log rounds the frequency.
    frozen: float = 0.0  # Seconds for which its log repeats one reading, once an hour.
    clock: float = 0.0  # Seconds by which its clock is ahead.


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
    shape = Shape(service=faults.wrong_curve, deadband_hz=faults.deadband or None, slope_from_hz=0)
    response = np.interp(t_s - faults.late, t_s, shape.curve_mw(answered, f_hz)) * faults.gain
    response += faults.oscillation * np.sin(2 * np.pi * (t_us / SECOND) / faults.oscillation_s)
    if faults.ramp:
        response = rate_limited(response, most_mw=np.diff(t_s) * faults.ramp * size_mw)
    if faults.limit:
        response = response.clip(-faults.limit, faults.limit)
    response += np.where(during(t_us, minute=10, seconds=faults.spike_s), faults.spike, 0)
    response = _held(response, during(t_us, minute=_TRIPS_AT_MINUTE, seconds=faults.stuck))
    response[during(t_us, minute=_TRIPS_AT_MINUTE, seconds=faults.stopped)] = 0
    noise_mw = np.random.default_rng(seed).normal(0, faults.noise * size_mw, len(t_us))
    return response + faults.offset + noise_mw


@dataclass(frozen=True, kw_only=True)
class Log:
    """What a simulated unit records. `stored_mwh` is the energy that it can export, and `room_mwh` import."""

    f_hz: Floats
    baseline_mw: Floats
    power_mw: Floats
    stored_mwh: Floats
    room_mwh: Floats


class Charge:
    """A battery and the energy in it, which each of a unit's logs takes on from the last."""

    def __init__(self, battery: Battery, faults: Faults) -> None:
        self._battery = battery
        self._stored_mwh = battery.starting_mwh
        if faults.empty:
            self._stored_mwh = min(faults.empty, battery.mwh)
        elif faults.full:
            self._stored_mwh = max(battery.stored_with_room(faults.full), 0)

    def give(self, wanted_mw: Floats, *, step_h: float, lead: int) -> tuple[Floats, Floats, Floats]:
        """The power given, the energy stored and the room to import at each sample. The `lead` ones take no energy."""
        given_mw, after_each_mwh = self._battery.follow(wanted_mw[lead:], hours=step_h, stored_mwh=self._stored_mwh)
        stored_mwh = np.concatenate([np.full(lead + 1, self._stored_mwh), after_each_mwh[:-1]])
        self._stored_mwh = float(after_each_mwh[-1])
        power_mw = np.concatenate([wanted_mw[:lead], given_mw]).round(3) + 0
        return power_mw, stored_mwh.round(4), self._battery.room_mwh(stored_mwh).round(4)


def _without_losses(
    power_mw: Floats, *, faults: Faults, stored_mwh: float, capacity_mwh: float, step_h: float
) -> tuple[Floats, Floats, Floats]:
    """As `Charge.give`, for a unit of no stated size. Only the faults `empty` and `full` stop it."""
    if faults.empty:
        stored_mwh = faults.empty
        power_mw = _until_spent(power_mw, left_mwh=faults.empty, step_h=step_h)
    elif faults.full:
        stored_mwh = capacity_mwh - faults.full
        power_mw = -_until_spent(-power_mw, left_mwh=faults.full, step_h=step_h)
    power_mw = power_mw.round(3) + 0  # Adding zero turns minus zero into zero.
    stored = (stored_mwh - np.cumsum(power_mw) * step_h).clip(0, capacity_mwh).round(2)
    return power_mw, stored, (capacity_mwh - stored).round(2)


def logged(
    t_us: Micros,
    f_hz: Floats,
    *,
    stack: Stack,
    faults: Faults,
    stored_mwh: float,
    capacity_mwh: float,
    seed: int = 0,
    charge: Charge | None = None,
    lead: int = 0,
) -> Log:
    """
    A unit's log of evenly spaced samples, with the faults of its battery and of its metering too.

    A `charge` takes the place of `stored_mwh` and `capacity_mwh`, and is drawn on after the first `lead` samples.
    """
    size_mw = max(stack.low_mw, stack.high_mw) if faults.baseline_timing else 0
    power_mw = respond(t_us, f_hz, stack=stack, faults=faults, seed=seed)
    power_mw += size_mw * _baseline_share(t_us / SECOND - faults.baseline_timing)
    step_h = (t_us[1] - t_us[0]) / SECOND / 3600
    if charge:
        power_mw, stored, room = charge.give(power_mw, step_h=step_h, lead=lead)
    else:
        power_mw, stored, room = _without_losses(
            power_mw, faults=faults, stored_mwh=stored_mwh, capacity_mwh=capacity_mwh, step_h=step_h
        )

    if faults.impossible_reading:
        power_mw[during(t_us, minute=10, seconds=3)] = faults.impossible_reading
    if faults.coarse_frequency:
        f_hz = ((f_hz / faults.coarse_frequency).round() * faults.coarse_frequency).round(6)
    is_frozen = during(t_us, minute=5, seconds=faults.frozen)
    return Log(
        f_hz=_held(f_hz, is_frozen),
        baseline_mw=(size_mw * _baseline_share(t_us / SECOND)).round(3) + 0,
        power_mw=_held(power_mw, is_frozen),
        stored_mwh=stored,
        room_mwh=room,
    )


def _baseline_share(t_s: Floats) -> Floats:
    """A baseline that goes to half of the unit's volume and back in each half hour, in ramps of half a minute."""
    return np.interp(t_s % 1800, [300, 330, 900, 930], [0, -0.5, -0.5, 0])


def _until_spent(power_mw: Floats, *, left_mwh: float, step_h: float) -> Floats:
    """The power of a battery that cannot export more than it has left, although what it imports adds to that."""
    unlimited_mwh = left_mwh - np.cumsum(power_mw) * step_h
    undelivered_mwh = -np.minimum.accumulate(np.minimum(unlimited_mwh, 0))
    return power_mw - np.diff(undelivered_mwh, prepend=0) / step_h


def _held(values: Floats, is_held: Flags) -> Floats:
    """The values, with the last one before each spell repeated through it."""
    last_fresh = np.maximum.accumulate(np.where(is_held, 0, np.arange(len(values))))
    return values[last_fresh]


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
