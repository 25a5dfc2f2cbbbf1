"""What a month earns or loses outside its contracts' periods: utilisation, and STOR's claw-backs."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from contracts.register.models import Unit
from monitoring.slow_reserve.models import ReserveInstruction, ReserveUtilisation
from monitoring.slow_reserve.queries import earnings
from monitoring.stor.models import CallOff
from portal.kit.calendar import month_span
from portal.kit.money import ZERO, to_penny
from settlement.reconciliation.models import Reconciliation
from settlement.reconciliation.queries import charges, segments_in

HOURS_IN_A_PERIOD = Decimal("0.5")
CLAW_BACK_KEYS = ("stor-season:", "stor-term:")  # How the key of a claw-back begins.
THEIRS_ALONE_KEY = "theirs:"  # How a dispute's key begins for a figure that only the operator's file has.


@dataclass(frozen=True, kw_only=True)
class Extra:
    """One such sum, owed to the provider if it is positive. `key` names it from one revision to the next."""

    unit: Unit
    product: str
    description: str
    amount: Decimal
    key: str
    record: CallOff | Reconciliation | ReserveUtilisation

    @property
    def is_claw_back(self) -> bool:
        return isinstance(self.record, Reconciliation)


def extras_of(company: int, month: date) -> list[Extra]:
    """A company's month as it stands now: STOR's sums, and then Slow Reserve's."""
    stor = [
        Extra(
            unit=charge.unit,
            product="STOR",
            description=f"{charge.unit}: {charge.description}",
            amount=charge.amount,
            key=charge.key,
            record=charge.record,
        )
        for charge in charges(company, month)
    ]
    slow_reserve = [
        Extra(
            unit=earning.unit,
            product=earning.product,
            description=f"{earning.unit}: {earning.description}",
            amount=earning.amount,
            key=earning.key,
            record=earning.record,
        )
        for earning in earnings(company, month)
    ]
    return stor + slow_reserve


def most_earnable(extra: Extra, month: date) -> Decimal | None:
    """The most that the sum could have come to, had the unit been faultless. None if that is not known."""
    if isinstance(extra.record, CallOff):
        segments = segments_in(extra.record, month)
        return sum((to_penny(segment.expected_mwh * segment.rate) for segment in segments), ZERO)
    if isinstance(extra.record, ReserveUtilisation):
        return _most_for_instruction(extra.record, month)
    return ZERO  # At best, nothing is clawed back.


def _most_for_instruction(first: ReserveUtilisation, month: date) -> Decimal | None:
    """The instructed MW throughout each period that the instruction touched, at that period's price."""
    start, end = month_span(month)
    instruction = (
        ReserveInstruction.objects.in_force()
        .filter(unit=first.unit_id, product=first.product, start=first.instructed)
        .first()
    )
    periods = ReserveUtilisation.objects.filter(
        unit=first.unit_id,
        product=first.product,
        instructed=first.instructed,
        is_optional=first.is_optional,
        start__gte=start,
        start__lt=end,
    )
    most = ZERO
    for period in periods:
        if instruction is None or period.price is None:
            return None
        in_full = to_penny(Decimal(str(instruction.mw)) * HOURS_IN_A_PERIOD * period.price)
        most += max(in_full, period.payment or ZERO)
    return most
