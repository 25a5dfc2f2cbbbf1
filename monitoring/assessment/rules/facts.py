"""All that bears on one unit's block, as plain values. The portal loads them, and a command is given a few."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from contracts.terms.bounds import Stack
from contracts.terms.edition import Edition
from monitoring.operations.rules.arming import Order
from monitoring.operations.rules.baselines import Segment
from monitoring.response.rules.doubts import Published
from monitoring.response.rules.scoring import Held
from monitoring.response.series import Columns, within
from portal.kit.calendar import HALF_HOUR, EfaBlock, floor


@dataclass(frozen=True, kw_only=True)
class Decision:
    """The operator's decision on some products over a span. `kind` is a key of `notes.decisions.EFFECTS`."""

    kind: str
    title: str
    products: Sequence[str]
    start: datetime
    end: datetime | None
    reason: str


@dataclass(frozen=True, kw_only=True)
class Outage:
    """A notice of unavailability (5.2). It lifts the duty to deliver only from `in_time_from`."""

    products: Sequence[str]
    start: datetime
    end: datetime | None
    notified_at: datetime
    in_time_from: datetime


@dataclass(frozen=True, kw_only=True)
class Instruction:
    """An instruction to disarm or re-arm (6.14). `key` is the caller's own name for it."""

    key: Hashable
    order: Order
    missed_acknowledgement: bool = False


@dataclass(frozen=True, kw_only=True)
class FpnFlag:
    since: datetime
    is_set: bool


@dataclass(frozen=True, kw_only=True)
class Cost:
    """What the operator spent to replace a contract in one period (12.3)."""

    start: datetime
    amount: Decimal
    reason: str


@dataclass(frozen=True, kw_only=True)
class Submission:
    """One period's baseline, as a unit outside the Balancing Mechanism submitted it (6.4)."""

    start: datetime
    segments: Sequence[Segment]
    submitted_at: datetime
    is_current: bool = True


@dataclass(frozen=True, kw_only=True, eq=False)
class Duty:
    """
    A contract that the unit delivers. `key` is the caller's own name for it.

    One that was transferred to the unit brings the decisions that were made on the other provider's unit.
    """

    key: Hashable
    product: str
    mw: int
    price: Decimal
    is_transferred: bool = False
    primarys_decisions: Sequence[Decision] = ()
    costs: Sequence[Cost] = ()


@dataclass(frozen=True, kw_only=True)
class Part:
    """A span in which the unit's contracts do not change. Only a cancelled transfer gives a block more than one."""

    start: datetime
    end: datetime
    held: Held
    duties: Sequence[Duty]


@dataclass(frozen=True, kw_only=True)
class Demands:
    """What the installation insists on. Without `sees_instructions`, a unit's own word that it is disarmed is trusted."""

    baselines: bool = False
    operational_data: bool = False
    instructions: bool = False
    sees_instructions: bool = True


@dataclass(frozen=True, kw_only=True)
class Facts:
    """
    One unit's block.

    `stacks` has what the unit holds in each period of the block, in the two before it, and in the one after.
    The baseline is a BM unit's physical notification, `notified`, or another unit's `submissions`, in the order in
    which they were made. It runs on past the block for as long as a recovery may.
    """

    block: EfaBlock
    edition: Edition
    duties: Sequence[Duty]
    parts: Sequence[Part]
    stacks: Mapping[datetime, Stack]
    is_bm: bool = False
    energy_limited: bool = False
    has_absvd: bool = False
    demands: Demands = field(default_factory=Demands)
    instructions: Sequence[Instruction] = ()
    decisions: Sequence[Decision] = ()
    outages: Sequence[Outage] = ()
    fpn_flags: Sequence[FpnFlag] = ()
    submissions: Sequence[Submission] = ()
    notified: Sequence[Segment] = ()
    acceptances: Sequence[Segment] = ()
    published: Published | None = None

    def ramp_limited_mw(self, instant: datetime) -> Mapping[str, int]:
        """The volumes that set a limit on the baseline's ramp: none, under an edition that has no such limit."""
        stack = self.stacks.get(floor(instant, HALF_HOUR))
        if stack is None or not stack.edition.limits_baseline_ramp:
            return {}
        return {product: int(mw) for product, mw in stack.volumes_mw.items()}

    def baseline(self, start: datetime, end: datetime, *, before: datetime | None = None) -> list[Segment]:
        """The baseline of the periods in a span: as it now stands, or as it stood just before an instant."""
        if self.is_bm:
            return [segment for segment in self.notified if segment.start < end and segment.end > start]
        latest = {}
        for submission in self.submissions:
            stands = submission.submitted_at < before if before else submission.is_current
            if stands and start <= submission.start < end:
                latest[submission.start] = submission
        return [segment for _, submission in sorted(latest.items()) for segment in submission.segments]


def periods_round(block: EfaBlock) -> list[datetime]:
    """The starts of the periods that `Facts.stacks` must have."""
    count = (block.end - block.start) // HALF_HOUR
    return [block.start + HALF_HOUR * number for number in range(-2, count + 1)]


Stream = Callable[[datetime, datetime], Columns | None]  # A unit's columns within a span, or None if it has none there.


def in_memory(columns: Columns) -> Stream:
    """The stream of columns that are in order of time."""

    def between(start: datetime, end: datetime) -> Columns | None:
        own = within(columns, start, end)
        return own if len(own["t"]) else None

    return between


@dataclass(frozen=True, kw_only=True)
class Data:
    """A unit's samples. `discarded` has the periods whose samples are past retention: what was found in those stands."""

    performance: Stream
    operational: Stream = lambda start, end: None
    discarded: frozenset[datetime] = frozenset()
