"""Runs an installation's processes as one."""

import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from django.conf import settings
from django.core.management.base import CommandError
from filelock import FileLock, Timeout

STOP_SECONDS = 10
_LOCK_PATIENCE_S = 1  # The processes of one that was killed each take the lock for a moment as they end.
_LARGEST_BODY_BYTES = 4 * 2**30  # Above the limit of any route, which then says what its limit is.
_WINDOWS_CRASHES = (
    0xC0000000  # The first of the statuses with which Windows ends a process. Elsewhere they are negative.
)
CELERY = ("celery", "-q", "-A", "portal.celery")
KEEPS_FREED_MEMORY: dict[str, str] = {}  # Deprecated: the allocators' own settings are as quick.


def gunicorn(host: str, port: int) -> list[str]:
    bind = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
    return ["gunicorn", "portal.wsgi", f"--bind={bind}", "--threads=6", "--log-level=warning", "--no-control-socket"]


def _lock_file() -> Path:
    return settings.DATA_DIR / "running"


@contextmanager
def alone(what: str) -> Iterator[None]:
    """Refuses a second installation on one folder. Both would keep its timetable, and one might migrate under the other."""
    lock = FileLock(_lock_file())
    try:
        lock.acquire(timeout=_LOCK_PATIENCE_S)
    except Timeout:
        raise CommandError(f"A {what} is already running on {settings.DATA_DIR}. Use that one, or stop it.") from None
    try:
        yield
    finally:
        lock.release()


def on_one_machine(port: int, *also: list[str]) -> list[list[str]]:
    """The processes of the demo or a local shadow, which are the same on every system. Run them within `alone`."""
    server = ["waitress", f"--listen=127.0.0.1:{port}", "--threads=6", f"--max-request-body-size={_LARGEST_BODY_BYTES}"]
    modules = [
        [*server, "portal.wsgi:application"],
        [*CELERY, "worker", "--pool=threads", "--concurrency=2"],
        [*CELERY, "beat"],
        *also,
    ]
    return [["portal.site.tether", str(_lock_file()), *module] for module in modules]


def _has_crashed(module: Sequence[str], child: subprocess.Popen[bytes]) -> bool:
    """Whether it is a worker that the system has ended. One that cannot start exits by itself, and would only do so again."""
    status = child.poll()
    return "worker" in module and status is not None and not 0 <= status < _WINDOWS_CRASHES


def run_together(
    modules: Sequence[Sequence[str]], *, host: str = "127.0.0.1", port: int, when_ready: Callable[[], None]
) -> None:
    """
    Runs Python modules, each with its arguments. If one ends, or this process is told to stop, they all stop.

    A worker that crashes is started again instead, since one bad job must not stop the installation.
    """
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    search = os.pathsep.join(filter(None, [str(Path(__file__).resolve().parents[2]), os.environ.get("PYTHONPATH")]))
    environment = os.environ | {"PYTHONPATH": search, "C_FORCE_ROOT": "true", "PYTHONUTF8": "1"}

    def started(module: Sequence[str]) -> subprocess.Popen[bytes]:
        return subprocess.Popen([sys.executable, "-m", *module], env=environment)

    children = list(map(started, modules))
    ready = False
    try:
        while all(child.returncode is None for child in children):
            if not ready:
                with suppress(OSError), socket.create_connection((host, port), timeout=1):
                    ready = True
                    when_ready()
            time.sleep(0.2)
            pairs = zip(modules, children, strict=True)
            children = [started(module) if _has_crashed(module, child) else child for module, child in pairs]
        ended = next(module for module, child in zip(modules, children, strict=True) if child.returncode is not None)
        raise CommandError(f"`{' '.join(ended)}` stopped, so everything has.")
    except KeyboardInterrupt:
        return
    finally:
        for child in children:
            child.terminate()
        for child in children:
            try:
                child.wait(STOP_SECONDS)
            except subprocess.TimeoutExpired:
                child.kill()
