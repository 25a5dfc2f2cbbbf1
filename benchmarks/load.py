"""One hour of a 400-unit fleet through the API to stored results, on the production stack, against a bare read."""

import argparse
import json
import os
import secrets
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from decimal import Decimal
from http.client import HTTPConnection
from pathlib import Path
from time import perf_counter, sleep

from pyarrow import csv

from benchmarks.response import DC, write
from benchmarks.scratch import installation
from benchmarks.timing import timed
from monitoring.response.rules.simulation import Faults
from portal.kit.calendar import HOUR, EfaBlock
from portal.kit.ports import free_port

UNITS = int(os.environ.get("BENCHMARK_UNITS", "400"))
BLOCK = EfaBlock.containing(datetime(2026, 3, 2, 15, tzinfo=UTC))
SENDERS = 2
PATIENCE_S = 900
CPU_FIELDS = slice(11, 15)  # Of /proc/PID/stat after the name: its own and its ended children's, user and system.
BOUNDARY = secrets.token_hex(16)  # As Python's `requests` makes it.


def fleet() -> str:
    """A provider whose every unit holds DCL and DCH, and its token."""
    from contracts.awards.models import Contract
    from contracts.awards.services import award
    from contracts.register.models import Unit
    from portal.accounts import people, tokens
    from portal.accounts.actor import actor_for, system
    from portal.accounts.models import Company
    from portal.celery import app

    app.conf.update(CELERY_TASK_ALWAYS_EAGER=True)
    company = Company.objects.create(name="Fleet", status="approved")
    actor = actor_for(
        people.add_user(company=company, email="fleet@bench.example", name="", role="analyst", password=None)
    )
    units = Unit.objects.bulk_create(
        Unit(company=company, identifier=f"BENCH-{n}", energy_limited=True) for n in range(UNITS)
    )
    window = {"start": BLOCK.start, "end": BLOCK.end, "source": "imported"}
    award(
        actor=system(),
        drafts=[
            Contract(unit=u, product=p, mw=mw, price=Decimal(price), **window)
            for u in units
            for p, (mw, price) in DC.items()
        ],
    )
    return tokens.issue(actor=actor, name="Benchmark", scopes=["submit"])[1]


def files(folder: Path, start: datetime) -> list[Path]:
    """One unit in twenty is late, so that causes are diagnosed too."""
    sound = write(folder / "model.csv", start, start + HOUR, DC, Faults()).read_bytes()
    late = write(folder / "model.csv", start, start + HOUR, DC, Faults(late=0.85)).read_bytes()
    paths = [folder / f"{n}.csv" for n in range(UNITS)]
    for n, path in enumerate(paths):
        model = late if n % 20 == 0 else sound
        path.write_bytes(model.replace(b"BENCH-1,", f"BENCH-{n},".encode()))
    os.sync()
    return paths


@contextmanager
def stack(workers: int, folder: Path) -> Iterator[tuple[int, int]]:
    """Gives the port, and the id of the process that the web server and the workers descend from."""
    port = free_port()
    redis_port = free_port()
    environment = os.environ | {
        "DEADBAND_DEMO": "false",
        "DEADBAND_URL": f"http://127.0.0.1:{port}",
        "DEADBAND_LOG_LEVEL": "WARNING",
        "DEADBAND_API_REQUESTS_PER_MINUTE": "100000",
        "REDIS_URL": f"redis://127.0.0.1:{redis_port}",
        "EMAIL_URL": "dummymail://",
        "SECRET_KEY": secrets.token_hex(32),
    }
    redis = ["redis-server", "--bind", "127.0.0.1", "--port", str(redis_port), "--save", "", "--dir", str(folder)]
    serve = [sys.executable, "-m", "portal", "serve", "--port", str(port), "--workers", str(workers)]
    servers = [subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL) for command in (redis, serve)]
    try:
        for _ in range(240):
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            sleep(0.5)
        sleep(15)  # The workers load Django after the web server has begun to listen.
        yield port, servers[-1].pid
    finally:
        for server in reversed(servers):
            server.terminate()
            server.wait()


