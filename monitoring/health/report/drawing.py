"""A period's worst moment as plain SVG geometry, so that the report needs no script."""

from dataclasses import dataclass

import numpy as np

from contracts.terms.windows import Floats
from monitoring.response.rules.trace import Trace
from monitoring.response.rules.wording import clock
from portal.kit.calendar import from_micros

LEFT = 72
RIGHT = 632
FREQUENCY_ROWS = (10, 70)  # The top and the bottom of each panel.
POWER_ROWS = (92, 260)
MOST_POINTS = 800


@dataclass(frozen=True)
class Label:
    x: str
    y: str
    text: str
    anchor: str


@dataclass(frozen=True)
class Drawing:
    """Each line is the `points` of an SVG polyline."""

    frequency: str
    band: str
    response: str
    worst_x: str
    worst_y: str
    labels: list[Label]


class _Scale:
    """Puts values between two pixels."""

    def __init__(self, values: Floats, *, least_at: float, greatest_at: float, least_span: float) -> None:
        padding = max(0, least_span - np.ptp(values)) / 2
        self.least = float(values.min() - padding)
        self.greatest = float(values.max() + padding)
        self.pixels = least_at, greatest_at

    def __call__(self, values: Floats) -> Floats:
        return np.interp(values, [self.least, self.greatest], self.pixels)

    def labels(self, unit: str) -> list[Label]:
        ends = zip((self.least, self.greatest), self.pixels, strict=True)
        return [Label(str(LEFT - 6), str(pixel + 4), f"{value:.2f} {unit}", "end") for value, pixel in ends]


def _points(x: Floats, y: Floats) -> str:
    return " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(x, y, strict=True))


def drawing(trace: Trace, *, worst_us: int) -> Drawing:
    allowed = trace.allowed
    worst = int(np.searchsorted(allowed.t_us, worst_us))
    kept = np.union1d(np.arange(0, len(allowed.t_us), len(allowed.t_us) // MOST_POINTS + 1), [worst])
    time = _Scale(allowed.t_us.astype(float), least_at=LEFT, greatest_at=RIGHT, least_span=1)
    hertz = _Scale(allowed.f_hz, least_at=FREQUENCY_ROWS[1], greatest_at=FREQUENCY_ROWS[0], least_span=0.02)
    powers = np.array(trace.range_mw())
    power = _Scale(powers, least_at=POWER_ROWS[1], greatest_at=POWER_ROWS[0], least_span=0.1)
    x = time(allowed.t_us[kept].astype(float))
    below = str(POWER_ROWS[1] + 18)
    return Drawing(
        frequency=_points(x, hertz(allowed.f_hz[kept])),
        band=f"{_points(x, power(allowed.upper_mw[kept]))} {_points(x[::-1], power(allowed.lower_mw[kept])[::-1])}",
        response=_points(x, power(trace.response_mw[kept])),
        worst_x=f"{time(np.array([float(worst_us)]))[0]:.1f}",
        worst_y=f"{power(trace.response_mw[[worst]])[0]:.1f}",
        labels=[
            *hertz.labels("Hz"),
            *power.labels("MW"),
            Label(str(LEFT), below, clock(from_micros(allowed.t_us[0])), "start"),
            Label(str(RIGHT), below, clock(from_micros(allowed.t_us[-1])), "end"),
        ],
    )
