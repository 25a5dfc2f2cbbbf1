"""Reads a unit's facts and samples from the database, once, in the form that the assessment takes."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from functools import cache, cached_property
from typing import Any

from django.conf import settings
from django.db.models import QuerySet

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.edition import Edition
from contracts.terms.windows import Floats, Micros
from monitoring.assessment.rules import facts as plain
from monitoring.assessment.rules.block import Earlier, Known
from monitoring.assessment.rules.facts import Data, Demands, Duty, Facts, Part
from monitoring.assessment.rules.notes.energy import Delivered, recovery_horizon
from monitoring.operations import queries
from monitoring.operations.models import Baseline, Decision, EnergyCheck, Instruction, ReplacementCost
from monitoring.response import published, store
from monitoring.response.detail import ruling_in, score_in
from monitoring.response.models import SampleHour
from monitoring.response.queries import Duties
from monitoring.response.rules import doubts
from monitoring.response.series import Columns
from monitoring.results.models import PeriodResult
from portal.database.prepared import prepared
from portal.kit.calendar import HALF_HOUR, HOUR, MICROSECOND, EfaBlock

_decisions = prepared(queries.decisions)
_outages = prepared(queries.outages)


@prepared
def _instructions(unit: Unit, end: datetime) -> QuerySet[Instruction]:
    return queries.instructions(unit).filter(issued_at__lt=end)


@prepared
def _standing_costs(contracts: Sequence[Contract]) -> QuerySet[ReplacementCost]:
    return ReplacementCost.objects.filter(contract__in=contracts, withdrawn_at=None).order_by("pk")


@prepared
def _details_of(contracts: Sequence[Contract]) -> QuerySet[PeriodResult, tuple[int, datetime, Any, Decimal | None]]:
    return PeriodResult.objects.filter(contract__in=contracts).values_list("contract", "start", "detail", "absvd_mwh")


@prepared
def _energy_checks(unit: Unit, start: datetime, end: datetime) -> QuerySet[EnergyCheck]:
    return EnergyCheck.objects.filter(unit=unit, start__gte=start, start__lt=end)


class UnitRecords:
    """What is stored about one unit, for the blocks that overlap a span. Each kind of fact is read at most once."""

    def __init__(self, unit: Unit, start: datetime, end: datetime) -> None:
        self.unit = unit
        self._start = EfaBlock.containing(start).start
        self._end = EfaBlock.containing(max(start, end - MICROSECOND)).end
        self.duties = Duties(unit, self._start, self._end)

    @cached_property
    def instructions(self) -> list[Instruction]:
        """All that were given up to an hour after the span, since one stays in force until the next."""
        return _instructions(self.unit, self._end + HOUR)

    @cached_property
    def _decisions(self) -> list[plain.Decision]:
        return [_decision(row) for row in _decisions(self.unit, self._start - HALF_HOUR, self._end)]

    @cached_property
    def _outages(self) -> list[plain.Outage]:
        return [
            plain.Outage(
                products=row.products,
                start=row.start,
                end=row.end,
                notified_at=row.notified_at,
                in_time_from=row.notified_in_time_from,
            )
            for row in _outages(self.unit, self._start - HALF_HOUR, self._end)
        ]

    def facts(self, block: EfaBlock) -> Facts:
        """The unit is taken as it stood at delivery."""
        unit = self.duties.unit_at(block.start)
        edition = self.duties.edition(block)
        duties = self._duties(block)
        needs_fpn_flag = edition.needs_fpn_flag and unit.is_bm
        flags = queries.fpn_flags(unit, block.start, block.end) if needs_fpn_flag else []
        return Facts(
            block=block,
            edition=edition,
            duties=list(duties.values()),
            parts=[self._part(block, start, end, duties) for start, end in self.duties.parts(block)],
            stacks={start: self.duties.stack_at(start) for start in plain.periods_round(block)},
            is_bm=unit.is_bm,
            energy_limited=unit.energy_limited,
            has_absvd=_has_absvd(unit, edition),
            demands=Demands(
                baselines=settings.REQUIRE_BASELINES,
                operational_data=settings.REQUIRE_OPERATIONAL_DATA,
                instructions=settings.REQUIRE_INSTRUCTIONS,
            ),
            instructions=[_instruction(row) for row in self.instructions],
            decisions=self._decisions,
            outages=self._outages,
            fpn_flags=[plain.FpnFlag(since=flag.since, is_set=flag.is_set) for flag in flags],
            published=_published_round(self.unit, block),
            **_baselines(unit, block, edition),
        )

    def _duties(self, block: EfaBlock) -> dict[int, Duty]:
        contracts = self.duties.contracts(block)
        costs = _standing_costs(contracts) if contracts else []
        duties = {}
        for contract in contracts:
            is_transferred = contract.unit_id != self.unit.pk
            primarys = _decisions(contract.unit, block.start, block.end) if is_transferred else []
            own_costs = [cost for cost in costs if cost.contract_id == contract.pk]
            duties[contract.pk] = Duty(
                key=contract.pk,
                product=contract.product,
                mw=contract.mw,
                price=contract.price,
                is_transferred=is_transferred,
                primarys_decisions=[_decision(row) for row in primarys],
                costs=[plain.Cost(start=cost.start, amount=cost.amount, reason=cost.reason) for cost in own_costs],
            )
        return duties

    def _part(self, block: EfaBlock, start: datetime, end: datetime, duties: dict[int, Duty]) -> Part:
        delivered = [duties[contract.pk] for contract in self.duties.contracts_at(start)]
        return Part(start=start, end=end, held=self.duties.held(block, start), duties=delivered)

    def data(self, block: EfaBlock) -> Data:
        """The samples are read only as they are asked for."""
        first = block.start - HALF_HOUR
        hours = store.listed_hours(self.unit, SampleHour.Stream.PERFORMANCE, first, block.end)

        def performance(start: datetime, end: datetime) -> Columns | None:
            if start < first or end > block.end:
                return store.load(self.unit, SampleHour.Stream.PERFORMANCE, start, end)
            return store.load_hours([row for row in hours if start - HOUR < row.hour < end], start, end)

        return Data(
            performance=performance,
            operational=lambda start, end: store.load(self.unit, SampleHour.Stream.OPERATIONAL, start, end),
            discarded=frozenset(half for row in hours if not row.path for half in (row.hour, row.hour + HALF_HOUR)),
        )

    def earlier(self, facts: Facts) -> Earlier:
        """What earlier checks found, so that one new hour need not score the rest of its block again."""
        block = facts.block
        details = _details_of(self.duties.contracts(block))
        keeps_a_running_sum = facts.energy_limited and facts.edition.running_energy_requirement
        checks = _energy_checks(self.unit, block.start, block.end) if keeps_a_running_sum else []
        return Earlier(
            periods={
                (contract_id, start): Known(score_in(detail), ruling_in(detail), absvd_mwh)
                for contract_id, start, detail, absvd_mwh in details
            },
            delivered={
                check.start: Delivered(exported_mwh=check.exported_mwh, imported_mwh=check.imported_mwh)
                for check in checks
            },
        )


def _decision(row: Decision) -> plain.Decision:
    return plain.Decision(
        kind=row.kind,
        title=row.get_kind_display(),
        products=row.products,
        start=row.start,
        end=row.end,
        reason=row.reason,
    )


def _instruction(row: Instruction) -> plain.Instruction:
    is_missed = row.acknowledgement in ("late", "overdue")
    return plain.Instruction(key=row.pk, order=row.order, missed_acknowledgement=is_missed)


def _has_absvd(unit: Unit, edition: Edition) -> bool:
    """Paragraph 16 covers primary BM units, among which Elexon counts a supplier's. An edition may add others."""
    if unit.kind == Unit.Kind.SECONDARY:
        return edition.absvd_for_secondary_bm
    return unit.is_bm or edition.absvd_for_non_bm


