from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import OperationalError

from portal.kit.errors import Refused
from portal.site import backups


class Command(BaseCommand):
    help = "Restores a backup into an empty database, with its files. A backup of SQLite can go into PostgreSQL."
    requires_system_checks: Any = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("folder", type=Path)

    def handle(self, *args: Any, folder: Path, **options: Any) -> None:
        try:
            self.stdout.write(f"Restored the backup of {backups.restore(folder)}.")
        except (Refused, OSError, OperationalError) as error:
            raise CommandError(str(error)) from None
