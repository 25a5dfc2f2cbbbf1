"""Tells the operator when a provider's new file raises the pay of periods that had been judged."""

from collections.abc import Collection
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet
from django.template.defaultfilters import pluralize

from monitoring.results.models import PeriodResult, ResultRevision
from monitoring.uploads.models import Upload
from portal.accounts.notices import notify_operator
from portal.database.prepared import prepared
from portal.kit.calendar import DAY, iso, spoken
from portal.kit.money import ZERO, pounds


@prepared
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


def tell_the_operator(upload: Upload, spans: list[dict[str, Any]], *, why: str) -> None:
    """`why` is what the upload's checks wrote in each result's history. One period can change the pay of its whole day."""
    revisions = set()
    for span in spans:
        start = datetime.fromisoformat(span["start"]) - DAY
        end = datetime.fromisoformat(span["end"]) + DAY
        revisions.update(_revised(span["unit"], start, end, why[:300], upload.received_at))
    if rises := _rises(revisions):
        periods = f"{len(rises):,} judged period{pluralize(len(rises))}"
        notify_operator(
            f"{upload.company}'s {upload} raised judged pay by {pounds(sum(rises.values(), ZERO))}",
            body=f"It raised the pay of {periods}, from {spoken(min(result.start for result in rises))}.",
            url=f"/uploads/{upload.pk}/",
            key=f"raised-pay:{upload.pk}:{iso(upload.received_at)}",
        )
