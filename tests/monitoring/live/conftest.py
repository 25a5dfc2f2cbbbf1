import json
import queue
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from paho.mqtt import publish

from tests.support import mosquitto

ROOT = Path(__file__).resolve().parents[3]


class Watcher:
    """`deadband watch`, as its own process."""

    def __init__(self, *arguments, **options):
        command = [sys.executable, str(ROOT / "manage.py"), "watch", "--json", *map(str, arguments)]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **options)
        self.lines = queue.Queue()
        self.seen = []
        threading.Thread(target=lambda: list(map(self.lines.put, self.process.stdout)), daemon=True).start()

    def expect(self, words):
        while True:
            try:
                line = self.lines.get(timeout=40)
            except queue.Empty:
                raise AssertionError(f"No {words!r} after {self.seen}") from None
            self.seen.append(line)
            if words in line:
                return json.loads(line) if line.startswith("{") else line


@pytest.fixture
def watcher():
    started = []
    yield lambda *arguments, **options: started.append(Watcher(*arguments, **options)) or started[-1]
    for one in started:
        one.process.kill()
        one.process.wait()


@pytest.fixture
def has_mosquitto():
    if not mosquitto.program():
        pytest.skip("Mosquitto is not installed.")


@pytest.fixture
def broker(has_mosquitto, tmp_path):
    with mosquitto.Mosquitto(tmp_path) as started:
        started.send = lambda topic, *payloads: publish.multiple(
            [(topic, payload, 1) for payload in payloads], "127.0.0.1", started.port
        )
        yield started
