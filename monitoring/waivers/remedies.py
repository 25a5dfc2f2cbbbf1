"""The decision that waives an event of default, which differs by service and by event."""

from dataclasses import dataclass
from datetime import datetime

from contracts.terms.products import METERED_RESERVE, RESPONSE
from monitoring.operations.models import Decision
from monitoring.operations.services import decisions
from monitoring.results.models import EventOfDefault
from monitoring.slow_reserve import services as reserve
from monitoring.slow_reserve.rules.facts import RulingKind
from monitoring.stor import rulings
from monitoring.stor.models import Ruling
from portal.accounts.actor import Actor
from portal.kit.calendar import HALF_HOUR

# 5.6 and 6.11 v: what being deemed available lifts, for a unit that ran out of energy.
ENERGY_CODES = ("UNAV", "OUTG", "ARM", "SOE")


@dataclass(frozen=True)
class Remedy:
    """A decision of one `kind` on the event's unit. `reach` says how far it goes, and why."""

    event: EventOfDefault
    kind: str
    start: datetime
    end: datetime
    reach: str

    def decide(self, *, actor: Actor, reason: str, now: datetime) -> None:
        event = self.event
        given = {"kind": self.kind, "start": self.start, "end": self.end, "reason": reason, "now": now}
        if event.product in RESPONSE:
            decisions.decide(actor=actor, unit=event.unit, products=[event.product], **given)  # type: ignore[arg-type]
        elif event.product in METERED_RESERVE:
            reserve.rule(actor=actor, unit=event.unit, **given)  # type: ignore[arg-type]
        else:
            rulings.rule(actor=actor, unit=event.unit, code=event.code, **given)  # type: ignore[arg-type]


def remedy_for(event: EventOfDefault) -> Remedy | None:
    """None if no decision that the terms allow can lift the event. Balancing Reserve's guidance allows none."""
    if event.state != EventOfDefault.State.RAISED:
        return None
    contract = event.result.contract
    period_end = event.start + HALF_HOUR
    if event.product == "STOR":
        reach = "A waiver covers this event in the whole window, and can lower the month's penalty too."
        return Remedy(event, Ruling.Kind.WAIVER, contract.start, contract.end, reach)
    if event.product in METERED_RESERVE:
        return Remedy(event, RulingKind.WAIVER, event.start, period_end, "A waiver covers every check of this period.")
    if event.product not in RESPONSE:
        return None
    if event.code == "PERF":
        reach = "A waiver covers the whole block, because its worst period sets the pay of all its periods."
        return Remedy(event, Decision.Kind.WAIVER, contract.start, contract.end, reach)
    if event.code == "DATA":
        reach = "The period is released: it is paid although its data is incomplete (7.3)."
        return Remedy(event, Decision.Kind.RELEASE, event.start, period_end, reach)
    if event.code in ENERGY_CODES and event.unit.energy_limited:
        reach = "The unit is deemed available in this period, as one that ran out of energy may be (5.6)."
        return Remedy(event, Decision.Kind.ENERGY_EXCUSED, event.start, period_end, reach)
    return None
