import logging
from datetime import timedelta

from django.utils import timezone

from monitoring.health import assessing
from monitoring.health.models import UnitHealth
from monitoring.health.what_if import estimate
from portal.jobs.queue import periodic

__all__ = ["estimate", "price_health_again"]

_log = logging.getLogger(__name__)


@periodic(timedelta(hours=1))
def price_health_again() -> None:
    """Works out again what each unit has at stake, which changes with its contracts even when no new data comes."""
    for record in UnitHealth.objects.select_related("unit"):
        try:
            assessing.assess(record.unit, now=timezone.now())
        except Exception:  # One unit's failure must not leave every later unit unpriced.
            _log.exception("The health of %s could not be priced again.", record.unit)
