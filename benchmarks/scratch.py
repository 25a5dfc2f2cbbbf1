"""A PostgreSQL database and a data folder that last as long as a benchmark."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

import django
import psycopg
from django.core.management import call_command
from django.db import connections

SERVER = os.environ.get("BENCHMARK_POSTGRES", "postgres://")


@contextmanager
def installation(name: str, *, keep: bool = False) -> Iterator[bool]:
    """Sets Django up on a migrated database, and says whether that is new. With `keep`, it is left for the next run."""
    with psycopg.connect(f"{SERVER}/postgres", autocommit=True) as server, tempfile.TemporaryDirectory() as folder:
        new = not (keep and server.execute("SELECT 1 FROM pg_database WHERE datname = %s", [name]).fetchone())
        if new:
            server.execute(f'DROP DATABASE IF EXISTS "{name}" WITH (FORCE)')
            server.execute(f'CREATE DATABASE "{name}"')
        os.environ.update(DJANGO_SETTINGS_MODULE="portal.settings.main", DATABASE_URL=f"{SERVER}/{name}")
        os.environ.update(DEADBAND_DATA_DIR=folder, DEADBAND_DEMO="true")
        django.setup()
        call_command("migrate", verbosity=0)
        try:
            yield new
        finally:
            connections.close_all()
            if not keep:
                server.execute(f'DROP DATABASE "{name}" WITH (FORCE)')
