"""A link that opens the bidding grid with an offer in its draft. Higher layers, such as a plan, propose bids by it."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.urls import reverse

from contracts.auction import queries
from contracts.auction.models import Auction
from contracts.register.models import Unit
from contracts.terms.products import MAX_MW, RESPONSE
from portal.kit.money import clamp, pounds


class _OfferForm(forms.Form):
    offer = forms.CharField(max_length=40)
    price = forms.DecimalField(required=False, max_digits=12, decimal_places=2)

    def __init__(self, query: Mapping[str, Any]) -> None:
        super().__init__(query)
        for product in RESPONSE:
            self.fields[product] = forms.IntegerField(required=False, min_value=0, max_value=MAX_MW)


def link(auction: Auction, unit: Unit, *, name: str, volumes_mw: Mapping[str, int], price: Decimal | None) -> str:
    """Without a price, the trader must type one."""
    query = {"unit": unit.identifier, "offer": name, **volumes_mw, "price": "" if price is None else price}
    return f"{reverse('auctions-grid', args=[auction.pk])}?{urlencode(query)}"


def in_query(query: Mapping[str, Any], *, approved_mw: Mapping[str, int]) -> dict[str, Any] | None:
    """The offer that a link makes, if any, cut to what the unit may sell. Its `notes` say what was changed."""
    if "offer" not in query:
        return None
    form = _OfferForm(query)
    if not form.is_valid():
        return {"quantities": {}, "notes": ["The link's offer cannot be read, so nothing was added."]}
    limits = queries.limits()
    asked = form.cleaned_data
    quantities = {product: min(asked[product] or 0, approved_mw.get(product, 0), limits.max_mw) for product in RESPONSE}
    notes = [
        f"{product} is cut from {asked[product]} to the {mw} MW that the unit may sell."
        for product, mw in quantities.items()
        if mw < (asked[product] or 0)
    ]
    if notes:
        notes.append("The energy and the price were worked out for the whole offer.")
    price = asked["price"]
    if price is None:
        notes.append("It has no price yet. Type one, and clone it over the windows.")
    elif not limits.min_price <= price <= limits.max_price:
        price = clamp(price, low=limits.min_price, high=limits.max_price)
        notes.append(f"Its price is moved to the auction's limit of {pounds(price)}.")
    return {
        "name": asked["offer"],
        "quantities": {product: mw for product, mw in quantities.items() if mw},
        "price": "" if price is None else f"{price:.2f}",
        "notes": notes,
    }
