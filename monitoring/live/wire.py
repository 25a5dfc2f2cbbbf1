"""What a watcher and the portal say to each other."""

from dataclasses import dataclass, field, replace
from datetime import date, datetime
from decimal import Decimal
from typing import Any

import msgspec

from contracts.terms.bounds import Stack
from contracts.terms.edition import edition_named
from monitoring.assessment.rules import facts as plain
from monitoring.assessment.rules.facts import Duty, Facts, Part
from monitoring.live.rules.alarms import Alarm
from monitoring.live.rules.outlook import Outlook
from monitoring.live.rules.trace import Point
from monitoring.operations.rules.baselines import Segment
from monitoring.response.rules.scoring import Held
from portal.kit.calendar import EfaBlock
from portal.kit.money import ZERO

MOST_UNITS = 100  # In one request.
Volumes = dict[str, int]


@dataclass(frozen=True, kw_only=True)
class UnitState:
    """
    One unit, as its watcher has it now. The pounds are provisional, and are those of the block under way.

    `alarms` has those that are raised, and those cleared since the last report. `limit` is the error A.
    """

    unit: str
    sample_at: datetime | None = None
    volumes_mw: Volumes = field(default_factory=dict)
    limit: float = 0
    points: list[Point] = field(default_factory=list)
    energy: Outlook | None = None
    earned: Decimal = ZERO
    lost: Decimal = ZERO
    alarms: list[Alarm] = field(default_factory=list)

    @property
    def raised(self) -> list[Alarm]:
        return [alarm for alarm in self.alarms if alarm.cleared_at is None]

    @property
    def margin(self) -> float | None:
        """The error that the last five minutes could still have taken at no cost. It is negative after a breach."""
        return self.limit - max(point.error for point in self.points) if self.points else None


@dataclass(frozen=True, kw_only=True)
class _Part:
    start: datetime
    end: datetime
    volumes_mw: Volumes
    previous_mw: Volumes
    mode_a: bool
    duties: list[int]


@dataclass(frozen=True, kw_only=True)
class _Block:
    """`Facts`, with each edition by its name."""

    day: date
    number: int
    edition: str
    duties: list[Duty]
    parts: list[_Part]
    stacks: list[tuple[datetime, Volumes, str]]
    is_bm: bool
    energy_limited: bool
    demands: plain.Demands
    instructions: list[plain.Instruction]
    decisions: list[plain.Decision]
    outages: list[plain.Outage]
    fpn_flags: list[plain.FpnFlag]
    submissions: list[plain.Submission]
    notified: list[Segment]
    acceptances: list[Segment]


_AS_THEY_ARE = (
    *("is_bm", "energy_limited", "demands", "instructions", "decisions", "outages", "fpn_flags"),
    *("submissions", "notified", "acceptances"),
)


def facts_as_data(facts: Facts) -> dict[str, Any]:
    """A watcher has no operational data, so none is demanded. A transferred contract's price is another company's."""
    duties = [
        replace(duty, price=ZERO, primarys_decisions=(), costs=()) if duty.is_transferred else duty
        for duty in facts.duties
    ]
    parts = [
        _Part(
            start=part.start,
            end=part.end,
            volumes_mw=dict(part.held.volumes_mw),
            previous_mw=dict(part.held.previous_mw),
            mode_a=part.held.mode_a,
            duties=[facts.duties.index(duty) for duty in part.duties],
        )
        for part in facts.parts
    ]
    facts = replace(facts, demands=replace(facts.demands, operational_data=False))
    block = _Block(
        day=facts.block.day,
        number=facts.block.number,
        edition=facts.edition.name,
        duties=duties,
        parts=parts,
        stacks=[
            (start, {code: int(mw) for code, mw in stack.volumes_mw.items()}, stack.edition.name)
            for start, stack in facts.stacks.items()
        ],
        **{name: getattr(facts, name) for name in _AS_THEY_ARE},
    )
    return msgspec.to_builtins(block)


def facts_in(data: dict[str, Any]) -> Facts:
    sent = msgspec.convert(data, _Block, dec_hook=lambda kind, key: key)  # The hook is for the records' keys.
    block = EfaBlock(sent.day, sent.number)
    edition = edition_named(sent.edition)

    def part(one: _Part) -> Part:
        held = Held(
            block=block,
            volumes_mw=one.volumes_mw,
            previous_mw=one.previous_mw,
            edition=edition,
            mode_a=one.mode_a,
            since=one.start,
        )
        return Part(start=one.start, end=one.end, held=held, duties=[sent.duties[index] for index in one.duties])

    return Facts(
        block=block,
        edition=edition,
        duties=sent.duties,
        parts=[part(one) for one in sent.parts],
        stacks={start: Stack(volumes, edition_named(name)) for start, volumes, name in sent.stacks},
        **{name: getattr(sent, name) for name in _AS_THEY_ARE},
    )
