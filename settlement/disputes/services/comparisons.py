"""Shadow settlement: the operator's figures against ours."""

from collections import Counter, defaultdict
from dataclasses import asdict, replace
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.core.files.base import ContentFile
from django.db import transaction

from contracts.register.queries import units_named
from monitoring.results.models import AT_RISK, Status
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.storage import keep
from portal.kit.calendar import add_months, london_date, month_span
from portal.kit.errors import InputError, Refused
from portal.kit.money import ZERO, round_half_up
from portal.kit.tables import ReadOptions, Source
from settlement.disputes import formats
from settlement.disputes.formats import Figure
from settlement.disputes.models import Comparison, Difference
from settlement.statements.queries import results_in

MOST_DIFFERENCES = 50_000
Key = tuple[str, str, datetime]
Kinds = Difference.Status


def _remembered(actor: Actor, source: Source, options: ReadOptions) -> ReadOptions:
    """The company's last answers about columns, dates and zone, for a file that has those columns."""
    earlier = Comparison.objects.filter(company=actor.company).order_by("-pk").values_list("options", flat=True)[:12]
    for saved in () if options.columns else earlier:
        if saved.get("columns"):
            mapped = replace(ReadOptions(**saved), **{name: value for name, value in asdict(options).items() if value})
            if formats.layout_of(source, mapped):
                return mapped
    return options


def _keyed(actor: Actor, figures: list[Figure], file: str) -> dict[Key, Figure]:
    units, keyed = units_named(actor, {figure.unit for figure in figures}), {}  # type: ignore[var-annotated]
    for figure in figures:
        key = (units[figure.unit].identifier if figure.unit in units else figure.unit, figure.product, figure.start)
        if (first := keyed.setdefault(key, figure)) is not figure:
            message = f"Row {first.row} has the same unit, product and period under another spelling."
            raise InputError(message, cure="Keep the right one of the two.", file=file, row=figure.row)
    return keyed


def _verdict(ours: Decimal | None, our_k: Decimal | None, figure: Figure | None) -> str | None:
    """None for a match. K is compared to as many places as the operator gave, and at least two."""
    if ours is None:
        return Kinds.UNKNOWN
    if figure is None:
        return Kinds.ONLY_OURS if ours else None
    if figure.amount != ours:
        return Kinds.DIFFERS
    if figure.k is not None and our_k is not None:
        places = min(8, max(2, -int(figure.k.as_tuple().exponent)))
        return Kinds.K_DIFFERS if round_half_up(our_k, places) != round_half_up(figure.k, places) else None
    return None


def _difference(key: Key, status: str, figure: Figure | None, **ours: Any) -> Difference:
    theirs, their_k = (figure.amount, figure.k) if figure else (None, None)
    gap = ZERO if status == Kinds.UNKNOWN else (ours.get("ours") or ZERO) - (theirs or ZERO)
    given = dict(zip(("unit", "product", "start"), key, strict=True))
    their_k = None if their_k is None else round_half_up(their_k, 8)
    return Difference(**given, status=status, theirs=theirs, their_k=their_k, difference=gap, size=abs(gap), **ours)


def _match(comparison: Comparison, theirs: dict[Key, Figure], only_its_units: bool) -> list[Difference]:
    results = results_in(comparison.company_id, comparison.month).exclude(status=Status.VOID)
    if only_its_units:
        results = results.filter(unit__identifier__in={unit for unit, _, _ in theirs})
    found: list[Difference] = []
    matches: dict[tuple[str, str], list[Any]] = defaultdict(lambda: [0, ZERO])
    rows = results.values_list("pk", "unit__identifier", "product", "start", "status", "payment", "charge", "k")
    for pk, unit, product, start, status, payment, charge, k in rows.iterator(5000):
        figure, owed = theirs.pop(key := (unit, product, start), None), (payment or ZERO) - charge
        comparison.ours += owed
        ours = None if status in AT_RISK and not (figure and payment is not None and figure.amount == owed) else owed
        if verdict := _verdict(ours, k, figure):
            found.append(_difference(key, verdict, figure, result_id=pk, ours=ours, our_k=k))
        elif figure:
            matches[unit, product][0] += 1
            matches[unit, product][1] += owed
        if len(found) > MOST_DIFFERENCES:
            break
    if len(found) + len(theirs) > MOST_DIFFERENCES:
        raise Refused(
            f"More than {MOST_DIFFERENCES:,} periods differ. Check the month, the time zone and the units' names, "
            "or compare only the units in the file."
        )
    comparison.matches = [
        {"unit": u, "product": p, "periods": n, "amount": a} for (u, p), (n, a) in sorted(matches.items())
    ]
    return found + [_difference(key, Kinds.ONLY_THEIRS, figure) for key, figure in theirs.items()]


@transaction.atomic
def compare(
    *,
    actor: Actor,
    source: Source,
    options: ReadOptions,
    now: datetime,
    month: date | None = None,
    received_on: date | None = None,
    only_its_units: bool = False,
) -> Comparison:
    """Without `month`, the one that most of the rows are in."""
    actor.require(Can.DISPUTE)
    options = _remembered(actor, source, options)
    figures = formats.read_figures(source, options)
    month = month or Counter(add_months(london_date(figure.start), 0) for figure in figures).most_common(1)[0][0]
    start, end = month_span(month)
    if not (inside := [figure for figure in figures if start <= figure.start < end]):
        raise Refused(f"{source.name} has no periods in {month:%B %Y}.", field="month")
    if received_on and not add_months(month, 1) <= received_on <= london_date(now):
        raise Refused(
            f"A statement for {month:%B %Y} comes after that month, and no later than today.", field="received_on"
        )
    comparison = Comparison(
        company=actor.company, month=month, name=source.name[:255], received_on=received_on, compared_at=now
    )
    differences = _match(comparison, _keyed(actor, inside, source.name), only_its_units)
    counts = Counter(difference.status for difference in differences)
    comparison.path = keep(ContentFile(source.head(source.size)), folder="comparisons")
    comparison.sha256, comparison.options = comparison.path[-64:], asdict(options)
    comparison.theirs, comparison.outside = sum((figure.amount for figure in inside), ZERO), len(figures) - len(inside)
    comparison.underpaid = sum((d.size for d in differences if d.difference > 0), ZERO)
    comparison.overpaid = sum((d.size for d in differences if d.difference < 0), ZERO)
    comparison.matched = sum(match["periods"] for match in comparison.matches)
    comparison.only_ours, comparison.only_theirs = counts[Kinds.ONLY_OURS], counts[Kinds.ONLY_THEIRS]
    comparison.differing, comparison.unknown = counts[Kinds.DIFFERS] + counts[Kinds.K_DIFFERS], counts[Kinds.UNKNOWN]
    comparison.save()
    for difference in differences:
        difference.comparison = comparison
    Difference.objects.bulk_create(differences, 1000)
    audit.record(actor, comparison, "Compared")
    return comparison
