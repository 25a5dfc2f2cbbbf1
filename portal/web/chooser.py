"""Shows a file's first rows with a choice above each column, so that its user can say which column is which."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from portal.kit.tables import Column, Layout
from portal.kit.tables.layout import NO_COLUMN, normalise
from portal.kit.tables.long import signals_of
from portal.kit.tables.reader import Preview

MOST_COLUMNS = 80
LONGEST_CELL = 40


def kept_preview(preview: Preview, *, file: str) -> dict[str, Any]:
    """A preview as JSON, to be stored with a refused file so that its page need not open the file again."""
    return {
        "file": file,
        "layout": preview.layout.name,
        "headers": [_printable(header, 200) for header in preview.headers[:MOST_COLUMNS]],
        "rows": [[_printable(cell, LONGEST_CELL) for cell in row[:MOST_COLUMNS]] for row in preview.rows],
        "found": preview.found,
        "is_long_form": preview.is_long_form,
    }


def _printable(text: str, longest: int) -> str:
    return "".join(character if character.isprintable() else " " for character in text[:longest])


class ColumnChooser:
    """
    Adds to a form a field for each column of a kept preview. `portal/web/chooser.html` draws them.

    `layouts` are the kinds of file that it could be, the likeliest first.
    """

    def __init__(self, form: forms.BaseForm, preview: Mapping[str, Any], layouts: Sequence[Layout]) -> None:
        self.form = form
        self.preview = preview
        self.headers: list[str] = preview["headers"]
        if preview["is_long_form"]:
            layouts = [signals_of(layout) for layout in layouts if layout.is_time_series]
        self._likeliest = layouts[0]
        self.layouts = sorted(layouts, key=lambda layout: layout.name != preview["layout"])
        self.field_names = [f"column_{number}" for number in range(1, len(self.headers) + 1)]
        recognised = {position: name for name, position in preview["found"].items()}
        choices = [("", "Not needed"), *self._choices()]
        for position, name in enumerate(self.field_names):
            label = self.headers[position] or f"Column {position + 1}"
            form.fields[name] = forms.ChoiceField(
                label=label, choices=choices, required=False, initial=recognised.get(position)
            )

    def _choices(self) -> list[tuple[str, list[tuple[str, str]]]]:
        """Each column once, under the first kind of file that has it."""
        offered: set[str] = set()
        groups = []
        for layout in self.layouts:
            new = [column for column in layout.columns if column.name not in offered]
            offered |= {column.name for column in new}
            if new:
                groups.append((layout.name.capitalize(), [(column.name, _label(column)) for column in new]))
        return groups

    @property
    def fields(self) -> list[forms.BoundField]:
        return [self.form[name] for name in self.field_names]

    @property
    def was_sent(self) -> bool:
        return any(name in self.form.data for name in self.field_names)

    def take_mapping(self) -> dict[str, str]:
        """Takes the choices out of the form's cleaned data, and gives them as `ReadOptions.columns`."""
        chosen = [self.form.cleaned_data.pop(name, "") for name in self.field_names]
        if not self.was_sent:
            return {}
        positions = {name: position for position, name in enumerate(chosen) if name}
        self._check(chosen)
        mapping = {name: self._reference(position) for name, position in positions.items()}
        unwanted = {name: NO_COLUMN for name in self.preview["found"] if name not in positions}
        return mapping | unwanted

    def _check(self, chosen: Sequence[str]) -> None:
        counts = Counter(filter(None, chosen))
        labels = {column.name: _label(column) for layout in reversed(self.layouts) for column in layout.columns}
        if twice := [labels[name] for name, count in counts.items() if count > 1]:
            raise ValidationError(f"Only one column can be {twice[0]}.")

        def lacking(layout: Layout) -> list[str]:
            return [_label(column) for column in layout.columns if column.required and column.name not in counts]

        def nearness(layout: Layout) -> tuple[int, int]:
            return sum(column.name in counts for column in layout.columns), -len(lacking(layout))

        if self._is_a_part(counts):
            return
        nearest = max(self.layouts, key=nearness) if counts else self.layouts[0]
        if lacking(nearest):
            raise ValidationError(f"A file of {nearest.name} also needs a column for: {', '.join(lacking(nearest))}.")

    def _is_a_part(self, names: Collection[str]) -> bool:
        """Whether the choices give a time and some signals, of a file that came with others which may have the rest."""
        if not self.preview.get("may_be_a_part"):
            return False
        time = self._likeliest.time_column
        has_time = time is None or time.name in names  # The signals of long form have their times beside them.
        return has_time and any(column.name in names for column in signals_of(self._likeliest).columns)

    def _reference(self, position: int) -> str:
        """A column by its header, or by its number if the header is blank or shared."""
        name = normalise(self.headers[position])
        is_unique = name and sum(normalise(header) == name for header in self.headers) == 1
        return self.headers[position] if is_unique else f"#{position + 1}"


def _label(column: Column) -> str:
    return column.label or column.name
