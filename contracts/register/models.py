"""Units and their versions, assets, and each asset's share in a unit."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.core.serializers.json import DjangoJSONEncoder
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models import F, Q
from django.db.models.functions import Upper
from django.utils import timezone

from contracts.register.rules import identifiers
from contracts.register.rules.shares import Share, Span
from contracts.terms.products import MAX_MW


def _tidy(record: models.Model, tidiers: Mapping[str, Callable[[str], str]]) -> dict[str, str]:
    """Rewrites each filled field in its tidy form, and returns what is wrong with the others."""
    errors = {}
    for name, tidier in tidiers.items():
        value = getattr(record, name)
        if not value:
            continue
        try:
            setattr(record, name, tidier(value))
        except ValueError as error:
            errors[name] = str(error)
    return errors


def _between(low: int | str, high: int) -> list[MinValueValidator | MaxValueValidator]:
    return [MinValueValidator(Decimal(low)), MaxValueValidator(Decimal(high))]


class Unit(models.Model):
    """One or more assets that bid, deliver and are paid together."""

    class Kind(models.TextChoices):
        NON_BM = "non-bm", "Non-BM"
        PRIMARY = "primary", "Primary BM unit"
        SECONDARY = "secondary", "Secondary BM unit"
        ADDITIONAL = "additional", "Additional supplier BM unit"

    class ReserveType(models.TextChoices):
        GENERATOR = "generator"
        SUPPLIER = "supplier"
        THROUGH_ZERO = "through-zero", "Through-zero"
        POWER_PARK = "power-park", "Power park module"

    natural_field = "identifier"
    is_past_copy = False  # Set on the copies that `history.UnitHistory` gives.

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="units")
    identifier = models.CharField(
        max_length=30,
        unique=True,
        validators=[RegexValidator(r"^[A-Z0-9][A-Z0-9_-]*\Z", "Use capital letters, digits, hyphens and underscores.")],
    )
    name = models.CharField(max_length=200, blank=True)
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.NON_BM)
    elexon_id = models.CharField("Elexon BM unit id", max_length=30, blank=True)
    national_grid_id = models.CharField("National Grid BM unit id", max_length=30, blank=True)
    reserve_type = models.CharField("type for BR", max_length=12, choices=ReserveType, blank=True)
    energy_limited = models.BooleanField(default=False)
    mode_a = models.BooleanField(
        "gives Mode A response", default=False, help_text="Allowed inside the deadband under DR alone (6.7 iv)."
    )
    control_point = models.CharField(max_length=200, blank=True, help_text="Who takes the unit's instructions.")
    control_telephone = models.CharField(max_length=40, blank=True)
    backup_telephony = models.BooleanField(
        "has back-up telephony", default=False, help_text="Control or system telephony, which BR needs."
    )

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(identifier=Upper("identifier")), name="unit_identifier_in_capitals"),
            models.CheckConstraint(
                condition=Q(mode_a=False) | Q(energy_limited=False),
                name="mode_a_is_not_energy_limited",
                violation_error_message="An energy-limited unit may not respond inside the deadband (6.7 iv).",
            ),
        ]

    def __str__(self) -> str:
        return self.identifier

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.is_past_copy:
            raise TypeError("This is the unit as it once stood. Fetch the unit afresh to change it.")
        super().save(*args, **kwargs)

    @property
    def is_bm(self) -> bool:
        return self.kind != self.Kind.NON_BM

    def clean(self) -> None:
        self.national_grid_id = self.national_grid_id.strip().upper()
        ids = ("elexon_id", "national_grid_id")
        if self.kind in identifiers.BM_PREFIXES:
            errors = {name: "A BM unit needs both its ids." for name in ids if not getattr(self, name)}
            errors |= _tidy(self, {"elexon_id": partial(identifiers.bm_unit_id, kind=self.kind)})
        else:
            errors = {name: "Only a BM unit has this id. Choose its kind." for name in ids if getattr(self, name)}
        if errors:
            raise ValidationError(errors)


class UnitVersion(models.Model):
    """The unit and its assets as they stood after one change. A contract keeps the version in force at its start."""

    unit = models.ForeignKey(Unit, models.CASCADE, related_name="versions")
    number = models.PositiveIntegerField("version")
    made_at = models.DateTimeField("made")
    applies_from = models.DateTimeField(
        "backdated to",
        null=True,
        blank=True,
        help_text="Set by the operator, to correct how earlier periods are judged.",
    )
    change = models.CharField(max_length=300)
    snapshot = models.JSONField(encoder=DjangoJSONEncoder)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "number"], name="one_unit_version_per_number")]

    def __str__(self) -> str:
        return f"{self.unit}, version {self.number}"


class Asset(models.Model):
    """One piece of plant: a battery, a generator or a load."""

    class Technology(models.TextChoices):
        BATTERY = "battery"
        PUMPED_STORAGE = "pumped-storage", "Pumped storage"
        HYDRO = "hydro"
        GAS_TURBINE = "gas-turbine", "Gas turbine"
        ENGINE = "engine", "Reciprocating engine"
        STEAM = "steam", "Steam turbine"
        WIND = "wind"
        SOLAR = "solar"
        DEMAND = "demand", "Demand response"
        OTHER = "other"

    class Connection(models.TextChoices):
        DISTRIBUTION = "distribution"
        TRANSMISSION = "transmission"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="assets")
    name = models.CharField(max_length=200)
    owner = models.CharField(max_length=200, blank=True, help_text="If it is not your company.")
    technology = models.CharField(max_length=15, choices=Technology)
    fuel = models.CharField(max_length=100, blank=True)
    generation_mw = models.DecimalField(
        "generation capacity (MW)", max_digits=7, decimal_places=3, default=0, validators=_between(0, MAX_MW)
    )
    demand_mw = models.DecimalField(
        "demand capacity (MW)", max_digits=7, decimal_places=3, default=0, validators=_between(0, MAX_MW)
    )
    energy_mwh = models.DecimalField(
        "energy capacity (MWh)",
        max_digits=9,
        decimal_places=3,
        null=True,
        blank=True,
        validators=_between("0.001", 100_000),
        help_text="For an energy-limited asset, such as a battery.",
    )
    connection = models.CharField(max_length=12, choices=Connection, default=Connection.DISTRIBUTION)
    flexible_connection = models.CharField(
        "flexible-connection condition",
        max_length=500,
        blank=True,
        help_text="Any active network management scheme, or other limit in the connection agreement.",
    )
    postcode = models.CharField(max_length=10)
    latitude = models.FloatField(null=True, blank=True, validators=_between(49, 62))
    longitude = models.FloatField(null=True, blank=True, validators=_between(-9, 4))
    grid_supply_point = models.CharField(max_length=100, blank=True)
    gsp_group = models.CharField(
        "GSP group", max_length=2, choices=[(code, f"{code} {name}") for code, name in identifiers.GSP_GROUPS.items()]
    )
    import_mpan = models.CharField("import MPAN", max_length=20, blank=True)
    export_mpan = models.CharField("export MPAN", max_length=20, blank=True)
    first_day = models.DateField("effective from")
    last_day = models.DateField("effective until", null=True, blank=True)
    version = models.PositiveIntegerField(default=1)

    class Meta:
        constraints = [
            models.UniqueConstraint(Upper("name"), "company", name="one_asset_per_name"),
            models.CheckConstraint(
                condition=Q(generation_mw__gte=0, demand_mw__gte=0) & (Q(generation_mw__gt=0) | Q(demand_mw__gt=0)),
                name="asset_has_capacity",
            ),
            models.CheckConstraint(condition=Q(last_day=None) | Q(last_day__gte=F("first_day")), name="asset_days"),
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def span(self) -> Span:
        return Span(self.first_day, self.last_day)

    def clean(self) -> None:
        tidiers = {"postcode": identifiers.postcode, "import_mpan": identifiers.mpan, "export_mpan": identifiers.mpan}
        errors = _tidy(self, tidiers)
        if not self.generation_mw and not self.demand_mw:
            errors["generation_mw"] = "Give a generation capacity, a demand capacity, or both."
        if self.technology in (self.Technology.BATTERY, self.Technology.PUMPED_STORAGE) and self.energy_mwh is None:
            errors["energy_mwh"] = "Storage is energy limited: give its capacity in MWh."
        if self.import_mpan and self.import_mpan == self.export_mpan:
            errors["export_mpan"] = "Import and export have different MPANs."
        if (self.latitude is None) != (self.longitude is None):
            errors["longitude" if self.longitude is None else "latitude"] = "Give both coordinates, or neither."
        if self.first_day and self.last_day and self.last_day < self.first_day:
            errors["last_day"] = "The last day is before the first."
        if errors:
            raise ValidationError(errors)


class Allocation(models.Model):
    """An asset's share in a unit, from one service day to another."""

    unit = models.ForeignKey(Unit, models.CASCADE, related_name="allocations")
    asset = models.ForeignKey(Asset, models.PROTECT, related_name="allocations")
    share_percent = models.DecimalField(
        "share (%)", max_digits=5, decimal_places=2, default=100, validators=_between("0.01", 100)
    )
    first_day = models.DateField(help_text="A service day, which starts at 23:00 on the evening before.")
    last_day = models.DateField(null=True, blank=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(share_percent__gt=0, share_percent__lte=100), name="allocation_share"),
            models.CheckConstraint(
                condition=Q(last_day=None) | Q(last_day__gte=F("first_day")), name="allocation_days"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.asset} in {self.unit}"

    @property
    def span(self) -> Span:
        return Span(self.first_day, self.last_day)

    @property
    def share(self) -> Share:
        asset = self.asset
        return Share(self.span, Decimal(self.share_percent), asset.generation_mw, asset.demand_mw, asset.energy_mwh)

    def clean(self) -> None:
        if self.first_day and self.last_day and self.last_day < self.first_day:
            raise ValidationError({"last_day": "The last day is before the first."})
