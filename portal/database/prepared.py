"""
Queries that Django turns into SQL once, and not on every call.

Django takes several times longer to build a small query than the database takes to answer it, and an upload makes
dozens. Write the query as a function, as usual, and decorate it:

    @prepared
    def outages_since(unit: Unit, start: datetime) -> QuerySet[Outage]:
        return Outage.objects.filter(unit=unit, start__gte=start)

The function is called once, with a blank in place of each argument. Every later call only fills in the blanks.
So the function may do nothing with an argument but put it in the query, and must not read the clock or the settings.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, ParamSpec, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.models import QuerySet
from django.db.models.query import get_related_populators  # type: ignore[attr-defined]
from django.db.models.sql import UpdateQuery

from portal.database.blanks import Arguments, arguments_of
from portal.database.statements import executed

P = ParamSpec("P")
Row = TypeVar("Row")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Update:
    """What `rows.update(**values)` would do."""

    rows: QuerySet[Any]
    values: dict[str, Any]


def prepared(build: Callable[P, QuerySet[Any, Row]]) -> Callable[P, list[Row]]:
    """The function's rows as a list. It may use `select_related`, `annotate`, `values_list` and `select_for_update`."""
    return _Prepared(build, compile_it=_Select, run_plainly=list).run


def prepared_update(build: Callable[P, Update]) -> Callable[P, int]:
    """Makes the function's update, and gives the number of rows that it changed."""
    return _Prepared(build, compile_it=_Update, run_plainly=_update_plainly).run


def _update_plainly(update: Update) -> int:
    return update.rows.update(**update.values)


class _Prepared(Generic[P, Result]):
    """One function's statements: one for each shape of arguments, since a longer list needs more blanks."""

    def __init__(
        self,
        build: Callable[P, Any],
        *,
        compile_it: Callable[[Any], Callable[[Arguments], Result]],
        run_plainly: Callable[[Any], Result],
    ) -> None:
        self._build: Callable[..., Any] = build
        self._compile = compile_it
        self._run_plainly = run_plainly
        self._statements: dict[Hashable, Callable[[Arguments], Result]] = {}

    def run(self, *args: P.args, **kwargs: P.kwargs) -> Result:
        arguments = arguments_of(args, kwargs)
        if arguments is None:
            return self._run_plainly(self._build(*args, **kwargs))
        if arguments.shape not in self._statements:
            blank_args, blank_kwargs = arguments.as_blanks()
            self._statements[arguments.shape] = self._compile(self._build(*blank_args, **blank_kwargs))
        return self._statements[arguments.shape](arguments)


class _Select:
    """A query's SQL, and how to make its rows into tuples or records as Django would."""

    def __init__(self, rows: QuerySet[Any]) -> None:
        compiler: Any = rows.query.get_compiler(DEFAULT_DB_ALIAS)
        self._sql, self._parameters = compiler.as_sql()
        columns = [column for column, _, _ in compiler.select]
        self._converters = compiler.get_converters(columns)
        self._locks = rows.query.select_for_update and compiler.connection.features.has_select_for_update
        self._model = rows.model if rows.query.default_cols else None
        if self._model:
            self._own_positions = compiler.klass_info["select_fields"]
            self._own_names = [columns[position].target.attname for position in self._own_positions]
            self._related = get_related_populators(compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS)
            self._annotations = compiler.annotation_col_map

    def __call__(self, arguments: Arguments) -> list[Any]:
        connection = connections[DEFAULT_DB_ALIAS]
        if self._locks and connection.get_autocommit():
            raise transaction.TransactionManagementError("Rows can be locked only within a transaction.")
        with executed(self._sql, arguments.filled_into(self._parameters, connection)) as cursor:
            rows = [self._converted(row, connection) for row in cursor.fetchall()]
        return [self._record(row) for row in rows] if self._model else rows

    def _converted(self, row: Sequence[Any], connection: Any) -> tuple[Any, ...]:
        values = list(row)
        for position, (converters, column) in self._converters.items():
            for convert in converters:
                values[position] = convert(values[position], column, connection)
        return tuple(values)

    def _record(self, row: Sequence[Any]) -> Any:
        assert self._model
        own_values = [row[position] for position in self._own_positions]
        record = self._model.from_db(DEFAULT_DB_ALIAS, self._own_names, own_values)
        for related in self._related:
            related.populate(row, record)
        for name, position in self._annotations.items():
            setattr(record, name, row[position])
        return record


class _Update:
    """An update's SQL."""

    def __init__(self, update: Update) -> None:
        query: Any = update.rows.query.chain(UpdateQuery)
        query.add_update_values(update.values)
        self._sql, self._parameters = query.get_compiler(DEFAULT_DB_ALIAS).as_sql()

    def __call__(self, arguments: Arguments) -> int:
        connection = connections[DEFAULT_DB_ALIAS]
        with executed(self._sql, arguments.filled_into(self._parameters, connection)) as cursor:
            return cursor.rowcount
