"""Inserts rows, or replaces those that are there."""

from collections.abc import Sequence
from functools import cache

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Field, Model

from portal.database.statements import executed

# Beyond this many rows `bulk_create` is the quicker, since it sends PostgreSQL one array for each column.
FEW_ROWS = 20
BATCH = 500


def upsert(rows: Sequence[Model], *, unique: Sequence[str]) -> None:
    """
    Saves rows of one model, and gives each its id.

    A row replaces the stored one that has the same `unique` fields, which keeps its id.
    """
    if not rows:
        return
    model = type(rows[0])
    if len(rows) > FEW_ROWS:
        changing = [field.name for field in _changing(model, tuple(unique))]
        model._default_manager.bulk_create(
            rows, BATCH, update_conflicts=True, unique_fields=unique, update_fields=changing
        )
    else:
        _upsert_few(model, rows, tuple(unique))


def _upsert_few(model: type[Model], rows: Sequence[Model], unique: tuple[str, ...]) -> None:
    """`bulk_create` would spend most of its time on writing the same SQL again."""
    connection = connections[DEFAULT_DB_ALIAS]
    fields = _written(model, unique)
    values = [field.get_db_prep_save(field.pre_save(row, add=True), connection) for row in rows for field in fields]
    with executed(_sql(model, unique, row_count=len(rows)), values) as cursor:
        ids = cursor.fetchall()
    for row, (pk,) in zip(rows, ids, strict=True):
        row.pk = pk
        row._state.adding = False
        row._state.db = DEFAULT_DB_ALIAS


@cache
def _written(model: type[Model], unique: tuple[str, ...]) -> list[Field]:
    """Every field, but the id only if that is what identifies a row."""
    return [field for field in model._meta.concrete_fields if not field.primary_key or field.name in unique]


def _changing(model: type[Model], unique: tuple[str, ...]) -> list[Field]:
    return [field for field in _written(model, unique) if field.name not in unique]


@cache
def _sql(model: type[Model], unique: tuple[str, ...], *, row_count: int) -> str:
    quoted = connections[DEFAULT_DB_ALIAS].ops.quote_name
    column_of = {field.name: quoted(str(field.column)) for field in model._meta.concrete_fields}
    columns = [column_of[field.name] for field in _written(model, unique)]
    replaced = [column_of[field.name] for field in _changing(model, unique)]
    one_row = f"({', '.join('%s' for _ in columns)})"
    return (
        f"INSERT INTO {quoted(model._meta.db_table)} ({', '.join(columns)}) "
        f"VALUES {', '.join(one_row for _ in range(row_count))} "
        f"ON CONFLICT ({', '.join(column_of[name] for name in unique)}) "
        f"DO UPDATE SET {', '.join(f'{column} = excluded.{column}' for column in replaced)} "
        f"RETURNING {column_of[model._meta.pk.name]}"
    )
