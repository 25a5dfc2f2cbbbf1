"""Every cause that a response period's error can be given. The scorer, the pages and the manual all take it from here."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta

_FROM_THE_START = timedelta(seconds=10)


@dataclass(frozen=True, kw_only=True)
class Entry:
    """
    One cause: its name, what its size measures, and what to check on site.

    A `standing` fault is there all the time, although it shows only when the frequency or the baseline moves.
    """

    name: str
    size: str
    check: str
    standing: bool = False


CATALOGUE = {
    "stopped": Entry(
        name="Tripped or stuck",
        size="most MW from the band",
        check="the alarms of the inverters and breakers, and the controller's link to them",
    ),
    "energy": Entry(
        name="Battery empty or full",
        size="MWh not delivered",
        check="the state of energy at the start of the block, and the baselines that should have restored it",
    ),
    "wrong-curve": Entry(
        name="Wrong curve or deadband",
        size="most MW from the contracted curve",
        check="which service and deadband the controller is set to",
        standing=True,
    ),
    "baseline-timing": Entry(
        name="Baseline followed early or late",
        size="seconds late, or early if negative",
        check="the dispatch system's clock, and when it passes set points on",
        standing=True,
    ),
    "oscillation": Entry(
        name="Hunting",
        size="MW either side of the curve",
        check="the tuning of the power loop, and whether two controllers are working against each other",
    ),
    "impossible-reading": Entry(
        name="An impossible reading",
        size="the reading, in MW",
        check="the meter's link, and what the logger writes when it has no reading",
    ),
    "coarse-frequency": Entry(
        name="Frequency recorded too coarsely",
        size="the step, in Hz",
        check="that the export keeps the frequency to 0.001 Hz",
        standing=True,
    ),
    "late": Entry(
        name="Late response",
        size="seconds from the frequency's move to the unit's",
        check="the filters and the polling between the frequency meter and the inverters",
        standing=True,
    ),
    "slow-ramp": Entry(
        name="Too slow a ramp",
        size="per cent of the volume a second",
        check="the ramp limits of the controller and the inverters",
        standing=True,
    ),
    "under": Entry(
        name="Under the curve",
        size="per cent from the curve",
        check="the MW set in the controller, and whether every inverter is running",
        standing=True,
    ),
    "over": Entry(
        name="Over the curve",
        size="per cent from the curve",
        check="the MW set in the controller, and the meter's scaling",
        standing=True,
    ),
    "offset": Entry(
        name="A standing offset",
        size="MW above the baseline, or below if negative",
        check="that the baseline takes in the site's own load and every trade",
        standing=True,
    ),
    "spike": Entry(
        name="Spikes",
        size="MW from the band",
        check="what switches on site at that moment",
    ),
    "limited": Entry(
        name="A power limit",
        size="MW at which the response stopped",
        check="derating, the connection's limit, and the room that the baseline leaves",
        standing=True,
    ),
    "wrong-side": Entry(
        name="Response on an uncontracted side",
        size="most MW on that side",
        check="that the controller is set to answer one side only",
        standing=True,
    ),
    "no-response": Entry(
        name="No response",
        size="none",
        check="that the service was switched on in the controller",
        standing=True,
    ),
    "reversed": Entry(
        name="Response of the wrong sign",
        size="none",
        check="the sign that the meter gives to export",
        standing=True,
    ),
    "unclear": Entry(
        name="No single cause",
        size="none",
        check="the chart of the worst moment against the site's own logs",
    ),
}


@dataclass(frozen=True)
class Cause:
    """
    A fault in words, with its code in the catalogue and its size.

    `second` is another fault, if it takes two to explain the period.
    `remains` is the error that undoing them leaves, if that would still be penalised.
    """

    code: str
    text: str
    size: float | None = None
    began: datetime | None = None
    second: "Cause | None" = None
    remains: float | None = None

    @property
    def faults(self) -> tuple["Cause", ...]:
        """This fault, and the second if there is one."""
        return (self, self.second) if self.second else (self,)


def carried_on(cause: Cause, *, before: Cause | None, start: datetime) -> Cause:
    """A fault in the period from `start` that the period before had too, and that had not cleared, began back then."""
    if cause.second:
        cause = replace(cause, second=carried_on(cause.second, before=before, start=start))
    earlier = next((fault for fault in before.faults if fault.code == cause.code), None) if before else None
    if not earlier or not earlier.began or not cause.began:
        return cause
    if CATALOGUE[cause.code].standing or cause.began <= start + _FROM_THE_START:
        return replace(cause, began=min(earlier.began, cause.began))
    return cause
