"""Bulk import. A preview makes every change and then rolls back, so it finds exactly what the import would."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction

from contracts.register import services
from contracts.register.formats import ALLOCATION_COLUMNS, ASSET_COLUMNS, MAX_ROWS, REGISTER, UNIT_COLUMNS
from contracts.register.models import Asset, Unit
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
    """All rows or none. Returns what each row does, and a warning about any columns that were not understood."""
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
    read = {bound.header for bound in table.bound.values()}
    unread = [quoted(header) for header in headers(unpack(source)[0], REGISTER, options) if header not in read]
    return changes, [f"These columns are not ours and are passed over: {', '.join(unread)}."] if unread else []


def _action(old: Any, values: Mapping[str, Any], new: Any) -> str:
    if old is None:
        return "new"
    return "changed" if any(getattr(old, name) != getattr(new, name) for name in values) else "unchanged"


@dataclass(frozen=True)
class _Row:
    actor: Actor
    table: Table
    index: int
    cells: Mapping[str, Any]
    now: datetime

    def apply(self, described: dict[str, dict[str, Any]]) -> Change:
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
            given = {name: self.cells[c] for name, c in ALLOCATION_COLUMNS.items() if self.cells.get(c) is not None}
            matching = asset.allocations.filter(unit=unit).order_by("first_day")
            old = matching.filter(first_day=given["first_day"]).last() if "first_day" in given else matching.last()
            defaults = {"unit": unit, "asset": asset, "first_day": asset.first_day, "last_day": asset.last_day}
            values = given if old else defaults | given
            return _action(
                old, values, services.save_allocation(actor=self.actor, allocation=old, values=values, now=self.now)
            )

    def values(self, model: Any, columns: Mapping[str, str]) -> dict[str, Any]:
        """A choice may be given by its code or its label, in any case."""
        values = {name: self.cells[column] for name, column in columns.items() if self.cells.get(column) is not None}
        for name, value in values.items():
            if choices := model._meta.get_field(name).choices:
                known = {
                    normalise(text): code for code, label in choices for text in (code, label, label.removeprefix(code))
                }
                if normalise(value) not in known or not normalise(value):
                    raise Refused(f"{quoted(value)} is not one of {', '.join(dict(choices))}.", field=name)
                values[name] = known[normalise(value)]
        return values

    @contextmanager
    def blaming(self, columns: Mapping[str, str]) -> Iterator[None]:
        try:
            yield
        except (Refused, ValidationError) as error:
            found = [self.table.error(self.index, columns.get(f or "", ""), text, cure="") for f, text in faults(error)]
            raise InputError.of([each.problems[0] for each in found]) from error
