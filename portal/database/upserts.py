"""
Inserts rows, or replaces those that are there, with SQL that is written once.

Like `bulk_create`, these call no model's `save` and send no signal.
"""

from collections.abc import Sequence
from functools import cache

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Field, Model

from portal.database.statements import executed

# Beyond this many rows `bulk_create` is the quicker, since it sends PostgreSQL one array for each column.
FEW_ROWS = 20
BATCH = 500


def insert(row: Model) -> None:
    """Saves a new row, and gives it its id."""
    _write([row], _fields_but_the_id(type(row)), on_conflict="")


def insert_if_new(row: Model) -> bool:
    """As `insert`, unless a unique constraint shows that the row is stored already. Says whether it was new."""
    return _write([row], _fields_but_the_id(type(row)), on_conflict="ON CONFLICT DO NOTHING")


def upsert(rows: Sequence[Model], *, unique: Sequence[str]) -> None:
    """
    Saves rows of one model, and gives each its id.

    A row replaces the stored one that has the same `unique` fields, which keeps its id.
    """
    if not rows:
        return
    model = type(rows[0])
    identifying = tuple(field for field in model._meta.concrete_fields if field.name in unique)
    changing = tuple(field for field in _fields_but_the_id(model) if field.name not in unique)
    if len(rows) > FEW_ROWS:
        names = [field.name for field in changing]
        model._default_manager.bulk_create(
            rows, BATCH, update_conflicts=True, unique_fields=unique, update_fields=names
        )
    else:
        _write(rows, identifying + changing, on_conflict=_replacing(identifying, changing))


def _write(rows: Sequence[Model], fields: tuple[Field, ...], *, on_conflict: str) -> bool:
    """Says whether the rows were written."""
    connection = connections[DEFAULT_DB_ALIAS]
    sql = _insert_sql(type(rows[0]), fields, row_count=len(rows), on_conflict=on_conflict)
    values = [field.get_db_prep_save(field.pre_save(row, add=True), connection) for row in rows for field in fields]
    with executed(sql, values) as cursor:
        ids = cursor.fetchall()
    if not ids:
        return False
    for row, (pk,) in zip(rows, ids, strict=True):
        row.pk = pk
        row._state.adding = False
        row._state.db = DEFAULT_DB_ALIAS
    return True


@cache
def _fields_but_the_id(model: type[Model]) -> tuple[Field, ...]:
    return tuple(field for field in model._meta.concrete_fields if not field.primary_key)


@cache
def _insert_sql(model: type[Model], fields: tuple[Field, ...], *, row_count: int, on_conflict: str) -> str:
    table = connections[DEFAULT_DB_ALIAS].ops.quote_name(model._meta.db_table)
    columns = ", ".join(map(_column, fields))
    one_row = f"({', '.join('%s' for _ in fields)})"
    all_rows = ", ".join(one_row for _ in range(row_count))
    return f"INSERT INTO {table} ({columns}) VALUES {all_rows} {on_conflict} RETURNING {_column(model._meta.pk)}"


@cache
def _replacing(identifying: tuple[Field, ...], changing: tuple[Field, ...]) -> str:
    changes = ", ".join(f"{column} = excluded.{column}" for column in map(_column, changing))
    return f"ON CONFLICT ({', '.join(map(_column, identifying))}) DO UPDATE SET {changes}"


def _column(field: Field) -> str:
    return connections[DEFAULT_DB_ALIAS].ops.quote_name(str(field.column))
