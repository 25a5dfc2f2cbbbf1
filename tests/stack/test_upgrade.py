"""What a release stored is migrated, opens whole, and its waiting job runs."""

import hashlib
import json
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import psycopg
import pytest

from tests.stack.installation import DEADBAND, ROOT, Installation

pytestmark = pytest.mark.stack
RELEASES = ["7390fa3", "bc4d8ae"]  # One commit for each version of the stored format.
DJANGOS_OWN = ("django_", "auth_", "sqlite_")
# What a migration is meant to rewrite, by table.
REWRITTEN = {"webhooks_webhook": {"signing_secret"}}


@pytest.fixture(scope="module", params=RELEASES)
def release(request, tmp_path_factory):
    """A folder that holds a release's source."""
    archive = subprocess.run(["git", "archive", request.param], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"This checkout's history lacks the release {request.param}.")
    folder = tmp_path_factory.mktemp("release")
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    return folder


@pytest.fixture(params=["sqlite", "postgresql"])
def site(request, release, tmp_path):
    """An installation that the release has filled with its demo, and then stopped with an upload still queued."""
    if request.param == "sqlite":
        database_url = f"sqlite:///{tmp_path / 'deadband.sqlite3'}"
    else:
        database_url = request.getfixturevalue("postgres").create(f"upgraded_{release.name}")
    made = Installation(tmp_path, database_url, DEADBAND_DEMO="true", DEADBAND_WEBHOOKS_SEND="false")

    def in_the_release(*arguments):
        environment = made.environment | {"PYTHONPATH": str(release)}
        done = subprocess.run([*DEADBAND, *arguments], cwd=release, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    in_the_release("migrate")
    script = Path(__file__).with_name("released.py").read_text()
    made.seeded = json.loads(in_the_release("shell", "--no-imports", "-c", script))
    return made


def stored_rows(site):
    """Every row of every one of our tables, by its table and id, read without Django."""
    url = site.environment["DATABASE_URL"]
    if url.startswith("sqlite"):
        connection = sqlite3.connect(url.removeprefix("sqlite:///"))
        listing = "SELECT name FROM sqlite_master WHERE type = 'table'"
    else:
        connection = psycopg.connect(url)
        listing = "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
    rows = {}
    with closing(connection):
        tables = [name for (name,) in connection.execute(listing).fetchall() if not name.startswith(DJANGOS_OWN)]
        for table in tables:
            cursor = connection.execute(f'SELECT * FROM "{table}"')
            names = [column[0] for column in cursor.description]
            for values in cursor.fetchall():
                row = dict(zip(names, values, strict=True))
                rows[table, row["id"]] = row
    return rows


def lost_or_changed(before, after):
    """Each table and column in which a stored value is no longer there."""
    return {
        (table, name)
        for (table, key), row in before.items()
        for name, value in row.items()
        if name not in REWRITTEN.get(table, ()) and after.get((table, key), {}).get(name, "gone") != value
    }


def stored_files(site):
    return {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in site.files.rglob("*") if path.is_file()}


def test_a_releases_data_is_migrated_and_opens_whole_and_its_waiting_job_runs(site):
    rows = stored_rows(site)
    files = stored_files(site)
    waiting = [row["name"] for (table, _), row in rows.items() if table == "jobs_job"]
    assert "monitoring.uploads.tasks.process" in waiting
    assert len(rows) > 1000 and len(files) > 50

    site.run("migrate")
    assert lost_or_changed(rows, stored_rows(site)) == set()
    assert stored_files(site) == files
    opened, withdrawn = site.ask("open_everything_and_then_withdraw")
    assert opened["failures"] == [] and opened["pages"] > 150
    assert sum(outcome["moved"] for outcome in withdrawn.values()) >= 2
    assert [kind for kind, outcome in withdrawn.items() if not outcome["came_back"]] == []

    worker = [sys.executable, "-m", "celery", "-A", "portal.celery", "worker", "--pool=solo"]
    with subprocess.Popen(worker, env=site.environment | {"C_FORCE_ROOT": "true"}, cwd=site.folder) as working:
        try:
            site.start(sys.executable, "-m", "gunicorn", "portal.wsgi", f"--bind=127.0.0.1:{site.port}")
            assert site.finished(site.seeded["upload"])["status"] == "done"
            results = site.get("results/?unit=WAITING-1&status=paid")["results"]
            assert [result["payment"] for result in results] == ["20.00", "20.00"]  # 10 MW at £4.00, each half hour.
        finally:
            working.kill()
            site.server.kill()
