"""The Celery application: `celery -A portal.celery worker`, and `beat`."""

import os

from celery import Celery, Task, signals
from django.db import close_old_connections

from portal.kit import garbage

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings.main")
app = Celery("deadband")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@signals.setup_logging.connect
def keep_djangos_logging(**_: object) -> None:
    """With any receiver for this signal, Celery leaves logging alone."""


@signals.worker_init.connect
def collect_garbage_less_often(**_: object) -> None:
    """It leaves the collector alone, in spite of its released name."""
    garbage.reuse_freed_memory()


@signals.task_prerun.connect
@signals.task_postrun.connect
def treat_connections_as_a_request_does(*, task: Task, **_: object) -> None:
    """A worker keeps its database connection between jobs, unless it has grown old or has failed."""
    if not task.request.is_eager:
        close_old_connections()