def send(path: Path, port: int, token: str) -> None:
    """Posts a file. The kernel copies it, since the client shares its cores with what is being measured."""
    head = f'--{BOUNDARY}\r\nContent-Disposition: form-data; name="files"; filename="{path.name}"\r\n\r\n'.encode()
    tail = f"\r\n--{BOUNDARY}--\r\n".encode()
    headers = {
        "Authorization": f"Bearer {token}",
        "Content-Type": f"multipart/form-data; boundary={BOUNDARY}",
        "Content-Length": str(len(head) + path.stat().st_size + len(tail)),
    }
    connection = HTTPConnection("127.0.0.1", port, timeout=120)
    connection.request("POST", "/api/v1/uploads/", head, headers)
    with path.open("rb") as file:
        connection.sock.sendfile(file)
    connection.send(tail)
    response = connection.getresponse()
    assert response.status == 201, response.read()
    connection.close()


def through_the_api(paths: list[Path], port: int, token: str, start: datetime) -> float:
    from monitoring.results.models import PeriodResult
    from monitoring.uploads.models import Upload

    began = perf_counter()
    with ThreadPoolExecutor(SENDERS) as senders:
        list(senders.map(lambda path: send(path, port, token), paths))
    while Upload.objects.filter(finished_at=None).exists() and perf_counter() - began < PATIENCE_S:
        sleep(0.2)
    took = perf_counter() - began
    assert (
        PeriodResult.objects.filter(start__gte=start, start__lt=start + HOUR, error__isnull=False).count() == 4 * UNITS
    )
    return took


def cpu_seconds(pid: int) -> float:
    """The processor time that a process and its descendants have used, as Linux counts it."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    own = sum(map(int, fields[CPU_FIELDS])) / os.sysconf("SC_CLK_TCK")
    children = [child for path in Path(f"/proc/{pid}/task").glob("*/children") for child in path.read_text().split()]
    return own + sum(cpu_seconds(int(child)) for child in children)


def stored_bytes() -> int:
    return sum(path.stat().st_size for path in Path(os.environ["DEADBAND_DATA_DIR"]).rglob("*") if path.is_file())


def bare_read(paths: list[Path]) -> float:
    return timed(lambda: sum(csv.read_csv(path).num_rows for path in paths)).seconds


def measure(worker_counts: Sequence[int]) -> Iterator[dict[str, float]]:
    with installation("deadband_load_benchmark"), tempfile.TemporaryDirectory() as name:
        token = fleet()
        for hour, workers in enumerate(worker_counts):
            start = BLOCK.start + HOUR * hour
            paths = files(Path(name), start)
            with stack(workers, Path(name)) as (port, pid):
                read_before = bare_read(paths)
                bytes_before = stored_bytes()
                cpu_before = cpu_seconds(pid)
                took = through_the_api(paths, port, token, start)
                cpu = cpu_seconds(pid) - cpu_before
                read = (read_before + bare_read(paths)) / 2
            unit_day_mb = (stored_bytes() - bytes_before) / UNITS * 24 / 1e6
            yield {"workers": workers, "seconds": took, "cpu": cpu, "read": read, "unit_day_mb": unit_day_mb}


def in_words(run: dict[str, float]) -> str:
    return (
        f"{run['workers']} worker(s): {UNITS} files in {run['seconds']:.1f} s, "
        f"{run['seconds'] / run['read']:.1f}x read_csv; web server and workers used {run['cpu']:.1f} s of CPU; "
        f"{run['unit_day_mb']:.1f} MB stored for each unit-day"
    )


def compare(other: Path) -> None:
    """Runs this file with two workers on another checkout's code, and then on this one's."""
    runs = []
    for checkout in (other.resolve(), Path(__file__).resolve().parents[1]):
        command = [sys.executable, "-P", str(Path(__file__).resolve()), "--json"]
        printed = subprocess.check_output(command, cwd=checkout, env=os.environ | {"PYTHONPATH": str(checkout)})
        runs.append(json.loads(printed.splitlines()[-1]))
        print(f"{checkout}: {in_words(runs[-1])}")
    theirs, ours = runs
    time_ratio = ours["seconds"] / theirs["seconds"]
    cpu_ratio = ours["cpu"] / theirs["cpu"]
    print(f"This checkout takes {time_ratio:.2f}x the time, and {cpu_ratio:.2f}x the CPU.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", type=Path, help="Another checkout, to compare this one with.")
    parser.add_argument("--json", action="store_true", help="Measure with two workers only, and print JSON.")
    arguments = parser.parse_args()
    if arguments.against:
        compare(arguments.against)
        return
    for run in measure([2] if arguments.json else [1, 2]):
        print(json.dumps(run) if arguments.json else in_words(run))


if __name__ == "__main__":
    main()
