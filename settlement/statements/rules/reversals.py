"""The VAT and interest that follow when a month is revised after its invoice (Schedule 4, paragraphs 8 and 9)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from portal.kit.money import ZERO, clamp


@dataclass(frozen=True)
class Taxed:
    """A sum before VAT, and the rate that it bears."""

    net: Decimal
    percent: Decimal


def taxed_adjustment(amount: Decimal, *, charged: Sequence[Taxed], percent_today: Decimal) -> list[Taxed]:
    """
    Splits an adjustment by rate of VAT. `charged` is all that its month has been invoiced, oldest first.

    What it takes back is reversed at the rate that was charged, latest first. A further payment bears today's rate.
    """
    standing: dict[Decimal, Decimal] = {}
    for part in charged:
        standing[part.percent] = standing.get(part.percent, ZERO) + part.net
    parts = []
    for percent, net in reversed(standing.items()):
        is_opposite = net * amount < 0
        if is_opposite:
            reversed_net = min(abs(net), abs(amount)).copy_sign(amount)
            parts.append(Taxed(reversed_net, percent))
            amount -= reversed_net
    if amount:
        is_credit = amount < 0 and bool(charged)
        parts.append(Taxed(amount, charged[0].percent if is_credit else percent_today))
    return parts


@dataclass(frozen=True)
class Billed:
    """A month's invoice: its amount before VAT, its total, and each payment's day and amount, in order of day."""

    net: Decimal
    total: Decimal
    due_on: date
    payments: Sequence[tuple[date, Decimal]]


@dataclass(frozen=True)
class Outstanding:
    """A principal that bears interest from `start` until `end`, for the provider if it is positive."""

    principal: Decimal
    start: date
    end: date
    what: str


def outstanding(*, before: Decimal, after: Decimal, billed: Billed, repaid_on: date) -> list[Outstanding]:
    """
    What bears interest when a revision moves a month from `before` to `after`, and that is made good on `repaid_on`.

    Payments meet the provider's entitlement first, so the last pounds paid are the overpaid ones. Those bear interest
    from the day of their payment (8b). Any change beyond what the invoice asked for runs from its due date (8a).
    """
    was_owed_to_provider = billed.net > 0 and billed.total > 0
    invoiced = billed.net if was_owed_to_provider else ZERO
    beyond = after - before - _moved_within(before, after, low=ZERO, high=invoiced)
    found = [Outstanding(beyond, billed.due_on, repaid_on, "underpaid" if beyond > 0 else "overpaid")]
    payments = billed.payments if invoiced else []
    paid_so_far = ZERO
    for paid_on, amount in payments:
        net_paid = amount * billed.net / billed.total
        moved = _moved_within(before, after, low=paid_so_far, high=paid_so_far + net_paid)
        found += _of_payment(moved, paid_on=paid_on, billed=billed, repaid_on=repaid_on)
        paid_so_far += net_paid
    return [each for each in found if each.principal and each.start < each.end]


def _moved_within(before: Decimal, after: Decimal, *, low: Decimal, high: Decimal) -> Decimal:
    """How much of the move from `before` to `after` lies between `low` and `high`."""
    return clamp(after, low=low, high=high) - clamp(before, low=low, high=high)


def _of_payment(moved: Decimal, *, paid_on: date, billed: Billed, repaid_on: date) -> Iterator[Outstanding]:
    """
    The three ways in which a revised part of one payment can bear interest.

    The caller keeps only the spans that run forwards. Interest on late payment is reckoned with VAT, and so is its
    reversal.
    """
    with_vat = moved * billed.total / billed.net
    yield Outstanding(moved, paid_on, repaid_on, "overpaid")
    yield Outstanding(with_vat, billed.due_on, paid_on, "paid late but not owed")
    yield Outstanding(-with_vat, repaid_on, paid_on, "taken back before it was paid")
