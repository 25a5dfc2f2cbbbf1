"""What the watch tells people."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

KINDS = {
    "breach": "Outside its band",
    "unavailable": "Marked unavailable",
    "silence": "No samples",
    "rate": "Too few samples",
    "frozen": "Frozen meter",
    "energy": "Short of energy",
    "margin": "Margin nearly used",
}  # The gravest first.


@dataclass(kw_only=True)
class Alarm:
    """
    One thing that is wrong with a unit, from `at` until `cleared_at`.

    `pounds` is what its block has lost so far. `cause` is a code of the catalogue, and `explanation` its words.
    """

    kind: str
    at: datetime
    message: str
    pounds: Decimal | None = None
    cause: str = ""
    explanation: str = ""
    cleared_at: datetime | None = None
