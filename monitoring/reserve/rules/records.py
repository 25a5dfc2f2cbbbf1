"""One row of each kind of Balancing Mechanism data, and how a later file revises an earlier one.

Rows are stored as plain lists in field order: add fields only at the end, with a default.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import chain
from math import ceil
from typing import Any, NamedTuple

PERIOD_SECONDS = 1800
ACCEPTED = "acceptance-volumes"
OFFER_STACK = "offer-stack"
BID_STACK = "bid-stack"
STACKS = (OFFER_STACK, BID_STACK)
LIMITS = ("MELS", "MILS", "PA")
SETTINGS = ("SEL", "SIL", "NDZ", "NTO", "NTB", "MZT", "MNZT")
RATES = ("RURE", "RURI", "RDRE", "RDRI")
SETTLEMENT_RUNS = ("II", "SF", "R1", "R2", "R3", "RF", "DF")


class Level(NamedTuple):
    """A straight line of a notification, a limit or an acceptance."""

    start: float
    end: float
    from_mw: float
    to_mw: float
    notified_at: float = 0
    sequence: int = 0
    stor_flag: bool = False

    def at(self, instant: float) -> float:
        """The MW at an instant."""
        if self.from_mw == self.to_mw or instant == self.end:
            return self.to_mw
        return self.from_mw + (self.to_mw - self.from_mw) * (instant - self.start) / (self.end - self.start)

    def cut(self, start: float, end: float) -> "Level":
        """The part of the line between two instants."""
        return Level(start, end, self.at(start), self.at(end), self.notified_at, self.sequence, self.stor_flag)

    def squeezed(self, start: float, end: float) -> "Level":
        """The record with other times and the same two levels, which is how Elexon cuts a limit short."""
        return self._replace(start=start, end=end)

    def slot(self) -> Hashable:
        """What the row speaks of. A later row with the same slot restates it, as for every kind of row here."""
        return self.start, self.end, self.notified_at, self.sequence


class Setting(NamedTuple):
    """A dynamic parameter, in force until the next. None says that it is unknown from here."""

    start: float
    value: float | None

    def slot(self) -> Hashable:
        return self.start


class Rates(NamedTuple):
    """Up to three ramp rates in MW a minute, and the levels at which they change."""

    start: float
    rate1: float | None
    elbow2: float | None = None
    rate2: float | None = None
    elbow3: float | None = None
    rate3: float | None = None

    def slot(self) -> Hashable:
        return self.start


class Volume(NamedTuple):
    """Energy in one settlement period: metered, response, or one side of one acceptance.

    `run` is one of SETTLEMENT_RUNS, and `side` is 1 for an offer file and -1 for a bid file. These and `created_at`
    are empty or 0 where the file does not say.
    """

    start: float
    mwh: float
    acceptance: int | None = None
    run: str = ""
    created_at: float = 0
    side: int = 0

    @property
    def sign(self) -> int:
        if self.mwh == 0:
            return 0
        return 1 if self.mwh > 0 else -1

    def slot(self) -> Hashable:
        # One acceptance can have a bid volume and an offer volume, published in two files.
        return self.start, self.acceptance, 0 if self.acceptance is None else self.sign


class Prices(NamedTuple):
    """One bid-offer pair. `mw` is its size, unsigned, if that is known."""

    start: float
    end: float
    pair: int
    offer: float | None
    bid: float | None
    mw: float | None = None

    def slot(self) -> Hashable:
        return self.start, self.pair


class Action(NamedTuple):
    """One entry of a period's bid or offer stack."""

    start: float
    id: str
    acceptance: int | None
    system_flagged: bool
    price: float | None
    mwh: float
    dmat_adjusted_mwh: float | None
    run: str = ""
    created_at: float = 0

    def slot(self) -> Hashable:
        # A new settlement run publishes the period's whole stack again.
        return self.start


Row = Level | Setting | Rates | Volume | Prices | Action

