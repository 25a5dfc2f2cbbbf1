"""The periods and the pounds that an action shows first. Give one of these as its `preview`."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from typing import Any

from django.db.models import Q

from monitoring.results.models import AT_RISK, PeriodResult
from monitoring.withdrawals import trials
from monitoring.withdrawals.effects import Effect
from portal.kit.calendar import DAY, HALF_HOUR, floor
from portal.web.endpoints import Call, Preview

CHANGES_NOTHING = (
    "This can change nothing, so it is not offered. Check the unit, the kind and the times. "
    "Each period's page shows what stops its pay."
)


def shown(call: Call, effect: Effect, **more: Any) -> Preview:
    """An effect, as far as the caller may see it."""
    figures = effect.of_companies(call.actor.sees).figures()
    return Preview(figures=figures | more, template="monitoring/withdrawals/preview.html")


def always(call: Call, act: Callable[[], object]) -> Preview:
    return shown(call, trials.effect_of(act))


def unless_near(call: Call, act: Callable[[], object]) -> Preview:
    """Asks to confirm a change to the past, or to more than a day ahead. The control room's work goes straight in."""
    typed = [value for value in call.data.values() if isinstance(value, datetime)]
    effect = trials.effect_of(act)
    reached = [*typed, *(move.start for move in effect.moves)]
    is_near = all(floor(call.now, HALF_HOUR) <= instant <= call.now + DAY for instant in reached)
    return replace(shown(call, effect), needs_confirming=not is_near or effect.untried_from is not None)


def for_contracts(call: Call, act: Callable[[], object], *, only_if_pay_moves: bool, **_: Any) -> Preview:
    effect = trials.effect_of(act)
    moves_pay = effect.untried_from is not None or any(move.difference for move in effect.moves)
    return replace(shown(call, effect), needs_confirming=moves_pay or not only_if_pay_moves)


def of_decision(call: Call, act: Callable[[], object]) -> Preview:
    """A decision on a `unit` from `start` to `end` always shows its pounds, and is not offered if it can move none."""
    effect = trials.effect_of(act)
    preview = shown(call, effect)
    if effect.is_nothing and _is_all_judged(call):
        return replace(preview, objection=CHANGES_NOTHING)
    return preview


def _is_all_judged(call: Call) -> bool:
    """Whether the span is over and has all its data, so that nothing can come for a decision to bear on."""
    unit = call.data["unit"]
    end = call.data["end"]
    if end is None or end > call.now:
        return False
    own = PeriodResult.objects.filter(Q(unit=unit) | Q(contract__delivering_unit=unit))
    return not own.filter(start__gt=call.data["start"] - HALF_HOUR, start__lt=end, status__in=AT_RISK).exists()
