"""`deadband serve` on PostgreSQL and Redis, with things going wrong. No acknowledged upload is lost or counted twice."""

import gzip
import io
import json
import os
import resource
import signal
import socket
import subprocess
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import httpx
import numpy as np
import pytest
from pyarrow import csv, parquet
from standardwebhooks import Webhook

from tests.contracts.auction.conftest import basket
from tests.stack import servers
from tests.stack.installation import DEADBAND, Installation, hour_of
from tests.stack.servers import until
from tests.support.receiver import receiving

pytestmark = pytest.mark.stack
MIB = 2**20
WAITING = "SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock'"


@pytest.fixture(scope="module")
def site(migrated_postgres, tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults")
    redis = servers.redis(folder).start()
    site = Installation(
        folder,
        migrated_postgres("faults"),
        REDIS_URL=f"redis://127.0.0.1:{redis.port}/0",
        DEADBAND_WEBHOOK_PRIVATE_NETWORKS="127.0.0.1/32",
        DEADBAND_METRICS_TOKEN="for-prometheus",
    )
    try:
        site.start()
        site.seed("fleet")
        with receiving() as site.receiver:
            site.redis = redis
            site.hook = site.call("POST", "webhooks/", json={"name": "Desk", "url": site.receiver.url})
            yield site
    finally:
        redis.kill()
        site.server.kill()


@pytest.fixture
def unit(site):
    """A unit that no other test has used. Afterwards nothing may be stuck."""
    yield site.seeded["units"].pop()
    until(lambda: not site.sql("SELECT 1 FROM jobs_job WHERE NOT failed AND attempts > 0"), "the jobs")
    assert site.sql("SELECT id FROM uploads_upload WHERE finished_at IS NULL") == []


def results(site, unit):
    query = "SELECT payment::text, version FROM results_periodresult r JOIN register_unit u ON u.id = r.unit_id"
    return site.sql(f"{query} WHERE identifier = %s AND payment IS NOT NULL ORDER BY start", unit)


def events(site, upload):
    query = "SELECT event FROM webhooks_delivery WHERE body::json -> 'data' ->> 'upload' = %s ORDER BY id"
    return [event for (event,) in site.sql(query, str(upload))]


def assert_scored_once(site, unit, upload):
    assert site.finished(upload)["status"] == "done"
    assert (results(site, unit), events(site, upload)) == ([("20.00", 1)] * 2, ["upload.done"])


@contextmanager
def held_up(site, table, waiters=1):
    """Whatever writes to the table waits, mid-transaction. Call what this yields to learn who has got that far."""
    with site.connect() as holder:
        holder.execute(f"LOCK TABLE {table} IN EXCLUSIVE MODE")
        yield lambda: until(lambda: len(pids := site.sql(WAITING)) >= waiters and pids, f"a write to {table}")
        holder.close()


def test_an_upload_is_scored_by_a_forked_worker_and_announced(site, unit):
    upload = site.upload(gzip.compress(hour_of(unit, hz=20)), "hour.csv.gz")
    assert_scored_once(site, unit, upload)
    until(lambda: len(site.receiver.received) >= 2, "the webhook")
    verify = Webhook(site.hook.json()["secret"]).verify
    assert {verify(body, h)["type"] for _, h, body in site.receiver.received} >= {"results.updated", "upload.done"}
    metrics = httpx.get(f"{site.url}/metrics", headers={"Authorization": "Bearer for-prometheus"}).text
    assert 'deadband_requests_total{method="POST",route="api:uploads-list",status="201"}' in metrics
    logged = [json.loads(line) for line in site.server.log.read_text().splitlines() if line.startswith("{")]
    assert {"api:uploads-list", "monitoring.uploads.tasks.process"} <= {e.get("route") or e.get("job") for e in logged}


def test_an_auction_is_cleared_by_a_forked_worker(site):
    auction = site.seeded["auction"]
    for who, path, body in [
        ("admin", f"auctions/{auction}/bid/", {"unit": "DEMO-1", "baskets": [basket(mw=10)]}),
        ("operator", "buy-orders/", {"auction": auction, "product": "DCL", "mw": 10, "price": "9.00"}),
        ("operator", f"auctions/{auction}/move-gate/", {"reason": "Testing"}),
    ]:
        site.call("POST", path, who, json=body).raise_for_status()
    until(lambda: site.call("POST", f"auctions/{auction}/publish/", "operator").is_success, "the clearing")
    assert until(lambda: site.sql("SELECT mw FROM awards_contract WHERE product = 'DCL'"), "the contract") == [(10,)]


@pytest.mark.parametrize("table", ["response_samplehour", "results_periodresult"], ids=["storing", "scoring"])
def test_a_worker_is_killed_mid_task(site, unit, table):
    with held_up(site, table) as reached:
        upload = site.upload(hour_of(unit))
        reached()
        pool = site.children("--pool=prefork")
        assert pool
        for pid in pool:
            os.kill(pid, signal.SIGKILL)
    assert_scored_once(site, unit, upload)


def test_redis_is_down_for_an_upload_and_comes_back_empty(site, unit):
    site.redis.kill()
    try:
        upload = site.upload(hour_of(unit))
        ready = httpx.get(f"{site.url}/readyz")
        assert (ready.status_code, ready.json()["redis"]) == (200, "failing")
    finally:
        site.redis.start()
    assert_scored_once(site, unit, upload)


def test_a_requests_database_connection_is_dropped(site, unit):
    with ThreadPoolExecutor() as pool, held_up(site, "uploads_upload") as reached:
        sending = pool.submit(site.send, hour_of(unit))
        for (pid,) in reached():
            site.sql("SELECT pg_terminate_backend(%s)", pid)
        answer = sending.result()
    assert (answer.status_code, answer.json()["error"]["code"]) == (503, "unavailable")
    assert_scored_once(site, unit, site.upload(hour_of(unit)))


def test_the_database_crashes_mid_task(site, unit, postgres):
    with held_up(site, "results_periodresult") as reached:
        upload = site.upload(hour_of(unit))
        reached()
        postgres.kill()
    try:
        assert site.send(hour_of(unit, 1)).json()["error"]["code"] == "unavailable"
        statuses = [httpx.get(site.url + path).status_code for path in ("/healthz", "/readyz")]
        assert statuses == [200, 503]
    finally:
        postgres.start()
    assert_scored_once(site, unit, upload)


@contextmanager
def unwritable(folder):
    """A file stands where the folder should be, which stops even root."""
    folder.mkdir(parents=True, exist_ok=True)
    aside = folder.rename(folder.with_name("aside"))
    folder.touch()
    try:
        yield
    finally:
        folder.unlink()
        aside.rename(folder)


def test_a_file_cannot_be_written(site, unit):
    with unwritable(site.files / "uploads"):
        assert site.send(hour_of(unit)).status_code == 503
    with unwritable(site.files / "samples"):
        upload = site.upload(hour_of(unit))
        assert site.finished(upload)["status"] == "failed"
    assert (results(site, unit), site.upload(hour_of(unit))) == ([], upload)
    assert site.finished(upload)["status"] == "done"
    assert (results(site, unit), events(site, upload)) == ([("20.00", 1)] * 2, ["upload.failed", "upload.done"])
    assert "monitoring.uploads.tasks.process" in site.run("retry-jobs").stdout


def test_one_upload_is_sent_four_times_at_once(site, unit):
    with ThreadPoolExecutor(4) as pool:
        with held_up(site, "uploads_upload", waiters=4) as reached:
            sending = pool.map(site.upload, [hour_of(unit)] * 4)
            reached()
        [upload] = set(sending)
    assert_scored_once(site, unit, upload)


def test_neighbouring_hours_are_sent_at_once(site, unit):
    hours = [hour_of(unit, hour, 8.5 if hour == 2 else 10) for hour in range(4)]
    with ThreadPoolExecutor(4) as pool, held_up(site, "response_samplehour", waiters=2) as reached:
        uploads = list(pool.map(site.upload, hours))
        reached()
    assert [(site.finished(upload)["status"], events(site, upload)) for upload in uploads] == [
        ("done", ["upload.done"])
    ] * 4
    assert [payment for payment, _ in results(site, unit)] == ["10.00"] * 8


def zipped(data, name="inner.csv"):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, data)
    return buffer.getvalue()


