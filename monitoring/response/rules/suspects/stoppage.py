"""A unit whose output stuck or fell to nothing, whether by a trip or because its battery was empty or full."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ
from contracts.terms.windows import Floats, Micros
from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.evidence import Case
from monitoring.response.rules.samples import Flags, Indexes, covered, spells
from monitoring.response.rules.suspects import Undoing
from portal.kit.calendar import from_micros

_SMOOTHED_OVER = 8  # Samples.
_STILL_SHARE = 0.003  # Of the volume. An output that stays this near to one level is still, as is one within its noise.
_LEAST_DEAF_S = 20  # Longer than any delay that is sought, so that a late unit is never taken for a stuck one.
_LONGEST_RUN_DOWN_S = 60  # The time that a unit may take to stop, or to come back.
_MOST_LEVELS = 8
_METERS_DIFFER_HZ = 0.005
_LEAST_ANSWERING_GAIN = 0.03
_LEAST_ANSWERING_CORRELATION = 0.7
_LEAST_LIMIT_SHARE = 0.15  # Of the volume. An output that stops lower than this for good is stuck, not limited.
_AT_ITS_LIMIT_SHARE = 0.02  # Of the battery's capacity.
_TAPERS_FROM_SHARE = 0.1


@dataclass(frozen=True)
class _Stillness:
    """Spells in which the output stood at one level. That is the metered power's, or else the response's."""

    firsts: Indexes
    afters: Indexes
    level_mw: float
    band_mw: float
    is_of_power: bool


def stopped(case: Case) -> Undoing | None:
    """The output stood still while the curve moved on, or it dropped to nothing while the curve called for more."""
    worst = _stillness_at(case, case.worst)
    if worst is None:
        return None
    is_stopped = _with_run_down(case, worst)
    for _ in range(_MOST_LEVELS):
        unexplained_mw = np.abs(case.beyond) * (case.usable & ~is_stopped)
        at = int(unexplained_mw.argmax())
        other = _stillness_at(case, at) if unexplained_mw[at] > case.tolerance_mw else None
        if other is None or not (also := _with_run_down(case, other))[at]:
            break
        is_stopped |= also

    began_us = _began_us(case, worst, is_stopped)
    is_at_nothing = abs(worst.level_mw) < case.tolerance_mw
    if began_us is None and is_at_nothing and not (worst.is_of_power and case.baseline.any()):
        return None  # It was never seen to respond, which has a name of its own.
    size_mw = round(float(np.abs(case.beyond[is_stopped & case.judged]).max(initial=0)), 2)
    what = "fell to nothing" if abs(worst.level_mw) <= 2 * worst.band_mw else f"stuck at {worst.level_mw:.2f} MW"
    text = (
        f"Stopped: the {'output' if worst.is_of_power else 'response'} {what}, {_how_long(case, is_stopped)}. "
        f"That put it up to {size_mw:g} MW outside the band."
    )
    cause = Cause("stopped", text, size_mw, began=None if began_us is None else from_micros(began_us))
    return Undoing(cause, case.mended(is_stopped), is_stopped)


def energy(case: Case) -> Undoing | None:
    """The unit fell short of exporting with nothing left to export, or of importing with no room left."""
    own = case.own
    if own is None or own.export_mwh is None or own.import_mwh is None:
        return None
    is_short_of_export = case.beyond[case.worst] < 0
    direction = 1 if is_short_of_export else -1
    left_mwh = own.export_mwh if is_short_of_export else own.import_mwh
    capacity_mwh = (own.export_mwh + own.import_mwh)[case.worst]
    if np.isnan(capacity_mwh):
        capacity_mwh = case.side_mw  # An hour's worth, since only one of the two is known.
    is_short = case.judged & (direction * case.beyond < 0)
    gives_nothing = direction * case.power < case.tolerance_mw
    is_spent = is_short & gives_nothing & (left_mwh <= _AT_ITS_LIMIT_SHARE * capacity_mwh)
    if not capacity_mwh > 0 or not (is_spent & case.is_out).any():
        return None

    # A battery's own management holds its power down as it nears the limit.
    is_held_back = is_short & (left_mwh <= _TAPERS_FROM_SHARE * capacity_mwh)
    firsts, afters = spells(is_held_back)
    spent_before = np.concatenate([[0], np.cumsum(is_spent)])
    reaches_the_limit = spent_before[afters] > spent_before[firsts]
    is_stopped = _flags(case, firsts[reaches_the_limit], afters[reaches_the_limit])
    size_mwh = round(float(np.abs(case.beyond[is_stopped]).sum()) * case.step_s / 3600, 3)
    state = "empty, and could not export" if is_short_of_export else "full, and could not import"
    text = f"The battery was {state} {_how_long(case, is_stopped)}. It fell {size_mwh:g} MWh short."
    began = case.instant(int((is_stopped & case.is_out).argmax()))
    return Undoing(Cause("energy", text, size_mwh, began=began), case.mended(is_stopped), is_stopped)


def _how_long(case: Case, is_stopped: Flags) -> str:
    seconds = float(np.count_nonzero(is_stopped[case.first :])) * case.step_s
    length = f"{seconds:.0f} s" if seconds < 120 else f"{seconds / 60:.0f} minutes"
    return f"for {length} of the period"


def _flags(case: Case, firsts: Indexes, afters: Indexes) -> Flags:
    flags = np.zeros(len(case.response), bool)
    flags[covered(firsts, afters)] = True
    return flags


def _smoothed(values: Floats) -> Floats:
    """Each value's mean with those just before it."""
    totals = np.cumsum(np.pad(values, (_SMOOTHED_OVER, 0), "edge"))
    return (totals[_SMOOTHED_OVER:] - totals[:-_SMOOTHED_OVER]) / _SMOOTHED_OVER


