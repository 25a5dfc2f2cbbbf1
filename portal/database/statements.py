"""Runs SQL that is run again and again, so that PostgreSQL parses and plans it once for each connection."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections, transaction


@contextmanager
def executed(sql: str, parameters: Sequence[Any]) -> Iterator[Any]:
    """The cursor that has run the SQL. As with any query of Django's, a failure spoils the transaction."""
    connection = connections[DEFAULT_DB_ALIAS]
    with transaction.mark_for_rollback_on_error(), connection.cursor() as cursor:
        if _may_keep_plans(connection):
            _send_parameters_apart(cursor, connection)
        cursor.execute(sql, parameters)
        yield cursor


def _may_keep_plans(connection: Any) -> bool:
    """A pooler such as PgBouncer would lose them. It loses server-side cursors too, so those are off behind one."""
    return connection.vendor == "postgresql" and not connection.settings_dict.get("DISABLE_SERVER_SIDE_CURSORS")


def _send_parameters_apart(cursor: Any, connection: Any) -> None:
    """
    Django's usual cursor writes the parameters into the SQL, which is then new to the server every time.

    With this one, psycopg has the server keep the plan of any SQL that it has run `prepare_threshold` times.
    """
    from django.db.backends.postgresql.base import ServerBindingCursor  # type: ignore[attr-defined]

    cursor.cursor.close()
    cursor.cursor = ServerBindingCursor(connection.connection)
