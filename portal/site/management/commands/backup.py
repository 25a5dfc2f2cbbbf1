from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import OperationalError

from portal.kit.errors import Refused
from portal.site import backups


class Command(BaseCommand):
    help = "Copies the database and the stored files to a folder, while the installation runs."
    requires_system_checks: Any = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("folder", type=Path)

    def handle(self, *args: Any, folder: Path, **options: Any) -> None:
        try:
            self.stdout.write(f"Backed up the database and {backups.back_up(folder):,} files to {folder}.")
        except (Refused, OSError, OperationalError) as error:
            raise CommandError(str(error)) from None
