"""A lock on something that has no row of its own."""

from django.db import connection


def lock_name(name: str) -> None:
    """Waits for any other transaction that holds the name, and holds it until this one ends."""
    if connection.vendor == "postgresql":  # SQLite has only one writer at a time.
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(hashtextextended(%s, 0))", [name])
