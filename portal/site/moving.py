"""Moves an installation's rows from SQLite to PostgreSQL, with every id, time and amount unchanged."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, connections, transaction
from django.db.migrations.loader import MigrationLoader

from portal.accounts.models import Company
from portal.kit.errors import Refused

SOURCE = "moving-from"
ROWS_AT_A_TIME = 5000


@contextmanager
def from_sqlite(database: Path) -> Iterator[Callable[[], None]]:
    """Checks that the move can be made, and gives the function that makes it. The SQLite file is only read."""
    if Company._meta.db_table in connection.introspection.table_names() and Company.objects.exists():
        raise Refused("The database is not empty. Restore into a new one, so that nothing is overwritten.")
    source = {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{database.resolve().as_uri()}?mode=ro"}
    connections.settings[SOURCE] = connections.configure_settings({"default": source})["default"]
    try:
        _check_version()
        yield partial(_copy_all, _models())
    finally:
        connections[SOURCE].close()
        del connections[SOURCE]
        del connections.settings[SOURCE]


def _check_version() -> None:
    loader = MigrationLoader(connections[SOURCE])
    if set(loader.applied_migrations) != set(loader.disk_migrations):
        raise Refused(
            "The backup was made by another version of Deadband. Install the same version in both places, "
            "start the old installation once, and back it up again."
        )


def _models() -> list[Any]:
    every = apps.get_models(include_auto_created=True)
    return [model for model in every if model._meta.managed and not model._meta.proxy]


def _copy_all(models: list[Any]) -> None:
    """The rows arrive in one transaction, so a failed move leaves empty tables and can be tried again."""
    call_command("migrate", verbosity=0)
    tables = [model._meta.db_table for model in models]
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            for statement in connection.ops.sql_flush(no_style(), tables):  # Migrating writes a few rows of its own.
                cursor.execute(statement)
            for model in models:
                _copy(model, cursor)
            for statement in connection.ops.sequence_reset_sql(no_style(), models):
                cursor.execute(statement)
    except (DataError, IntegrityError) as error:
        raise Refused(f"PostgreSQL refused a row, so no rows were moved: {error}") from None


def _copy(model: Any, cursor: Any) -> None:
    """Copies one table by COPY, since saving its records would stamp some of them with today's time."""
    fields = model._meta.local_concrete_fields
    quote = connection.ops.quote_name
    columns = ", ".join(quote(field.column) for field in fields)
    rows = model._base_manager.using(SOURCE).order_by().values_list(*(field.attname for field in fields))
    with (
        connection.wrap_database_errors,
        cursor.copy(f"COPY {quote(model._meta.db_table)} ({columns}) FROM STDIN") as copy,
    ):
        for row in rows.iterator(ROWS_AT_A_TIME):
            values = zip(fields, row, strict=True)
            copy.write_row([field.get_db_prep_save(value, connection) for field, value in values])
