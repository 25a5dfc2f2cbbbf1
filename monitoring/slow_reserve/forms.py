"""The forms of Quick and Slow Reserve."""

from django import forms

from contracts.register.models import Unit
from monitoring.slow_reserve.formats import MOST_MW, MOST_PRICE
from monitoring.slow_reserve.models import PRODUCT_CHOICES, RULING_CHOICES
from portal.web.forms import Form, ReasonForm

NON_BM_UNITS = Unit.objects.filter(kind=Unit.Kind.NON_BM).order_by("identifier")


def _price(label: str, help_text: str) -> forms.DecimalField:
    return forms.DecimalField(
        label=label, required=False, min_value=-MOST_PRICE, max_value=MOST_PRICE, decimal_places=2, help_text=help_text
    )


class ReserveDeclarationForm(Form):
    unit = forms.ModelChoiceField(NON_BM_UNITS)
    product = forms.ChoiceField(choices=PRODUCT_CHOICES)
    start = forms.DateTimeField()
    end = forms.DateTimeField()
    mw = forms.DecimalField(
        label="Available MW",
        min_value=0,
        max_value=MOST_MW,
        decimal_places=3,
        help_text="Exactly the contracted MW. Without a contract, this offers the optional service. 0 withdraws.",
    )
    price = _price("Utilisation price, £/MWh", "A positive price pays you, in either direction.")


class ReserveBaselineForm(Form):
    unit = forms.ModelChoiceField(NON_BM_UNITS)
    start = forms.DateTimeField()
    end = forms.DateTimeField(
        help_text="Cover the period after your last contracted one too. London time on this page."
    )
    from_mw = forms.FloatField(
        label="MW at the start", min_value=-MOST_MW, max_value=MOST_MW, help_text="Imports are negative."
    )
    to_mw = forms.FloatField(label="MW at the end", min_value=-MOST_MW, max_value=MOST_MW)


class ReserveInstructionForm(Form):
    unit = forms.ModelChoiceField(NON_BM_UNITS)
    product = forms.ChoiceField(choices=PRODUCT_CHOICES)
    start = forms.DateTimeField(label="Start of the ramp")
    cease = forms.DateTimeField(required=False, help_text="Leave it empty to cease the instruction later.")
    mw = forms.FloatField(label="MW from the baseline", min_value=0.001, max_value=MOST_MW)


class ReserveCeaseForm(Form):
    cease = forms.DateTimeField(help_text="When the ramp back begins. London time on this page.")


class ReserveRulingForm(ReasonForm):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    kind = forms.ChoiceField(choices=RULING_CHOICES)
    start = forms.DateTimeField()
    end = forms.DateTimeField()
    price = _price(
        "Replacement price, £/MWh",
        "For a cost only: a utilisation price or a trade that was dearer than the stack's dearest action.",
    )
    field_order = ["unit", "kind", "start", "end", "price", "reason"]
