"""The auction's forms, and the serializers of a bid sent as JSON."""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from rest_framework import serializers

from contracts.auction import queries
from contracts.auction.formats.reading import MAX_MW
from contracts.auction.formats.writing import HEADERS
from contracts.auction.models import PRODUCT_CHOICES, SERVICE_CHOICES, TYPE_CHOICES, Auction, BuyOrder
from contracts.auction.rules.entry import MAX_BASKETS, MAX_NAME, MAX_ORDERS
from contracts.register.models import Unit
from contracts.register.queries import units_named
from portal.web.forms import FilesField, Form, ModelForm, ReadingForm, ReasonForm

UNITS = Unit.objects.order_by("identifier")
WINDOW_RANGE = re.compile(r"(?P<first>[0-9]{1,2})(?:\s*[-–]\s*(?P<last>[0-9]{1,2}))?")
PORTAL_FILES = [(name, name.replace("-", " ").capitalize()) for name in HEADERS]
BUY_TERMS = ["product", "window", "mw", "price", "paradoxical", "substitutable_family", "joined_family"]


class _Strict(serializers.Serializer[Any]):
    """A serializer that refuses unknown fields, so that a misspelt `dry_run` does not turn into a real bid."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, dict) and (unknown := [name for name in data if name not in self.fields]):
            raise serializers.ValidationError({name: ["There is no such field."] for name in unknown})
        return super().to_internal_value(data)


class SellOrderSerializer(_Strict):
    type = serializers.ChoiceField(TYPE_CHOICES)
    price = serializers.DecimalField(
        max_digits=9,
        decimal_places=2,
        help_text="£/MW/h, in whole pence.",
        error_messages={"invalid": "Give a price, such as 4.50.", "max_decimal_places": "Give it in whole pence."},
    )
    quantities = serializers.DictField(
        child=serializers.IntegerField(min_value=0, max_value=MAX_MW, error_messages={"invalid": "Give whole MW."}),
        default=dict,
        help_text="Whole MW by product.",
    )


class BasketEntrySerializer(_Strict):
    name = serializers.CharField(max_length=MAX_NAME)
    service = serializers.ChoiceField(SERVICE_CHOICES)
    window = serializers.IntegerField(min_value=1, max_value=50, help_text="Counts from 1 at 23:00 London time.")
    family = serializers.CharField(max_length=MAX_NAME, default="", allow_blank=True, help_text="Loops baskets.")
    flexible_group = serializers.CharField(
        max_length=MAX_NAME,
        default="",
        allow_blank=True,
        help_text="Groups Slow Reserve baskets over consecutive windows.",
    )
    minimum_windows = serializers.IntegerField(
        min_value=0,
        max_value=50,
        default=None,
        allow_null=True,
        error_messages={"invalid": "Give a whole number of windows."},
        help_text="The shortest run in which the flexible group may be accepted: 4 or more.",
    )
    orders = serializers.ListSerializer(child=SellOrderSerializer(), max_length=MAX_ORDERS)  # type: ignore[var-annotated]


class BidSerializer(_Strict):
    unit = serializers.CharField(max_length=30)
    baskets = serializers.ListSerializer(child=BasketEntrySerializer(), max_length=MAX_BASKETS)  # type: ignore[var-annotated]
    dry_run = serializers.BooleanField(default=False, help_text="Check everything and save nothing.")
    replaces = serializers.IntegerField(
        required=False, min_value=0, help_text="Refuse unless this is the standing receipt; 0 expects none."
    )

    def validate_unit(self, name: str) -> Unit:
        if (unit := units_named(self.context["actor"], [name]).get(name)) is None:
            raise serializers.ValidationError("This is not one of your units.")
        return unit


class EnteredSerializer(serializers.Serializer[Any]):
    dry_run = serializers.BooleanField()
    receipts = serializers.ListField(child=serializers.DictField(), help_text="Each has id, auction, unit and digest.")
    warnings = serializers.ListField(child=serializers.CharField())


class UnitChoiceForm(Form):
    unit = forms.ModelChoiceField(UNITS)


class BidFileForm(ReadingForm):
    file = forms.FileField(help_text="CSV or xlsx: a row for each order, and a column of MW for each product.")
    dry_run = forms.BooleanField(label="Only check it", required=False)
    field_order = ["file", "dry_run"]


class CloneDayForm(UnitChoiceForm):
    to_units = forms.ModelMultipleChoiceField(
        UNITS, required=False, widget=forms.CheckboxSelectMultiple, help_text="The same unit, if none is chosen."
    )
    to_days = forms.ModelMultipleChoiceField(
        Auction.objects.order_by("day"),
        to_field_name="day",
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="The same day, if none is chosen.",
    )

    def prepare(self) -> None:
        now = timezone.now()
        field = self.fields["to_days"]
        field.queryset = field.queryset.filter(opens_at__lte=now, closes_at__gt=now)  # type: ignore[attr-defined]

    def clean(self) -> None:
        if not self.errors and not self.cleaned_data["to_units"] and not self.cleaned_data["to_days"]:
            raise ValidationError("Choose other units, other days, or both.")


class CopyDayForm(Form):
    source = forms.ModelChoiceField(Auction.objects.all(), to_field_name="day", label="From", empty_label=None)

    def prepare(self) -> None:
        if self.obj is None:
            return
        days = queries.days_with_bids(self.actor).exclude(pk=self.obj.pk)
        self.fields["source"].queryset = days  # type: ignore[attr-defined]
        self.fields["source"].initial = days.filter(day__lt=self.obj.day).first()


class WindowsForm(Form):
    windows = forms.CharField(max_length=200, help_text="Numbers and ranges, such as 2-4, 6.")

    def clean_windows(self) -> list[int]:
        numbers: set[int] = set()
        for part in self.cleaned_data["windows"].split(","):
            found = WINDOW_RANGE.fullmatch(part.strip())
            named = range(int(found["first"]), int(found["last"] or found["first"]) + 1) if found else None
            if not named:
                raise ValidationError("Give window numbers and rising ranges, such as 2-4, 6.")
            numbers.update(named)
        return sorted(numbers)


class BuyTermsForm(ModelForm):
    mw = forms.DecimalField(label="MW", min_value=Decimal("0.001"), max_value=MAX_MW, decimal_places=3)
    advanced = ("paradoxical", "substitutable_family", "joined_family")

    class Meta:
        model = BuyOrder
        fields = BUY_TERMS


class BuyOrderForm(Form):
    auction = forms.ModelChoiceField(Auction.objects.exclude(status=Auction.Status.PUBLISHED).order_by("day"))
    product = forms.ChoiceField(choices=PRODUCT_CHOICES)
    window = forms.IntegerField(min_value=1, max_value=50, required=False, help_text="Every window, if left empty.")
    mw = forms.DecimalField(label="MW", min_value=Decimal("0.001"), max_value=MAX_MW, decimal_places=3)
    price = forms.DecimalField(label="Price, £/MW/h", max_digits=7, decimal_places=2)
    paradoxical = forms.BooleanField(
        label="May pay more than its price", required=False, help_text="At £0, this lets you hold a little extra."
    )
    substitutable_family = forms.CharField(
        max_length=MAX_NAME, required=False, help_text="Its shares add up to at most 1."
    )
    joined_family = forms.CharField(max_length=MAX_NAME, required=False, help_text="Its shares are equal.")
    advanced = BuyTermsForm.advanced


class BuyFileForm(ReadingForm):
    file = forms.FileField(help_text="In the Data Portal's buy-orders layout.")


class CopyForm(Form):
    source = forms.ModelChoiceField(
        Auction.objects.filter(pk__in=BuyOrder.objects.values("auction")).order_by("-day"), label="From"
    )


class GateForm(ReasonForm):
    closes_at = forms.DateTimeField(required=False, help_text="Now, if left empty. London time here; UTC in the API.")
    field_order = ["closes_at"]


class LinkedWindowsForm(Form):
    linked_windows = forms.CharField(
        max_length=2000,
        required=False,
        help_text="A product and London times for each, such as PSR 06:00-10:30, PSR 10:30-15:00. Empty links none.",
    )

    def prepare(self) -> None:
        if self.obj is not None:
            self.initial["linked_windows"] = self.obj.linked_windows


class PortalFileForm(Form):
    file = forms.ChoiceField(choices=PORTAL_FILES, initial="summary")


class ReplayForm(ReadingForm):
    auction = forms.ModelChoiceField(
        Auction.objects.filter(status=Auction.Status.PUBLISHED).order_by("-day"),
        label="An auction published here",
        required=False,
    )
    downloads = FilesField(
        label="Or the Data Portal's files",
        required=False,
        help_text="Sell orders and buy orders; add the summary for its linked windows, and the results by unit to compare.",
    )
    day = forms.DateField(label="Service day", required=False, help_text="If the files cover several.")
    field_order = ["auction", "downloads", "day"]

    def clean(self) -> None:
        if not self.errors and bool(self.cleaned_data["auction"]) == bool(self.cleaned_data["downloads"]):
            raise ValidationError("Choose an auction, or send files, but not both.")


class VariationForm(ReadingForm):
    price_change = forms.DecimalField(
        label="Change all your prices by, £/MW/h",
        required=False,
        max_digits=5,
        decimal_places=2,
        help_text="Such as -0.50.",
    )
    file = forms.FileField(
        label="New bids", required=False, help_text="Download your bids from the replay, edit them, and send them back."
    )
    name = forms.CharField(max_length=200, required=False)
    field_order = ["price_change", "file", "name"]
