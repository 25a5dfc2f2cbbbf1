from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from contracts.register.models import Unit
from monitoring.planning.rules.price import MAX_PRICE, Prices
from monitoring.planning.services import MOST_DAYS
from monitoring.response.arguments import parse_contracts
from monitoring.response.offline import volumes_of
from portal.kit.errors import Refused
from portal.web.forms import Form

_PRICES = ("wear", "energy_price", "spread")


def _price_field(label: str, help_text: str, *, least: int = 0) -> forms.DecimalField:
    return forms.DecimalField(
        label=f"{label}, £/MWh",
        required=False,
        min_value=least,
        max_value=MAX_PRICE,
        decimal_places=2,
        help_text=help_text,
    )


class PlanForm(Form):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    efficiency = forms.FloatField(label="Round-trip efficiency", help_text="As a share, such as 0.87.")
    mix = forms.CharField(
        required=False,
        max_length=100,
        help_text="MW to try beside each service alone, such as DCL=20 DRH=8. The most in these proportions is found too.",
    )
    wear = _price_field("Wear", "For each MWh exported. A floor price needs this and the next two.")
    energy_price = _price_field("Energy price", "Midway between buying and selling.", least=-MAX_PRICE)
    spread = _price_field("Spread", "Between buying and selling.")
    mw = forms.FloatField(label="Power each way, MW", required=False, help_text="By default, the register's.")
    mwh = forms.FloatField(label="Usable energy, MWh", required=False, help_text="By default, the register's.")
    first_day = forms.DateField(label="Frequency from", required=False, help_text=f"At most {MOST_DAYS} service days.")
    last_day = forms.DateField(label="Frequency to", required=False, help_text="By default, the latest uploaded.")
    advanced = ("mw", "mwh", "first_day", "last_day")

    def clean_mix(self) -> dict[str, int]:
        words = self.cleaned_data["mix"].replace(",", " ").split()
        try:
            return volumes_of(parse_contracts(words, needs_price=False))
        except Refused:
            raise ValidationError("Write each response product once, with whole MW: DCL=20 DRH=8.") from None

    def clean(self) -> dict[str, Any]:
        """Gathers the three prices, which are the user's own and so have no defaults."""
        data = self.cleaned_data
        if self.errors:
            return data
        prices = {name: data.pop(name) for name in _PRICES}
        missing = [name for name, price in prices.items() if price is None]
        if 0 < len(missing) < len(prices):
            raise ValidationError(dict.fromkeys(missing, "Give all three prices, or none. It may be 0."))
        return data | {"prices": None if missing else Prices(**prices)}


class OptionForm(Form):
    option = forms.CharField(required=False, max_length=10, help_text="An option's name. By default, the first.")
