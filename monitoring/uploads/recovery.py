"""Makes parts for uploads from before parts were kept, by reading their originals again as they were first read."""

from copy import copy
from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.core.files.storage import default_storage

from monitoring.uploads import queries, stores
from monitoring.uploads.models import FileReading, Part, Upload
from monitoring.uploads.reading import Reading, sender_of
from portal.accounts.actor import Actor
from portal.kit.errors import InputError, Refused

_WHY = "It was read again"


class _Unreadable(Refused):
    pass


def prepare_to_withdraw(*, actor: Actor, reading: FileReading, now: datetime) -> None:
    """Gives parts to a reading, and to the others that fed the same places. No cache changes."""
    if not reading.predates_parts:
        return
    _recover(actor, reading, now, is_being_withdrawn=True)
    own = queries.parts_of([reading]).filter(is_recovered=True)
    for store, change in stores.changes_of(actor=actor, now=now, why=_WHY, leaving=own):
        feeders = FileReading.objects.filter(upload__in=store.feeders(change), predates_parts=True, is_recovered=False)
        for other in feeders.select_related("upload").order_by("pk"):
            try:
                _recover(actor, other, now, is_being_withdrawn=False)
            except _Unreadable:
                if store.needs_every_feeder:
                    name = other.upload.name if actor.sees(other.company_id) else "A file of the operator's"
                    raise Refused(
                        f"{name} gave data for the same unit before the upgrade, and can no longer be read as it was. "
                        "What would stand without this file therefore cannot be worked out."
                    ) from None
        store.disown(change, stores.held_near(store, change))


def _recover(actor: Actor, reading: FileReading, now: datetime, *, is_being_withdrawn: bool) -> None:
    if not FileReading.objects.filter(pk=reading.pk, is_recovered=False).select_for_update():
        return
    traces = [part for store in stores.stores.values() for part in store.traces(reading.upload)]
    try:
        batches = _read_as_before(reading)
    except _Unreadable:
        can_do_without = is_being_withdrawn and traces and default_storage.exists(reading.upload.path)
        if not can_do_without:
            raise
        batches = []
    for parts, joined_with in batches:
        _keep(actor, parts, [reading, *joined_with], now)
    _keep(actor, traces, [reading], now)
    FileReading.objects.filter(pk=reading.pk).update(is_recovered=True)


def _read_as_before(reading: FileReading) -> list[tuple[list[Part], list[FileReading]]]:
    """Each batch's parts, with the readings of the uploads that it was joined with."""
    upload = copy(reading.upload)
    if not default_storage.exists(upload.path):
        raise _Unreadable(
            f"{upload} is older than this installation keeps samples for. "
            "Past that retention, what it replaced cannot be worked out again."
        )
    upload.user = reading.user
    upload.permissions = reading.permissions
    upload.unit = reading.unit
    upload.options = {name: value for name, value in reading.options.items() if name != "only_units"}
    upload.received_at = reading.received_at
    upload.status = Upload.Status.DONE
    try:
        return [
            (
                batch.kind.parts(batch.intake, batch.checked),
                list(FileReading.objects.filter(upload__in=batch.intake.joined_with, predates_parts=True)),
            )
            for batch in Reading(sender_of(upload), upload, lambda share: None).batches()
        ]
    except (InputError, Refused, PermissionDenied) as error:
        raise _Unreadable(
            f"{upload} is from before the upgrade, and can no longer be read as it was: {error}"
        ) from None


def _keep(actor: Actor, parts: list[Part], readings: list[FileReading], now: datetime) -> None:
    stores.stamp(parts, readings=readings)
    for store, change in stores.changes_of(actor=actor, now=now, why=_WHY, entering=parts):
        stores.adopt(store, change)
    for part in parts:
        part.is_recovered = True
        part.save()
    stores.link(parts, joined_with=readings[1:])
