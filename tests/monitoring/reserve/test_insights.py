import gzip
import json
import re
from contextlib import closing
from datetime import UTC, datetime
from itertools import pairwise

import pytest

from monitoring.reserve.insights import Insights, InsightsError
from portal.kit.calendar import DAY, SettlementPeriod

START = datetime(2026, 7, 1, 23, tzinfo=UTC)
STACK = [("offer", SettlementPeriod(START))]


@pytest.fixture
def waits():
    return []


@pytest.fixture
def insights(elexon, waits):
    with closing(Insights(base_url=elexon.url, timeout_seconds=0.4, sleep=waits.append)) as client:
        yield client


def test_a_long_span_is_fetched_in_ranges_of_under_seven_days(insights, elexon):
    list(insights.unit_files(bm_unit="E_U-1", start=START, end=START + 14 * DAY))
    ranges = [[datetime.fromisoformat(q[k]) for k in ("from", "to")] for p, q in elexon.requests if "/PN/" in p]
    assert all(last - first < 7 * DAY for first, last in ranges)
    assert all(later[0] <= earlier[1] for earlier, later in pairwise(ranges))
    assert ranges[0][0] <= START
    assert ranges[-1][1] == START + 14 * DAY
    assert sum("/volumes/all/bid/" in path for path, _ in elexon.requests) == 14


def test_every_request_is_in_the_specification(insights, elexon, shared):
    paths = json.loads(gzip.decompress((shared / "data/elexon-insights-openapi.json.gz").read_bytes()))["paths"]
    list(insights.unit_files(bm_unit="E_U-1", start=START, end=START + DAY))
    list(insights.stack_files(STACK))
    for path, query in elexon.requests:
        (route,) = [route for name, route in paths.items() if re.fullmatch(re.sub(r"{\w+}", "[^/]+", name), path)]
        known = {p["name"]: p.get("required") for p in route["get"]["parameters"] if p["in"] == "query"}
        assert {name for name, required in known.items() if required} <= set(query) <= set(known)


def test_it_backs_off_through_faults_and_heeds_retry_after(insights, elexon, waits):
    elexon.faults = [429, "hang", "cut", 503]
    assert [source.read() for source in insights.stack_files(STACK)] == [b"[]"]
    assert elexon.requests[-1][0] == "/balancing/settlement/stack/all/offer/2026-07-02/1"
    assert [int(wait) for wait in waits] == [17, 2, 4, 8]


@pytest.mark.parametrize(("status", "tries"), [(500, 5), (400, 1), (302, 1)])
def test_it_gives_up_with_the_status(insights, elexon, status, tries):
    elexon.faults = [status] * 9
    with pytest.raises(InsightsError, match=str(status)):
        list(insights.stack_files(STACK))
    assert len(elexon.requests) == tries
