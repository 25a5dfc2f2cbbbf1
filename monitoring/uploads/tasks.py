"""Checks, stores and scores an upload. Each stage is safe to repeat, and only storing changes anything."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from monitoring.results.tasks import check
from monitoring.uploads import queries, rises, storing
from monitoring.uploads.describing import described_by
from monitoring.uploads.kinds import UnknownUnit
from monitoring.uploads.models import Upload
from monitoring.uploads.reading import Batch, Reading, sender_of
from monitoring.uploads.remembering import remember
from monitoring.uploads.sighting import Sighting
from monitoring.uploads.together import Join
from monitoring.withdrawals.services import acts_alone
from portal.accounts.notices import announce, notify, withdraw
from portal.accounts.roles import Can
from portal.celery import app
from portal.database.blanks import Json
from portal.database.compiled import Update
from portal.database.prepared import prepared_get, prepared_update
from portal.jobs.locks import lock_name
from portal.jobs.queue import job
from portal.jobs.storage import undone_on_error
from portal.kit.calendar import spoken
from portal.kit.errors import InputError, Problem, Refused

_log = logging.getLogger(__name__)
Status = Upload.Status
UNSTORED = (Status.QUEUED, Status.CHECKING)
# Per cent of the whole: where checking begins, and where scoring does.
CHECKING_FROM = 5
SCORING_FROM = 60

Spans = list[dict[str, Any]]  # What a file's contents bear on, as an upload stores it.


def _reading(upload_id: int, received_at: datetime) -> QuerySet[Upload]:
    """The upload's row, for as long as it has not been queued afresh."""
    return Upload.objects.filter(pk=upload_id, received_at=received_at)


@prepared_get
def _with_its_sender(upload_id: int) -> QuerySet[Upload]:
    return Upload.objects.select_related("company", "user", "unit").filter(pk=upload_id)


@prepared_update
def _update_reading(upload_id: int, received_at: datetime, among: Sequence[str], **values: Any) -> Update:
    return Update(_reading(upload_id, received_at).filter(status__in=among), values)


def _moved(upload: Upload, among: Sequence[str], **values: Any) -> bool:
    """Changes an upload that is in one of some states, unless it has been queued afresh. Says whether it did."""
    return bool(_update_reading(upload.pk, upload.received_at, among, **values))


@transaction.atomic
def _finish(upload: Upload, among: Sequence[str], status: str, **values: Any) -> bool:
    """Ends an upload that is in one of some states. Gives False if another worker has ended it first."""
    if not _moved(upload, among, status=status, progress=100, finished_at=timezone.now(), **values):
        return False
    announce(upload.company_id, f"upload.{status}", {"upload": upload.pk, "name": upload.name})
    return True


@transaction.atomic
def _refuse(upload: Upload, among: Sequence[str], problems: Sequence[Problem], preview: dict[str, Any]) -> None:
    first = str(problems[0])
    if in_force := queries.readings_in_force(upload):
        first += f" The reading of {spoken(in_force[-1].received_at)}, with {in_force[-1].in_words}, stayed in force."
    stored = [problem.as_dict() for problem in problems]
    if _finish(upload, among, Status.FAILED, problems=stored, summary=first, preview=preview):
        title = f"{upload.name} was not taken"
        notify(upload.company_id, title, body=first, url=f"/uploads/{upload.pk}/", key=upload.notice_key, to=Can.SUBMIT)


def _give_up(*, upload_id: int) -> None:
    upload = Upload.objects.get(pk=upload_id)
    problem = Problem(message="Deadband could not finish with this file.", cure="The fault is logged. Read it again.")
    for stranded in [*_scored_with(upload, upload.spans), upload]:
        _refuse(stranded, (*UNSTORED, Status.SCORING), [replace(problem, file=stranded.name)], {})


@job(on_failure=_give_up)
def process(*, upload_id: int) -> None:
    _process(_with_its_sender(upload_id), is_next=False)


def _process(upload: Upload, *, is_next: bool) -> None:
    """`is_next` says that the uploads before it have been seen to."""
    spans = None
    if _moved(upload, UNSTORED, status=Status.CHECKING, progress=CHECKING_FROM):
        spans = _check_and_store(upload, is_next=is_next)
    if spans is None:
        spans = _left_to_score(upload)
    if spans is not None:
        _score(upload, spans)
        for scored in [*_scored_with(upload, spans), upload]:
            storing.withdraw_earlier(scored, now=timezone.now())
            _finish(scored, [Status.SCORING], Status.DONE)


def _scored_with(upload: Upload, spans: Spans) -> list[Upload]:
    """The uploads that were joined with this one, and that wait for none but its spans."""
    waiting = Upload.objects.filter(pk__in=upload.joined_with, status=Status.SCORING) if upload.joined_with else []
    return [other for other in waiting if all(span in spans for span in other.spans)]


