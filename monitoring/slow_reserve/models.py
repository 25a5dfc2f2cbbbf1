"""What is stored for Quick and Slow Reserve, apart from the shared results."""

from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from contracts.terms.products import METERED_RESERVE, PRODUCTS
from monitoring.results.models import money
from monitoring.slow_reserve.rules.facts import RulingKind
from monitoring.withdrawals.models import Withdrawable
from portal.kit.calendar import spoken

# Slow Reserve comes first, so that a form offers it by default.
_PRODUCT_ORDER = sorted(METERED_RESERVE, key=lambda code: PRODUCTS[code].service != "SR")
PRODUCT_CHOICES = [(code, f"{code}: {PRODUCTS[code].name}") for code in _PRODUCT_ORDER]
RULING_CHOICES = [
    (RulingKind.INABILITY.value, "Notice of inability"),
    (RulingKind.EXCESSIVE_PRICE.value, "Excessive price"),
    (RulingKind.REJECTED_ACCEPTANCE.value, "Rejected acceptance"),
    (RulingKind.IT_FAULT.value, "Accepted IT fault"),
    (RulingKind.COST.value, "Incremental Volume Cost"),
    (RulingKind.WAIVER.value, "Waiver"),
]


class _OfUnit(models.Model):
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)

    class Meta:
        abstract = True


class ReserveDeclaration(_OfUnit, Withdrawable):
    """A non-BM unit's MW and utilisation price. A later declaration supersedes it where the two overlap."""

    product = models.CharField(max_length=4, choices=PRODUCT_CHOICES)
    submitted_at = models.DateTimeField("submitted")
    start = models.DateTimeField()
    end = models.DateTimeField()
    mw = models.DecimalField("MW", max_digits=8, decimal_places=3)
    price = models.DecimalField("£/MWh", max_digits=8, decimal_places=2, null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "end", "start", "product", "submitted_at"], name="one_reserve_declaration_at_a_time"
            ),
            models.CheckConstraint(
                condition=Q(end__gt=F("start"), mw__gte=0, product__in=METERED_RESERVE),
                name="reserve_declaration_well_formed",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.unit} {self.product} declaration from {spoken(self.start)}"


class ReserveBaseline(_OfUnit, Withdrawable):
    """A straight stretch of a non-BM unit's baseline. It holds only what was sent in time, and the latest stands."""

    submitted_at = models.DateTimeField("submitted")
    start = models.DateTimeField()
    end = models.DateTimeField()
    from_mw = models.FloatField("from MW")
    to_mw = models.FloatField("to MW")

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(end__gt=F("start")), name="reserve_baseline_has_length")]
        indexes = [models.Index(fields=["unit", "end"])]

    def __str__(self) -> str:
        return f"{self.unit} baseline from {spoken(self.start)}"


class ReserveInstruction(_OfUnit, Withdrawable):
    """The operator's call on a non-BM unit."""

    product = models.CharField(max_length=4, choices=PRODUCT_CHOICES)
    start = models.DateTimeField()
    cease = models.DateTimeField(null=True)
    mw = models.FloatField("MW")
    price = models.DecimalField("£/MWh", max_digits=8, decimal_places=2, null=True)
    rejected = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "start", "product"],
                condition=Q(withdrawn_at=None),
                name="one_reserve_instruction_at_a_time",
            ),
            models.CheckConstraint(
                condition=Q(mw__gt=0) & (Q(cease=None) | Q(cease__gt=F("start"))),
                name="reserve_instruction_well_formed",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.unit} {self.product} instruction of {spoken(self.start)}"


class ReserveRuling(_OfUnit, Withdrawable):
    """A provider's notice, or the operator's decision, about every period that its span touches."""

    kind = models.CharField(max_length=20, choices=RULING_CHOICES)
    start = models.DateTimeField()
    end = models.DateTimeField()
    price = models.DecimalField("replacement price, £/MWh", max_digits=8, decimal_places=2, null=True)
    reason = models.TextField()
    made_at = models.DateTimeField("made", default=timezone.now)

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(end__gt=F("start")), name="reserve_ruling_has_length")]
        indexes = [models.Index(fields=["unit", "end"])]

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.unit} from {spoken(self.start)}"


class MeteringDay(_OfUnit):
    """Points at the Parquet file of a unit's readings for one UTC day."""

    day = models.DateField()
    path = models.CharField(max_length=200)
    metered_at = models.JSONField(default=dict, help_text="When each period's metering became whole, by its start.")
    uploads = models.JSONField(default=list, help_text="The ids of the uploads that it came from.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "day"], name="one_reserve_metering_file_per_day")]


class ReserveUtilisation(_OfUnit):
    """What one instruction earned in one period. The payment is unknown while data or a price is wanting."""

    product = models.CharField(max_length=4, choices=PRODUCT_CHOICES)
    instructed = models.DateTimeField()
    start = models.DateTimeField()
    is_optional = models.BooleanField("optional service")
    mwh = models.DecimalField("MWh", max_digits=12, decimal_places=6, null=True)
    price = models.DecimalField("£/MWh", max_digits=8, decimal_places=2, null=True)
    payment = money(null=True)
    working = models.TextField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["unit", "start", "product", "instructed"], name="one_reserve_utilisation")
        ]

    def __str__(self) -> str:
        return f"{self.unit} {self.product} utilisation {spoken(self.start)}"
