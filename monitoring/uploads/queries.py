"""What became of an upload, and the uploads that share its trouble."""

from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime, timedelta
from typing import Any

from django.db.models import Q, QuerySet, Sum

from monitoring.results.models import PeriodResult, Status
from monitoring.uploads.findings import findings_in
from monitoring.uploads.models import FileReading, Part, Upload
from portal.accounts.actor import Actor
from portal.jobs.models import Job
from portal.jobs.queue import lease
from portal.kit.calendar import HALF_HOUR

SHOWN_RESULTS = 12
MOST_SPANS = 200
MOST_ALIKE = 500
JUST_NOW = timedelta(minutes=2)


def touched(actor: Actor, upload: Upload) -> QuerySet[PeriodResult]:
    """The judged periods that the upload's data bears on."""
    within = Q(pk__in=[])
    if upload.kind == "Contracts":
        within = Q(company=upload.company_id, contract__reference=upload.name[-100:])
    for span in upload.spans[:MOST_SPANS]:
        within |= Q(
            unit=span["unit"], start__gt=datetime.fromisoformat(span["start"]) - HALF_HOUR, start__lt=span["end"]
        )
    return actor.scope(PeriodResult.objects.exclude(status__in=[Status.AWAITING, Status.VOID])).filter(within)


def outcome_of(actor: Actor, upload: Upload) -> dict[str, Any]:
    """The pounds of those periods, what went wrong in them, and the worst of them."""
    results = touched(actor, upload)
    totals = results.aggregate(paid=Sum("payment") - Sum("charge"), loss=Sum("lost"), contracted=Sum("value"))
    sums = {name: None if total is None else round(total, 2) for name, total in totals.items()}
    worst = results.select_related("unit").order_by("-lost", "period_k", "start", "pk")[:SHOWN_RESULTS]
    findings = findings_in(results)
    return {
        "paid": sums["paid"],
        "lost": sums["loss"],
        "contracted": sums["contracted"],
        "indicative_total": None if sums["paid"] is None else sums["paid"] + findings.held_back,
        "causes": [asdict(fault) for fault in findings.faults],
        "warnings": findings.warnings,
        "worst": list(worst),
    }


def may_yet_be_judged(upload: Upload, *, now: datetime) -> bool:
    """Whether work is still under way just after a file was taken, such as on the contracts that came with it."""
    if upload.status != Upload.Status.DONE or upload.received_at < now - JUST_NOW:
        return False
    return Job.objects.filter(failed=False, not_before__lte=now + lease()).exists()


def sent_with(upload: Upload) -> list[Upload]:
    """The other uploads of its request, and any that it was last joined with."""
    related = Q(pk__in=upload.joined_with)
    if upload.sent_together:
        related |= Q(sent_together=upload.sent_together)
    others = Upload.objects.filter(related, company=upload.company_id, withdrawn_at=None).exclude(pk=upload.pk)
    return list(others.select_related("unit").order_by("pk"))


def _others(upload: Upload, status: str) -> QuerySet[Upload]:
    others = Upload.objects.filter(company=upload.company_id, status=status).exclude(pk=upload.pk)
    return others.order_by("received_at", "pk")


def refused_alike(upload: Upload) -> list[Upload]:
    """The company's other refused files that have the same headers and were sent for the same unit, oldest first."""
    others = _others(upload, Upload.Status.FAILED).filter(unit=upload.unit_id).exclude(preview={})
    return [other for other in others[:MOST_ALIKE] if other.preview["headers"] == upload.preview.get("headers")]


def warned_alike(upload: Upload) -> list[Upload]:
    """The company's other files that drew the same warnings, oldest first."""
    others = _others(upload, Upload.Status.DONE).exclude(warnings=[])
    return [other for other in others[:MOST_ALIKE] if other.warnings == upload.warnings]


def readings_in_force(upload: Upload) -> list[FileReading]:
    """Earliest first. There are several while the operator has yet to let an earlier one be withdrawn."""
    return [reading for reading in upload.readings.select_related("unit").order_by("pk") if reading.is_in_force]


def parts_of(readings: Sequence[FileReading]) -> QuerySet[Part]:
    """The parts that rest on any of the readings, alone or joined with others."""
    joined = Part.joined_with.through.objects.filter(filereading__in=readings).values_list("part", flat=True)
    return Part.objects.filter(Q(reading__in=readings) | Q(pk__in=list(joined))).select_related("unit")


def withdrawn_among(readings: Sequence[FileReading]) -> set[int]:
    """The ids of those of their parts that rest on something that is withdrawn."""
    is_withdrawn = Q()
    for source in ("reading", "reading__upload", "joined_with", "joined_with__upload"):
        is_withdrawn |= Q(**{f"{source}__withdrawn_at__isnull": False})
    return set(parts_of(readings).filter(is_withdrawn).values_list("pk", flat=True))


def in_force_for_other_units(upload: Upload) -> QuerySet[Upload]:
    """The same bytes, as they were sent for another unit."""
    same = Upload.objects.filter(company=upload.company_id, sha256=upload.sha256, status=Upload.Status.DONE)
    return same.exclude(unit=None).exclude(unit=upload.unit_id).select_related("unit")
