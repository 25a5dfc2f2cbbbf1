"""Works out each hour of a unit's samples from the parts in force."""

from collections.abc import Sequence
from datetime import datetime

import numpy as np
from django.db.models import QuerySet

from contracts.register.models import Unit
from monitoring.response import sample_files, store
from monitoring.response.models import SampleHour
from monitoring.response.rules.overlay import replaced
from monitoring.response.series import Columns, joined, taken
from monitoring.uploads.file_stores import FileStore, by_slot, is_adopted, standing
from monitoring.uploads.kinds import Span
from monitoring.uploads.litter import discard_later
from monitoring.uploads.models import Part, Upload
from monitoring.uploads.stores import Change, held_near
from portal.database.upserts import insert_if_new, upsert
from portal.kit.calendar import DAY, HOUR, MICROSECOND, from_micros, spoken, to_micros
from portal.kit.errors import Refused

FOLDER = "samples"
_WHOLE_SHARE = 0.999  # Of an expired hour's time, which new files must cover if they are to take its place.
_LONGEST_GAP_US = 2_000_000


def _folder(unit: Unit, stream: str, hour: datetime) -> str:
    return f"{FOLDER}/{unit.pk}/{stream}/{hour:%Y-%m-%d/%H}"


def part_of(*, unit: Unit, stream: str, hour: datetime, columns: Columns, uploads: Sequence[int]) -> Part:
    """Writes one hour of a reading. The caller adds to `around` the reading's nearest instants in other hours."""
    t_us = columns["t"]
    data = {"first": int(t_us[0]), "last": int(t_us[-1]), "around": [], "uploads": list(uploads)}
    path = sample_files.write(columns, folder=_folder(unit, stream, hour))
    return Part(store=HourStore.name, unit=unit, series=stream, start=hour, end=hour + HOUR, path=path, data=data)


def _columns(part: Part) -> Columns:
    """Files from before parts were kept also give each sample's time of receipt."""
    return {name: values for name, values in sample_files.read(part.path).items() if name != "received_us"}


def _overlaid(parts: Sequence[Part]) -> tuple[Columns, str]:
    """The samples that stand, and the path of the part that holds just those, if one does."""
    columns = _columns(parts[0])
    path = parts[0].path
    for part in parts[1:]:
        later = _columns(part)
        stamps = np.sort(np.append(later["t"], np.array(part.data["around"], np.int64)))
        kept = taken(columns, ~replaced(columns["t"], by=stamps))
        both = joined([kept, later])
        columns = taken(both, np.argsort(both["t"], kind="stable"))
        path = "" if len(kept["t"]) else part.path
    return columns, path


def _last_known(values: np.ndarray) -> float | None:
    known = np.flatnonzero(~np.isnan(values))
    return float(values[known[-1]]) if len(known) else None


def _covers(kept: Sequence[Part], expired: Sequence[Part]) -> bool:
    """Whether the samples that are still kept run through all the time that the expired parts had."""
    if not kept:
        return False
    t_us = _overlaid(kept)[0]["t"]
    for part in expired:
        first = part.data["first"]
        last = part.data["last"]
        inside = t_us[(t_us >= first) & (t_us <= last)]
        steps = np.diff(np.concatenate([[first], inside, [last]]))
        if not len(inside) or steps[steps > _LONGEST_GAP_US].sum() > (1 - _WHOLE_SHARE) * (last - first):
            return False
    return True


def _extent_fed(row: SampleHour, uploads: Sequence[Upload]) -> tuple[int, int]:
    """The first and last instants of an hour from before parts were kept, as far as its uploads' spans show them."""
    spans = [span for upload in uploads for span in upload.spans if span["unit"] == row.unit_id]
    edges = [(datetime.fromisoformat(span["start"]), datetime.fromisoformat(span["end"])) for span in spans]
    whole = (row.hour, row.hour + HOUR)
    inside = [(start, end) for start, end in edges if start < whole[1] and end > whole[0]] or [whole]
    first = max(whole[0], min(start for start, _ in inside))
    end = min(whole[1], max(end for _, end in inside))
    return to_micros(first), to_micros(end - MICROSECOND)


def _past_retention(unit: Unit, hour: datetime) -> Refused:
    return Refused(
        f"{unit}'s samples from {spoken(hour)} are older than this installation keeps samples for. "
        "Past that retention, the hour cannot be worked out again. Send a whole file for it instead."
    )


