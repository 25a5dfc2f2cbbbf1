from typing import Any

from allauth.account import forms as allauth_forms
from django import forms
from django.core.exceptions import ValidationError

from portal.accounts.models import Company

COMPANY_FIELDS = ["name", "is_uk", "registered_number", "country", "address"]


class SignupForm(allauth_forms.SignupForm):
    """The primary user and their company, in one step."""

    your_name = forms.CharField(max_length=200)
    field_order = ["your_name", "email", "password1", *COMPANY_FIELDS]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields.update(forms.fields_for_model(Company, COMPANY_FIELDS))
        self.fields["address"].widget.attrs["rows"] = 3
        self.fields["registered_number"].help_text = "A UK company must give it: 8 digits, or 2 letters and 6 digits."
        self.order_fields(self.field_order)

    def clean(self) -> dict[str, Any]:
        data = super().clean()
        self.company = Company(**{name: data[name] for name in COMPANY_FIELDS if name in data})
        try:
            self.company.clean()
        except ValidationError as error:
            self.add_error(None, error)
        return data