def _baselines(unit: Unit, block: EfaBlock, edition: Edition) -> dict[str, Any]:
    """The fields of `Facts` that give the baseline, if any rule will look at it."""
    if not (unit.energy_limited or settings.REQUIRE_BASELINES):
        return {}
    start = block.start - HALF_HOUR
    end = recovery_horizon(block.end)
    if unit.is_bm:
        acceptances = queries.acceptances(unit, start, block.end) if edition.limits_baseline_ramp else []
        return {"notified": queries.baseline(unit, start, end), "acceptances": acceptances}
    rows = Baseline.objects.in_force().filter(unit=unit, start__gte=start, start__lt=end)
    submissions = [
        plain.Submission(
            start=row.start, segments=row.segments, submitted_at=row.submitted_at, is_current=row.is_current
        )
        for row in rows.order_by("submitted_at", "pk")
    ]
    return {"submissions": submissions}


def _published_round(unit: Unit, block: EfaBlock) -> doubts.Published:
    """The published frequency that a wrong clock could match. It is read only if the block has samples to check."""

    @cache
    def loaded() -> doubts.Published | None:
        found = published.frequency_between(
            company_id=unit.company_id, start=block.start - doubts.CLOCK_REACH, end=block.end + doubts.CLOCK_REACH
        )
        return doubts.published_in(*found) if found else None

    def between(start: datetime, end: datetime) -> tuple[Micros, Floats] | None:
        in_memory = loaded()
        return in_memory(start, end) if in_memory else None

    return between
