"""
Runs SQL that is run again and again.

Django's usual cursor writes the parameters into the SQL, which is then new to PostgreSQL every time. Here they are
sent apart from it, so that the server parses and plans each statement once for each connection.
Django's `server_side_binding` would do that for every query, but PostgreSQL would then refuse any with over 65,535 values.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import count
from typing import Any

from django.db import DEFAULT_DB_ALIAS, NotSupportedError, connections, transaction

MOST_KEPT_PARAMETERS = 1000  # A statement with more seldom comes again, and is not worth keeping.


@contextmanager
def executed(sql: str, parameters: Sequence[Any]) -> Iterator[Any]:
    """The cursor that has run the SQL. As with any query of Django's, a failure spoils the transaction."""
    connection = connections[DEFAULT_DB_ALIAS]
    with transaction.mark_for_rollback_on_error():
        if _may_keep_plans(connection) and len(parameters) <= MOST_KEPT_PARAMETERS:
            yield _run_by_kept_plan(connection, _numbered(sql), parameters)
        else:
            with connection.cursor() as cursor:
                cursor.execute(sql, parameters)
                yield cursor


def execute(sql: str, parameters: Sequence[Any]) -> int:
    """Runs SQL that gives no rows, and gives the number of rows that it changed."""
    with executed(sql, parameters) as cursor:
        return cursor.rowcount


def _may_keep_plans(connection: Any) -> bool:
    """A pooler such as PgBouncer would lose them, and Django's log of queries would not show their SQL."""
    is_behind_a_pooler = connection.settings_dict.get("DISABLE_SERVER_SIDE_CURSORS")  # It would lose those too.
    return connection.vendor == "postgresql" and not is_behind_a_pooler and not connection.queries_logged


@cache
def _numbered(sql: str) -> str:
    """Django's SQL as PostgreSQL takes it: `$1`, `$2` and so on for each `%s`, and `%` for `%%`."""
    numbers = count(1)
    return re.sub("%[s%]", lambda mark: f"${next(numbers)}" if mark[0] == "%s" else "%", sql)


def _run_by_kept_plan(connection: Any, sql: str, parameters: Sequence[Any]) -> Any:
    """psycopg has the server keep the plan of any SQL that it has run `prepare_threshold` times."""
    cursor = _binding_cursor(connection)
    try:
        cursor.execute(sql, parameters)
    except NotSupportedError:
        # A migration has changed a column under the plan. A rollback drops the plans, and so does a new connection.
        if not connection.in_atomic_block:
            connection.close()
        raise
    return cursor


def _binding_cursor(connection: Any) -> Any:
    """The steps of Django's `connection.cursor()`, but with a cursor that sends its parameters apart."""
    connection.close_if_health_check_failed()
    connection.ensure_connection()
    return connection._prepare_cursor(_new_cursor(connection.connection))


def _new_cursor(to_postgresql: Any) -> Any:
    """
    A cursor that reads instants with psycopg's compiled code, which is many times quicker than Django's.

    That code gives them in the session's time zone, which Django sets to UTC.
    """
    import psycopg

    cursor = psycopg.RawCursor(to_postgresql)
    instant = psycopg.adapters.types["timestamptz"].oid
    if loader := psycopg.adapters.get_loader(instant, psycopg.pq.Format.TEXT):
        cursor.adapters.register_loader(instant, loader)
    return cursor
