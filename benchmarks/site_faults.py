"""
Simulated units on a real frequency, each with faults of random size and time.

This shares no code with the product's own simulator, so that the scorer is not tried only on faults of its own making.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from contracts.terms.windows import Floats

# Each service's curve: the share of the volume at each distance from 50 Hz.
CURVES = {
    "DC": ([0.015, 0.2, 0.5], [0, 0.05, 1]),
    "DM": ([0.015, 0.1, 0.2], [0, 0.05, 1]),
    "DR": ([0.015, 0.2], [0, 1]),
}
MIXES = (("DC",), ("DC",), ("DM",), ("DM",), ("DR",), ("DR",), ("DC", "DM"), ("DC", "DR"))
SECONDS = 1800


@dataclass
class Site:
    """One unit over one period. A fault changes it, and `run` then gives its log."""

    rng: np.random.Generator
    t_s: Floats
    true_hz: Floats
    volumes_mw: dict[str, int]  # By service, the same on each side that it holds.
    sides: str
    delay_s: float
    baseline_mw: Floats
    curve_mw: Callable[[Floats], Floats] | None = None
    gain: float = 1
    baseline_late_s: float = 0
    clock_ahead_s: float = 0
    logged_step_hz: float = 0.001
    export_mwh: float = 500
    import_mwh: float = 500
    on_output: tuple[Callable[[Floats], Floats], ...] = ()
    on_log: tuple[Callable[[Floats, Floats], None], ...] = ()

    @property
    def mw(self) -> int:
        return sum(self.volumes_mw.values())

    @property
    def is_slow(self) -> bool:
        return set(self.volumes_mw) == {"DR"}

    def contracted_mw(self, away_hz: Floats) -> Floats:
        return sum(mw * np.interp(away_hz, *CURVES[service]) for service, mw in self.volumes_mw.items())

    def spell(self, *, shortest_s: float, longest_s: float) -> slice:
        """A random stretch of the period, which may run on past its end."""
        begins_s = self.rng.uniform(30, SECONDS - 120)
        length_s = np.exp(self.rng.uniform(np.log(shortest_s), np.log(longest_s)))
        return slice(*np.searchsorted(self.t_s, [begins_s, begins_s + length_s]))

    def either_way(self, least: float, most: float) -> float:
        return float(self.rng.choice([-1, 1]) * self.rng.uniform(least, most))


def sound_site(rng: np.random.Generator, published_hz: Floats) -> Site:
    """A unit with nothing wrong, on a period of the published frequency."""
    volumes_mw = {service: int(rng.integers(2, 50)) for service in MIXES[rng.integers(len(MIXES))]}
    is_slow = set(volumes_mw) == {"DR"}
    t_s = np.arange(0, SECONDS, 0.5 if is_slow and rng.random() < 0.7 else 0.05)
    site = Site(
        rng=rng,
        t_s=t_s,
        true_hz=np.interp(t_s, np.arange(len(published_hz)), published_hz),
        volumes_mw=volumes_mw,
        sides=str(rng.choice(["LH", "LH", "LH", "L", "H"])),
        delay_s=rng.uniform(0.3, 1.4) if is_slow else rng.uniform(0.08, 0.4),
        baseline_mw=np.zeros(len(t_s)),
        gain=rng.uniform(0.995, 1.005),
        logged_step_hz=float(rng.choice([0.001, 0.001, 0.001, 0.0001, 0.001 if "DM" in volumes_mw else 0.01])),
    )
    if rng.random() < 0.4:
        _move_the_baseline(site)
    return site


def _move_the_baseline(site: Site) -> None:
    ramp_s = site.rng.choice([0.01, 10, 30, 120])
    first_s = site.rng.uniform(100, 700)
    second_s = site.rng.uniform(1000, 1600)
    levels_mw = site.rng.choice([-0.8, -0.4, 0, 0.4, 0.8], 3, replace=False) * site.mw
    times_s = [first_s, first_s + ramp_s, second_s, second_s + ramp_s]
    site.baseline_mw = np.interp(site.t_s, times_s, levels_mw[[0, 1, 1, 2]])


def run(site: Site) -> dict[str, Floats]:
    """The unit's log."""
    answered_hz = np.interp(site.t_s - site.delay_s, site.t_s, site.true_hz) - 50
    response_mw = -np.sign(answered_hz) * (site.curve_mw or site.contracted_mw)(np.abs(answered_hz)) * site.gain
    response_mw = response_mw.clip(-np.inf if "H" in site.sides else 0, np.inf if "L" in site.sides else 0)
    power_mw = response_mw + np.interp(site.t_s - site.baseline_late_s, site.t_s, site.baseline_mw)
    for change in site.on_output:
        power_mw = change(power_mw)
    power_mw, export_mwh = _through_the_battery(site, power_mw)

    noise_mw = site.rng.normal(0, site.mw * site.rng.uniform(0.0001, 0.002), len(power_mw))
    power_mw = (power_mw + noise_mw).round(site.rng.choice([2, 3]))
    f_hz = site.true_hz + site.rng.normal(0, site.rng.choice([0, 0.0005]), len(power_mw))
    f_hz = ((f_hz / site.logged_step_hz).round() * site.logged_step_hz).round(4)
    for change_log in site.on_log:
        change_log(f_hz, power_mw)
    import_mwh = site.export_mwh + site.import_mwh - export_mwh
    return {
        "f_hz": f_hz,
        "p_mw": power_mw,
        "baseline_mw": site.baseline_mw.round(3),
        "soe_export_mwh": export_mwh.round(2),
        "soe_import_mwh": import_mwh.round(2),
    }


