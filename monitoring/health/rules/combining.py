"""A unit's health now, from its periods' readings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import hypot

from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.fitting import Estimate
from monitoring.health.rules.measuring import Reading
from monitoring.health.rules.smoothing import SQUARED_TIME_CONSTANT, time_constant
from monitoring.health.rules.straying import Straying

MOST_READINGS = 48
CHANGE_ERRORS = 5  # An older reading that is this many errors from the newer ones is from before a change.
LIMITS = ("limit_low_mw", "limit_high_mw", "ramp_mw_per_s")
BEYOND_A_LIMIT = 1.1


@dataclass(frozen=True)
class Precision:
    """The range of a figure's standard error. None is claimed below `least`, and above `most` no figure is given."""

    least: float
    most: float


def precisions(volume_mw: float) -> dict[str, Precision]:
    gain = Precision(least=0.001, most=0.03)
    power = Precision(least=volume_mw / 10_000, most=volume_mw / 100)
    return {
        "delay_s": Precision(least=0.005, most=0.15),
        SQUARED_TIME_CONSTANT: Precision(least=0.003, most=1),
        "gain_low": gain,
        "gain_high": gain,
        "offset_mw": power,
        "noise_mw": power,
        "deadband_hz": Precision(least=0.0005, most=0.002),
        "slope_from_hz": Precision(least=0.0005, most=0.004),
    }


@dataclass(frozen=True)
class Health:
    """What is known of a unit, by the names of `Behaviour`'s fields. A name is absent if the data cannot tell."""

    estimates: Mapping[str, Estimate]
    straying: Straying | None = None  # As the newest reading shows it.

    @property
    def gain(self) -> Estimate | None:
        """Both sides together, each weighted by how well it is known."""
        sides = [self.estimates[name] for name in ("gain_low", "gain_high") if name in self.estimates]
        return _weighted_mean(sides) if sides else None

    @property
    def behaviour(self) -> Behaviour:
        """The unit as estimated. What is not known is perfect, but a side without a gain takes the other side's."""
        values = {name: estimate.value for name, estimate in self.estimates.items()}
        if gain := self.gain:
            values = {"gain_low": gain.value, "gain_high": gain.value} | values
        return Behaviour(**values)

    @property
    def can_be_cleared(self) -> bool:
        """Whether enough is known to say that the unit would pass. Less may be enough to say that it would fail."""
        return "delay_s" in self.estimates and self.gain is not None


def _weighted_mean(estimates: Sequence[Estimate]) -> Estimate:
    total = 0.0
    total_weight = 0.0
    for estimate in estimates:
        weight = max(estimate.error, 1e-9) ** -2
        total += weight * estimate.value
        total_weight += weight
    return Estimate(float(total / total_weight), float(total_weight**-0.5))


def _since_the_last_change(newest_first: Sequence[Estimate], precision: Precision) -> Estimate | None:
    """The weighted mean of the newest readings, back to the first that plainly disagrees with them."""
    mean = None
    for estimate in newest_first[:MOST_READINGS]:
        reading = Estimate(estimate.value, max(estimate.error, precision.least))
        if mean and abs(reading.value - mean.value) > CHANGE_ERRORS * hypot(reading.error, mean.error):
            break
        mean = _weighted_mean([mean, reading]) if mean else reading
    if mean is None or mean.error > precision.most:
        return None
    return Estimate(mean.value, max(mean.error, precision.least))


def _standing_limit(newest_first: Sequence[Reading], name: str) -> Estimate | None:
    """The limit that was last seen, unless the unit has since gone beyond it."""
    reached = 0.0
    for reading in newest_first:
        if limit := reading.estimates.get(name):
            return limit if reached <= limit.value * BEYOND_A_LIMIT else None
        reached = max(reached, reading.reached.get(name, 0))
    return None


def health_of(readings: Sequence[Reading], *, volume_mw: float) -> Health:
    newest_first = sorted(readings, key=lambda reading: reading.start, reverse=True)
    found = {name: _standing_limit(newest_first, name) for name in LIMITS}
    for name, precision in precisions(volume_mw).items():
        own = [reading.estimates[name] for reading in newest_first if name in reading.estimates]
        found[name] = _since_the_last_change(own, precision)
    found["time_constant_s"] = time_constant(found.pop(SQUARED_TIME_CONSTANT))
    straying = Straying.among(newest_first[0].estimates) if newest_first else None
    return Health({name: estimate for name, estimate in found.items() if estimate}, straying)
