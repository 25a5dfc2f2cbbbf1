"""The published frequency as an upload."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from monitoring.response import formats, published
from monitoring.response.models import FrequencyPart, SampleHour
from monitoring.response.rules.doubts import CLOCK_REACH
from monitoring.results.tasks import check_soon
from monitoring.uploads import stores
from monitoring.uploads.kinds import FileKind, Intake, Span, Stored
from monitoring.uploads.models import Part, Upload
from portal.jobs.queue import job
from portal.kit.calendar import DAY, HOUR, from_micros, iso, spoken
from portal.kit.tables import Source

# Only its header tells the published file from a site's own meter. The Data Portal's datastore puts `_id` first.
_HEADER = re.compile(rb"\W*(_id\W+)?dtm\W+f[\"' ]*[\r\n]", re.IGNORECASE)


@dataclass(frozen=True)
class _Checked:
    """One file's readings."""

    days: list[published.PackedDay]
    count: int
    first: datetime
    last: datetime


class FrequencyFiles(FileKind):
    title = "Published frequency"
    order = 40

    def claims(self, source: Source) -> bool:
        return bool(_HEADER.match(source.head(64).replace(b"\0", b"")))  # Without its zero bytes, UTF-16 is ASCII.

    def read(self, intake: Intake, sources: Sequence[Source]) -> list[_Checked]:
        """It is always in UTC, whatever was said of the site's files that came with it."""
        options = replace(intake.options, columns={}, timezone="UTC", on_times_without_zone=None)
        checked = []
        for number, source in enumerate(sources, 1):
            t_us, f_hz = formats.read_frequency(source, options)
            days = list(published.packed_days(t_us=t_us, f_hz=f_hz))
            checked.append(_Checked(days, len(t_us), from_micros(int(t_us[0])), from_micros(int(t_us[-1]))))
            intake.progress(number / len(sources))
        return checked

    def parts(self, intake: Intake, checked: list[_Checked]) -> list[Part]:
        return published.parts_of(company_id=_counts_for(intake), days=[day for file in checked for day in file.days])

    def store(self, intake: Intake, checked: list[_Checked]) -> Stored:
        company_id = _counts_for(intake)
        stores.enter(intake, self.parts(intake, checked))
        count = sum(file.count for file in checked)
        first = min(file.first for file in checked)
        last = max(file.last for file in checked)
        whose = "every unit" if company_id is None else "your units"
        return Stored(
            f"Published frequency: {count:,} readings from {spoken(first)} to {spoken(last)}. "
            f"The clocks of {whose} are checked against it."
        )


def _counts_for(intake: Intake) -> int | None:
    """A provider's file counts only for itself, so that no company can put another's pay in doubt."""
    return None if intake.actor.is_operator or intake.upload.was_fetched else intake.upload.company_id


class FrequencyStore(stores.Store):
    """Lists the parts in force as `FrequencyPart`s. A part's series is the id of the company that it counts for, if any."""

    name = published.STORE

    def rebuild(self, change: stores.Change, held: Sequence[Part]) -> Sequence[Span]:
        company_id = int(change.series) if change.series else None
        days = {part.start for part in change.parts}
        parts = [part for part in held if part.start in days]
        uploads = dict(Part.objects.filter(pk__in=[part.pk for part in parts]).values_list("pk", "reading__upload"))
        FrequencyPart.objects.filter(company=company_id, day__in=days, upload__in=uploads.values()).delete()
        FrequencyPart.objects.bulk_create(
            FrequencyPart(
                upload_id=uploads[part.pk],
                company_id=company_id,
                received_at=part.received_at,
                day=part.start,
                path=part.path,
            )
            for part in parts
            if part.is_in_force
        )
        why = "The published frequency arrived" if change.entering else change.why
        score_again.enqueue(company_id=company_id, days=[iso(day) for day in sorted(days)], why=why)
        return []

    def feeders(self, change: stores.Change) -> QuerySet[Upload]:
        """None is needed, since the published frequency was never merged."""
        return Upload.objects.none()


@job()
@transaction.atomic
def score_again(*, company_id: int | None, days: list[str], why: str) -> None:
    """Queues a check of each unit that has samples on those days. As a job, it also sees those stored meanwhile."""
    kept = SampleHour.objects.filter(stream=SampleHour.Stream.PERFORMANCE).exclude(path="")
    if company_id is not None:
        kept = kept.filter(unit__company=company_id)
    midnights = {datetime.fromisoformat(day) for day in days}
    for midnight in sorted(midnights):
        start = midnight if midnight - DAY in midnights else midnight - CLOCK_REACH
        end = midnight + DAY if midnight + DAY in midnights else midnight + DAY + CLOCK_REACH
        hours_by_unit: dict[int, list[datetime]] = defaultdict(list)
        for unit_id, hour in kept.filter(hour__gte=start, hour__lt=end).values_list("unit", "hour"):
            hours_by_unit[unit_id].append(hour)
        for unit_id, hours in hours_by_unit.items():
            check_soon("response", unit=unit_id, start=min(hours), end=max(hours) + HOUR, why=why)
