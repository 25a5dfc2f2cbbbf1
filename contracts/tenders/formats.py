"""A STOR contract as a TOML file."""

import tomllib
from dataclasses import MISSING, fields
from datetime import date, datetime
from decimal import Decimal, InvalidOperation
from enum import StrEnum
from typing import Any, NamedTuple

from contracts.tenders.rules.terms import Kind, Route, Service, Terms, impossibilities
from contracts.tenders.rules.windows import DayType, Season, WindowRule, first_overlap, window_minutes, windows_of
from portal.kit.errors import InputError, quoted
from portal.kit.tables import Source
from portal.kit.tables.text import decode

MOST_BYTES = 2**20
MOST_DAYS = 3 * 366
MOST_WINDOWS = 2000
LARGEST = 100_000
_CHOICES: dict[str, type[StrEnum]] = {"kind": Kind, "route": Route, "service": Service, "day_type": DayType}


class ContractFile(NamedTuple):
    seasons: list[Season]
    company: str
    notes: list[str]


def _choice(key: str, value: Any) -> Any:
    for member in _CHOICES[key]:
        if member.lower() == str(value).strip().lower():
            return member
    raise ValueError(f"{key} is {quoted(value)}, but must be {' or '.join(_CHOICES[key])}.")


def _value(key: str, value: Any) -> Any:
    """One of a contract's terms as its proper type, which its key decides."""
    if key in _CHOICES:
        return _choice(key, value)
    if key in ("unit", "number"):
        return str(value).strip().upper()
    try:
        number = Decimal(str(value))
        if abs(number) >= LARGEST:
            raise InvalidOperation
    except InvalidOperation:
        raise ValueError(f"{key} is {quoted(value)}, but must be a number below {LARGEST:,}.") from None
    if not key.endswith(("_minutes", "_threshold")):
        return number
    if number != int(number):
        raise ValueError(f"{key} is {value}, but must be a whole number.")
    return int(number)


def _terms(document: dict[str, Any]) -> Terms:
    if missing := [field.name for field in fields(Terms) if field.default is MISSING and field.name not in document]:
        raise ValueError(f"The contract lacks {', '.join(missing)}, which must come before the first [[windows]].")
    given = [field.name for field in fields(Terms) if field.name in document]
    terms = Terms(**{key: _value(key, document[key]) for key in given})
    if fault := next(impossibilities(terms), None):
        key, problem = fault
        raise ValueError(f"{key}: {problem}")
    return terms


def _day(key: str, value: Any) -> date:
    try:
        day = value.date() if isinstance(value, datetime) else date.fromisoformat(str(value))
    except ValueError:
        day = date.min
    if not 1990 <= day.year < 2100:
        raise ValueError(f"{key} is {quoted(value)}, but must be a date such as 2026-04-01.")
    return day


def _rule(entry: Any) -> WindowRule:
    keys = ("from", "to", "day_type", "start", "end")
    if missing := [key for key in keys if not isinstance(entry, dict) or key not in entry]:
        raise ValueError(f"it lacks {', '.join(missing)}.")
    first = _day("from", entry["from"])
    last = _day("to", entry["to"])
    if last < first:
        raise ValueError(f"to ({last}) is before from ({first}).")
    day_type = _choice("day_type", entry["day_type"])
    start_minute, end_minute = window_minutes(str(entry["start"]), str(entry["end"]))
    return WindowRule(day_type, start_minute, end_minute, first, last)


def _seasons(entries: Any, terms: Terms) -> list[Season]:
    """The seasons that a contract's [[windows]] describe. Windows whose dates overlap make one season."""
    if not isinstance(entries, list) or not 0 < len(entries) <= MOST_WINDOWS:
        raise ValueError(f"The contract needs from 1 to {MOST_WINDOWS:,} [[windows]].")
    rules = []
    for number, entry in enumerate(entries, 1):
        try:
            rules.append(_rule(entry))
        except ValueError as error:
            raise ValueError(f"Window {number}: {error}") from None
    if (max(rule.last_day for rule in rules) - min(rule.first_day for rule in rules)).days > MOST_DAYS:
        raise ValueError("The windows span more than three years.")
    groups: list[list[WindowRule]] = []
    for rule in sorted(rules, key=lambda rule: rule.first_day):
        if not groups or rule.first_day > max(earlier.last_day for earlier in groups[-1]):
            groups.append([])
        groups[-1].append(rule)
    seasons = [
        Season(str(number), group[0].first_day, max(rule.last_day for rule in group), tuple(group), terms)
        for number, group in enumerate(groups, 1)
    ]
    if clash := first_overlap([window for season in seasons for window in windows_of(season)]):
        raise ValueError(f"Two windows overlap on {clash.day}.")
    return seasons


def read_contract(source: Source, *, encoding: str = "") -> ContractFile:
    text = decode(source.read(MOST_BYTES), encoding=encoding, file=source.name)
    try:
        document = tomllib.loads("\n".join(text.splitlines()), parse_float=Decimal)
        seasons = _seasons(document.get("windows"), _terms(document))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        cure = "Give the contract first, then the data files."
        raise InputError(f"This is not a TOML contract: {error}.", cure=cure, file=source.name) from None
    except ValueError as error:
        raise InputError(str(error), cure="Correct the contract.", file=source.name) from None
    unknown = sorted(set(document) - {field.name for field in fields(Terms)} - {"windows", "company"})
    notes = [f"The contract's key {quoted(key)} means nothing here and was passed over." for key in unknown]
    return ContractFile(seasons, str(document.get("company", "")), notes)
