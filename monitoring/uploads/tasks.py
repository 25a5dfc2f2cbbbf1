"""Checks, stores and scores an upload. Each stage is safe to repeat, and only storing changes anything."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.results.tasks import check_now
from monitoring.uploads.kinds import FileKind, Intake, kinds
from monitoring.uploads.models import Upload
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify
from portal.accounts.roles import Can
from portal.jobs.queue import job
from portal.jobs.storage import stored
from portal.kit.calendar import iso
from portal.kit.errors import InputError, Problem, Refused
from portal.kit.tables import ReadOptions, Source, recognise, unpack

Status = Upload.Status
UNSTORED = (Status.QUEUED, Status.CHECKING)


def _this_reading(upload: Upload) -> QuerySet[Upload]:
    """Matches nothing once the upload has been queued afresh."""
    return Upload.objects.filter(pk=upload.pk, received_at=upload.received_at)


@transaction.atomic
def _finish(upload: Upload, among: Sequence[str], problems: Sequence[Problem] = ()) -> None:
    status = Status.FAILED if problems else Status.DONE
    values: dict[str, Any] = (
        {"problems": [p.as_dict() for p in problems], "summary": str(problems[0])} if problems else {}
    )
    if (
        not _this_reading(upload)
        .filter(status__in=among)
        .update(status=status, progress=100, finished_at=timezone.now(), **values)
    ):
        return
    announce(upload.company_id, f"upload.{status}", {"upload": upload.pk, "name": upload.name})
    if problems:
        url, key = f"/uploads/{upload.pk}/", f"upload:{upload.pk}"
        notify(
            upload.company_id, f"{upload.name} was not taken", body=str(problems[0]), url=url, key=key, to=Can.SUBMIT
        )


def _give_up(*, upload_id: int) -> None:
    upload = Upload.objects.get(pk=upload_id)
    problem = Problem(
        message="Deadband could not finish with this file.",
        cure="The fault is logged. Read it again.",
        file=upload.name,
    )
    _finish(upload, (*UNSTORED, Status.SCORING), [problem])


@job(on_failure=_give_up)
def process(*, upload_id: int) -> None:
    upload = Upload.objects.select_related("company", "user", "unit").get(pk=upload_id)
    if _this_reading(upload).filter(status__in=UNSTORED).update(status=Status.CHECKING, progress=5):
        try:
            _check_and_store(upload)
        except InputError as error:
            _finish(upload, UNSTORED, error.problems)
        except (Refused, PermissionDenied, ValidationError) as error:
            message = " ".join(error.messages) if isinstance(error, ValidationError) else str(error)
            _finish(upload, UNSTORED, [Problem(message=message, file=upload.name)])
    spans = _this_reading(upload).filter(status=Status.SCORING).values_list("spans", flat=True).first() or []
    for number, span in enumerate(spans, 1):
        start, end = map(datetime.fromisoformat, (span["start"], span["end"]))
        check_now(
            span["monitor"],
            unit=Unit.objects.get(pk=span["unit"]),
            start=start,
            end=end,
            why=f"{upload.name} was uploaded",
        )
        if number < len(spans):
            _this_reading(upload).filter(status=Status.SCORING).update(progress=60 + 40 * number // len(spans))
    _finish(upload, [Status.SCORING])


def _kind_of(source: Source, options: ReadOptions) -> FileKind:
    if claimed := next((kind for kind in kinds.values() if kind.claims(source)), None):
        return claimed
    layouts = [layout for kind in kinds.values() for layout in kind.layouts]
    if layout := recognise(source, layouts, options, nearest=True):
        return next(kind for kind in kinds.values() if layout in kind.layouts)
    cure = f"Deadband takes {', '.join(sorted(kinds))}. If it is one of these, say which column is which."
    raise InputError("It is empty, or its columns are not recognised.", cure=cure, file=source.name, option="columns")


def _check_and_store(upload: Upload) -> None:
    def progress(share: float) -> None:
        _this_reading(upload).filter(status=Status.CHECKING).update(progress=5 + int(50 * share))

    actor = Actor(upload.user, upload.company, frozenset(map(Can, upload.permissions)), upload.company.is_operator)
    options = ReadOptions(**{k: v for k, v in upload.options.items() if k in ReadOptions.__dataclass_fields__})
    intake, grouped = Intake(actor, upload, options, progress), defaultdict(list)
    for source in unpack(stored(upload.path, name=upload.name)):
        grouped[_kind_of(source, options)].append(source)
    checked = [(kind, kind.read(intake, grouped[kind])) for kind in sorted(grouped, key=lambda kind: kind.order)]
    with transaction.atomic():
        mine = _this_reading(upload).filter(status=Status.CHECKING)
        if not mine.update(status=Status.SCORING, progress=60):
            return
        outcomes = [kind.store(intake, data) for kind, data in checked]
        _this_reading(upload).update(
            kind=", ".join(kind.title for kind, _ in checked)[:200],
            summary=" ".join(outcome.summary for outcome in outcomes),
            spans=[
                {"monitor": span.monitor, "unit": span.unit_id, "start": iso(span.start), "end": iso(span.end)}
                for outcome in outcomes
                for span in outcome.spans
            ],
        )
