"""The Celery application: `celery -A portal.celery worker`, and `beat`."""

import os

from celery import Celery, signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings.main")
app = Celery("deadband")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@signals.setup_logging.connect
def keep_djangos_logging(**_: object) -> None:
    """With any receiver for this signal, Celery leaves logging alone."""
