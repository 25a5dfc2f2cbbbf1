"""What STOR adds to a month's statement beyond its period results."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from contracts.register.models import Unit
from monitoring.stor.models import CallOff
from portal.accounts.models import Company
from portal.kit.calendar import add_months, iso, month_span, spoken
from portal.kit.money import ZERO
from settlement.reconciliation.models import Reconciliation


@dataclass(frozen=True)
class Charge:
    """`amount` is owed to the provider if positive. `record` can be deleted later, so store `key` instead."""

    unit: Unit
    description: str
    amount: Decimal
    key: str
    record: CallOff | Reconciliation


def charges(company: Company | int, month: date) -> list[Charge]:
    """Utilisation by the month of each segment, then the claw-backs of seasons and terms that end in the month."""
    start, end = month_span(month)
    found = []
    call_offs = CallOff.objects.filter(unit__company=company, start__lt=end, end__gt=start).select_related("unit")
    for record in call_offs.order_by("unit", "start"):
        inside = [
            segment for segment in record.outcome.segments if start.timestamp() <= segment.start < end.timestamp()
        ]
        if amount := sum((segment.payment for segment in inside), ZERO):
            description = (
                f"STOR utilisation: {sum(s.capped_mwh for s in inside)} MWh, instructed {spoken(record.issued)}"
            )
            key = f"stor-utilisation:{record.unit_id}:{iso(record.issued)}"
            found.append(Charge(record.unit, description, amount, key, record))
    ended = Reconciliation.objects.filter(last_day__gte=add_months(month, 0), last_day__lt=add_months(month, 1))
    for row in (
        ended.filter(unit__company=company, claw_back__gt=0).select_related("unit").order_by("unit", "scope", "name")
    ):
        description = f"STOR {row.get_scope_display().lower()} claw-back, {row.name}"
        found.append(Charge(row.unit, description, -row.claw_back, f"stor-{row.scope}:{row.unit_id}:{row.name}", row))
    return found
