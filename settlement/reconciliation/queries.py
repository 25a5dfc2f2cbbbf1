"""What STOR adds to a month's statement beyond its period results."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from contracts.register.models import Unit
from monitoring.stor.models import CallOff
from monitoring.stor.rules.outcomes import Segment
from monitoring.withdrawals.effects import Sum
from portal.accounts.models import Company
from portal.kit.calendar import add_months, iso, london, month_span, spoken
from portal.kit.money import ZERO
from settlement.reconciliation.models import Reconciliation


@dataclass(frozen=True)
class Charge:
    """
    A call-off's utilisation or a claw-back, owed to the provider if `amount` is positive.

    Its `record` can be deleted later, so store its `key` instead.
    """

    unit: Unit
    description: str
    amount: Decimal
    key: str
    record: CallOff | Reconciliation


def segments_in(call_off: CallOff, month: date) -> list[Segment]:
    """The parts of a call-off that fall in a month."""
    start, end = month_span(month)
    return [segment for segment in call_off.outcome.segments if start.timestamp() <= segment.start < end.timestamp()]


def _utilisation(call_off: CallOff, month: date) -> Charge:
    segments = segments_in(call_off, month)
    mwh = sum(segment.capped_mwh for segment in segments)
    return Charge(
        unit=call_off.unit,
        description=f"STOR utilisation: {mwh} MWh, instructed {spoken(call_off.issued)}",
        amount=sum((segment.payment for segment in segments), ZERO),
        key=f"stor-utilisation:{call_off.unit_id}:{iso(call_off.issued)}",
        record=call_off,
    )


def _claw_back(reconciliation: Reconciliation) -> Charge:
    return Charge(
        unit=reconciliation.unit,
        description=f"STOR {reconciliation.get_scope_display().lower()} claw-back, {reconciliation.name}",
        amount=-reconciliation.claw_back,
        key=f"stor-{reconciliation.scope}:{reconciliation.unit_id}:{reconciliation.name}",
        record=reconciliation,
    )


def charges(company: Company | int, month: date) -> list[Charge]:
    """A month's utilisation, and then the claw-backs of the seasons and terms that end in it. None is for £0."""
    start, end = month_span(month)
    call_offs = CallOff.objects.filter(unit__company=company, start__lt=end, end__gt=start)
    ended = Reconciliation.objects.filter(
        unit__company=company, claw_back__gt=0, last_day__gte=add_months(month, 0), last_day__lt=add_months(month, 1)
    )
    found = [_utilisation(call_off, month) for call_off in call_offs.select_related("unit").order_by("unit", "start")]
    found += [_claw_back(row) for row in ended.select_related("unit").order_by("unit", "scope", "name")]
    return [charge for charge in found if charge.amount]


def claw_backs(unit_ids: Collection[int]) -> Iterator[Sum]:
    """What a trial of a change compares, beside the periods."""
    for row in Reconciliation.objects.filter(unit__in=unit_ids, claw_back__gt=0).select_related("unit"):
        charge = _claw_back(row)
        yield Sum(
            key=charge.key,
            company_id=row.unit.company_id,
            unit=row.unit.identifier,
            item=charge.description,
            start=london(row.first_day),
            amount=charge.amount,
        )
