from contextlib import suppress
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from portal.site.demo import live


class Command(BaseCommand):
    help = "Runs the demo's simulated live unit and its watch. `deadband demo` starts it."

    def handle(self, *args: Any, **options: Any) -> None:
        if not (settings.DEMO and (settings.DATA_DIR / "demo-token").exists()):
            raise CommandError("This is not a demo. Run `deadband demo`.")
        with suppress(KeyboardInterrupt):
            live.run()
