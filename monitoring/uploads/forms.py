"""The questions that an upload can raise."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from contracts.register.models import Unit
from monitoring.uploads import offers, queries
from monitoring.uploads.kinds import choosable_layouts
from portal.kit.tables.source import MAX_FILE_BYTES, MIB
from portal.web.chooser import ColumnChooser
from portal.web.forms import FilesField, Form, ReadingForm

UNITS_NAMED = 3
ABOUT_SAMPLES = ("unit", "power_unit", "one_means", "skip_bad_rows", "replace_contracts")


class OptionsForm(ReadingForm):
    """How to read a file. For a file that has been sent, it starts from the answers that it was last read with."""

    unit = forms.ModelChoiceField(
        Unit.objects.order_by("identifier"), required=False, help_text="For files with no unit column."
    )
    power_unit = forms.ChoiceField(
        label="Power is in",
        required=False,
        choices=[("", "MW, or as the file or profile says"), ("MW", "MW"), ("kW", "kW"), ("W", "W")],
    )
    one_means = forms.ChoiceField(
        label="In flags of only 0 and 1, 1 means",
        required=False,
        choices=[("", "DCL alone, with a warning"), ("dcl", "DCL alone"), ("all", "All products")],
    )
    skip_bad_rows = forms.BooleanField(label="Take unreadable samples as missing data", required=False)
    replace_contracts = forms.BooleanField(
        label="Void other contracts of the units and windows in a contracts file", required=False
    )
    field_order = ["files", *ABOUT_SAMPLES]
    advanced: tuple[str, ...] = ()

    def prepare(self) -> None:
        if not self.obj:
            return
        answers = self.obj.preview.get("answers", {}) | self.obj.options
        mapped = "\n".join(f"{ours}={theirs}" for ours, theirs in answers.get("columns", {}).items())
        self.initial = {**answers, "unit": self.obj.unit, "columns": mapped}
        for problem in self.obj.problems[:1]:
            self._ask(problem["option"], why=problem["message"])

    def _ask(self, name: str, *, why: str) -> None:
        """Brings a field out from among the folded ones, and says beneath it what it has to settle."""
        if name in self.fields and name != "columns":
            self.advanced = tuple(other for other in self.advanced if other != name)
            self.fields[name].help_text = f"{why} {self.fields[name].help_text}".strip()


class UploadForm(OptionsForm):
    files = FilesField(  # type: ignore[assignment]
        help_text="Drop them anywhere on this page. CSV, xlsx, Parquet, JSON lines, line protocol or Elexon's JSON, "
        f"plain or in a gzip, zip or tar; up to 500 files and {MAX_FILE_BYTES // MIB:,} MiB at a time."
    )
    advanced = (*ABOUT_SAMPLES, *ReadingForm.advanced)


class ColumnsForm(OptionsForm):
    """On the page, a choice above each column takes the place of the `columns` field."""

    others_too = forms.BooleanField(
        label="Read the other refused files with these columns this way too", required=False
    )
    field_order = ["unit", "power_unit", "others_too"]
    advanced = ("one_means", "skip_bad_rows", "replace_contracts", *ReadingForm.advanced)
    chooser: ColumnChooser | None = None

    def prepare(self) -> None:
        super().prepare()
        if not self.obj or not self.obj.preview:
            return
        self.chooser = ColumnChooser(self, self.obj.preview, choosable_layouts())
        self.drawn_elsewhere = ["columns", *self.chooser.field_names]
        if count := len(queries.refused_alike(self.obj)):
            self.fields["others_too"].help_text = f"There are {count:,}. Any unit that you choose applies to them all."
        else:
            self.drawn_elsewhere.append("others_too")

    def clean(self) -> dict[str, Any]:
        if self.chooser is None and "column_1" in self.data:
            raise ValidationError("This file has been read since that page was shown. To change how, use Read again.")
        if self.chooser and (mapping := self.chooser.take_mapping()):
            of_the_other_parts = self.obj.options.get("columns", {}) if self.obj.preview.get("may_be_a_part") else {}
            self.cleaned_data["columns"] = of_the_other_parts | mapping
        return self.cleaned_data


class FoundUnitsForm(Form):
    """Which of the units that the company's files name are its own."""

    participant = forms.ChoiceField(
        label="Which participant are you?",
        required=False,
        help_text="As the results-by-unit file names you. All of that participant's units are registered.",
    )
    units = forms.MultipleChoiceField(
        label="Units in your own data", required=False, widget=forms.CheckboxSelectMultiple
    )
    energy_limited = forms.BooleanField(
        label="They are batteries, or otherwise energy limited", required=False, initial=True
    )

    def prepare(self) -> None:
        self.offer = offers.offer_to(self.actor)
        participants = [(name, f"{name}: {_some(units)}") for name, units in self.offer.by_participant.items()]
        self.fields["participant"].choices = [("", "None of these"), *participants]  # type: ignore[attr-defined]
        self.fields["units"].choices = [(name, name) for name in self.offer.in_own_data]  # type: ignore[attr-defined]
        likely = self.offer.likely if self.offer.likely in self.offer.by_participant else ""
        self.initial = {"participant": likely, "units": self.offer.in_own_data}
        offered = {"participant": participants, "units": self.offer.in_own_data}
        self.drawn_elsewhere = [name for name, choices in offered.items() if not choices]


def _some(units: list[str]) -> str:
    rest = len(units) - UNITS_NAMED
    return ", ".join(units[:UNITS_NAMED]) + (f" and {rest} more" if rest > 0 else "")
