"""What the people who run an installation watch: health, readiness, metrics and a log line for each request."""

import hmac
import logging
import os
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.core.cache import cache
from django.core.files.storage import default_storage
from django.db import DatabaseError
from django.db.models import Min
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Counter, Histogram, generate_latest, multiprocess
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector
from redis import RedisError

from monitoring.uploads.models import Upload
from portal.jobs.models import Job
from portal.jobs.tasks import LAST_SWEEP
from portal.webhooks.models import Delivery

log = logging.getLogger("portal.requests")
METHODS = ("GET", "HEAD", "POST", "PATCH", "DELETE")
THIS_PROCESS = CollectorRegistry()
REQUESTS = Counter("deadband_requests", "Requests answered.", ["route", "method", "status"], registry=THIS_PROCESS)
SECONDS = Histogram(
    "deadband_request_seconds", "Time to answer.", ["route"], buckets=(0.1, 0.3, 1, 3, 10), registry=THIS_PROCESS
)


def health(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"status": "ok"})


def readiness(request: HttpRequest) -> HttpResponse:
    """Whether requests can be served. They can without Redis, since uploads are still taken and kept."""
    probes: dict[str, Callable[[], object]] = {
        "database": Job.objects.exists,
        "storage": lambda: default_storage.exists("ready"),
        "redis": lambda: cache.get(LAST_SWEEP),
    }
    found = dict.fromkeys(probes, "ok")
    for name, probe in probes.items():
        try:
            probe()
        except Exception as error:
            log.warning("The %s is failing: %r", name, error)
            found[name] = "failing"
    return JsonResponse(found, status=200 if found["database"] == found["storage"] == "ok" else 503)


class Backlog(Collector):
    """Totals for the whole installation: nothing names a company, a unit or a user."""

    def collect(self) -> Iterator[GaugeMetricFamily]:
        now = timezone.now()
        with suppress(RedisError):
            yield GaugeMetricFamily("deadband_last_sweep_timestamp_seconds", "By a worker.", cache.get(LAST_SWEEP, 0))
        with suppress(DatabaseError):
            due = Job.objects.filter(failed=False, not_before__lte=now)
            oldest = due.aggregate(since=Min("not_before"))["since"] or now
            for name, about, value in (
                ("jobs_waiting", "Due, and not begun.", due.count()),
                ("job_wait_seconds", "Of the job that has waited longest.", (now - oldest).total_seconds()),
                ("jobs_failed", "Given up on.", Job.objects.filter(failed=True).count()),
                ("uploads_unfinished", "Neither done nor failed.", Upload.objects.filter(finished_at=None).count()),
                ("webhook_deliveries_pending", "Still to try.", Delivery.objects.filter(status="pending").count()),
            ):
                yield GaugeMetricFamily(f"deadband_{name}", about, value)


def metrics(request: HttpRequest) -> HttpResponse:
    given = request.headers.get("Authorization", "").encode()
    if not settings.METRICS_TOKEN or not hmac.compare_digest(given, f"Bearer {settings.METRICS_TOKEN}".encode()):
        message = "Send DEADBAND_METRICS_TOKEN as a bearer token.\n"
        return HttpResponse(message, "text/plain", 401, headers={"WWW-Authenticate": "Bearer"})
    registry = CollectorRegistry()
    registry.register(Backlog())
    if os.environ.get("PROMETHEUS_MULTIPROC_DIR"):
        multiprocess.MultiProcessCollector(registry)
    else:
        registry.register(THIS_PROCESS)
    return HttpResponse(generate_latest(registry), CONTENT_TYPE_LATEST)


PROBES = {"/healthz": health, "/readyz": readiness, "/metrics": metrics}


class ProbeMiddleware:
    """
    Answers probes, and counts and logs every other request.

    It comes first, since a probe calls by plain HTTP and by no host name that users know.
    """

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: Any) -> HttpResponse:
        if probe := PROBES.get(request.path.rstrip("/")):
            return probe(request)
        began = time.perf_counter()
        response = self.get_response(request)
        seconds = time.perf_counter() - began
        # The route, not the path, which for an invitation or a password reset is a secret.
        route = request.resolver_match.view_name if request.resolver_match else "other"
        method = request.method if request.method in METHODS else "other"
        REQUESTS.labels(route, method, response.status_code).inc()
        SECONDS.labels(route).observe(seconds)
        response["X-Request-ID"] = uuid.uuid4().hex
        actor = getattr(request, "auth", None) or getattr(request, "actor", None)
        facts = {"route": route, "method": method, "status": response.status_code, "ms": round(seconds * 1000)}
        log.info("request", extra=facts | {"id": response["X-Request-ID"], "user": actor.user.pk if actor else None})
        return response