def _left_to_score(upload: Upload) -> Spans | None:
    """The spans of an upload that another attempt stored and did not finish. None if there was no such attempt."""
    unfinished = _reading(upload.pk, upload.received_at).filter(status=Status.SCORING)
    return unfinished.values_list("spans", flat=True).first()


def _process_those_before(upload: Upload) -> None:
    """Of two files that cannot both be taken, the one that is refused must not depend on which worker was quicker."""
    is_earlier = Q(received_at__lt=upload.received_at) | Q(received_at=upload.received_at, pk__lt=upload.pk)
    waiting = Upload.objects.filter(is_earlier, status__in=UNSTORED)
    if not upload.company.is_operator:
        waiting = waiting.filter(Q(company=upload.company_id) | Q(company__is_operator=True))
    for earlier in waiting.select_related("company", "user", "unit").order_by("received_at", "pk"):
        try:
            if Reading(sender_of(earlier), earlier, lambda share: None).is_stored_in_turn():
                _process(earlier, is_next=earlier.company_id == upload.company_id)
        except Exception:
            _log.exception("Upload %s could not be processed in its turn. Its own job will try again.", earlier.pk)


def _check_and_store(upload: Upload, *, is_next: bool) -> Spans | None:
    """Gives the spans to score, or None if the file was refused or another worker stored it first."""

    def progress(share: float) -> None:
        reached = CHECKING_FROM + int((SCORING_FROM - 2 * CHECKING_FROM) * share)
        _moved(upload, [Status.CHECKING], progress=reached)

    reading = Reading(sender_of(upload), upload, progress)
    try:
        batches = reading.batches()
        _note_units(upload, reading.units_seen(in_own_data=False))
        if reading.needs_no_neighbours and upload.sent_together:  # Or each file of the request would open all the rest.
            Upload.objects.filter(sent_together=upload.sent_together).update(sent_together=None)
        if not is_next and any(batch.kind.is_stored_in_turn for batch in batches):
            _process_those_before(upload)
        return _store(reading, batches)
    except InputError as error:
        if isinstance(error, UnknownUnit):
            _note_units(upload, reading.units_seen(in_own_data=True))
        _refuse(upload, UNSTORED, error.problems, reading.preview_for(error.problems))
    except (Refused, PermissionDenied, ValidationError) as error:
        message = " ".join(error.messages) if isinstance(error, ValidationError) else str(error)
        _refuse(upload, UNSTORED, [Problem(message=message, file=upload.name)], {})
    return None


def _note_units(upload: Upload, seen: Sequence[Sighting]) -> None:
    if seen:
        _reading(upload.pk, upload.received_at).update(units_seen=seen)


@transaction.atomic
def _store(reading: Reading, batches: Sequence[Batch]) -> Spans | None:
    upload = reading.upload
    join = reading.join
    if join and join.others:  # Each of the others' jobs may be about to store the same join.
        lock_name(f"joined uploads of {upload.company_id}")
    if not _moved(upload, [Status.CHECKING], status=Status.SCORING, progress=SCORING_FROM):
        return None
    with undone_on_error():
        outcomes = storing.store(reading, batches)
    for batch in batches:
        remember(batch)
    described = described_by(reading, batches, outcomes)
    upload.joined_with = [other.pk for other in join.others] if join else []
    as_json = {name: Json(value) if isinstance(value, list) else value for name, value in described.items()}
    _moved(upload, [Status.SCORING], joined_with=Json(upload.joined_with), **as_json)
    if join:
        place = next(place for place, batch in enumerate(batches) if batch.is_joined)
        _share(upload, join, described_by(reading, [batches[place]], [outcomes[place]]))
    return described["spans"]


def _share(upload: Upload, join: Join, described: dict[str, Any]) -> None:
    """Gives the other uploads of a join its outcome, so that their own jobs need not read all the files again."""
    everyone = [upload.pk, *(other.pk for other in join.others)]
    for other in join.finished_too:
        _reading(other.pk, other.received_at).update(
            status=Status.SCORING,
            progress=SCORING_FROM,
            finished_at=None,
            problems=[],
            preview={},
            units_seen=[],
            joined_with=[pk for pk in everyone if pk != other.pk],
            **described,
        )
        withdraw(other.company_id, key=other.notice_key)


def _score(upload: Upload, spans: Spans) -> None:
    why = f"{upload.name} was uploaded"
    is_watched = not acts_alone(sender_of(upload))
    utilisation = rises.utilisation_of(spans) if is_watched else []
    for number, span in enumerate(spans, 1):
        check(monitor=span["monitor"], unit_id=span["unit"], start=span["start"], end=span["end"], why=why)
        if number < len(spans):
            reached = SCORING_FROM + (100 - SCORING_FROM) * number // len(spans)
            _moved(upload, [Status.SCORING], progress=reached)
    if is_watched:
        rises.tell_the_operator(upload, spans, why=why, utilisation=utilisation)


def fetch_awards() -> None:
    """Deprecated: use `timetable.fetch_awards`. This runs that task by its name, since importing it would make a circle."""
    app.tasks["monitoring.uploads.timetable.fetch_awards"]()
