"""The forms of applications, evidence and tests."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from contracts.prequalification.models import SERVICE_CHOICES, Application, Evidence
from contracts.prequalification.rules import reserve
from contracts.prequalification.rules.profiles import REQUIREMENTS, TESTS
from contracts.register.models import Unit
from contracts.terms.products import MAX_MW, PRODUCTS, products_of
from portal.web.forms import FilesField, Form, ModelForm, ReadingForm

EXPERT_FIELDS = ("expert_company", "expert_name", "expert_email", "expert_telephone")
STOR_FIELDS = ("response_minutes", "delivery_minutes", "recovery_minutes", "uses_per_week", "flexible")
RESERVE_FIELDS = (*reserve.REQUIRED, "delivery_minutes")
DETAIL_FIELDS = tuple(dict.fromkeys((*EXPERT_FIELDS, *STOR_FIELDS, *RESERVE_FIELDS)))
RESPONSE_CHOICES = [(code, label) for code, label in SERVICE_CHOICES if code in REQUIREMENTS]


def fields_of(application: Application) -> tuple[str, ...]:
    """The details that an application's service asks for."""
    if application.is_response:
        return EXPERT_FIELDS
    if application.service in reserve.METERED_SERVICES:
        return RESERVE_FIELDS
    return STOR_FIELDS if application.service == "STOR" else ()


def _refuse_contradiction(data: dict[str, Any]) -> None:
    given = Application(**{name: data.get(name) for name in RESERVE_FIELDS}).reserve_parameters
    if given and given.contradiction:
        raise ValidationError({"response_time_s": given.contradiction})


def _duration(label: str, help_text: str = "") -> forms.IntegerField:
    return forms.IntegerField(label=label, min_value=0, max_value=10_000, required=False, help_text=help_text)


def _mw(label: str, help_text: str = "", *, required: bool = False) -> forms.IntegerField:
    return forms.IntegerField(label=label, min_value=0, max_value=MAX_MW, required=required, help_text=help_text)


class _Quantities(forms.Form):
    """The MW applied for. Every service has at most one product in each direction, so two fields serve them all."""

    upward_mw = _mw("Low-frequency or positive MW", "Such as DCL, PBR or STOR.")
    downward_mw = _mw("High-frequency or negative MW", "Such as DCH or NBR.")

    def quantities(self, service: str) -> dict[str, int]:
        """Takes the two fields out of the cleaned data, and returns them as MW by product."""
        upward_mw = self.cleaned_data.pop("upward_mw", None) or 0
        downward_mw = self.cleaned_data.pop("downward_mw", None) or 0
        products = [PRODUCTS[code] for code in products_of(service)]
        if downward_mw and all(product.upward for product in products):
            raise ValidationError({"downward_mw": f"{service} has no downward product."})
        quantities = {product.code: upward_mw if product.upward else downward_mw for product in products}
        if not any(quantities.values()) and not self.errors:
            raise ValidationError({"upward_mw": "Give at least 1 MW in one direction."})
        return quantities


class ApprovalForm(Form, _Quantities):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    service = forms.ChoiceField(choices=SERVICE_CHOICES)
    response_time_s = _duration("Response time (seconds)", "This and the rest are for non-BM Quick and Slow Reserve.")
    time_to_full_delivery_s = _duration("Time to full delivery (seconds)")
    cease_time_s = _duration("Cease time (seconds)")
    minimum_activation_minutes = _duration("Minimum activation (minutes)")
    recovery_minutes = _duration("Recovery time (minutes)")
    delivery_minutes = _duration("Longest delivery (minutes)", "The Maximum Utilisation Period, if the unit has one.")
    field_order = ["unit", "service"]
    advanced = RESERVE_FIELDS

    def clean(self) -> dict[str, Any]:
        _refuse_contradiction(self.cleaned_data)
        if "service" in self.cleaned_data:
            self.cleaned_data["quantities"] = self.quantities(self.cleaned_data["service"])
        return self.cleaned_data


class DetailsForm(ModelForm, _Quantities):
    field_order = ["upward_mw", "downward_mw"]

    class Meta:
        model = Application
        fields = ["description", *DETAIL_FIELDS]

    def prepare(self) -> None:
        for product, mw in self.obj.quantities.items():
            self.initial["upward_mw" if PRODUCTS[product].upward else "downward_mw"] = mw
        for name in set(DETAIL_FIELDS) - set(fields_of(self.obj)):
            del self.fields[name]

    def clean(self) -> dict[str, Any]:
        _refuse_contradiction(self.cleaned_data)
        self.cleaned_data["quantities"] = self.quantities(self.obj.service)
        return self.cleaned_data


class AccessionForm(Form):
    service = forms.ChoiceField(choices=SERVICE_CHOICES)
    signed_on = forms.DateField()
    signatory = forms.CharField(label="Signed by", max_length=200)
    file = forms.FileField(label="Signed form", help_text="At most 25 MiB.")


class EvidenceForm(Form):
    kind = forms.ChoiceField(label="What it is", choices=Evidence.Kind.choices)
    file = FilesField(label="Files", help_text="One or several of this kind, each at most 25 MiB.")


class QuestionForm(Form):
    question = forms.CharField(widget=forms.Textarea, max_length=4000)


class AnswerForm(Form):
    answer = forms.CharField(widget=forms.Textarea, max_length=4000)


class TestForm(ReadingForm):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    service = forms.ChoiceField(choices=RESPONSE_CHOICES)
    test = forms.ChoiceField(choices=[(test, test.title()) for test in TESTS])
    low_mw = _mw("MW tested at low frequency", "0 if the unit offers only the high side.", required=True)
    high_mw = _mw("MW tested at high frequency", "The same, if left empty; 0 if the unit offers only the low side.")
    recordings = FilesField(help_text="CSV or xlsx: time, frequency and a power column for each site.")
    tested_on = forms.DateField(required=False, help_text="Today, if left empty.")
    magnitudes = forms.BooleanField(required=False, help_text="The files show power without its sign.")
    field_order = ["unit", "service", "test", "low_mw", "high_mw", "recordings", "tested_on", "magnitudes"]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if "low_mw" in data and data.get("high_mw") is None:
            data["high_mw"] = data["low_mw"]
        if data.get("low_mw") == 0 and not data["high_mw"]:
            self.add_error("low_mw", "Give at least 1 MW on one side.")
        return data


class ProfileForm(Form):
    service = forms.ChoiceField(choices=RESPONSE_CHOICES)
    test = forms.ChoiceField(choices=[(test, test.title()) for test in TESTS if test != "live"])


class ExampleForm(Form):
    service = forms.ChoiceField(choices=RESPONSE_CHOICES)
    test = forms.ChoiceField(choices=[(test, test.title()) for test in TESTS])
    outcome = forms.ChoiceField(choices=[("passing", "Passing"), ("failing", "Failing")], initial="passing")


class TraceForm(Form):
    number = forms.IntegerField(min_value=1, initial=1, help_text="Counts from 1, in the order recorded.")
