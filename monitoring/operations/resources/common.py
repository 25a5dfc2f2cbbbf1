"""What the forms and resources of operations share."""

from collections.abc import Sequence
from typing import ClassVar

from django import forms

from contracts.register.models import Unit
from contracts.terms.products import RESPONSE
from portal.web.forms import Form
from portal.web.resource import Resource


class UnitForm(Form):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))


class ProductsForm(UnitForm):
    products = forms.MultipleChoiceField(
        choices=[(code, code) for code in RESPONSE],
        initial=list(RESPONSE),
        widget=forms.CheckboxSelectMultiple({"class": "inline"}),
    )


class UnitRecords(Resource):
    section: ClassVar[str] = "Operations"
    company_path: ClassVar[str | None] = "unit__company"
    related: ClassVar[Sequence[str]] = ["unit"]
    filters: ClassVar[Sequence[str]] = ["unit"]
