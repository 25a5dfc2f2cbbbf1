"""
The duty, from 2027, to have sent most of a unit's operational metering and baselines before bidding it.

How the operator counts that is not known. Deadband counts all the time of the last service days, contracted or not.
It shows the shares and warns, and bars nobody.
"""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from django.db.models import Sum
from django.db.models.functions import Least
from django.utils import timezone

from contracts.register.models import Unit
from contracts.terms.edition import Edition, edition_of, editions
from contracts.terms.products import PRODUCTS
from monitoring.operations import queries
from monitoring.response.models import SampleHour
from monitoring.response.rules.wording import percent
from portal.kit.calendar import DAY, service_day, service_day_span
from portal.kit.money import round_half_up

SECONDS_AN_HOUR = 3600


@dataclass(frozen=True, kw_only=True)
class DataSent:
    """What a unit has sent over the service days that count today."""

    unit: str
    first_day: date
    last_day: date
    applies_from: date
    needed_share: Decimal
    metering_share: Decimal
    baseline_share: Decimal
    source: str

    @property
    def falls_short(self) -> bool:
        return min(self.metering_share, self.baseline_share) < self.needed_share

    @property
    def warning(self) -> str:
        days = (self.last_day - self.first_day).days + 1
        return (
            f"Over the last {days} service days, {self.unit} has sent {percent(self.metering_share)} of its operational "
            f"metering and {percent(self.baseline_share)} of its baselines here. From {self.applies_from.day} "
            f"{self.applies_from:%B %Y} a unit needs {percent(self.needed_share)} of each to bid."
        )


def _edition_with_the_duty(today: date) -> Edition | None:
    """The edition in force, if it has the duty. Otherwise one that is so near that today's data will count for it."""
    in_force = edition_of(["DCL"], today)
    if in_force.data_duty_share:
        return in_force
    for edition in editions().values():
        if edition.data_duty_share and today < edition.from_day <= today + DAY * edition.data_duty_days:
            return edition
    return None


def _share(seconds: float, of: float) -> Decimal:
    return round_half_up(Decimal(seconds / of), 4)


def record_of(unit: Unit, *, now: datetime) -> DataSent | None:
    """What a unit has sent towards the duty. It is None while the duty is neither in force nor near."""
    today = service_day(now)
    edition = _edition_with_the_duty(today)
    if edition is None:
        return None
    first_day = today - DAY * edition.data_duty_days
    start, _ = service_day_span(first_day)
    end, _ = service_day_span(today)
    hours = SampleHour.objects.filter(unit=unit, stream=SampleHour.Stream.OPERATIONAL, hour__gte=start, hour__lt=end)
    metered_s = hours.aggregate(seconds=Sum(Least("rows", SECONDS_AN_HOUR)))["seconds"] or 0
    planned_s = sum(
        max(0, (min(end, segment.end) - max(start, segment.start)).total_seconds())
        for segment in queries.baseline(unit, start, end)
    )
    whole_s = (end - start).total_seconds()
    return DataSent(
        unit=unit.identifier,
        first_day=first_day,
        last_day=today - DAY,
        applies_from=edition.from_day,
        needed_share=edition.data_duty_share,
        metering_share=_share(metered_s, whole_s),
        baseline_share=_share(planned_s, whole_s),
        source=str(edition.sources.get("data_duty", "")),
    )


def bid_warnings(*, unit: Unit, product: str, start: datetime, end: datetime, mw: int) -> list[str]:
    """A warning for a response bid on a day that has the duty."""
    if not PRODUCTS[product].is_response or not edition_of([product], service_day(start)).data_duty_share:
        return []
    sent = record_of(unit, now=timezone.now())
    return [sent.warning] if sent and sent.falls_short else []
