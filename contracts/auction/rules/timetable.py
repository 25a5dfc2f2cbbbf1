"""When a service day's gate opens and closes, and the windows it sells."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from contracts.terms.products import AUCTIONED, PRODUCTS
from portal.kit.calendar import DAY, HALF_HOUR, LONDON, blocks_of, london, service_day_span, steps

DAYS_AHEAD = 15
RESPONSE = "Response"


def _products_by_service_type() -> dict[str, tuple[str, ...]]:
    found: dict[str, tuple[str, ...]] = {}
    for code in AUCTIONED:
        service = PRODUCTS[code].service_type
        found[service] = (*found.get(service, ()), code)
    return found


# The products that one basket may mix, under the Data Portal's name for their service.
SERVICE_TYPES = _products_by_service_type()


@dataclass(frozen=True, slots=True)
class Timetable:
    opens_at: datetime
    closes_at: datetime
    results_due_at: datetime


def timetable(day: date) -> Timetable:
    return Timetable(
        opens_at=london(day - timedelta(days=DAYS_AHEAD), time(8)),
        closes_at=london(day - DAY, time(14)),
        results_due_at=london(day - DAY, time(14, 30)),
    )


def windows(day: date, service: str) -> list[tuple[datetime, datetime]]:
    """The start and end of each window of a day: six EFA blocks for Response, or 46, 48 or 50 half hours."""
    if service == RESPONSE:
        return [(block.start, block.end) for block in blocks_of(day)]
    return [(start, start + HALF_HOUR) for start in steps(*service_day_span(day), HALF_HOUR)]


def windows_by_service(day: date) -> dict[str, list[tuple[datetime, datetime]]]:
    """Each service's windows. Window 1 is at index 0."""
    return {service: windows(day, service) for service in SERVICE_TYPES}


def window_numbers(day: date) -> dict[tuple[str, datetime, datetime], int]:
    """Each window's number, by its service, start and end."""
    return {
        (service, start, end): number
        for service, spans in windows_by_service(day).items()
        for number, (start, end) in enumerate(spans, start=1)
    }


def same_windows(service: str, *, source: date, target: date) -> dict[int, int]:
    """Each window's number on another day, by London's clock. An hour that the other day lacks has none."""

    def numbered(day: date) -> dict[tuple[time, int], int]:
        starts = (start.astimezone(LONDON) for start, _ in windows(day, service))
        return {(start.time(), start.fold): number for number, start in enumerate(starts, 1)}

    there = numbered(target)
    return {number: there[clock] for clock, number in numbered(source).items() if clock in there}
