"""Refuses to take back a fact whose periods could not then be scored again."""

from datetime import datetime

from monitoring.response.models import SampleHour
from portal.kit.calendar import HOUR, spoken
from portal.kit.errors import Refused


def require_samples(unit_id: int, start: datetime, end: datetime | None) -> None:
    """With no `end`, the span runs for ever."""
    stream = SampleHour.Stream.PERFORMANCE
    expired = SampleHour.objects.filter(unit=unit_id, stream=stream, path="", hour__gt=start - HOUR)
    if end:
        expired = expired.filter(hour__lt=end)
    if first := expired.select_related("unit").order_by("hour").first():
        raise Refused(
            f"{first.unit}'s samples from {spoken(first.hour)} are older than this installation keeps samples for. "
            "Past that retention, the hour cannot be scored again. Send a whole file for it first."
        )
