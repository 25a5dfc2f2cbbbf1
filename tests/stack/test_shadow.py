"""`deadband shadow` as its owner runs it: with no variable set, across a restart, and on to PostgreSQL."""

import json
import os
import re
import subprocess

import httpx
import pytest

from contracts.terms.edition import editions
from portal.kit.ports import free_port
from tests.monitoring.uploads.market import MARKET, METERING
from tests.stack.installation import DEADBAND, ROOT, Installation
from tests.stack.servers import Server, until
from tests.support.world import PASSWORD

pytestmark = pytest.mark.stack
EDITION = 'name = "ours"\nextends = "{}"\nfrom_day = 2090-01-01\n'
DUMP = ("dumpdata", "--all", "--exclude=contenttypes", "--exclude=auth")


class Shadow:
    def __init__(self, home):
        self.home = home
        self.port = free_port()
        self.data = home / ".local/share/deadband/shadow"
        self.environment = {"PATH": os.environ["PATH"], "PYTHONPATH": str(ROOT), "HOME": str(home)}
        self.browser = httpx.Client(base_url=f"http://127.0.0.1:{self.port}", follow_redirects=True, timeout=60)

    def run(self, *arguments):
        command = [*DEADBAND, "shadow", *map(str, arguments)]
        return subprocess.run(command, env=self.environment, cwd=self.home, capture_output=True, text=True)

    def start(self):
        """Returns what it prints."""
        log = self.home / "log"
        log.write_text("")
        command = [*DEADBAND, "shadow", f"--port={self.port}"]
        self.server = Server(command, self.port, log, env=self.environment, cwd=self.home).start()
        return until(lambda: "Ctrl-C" in log.read_text() and log.read_text(), "the banner")

    def post(self, path, data, **more):
        return self.browser.post(path, data=data | {"csrfmiddlewaretoken": self.browser.cookies["shadow-csrf"]}, **more)

    def get(self, path):
        return self.browser.get(f"/api/v1/{path}").json()

    def losses(self):
        return [result["lost"] for result in self.get("results/?lost=true")["results"]]


def rows_in(dump):
    return sorted(json.loads(dump), key=lambda row: (row["model"], str(row["pk"])))


def running_in(group):
    listed = subprocess.check_output(["ps", "-e", "-o", "pgid=,stat="], text=True).splitlines()
    return [state for pgid, state in map(str.split, listed) if int(pgid) == group and not state.startswith("Z")]


def set_up_and_restart(shadow):
    link = re.search(r"http://\S+/welcome/\S+", shadow.start())[0]
    try:
        assert shadow.browser.get(link[:-2] + "/").status_code == 404
        assert "demo" not in shadow.browser.get(link).text
        shadow.post(link, {"company": "Acorn", "name": "Owner", "email": "owner@acorn.example", "password": PASSWORD})
        shadow.post("/uploads/create/", {}, files=[("files", ("a.csv", MARKET)), ("files", ("b.csv", METERING))])
        until(lambda: len(shadow.get("uploads/?status=failed")["results"]) == 2, "both files to be read")
        shadow.post("/uploads/register-units/", {"participant": "Acorn Storage"})
        until(lambda: shadow.losses() == ["10.00", "10.00"], "the penalty")
        assert "already running" in shadow.run(f"--port={shadow.port}").stderr
        shadow.server.process.kill()  # Only the parent.
        until(lambda: not running_in(shadow.server.process.pid), "its children to end")
        assert "welcome" not in shadow.start()
        assert shadow.losses() == ["10.00", "10.00"]
    finally:
        shadow.server.kill()


def test_a_shadow_is_set_up_restarted_backed_up_and_moved(tmp_path, postgres):
    shadow = Shadow(tmp_path)
    set_up_and_restart(shadow)

    edition = shadow.data / "editions" / "ours.toml"
    edition.parent.mkdir()
    edition.write_text(EDITION.format("nothing"))
    assert 'ours.toml: It cannot extend "nothing"' in shadow.run(f"--port={shadow.port}").stderr
    edition.write_text(EDITION.format(list(editions())[-1]))

    backup = tmp_path / "backup"
    assert shadow.run("backup", backup).returncode == 0
    before = rows_in(shadow.run(*DUMP).stdout)
    server = Installation(tmp_path / "server", postgres.create("moved"))
    assert "DEADBAND_SHADOW=true" in server.run("restore", backup, check=False).stderr
    server.environment["DEADBAND_SHADOW"] = "true"
    server.run("restore", backup)
    assert rows_in(server.run(*DUMP).stdout) == before
    assert (tmp_path / "server/data/editions/ours.toml").read_text() == edition.read_text()
    assert len([path for path in server.files.rglob("*") if path.is_file()]) == 3
    assert server.sql("SELECT nextval('register_unit_id_seq')") == [(3,)]
    assert "not empty" in server.run("restore", backup, check=False).stderr
