from celery.schedules import crontab
from django.utils import timezone

from portal.jobs.queue import periodic
from settlement.statements.services import timetable


@periodic(crontab(minute=20))
def keep_timetable() -> None:
    timetable.keep(now=timezone.now())
