"""The forms of disputes and comparisons."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone

from contracts.terms.products import RESPONSE
from monitoring.results.models import EventOfDefault, PeriodResult, WindowResult
from portal.kit.errors import Refused
from portal.web.chooser import ColumnChooser
from portal.web.forms import FilesField, Form, ReadingForm
from settlement.disputes import queries
from settlement.disputes.formats import LAYOUTS
from settlement.disputes.models import Comparison, Difference, Dispute
from settlement.disputes.services.disputes import REMEDIES, foresee_waiver
from settlement.statements.forms import MonthField
from settlement.statements.models import Line, Statement

SUBJECTS: dict[str, Any] = {
    "statement": Statement,
    "line": Line,
    "result": PeriodResult,
    "block": WindowResult,
    "event": EventOfDefault,
    "comparison": Comparison,
    "difference": Difference,
}


def _subject(name: str) -> "forms.ModelChoiceField[Any]":
    return forms.ModelChoiceField(SUBJECTS[name].objects.all(), required=False, widget=forms.HiddenInput)


def _text(label: str, *, required: bool = True) -> forms.CharField:
    return forms.CharField(label=label, required=required, max_length=10_000, widget=forms.Textarea)


def _pounds(**options: Any) -> forms.DecimalField:
    return forms.DecimalField(max_digits=11, decimal_places=2, **options)


def _files() -> FilesField:
    return FilesField(label="Attachments", required=False, help_text="Up to 10 files and 25 MB.")


def _selection(ticked: list[PeriodResult], subjects: list[Any]) -> queries.Disputable:
    """The ticked periods, with that of the result or the event from which the dispute was begun."""
    results = set(ticked)
    for about in subjects:
        if isinstance(about, Comparison | Difference):
            raise ValidationError("A dispute on a comparison covers its own periods, so give no results with it.")
        if isinstance(about, PeriodResult | EventOfDefault):
            results.update(queries.results_of(about))
    if len({queries.month_of(each) for each in [*results, *subjects]}) > 1:
        raise ValidationError("A dispute is against one month's statement. Choose periods of one month.")
    in_order = sorted(results, key=lambda result: (result.start, result.pk))
    return queries.Selection(tuple(in_order)) if len(in_order) > 1 else in_order[0]


class DisputeForm(Form):
    statement = _subject("statement")
    line = _subject("line")
    result = _subject("result")
    block = _subject("block")
    event = _subject("event")
    comparison = _subject("comparison")
    difference = _subject("difference")
    results = forms.ModelMultipleChoiceField(
        PeriodResult.objects.select_related("unit"),
        required=False,
        help_text="Several periods of one month. They add to a result or an event, and narrow anything larger.",
    )
    ground = forms.ChoiceField(choices=Dispute.Ground.choices, initial=Dispute.Ground.DISAGREEMENT.value)
    claimed = _pounds(
        label="Pounds claimed",
        required=False,
        help_text="Before VAT. If it is left out, all that was lost, clawed back or awaits data.",
    )
    text = _text("Why the figure is wrong")
    attachments = _files()

    drawn_elsewhere = ["results"]

    def clean(self) -> dict[str, Any]:
        subjects = [self.cleaned_data.pop(name, None) for name in SUBJECTS]
        given = [about for about in subjects if about]
        ticked = list(self.cleaned_data.pop("results", ()))
        if len(given) > 1 or not (given or ticked):
            raise ValidationError(f"Say what is disputed, with results or exactly one of: {', '.join(SUBJECTS)}.")
        return self.cleaned_data | {"about": _selection(ticked, given) if ticked else given[0]}

    def ticked(self) -> list[str]:
        return [str(value) for value in self["results"].value() or ()]

    def subject(self) -> dict[str, Any] | None:
        """For the page: what the hidden fields name, and its deadlines."""
        for name in SUBJECTS:
            try:
                about = self.fields[name].clean(self[name].value())
            except ValidationError:
                continue
            if about:
                return {
                    "about": about,
                    "limits": queries.limits(about),
                    "at_stake": queries.at_stake(about),
                    "periods": queries.periods_to_tick(about),
                    "is_one_period": isinstance(about, PeriodResult | EventOfDefault),
                }
        return None


class CommentForm(Form):
    text = _text("Message")
    attachments = _files()


class NoteForm(Form):
    text = _text("Note", required=False)


class OfferForm(Form):
    amount = _pounds(
        help_text="Pounds to the provider on top of the disputed statement, before VAT, in full settlement."
    )
    text = _text("Note", required=False)


class AcceptForm(Form):
    amount = _pounds(help_text="The offer that you accept.")

    def prepare(self) -> None:
        self.fields["amount"].widget.attrs["readonly"] = True


class ReferralForm(Form):
    expert = forms.CharField(max_length=200, help_text="The Expert's name or firm.")
    text = _text("The question for the Expert", required=False)


class OutcomeForm(Form):
    remedy = forms.ChoiceField(choices=[("", "Choose"), *REMEDIES.items()])
    amount = _pounds(required=False, help_text="Only for a sum: pounds to the provider, before VAT.")
    text = _text("Reasons")
    attachments = _files()

    def prepare(self) -> None:
        if not self._has_a_penalty():
            widget = self.fields["remedy"].widget
            widget.choices = [(remedy, label) for remedy, label in widget.choices if remedy != "waive"]

    def _has_a_penalty(self) -> bool:
        """A waiver lifts only a K that is below 1."""
        return self.obj.results.filter(product__in=RESPONSE, k__lt=1).exists()

    def waiver(self) -> dict[str, Any] | None:
        """For the page: what a waiver would move. It covers whole blocks, so that can be far more than the claim."""
        if not self._has_a_penalty():
            return None
        try:
            effect = foresee_waiver(actor=self.actor, dispute=self.obj, now=timezone.now())
        except Refused:
            return None
        return effect.of_companies(self.actor.sees).figures()


class _ComparingForm(ReadingForm):
    received_on = forms.DateField(
        label="Statement received on", required=False, help_text="In a shadow, the ten business days run from this."
    )
    month = MonthField(required=False, help_text="If it is left out, the month of most of the rows.")
    only_its_units = forms.BooleanField(label="Compare only the units in the file", required=False)
    field_order = ["file", "received_on", "month", "only_its_units"]

    @property
    def scope(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in ("month", "received_on", "only_its_units")}


class ComparisonForm(_ComparingForm):
    file = forms.FileField(help_text="A row for each unit, period and product, with its amount. Up to 250,000 rows.")

    def prepare(self) -> None:
        self.fields["columns"].help_text = (
            "Ours are unit, product, amount, k, period (a start time, or a number) and date (with a number). "
            "Write ours, an equals sign and yours, one to a line: amount=Value paid. They are remembered."
        )

    @property
    def answers(self) -> dict[str, Any]:
        """What was typed, other than the file and its columns, to start a second form from."""
        return {name: self[name].data for name in self.fields if name not in ("file", "columns")}


class FigureColumnsForm(_ComparingForm):
    """On the page, a choice above each column takes the place of the `columns` field."""

    def prepare(self) -> None:
        self.initial = dict(self.obj.answers)
        self.chooser = ColumnChooser(self, self.obj.preview, LAYOUTS)
        self.drawn_elsewhere = ["columns", *self.chooser.field_names]

    def clean(self) -> dict[str, Any]:
        if mapping := self.chooser.take_mapping():
            self.cleaned_data["columns"] = mapping
        return self.cleaned_data
