"""Sets the operator's figures against ours, and tells when ours have since changed."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db.models import Count, Sum

from monitoring.results.models import AT_RISK, Status
from monitoring.slow_reserve.queries import earnings
from portal.kit.calendar import month_span
from portal.kit.errors import Refused
from portal.kit.money import ZERO, round_half_up, to_penny
from settlement.disputes.formats import CLAW_BACK, UTILISATION, Figure
from settlement.disputes.models import Comparison, Difference
from settlement.reconciliation.queries import Charge, charges
from settlement.statements.queries import results_in

MOST_DIFFERENCES = 50_000
Key = tuple[str, str, datetime]  # Unit, product and start.
Kinds = Difference.Status


@dataclass(frozen=True, slots=True)
class Ours:
    """Our figure for a period, or for a unit's utilisation or claw-backs. `is_known` is false while data is lacking."""

    key: Key
    owed: Decimal
    is_known: bool = True
    is_provisional: bool = False  # Withheld: there is a figure, which more data may raise.
    k: Decimal | None = None
    result_id: int | None = None


def product_of(charge: Charge) -> str:
    return UTILISATION if charge.key.startswith("stor-utilisation:") else CLAW_BACK


def _our_figures(company: int, month: date, units: Collection[str] | None) -> Iterator[Ours]:
    results = results_in(company, month).exclude(status=Status.VOID)
    if units is not None:
        results = results.filter(unit__identifier__in=units)
    rows = results.values_list("pk", "unit__identifier", "product", "start", "status", "payment", "charge", "k")
    for pk, unit, product, start, status, payment, charge, k in rows.iterator(5000):
        yield Ours(
            key=(unit, product, start),
            owed=(payment or ZERO) - charge,
            is_known=status not in AT_RISK,
            is_provisional=status in AT_RISK and payment is not None,
            k=k,
            result_id=pk,
        )
    monthly: dict[Key, Decimal] = defaultdict(Decimal)
    for each in charges(company, month):
        if units is None or each.unit.identifier in units:
            monthly[each.unit.identifier, product_of(each), month_span(month)[0]] += each.amount
    for earning in earnings(company, month):
        if units is None or earning.unit.identifier in units:
            monthly[earning.unit.identifier, UTILISATION, month_span(month)[0]] += earning.amount
    yield from (Ours(key, owed) for key, owed in monthly.items())


def _verdict(ours: Ours, figure: Figure | None) -> str | None:
    """None for a match. K is compared to as many places as the operator gave, and at least two."""
    agrees = figure is not None and figure.amount == ours.owed
    if not (ours.is_known or (ours.is_provisional and agrees)):
        return Kinds.UNKNOWN
    if figure is None:
        return Kinds.ONLY_OURS if ours.owed else None
    if not agrees:
        return Kinds.DIFFERS
    if figure.k is None or ours.k is None:
        return None
    places = min(8, max(2, -int(figure.k.as_tuple().exponent)))
    return Kinds.K_DIFFERS if round_half_up(ours.k, places) != round_half_up(figure.k, places) else None


def _difference(key: Key, status: str, ours: Ours | None, figure: Figure | None) -> Difference:
    unit, product, start = key
    found = Difference(unit=unit, product=product, start=start, status=status)
    if ours:
        found.result_id = ours.result_id
        found.ours = None if status == Kinds.UNKNOWN else ours.owed
        found.our_k = ours.k
    if figure:
        found.theirs = figure.amount
        found.their_k = None if figure.k is None else round_half_up(figure.k, 8)
    found.difference = ZERO if status == Kinds.UNKNOWN else (found.ours or ZERO) - (found.theirs or ZERO)
    found.size = abs(found.difference)
    return found


def _refuse_too_many(count: int) -> None:
    if count > MOST_DIFFERENCES:
        raise Refused(
            f"More than {MOST_DIFFERENCES:,} periods differ. Check the month, the time zone and the units' names, "
            "or compare only the units in the file."
        )


def match(comparison: Comparison, theirs: dict[Key, Figure]) -> list[Difference]:
    """Returns the unsaved differences, and sets the comparison's `ours` and `matches`."""
    units = {unit for unit, _, _ in theirs} if comparison.only_its_units else None
    unmatched = dict(theirs)
    found: list[Difference] = []
    matches: dict[tuple[str, str], dict[str, Any]] = defaultdict(lambda: {"periods": 0, "amount": ZERO})
    for ours in _our_figures(comparison.company_id, comparison.month, units):
        figure = unmatched.pop(ours.key, None)
        comparison.ours += ours.owed
        if verdict := _verdict(ours, figure):
            found.append(_difference(ours.key, verdict, ours, figure))
            _refuse_too_many(len(found))
        elif figure:
            matches[ours.key[:2]]["periods"] += 1
            matches[ours.key[:2]]["amount"] += ours.owed
    _refuse_too_many(len(found) + len(unmatched))
    comparison.matches = [
        {"unit": unit, "product": product, **totals} for (unit, product), totals in sorted(matches.items())
    ]
    return found + [_difference(key, Kinds.ONLY_THEIRS, None, figure) for key, figure in unmatched.items()]


def basis_of(company: int, month: date, units: Collection[str] | None) -> str:
    """A digest that changes whenever our figures for the month do. A result's version rises with each change."""
    results = results_in(company, month)
    if units is not None:
        results = results.filter(unit__identifier__in=units)
    totals = results.aggregate(count=Count("pk"), versions=Sum("version"), paid=Sum("payment"))
    parts = [totals["count"], totals["versions"], to_penny(totals["paid"] or ZERO)]
    own = [each for each in charges(company, month) if units is None or each.unit.identifier in units]
    parts += [(each.key, str(each.amount)) for each in own]
    earned = [each for each in earnings(company, month) if units is None or each.unit.identifier in units]
    parts += [(each.key, str(each.amount)) for each in earned]
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def is_stale(comparison: Comparison) -> bool:
    """Whether our figures have changed since. A comparison stored without a digest goes by the results' times."""
    if not comparison.basis:
        results = results_in(comparison.company_id, comparison.month)
        return results.filter(updated_at__gt=comparison.compared_at).exists()
    units = None
    if comparison.only_its_units:
        units = {row["unit"] for row in comparison.matches}
        units |= set(comparison.differences.values_list("unit", flat=True).distinct())
    return comparison.basis != basis_of(comparison.company_id, comparison.month, units)
