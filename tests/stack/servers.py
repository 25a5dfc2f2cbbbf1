"""Servers of the tests' own, on free loopback ports. Only these are ever stopped."""

import os
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import suppress
from glob import glob
from pathlib import Path

import psycopg
import pytest

from portal.kit.ports import free_port, is_in_use


def until(condition, what, seconds=120):
    """Returns the condition's first true value. The limit only stops a stuck test."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}."
        time.sleep(0.1)
    return value


def program(name):
    folders = [os.environ["PATH"], *sorted(glob("/usr/lib/postgresql/*/bin"), reverse=True)]  # noqa: PTH207
    return shutil.which(name, path=os.pathsep.join(folders)) or pytest.skip(f"{name} is not installed.")


class Server:
    """A command and its children, logging to a file."""

    def __init__(self, command, port, log, **options):
        self.command = list(map(str, command))
        self.port = port
        self.log = log
        self.options = options

    def listening(self):
        assert self.process.poll() is None, self.log.read_text()
        return is_in_use(self.port)

    def start(self):
        with self.log.open("a") as log:
            self.process = subprocess.Popen(
                self.command, stdout=log, stderr=log, start_new_session=True, **self.options
            )
        until(self.listening, self.command[0])
        return self

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        until(lambda: not is_in_use(self.port), "the port")


def redis(folder):
    port = free_port()
    command = [program("redis-server"), "--bind", "127.0.0.1", "--port", port, "--save", ""]
    return Server(command, port, folder / "redis.log", cwd=folder)


class Postgres(Server):
    def __init__(self):
        initdb = Path(program("initdb"))
        port = free_port()
        self.folder = Path(tempfile.mkdtemp(prefix="deadband-postgres-"))
        options = {"cwd": self.folder, **({"user": "nobody"} if os.geteuid() == 0 else {})}  # It will not run as root.
        if "user" in options:
            shutil.chown(self.folder, "nobody")
        making = [initdb, "-D", "data", "-U", "deadband", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
        subprocess.run(making, check=True, capture_output=True, **options)
        command = [initdb.with_name("postgres"), "-D", "data", "-h", "127.0.0.1", "-p", port, "-k", "", "-F"]
        super().__init__(command, port, self.folder / "log", **options)

    def url(self, name):
        return f"postgres://deadband@127.0.0.1:{self.port}/{name}"

    def listening(self):
        with suppress(psycopg.OperationalError):
            if super().listening():
                psycopg.connect(self.url("postgres")).close()
                return True
        return False

    def create(self, name, template="template1"):
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        return self.url(name)

    def kill(self):
        """As a crash does: no connection is warned, and the next start recovers from the log."""
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait()
