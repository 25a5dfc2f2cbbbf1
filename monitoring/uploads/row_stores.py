"""Stores whose facts are rows of a table that people also write to."""

import json
from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any, ClassVar

from django.db import IntegrityError, transaction
from django.db.models import DecimalField, Model, QuerySet

from contracts.register.models import Unit
from monitoring.uploads.kinds import Span
from monitoring.uploads.models import Part
from monitoring.uploads.stores import EARLIEST, Change, Store
from portal.kit.calendar import MICROSECOND
from portal.kit.errors import Refused

Values = dict[str, Any]  # A row's fields, as JSON holds them.
Rows = dict[str, Values]  # By their keys, earliest first.
_BATCH = 500


class RowStore(Store):
    """
    A part's `rows` each replace the row with the same key.

    What a person has done to the table is adopted as a part too. It may also hold `amended` rows, which count only
    while the row that they amend does, and the keys of `removed` rows.
    """

    model: ClassVar[Any]
    monitor: ClassVar[str]
    key: ClassVar[tuple[str, ...]]  # The first is the instant by which rows are looked up.
    stated: ClassVar[tuple[str, ...]] = ()  # What a row says.
    incidental: ClassVar[tuple[str, ...]] = ()  # Kept with a row, but no reason to replace it.
    ranks_by_id: ClassVar[bool] = False  # Of rows with the same instant, that which was saved last prevails.

    def part(self, unit: Unit, drafts: Sequence[Model], **more: Any) -> list[Part]:
        """The part for some unsaved rows, unless there are none."""
        if not drafts:
            return []
        instants = [getattr(draft, self.key[0]) for draft in drafts]
        data = {"rows": [self.values_of(draft) for draft in drafts], **more}
        return [Part(store=self.name, unit=unit, start=min(instants), end=max(instants) + MICROSECOND, data=data)]

    def values_of(self, row: Model) -> Values:
        return {name: self._as_json(name, getattr(row, name)) for name in (*self.key, *self.stated, *self.incidental)}

    def _as_json(self, name: str, value: Any) -> Any:
        field = self.model._meta.get_field(name)
        if isinstance(value, datetime):
            return value.astimezone(UTC).isoformat()
        if value is not None and isinstance(field, DecimalField):
            return str(round(Decimal(str(value)), field.decimal_places) + 0)  # Adding takes the sign off a zero.
        return value

    def draft_of(self, unit: Unit | None, values: Values) -> Any:
        fields = {name: self.model._meta.get_field(name).to_python(value) for name, value in values.items()}
        return self.model(unit=unit, **fields)

    def key_of(self, values: Values) -> str:
        return json.dumps([values[name] for name in self.key])

    def instant_of(self, key: str) -> datetime:
        return datetime.fromisoformat(json.loads(key)[0])

    def is_same(self, one: Values | None, other: Values | None) -> bool:
        if one is None or other is None:
            return one is other
        return all(one[name] == other[name] for name in self.stated)

    def amends(self, *, given: Values, typed: Values) -> bool:
        """Whether what a person typed is a change to the row that a file gave, and so falls with it."""
        return True

    def live(self, unit: Unit) -> QuerySet[Any]:
        rows = self.model._base_manager.filter(unit=unit)
        return rows.filter(withdrawn_at=None) if hasattr(self.model, "withdrawn_at") else rows

    def extent(self, row: Any) -> tuple[datetime, datetime]:
        """The time that a row bears on."""
        return row.start, row.end

    def lay(self, part: Part, *, over: Rows) -> None:
        """Changes the rows that stand by what one more part says."""
        for key in part.data.get("removed", ()):
            over.pop(key, None)
        for values in part.data.get("amended", ()):
            if self.key_of(values) in over:
                over[self.key_of(values)] = values
        for values in part.data.get("rows", ()):
            over.pop(self.key_of(values), None)
            over[self.key_of(values)] = values

    def standing(self, parts: Iterable[Part]) -> Rows:
        rows: Rows = {}
        for part in parts:
            if part.is_in_force:
                self.lay(part, over=rows)
        return rows

    def scope(self, change: Change) -> tuple[datetime, datetime]:
        """The span whose rows a change can alter."""
        return change.start, change.end

    def standing_within(self, change: Change, parts: Iterable[Part]) -> Rows:
        start, end = self.scope(change)
        return {key: values for key, values in self.standing(parts).items() if start <= self.instant_of(key) < end}

    def present(self, change: Change) -> dict[str, Any]:
        start, end = self.scope(change)
        within = {f"{self.key[0]}__gte": start, f"{self.key[0]}__lt": end}
        rows = self.live(change.owner).filter(**within).order_by("pk")
        return {self.key_of(self.values_of(row)): row for row in rows}

    def adopt(self, change: Change, held: Sequence[Part]) -> list[Part]:
        present = {key: self.values_of(row) for key, row in self.present(change).items()}
        self._forget_undone(change, held, present)
        given = self.standing_within(change, held)
        data: dict[str, list[Any]] = {
            "removed": [key for key in given if key not in present],
            "amended": [],
            "rows": [],
        }
        for key, typed in present.items():
            if not self.is_same(typed, given.get(key)):
                is_amended = key in given and self.amends(given=given[key], typed=typed)
                data["amended" if is_amended else "rows"].append(typed)
        if not any(data.values()):
            return []
        start, end = self.scope(change)
        part = Part(start=start, end=end, data=data, received_at=EARLIEST)
        if held and not held[-1].is_recovered:
            part.received_at = held[-1].received_at
            part.turn = held[-1].turn
        return [part]

    def _forget_undone(self, change: Change, held: Sequence[Part], present: Rows) -> None:
        """Where a person has put a row back as the files gave it, it is the files' again."""
        adopted = [part for part in held if part.reading_id is None]
        if adopted:
            given = self.standing_within(change, [part for part in held if part.reading_id])
            now = self.standing_within(change, held)
            undone = [key for key in given if self.is_same(given[key], present.get(key))]
            self._strike({key for key in undone if not self.is_same(given[key], now.get(key))}, adopted)

    def _strike(self, keys: set[str], adopted: Sequence[Part]) -> None:
        for part in adopted:
            data = {
                name: [row for row in part.data[name] if self.key_of(row) not in keys] for name in ("amended", "rows")
            }
            data["removed"] = [key for key in part.data["removed"] if key not in keys]
            if data != part.data:
                part.data = data
                part.save(update_fields=["data"])

    def disown(self, change: Change, held: Sequence[Part]) -> None:
        given = self.standing_within(change, [part for part in held if part.is_recovered])
        for part in held:
            if part.reading_id is None:
                rows = [*part.data["rows"], *part.data["amended"]]
                explained = [row for row in rows if self.is_same(row, given.get(self.key_of(row)))]
                self._strike(set(map(self.key_of, explained)), [part])

    def rebuild(self, change: Change, held: Sequence[Part]) -> Sequence[Span]:
        wanted = self.standing_within(change, held)
        present = self.present(change)
        gone = [row for key, row in present.items() if key not in wanted]
        if self.ranks_by_id:
            gone += [present.pop(key) for key in self._out_of_turn(wanted, present)]
        new = []
        altered = []
        for key, values in wanted.items():
            if key not in present:
                new.append(self.draft_of(change.owner, values))
            elif not self.is_same(values, self.values_of(present[key])):
                altered.append((present[key], self.draft_of(change.owner, values)))
        touched = [*gone, *new, *(row for pair in altered for row in pair)]
        extents = [self.extent(row) for row in touched]
        if not touched:
            return []
        try:
            with transaction.atomic():
                self.write(change, gone=gone, altered=altered, new=new)
        except IntegrityError:
            raise Refused(f"That would clash with what has since been recorded for {change.owner}.") from None
        return self.follow(change, min(start for start, _ in extents), max(end for _, end in extents))

    def _out_of_turn(self, wanted: Rows, present: Mapping[str, Any]) -> list[str]:
        """The rows that must be saved afresh, so that ids follow the order of receipt."""
        last_ids: dict[datetime, float] = {}
        late = []
        for key in wanted:
            instant = self.instant_of(key)
            if key in present and present[key].pk > last_ids.get(instant, 0):
                last_ids[instant] = present[key].pk
                continue
            last_ids[instant] = float("inf")
            if key in present:
                late.append(key)
        return late

    def write(self, change: Change, *, gone: list[Any], altered: list[tuple[Any, Any]], new: list[Any]) -> None:
        """`altered` pairs each stored row with a draft of what it must become."""
        for row in gone:
            row.delete()
        for row, draft in altered:
            for name in (*self.stated, *self.incidental):
                setattr(row, name, getattr(draft, name))
            row.save()
        if self.ranks_by_id and new:
            self._clear_the_way(change.owner, new)
        self.model._base_manager.bulk_create(new, _BATCH)

    def _clear_the_way(self, unit: Unit, new: Sequence[Any]) -> None:
        """A row that a person withdrew still holds its key, which a later file may give again."""
        keys = {self.key_of(self.values_of(draft)) for draft in new}
        for row in self.model._base_manager.filter(unit=unit).exclude(withdrawn_at=None):
            if self.key_of(self.values_of(row)) in keys:
                row.delete()

    def follow(self, change: Change, start: datetime, end: datetime) -> Sequence[Span]:
        """The spans to check once the rows that bear on some time have changed. It may refuse what now stands."""
        return [Span(self.monitor, change.owner.pk, start, end)]
