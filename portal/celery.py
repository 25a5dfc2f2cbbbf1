"""The Celery application: `celery -A portal.celery worker`, and `beat`."""

import gc
import os

from celery import Celery, signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings.main")
app = Celery("deadband")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@signals.setup_logging.connect
def keep_djangos_logging(**_: object) -> None:
    """With any receiver for this signal, Celery leaves logging alone."""


@signals.worker_init.connect
def collect_garbage_less_often(**_: object) -> None:
    """A job makes many thousands of short-lived objects. Python's default would search them after every 700."""
    gc.set_threshold(50_000)
