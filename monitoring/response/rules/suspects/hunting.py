"""A unit whose output swings regularly about the curve."""

import numpy as np

from contracts.terms.windows import Floats
from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.evidence import Case
from monitoring.response.rules.suspects import Undoing

_SHORTEST_CYCLE_STEPS = 3
_LONGEST_CYCLE_S = 120
_SOUGHT_WITHIN_S = 300  # Of the worst sample.
_CYCLES_EITHER_SIDE = 2
_LEAST_LIKENESS = 0.6  # The correlation of each cycle with the next, and against itself half a cycle on.
_LEAST_CYCLES = 4


def oscillation(case: Case) -> Undoing | None:
    """The distance from the curve repeats itself, whatever the shape of the wave and wherever it starts or grows."""
    away_mw = case.response - case.sound
    cycle_s = _strongest_cycle_s(case, away_mw)
    if cycle_s is None or not _is_regular(case, away_mw, cycle_s=cycle_s):
        return None
    # What a sample shares with the same point of its neighbouring cycles is the wave. A spike is not shared.
    middle_mw = _mean_over(case, away_mw, length_s=cycle_s)
    wave_mw = _shared(case, away_mw, cycle_s=cycle_s) - _shared(case, middle_mw, cycle_s=cycle_s)
    size_mw = round(float(np.ptp(wave_mw[np.abs(case.t_s) <= cycle_s])) / 2, 2)
    if size_mw < case.tolerance_mw / 2:
        return None
    text = f"Hunting: the output swung {size_mw:g} MW either side of the curve, every {cycle_s:.3g} s."
    return Undoing(Cause("oscillation", text, size_mw), case.response - wave_mw)


def _strongest_cycle_s(case: Case, away_mw: Floats) -> float | None:
    """The cycle of the spectrum's highest peak, round the worst sample."""
    grid_s = np.arange(max(case.t_s[0], -_SOUGHT_WITHIN_S), min(case.t_s[-1], _SOUGHT_WITHIN_S), case.step_s)
    if len(grid_s) < _LEAST_CYCLES * _SHORTEST_CYCLE_STEPS:
        return None
    even_mw = np.interp(grid_s, case.t_s, away_mw)
    padded = 2 ** int(np.log2(len(grid_s)) + 3)
    heights = np.abs(np.fft.rfft(even_mw - even_mw.mean(), padded))
    rates_hz = np.fft.rfftfreq(padded, case.step_s)
    heights[(rates_hz < 1 / _LONGEST_CYCLE_S) | (rates_hz > 1 / (_SHORTEST_CYCLE_STEPS * case.step_s))] = 0
    return float(1 / rates_hz[heights.argmax()]) if heights.any() else None


def _is_regular(case: Case, away_mw: Floats, *, cycle_s: float) -> bool:
    """Whether the few cycles before the worst sample, or those after it, are alike and swing both ways."""
    length_s = _LEAST_CYCLES * cycle_s
    for from_s in (-length_s, -length_s / 2, 0):
        if from_s < case.t_s[0] or from_s + length_s > case.t_s[-1]:
            continue
        points_s = np.linspace(from_s, from_s + length_s - cycle_s, 200)
        now, half_on, cycle_on = (np.interp(points_s + part * cycle_s, case.t_s, away_mw) for part in (0, 0.5, 1))
        if _likeness(now, cycle_on) > _LEAST_LIKENESS and _likeness(now, half_on) < -_LEAST_LIKENESS / 2:
            return True
    return False


def _likeness(these: Floats, those: Floats) -> float:
    """1 for the same movements, and −1 for their opposite. Unlike a correlation, it falls if their sizes differ."""
    these = these - these.mean()
    those = those - those.mean()
    return float(2 * (these * those).sum() / max((these**2 + those**2).sum(), 1e-12))


def _mean_over(case: Case, values: Floats, *, length_s: float) -> Floats:
    """A moving mean. Near the ends the window stays whole, and so is not centred."""
    totals = np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(case.t_s))])
    from_s = (case.t_s - length_s / 2).clip(case.t_s[0], case.t_s[-1] - length_s)
    return (np.interp(from_s + length_s, case.t_s, totals) - np.interp(from_s, case.t_s, totals)) / length_s


def _shared(case: Case, values: Floats, *, cycle_s: float) -> Floats:
    """The median of each value and those at the same point of the cycles either side."""
    counts = range(-_CYCLES_EITHER_SIDE, _CYCLES_EITHER_SIDE + 1)
    neighbours = np.column_stack([_cycles_on(case, values, cycle_s=cycle_s, cycles=count) for count in counts])
    return np.sort(neighbours)[:, _CYCLES_EITHER_SIDE]


def _cycles_on(case: Case, values: Floats, *, cycle_s: float, cycles: int) -> Floats:
    """Each sample's value that many cycles later. Where that is beyond the data, the sample's own value."""
    then_s = case.t_s + cycles * cycle_s
    is_known = (then_s >= case.t_s[0]) & (then_s <= case.t_s[-1])
    return np.where(is_known, np.interp(then_s, case.t_s, values), values)
