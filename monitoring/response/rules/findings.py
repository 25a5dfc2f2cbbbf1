"""What is known of a period beyond its K factor."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

# The codes of unavailability that a unit's own flags show. Any other is deemed, by notice or by decision.
OWN_FLAGS = ("UNAV", "ARM")


@dataclass(frozen=True, kw_only=True)
class Finding:
    """Something other than the K factor that bears on a period, with the clause behind it."""

    code: str
    clause: str
    message: str
    at: datetime | None = None
    amount: Decimal | None = None  # Only for a cost that the provider must repay.


@dataclass(frozen=True, kw_only=True)
class Ruling:
    """The findings on one contract in one period, by what each does to its payment."""

    unavailable: tuple[Finding, ...] = ()
    withheld: tuple[Finding, ...] = ()
    flagged: tuple[Finding, ...] = ()  # Noted, at no cost.
    waived: Finding | None = None  # K is taken without this period's score.
    excused: Finding | None = None  # No pay and no penalty.
    deemed_available: Finding | None = None  # Whatever the unit's own flags said (5.6).
    released: Finding | None = None  # Paid, although its data is incomplete (7.3).
    doubted: tuple[Finding, ...] = ()  # Paid, but the operator may yet deem it unavailable.
    notified_late: tuple[Finding, ...] = ()  # Unavailable, but what it owed is still owed.
    costs: tuple[Finding, ...] = ()  # To be repaid to the operator (12.3).

    @property
    def deemed_unavailable(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.unavailable if finding.code not in OWN_FLAGS)

    @property
    def short_of_energy(self) -> tuple[Finding, ...]:
        """Flags for which the operator may deem the unit unavailable (6.12), unless it has been deemed available."""
        return () if self.deemed_available else tuple(finding for finding in self.flagged if finding.code == "SOE")

    @property
    def charge(self) -> Decimal:
        return sum((cost.amount for cost in self.costs if cost.amount), Decimal("0.00"))


NO_RULING = Ruling()
