"""A real installation, used from outside as its provider and its administrator would."""

import json
import os
import secrets
import subprocess
import sys
from pathlib import Path

import httpx
import psycopg

from portal.kit.calendar import HOUR
from portal.kit.ports import free_port
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.stack.servers import Server, until

ROOT = Path(__file__).parents[2]
DEADBAND = [sys.executable, "-m", "portal"]


def hour_of(unit, hour=0, p=10.0, hz=2):
    """Each unit holds 10 MW of DRL at £4.00, here fully called. 10 MW earns £20 a period; 8.5 MW makes K 0.5."""
    return csv(lines(times(START + hour * HOUR, 3600, hz), 49.7, p, unit=unit)).encode()


class Installation:
    def __init__(self, folder, database_url, **more):
        self.folder = folder
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.files = folder / "data" / "files"
        self.environment = {
            "PATH": os.environ["PATH"],
            "PYTHONPATH": str(ROOT),
            "DATABASE_URL": database_url,
            "SECRET_KEY": secrets.token_hex(32),
            "EMAIL_URL": "dummymail://",
            "DEADBAND_URL": self.url,
            "DEADBAND_DATA_DIR": str(folder / "data"),
            "DEADBAND_JOB_LEASE_SECONDS": "3",
            "DEADBAND_API_REQUESTS_PER_MINUTE": "1000000",
            "DEADBAND_ELEXON_API_URL": "",
            **more,
        }

    def run(self, *arguments, check=True):
        done = subprocess.run([*DEADBAND, *map(str, arguments)], env=self.environment, capture_output=True, text=True)
        assert done.returncode == 0 or not check, done.stderr
        return done

    def ask(self, name):
        """Runs a function of `tests.stack.seeds` inside the installation, and returns what it does."""
        code = f"import json, tests.stack.seeds as seeds; print(json.dumps(seeds.{name}()))"
        return json.loads(self.run("shell", "--no-imports", "-c", code).stdout)

    def seed(self, name):
        """As `ask`, and keeps the answer, which has the tokens that `call` uses."""
        self.seeded = self.ask(name)
        return self.seeded

    def start(self, *command):
        command = command or [*DEADBAND, "serve", f"--port={self.port}"]
        self.server = Server(command, self.port, self.folder / "log", env=self.environment, cwd=self.folder).start()

    def call(self, method, path, who="admin", **content):
        headers = {"Authorization": f"Bearer {self.seeded[who]}"}
        return httpx.request(method, f"{self.url}/api/v1/{path}", headers=headers, timeout=120, **content)

    def get(self, path):
        return self.call("GET", path).raise_for_status().json()

    def send(self, data, name="hour.csv"):
        return self.call("POST", "uploads/", files={"files": (name, data)})

    def upload(self, data, name="hour.csv"):
        return self.send(data, name).raise_for_status().json()["results"][0]["id"]

    def finished(self, upload):
        return until(lambda: (found := self.get(f"uploads/{upload}/"))["finished_at"] and found, f"upload {upload}")

    def connect(self, **options):
        return psycopg.connect(self.environment["DATABASE_URL"], **options)

    def sql(self, query, *values):
        with self.connect() as connection:
            return connection.execute(query, values).fetchall()

    def children(self, word):
        """The process ids of the pool of `serve`'s worker or gunicorn, and of no other."""
        listed = subprocess.check_output(["ps", "-eww", "-o", "pid=,ppid=,pgid=,args="], text=True).splitlines()
        leader = self.server.process.pid
        rows = (line.split(None, 3) for line in listed)
        return [int(pid) for pid, parent, group, args in rows if int(group) == leader != int(parent) and word in args]
