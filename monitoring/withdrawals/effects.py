"""What a change does to pay: each sum that it moves, before and after."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.template.defaultfilters import pluralize

from portal.kit.calendar import spoken
from portal.kit.money import ZERO, pounds

MOST_LISTED = 500


@dataclass(frozen=True, kw_only=True)
class Sum:
    """
    What one period, call-off or claw-back is worth to its provider. `key` names it before and after a change.

    A sum that `is_awaited` lacks data, so its amount may yet rise. `faults` counts its events of default.
    `failures` are the codes of those that are raised. A change to them alone is not a move.
    """

    key: Hashable
    company_id: int
    unit: str
    item: str
    start: datetime
    amount: Decimal
    in_doubt: Decimal = ZERO
    status: str = ""
    is_awaited: bool = False
    faults: int = 0
    failures: frozenset[str] = field(default=frozenset(), compare=False)


@dataclass(frozen=True)
class Move:
    before: Sum
    after: Sum

    @property
    def start(self) -> datetime:
        return self.after.start

    @property
    def difference(self) -> Decimal:
        return self.after.amount - self.before.amount

    @property
    def lifts_a_failure(self) -> bool:
        """Whether a period that had failed, or was bound to, would be paid if its data turned out well."""
        was_decided = not self.before.is_awaited
        had_failed = was_decided and self.before.amount <= 0
        return self.after.is_awaited and (had_failed or self.after.faults < self.before.faults)

    def figures(self) -> dict[str, Any]:
        return {
            "unit": self.after.unit,
            "item": self.after.item,
            "start": self.start,
            "before": self.before.amount,
            "after": self.after.amount,
            "difference": self.difference,
            "status_before": self.before.status,
            "status_after": self.after.status,
        }


@dataclass(frozen=True)
class Effect:
    """
    The sums that a change moves, earliest first.

    If there was not time to check all of a long span, `untried_from` is the earliest instant that was left out.
    `cleared` has the sums that lose an event of default, even if they are worth no more for it.
    """

    moves: tuple[Move, ...] = ()
    untried_from: datetime | None = None
    cleared: tuple[Sum, ...] = ()

    @property
    def amount(self) -> Decimal:
        return sum((move.difference for move in self.moves), ZERO)

    @property
    def is_nothing(self) -> bool:
        return not self.moves and self.untried_from is None

    def begun_by(self, now: datetime) -> list[Move]:
        return [move for move in self.moves if move.start <= now]

    def may_raise_pay(self, *, now: datetime) -> bool:
        """Whether a period that has begun would be paid more. One that was left untried is taken to be."""
        if self.untried_from and self.untried_from <= now:
            return True
        return any(move.difference > 0 for move in self.begun_by(now))

    def erased_by(self, now: datetime) -> list[Sum]:
        """The periods that have begun, and whose failure would go."""
        return [each for each in self.cleared if each.start <= now]

    def of_companies(self, is_included: Callable[[int], bool]) -> "Effect":
        """A transferred contract's pay is its holder's, and is hidden from the company that delivers it."""
        return replace(self, moves=tuple(move for move in self.moves if is_included(move.after.company_id)))

    def in_words(self) -> str:
        periods = f"{len(self.moves):,} period{pluralize(len(self.moves))}"
        if not self.moves:
            words = "No period's pay changes."
        elif not self.amount:
            words = f"It changes {periods}, and {pounds(ZERO)} of pay in all."
        else:
            words = f"Pay {'rises' if self.amount > 0 else 'falls'} by {pounds(abs(self.amount))}, over {periods}."
        if self.untried_from:
            words += f" That leaves out the periods from {spoken(self.untried_from)}, which were too many to try."
        return words

    def figures(self) -> dict[str, Any]:
        return {
            "summary": self.in_words(),
            "amount": self.amount,
            "periods": len(self.moves),
            "first": self.moves[0].start if self.moves else None,
            "last": self.moves[-1].start if self.moves else None,
            "untried_from": self.untried_from,
            "changes": [move.figures() for move in self.moves[:MOST_LISTED]],
        }


def _absent(other: Sum) -> Sum:
    return replace(other, amount=ZERO, in_doubt=ZERO, status="", is_awaited=False, faults=0)


def cleared_between(before: Iterable[Sum], after: Iterable[Sum]) -> tuple[Sum, ...]:
    left = {each.key: each.failures for each in after}
    cleared = [each for each in before if each.failures.difference(left.get(each.key, ()))]
    return tuple(sorted(cleared, key=lambda each: each.start))


def moves_between(before: Iterable[Sum], after: Iterable[Sum]) -> tuple[Move, ...]:
    old: Mapping[Hashable, Sum] = {each.key: each for each in before}
    new: Mapping[Hashable, Sum] = {each.key: each for each in after}
    moves = []
    for key, either in {**old, **new}.items():
        move = Move(old.get(key, _absent(either)), new.get(key, _absent(either)))
        if move.before != move.after:
            moves.append(move)
    return tuple(sorted(moves, key=lambda move: (move.start, move.after.unit, move.after.item)))
