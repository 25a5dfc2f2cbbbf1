"""Sets the operator's figures against ours, and tells when ours have since changed."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db.models import Count, QuerySet, Sum

from monitoring.results.models import AT_RISK, PeriodResult, Status
from portal.kit.calendar import month_span
from portal.kit.errors import Refused
from portal.kit.money import ZERO, round_half_up, to_penny
from settlement.disputes.formats import CLAW_BACK, UTILISATION, Figure
from settlement.disputes.models import Comparison, Difference
from settlement.statements.extras import Extra, extras_of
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


def product_of(extra: Extra) -> str:
    """The code under which a sum outside the periods is compared."""
    return CLAW_BACK if extra.is_claw_back else UTILISATION


def _results(company: int, month: date, units: Collection[str] | None) -> QuerySet[PeriodResult]:
    results = results_in(company, month)
    return results if units is None else results.filter(unit__identifier__in=units)


def _extras(company: int, month: date, units: Collection[str] | None) -> list[Extra]:
    return [extra for extra in extras_of(company, month) if units is None or extra.unit.identifier in units]


def _our_figures(company: int, month: date, units: Collection[str] | None) -> Iterator[Ours]:
    """Our figure for each period of a month, and then each unit's utilisation and claw-backs. None means every unit."""
    results = _results(company, month, units).exclude(status=Status.VOID)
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
    month_start, _ = month_span(month)
    monthly: dict[Key, Decimal] = defaultdict(Decimal)
    for extra in _extras(company, month, units):
        monthly[extra.unit.identifier, product_of(extra), month_start] += extra.amount
    yield from (Ours(key, owed) for key, owed in monthly.items())


def _is_same_k(ours: Decimal, theirs: Decimal) -> bool:
    """Compares K to as many decimal places as the operator gave, from two to eight."""
    places_given = -int(theirs.as_tuple().exponent)
    places = min(8, max(2, places_given))
    return round_half_up(ours, places) == round_half_up(theirs, places)


def _verdict(ours: Ours, figure: Figure | None) -> str | None:
    """The kind of difference between our figure and the operator's, or None if they match."""
    agrees = figure is not None and figure.amount == ours.owed
    can_be_compared = ours.is_known or (ours.is_provisional and agrees)
    if not can_be_compared:
        return Kinds.UNKNOWN
    if figure is None:
        return Kinds.ONLY_OURS if ours.owed else None
    if not agrees:
        return Kinds.DIFFERS
    if figure.k is None or ours.k is None or _is_same_k(ours.k, figure.k):
        return None
    return Kinds.K_DIFFERS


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
            unit, product, _ = ours.key
            matches[unit, product]["periods"] += 1
            matches[unit, product]["amount"] += ours.owed
    _refuse_too_many(len(found) + len(unmatched))
    comparison.matches = [
        {"unit": unit, "product": product, **totals} for (unit, product), totals in sorted(matches.items())
    ]
    return found + [_difference(key, Kinds.ONLY_THEIRS, None, figure) for key, figure in unmatched.items()]


def basis_of(company: int, month: date, units: Collection[str] | None) -> str:
    """A digest that changes whenever our figures for the month do. A result's version rises with each change."""
    totals = _results(company, month, units).aggregate(count=Count("pk"), versions=Sum("version"), paid=Sum("payment"))
    parts = [totals["count"], totals["versions"], to_penny(totals["paid"] or ZERO)]
    parts += [(extra.key, str(extra.amount)) for extra in _extras(company, month, units)]
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def is_stale(comparison: Comparison) -> bool:
    """Whether our figures have changed since. A comparison stored without a digest goes by the results' times."""
    if not comparison.basis:
        results = results_in(comparison.company_id, comparison.month)
        return results.filter(updated_at__gt=comparison.compared_at).exists()
    units = None
    if comparison.only_its_units:  # Each of the file's units either matched or differed.
        units = {row["unit"] for row in comparison.matches}
        units |= set(comparison.differences.values_list("unit", flat=True).distinct())
    return comparison.basis != basis_of(comparison.company_id, comparison.month, units)
