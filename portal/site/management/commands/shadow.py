"""A provider's own installation in one command."""

import os
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection

from portal.accounts.models import User
from portal.kit.ports import is_in_use
from portal.local import DEFAULT_PORT
from portal.site import welcome
from portal.site.processes import alone, on_one_machine, run_together


def _check_port(port: int) -> None:
    if not 1 <= port <= 65535:
        raise CommandError("A port is a number from 1 to 65535.")
    if is_in_use(port):
        raise CommandError(f"Port {port} is in use. Choose another with --port, such as `deadband shadow --port 8002`.")


def _banner() -> str:
    if User.objects.exists():
        way_in = f"Your shadow is at {settings.BASE_URL}"
    else:
        way_in = f"Open this link to name your company and set a password. It works once.\n  {welcome.new_link()}"
    return f"\n{way_in}\nIts data is in {settings.DATA_DIR}\nCtrl-C stops it."


class Command(BaseCommand):
    help = (
        "Runs your own installation on this machine, to check the operator's figures. It needs no other server. "
        "Put another command after `shadow` to run it on the same data: `deadband shadow backup FOLDER`."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=DEFAULT_PORT)
        parser.add_argument("--fetch-awards", action="store_true", help="Fetch your awards from the Data Portal daily.")
        parser.add_argument(
            "--fetch-frequency", action="store_true", help="Fetch the published frequency, to check your clocks by."
        )

    def handle(self, *args: Any, port: int, fetch_awards: bool, **options: Any) -> None:
        if not settings.LOCAL:
            raise CommandError("Start it as `deadband shadow`, which chooses its settings.")
        settings.BASE_URL = f"http://127.0.0.1:{port}"
        os.environ["DEADBAND_URL"] = settings.BASE_URL
        os.environ["PYTHONUNBUFFERED"] = "1"  # Mail, such as an invitation, is printed by the web server.
        if fetch_awards:
            os.environ["DEADBAND_DATA_PORTAL_FETCH"] = "true"
        if options["fetch_frequency"]:
            os.environ["DEADBAND_DATA_PORTAL_FETCH_FREQUENCY"] = "true"
        with alone("shadow"):
            _check_port(port)
            self.check(databases=["default"])
            call_command("migrate", verbosity=0)
            banner = _banner()
            connection.close()
            run_together(
                on_one_machine(port),
                port=port,
                when_ready=lambda: print(banner, flush=True),
            )
