from django.core.validators import RegexValidator
from django.db import models
from django.db.models import Q
from django.db.models.functions import Upper


class Unit(models.Model):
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

    @property
    def is_bm(self) -> bool:
        return self.kind != self.Kind.NON_BM
