"""Brings a new reading of an upload into force, and takes the earlier ones out of it."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from django.db import transaction

from monitoring.uploads import queries, recovery, stores
from monitoring.uploads.facts import ReadingKind
from monitoring.uploads.kinds import Intake, Stored
from monitoring.uploads.models import FileReading, Part, Upload
from monitoring.uploads.reading import Batch, Reading, sender_of
from monitoring.withdrawals import services as withdrawals
from portal.accounts.actor import Actor
from portal.kit.errors import Problem, Refused


def _readings_of(upload_id: int) -> list[FileReading]:
    return list(FileReading.objects.filter(upload=upload_id).order_by("pk"))


def _history(upload: Upload, *, is_read_afresh: bool) -> list[FileReading]:
    """An upload's readings, ending with the one that it now asks for. An earlier version may have queued it without one."""
    readings = _readings_of(upload.pk)
    if not readings or (is_read_afresh and readings[-1].predates_parts):
        readings.append(FileReading.of(upload))
        readings[-1].save()
    return readings


def _replaced(history: Sequence[FileReading], *, actor: Actor) -> list[FileReading]:
    """
    The readings that the last one takes the place of.

    A reading for newly registered units only adds to them. What was fetched from a publisher is not a provider's to replace.
    """
    if not history or "only_units" in history[-1].options:
        return []
    earlier = [reading for reading in history[:-1] if reading.is_stored and not reading.withdrawn_at]
    return [reading for reading in earlier if reading.user_id or withdrawals.acts_alone(actor)]


def store(reading: Reading, batches: Sequence[Batch]) -> list[Stored]:
    """
    Stores each batch. Call it in a transaction.

    Earlier readings leave at once if the sender acts alone. Otherwise they stay until `withdraw_earlier`.
    """
    upload = reading.upload
    actor = reading.actor
    history = _history(upload, is_read_afresh=True)
    neighbours = {other: _history(other, is_read_afresh=False) for other in _still_in_force(reading)}
    finished = [history, *(neighbours[other] for other in (reading.join.finished_too if reading.join else ()))]
    earlier = [one for own in finished for one in _replaced(own, actor=actor)]
    for one in earlier:
        recovery.prepare_to_withdraw(actor=actor, reading=one, now=upload.received_at)
    earlier_parts = list(queries.parts_of(earlier).filter(is_in_force=True).order_by("pk")) if earlier else []
    superseded = []
    if earlier and withdrawals.acts_alone(actor):
        superseded = list(earlier_parts)
        FileReading.objects.filter(pk__in=[one.pk for one in earlier]).update(withdrawn_at=upload.received_at)

    outcomes = []
    for batch in batches:
        readings = [history[-1], *(neighbours[other][-1] for other in batch.intake.joined_with)]
        intake = replace(batch.intake, readings=readings, superseded=superseded)
        if batch.kind.has_deadlines and earlier_parts:
            intake = _as_first_received(batch, intake, history, earlier_parts)
        outcomes.append(batch.kind.store(intake, batch.checked))
    left = stores.apply(actor=actor, now=upload.received_at, why=f"{upload} was read again", leaving=superseded)
    outcomes[-1] = replace(outcomes[-1], spans=[*outcomes[-1].spans, *left])
    FileReading.objects.filter(pk__in=[own[-1].pk for own in finished]).update(is_stored=True)
    return outcomes


def _still_in_force(reading: Reading) -> list[Upload]:
    """The other uploads of a join, locked so that none is withdrawn meanwhile."""
    others = reading.join.others if reading.join else []
    if others:
        for other in Upload.objects.filter(pk__in=[other.pk for other in others]).select_for_update(no_key=True):
            if other.withdrawn_at:
                raise Refused(f"It must be joined with {other}, which has been withdrawn.")
    return others


def _as_first_received(batch: Batch, intake: Intake, history: Sequence[FileReading], held: Sequence[Part]) -> Intake:
    """A file that met its deadlines has not missed them by being read again, so long as it says just what it did."""
    said = [(part.store, part.unit_id, part.path, part.data) for part in held]
    for earlier in history[:-1]:
        as_before = replace(intake, first_said_at=earlier.received_at)
        parts = batch.kind.parts(as_before, batch.checked)
        if parts and all((part.store, part.unit_id, part.path, part.data) in said for part in parts):
            return as_before
    return intake


def withdraw_earlier(upload: Upload, *, now: datetime) -> None:
    """Once a provider's new reading has been scored, withdraws the earlier ones, or asks the operator to."""
    history = _readings_of(upload.pk)
    if len(history) < 2 or not history[-1].is_stored:
        return
    actor = sender_of(upload)
    reason = f"It was read again, with {history[-1].in_words}."
    for earlier in _replaced(history, actor=actor):
        with transaction.atomic():
            row = Upload.objects.select_for_update(no_key=True).get(pk=upload.pk)
            earlier.refresh_from_db()
            if earlier.withdrawn_at or withdrawals.waiting_request(ReadingKind.name, earlier):
                continue
            try:
                asked = withdrawals.withdraw(actor=actor, kind=ReadingKind.name, record=earlier, reason=reason, now=now)
            except Refused as error:
                row.warnings.append(Problem(message=f"The earlier reading is in force too. {error}").as_dict())
                row.save(update_fields=["warnings"])
                continue
            if asked.is_waiting:
                row.summary += " The operator was asked to withdraw the earlier reading, since that would raise pay."
                row.save(update_fields=["summary"])
