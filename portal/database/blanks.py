"""The blanks that stand for a prepared query's arguments while its SQL is written, and the values that fill them."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NoReturn, TypeVar

from django.db import models

Query = TypeVar("Query")


class Json(models.Value):
    """An argument that is a JSON value. Without this, a list could not be told from a list of arguments."""

    def __init__(self, value: dict[str, Any] | Sequence[Any]) -> None:
        super().__init__(value, output_field=models.JSONField())


# The types that a blank can stand for, each with the field that puts a value in the database's form.
FIELDS: dict[type, models.Field] = {
    int: models.BigIntegerField(),
    str: models.TextField(),
    datetime: models.DateTimeField(),
    Json: models.JSONField(),
}
LONGEST_LIST = 12  # Each length has SQL of its own, and building it is a small part of a long query's time.


@dataclass(frozen=True)
class _Place:
    """Stands among the SQL's parameters for one value of one argument. Only a list has any but index 0."""

    argument: int | str
    index: int


class _InQuery(models.Expression):
    """An argument whose value comes later. `length` is that of a list, or None for a single value."""

    def __init__(self, argument: int | str, kind: type, length: int | None) -> None:
        super().__init__(output_field=FIELDS[kind])
        self.argument = argument
        self.kind = kind
        self.length = length

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        places = [_Place(self.argument, index) for index in range(self.length or 1)]
        marks = ", ".join("%s" for _ in places)
        sql = f"({marks})" if self.length else marks
        return sql, places


class Blank(_InQuery):
    """
    What a prepared function is given in place of an argument. Whatever would look at its value raises `TypeError`.

    Otherwise a comparison would be false once, and the SQL of that branch would be kept for every later call.
    """

    def _has_no_value(self, *_: Any) -> NoReturn:
        raise TypeError(
            f"A prepared function may only put its argument {self.argument!r} in the query, not look at it."
        )

    __eq__ = _has_no_value
    __ne__ = _has_no_value
    __bool__ = _has_no_value
    __hash__ = _has_no_value
    __str__ = _has_no_value
    __format__ = _has_no_value

    def resolve_expression(self, *args: Any, **kwargs: Any) -> Any:
        """Django itself compares the expressions that a query holds."""
        return _InQuery(self.argument, self.kind, self.length)


@dataclass(frozen=True)
class _Argument:
    kind: type
    length: int | None
    values: list[Any]


class Arguments:
    """The arguments of one call, by position or name. Calls with the same `shape` can share their SQL."""

    def __init__(self, given: Mapping[int | str, _Argument]) -> None:
        self._given = given
        self.shape: Hashable = tuple((key, one.kind, one.length) for key, one in given.items())

    def built_with_blanks(self, build: Callable[..., Query]) -> Query:
        """What a function returns when it is given a blank in place of each argument."""
        blanks = {key: Blank(key, one.kind, one.length) for key, one in self._given.items()}
        positional = [blank for key, blank in blanks.items() if isinstance(key, int)]
        named = {key: blank for key, blank in blanks.items() if isinstance(key, str)}
        return build(*positional, **named)

    def filled_into(self, parameters: Sequence[Any], connection: Any) -> list[Any]:
        """The SQL's parameters, with this call's values in the blanks' places."""
        return [self._value(one, connection) if isinstance(one, _Place) else one for one in parameters]

    def _value(self, place: _Place, connection: Any) -> Any:
        argument = self._given[place.argument]
        return FIELDS[argument.kind].get_db_prep_value(argument.values[place.index], connection)


def arguments_of(args: Sequence[Any], kwargs: dict[str, Any]) -> Arguments | None:
    """None if no blank can stand for one of them, as for None, a Decimal, or a list that is empty or long."""
    by_position: dict[Any, Any] = dict(enumerate(args))
    given = {}
    for key, value in (by_position | kwargs).items():
        argument = _argument(value)
        if argument is None:
            return None
        given[key] = argument
    return Arguments(given)


def _argument(value: Any) -> _Argument | None:
    if isinstance(value, Json):
        return _Argument(Json, None, [value.value])
    is_list = isinstance(value, list | tuple | set)
    if is_list and len(value) > LONGEST_LIST:
        return None
    values = [_plain(item) for item in value] if is_list else [_plain(value)]
    kinds = {type(item) for item in values}
    if len(kinds) != 1 or not kinds.issubset(FIELDS):
        return None
    if Json in kinds:  # A blank stands for one JSON value, never for a list of them.
        return None
    return _Argument(kinds.pop(), len(values) if is_list else None, values)


def _plain(value: Any) -> Any:
    """A record stands for its id, and a choice for its value."""
    if isinstance(value, models.Model):
        return value.pk
    return value.value if isinstance(value, models.Choices) else value
