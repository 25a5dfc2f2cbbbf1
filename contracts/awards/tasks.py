from datetime import timedelta

from contracts.awards import overlaps
from portal.jobs.queue import periodic


@periodic(timedelta(days=1))
def report_overlaps() -> None:
    overlaps.report()