def parquet_of(text, millions):
    table = csv.read_csv(io.BytesIO(text)).take(np.zeros(10**6, int))
    buffer = io.BytesIO()
    with parquet.ParquetWriter(buffer, table.schema) as writer:
        for _ in range(millions):
            writer.write_table(table)
    return buffer.getvalue()


@contextmanager
def memory_capped(pids, spare):
    def held(pid):
        return int(Path(f"/proc/{pid}/status").read_text().partition("VmData:")[2].split()[0]) * 1024

    before = {pid: resource.prlimit(pid, resource.RLIMIT_DATA) for pid in pids}
    for pid, (_, hard) in before.items():
        resource.prlimit(pid, resource.RLIMIT_DATA, (held(pid) + spare, hard))
    yield
    for pid, limits in before.items():  # This fails if any of them died.
        resource.prlimit(pid, resource.RLIMIT_DATA, limits)


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="Capping a running process's memory needs Linux.")
def test_outsized_input_is_refused_under_a_memory_cap(site, unit):
    header, _, row = hour_of(unit).splitlines(keepends=True)[:3]
    files = {
        "4 GiB of one letter.csv.gz": (gzip.compress(b"0" * 16 * MIB) * 256, "limit|times its size|line"),
        "4 GiB of one row.csv.gz": (gzip.compress(header) + gzip.compress(row * 300_000) * 256, "limit|times its size"),
        "packed.zip": (zipped(b"0" * 64 * MIB), "times its size"),
        "sheet.xlsx": (zipped(b"0" * 64 * MIB, "xl/workbook.xml"), "times its size"),
        "rows.parquet": (parquet_of(header + row, 20), "limit|times its size"),
        "layers.zip": (zipped(zipped(zipped(header + row))), "nested too deeply"),
        "nested.json": (b'{"data":' + b"[" * MIB, "nested|JSON"),
    }
    with memory_capped(site.children("--pool=prefork") + site.children("gunicorn"), 512 * MIB):
        for name, (data, why) in files.items():
            upload = site.finished(site.upload(data, name))
            assert upload["status"] == "failed" and any(w in upload["summary"] for w in why.split("|")), upload[
                "summary"
            ]
        headers = {"Authorization": f"Bearer {site.seeded['admin']}", "Content-Type": "application/json"}
        nested = httpx.post(f"{site.url}/api/v1/units/", content=b"[" * MIB, headers=headers)
        assert (nested.status_code, "nested too deeply" in nested.text) == (400, True)
        with socket.create_connection(("127.0.0.1", site.port), timeout=60) as raw:  # Answered with no body sent.
            raw.sendall(b"POST /api/v1/uploads/ HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 9000000000\r\n\r\n")
            assert raw.recv(12) == b"HTTP/1.1 413"
    assert "MemoryError" not in site.server.log.read_text()
    assert_scored_once(site, unit, site.upload(hour_of(unit)))


def test_a_power_cut_loses_nothing_and_push_carries_on(site, unit, tmp_path):
    command = [*DEADBAND, "push", tmp_path, "--watch", "--settle=0.5", "--interval=0.05"]
    environment = site.environment | {"DEADBAND_TOKEN": site.seeded["admin"]}
    other = site.seeded["units"].pop()
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as push:
        try:
            with held_up(site, "results_periodresult") as reached:
                upload = site.upload(hour_of(unit))
                reached()
                site.server.kill()
            (tmp_path / "during.csv").write_bytes(hour_of(other))
            assert "cannot be reached" in push.stderr.readline()
            site.start()
            assert_scored_once(site, unit, upload)
            assert until(lambda: results(site, other), "the pushed file") == [("20.00", 1)] * 2
            assert [push.stdout.readline()[:16] for _ in range(2)] == ["during.csv: sent", "during.csv: done"]
        finally:
            push.kill()
