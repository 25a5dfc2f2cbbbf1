"""Settles STOR again when time passes, or when Elexon's data changes."""

from datetime import datetime, timedelta
from typing import Any

from django.db.models import Max, Min, Q
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.results.tasks import check_soon
from monitoring.stor.models import CallOff, Window
from monitoring.stor.queries import held_around
from monitoring.stor.rules.outcomes import State
from monitoring.stor.settling import DATA_GRACE
from portal.jobs.queue import periodic


def follow_balancing_data(unit: Unit, start: datetime, end: datetime, **_: Any) -> None:
    if held_around(unit, start, end).exists():
        check_soon("stor", unit=unit, start=start, end=end, why="Elexon data changed")


@periodic(timedelta(minutes=5))
def sweep() -> None:
    """Settles windows as they end, and again once their data is overdue."""
    now = timezone.now()
    overdue = Q(state=State.AWAITING_DATA, end__lte=now - DATA_GRACE)
    ended = Q(state=State.UPCOMING, end__lte=now)
    # A BM window may wait for its parameters for ever, and is settled again only when they come.
    windows = Window.objects.filter((overdue & Q(is_past_grace=False)) | ended)
    for rows in (windows, CallOff.objects.filter(overdue)):
        for unit_id, start, end in rows.values_list("unit").annotate(Min("start"), Max("end")):
            check_soon("stor", unit=unit_id, start=start, end=end, why="A window ended, or its data fell due")
