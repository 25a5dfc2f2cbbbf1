"""The arguments that the library's functions share, and the one way in which they refuse."""

import os
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar
from datetime import UTC, datetime
from decimal import Decimal, InvalidOperation
from functools import wraps
from typing import Any, Literal, ParamSpec, TypeAlias, TypedDict, TypeVar, get_args, get_type_hints

from deadband._frames import Table, gathered, source_of
from monitoring.response.arguments import parse_contracts
from monitoring.response.inputs import GivenContracts
from portal.kit.errors import InputError, Refused, quoted
from portal.kit.tables import ReadOptions

Contracts: TypeAlias = Table | Sequence[str] | Mapping[str, int | tuple[int, Decimal | float | str]]
Price: TypeAlias = Decimal | float | str
_Arguments = ParamSpec("_Arguments")
_Answer = TypeVar("_Answer")
_messages: ContextVar[list[str]] = ContextVar("messages")  # The warnings of the call under way.
_FLAG = re.compile(r"(?<![\w\"-])--([a-z]+(?:-[a-z]+)*)")
_NOT_NAMED_AS_THEIR_FLAGS = {"contract": "`contracts`", "size": "`deadband.size`"}


class DataWarning(UserWarning):
    """Something that should be known of the data, although it did not stop the answer."""


class Reading(TypedDict, total=False):
    """The answers to what a table leaves open. `columns` maps our names to the table's."""

    columns: Mapping[str, str]
    date_order: Literal["day-first", "month-first"]
    decimal_mark: Literal["point", "comma"]
    timezone: Literal["UTC", "Europe/London"]
    encoding: str
    power_unit: Literal["MW", "kW", "W"]
    skip_bad_rows: bool
    one_means: Literal["dcl", "all"]
    good_quality: Sequence[str]


def _with_arguments_for_flags(message: str) -> str:
    """A message that names a command's `--energy-limited` names the argument `energy_limited` instead."""
    return _FLAG.sub(lambda flag: _NOT_NAMED_AS_THEIR_FLAGS.get(flag[1], f"`{flag[1].replace('-', '_')}`"), message)


def public(function: Callable[_Arguments, _Answer]) -> Callable[_Arguments, _Answer]:
    """
    Makes each refusal an `InputError`, with a note of any argument that would cure it.

    Warnings are given here, once the function has run, so that they name the caller's line.
    """

    run: Callable[..., _Answer] = function

    @wraps(function)
    def called(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Answer:
        messages: list[str] = []
        _messages.set(messages)
        try:
            answer = run(*map(gathered, args), **{name: gathered(value) for name, value in kwargs.items()})
        except Refused as refusal:
            raise InputError(_with_arguments_for_flags(str(refusal))) from None
        except InputError as error:
            for option in dict.fromkeys(problem.option for problem in error.problems if problem.option):
                error.add_note(f"See the argument `{option}`.")
            raise
        for message in dict.fromkeys(messages):
            warnings.warn(_with_arguments_for_flags(message), DataWarning, stacklevel=2)
        return answer

    return called


def warn(*messages: str) -> None:
    _messages.get().extend(messages)


def read_options(reading: Reading) -> ReadOptions:
    kinds = get_type_hints(Reading)
    for name in reading:
        if name not in kinds:
            raise InputError(f"There is no argument {quoted(name)}.", cure=f"Those for reading are {', '.join(kinds)}.")
    given: dict[str, Any] = {name: value for name, value in reading.items() if value is not None}
    for name, value in given.items():
        choices = [choice for choice in get_args(kinds[name]) if isinstance(choice, str)]
        if choices and value not in choices:
            raise InputError(f"`{name}` cannot be {quoted(value)}.", cure=f"Choose from {', '.join(choices)}.")
    if not isinstance(given.get("columns", {}), Mapping):
        raise InputError("`columns` maps our names to the table's.", cure='Write it like {"p_mw": "Output"}.')
    given["columns"] = {str(ours): str(theirs) for ours, theirs in given.get("columns", {}).items()}
    given["encoding"] = str(given.get("encoding", ""))
    codes = given.get("good_quality", ())
    given["good_quality"] = tuple(map(str, codes if isinstance(codes, list | tuple | set) else [codes]))
    return ReadOptions(**given)


def _contract_word(product: str, held: Any) -> str:
    """A row of a frame has whole MW as a float, and 0 MW for a product that is not held."""
    mw, *price = held if isinstance(held, tuple | list) and held else [held]
    whole_mw = str(mw).removesuffix(".0")
    return "" if whole_mw == "0" else "@".join([f"{product}={whole_mw}", *map(str, price)])


def contract_words(contracts: object) -> list[str] | None:
    """Contracts as the commands' words, such as `DCL=10@4.50`. None if they are a path or a frame."""
    if isinstance(contracts, Mapping):
        words = (_contract_word(product, held) for product, held in contracts.items())
        return [word for word in words if word]
    if isinstance(contracts, list | tuple) and all(isinstance(word, str) for word in contracts):
        return [word for words in contracts for word in words.split()]
    is_words = isinstance(contracts, str) and "=" in contracts and not os.path.isfile(contracts)  # noqa: PTH113
    return str(contracts).split() if is_words else None


def given_contracts(contracts: object, *, needs_price: bool = True) -> GivenContracts:
    words = contract_words(contracts)
    if words is None:
        return source_of(contracts, "contracts")
    if not words:
        raise InputError("There are no contracts.", cure='Give a table of them, or words such as "DCL=10@4.50".')
    return parse_contracts(words, needs_price=needs_price)


def capitals(name: str | None) -> str:
    """A unit or a product, as Deadband writes it."""
    return str(name or "").upper()


def number(value: Any, name: str) -> float:
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"`{name}` is {quoted(value)}.", cure="Give a number.") from None


def price(value: Price | None, name: str) -> Decimal | None:
    """A float is taken as it is written, so 0.1 is ten pence exactly."""
    try:
        return None if value is None else Decimal(str(value))
    except InvalidOperation:
        raise InputError(f"`{name}` is {quoted(value)}.", cure="Give pounds, such as 12.50.") from None


def instant(value: datetime | str, name: str) -> datetime:
    """A time without a zone is UTC."""
    try:
        moment = datetime.fromisoformat(str(value))
    except ValueError:
        raise InputError(f"`{name}` is {quoted(value)}.", cure="Write it like 2026-03-02T15:00Z.") from None
    if not 1990 <= moment.year <= 2099:
        raise InputError(f"`{name}` is {quoted(value)}.", cure="Give a time from 1990 to 2099.")
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
