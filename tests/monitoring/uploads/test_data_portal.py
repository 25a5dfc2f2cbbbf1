"""The daily fetch of awards, against a stand-in for CKAN on loopback. The real portal is never asked."""

import json
import threading
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest

from contracts.awards.models import Contract
from monitoring.uploads.award_fetching import fetch_due
from monitoring.uploads.data_portal import DataPortal
from portal.accounts.models import Notification

NOW = datetime(2026, 3, 10, 17, tzinfo=UTC)
PAGE = 3


class Datastore(BaseHTTPRequestHandler):
    """Gives three rows to a page, and refuses a third request within a minute of the server's own clock."""

    def do_GET(self):
        server = self.server
        query = dict(parse_qsl(urlsplit(self.path).query))
        server.asked_at.append(server.clock)
        too_soon = len([at for at in server.asked_at if at >= server.clock - 60]) > 2
        dataset = server.datasets.get(query["resource_id"], server.rows)
        if dataset is None:
            self.send_error(404)
            return
        rows = [row for row in dataset if row["auctionUnit"] in json.loads(query["filters"])["auctionUnit"]]
        rows.sort(key=lambda row: row["deliveryStart"], reverse=query["sort"].startswith("deliveryStart desc"))
        page = {"records": rows[int(query["offset"]) :][:PAGE], "total": len(rows)}
        self.send_response(429 if too_soon else server.status)
        self.end_headers()
        self.wfile.write(server.body or json.dumps({"success": True, "result": page}).encode())

    def log_message(self, *_):
        pass


def result(number, day, unit="DEMO-1"):
    return {
        "_id": number,
        "auctionUnit": unit,
        "auctionProduct": "DRH",
        "executedQuantity": 10.0,
        "clearingPrice": -4.35,
        "deliveryStart": f"2026-03-{day:02}T15:00:00",
        "deliveryEnd": f"2026-03-{day:02}T19:00:00",
        "unitResultID": f"{number}#1",
    }


@pytest.fixture
def ckan(world, settings):
    settings.DATA_PORTAL_FETCH = True
    settings.PROVIDERS_RECORD_CONTRACTS = True
    world.rival_unit.delete()
    server = HTTPServer(("127.0.0.1", 0), Datastore)
    server.rows = [*(result(day, day) for day in range(1, 11)), result(99, 1, "OTHER-1")]
    server.datasets = {}  # The archives' rows, by their ids. None stands for an id that the portal does not know.
    server.asked_at = []
    server.clock = 0
    server.status = 200
    server.body = b""

    def wait(seconds):
        server.clock += seconds

    def fetch(now):
        wait(3600)
        url = f"http://127.0.0.1:{server.server_port}"
        fetch_due(now=now, portal=DataPortal(url=url, resource="r", archives=list(server.datasets), wait=wait))

    server.fetch = fetch
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    yield server
    server.shutdown()
    server.server_close()


def test_history_is_paged_within_the_rate_and_then_only_recent_days_are_asked_for(ckan):
    ckan.fetch(NOW)
    assert list(Contract.objects.values_list("mw", "price")) == [(10, Decimal("-4.35"))] * 10
    assert len(ckan.asked_at) == 4
    ckan.fetch(NOW + timedelta(hours=20))
    assert len(ckan.asked_at) == 4
    ckan.rows.append(result(11, 11))
    ckan.fetch(NOW + timedelta(days=1))
    assert Contract.objects.count() == 11
    assert len(ckan.asked_at) == 6


@pytest.mark.parametrize(("status", "body"), [(503, b""), (200, b"<html>"), (200, b'{"success": false}')])
def test_a_failure_is_told_once_and_tried_again_after_an_hour(ckan, world, status, body):
    ckan.status = status
    ckan.body = body
    for minutes in (0, 5, 61):
        ckan.fetch(NOW + timedelta(minutes=minutes))
    assert len(ckan.asked_at) == 2
    assert Notification.objects.filter(user=world.admin.user, title__contains="could not be fetched").count() == 1
    ckan.status = 200
    ckan.body = b""
    ckan.fetch(NOW + timedelta(hours=3))
    assert Contract.objects.count() == 10


def test_nothing_is_asked_until_it_is_turned_on(ckan, settings):
    settings.DATA_PORTAL_FETCH = False
    ckan.fetch(NOW)
    assert ckan.asked_at == []


def test_each_earlier_year_is_fetched_once_and_a_missing_one_spoils_nothing(ckan, world):
    last_year = result(50, 20) | {"deliveryStart": "2025-03-20T15:00:00", "deliveryEnd": "2025-03-20T19:00:00"}
    ckan.datasets = {"unknown": None, "last-year": [last_year]}
    ckan.fetch(NOW)
    assert Contract.objects.filter(start__year=2025).count() == 1
    assert Contract.objects.count() == 11
    Contract.objects.filter(start__year=2025).update(mw=7)
    ckan.fetch(NOW + timedelta(days=1))
    assert Contract.objects.get(start__year=2025).mw == 7
    told = Notification.objects.filter(user=world.admin.user, title__contains="earlier year")
    assert ["The archive is unknown." in each.body for each in told] == [True]