ROW_TYPES: dict[str, Any] = {
    **dict.fromkeys(("PN", *LIMITS, "BOALF"), Level),
    **dict.fromkeys(SETTINGS, Setting),
    **dict.fromkeys(RATES, Rates),
    **dict.fromkeys(("B1610", "QAS", ACCEPTED), Volume),
    "BOD": Prices,
    **dict.fromkeys(STACKS, Action),
}


def period_of(instant: float) -> float:
    """The start of the settlement period that holds an instant."""
    return instant // PERIOD_SECONDS * PERIOD_SECONDS


def periods_touched(start: float, end: float) -> range:
    """The start of each settlement period that a half-open span touches."""
    return range(int(period_of(start)), ceil(end), PERIOD_SECONDS)


def empty_stack(start: float) -> Action:
    """Stands for a stack that was published with no action in it. It has no price, so it sets no cost."""
    return Action(start, id="", acceptance=None, system_flagged=False, price=None, mwh=0, dmat_adjusted_mwh=None)


def is_later_run(row: Volume | Action, other: Volume | Action) -> bool:
    """Whether `row` is known to come from a later settlement run than `other`: by the run's name, else by its time."""
    if row.run and other.run and row.run != other.run:
        return SETTLEMENT_RUNS.index(row.run) > SETTLEMENT_RUNS.index(other.run)
    return row.created_at > other.created_at > 0


def _are_two_sides(held: Volume, new: Volume) -> bool:
    """Whether two rows are the bid volume and the offer volume of one acceptance, so that neither restates the other."""
    if new.acceptance is None:
        return False
    if new.side:
        return (held.side or held.sign) == -new.side
    is_same_run = held.created_at == new.created_at != 0
    return is_same_run and held.sign != new.sign


def _revise_volumes(files: Sequence[Sequence[Any]]) -> list[Row]:
    """A volume replaces those that it restates, unless one of them comes from a later run."""
    standing: dict[Hashable, list[Volume]] = {}
    for new in chain.from_iterable(files):
        subject = new.start, new.acceptance
        if subject not in standing:
            standing[subject] = [new]
            continue
        other_side = [row for row in standing[subject] if _are_two_sides(row, new)]
        restated = [row for row in standing[subject] if row not in other_side]
        if not any(is_later_run(row, new) for row in restated):
            standing[subject] = [*other_side, new]
    return list(chain.from_iterable(standing.values()))


def _revise_stacks(files: Sequence[Sequence[Any]]) -> list[Row]:
    """A period's stack is replaced whole, unless the one held comes from a later run."""
    standing: dict[float, list[Action]] = {}
    for actions in files:
        stacks: dict[tuple[float, str], list[Action]] = defaultdict(list)
        for action in actions:
            stacks[action.start, action.run].append(action)
        for (start, _), stack in stacks.items():
            if start not in standing or not is_later_run(standing[start][0], stack[0]):
                standing[start] = stack
    return list(chain.from_iterable(standing.values()))


def _revise_slots(files: Sequence[Sequence[Row]]) -> list[Row]:
    """Each file's rows, less those whose slot a later file fills."""
    newest_first = [files[-1]]
    restated: set[Hashable] = set()
    for earlier in reversed(files[:-1]):
        restated.update(row.slot() for row in newest_first[-1])
        newest_first.append([row for row in earlier if row.slot() not in restated])
    return list(chain.from_iterable(reversed(newest_first)))


def revise(*files: Sequence[Row]) -> list[Row]:
    """One dataset's rows from files in order of arrival, less those that are restated.

    A later file restates an earlier one, unless it comes from an older settlement run.
    """
    sample = next(chain.from_iterable(files), None)
    if isinstance(sample, Volume):
        return _revise_volumes(files)
    if isinstance(sample, Action):
        return _revise_stacks(files)
    return _revise_slots(files)


def end_of(row: Row) -> float:
    """The end of the time that a row speaks of; for a dynamic parameter, of its first half hour."""
    return row.end if isinstance(row, Level | Prices) else row.start + PERIOD_SECONDS