class HourStore(FileStore):
    """A part's series is its stream."""

    name = "response-samples"

    def _row(self, change: Change, hour: datetime) -> SampleHour | None:
        rows = store.listed_hours(change.owner, change.series, hour, hour + HOUR)
        return rows[0] if rows else None  # Rows begin on the hour, so there is at most one.

    def cached(self, change: Change, start: datetime) -> Part | None:
        row = self._row(change, start)
        if row is None:
            return None
        uploads = list(row.uploads.all())
        first, last = _extent_fed(row, uploads)
        data = {"first": first, "last": last, "around": [], "uploads": [upload.pk for upload in uploads]}
        return Part(path=row.path, data=data, is_expired=not row.path)

    def rebuild_slot(self, change: Change, start: datetime, slot: Sequence[Part]) -> None:
        """An hour that is past retention keeps its result, unless newer files cover all that it had."""
        counting = standing(slot)
        kept = [part for part in counting if part.path]
        changed = [part for part in slot if part.is_expired and part in change.parts]
        expired = [part for part in counting if part.is_expired] + changed
        if not expired:
            super().rebuild_slot(change, start, slot)
        elif _covers(kept, expired):
            self.merge(change, start, kept)
        elif changed or ((row := self._row(change, start)) and row.path):
            raise _past_retention(change.owner, start)

    def merge(self, change: Change, start: datetime, parts: Sequence[Part]) -> None:
        row = self._row(change, start)
        is_new = row is None
        row = row or SampleHour(unit=change.owner, stream=change.series, hour=start)
        discard_later(row.path)
        if not parts:
            SampleHour.objects.filter(pk=row.pk).delete()
            return
        columns, path = _overlaid(parts)
        row.path = path or sample_files.write(columns, folder=_folder(change.owner, change.series, start))
        row.rows = len(columns["t"])
        row.last_export_mwh = _last_known(columns["soe_export_mwh"])
        row.last_import_mwh = _last_known(columns["soe_import_mwh"])
        upsert([row], unique=["unit", "stream", "hour"])
        uploads = {upload_id for part in parts for upload_id in part.data["uploads"]}
        if not is_new:
            row.uploads.set(uploads)
            return
        for upload_id in uploads:
            insert_if_new(SampleHour.uploads.through(samplehour=row, upload_id=upload_id))

    def spans(self, change: Change) -> Sequence[Span]:
        """Stretches with no break of an hour in them, of at most about a day, so that each is scored in one go."""
        spans: list[Span] = []
        for part in sorted(change.parts, key=lambda part: part.data["first"]):
            start = from_micros(part.data["first"])
            end = from_micros(part.data["last"]) + MICROSECOND
            if spans and start - spans[-1].end < HOUR and start - spans[-1].start < DAY:
                earlier = spans.pop()
                start = earlier.start
                end = max(earlier.end, end)
            spans.append(Span("response", change.owner.pk, start, end))
        return spans

    def wants_again(self, upload: Upload) -> bool:
        hours = SampleHour.objects.filter(pk__in=SampleHour.objects.filter(uploads=upload).values("pk"))
        return hours.filter(path="").exists() and not hours.filter(uploads__received_at__gt=upload.received_at).exists()

    def traces(self, upload: Upload) -> list[Part]:
        parts = []
        for row in SampleHour.objects.filter(uploads=upload).select_related("unit"):
            first, last = _extent_fed(row, [upload])
            place = {"unit": row.unit, "series": row.stream, "start": row.hour, "end": row.hour + HOUR}
            parts.append(Part(store=self.name, data={"first": first, "last": last}, **place))
        return parts

    def feeders(self, change: Change) -> QuerySet[Upload]:
        slots = by_slot(change.parts)
        adopted = [part for part in held_near(self, change) if is_adopted(part) and part.start in slots]
        return Upload.objects.filter(pk__in=[pk for part in adopted if part.path for pk in part.data["uploads"]])

    def disown(self, change: Change, held: Sequence[Part]) -> None:
        """An hour that is past retention stays so, although one of its originals may have been kept."""
        expired = {part.start for part in held if is_adopted(part) and part.is_expired}
        within = [part for part in change.parts if part.start in expired]
        discard_later(*(part.path for part in within))
        Part.objects.filter(pk__in=[part.pk for part in within]).update(path="", is_expired=True)
        super().disown(change, [part for part in held if part.start not in expired])
