"""A real installation in one command."""

import logging
import os
import tempfile
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import OperationalError, connection

from portal.site.processes import CELERY, gunicorn, run_together

log = logging.getLogger(__name__)
PARTS = ("web", "worker", "beat")


class Command(BaseCommand):
    help = "Migrates the database, then runs gunicorn, Celery's workers and beat, from DATABASE_URL and REDIS_URL."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="The address to listen on.")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=2, help="Processes that score uploads and clear auctions.")
        parser.add_argument("--web-workers", type=int, default=2, help="Processes that answer requests.")
        parser.add_argument(
            "--only",
            nargs="+",
            choices=PARTS,
            default=PARTS,
            help="For several machines. Run beat on exactly one, and start that first: it also migrates.",
        )

    def handle(self, *args: Any, host: str, port: int, workers: int, web_workers: int, **options: Any) -> None:
        if settings.DEMO or not settings.REDIS_URL:
            raise CommandError("Set DATABASE_URL and REDIS_URL, and not DEADBAND_DEMO. To look around, run `demo`.")
        if min(workers, web_workers) < 1:
            raise CommandError("--workers and --web-workers are at least 1.")
        try:
            self.check(databases=["default"])
        except OperationalError as error:
            raise CommandError(f"The database of DATABASE_URL cannot be reached: {error}") from None
        if "beat" in options["only"]:
            call_command("migrate", verbosity=0)
        connection.close()
        alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
        parts = {
            "web": [*gunicorn(host, port), f"--workers={web_workers}", "--preload", "--timeout=120"],
            "worker": [*CELERY, "worker", "--pool=prefork", f"--concurrency={workers}", *alone],
            "beat": [*CELERY, "beat"],
        }
        with tempfile.TemporaryDirectory(prefix="deadband-metrics-") as counters:
            os.environ["PROMETHEUS_MULTIPROC_DIR"] = counters
            run_together(
                [parts[name] for name in PARTS if name in options["only"]],
                host=host,
                port=port,
                when_ready=lambda: log.info("Deadband is listening on %s:%s, as %s.", host, port, settings.BASE_URL),
            )
