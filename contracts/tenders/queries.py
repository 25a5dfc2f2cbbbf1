from datetime import date

from django.db.models import QuerySet

from contracts.register.models import Unit
from contracts.tenders.models import Holding

STOR_UNITS = Unit.objects.filter(pk__in=Holding.objects.values("unit")).order_by("identifier")


def holdings(first_day: date, last_day: date) -> QuerySet[Holding]:
    """Every unit's seasons that touch those days."""
    touching = Holding.objects.filter(season__first_day__lte=last_day, season__last_day__gte=first_day)
    return touching.select_related("season", "tender__unit").order_by("season__first_day")
