"""Each app says how its facts are withdrawn, in its `facts.py`, which is loaded at start-up."""

from datetime import datetime
from typing import Any, ClassVar, TypeVar

from contracts.register.queries import lock_units
from monitoring.withdrawals.effects import Effect
from portal.accounts.actor import Actor
from portal.accounts.roles import Can


class FactKind:
    """One kind of fact that can be withdrawn. The defaults suit a `Withdrawable` record of a unit."""

    name: ClassVar[str]  # It is stored with each withdrawal, so must never change.
    model: ClassVar[Any]
    permission: ClassVar[tuple[Can, ...]]  # Any one of them will do.
    # Whether a failed period that goes back to awaiting its data counts as paid more, as it will be once that comes.
    guards_awaited_pay: ClassVar[bool] = True
    tells_operator: ClassVar[bool] = False  # True where the operator was told of the fact itself.

    def label(self, record: Any) -> str:
        return str(record)

    def company_id(self, record: Any) -> int:
        return record.unit.company_id

    def lock(self, record: Any) -> None:
        lock_units([record.unit_id])

    def stands(self, record: Any) -> bool:
        return record.withdrawn_at is None

    def is_withdrawn(self, record: Any) -> bool:
        return record.withdrawn_at is not None

    def is_open_to(self, actor: Actor, record: Any) -> bool:
        """Whether an actor who holds the permission may withdraw or restore this very record."""
        return True

    def is_operators_own(self, record: Any) -> bool:
        """Whether the operator recorded it, so that a provider must ask even if no pay would rise."""
        return False

    def measured_span(self, record: Any) -> tuple[datetime, datetime] | None:
        """When the unit's data is measured against the record. Until that data comes, its effect cannot be known."""
        return None

    def needs_leave(self, record: Any, effect: Effect, *, now: datetime) -> bool:
        """Whether a provider must ask, for a reason that differs from one record of this kind to the next."""
        return False

    def withdraw(self, *, actor: Actor, record: Any, now: datetime) -> None:
        record.withdrawn_at = now
        record.save(update_fields=["withdrawn_at"])
        self.follow(record, why=f"{self.label(record)} was withdrawn")

    def restore(self, *, actor: Actor, record: Any, now: datetime) -> None:
        self.refuse_clash(record)
        record.withdrawn_at = None
        record.save(update_fields=["withdrawn_at"])
        self.follow(record, why=f"{self.label(record)} was restored")

    def refuse_clash(self, record: Any) -> None:
        """Raises `Refused` if the record cannot stand beside what has been recorded since it was withdrawn."""

    def follow(self, record: Any, *, why: str) -> None:
        """Queues the checks of all that the record bears on."""
        raise NotImplementedError


K = TypeVar("K", bound=type[FactKind])
kinds: dict[str, FactKind] = {}


def register(cls: K) -> K:
    kinds[cls.name] = cls()
    return cls
