"""The fetch of the published frequency, against a stand-in for CKAN on loopback. The real portal is never asked."""

import json
import threading
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from monitoring.response.frequency_fetching import fetch_due
from portal.accounts.models import Notification
from portal.kit.calendar import DAY, HOUR, MINUTE
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.monitoring.uploads.test_published_frequency import held_for, published

NOW = datetime(2026, 4, 10, 17, tzinfo=UTC)
LISTING = "/package_show?id=system-frequency-data"


class Portal(BaseHTTPRequestHandler):
    """Lists a file for each of the server's months, and hands each download on to another path."""

    def do_GET(self):
        server = self.server
        server.asked.append(self.path)
        files = [{"url": f"{server.files_at}/download/fnew-2026-{month}.csv"} for month in server.months]
        listing = json.dumps({"result": {"resources": [{"url": f"{server.files_at}/readme.pdf"}, *files]}})
        self.send_response(302 if self.path.startswith("/download/") else server.status)
        self.send_header("Location", f"{server.store_at}/store")
        self.end_headers()
        self.wfile.write((listing if self.path == LISTING else published([49.95])).encode())

    def log_message(self, *_):
        pass


@pytest.fixture
def ckan(world, settings):
    server = HTTPServer(("127.0.0.1", 0), Portal)
    settings.DATA_PORTAL_FETCH_FREQUENCY = True
    settings.DATA_PORTAL_API_URL = f"http://127.0.0.1:{server.server_port}"
    server.files_at = settings.DATA_PORTAL_API_URL
    server.store_at = settings.DATA_PORTAL_API_URL
    server.months = [2, 3]
    server.status = 200
    server.asked = []
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    world.upload(csv(lines(times(START, 10, 2))))
    yield server
    server.shutdown()
    server.server_close()


def test_a_past_month_that_has_samples_is_fetched_once_and_counts_for_everybody(world, ckan):
    fetch_due(now=START + DAY)
    assert ckan.asked == []
    fetch_due(now=NOW)
    fetch_due(now=NOW + 2 * DAY)
    assert ckan.asked == [LISTING, "/download/fnew-2026-3.csv", "/store"]
    assert (held_for(world.company), held_for(world.rival.company)) == ([49.95], [49.95])


def test_nothing_is_asked_unless_the_fetch_is_switched_on(ckan, settings):
    settings.DATA_PORTAL_FETCH_FREQUENCY = False
    fetch_due(now=NOW)
    assert ckan.asked == []


def test_a_month_that_is_not_yet_published_is_asked_for_each_day(world, ckan):
    ckan.months = [2]
    fetch_due(now=NOW)
    ckan.months = [2, 3]
    fetch_due(now=NOW + 23 * HOUR)
    assert ckan.asked == [LISTING]
    fetch_due(now=NOW + DAY)
    assert held_for(world.company) == [49.95]


def test_a_failure_is_told_once_and_tried_again_each_hour(world, ckan):
    ckan.status = 503
    for later in (0, 30, 60):
        fetch_due(now=NOW + later * MINUTE)
    assert (len(ckan.asked), "status 503" in Notification.objects.get().body) == (2, True)
    ckan.status = 200
    fetch_due(now=NOW + 2 * HOUR)
    assert held_for(world.company) == [49.95]


@pytest.mark.parametrize("moved", ["files_at", "store_at"])
def test_another_host_is_not_asked_over_plain_http(world, ckan, moved):
    """The stand-in's other name serves as the other host."""
    setattr(ckan, moved, f"http://localhost:{ckan.server_port}")
    fetch_due(now=NOW)
    assert ("/store" in ckan.asked, held_for(world.company)) == (False, None)