def _through_the_battery(site: Site, wanted_mw: Floats) -> tuple[Floats, Floats]:
    step_h = (site.t_s[1] - site.t_s[0]) / 3600
    capacity_mwh = site.export_mwh + site.import_mwh
    stored_mwh = [site.export_mwh]
    for mw in wanted_mw.tolist():
        stored_mwh.append(min(max(stored_mwh[-1] - mw * step_h, 0), capacity_mwh))
    return -np.diff(stored_mwh) / step_h, np.array(stored_mwh[1:])


def _stopped(site: Site) -> None:
    """A trip, at once or over a few seconds, or an output that sticks."""
    spell = site.spell(shortest_s=30, longest_s=3000)
    sticks = site.rng.random() < 0.5
    run_down_s = site.rng.choice([0.01, 1, 5])

    def change(power_mw: Floats) -> Floats:
        since_s = site.t_s[spell] - site.t_s[spell.start]
        power_mw[spell] = power_mw[spell.start] * (1 if sticks else np.maximum(0, 1 - since_s / run_down_s))
        return power_mw

    site.on_output += (change,)


def _energy(site: Site) -> None:
    left_mwh = site.mw * site.rng.uniform(0, 0.03)
    site.export_mwh, site.import_mwh = site.rng.permutation([left_mwh, site.mw * site.rng.uniform(1, 2)])


def _wrong_curve(site: Site) -> None:
    """Another service's curve, a continental controller, or a wider deadband that the output leaves in either way."""
    other = str(site.rng.choice([service for service in CURVES if {service} != set(site.volumes_mw)]))
    deadband_hz = site.rng.uniform(0.03, 0.08)
    site.curve_mw = (
        lambda away_hz: site.mw * np.interp(away_hz, *CURVES[other]),
        lambda away_hz: site.mw * np.minimum(away_hz / 0.2, 1) * (away_hz > 0.01),
        lambda away_hz: site.contracted_mw(away_hz) * (away_hz > deadband_hz),
        lambda away_hz: site.contracted_mw(away_hz - deadband_hz + 0.015),
    )[site.rng.integers(4)]


def _baseline_timing(site: Site) -> None:
    _move_the_baseline(site)
    site.baseline_late_s = site.either_way(1, 60)