def _stillness_at(case: Case, at: int) -> _Stillness | None:
    """The spells in which the unit had stopped as it had at a sample, or as it was about to."""
    signals = {True: case.power}
    if case.baseline.any():
        signals[False] = case.response
    found = []
    for is_of_power, output_mw in signals.items():
        smoothed_mw = _smoothed(output_mw)
        for level_mw, band_mw in _levels(case, output_mw, at):
            firsts, afters = spells(np.abs(smoothed_mw - level_mw) <= band_mw)
            firsts = np.maximum(firsts - _SMOOTHED_OVER + 1, 0)
            still = _only_stoppages(case, _Stillness(firsts, afters, level_mw, band_mw, is_of_power))
            if len(still.firsts) and _with_run_down(case, still)[at]:
                found.append(still)
    longest = max(found, key=lambda still: (still.afters - still.firsts).sum(), default=None)
    return None if longest is None or _has_another_name(case, longest) else longest


def _levels(case: Case, output_mw: Floats, at: int) -> list[tuple[float, float]]:
    """The output's level and noise round a sample, and the same for the whole excursion that the sample is in."""
    firsts, afters = case.excursions
    excursion = int(np.searchsorted(firsts, at, "right")) - 1
    if excursion < 0 or afters[excursion] <= at:
        return []
    whole = slice(firsts[excursion], afters[excursion])
    close = slice(max(whole.start, at - 2 * _SMOOTHED_OVER), min(whole.stop, at + 2 * _SMOOTHED_OVER))
    least_mw = _STILL_SHARE * max(case.stack.low_mw, case.stack.high_mw)
    levels: list[tuple[float, float]] = []
    for values in (output_mw[whole], output_mw[close]):
        level_mw = float(np.median(values))
        noise_mw = float(np.median(np.abs(np.diff(values[:2000])))) if len(values) > 1 else 0
        if not any(abs(level_mw - other_mw) < band_mw / 2 for other_mw, band_mw in levels):
            levels.append((level_mw, min(max(least_mw, 2 * noise_mw), case.tolerance_mw / 2)))
    return levels


def _only_stoppages(case: Case, still: _Stillness) -> _Stillness:
    """The spells that a working unit would not have spent at that level."""
    due_mw = case.sound + case.baseline if still.is_of_power else case.sound
    out_before = np.concatenate([[0], np.cumsum(case.is_out & case.usable)])
    is_kept = out_before[still.afters] > out_before[still.firsts]
    is_kept &= case.lasted_s(still.firsts, still.afters) > 3 * case.timing.lag_s
    for spell in np.flatnonzero(is_kept):
        span = slice(still.firsts[spell], still.afters[spell])
        has_stopped = _is_deaf(case, due_mw[span], still) or _dropped(case, span, still)
        is_kept[spell] = has_stopped and not _still_answers(case, span, still)
    return _Stillness(still.firsts[is_kept], still.afters[is_kept], still.level_mw, still.band_mw, still.is_of_power)


def _is_deaf(case: Case, due_mw: Floats, still: _Stillness) -> bool:
    """Whether what was due moved well away from where it stood as a spell began, and long before the spell ended."""
    heard = due_mw[: max(0, len(due_mw) - round(_LEAST_DEAF_S / case.step_s))]
    return bool(len(heard) and np.ptp(heard) > 3 * still.band_mw)


def _still_answers(case: Case, span: slice, still: _Stillness) -> bool:
    """Whether the output's small movements follow the curve's, as they do on a calm day or on too shallow a curve."""
    output_mw = _smoothed((case.power if still.is_of_power else case.response)[span])
    called_mw = _smoothed(case.sound[span])
    if output_mw.std() <= _LEAST_ANSWERING_GAIN * called_mw.std() or called_mw.std() < 1e-9:
        return False
    return bool(np.corrcoef(output_mw, called_mw)[0, 1] > _LEAST_ANSWERING_CORRELATION)


