"""Tells the operator when a provider's new file raises the pay of periods that had been judged."""

from collections.abc import Collection, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet
from django.template.defaultfilters import pluralize

from monitoring.results.models import PeriodResult, ResultRevision
from monitoring.uploads.models import Upload
from monitoring.withdrawals.effects import Sum, moves_between
from monitoring.withdrawals.trials import other_sums
from portal.accounts.notices import notify_operator
from portal.kit.calendar import DAY, iso, spoken
from portal.kit.money import ZERO, pounds


def _revised(unit_id: int, start: datetime, end: datetime, why: str, since: datetime) -> QuerySet[ResultRevision]:
    contracts = {"result__contract__start__gte": start, "result__contract__start__lt": end}
    revisions = ResultRevision.objects.filter(result__contract__delivering_unit=unit_id, **contracts)
    return revisions.filter(why=why, replaced_at__gte=since)


def _judged_pay(result: PeriodResult, *, up_to_version: int) -> Decimal | None:
    """Its pay when it was last judged. It may since have awaited data, if a file was withdrawn."""
    for revision in sorted(result.revisions.all(), key=lambda revision: -revision.version):
        if revision.version <= up_to_version and revision.values["payment"] is not None:
            return Decimal(revision.values["payment"]) - Decimal(revision.values["charge"])
    return None


def _rises(revisions: Collection[ResultRevision]) -> dict[PeriodResult, Decimal]:
    first_versions: dict[int, int] = {}
    for revision in sorted(revisions, key=lambda revision: revision.version):
        first_versions.setdefault(revision.result_id, revision.version)
    rises = {}
    for result in PeriodResult.objects.prefetch_related("revisions").in_bulk(first_versions).values():
        before = _judged_pay(result, up_to_version=first_versions[result.pk])
        if before is not None and result.net is not None and result.net > before:
            rises[result] = result.net - before
    return rises


def utilisation_of(spans: list[dict[str, Any]]) -> list[Sum]:
    """It keeps no history, so must be noted before an upload is scored. Response has none."""
    return other_sums({span["unit"] for span in spans if span["monitor"] != "response"})


def tell_the_operator(
    upload: Upload, spans: list[dict[str, Any]], *, why: str, utilisation: Sequence[Sum] = ()
) -> None:
    """`why` is what the upload's checks wrote in each result's history. One period can change the pay of its whole day."""
    revisions: set[ResultRevision] = set()
    for span in spans:
        start = datetime.fromisoformat(span["start"]) - DAY
        end = datetime.fromisoformat(span["end"]) + DAY
        revisions.update(_revised(span["unit"], start, end, why[:300], upload.received_at))
    rises = [(result.start, rise) for result, rise in _rises(revisions).items()]
    if utilisation:
        moves = moves_between(utilisation, utilisation_of(spans))
        rises += [(move.start, move.difference) for move in moves if move.before.amount > 0 and move.difference > 0]
    if rises:
        starts = {start for start, _ in rises}
        periods = f"{len(starts):,} judged period{pluralize(len(starts))}"
        notify_operator(
            f"{upload.company}'s {upload} raised judged pay by {pounds(sum((rise for _, rise in rises), ZERO))}",
            body=f"It raised the pay of {periods}, from {spoken(min(starts))}.",
            url=f"/uploads/{upload.pk}/",
            key=f"raised-pay:{upload.pk}:{iso(upload.received_at)}",
        )
