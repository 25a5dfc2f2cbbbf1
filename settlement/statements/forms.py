"""Fields that settlement's forms share."""

from datetime import date
from typing import Any

import django_filters
from django import forms

from portal.accounts.models import Company
from portal.kit.errors import Refused
from portal.web.forms import Form


class MonthField(forms.DateField):
    """A month, given as `2026-11` or as any of its days. It is cleaned to the month's first day."""

    default_error_messages = {"invalid": "Give a month, such as 2026-11."}

    def __init__(self, **options: Any) -> None:
        given: dict[str, Any] = {"widget": forms.TextInput({"type": "month", "placeholder": "2026-11"}), **options}
        given["input_formats"] = ["%Y-%m", "%Y-%m-%d"]
        super().__init__(**given)

    def to_python(self, value: Any) -> date | None:
        day = super().to_python(value)
        return day.replace(day=1) if day else None


class MonthFilter(django_filters.DateFilter):
    field_class = MonthField


class CompanyForm(Form):
    """A form about one company. The operator chooses it, and a provider always gets its own."""

    company = forms.ModelChoiceField(
        Company.objects.filter(is_operator=False).order_by("name"),
        required=False,
        help_text="For the operator's staff.",
    )

    def prepare(self) -> None:
        if not self.actor.is_operator:
            self.fields["company"].widget = forms.HiddenInput()

    @property
    def chosen(self) -> Company | None:
        return self.cleaned_data["company"] if self.actor.is_operator else self.actor.company

    def required_company(self) -> Company:
        if self.chosen is None:
            raise Refused("Choose a company.", field="company")
        return self.chosen