def _dropped(case: Case, span: slice, still: _Stillness) -> bool:
    """Whether the output had just fallen to nothing, away from the curve."""
    if abs(still.level_mw) >= case.tolerance_mw or not case.is_out[span.start]:
        return False
    output_mw = case.power if still.is_of_power else case.response
    shortly_before = slice(int(np.searchsorted(case.t_s, case.t_s[span.start] - _LONGEST_RUN_DOWN_S)), span.start)
    was_working = ~case.is_out[shortly_before] & (np.abs(output_mw[shortly_before]) > case.tolerance_mw)
    return bool(was_working.any())


def _has_another_name(case: Case, still: _Stillness) -> bool:
    """Whether the output stood still only when the curve was beyond a power limit, or inside a wide deadband."""
    is_still = _flags(case, still.firsts, still.afters)
    output_mw = case.power if still.is_of_power else case.response
    due_mw = case.sound + case.baseline if still.is_of_power else case.sound
    slack_mw = 2 * still.band_mw
    if abs(still.level_mw) < case.tolerance_mw:
        return _rests_in_a_deadband(case, still, output_mw, is_still)

    side = np.sign(still.level_mw)
    size_mw = abs(still.level_mw)
    went_further = (side * _smoothed(_output_so_far(case, still).values)).max() > size_mw + slack_mw
    falls_s = case.lasted_s(*spells(is_still & (side * due_mw < size_mw - slack_mw)))
    ignored_a_fall = falls_s.max(initial=0) > 3 * case.timing.lag_s + _SMOOTHED_OVER * case.step_s
    came_back = still.afters[0] < len(output_mw)
    return bool(not went_further and not ignored_a_fall and (came_back or size_mw >= _LEAST_LIMIT_SHARE * case.side_mw))


def _rests_in_a_deadband(case: Case, still: _Stillness, output_mw: Floats, is_still: Flags) -> bool:
    """Whether the output was at nothing only while the frequency was nearer to 50 Hz than any that it answered."""
    answered = case.usable & ~is_still & (np.abs(_smoothed(output_mw) - still.level_mw) > case.tolerance_mw)
    left_its_baseline = still.is_of_power and np.median(np.abs(case.baseline[is_still])) > 2 * case.tolerance_mw
    if left_its_baseline or not answered.any():
        return False
    away_hz = np.abs(case.allowed.f_hz - NOMINAL_HZ)
    ignored_hz = np.quantile(away_hz[is_still], 0.98)
    if len(still.firsts) == 1 and still.firsts[0]:  # A trip in an event may be followed by nothing but calm.
        ignored_hz = max(ignored_hz, away_hz[still.firsts[0]] - _METERS_DIFFER_HZ)
    return bool(np.quantile(away_hz[answered], 0.02) > ignored_hz - _METERS_DIFFER_HZ)


def _with_run_down(case: Case, still: _Stillness) -> Flags:
    """The spells, with the brief stretches outside the bounds in which the unit stopped and came back."""
    out_firsts, out_afters = case.excursions
    reach = round(_LONGEST_RUN_DOWN_S / case.step_s)
    is_stopped = _flags(case, still.firsts, still.afters)
    for first, after in zip(still.firsts, still.afters, strict=True):
        for out_first in out_firsts[(out_firsts < first) & (out_afters >= first)]:
            is_stopped[max(out_first, first - reach) : first] = True
        for out_after in out_afters[(out_firsts <= after) & (out_afters > after)]:
            is_stopped[after : min(out_after, after + reach)] = True
    return is_stopped


class _Output(NamedTuple):
    t_us: Micros
    values: Floats


def _output_so_far(case: Case, still: _Stillness) -> _Output:
    """The signal that stood still, from as early as it is known to the end of the period."""
    own_mw = case.power if still.is_of_power else case.response
    if case.around is None:
        return _Output(case.allowed.t_us, own_mw)
    earlier = case.around[: int(np.searchsorted(case.around.t_us, case.allowed.t_us[0]))]
    earlier_mw = earlier.power_mw if still.is_of_power else earlier.response_mw
    return _Output(np.concatenate([earlier.t_us, case.allowed.t_us]), np.concatenate([earlier_mw, own_mw]))


def _began_us(case: Case, still: _Stillness, is_stopped: Flags) -> int | None:
    """When the output last moved before it stopped. None if no sample shows it at any other level."""
    first = int(is_stopped.argmax())
    if first > 0:
        return int(case.allowed.t_us[first])
    output = _output_so_far(case, still)
    earlier_mw = output.values[: len(output.values) - len(case.response) + _SMOOTHED_OVER]
    moving = np.flatnonzero(np.abs(_smoothed(earlier_mw) - still.level_mw) > 2 * still.band_mw)
    return int(output.t_us[max(0, moving[-1] - _SMOOTHED_OVER + 2)]) if len(moving) else None
