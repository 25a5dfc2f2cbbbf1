"""
A query's SQL, with blanks for its arguments, kept so that it can be run many times.

Django has no public way to do this. These classes take the steps of its `SQLCompiler.execute_sql` and `ModelIterable`,
and keep whatever does not depend on the arguments.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.models import JSONField, QuerySet
from django.db.models.query import (  # type: ignore[attr-defined]
    ModelIterable,
    ValuesListIterable,
    get_related_populators,
)
from django.db.models.sql import UpdateQuery

from portal.database.blanks import Arguments, Blank, Json
from portal.database.statements import execute, executed


@dataclass(frozen=True)
class Update:
    """What `rows.update(**values)` would do."""

    rows: QuerySet[Any]
    values: dict[str, Any]

    def run(self) -> int:
        return self.rows.update(**self.values)

    @property
    def can_be_compiled(self) -> bool:
        """Not if it gives a JSON field an argument that is not marked as `Json`, which would not be encoded."""
        unmarked = [name for name, value in self.values.items() if isinstance(value, Blank) and value.kind is not Json]
        return not any(isinstance(self.rows.model._meta.get_field(name), JSONField) for name in unmarked)


class CompiledUpdate:
    def __init__(self, update: Update) -> None:
        query: Any = update.rows.query.chain(UpdateQuery)
        query.add_update_values(update.values)
        self._sql, self._parameters = query.get_compiler(DEFAULT_DB_ALIAS).as_sql()

    def run(self, arguments: Arguments) -> int:
        """Gives the number of rows that it changed."""
        connection = connections[DEFAULT_DB_ALIAS]
        return execute(self._sql, arguments.filled_into(self._parameters, connection))


class CompiledSelect:
    def __init__(self, rows: Any) -> None:
        if rows._iterable_class not in (ModelIterable, ValuesListIterable) or rows._prefetch_related_lookups:
            raise TypeError("A prepared query must give records or plain tuples, and cannot prefetch.")
        compiler = rows.query.get_compiler(DEFAULT_DB_ALIAS)
        self._sql, self._parameters = compiler.as_sql()
        self._converters = compiler.get_converters([column for column, _, _ in compiler.select])
        self._locks = rows.query.select_for_update and compiler.connection.features.has_select_for_update
        self._maker = _RecordMaker(compiler) if rows._iterable_class is ModelIterable else None

    def run(self, arguments: Arguments) -> list[Any]:
        """Gives records, or tuples if the query was a `values_list`."""
        connection = connections[DEFAULT_DB_ALIAS]
        if self._locks and connection.get_autocommit():
            raise transaction.TransactionManagementError("Rows can be locked only within a transaction.")
        with executed(self._sql, arguments.filled_into(self._parameters, connection)) as cursor:
            rows = [self._converted(row, connection) for row in cursor.fetchall()]
        return [self._maker.record(row) for row in rows] if self._maker else rows

    def _converted(self, row: Sequence[Any], connection: Any) -> tuple[Any, ...]:
        """A row with each value in its field's Python type."""
        values = list(row)
        for position, (converters, column) in self._converters.items():
            for convert in converters:
                values[position] = convert(values[position], column, connection)
        return tuple(values)


class _RecordMaker:
    """Knows which of a query's columns are a record's own, which are its relations', and which are annotations."""

    def __init__(self, compiler: Any) -> None:
        columns = [column for column, _, _ in compiler.select]
        self._model = compiler.klass_info["model"]
        self._own_positions = compiler.klass_info["select_fields"]
        self._own_names = [columns[position].target.attname for position in self._own_positions]
        self._relations = get_related_populators(compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS)
        self._annotations = compiler.annotation_col_map

    def record(self, row: Sequence[Any]) -> Any:
        own_values = [row[position] for position in self._own_positions]
        record = self._model.from_db(DEFAULT_DB_ALIAS, self._own_names, own_values)
        for relation in self._relations:
            relation.populate(row, record)
        for name, position in self._annotations.items():
            setattr(record, name, row[position])
        return record
