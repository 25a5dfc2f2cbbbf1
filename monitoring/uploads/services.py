"""Receiving files. Once these return, the bytes are safe and their processing is owed."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any
from uuid import uuid4

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction

from contracts.register.models import Unit
from monitoring.uploads import profiles, queries, stores
from monitoring.uploads.models import FileReading, Upload
from monitoring.uploads.tasks import process
from portal.accounts import audit, notices
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.database.upserts import insert_if_new
from portal.jobs import compression
from portal.jobs.storage import keep_at, sha256_of
from portal.kit.calendar import MICROSECOND
from portal.kit.errors import Refused, Unavailable
from portal.kit.tables.source import MAX_FILE_BYTES, too_large


@transaction.atomic(savepoint=False)
def receive_together(
    *, actor: Actor, files: Sequence[File], now: datetime, unit: Unit | None, options: Mapping[str, Any]
) -> list[Upload]:
    """Receives the files of one request. Those that hold different signals of one unit will be joined on time."""
    for file in files:
        _refuse_too_large(file)
    uploads = [receive(actor=actor, file=file, now=now, unit=unit, options=options) for file in files]
    if len(uploads) > 1:
        Upload.objects.filter(pk__in=[upload.pk for upload in uploads]).update(sent_together=uuid4())
    return uploads


def receive(
    *, actor: Actor, file: File, now: datetime, unit: Unit | None = None, options: Mapping[str, Any] | None = None
) -> Upload:
    """
    Keeps a file and queues it to be read.

    The same bytes again give the earlier upload. It is read again only if new options are given, if it failed and no
    earlier reading is in force, or if its samples are past retention. One that is withdrawn stays so.
    """
    actor.require(Can.SUBMIT, company=unit.company_id if unit else None)
    _refuse_too_large(file)
    given = {key: value for key, value in (options or {}).items() if value}
    sha256 = sha256_of(file)
    alike = list(Upload.objects.filter(company=actor.company, sha256=sha256).order_by("pk"))
    path = alike[0].path if alike else f"uploads/{actor.company.pk}/{sha256}{compression.SUFFIX}"
    try:
        keep_at(path, file)
    except OSError as error:
        raise Unavailable("The file could not be stored, so nothing was received. Send it again shortly.") from error
    if settled := _settled_among(alike, unit=unit, options=given):
        return settled
    identity = {"company": actor.company, "sha256": sha256, "unit": unit}
    upload = Upload(name=_name_of(file), size=file.size, path=path, **identity, **_as_sent(actor, given, now))
    if unit:
        upload.answers_a_question = any(one.unit_id is None and one.status == Upload.Status.FAILED for one in alike)
    with transaction.atomic(savepoint=False):
        if insert_if_new(upload):
            _queue(actor, upload, "Uploaded")
            return upload
        earlier = Upload.objects.select_for_update().get(**identity)
        if _is_worth_reading_again(earlier, given):
            _queue_afresh(actor, earlier, given, now, "Uploaded")
        elif earlier.status == Upload.Status.DONE and any(one.wants_again(earlier) for one in stores.stores.values()):
            _queue_afresh(actor, earlier, earlier.options, now, "Uploaded")
        return earlier


def _name_of(file: File) -> str:
    return "".join(filter(str.isprintable, str(file.name)))[-255:]


def _refuse_too_large(file: File) -> None:
    if file.size > MAX_FILE_BYTES:
        raise too_large(_name_of(file), MAX_FILE_BYTES)


def _settled_among(alike: Sequence[Upload], *, unit: Unit | None, options: Mapping[str, Any]) -> Upload | None:
    """An upload that was withdrawn or corrected, and that naming its unit, or naming none, must not get round."""
    if any(one.unit_id == (unit and unit.pk) for one in alike):
        return None
    for one in alike:
        if one.withdrawn_at and (unit is None or any(span["unit"] == unit.pk for span in one.spans)):
            return one
        if unit is None and not options and one.readings.count() > 1 and queries.readings_in_force(one):
            return one
    return None


def _is_worth_reading_again(upload: Upload, options: Mapping[str, Any]) -> bool:
    if upload.status == Upload.Status.FAILED:
        return bool(options) or not queries.readings_in_force(upload)
    return upload.status == Upload.Status.DONE and bool(options) and options != upload.options


@transaction.atomic
def read_again(*, actor: Actor, upload: Upload, now: datetime, unit: Unit | None, options: Mapping[str, Any]) -> Upload:
    """Queues a stored file afresh. If it is taken, it counts as the latest, and its earlier reading is withdrawn."""
    actor.require(Can.SUBMIT, company=upload.company_id)
    upload = Upload.objects.select_for_update().get(pk=upload.pk)
    if actor.company.pk != upload.company_id:
        raise Refused("Only the company that sent a file can have it read again.")
    if not upload.is_finished:
        raise Refused("It is still being read.")
    if upload.withdrawn_at:
        raise Refused("It is withdrawn. Undo the withdrawal first.")
    require_file(upload)
    if (
        unit != upload.unit
        and Upload.objects.filter(company=upload.company_id, sha256=upload.sha256, unit=unit).exists()
    ):
        raise Refused("The same file has already been sent that way. Read that upload again instead.", field="unit")
    given = {key: value for key, value in options.items() if value}
    profiles.take_back(actor=actor, upload=upload, unit=unit, options=given)
    if unit != upload.unit:
        upload.unit = unit
        upload.answers_a_question = True
    _queue_afresh(actor, upload, given, now, "Read again")
    return upload


@transaction.atomic
def answer(
    *, actor: Actor, upload: Upload, now: datetime, unit: Unit | None, options: Mapping[str, Any], others_too: bool
) -> Upload:
    """Reads a refused file again, and perhaps the other refused files that have the same headers."""
    for other in queries.refused_alike(upload) if others_too else []:
        read_again(actor=actor, upload=other, now=now, unit=unit, options=options)
    return read_again(actor=actor, upload=upload, now=now, unit=unit, options=options)


@transaction.atomic
def read_one_as_all(*, actor: Actor, upload: Upload, now: datetime) -> Upload:
    """Reads again each file with this one's warning. They keep their order, so the same samples prevail as before."""
    if not upload.has_unclear_flags:
        raise Refused("This file's flags are not in question.")
    alike = [other for other in queries.warned_alike(upload) if default_storage.exists(other.path)]
    in_order = sorted([*alike, upload], key=lambda one: (one.received_at, one.pk))
    for place, one in enumerate(in_order):
        options = one.options | {"one_means": "all"}
        read_again(actor=actor, upload=one, now=now + MICROSECOND * place, unit=one.unit, options=options)
    return Upload.objects.get(pk=upload.pk)


