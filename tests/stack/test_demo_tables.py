import sqlite3
from contextlib import closing

import pytest

from tests.stack.installation import Installation

pytestmark = pytest.mark.stack
MAKE_TABLES = "from portal.site.demo import tables; tables.bring_up_to_date()"


def shape_of(path):
    """Each table's columns, indexes and number of rows."""
    with closing(sqlite3.connect(path)) as database:

        def rows(query, *values):
            return database.execute(query, values).fetchall()

        shape = {}
        for (table,) in rows("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'"):
            columns = sorted(rows('SELECT name, type, "notnull" FROM pragma_table_info(?)', table))
            indexes = sorted(
                (unique, rows("SELECT coalesce(name, '') FROM pragma_index_info(?)", name))
                for name, unique in rows('SELECT name, "unique" FROM pragma_index_list(?)', table)
            )
            count = rows(f'SELECT count(*) FROM "{table}"')
            shape[table] = columns, indexes, count
        return shape


def test_the_demos_quick_tables_are_those_that_the_migrations_make(tmp_path, migrated_sqlite):
    quick = Installation(tmp_path / "quick", f"sqlite:///{tmp_path / 'quick.db'}")
    quick.run("shell", "--no-imports", "-c", MAKE_TABLES)
    assert shape_of(tmp_path / "quick.db") == shape_of(migrated_sqlite)
    quick.run("migrate", "--check")
