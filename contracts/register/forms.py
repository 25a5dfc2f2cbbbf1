"""The forms of units, assets, allocations and the import."""

from datetime import timedelta
from typing import Any

from django import forms
from django.core import signing
from django.utils import timezone

from contracts.register.models import Allocation, Asset, Unit
from portal.kit.calendar import london_date
from portal.web.forms import ModelForm, ReadingForm

UNIT_FIELDS = [
    "identifier",
    "name",
    "kind",
    "elexon_id",
    "national_grid_id",
    "reserve_type",
    "energy_limited",
    "mode_a",
    "control_point",
    "control_telephone",
    "backup_telephony",
]
ASSET_FIELDS = [
    "name",
    "technology",
    "generation_mw",
    "demand_mw",
    "energy_mwh",
    "connection",
    "postcode",
    "gsp_group",
    "import_mpan",
    "export_mpan",
    "first_day",
    "last_day",
    "owner",
    "fuel",
    "flexible_connection",
    "grid_supply_point",
    "latitude",
    "longitude",
]
PREVIEW_SALT = "register import"
PREVIEW_LIFE = timedelta(days=1)


class UnitForm(ModelForm):
    class Meta:
        model = Unit
        fields = UNIT_FIELDS
        help_texts = {"identifier": "As it appears in your bids and data files, such as ELM-1. It cannot be changed."}

    def clean_identifier(self) -> str:
        return self.cleaned_data["identifier"].upper()


class AssetForm(ModelForm):
    advanced = ("last_day", "owner", "fuel", "flexible_connection", "grid_supply_point", "latitude", "longitude")

    class Meta:
        model = Asset
        fields = ASSET_FIELDS

    def prepare(self) -> None:
        if not self.obj:
            self.initial["first_day"] = london_date(timezone.now())


class ShareForm(ModelForm):
    class Meta:
        model = Allocation
        fields = ["share_percent", "first_day", "last_day"]


class AllocationForm(ModelForm):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    asset = forms.ModelChoiceField(Asset.objects.order_by("name"))

    class Meta:
        model = Allocation
        fields = ["unit", "asset", "share_percent", "first_day", "last_day"]

    def prepare(self) -> None:
        self.initial["first_day"] = london_date(timezone.now())


class ImportForm(ReadingForm):
    """A file to import, or the signed `preview` of one that a dry run has already kept."""

    file = forms.FileField(required=False, help_text="CSV or xlsx, with at most 2,000 rows.")
    preview = forms.CharField(
        required=False, widget=forms.HiddenInput, help_text="From a dry run's answer, instead of the file again."
    )
    dry_run = forms.BooleanField(required=False, widget=forms.HiddenInput, help_text="Check it and save nothing.")
    field_order = ["file"]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if data.get("file") or "file" in self.errors:
            return data
        try:
            company, path, name = signing.loads(data.get("preview", ""), salt=PREVIEW_SALT, max_age=PREVIEW_LIFE)
        except signing.BadSignature:
            self.add_error("file", "Choose a file.")
            return data
        if company != self.actor.company.pk:
            self.add_error("file", "Choose a file.")
        return data | {"path": path, "name": name}
