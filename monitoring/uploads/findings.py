"""What the response periods that an upload bears on have in common, as `deadband score` would report it."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db.models import Q, QuerySet

from contracts.terms.products import RESPONSE
from monitoring.response.detail import indicative_payment, score_in
from monitoring.response.rules.wording import too_slow
from monitoring.results.causes import cause_name
from monitoring.results.models import PeriodResult
from portal.kit.money import ZERO

_SHOWN_WARNINGS = 5


@dataclass(frozen=True)
class Fault:
    """A cause, how many periods have it, and the words and result of the one in which it did most harm."""

    cause: str
    name: str
    periods: int
    example: str
    result: int


@dataclass(frozen=True)
class Findings:
    """`held_back` is what the incomplete periods would add to the pay if they were complete."""

    faults: list[Fault]
    warnings: list[str]
    held_back: Decimal


def findings_in(results: QuerySet[PeriodResult]) -> Findings:
    """The faults come commonest first."""
    imperfect = results.filter(Q(period_k__lt=1) | Q(detail__has_key="if_complete"), product__in=RESPONSE)
    rows = imperfect.order_by("period_k", "start", "pk").values("pk", "unit__identifier", "start", "payment", "detail")
    periods: dict[str, set[tuple[str, datetime]]] = defaultdict(set)
    examples: dict[str, tuple[str, int]] = {}
    warnings: dict[str, str] = {}
    held_back = ZERO
    for row in rows.iterator():
        unit = row["unit__identifier"]
        score = score_in(row["detail"])
        held_back += indicative_payment(row["detail"], payment=row["payment"]) - (row["payment"] or ZERO)
        if score and score.slow_step_s:
            warnings.setdefault(unit, f"{unit}: {too_slow(score)}")
        for fault in score.cause.faults if score and score.cause else ():
            periods[fault.code].add((unit, row["start"]))
            examples.setdefault(fault.code, (fault.text, row["pk"]))
    faults = [Fault(code, cause_name(code), len(own), *examples[code]) for code, own in periods.items()]
    return Findings(
        faults=sorted(faults, key=lambda fault: -fault.periods),
        warnings=list(warnings.values())[:_SHOWN_WARNINGS],
        held_back=held_back,
    )
