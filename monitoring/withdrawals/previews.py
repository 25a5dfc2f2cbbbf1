"""The periods and the pounds that an action shows first. Give one of these as its `preview`."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from typing import Any

from monitoring.withdrawals import trials
from monitoring.withdrawals.effects import Effect
from portal.kit.calendar import DAY, HALF_HOUR, floor
from portal.web.endpoints import Call, Preview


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