def require_file(upload: Upload) -> None:
    if not default_storage.exists(upload.path):
        raise Refused("The file is older than this installation keeps samples for. Upload it again first.")


def _as_sent(actor: Actor, options: dict[str, Any], now: datetime) -> dict[str, Any]:
    """The fields that say who asked for a file to be read, when, and how."""
    return {"user": actor.user, "permissions": sorted(actor.permissions), "options": options, "received_at": now}


def _queue_afresh(actor: Actor, upload: Upload, options: dict[str, Any], now: datetime, action: str) -> None:
    if upload.status == Upload.Status.FAILED:
        notices.withdraw(upload.company_id, key=upload.notice_key)
    was_in_question = upload.status == Upload.Status.FAILED or bool(upload.warnings)
    is_corrected = profiles.answers_among(options) != profiles.answers_among(upload.options)
    if is_corrected or (was_in_question and options):
        upload.answers_a_question = True
    for name, value in _as_sent(actor, options, now).items():
        setattr(upload, name, value)
    upload.status = Upload.Status.QUEUED
    upload.progress = 0
    upload.summary = ""
    upload.problems = []
    upload.warnings = []
    upload.assumptions = []
    upload.preview = {}
    upload.units_seen = []
    upload.finished_at = None
    upload.save()
    _queue(actor, upload, action)


def _queue(actor: Actor, upload: Upload, action: str) -> None:
    FileReading.of(upload).save()
    audit.record(actor, upload, action)
    process.enqueue(upload_id=upload.pk)
