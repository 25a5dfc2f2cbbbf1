"""How an upload, or one reading of it, is withdrawn and restored."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from functools import partial

from django.db import transaction

from contracts.register.queries import lock_units
from monitoring.results.tasks import check_soon
from monitoring.uploads import queries, recovery, stores
from monitoring.uploads.models import FileReading, Part, Upload
from monitoring.uploads.row_stores import RowStore
from monitoring.withdrawals import kinds, trials
from monitoring.withdrawals.effects import Effect
from monitoring.withdrawals.services import has_begun_without_data
from portal.accounts.actor import Actor, system
from portal.accounts.roles import Can
from portal.jobs.storage import delete_all, undone_on_error
from portal.kit.errors import Refused


def _lock(upload_id: int) -> None:
    Upload.objects.select_for_update(no_key=True).get(pk=upload_id)


def _may_withdraw(actor: Actor, upload: Upload) -> bool:
    """It takes the permissions that sending the file did."""
    titles = upload.kind.split(", ")
    return all(actor.can(*store.needs) for store in stores.stores.values() if store.fed_by in titles)


def _parts_given(readings: Sequence[FileReading], *, now: datetime) -> list[Part]:
    """Those of a reading from before parts were kept are made for the purpose, and are not kept."""
    with transaction.atomic(), undone_on_error() as written:
        for reading in readings:
            recovery.prepare_to_withdraw(actor=system(), reading=reading, now=now)
        parts = list(queries.parts_of(readings))
        delete_all(written)
        transaction.set_rollback(True)
    return parts


def _needs_leave(parts: Sequence[Part], effect: Effect, *, now: datetime) -> bool:
    """
    Baselines and declarations are guarded as they would be if they had been typed.

    So is failed metering that the provider may not restate, since other figures could be sent once it had gone.
    """
    for part in parts:
        store = stores.stores[part.store]
        span = store.measured_span(part)
        if span and part.unit_id and has_begun_without_data(part.unit_id, *span, now=now):
            return True
        if store.is_final(part, now=now) and effect.erased_by(now):
            return True
    has_rows = any(isinstance(stores.stores[part.store], RowStore) for part in parts)
    return has_rows and any(move.lifts_a_failure for move in effect.begun_by(now))


def _content(part: Part) -> tuple[object, ...]:
    return part.store, part.unit_id, part.path, part.data


@contextmanager
def _changing(actor: Actor, readings: Sequence[FileReading], *, now: datetime, why: str) -> Iterator[None]:
    """The block marks readings, or their upload. Their parts then follow, and what those bear on is checked."""
    with undone_on_error() as written:
        trials.on_discard(partial(delete_all, written))
        for reading in readings:
            recovery.prepare_to_withdraw(actor=actor, reading=reading, now=now)
        yield
        lock_units(set(queries.parts_of(readings).exclude(unit=None).values_list("unit", flat=True)))
        parts = list(queries.parts_of(readings))
        withdrawn = queries.withdrawn_among(readings)
        spans = stores.apply(
            actor=actor,
            now=now,
            why=why,
            entering=[part for part in parts if not part.is_in_force and part.pk not in withdrawn],
            leaving=[part for part in parts if part.is_in_force and part.pk in withdrawn],
        )
    for span in spans:
        check_soon(span.monitor, unit=span.unit_id, start=span.start, end=span.end, why=why)


@kinds.register
class UploadKind(kinds.FactKind):
    name = "upload"
    model = Upload
    permission = (Can.SUBMIT,)
    guards_awaited_pay = False  # New data may always be sent, and the operator is told if it raises judged pay.

    def company_id(self, record: Upload) -> int:
        return record.company_id

    def lock(self, record: Upload) -> None:
        _lock(record.pk)

    def stands(self, record: Upload) -> bool:
        """One that is still being read counts, so that it is refused for that reason."""
        if record.withdrawn_at:
            return False
        return record.status != Upload.Status.FAILED or bool(queries.readings_in_force(record))

    def is_open_to(self, actor: Actor, record: Upload) -> bool:
        return _may_withdraw(actor, record)

    def is_operators_own(self, record: Upload) -> bool:
        """What the installation fetched from a publisher is not the provider's to take back."""
        return record.readings.filter(user=None, withdrawn_at=None).exists()

    def needs_leave(self, record: Upload, effect: Effect, *, now: datetime) -> bool:
        return _needs_leave(_parts_given(self._readings(record), now=now), effect, now=now)

    def withdraw(self, *, actor: Actor, record: Upload, now: datetime) -> None:
        if not record.is_finished:
            raise Refused("It is still being read. Withdraw it once that has finished.")
        with _changing(actor, self._readings(record), now=now, why=f"{record} was withdrawn"):
            record.withdrawn_at = now
            record.status = Upload.Status.WITHDRAWN
            record.save(update_fields=["withdrawn_at", "status"])

    def restore(self, *, actor: Actor, record: Upload, now: datetime) -> None:
        with _changing(actor, self._readings(record), now=now, why=f"{record} was restored"):
            record.withdrawn_at = None
            record.status = Upload.Status.FAILED if record.problems else Upload.Status.DONE
            record.save(update_fields=["withdrawn_at", "status"])

    def _readings(self, upload: Upload) -> list[FileReading]:
        return list(upload.readings.filter(withdrawn_at=None))


@kinds.register
class ReadingKind(kinds.FactKind):
    """An earlier reading, which Read again withdraws."""

    name = "file-reading"
    model = FileReading
    permission = (Can.SUBMIT,)
    guards_awaited_pay = False

    def company_id(self, record: FileReading) -> int:
        return record.company_id

    def lock(self, record: FileReading) -> None:
        _lock(record.upload_id)

    def needs_leave(self, record: FileReading, effect: Effect, *, now: datetime) -> bool:
        """What a later reading says again is not taken back."""
        later = [reading for reading in queries.readings_in_force(record.upload) if reading.pk > record.pk]
        repeated = [_content(part) for part in queries.parts_of(later)]
        going = [part for part in _parts_given([record], now=now) if _content(part) not in repeated]
        return _needs_leave(going, effect, now=now)

    def withdraw(self, *, actor: Actor, record: FileReading, now: datetime) -> None:
        with _changing(actor, [record], now=now, why=f"{record.upload} was read again"):
            record.withdrawn_at = now
            record.save(update_fields=["withdrawn_at"])

    def restore(self, *, actor: Actor, record: FileReading, now: datetime) -> None:
        raise Refused("To go back to an earlier reading, read the file again in that way.")
