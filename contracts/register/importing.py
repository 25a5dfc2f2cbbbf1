"""Bulk import. A preview makes every change and then rolls back, so it finds exactly what the import would."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction

from contracts.register import services
from contracts.register.formats import ALLOCATION_COLUMNS, ASSET_COLUMNS, MAX_ROWS, REGISTER, UNIT_COLUMNS
from contracts.register.models import Allocation, Asset, Unit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import InputError, Problem, Refused, quoted
from portal.kit.tables import ReadOptions, Source, Table, read_table, unpack
from portal.kit.tables.layout import normalise
from portal.kit.tables.reader import headers
from portal.web.responses import faults

MAX_PROBLEMS = 50


@dataclass(frozen=True)
class Change:
    """What one row does. Each action is `new`, `changed` or `unchanged`; empty if the row names no unit."""

    row: int
    asset: str
    asset_action: str
    unit: str = ""
    unit_action: str = ""
    allocation_action: str = ""


@transaction.atomic
def import_register(
    *, actor: Actor, source: Source, options: ReadOptions, dry_run: bool, now: datetime
) -> tuple[list[Change], list[str]]:
    """Imports every row or none. Returns what each row does, and a warning about any columns that were not read."""
    actor.require(Can.REGISTER)
    table = read_table(source, REGISTER, options)
    if len(table) > MAX_ROWS:
        raise InputError(f"It has more than {MAX_ROWS:,} rows.", cure="Split it.", file=table.file)
    changes: list[Change] = []
    problems: list[Problem] = []
    described: dict[str, dict[str, Any]] = {}
    for index, cells in enumerate(table.records()):
        try:
            changes.append(_Row(actor, table, index, cells, now).apply(described))
        except InputError as error:
            problems += error.problems
            if len(problems) >= MAX_PROBLEMS:
                break
    if problems:
        raise InputError.of(problems)
    transaction.set_rollback(dry_run)
    return changes, _unread_columns(source, table, options)


def _unread_columns(source: Source, table: Table, options: ReadOptions) -> list[str]:
    read = {bound.header for bound in table.bound.values()}
    unread = [quoted(header) for header in headers(unpack(source)[0], REGISTER, options) if header not in read]
    if not unread:
        return []
    return [f"These columns are not ours and are passed over: {', '.join(unread)}."]


def _code_of(given: str, choices: Sequence[tuple[str, str]], *, field: str) -> str:
    """The code of a choice that is given by its code or its label, in any case."""
    for code, label in choices:
        # A label such as "_A Eastern" may be given without its code.
        spellings = {normalise(code), normalise(label), normalise(label.removeprefix(code))} - {""}
        if normalise(given) in spellings:
            return code
    raise Refused(f"{quoted(given)} is not one of {', '.join(code for code, _ in choices)}.", field=field)


def _action(old: Any, values: Mapping[str, Any], new: Any) -> str:
    if old is None:
        return "new"
    return "changed" if any(getattr(old, name) != getattr(new, name) for name in values) else "unchanged"


@dataclass(frozen=True)
class _Row:
    """One row of the file, which describes an asset and may allocate it to a unit."""

    actor: Actor
    table: Table
    index: int
    cells: Mapping[str, Any]
    now: datetime

    def apply(self, described: dict[str, dict[str, Any]]) -> Change:
        """Saves the row. `described` holds what earlier rows said of each asset, which this one must not contradict."""
        columns = {column.name: column.name for column in ASSET_COLUMNS}
        with self.blaming(columns):
            values = self.values(Asset, columns)
            earlier = described.setdefault(values["name"].casefold(), {})
            for name, value in values.items():
                if earlier.setdefault(name, value) != value:
                    raise Refused(f"An earlier row says {quoted(earlier[name])} for this asset.", field=name)
            old = Asset.objects.filter(company=self.actor.company, name__iexact=values["name"]).first()
            asset = services.save_asset(actor=self.actor, asset=old, values=values, now=self.now)
        number = int(self.table.rows[self.index])
        asset_action = _action(old, values, asset)
        if not self.cells.get("unit"):
            return Change(number, asset.name, asset_action)
        unit, unit_action = self.unit(asset)
        return Change(number, asset.name, asset_action, unit.identifier, unit_action, self.allocate(asset, unit))

    def unit(self, asset: Asset) -> tuple[Unit, str]:
        with self.blaming(UNIT_COLUMNS):
            values = self.values(Unit, UNIT_COLUMNS) | {"identifier": self.cells["unit"].upper()}
            old = Unit.objects.filter(company=self.actor.company, identifier=values["identifier"]).first()
            if old is None:
                values["energy_limited"] = asset.energy_mwh is not None
            unit = services.save_unit(actor=self.actor, unit=old, values=values, now=self.now)
        return unit, _action(old, values, unit)

    def allocate(self, asset: Asset, unit: Unit) -> str:
        with self.blaming(ALLOCATION_COLUMNS | {"asset": "gsp_group"}):
            given = self.values(Allocation, ALLOCATION_COLUMNS)
            matching = asset.allocations.filter(unit=unit).order_by("first_day")
            old = matching.filter(first_day=given["first_day"]).last() if "first_day" in given else matching.last()
            defaults = {"unit": unit, "asset": asset, "first_day": asset.first_day, "last_day": asset.last_day}
            values = given if old else defaults | given
            allocation = services.save_allocation(actor=self.actor, allocation=old, values=values, now=self.now)
        return _action(old, values, allocation)

    def values(self, model: Any, columns: Mapping[str, str]) -> dict[str, Any]:
        """The row's filled cells for some fields of a model. `columns` gives each field's column."""
        values = {name: self.cells[column] for name, column in columns.items() if self.cells.get(column) is not None}
        for name, value in values.items():
            if choices := model._meta.get_field(name).choices:
                values[name] = _code_of(value, choices, field=name)
        return values

    @contextmanager
    def blaming(self, columns: Mapping[str, str]) -> Iterator[None]:
        """Turns a refusal of some field into an error that names this row and that field's column."""
        try:
            yield
        except (Refused, ValidationError) as error:
            problems: list[Problem] = []
            for field, message in faults(error):
                problems += self.table.error(self.index, columns.get(field or "", ""), message, cure="").problems
            raise InputError.of(problems) from error
