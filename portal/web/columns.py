"""A table's columns, and how their values look."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.core.exceptions import FieldDoesNotExist
from django.db.models import Model
from django.utils.text import capfirst


@dataclass(frozen=True)
class Col:
    """
    One column of a resource's table.

    `path` leads from the record to the value, as in `unit__identifier`, unless `value` computes it.
    `kind` is `money`, `status`, `period` (an instant with its period number), `number` (aligned right), `code`
    (acronyms explain themselves), `long` (may wrap), or empty to go by the value's type.
    """

    path: str
    label: str = ""
    kind: str = ""
    value: Callable[[Any], Any] | None = None
    sort: str = ""
    operator_only: bool = False
    export_only: bool = False
    exported_as: str = ""  # Its heading in an export, where programs already rely on another than the page's.

    def field(self, model: Any) -> Any:
        """The model field at the end of the path, or None if the path leads to something else."""
        found = None
        for part in self.path.split("__"):
            try:
                found = model._meta.get_field(part)
            except (FieldDoesNotExist, AttributeError):
                return None
            model = found.related_model
        return found

    def heading(self, model: Any) -> str:
        name = getattr(self.field(model), "verbose_name", self.path.replace("_", " "))
        return self.label or str(capfirst(name))  # Django's own names are lazy, and no strings until asked.

    def sort_path(self, model: Any) -> str:
        """What the database sorts this column by. It is empty if the column cannot be sorted."""
        field = self.field(model)
        if self.sort or field is None or not field.concrete or field.many_to_many:
            return self.sort
        natural = getattr(field.related_model, "natural_field", "")
        return f"{self.path}__{natural}" if natural else self.path

    def aligns_right(self, model: Any) -> bool:
        field = self.field(model)
        kind = field.get_internal_type() if field and not getattr(field, "choices", None) else ""
        return self.kind in ("money", "number") or kind.endswith(("IntegerField", "DecimalField", "FloatField"))

    def read(self, obj: Any) -> tuple[Any, Any]:
        """The value, and its label if it is one of a field's choices."""
        if self.value:
            value = self.value(obj)
            return value, value
        *parents, last = self.path.split("__")
        for part in parents:
            obj = getattr(obj, part, None)
        value = getattr(obj, last, None)
        display = getattr(obj, f"get_{last}_display", None)
        label = display() if display and self.kind != "code" else value
        return value, label

    def exported(self, obj: Any) -> Any:
        value, label = self.read(obj)
        if isinstance(value, list):
            return ", ".join(map(str, value))
        if value is None or isinstance(value, bool | int | float | Decimal | date | datetime):
            return value
        return str(value if isinstance(value, Model) else label)
