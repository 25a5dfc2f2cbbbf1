"""The events of default that a new installation starts with.

CDEL is the guide's code. Its figures of events are not in its text, so the other codes and every threshold are ours.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from contracts.awards import splitting
from contracts.tenders.rules.terms import Route

PROVENANCE = "CDEL is the settlement guide's code. The other codes, and every threshold, are Deadband's own."


class Group(StrEnum):
    DATA = "data submission"
    AVAILABILITY = "availability"
    UTILISATION = "utilisation"
    DELIVERY = "delivery"


class Reach(StrEnum):
    """How much of a window an event leaves unpaid."""

    PERIOD = "period"
    REST = "rest-of-window"
    WINDOW = "window"


@dataclass(frozen=True)
class EventType:
    """One kind of event of default. With no `route` it serves both, and if `penalised` it adds to the monthly penalty."""

    code: str
    description: str
    group: Group
    reach: Reach = Reach.PERIOD
    threshold: Decimal = Decimal(0)
    route: Route | None = None
    penalised: bool = True
    automatic: bool = True

    def detects(self, route: Route) -> bool:
        return self.automatic and self.route in (None, route)


Catalogue = Mapping[str, EventType]

STANDARD: Catalogue = {
    kind.code: kind
    for kind in (
        EventType("CDEL", "Steady delivery too low", Group.DELIVERY, Reach.REST, Decimal(90), penalised=False),
        EventType("RESP", "Too slow to respond", Group.UTILISATION, threshold=Decimal(90), route=Route.NON_BM),
        EventType("DECL", "Declaration missing or late", Group.DATA, Reach.WINDOW),
        EventType("UNAV", "Declared below the contracted MW", Group.AVAILABILITY, threshold=Decimal(100)),
        EventType("RDEC", "Redeclared down inside the window", Group.AVAILABILITY, Reach.REST, Decimal(100)),
        EventType("METR", "No metering", Group.DATA, threshold=Decimal(1)),
        EventType("BMEL", "Less than the contracted MW between FPN and MEL", Group.AVAILABILITY, route=Route.BM),
        EventType("BFPN", "A generator's FPN above 0", Group.AVAILABILITY, route=Route.BM),
        EventType("BNDZ", "NDZ and run-up beyond the response time", Group.AVAILABILITY, route=Route.BM),
        EventType("BMZT", "MZT beyond the recovery period", Group.AVAILABILITY, route=Route.BM),
        EventType("BMNZ", "MNZT beyond the minimum utilisation", Group.AVAILABILITY, route=Route.BM),
        EventType("BSEL", "SEL above the contracted MW", Group.AVAILABILITY, route=Route.BM),
        EventType("BOFF", "Offer price above the utilisation rate", Group.AVAILABILITY, route=Route.BM),
        EventType("MANL", "Other breach, raised by the operator", Group.AVAILABILITY, automatic=False),
    )
}

# This comes from the response terms and not from STOR's own, so the operator's catalogue cannot change it.
BESIDE_RESPONSE = EventType(splitting.CODE, "Held beside response", Group.AVAILABILITY, penalised=False)

THRESHOLD_MEANINGS = {
    "CDEL": "least % of expected steady energy",
    "RESP": "least % of the contracted MW",
    "DECL": "minutes of grace",
    "UNAV": "least % of the contracted MW",
    "RDEC": "least % of the contracted MW",
    "METR": "least metered minutes in a period",
    **dict.fromkeys(("BMEL", "BFPN", "BSEL"), "MW of margin"),
    **dict.fromkeys(("BNDZ", "BMZT", "BMNZ"), "minutes of margin"),
    "BOFF": "£/MWh of margin",
}
