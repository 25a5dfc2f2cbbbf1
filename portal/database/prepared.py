"""
Queries that Django turns into SQL once, and not on every call.

Django takes several times longer to build a small query than the database takes to answer it, and an upload makes
dozens. Write the query as a function, as usual, and decorate it:

    @prepared
    def outages_since(unit: Unit, start: datetime) -> QuerySet[Outage]:
        return Outage.objects.filter(unit=unit, start__gte=start)

The function is called once, with a blank in place of each argument. Every later call only fills in the blanks.
So the function may do nothing with an argument but put it in the query. Comparing or testing one raises `TypeError`.
It must not read the clock or the settings.
"""

from collections.abc import Callable, Hashable
from typing import Any, ParamSpec, TypeVar

from django.db.models import QuerySet

from portal.database.blanks import arguments_of
from portal.database.compiled import CompiledSelect, CompiledUpdate, Update

P = ParamSpec("P")
Row = TypeVar("Row")


def prepared(build: Callable[P, QuerySet[Any, Row]]) -> Callable[P, list[Row]]:
    """The function's rows as a list. It may use `select_related`, `annotate`, `values_list` and `select_for_update`."""
    by_shape: dict[Hashable, CompiledSelect] = {}

    def rows(*args: P.args, **kwargs: P.kwargs) -> list[Row]:
        arguments = arguments_of(args, kwargs)
        if arguments is None:
            return list(build(*args, **kwargs))
        if arguments.shape not in by_shape:
            by_shape[arguments.shape] = CompiledSelect(arguments.built_with_blanks(build))
        return by_shape[arguments.shape].run(arguments)

    return rows


def prepared_get(build: Callable[P, QuerySet[Any, Row]]) -> Callable[P, Row]:
    """The function's one row. If it has none or several, the error is the one that `get` raises."""
    rows = prepared(build)

    def row(*args: P.args, **kwargs: P.kwargs) -> Row:
        found = rows(*args, **kwargs)
        return found[0] if len(found) == 1 else build(*args, **kwargs).get()

    return row


def prepared_update(build: Callable[P, Update]) -> Callable[P, int]:
    """Makes the function's update, and gives the number of rows that it changed."""
    by_shape: dict[Hashable, CompiledUpdate] = {}

    def update(*args: P.args, **kwargs: P.kwargs) -> int:
        arguments = arguments_of(args, kwargs)
        if arguments is None:
            return build(*args, **kwargs).run()
        if arguments.shape not in by_shape:
            with_blanks = arguments.built_with_blanks(build)
            if not with_blanks.can_be_compiled:
                return build(*args, **kwargs).run()
            by_shape[arguments.shape] = CompiledUpdate(with_blanks)
        return by_shape[arguments.shape].run(arguments)

    return update
