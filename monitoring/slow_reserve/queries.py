"""Gathers what is stored about a unit into the facts that the rules read."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import groupby

from django.conf import settings
from django.db.models import Q

from contracts.awards.models import Contract
from contracts.prequalification.queries import reserve_parameters
from contracts.register.models import Unit
from contracts.terms.products import METERED_RESERVE, PRODUCTS
from monitoring.reserve import queries as elexon
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.records import Level
from monitoring.reserve.rules.verdicts import UnitType
from monitoring.slow_reserve import samples
from monitoring.slow_reserve.models import (
    ReserveBaseline,
    ReserveDeclaration,
    ReserveInstruction,
    ReserveRuling,
    ReserveUtilisation,
)
from monitoring.slow_reserve.rules.facts import (
    BASELINES,
    DECLARATIONS,
    METERING,
    Declaration,
    Facts,
    Instruction,
    Ruling,
    held_by_period,
)
from portal.kit.calendar import DAY, HOUR, iso, month_span, spoken
from portal.kit.money import ZERO

# An instruction lasts at most a day, and its ramp back and a crossover less than an hour more.
REACH = DAY + HOUR


def instructions_of(unit: Unit, start: datetime, end: datetime) -> list[Instruction]:
    """The unit's instructions that could bear on a span."""
    rows = ReserveInstruction.objects.in_force().filter(unit=unit, start__gte=start - REACH, start__lt=end + REACH)
    return [
        Instruction(
            row.product,
            row.start.timestamp(),
            row.cease.timestamp() if row.cease else None,
            row.mw,
            row.rejected,
            row.price,
        )
        for row in rows.order_by("start")
    ]


def declarations_of(unit: Unit, start: datetime, end: datetime) -> list[Declaration]:
    rows = (
        ReserveDeclaration.objects.in_force()
        .filter(unit=unit, end__gt=start, start__lt=end)
        .order_by("submitted_at", "pk")
    )
    return [
        Declaration(
            product=row.product,
            submitted=row.submitted_at.timestamp(),
            start=max(row.start, start).timestamp(),
            end=min(row.end, end).timestamp(),
            mw=row.mw,
            price=row.price,
        )
        for row in rows
    ]


def _baselines(unit: Unit, start: datetime, end: datetime) -> Line:
    rows = (
        ReserveBaseline.objects.in_force()
        .filter(unit=unit, end__gt=start, start__lt=end)
        .order_by("submitted_at", "pk")
    )
    return Line(Level(row.start.timestamp(), row.end.timestamp(), row.from_mw, row.to_mw) for row in rows)


def _rulings(unit: Unit, start: datetime, end: datetime) -> list[Ruling]:
    rows = ReserveRuling.objects.in_force().filter(unit=unit, end__gt=start, start__lt=end)
    return [Ruling(row.kind, row.start.timestamp(), row.end.timestamp(), row.price) for row in rows]


def _complete(declarations: Sequence[Declaration], start: datetime, end: datetime) -> frozenset[str]:
    """
    The kinds of data of which this installation holds all that the operator was sent.

    What the operator lacks is the unit's fault. A shadow cannot know that.
    It trusts only a span's declarations, once it has some.
    """
    if not settings.SHADOW:
        return frozenset({METERING, BASELINES, DECLARATIONS, "PN"})
    has_some = any(each.start < end.timestamp() and each.end > start.timestamp() for each in declarations)
    return frozenset({DECLARATIONS} if has_some else ())


def facts_for(unit: Unit, service: str, start: datetime, end: datetime, *, now: datetime) -> Facts:
    """All that bears on a service's periods in a span. Pass the unit as it stood at their delivery."""
    first = start - HOUR
    last = end + HOUR
    contracts = Contract.objects.live().filter(delivering_unit=unit).overlapping(start - REACH, end + REACH)
    spans = contracts.values_list("product", "start", "end")
    metered = list(samples.days(unit, first, last))
    declarations = [] if unit.is_bm else declarations_of(unit, start - REACH, last)
    facts = Facts(
        is_bm=unit.is_bm,
        parameters=reserve_parameters(unit, service, at=start),
        declarations=declarations,
        metering=samples.load(metered),
        held=held_by_period((product, opens.timestamp(), closes.timestamp()) for product, opens, closes in spans),
        rulings=_rulings(unit, first, last),
        dearest=elexon.dearest(unit.company_id, start, end, order=elexon.order_of(unit), with_trades=True),
        complete=_complete(declarations, start, end),
        metered_at={float(period): at for day in metered for period, at in day.metered_at.items()},
        now=now.timestamp(),
    )
    if unit.is_bm:
        facts.unit_type = UnitType(unit.reserve_type) if unit.reserve_type else None
        facts.data = elexon.unit_data(unit, first, last)
    else:
        facts.baselines = _baselines(unit, first, last)
        called = instructions_of(unit, start, end)
        facts.instructions = [each for each in called if PRODUCTS[each.product].service == service]
    return facts


def takes_part(unit: Unit, start: datetime, end: datetime) -> bool:
    """Whether the unit has a Quick or Slow Reserve contract, declaration or instruction in or just before a span."""
    since = start - HOUR
    contracts = Contract.objects.live().filter(delivering_unit=unit, product__in=METERED_RESERVE)
    return (
        contracts.overlapping(since, end + HOUR).exists()
        or ReserveDeclaration.objects.in_force().filter(unit=unit, end__gt=since, start__lt=end).exists()
        or ReserveInstruction.objects.in_force()
        .filter(Q(cease=None) | Q(cease__gt=since), unit=unit, start__range=(since - DAY, end))
        .exists()
    )


@dataclass(frozen=True)
class Earning:
    """One instruction's utilisation in one month, as a statement gives it. `record` is its first period."""

    unit: Unit
    product: str
    description: str
    amount: Decimal
    key: str
    record: ReserveUtilisation


def _earning(rows: Sequence[ReserveUtilisation]) -> Earning:
    """The sum of one instruction's periods."""
    first = rows[0]
    paid = [row for row in rows if row.payment]
    mwh = sum((row.mwh or ZERO for row in paid), ZERO)
    service = "optional utilisation" if first.is_optional else "utilisation"
    return Earning(
        unit=first.unit,
        product=first.product,
        description=f"{first.product} {service}: {mwh:.3f} MWh, instructed {spoken(first.instructed)}",
        amount=sum((row.payment or ZERO for row in paid), ZERO),
        key=f"reserve-utilisation:{first.unit_id}:{first.product}:{iso(first.instructed)}:{int(first.is_optional)}",
        record=first,
    )


def earnings(company: int, month: date) -> list[Earning]:
    """Utilisation by the month of each period. The optional service has lines of its own (guidance slide 81)."""
    start, end = month_span(month)
    rows = ReserveUtilisation.objects.filter(unit__company=company, start__gte=start, start__lt=end)
    in_order = rows.select_related("unit").order_by("unit", "instructed", "product", "is_optional", "start")
    groups = groupby(in_order, key=lambda row: (row.unit_id, row.instructed, row.product, row.is_optional))
    found = [_earning(list(own)) for _, own in groups]
    return [earning for earning in found if earning.amount]
