"""Shadow settlement: the operator's figures against ours."""

from collections import Counter
from dataclasses import asdict, replace
from datetime import date, datetime
from typing import Any

from django.db import transaction

from contracts.register.queries import units_named
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.storage import keep, stored
from portal.kit.calendar import add_months, london_date, month_span
from portal.kit.errors import InputError, Refused
from portal.kit.money import ZERO
from portal.kit.tables import ReadOptions, Source, unpack
from portal.kit.tables.reader import preview
from portal.web.chooser import kept_preview
from settlement.disputes import formats, matching, receipts
from settlement.disputes.formats import Figure
from settlement.disputes.matching import Key
from settlement.disputes.models import Comparison, Difference, RefusedFigures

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


def _keyed(actor: Actor, figures: list[Figure], *, month: date, file: str) -> dict[Key, Figure]:
    """The figures under our names for their units. A unit's utilisation is added up, as are its claw-backs."""
    units = units_named(actor, {figure.unit for figure in figures})
    keyed: dict[Key, Figure] = {}
    for figure in figures:
        unit = units[figure.unit].identifier if figure.unit in units else figure.unit
        is_monthly = figure.product in formats.MONTHLY
        key = (unit, figure.product, month_span(month)[0] if is_monthly else figure.start)
        first = keyed.get(key)
        if first and not is_monthly:
            message = f"Row {first.row} has the same unit, product and period under another spelling."
            raise InputError(message, cure="Keep the right one of the two.", file=file, row=figure.row)
        keyed[key] = replace(first, amount=first.amount + figure.amount) if first else figure
    return keyed


def _commonest_month(figures: list[Figure]) -> date:
    return Counter(add_months(london_date(figure.start), 0) for figure in figures).most_common(1)[0][0]


def _add_up(comparison: Comparison, differences: list[Difference]) -> None:
    counts = Counter(difference.status for difference in differences)
    comparison.underpaid = sum((each.size for each in differences if each.difference > 0), ZERO)
    comparison.overpaid = sum((each.size for each in differences if each.difference < 0), ZERO)
    comparison.matched = sum(match["periods"] for match in comparison.matches)
    comparison.differing = counts[Kinds.DIFFERS] + counts[Kinds.K_DIFFERS]
    comparison.only_ours = counts[Kinds.ONLY_OURS]
    comparison.only_theirs = counts[Kinds.ONLY_THEIRS]
    comparison.unknown = counts[Kinds.UNKNOWN]


def _kept(source: Source) -> str:
    return keep(source.head(source.size), folder="comparisons")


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
    """Compares a month of the operator's figures with ours. Without `month`, the one that most of the rows are in."""
    actor.require(Can.DISPUTE)
    options = _remembered(actor, source, options)
    figures = formats.read_figures(source, options)
    month = month or _commonest_month(figures)
    start, end = month_span(month)
    inside = [figure for figure in figures if start <= figure.start < end]
    if not inside:
        raise Refused(f"{source.name} has no periods in {month:%B %Y}.", field="month")
    if received_on and not add_months(month, 1) <= received_on <= london_date(now):
        raise Refused(
            f"A statement for {month:%B %Y} comes after that month, and no later than today.", field="received_on"
        )
    theirs = _keyed(actor, inside, month=month, file=source.name)
    units = {unit for unit, _, _ in theirs} if only_its_units else None
    comparison = Comparison(
        company=actor.company,
        month=month,
        name=source.name[:255],
        options=asdict(options),
        received_on=received_on,
        compared_at=now,
        only_its_units=only_its_units,
        theirs=sum((figure.amount for figure in inside), ZERO),
        outside=len(figures) - len(inside),
        basis=matching.basis_of(actor.company.pk, month, units),
    )
    differences = matching.match(comparison, theirs)
    _add_up(comparison, differences)
    comparison.path = _kept(source)
    comparison.sha256 = comparison.path[-64:]
    comparison.save()
    for difference in differences:
        difference.comparison = comparison
    Difference.objects.bulk_create(differences, 1000)
    audit.record(actor, comparison, "Compared")
    RefusedFigures.objects.filter(company=actor.company, path=comparison.path).delete()
    receipts.align_statements(actor.company.pk, month)
    return comparison


def compare_again(*, actor: Actor, comparison: Comparison, now: datetime) -> Comparison:
    """Makes a new comparison from the same file. The earlier one stays, since a dispute may rest on it."""
    actor.require(Can.DISPUTE, company=comparison.company_id)
    return compare(
        actor=actor,
        source=stored(comparison.path, name=comparison.name),
        options=ReadOptions(**comparison.options),
        now=now,
        month=comparison.month,
        received_on=comparison.received_on,
        only_its_units=comparison.only_its_units,
    )


@transaction.atomic
def keep_refused(
    *, actor: Actor, source: Source, options: ReadOptions, error: InputError, answers: dict[str, Any], now: datetime
) -> RefusedFigures | None:
    """Keeps a refused file with its first rows. None if it has no rows to show, so that no answer could help."""
    actor.require(Can.DISPUTE)
    try:
        first_rows = preview(unpack(source)[0], formats.nearest_layout(source, options), options)
    except InputError:
        return None
    if not first_rows.rows:
        return None
    values = {
        "name": source.name[:255],
        "received_at": now,
        "answers": answers,
        "problem": str(error.problems[0]),
        "preview": kept_preview(first_rows, file=source.name),
    }
    return RefusedFigures.objects.update_or_create(company=actor.company, path=_kept(source), defaults=values)[0]


def discard_refused(*, actor: Actor, refused: RefusedFigures) -> None:
    actor.require(Can.DISPUTE, company=refused.company_id)
    refused.delete()
