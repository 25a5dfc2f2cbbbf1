"""Comparing the operator's figures for a month with Deadband's own."""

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
COMPARISONS_REMEMBERED = 12


def _with_remembered_columns(actor: Actor, source: Source, options: ReadOptions) -> ReadOptions:
    """
    The options for reading a file, filled in from the company's last comparison whose columns fit it.

    Whatever is given now prevails over what is remembered, and nothing is recalled if columns are given.
    """
    if options.columns:
        return options
    given = {name: value for name, value in asdict(options).items() if value}
    recent = Comparison.objects.filter(company=actor.company).order_by("-pk")[:COMPARISONS_REMEMBERED]
    for saved in recent.values_list("options", flat=True):
        if saved.get("columns"):
            recalled = replace(ReadOptions(**saved), **given)
            if formats.layout_of(source, recalled):
                return recalled
    return options


def _keyed(actor: Actor, figures: list[Figure], *, month: date, file: str) -> dict[Key, Figure]:
    """The figures under our names for their units. A unit's utilisation is added up, as are its claw-backs."""
    units = units_named(actor, {figure.unit for figure in figures})
    month_start, _ = month_span(month)
    keyed: dict[Key, Figure] = {}
    for figure in figures:
        unit = units[figure.unit].identifier if figure.unit in units else figure.unit
        is_monthly = figure.product in formats.MONTHLY
        key = (unit, figure.product, month_start if is_monthly else figure.start)
        earlier = keyed.get(key)
        if earlier is None:
            keyed[key] = figure
        elif is_monthly:
            keyed[key] = replace(earlier, amount=earlier.amount + figure.amount)
        else:
            message = f"Row {earlier.row} has the same unit, product and period under another spelling."
            raise InputError(message, cure="Keep the right one of the two.", file=file, row=figure.row)
    return keyed


def _commonest_month(figures: list[Figure]) -> date:
    rows_in_month = Counter(add_months(london_date(figure.start), 0) for figure in figures)
    return max(rows_in_month, key=lambda month: rows_in_month[month])


def _figures_in(month: date, figures: list[Figure], *, file: str) -> list[Figure]:
    start, end = month_span(month)
    inside = [figure for figure in figures if start <= figure.start < end]
    if not inside:
        raise Refused(f"{file} has no periods in {month:%B %Y}.", field="month")
    return inside


def _check_receipt(received_on: date | None, *, month: date, today: date) -> None:
    if received_on and not add_months(month, 1) <= received_on <= today:
        message = f"A statement for {month:%B %Y} comes after that month, and no later than today."
        raise Refused(message, field="received_on")


def _add_up(comparison: Comparison, differences: list[Difference]) -> None:
    """Sets a comparison's totals and counts from its differences."""
    counts = Counter(difference.status for difference in differences)
    comparison.underpaid = sum((each.size for each in differences if each.difference > 0), ZERO)
    comparison.overpaid = sum((each.size for each in differences if each.difference < 0), ZERO)
    comparison.matched = sum(match["periods"] for match in comparison.matches)
    comparison.differing = counts[Kinds.DIFFERS] + counts[Kinds.K_DIFFERS]
    comparison.only_ours = counts[Kinds.ONLY_OURS]
    comparison.only_theirs = counts[Kinds.ONLY_THEIRS]
    comparison.unknown = counts[Kinds.UNKNOWN]


def _keep_file(source: Source) -> str:
    """Stores the file, and returns its path, which ends in its SHA-256."""
    return keep(source.head(source.size), folder="comparisons")


def _save(comparison: Comparison, differences: list[Difference], source: Source) -> None:
    comparison.path = _keep_file(source)
    comparison.sha256 = comparison.path[-64:]
    comparison.save()
    for difference in differences:
        difference.comparison = comparison
    Difference.objects.bulk_create(differences, batch_size=1000)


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
    """Compares a month of the operator's figures with ours. By default it is the month that most rows are in."""
    actor.require(Can.DISPUTE)
    options = _with_remembered_columns(actor, source, options)
    figures = formats.read_figures(source, options)
    month = month or _commonest_month(figures)
    inside = _figures_in(month, figures, file=source.name)
    _check_receipt(received_on, month=month, today=london_date(now))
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
    _save(comparison, differences, source)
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
    kept, _ = RefusedFigures.objects.update_or_create(company=actor.company, path=_keep_file(source), defaults=values)
    return kept


def discard_refused(*, actor: Actor, refused: RefusedFigures) -> None:
    actor.require(Can.DISPUTE, company=refused.company_id)
    refused.delete()