def _oscillation(site: Site) -> None:
    """A sine or a squarer wave, throughout or for a while."""
    cycle_s = site.rng.uniform(6 if site.is_slow else 1, 30)
    wave = np.sin(2 * np.pi * (site.t_s / cycle_s + site.rng.random()))
    if site.rng.random() < 0.3:
        wave = (2 * wave).clip(-1, 1)
    size_mw = np.zeros(len(wave))
    spell = slice(None) if site.rng.random() < 0.5 else site.spell(shortest_s=8 * cycle_s, longest_s=1800)
    size_mw[spell] = site.mw * site.rng.uniform(0.04, 0.25)
    site.on_output += (lambda power_mw: power_mw + size_mw * wave,)


def _impossible_reading(site: Site) -> None:
    spell = site.spell(shortest_s=0.5, longest_s=120)
    reading_mw = site.rng.choice([-999, 999.9, 655.35, -327.68, 2999])

    def change(f_hz: Floats, power_mw: Floats) -> None:
        power_mw[spell] = reading_mw

    site.on_log += (change,)


def _coarse_frequency(site: Site) -> None:
    site.logged_step_hz = float(site.rng.choice([0.1, 0.1, 0.05, 0.02]))


def _late(site: Site) -> None:
    site.delay_s = site.rng.uniform(4, 12) if site.is_slow else site.rng.uniform(0.8, 6)


def _under(site: Site) -> None:
    """Too small a gain, or else some of the inverters lost part of the way through."""
    gain = site.rng.uniform(0.4, 0.93)
    if site.baseline_mw.any() or site.rng.random() < 0.5:
        site.gain = gain
        return
    gains = np.ones(len(site.t_s))
    gains[site.spell(shortest_s=600, longest_s=3000)] = gain
    site.on_output += (lambda power_mw: power_mw * gains,)


def _over(site: Site) -> None:
    site.gain = site.rng.uniform(1.07, 1.6)


def _offset(site: Site) -> None:
    offset_mw = site.mw * site.either_way(0.04, 0.3)
    site.on_output += (lambda power_mw: power_mw + offset_mw,)


def _spike(site: Site) -> None:
    spell = site.spell(shortest_s=2.5, longest_s=5) if site.is_slow else site.spell(shortest_s=0.3, longest_s=1.2)
    size_mw = np.zeros(len(site.t_s))
    size_mw[spell] = site.mw * site.either_way(0.08, 0.6)
    site.on_output += (lambda power_mw: power_mw + size_mw,)


def _limited(site: Site) -> None:
    limit_mw = site.mw * site.rng.uniform(0.15, 0.7)
    site.baseline_mw = np.zeros(len(site.t_s))
    site.on_output += (lambda power_mw: power_mw.clip(-limit_mw, limit_mw),)


def _wander(site: Site) -> None:
    """A fault that is in no catalogue: the site's own load, drifting at random."""
    knots_s = np.cumsum(site.rng.uniform(5, 90, 200))
    load_mw = np.interp(site.t_s, knots_s, site.rng.normal(0, site.mw * site.rng.uniform(0.03, 0.15), 200))
    site.on_output += (lambda power_mw: power_mw + load_mw,)


def _frozen(site: Site) -> None:
    spell = site.spell(shortest_s=30, longest_s=1800)
    site.logged_step_hz = 0.001
    site.baseline_mw = np.zeros(len(site.t_s))

    def change(f_hz: Floats, power_mw: Floats) -> None:
        f_hz[spell] = f_hz[spell.start]
        power_mw[spell] = power_mw[spell.start]

    site.on_log += (change,)


def _clock(site: Site) -> None:
    site.clock_ahead_s = float(site.rng.choice([3600, -3600, 7200, 18, site.either_way(4, 900)]))


# By the name that each should be given.
FAULTS: dict[str, Callable[[Site], None]] = {
    "stopped": _stopped,
    "energy": _energy,
    "wrong-curve": _wrong_curve,
    "baseline-timing": _baseline_timing,
    "oscillation": _oscillation,
    "impossible-reading": _impossible_reading,
    "coarse-frequency": _coarse_frequency,
    "late": _late,
    "under": _under,
    "over": _over,
    "offset": _offset,
    "spike": _spike,
    "limited": _limited,
    "unclear": _wander,
    "FROZEN": _frozen,
    "CLOCK": _clock,
}
