"""A whole installation in one command: database, demo data, web server, worker and beat."""

import os
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection
from django.utils import timezone

from portal.accounts import tokens
from portal.accounts.models import Company, User
from portal.celery import app
from portal.kit.ports import is_in_use
from portal.site import demo
from portal.site.demo import tables
from portal.site.demo.cast import PASSWORD
from portal.site.processes import alone, on_one_machine, run_together


class Command(BaseCommand):
    help = "Runs the demo on SQLite, with fictional data in ./data (or DEADBAND_DATA_DIR). Delete that to start again."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--build-only", action="store_true", help="Make the data, and stop.")

    def handle(self, *args: Any, port: int, build_only: bool, **options: Any) -> None:
        with alone("demo"):
            self._run(port=port, build_only=build_only)

    def _run(self, *, port: int, build_only: bool) -> None:
        if not build_only and is_in_use(port):
            raise CommandError(f"Port {port} is in use. Choose another with --port, or `make demo PORT=8001`.")
        settings.BASE_URL = f"http://127.0.0.1:{port}"
        os.environ["DEADBAND_URL"] = settings.BASE_URL
        tables.bring_up_to_date()
        token_file = settings.DATA_DIR / "demo-token"
        if not Company.objects.exists():
            self.stdout.write("Making the demo's data…")
            app.conf.update(CELERY_TASK_ALWAYS_EAGER=True, CELERY_TASK_EAGER_PROPAGATES=True)
            cast = demo.build(now=timezone.now())
            token_file.write_text(tokens.issue(actor=cast.admin, name="Demo", scopes=cast.admin.permissions)[1])
        elif not token_file.exists():
            raise CommandError(
                f"The demo's data is unfinished or is not a demo. Move {settings.DATA_DIR} away to start again."
            )
        if build_only:
            return
        logins = User.objects.filter(email__endswith="@demo.example").select_related("company").order_by("pk")
        lines = [f"  {user.email:24}{user.get_role_display()}, {user.company}" for user in logins]
        banner = [
            f"\nDeadband is at {settings.BASE_URL}",
            *lines,
            f"Password: {PASSWORD}",
            f"API token: in {token_file}",
        ]
        connection.close()
        run_together(
            on_one_machine(port),
            port=port,
            when_ready=lambda: print(*banner, "Ctrl-C stops it.", sep="\n", flush=True),
        )
