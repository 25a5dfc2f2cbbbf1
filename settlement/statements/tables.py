"""A statement's tables, for its page and its PDF alike. Each row adds up across, and each column down."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.db.models import Count, QuerySet, Sum

from portal.kit.money import ZERO, to_penny
from settlement.statements.rules import sums

FIGURES = ("value", "lost", "at_risk", "amount")
CHANGES = ("before", "amount")


@dataclass(frozen=True)
class Table:
    """The `rows` that are shown, the sums of the `left_out` others (`rest`), and the sums of them all (`total`)."""

    rows: Sequence[Any]
    left_out: int
    rest: dict[str, Any]
    total: dict[str, Any]


def _derived(figures: dict[str, Decimal]) -> dict[str, Decimal]:
    """The sums of some columns, with the column that is worked out from them."""
    if "value" in figures:
        return figures | {"excused": sums.excused(**figures)}
    if "before" in figures:
        return figures | {"change": figures["amount"] - figures["before"]}
    return figures


def first_of(rows: QuerySet[Any], most: int, names: Sequence[str] = FIGURES) -> Table:
    """The first rows of a query, with the sums of the named columns."""
    shown = list(rows.select_related("unit")[:most])
    of_shown = {name: sum((getattr(row, name) for row in shown), ZERO) for name in names}
    count = len(shown)
    total = of_shown
    if count == most:
        found = rows.aggregate(Count("pk"), *map(Sum, names))
        count = found["pk__count"]
        total = {name: to_penny(found[f"{name}__sum"]) for name in names}
    rest = {name: total[name] - of_shown[name] for name in names}
    return Table(shown, count - len(shown), _derived(rest), _derived(total))


def first_running(rows: Sequence[dict[str, Any]], most: int) -> Table:
    """The first subtotals of a month that has no statement yet, with the sums of their figures."""

    def added(some: Sequence[dict[str, Any]]) -> dict[str, Decimal]:
        return _derived({name: sum((row[name] for row in some), ZERO) for name in FIGURES})

    return Table(rows[:most], len(rows[most:]), added(rows[most:]), added(rows))
