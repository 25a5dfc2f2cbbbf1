"""Runs the commands of docs/guides/fleet.md as they are written."""

import json
import os
import re
import shutil
import subprocess
import sys
from datetime import timedelta
from pathlib import Path

import pytest
from django.utils import timezone

from portal.accounts import tokens
from portal.kit.calendar import HOUR, london, service_day, service_day_span
from settlement.digests import tasks
from tests.monitoring.response.helpers import csv, lines, times

ROOT = Path(__file__).resolve().parents[3]
PUSH, SUBSCRIBE, FETCH = re.findall(r"```sh\n(.*?)\n```", (ROOT / "docs/guides/fleet.md").read_text(), re.DOTALL)


@pytest.mark.skipif(not shutil.which("curl"), reason="The guide uses curl, which is not installed.")
def test_from_a_sites_folder_to_the_morning_digest(
    transactional_db, live_server, world, tmp_path, time_machine, mailoutbox
):
    today = service_day(timezone.now())
    start = service_day_span(today - timedelta(days=1))[1] - 8 * HOUR
    world.contract("DRL", start)  # Its periods are worth £20 each.
    (tmp_path / "good.csv").write_text(csv(lines(times(start, 3 * 3600, hz=2), 49.7, 10)))
    (tmp_path / "bad.csv").write_text("a,b\n1,2\n")
    for path in tmp_path.iterdir():
        os.utime(path, (start.timestamp(), start.timestamp()))
    token = tokens.issue(actor=world.analyst, name="Site", scopes=["view", "submit"])[1]
    environment = os.environ | {"DEADBAND_TOKEN": token, "DEADBAND_URL": live_server.url, "no_proxy": "*"}

    def run(command):
        command = command.replace("deadband ", f"{sys.executable} {ROOT}/manage.py ").replace(
            "/srv/metering", str(tmp_path)
        )
        return subprocess.run(command, shell=True, env=environment, capture_output=True, text=True, timeout=120)

    pushed = run(PUSH)
    assert (pushed.returncode, "good.csv: done" in pushed.stdout, "Not taken: bad.csv" in pushed.stderr) == (
        1,
        True,
        True,
    )
    assert json.loads(run(SUBSCRIBE).stdout)["hour"] == 7
    digest = json.loads(run(FETCH).stdout)
    assert (digest["earned"], digest["awaiting_data"], digest["refused_files"]["count"]) == ("120.00", "40.00", 1)

    time_machine.move_to(london(timezone.localdate() + timedelta(days=1)) + 8 * HOUR)
    tasks.send_due()
    assert "Refused files\n- bad.csv" in mailoutbox[-1].body
