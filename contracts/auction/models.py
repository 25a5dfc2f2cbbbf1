"""Auctions, the bids and buy orders in them, their results, and replays."""

from datetime import datetime

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.db.models import F, Q

from contracts.auction.formats.stored import draft_from_json
from contracts.auction.rules.book import Link, OrderType
from contracts.auction.rules.entry import MAX_NAME, Draft
from contracts.auction.rules.links import parse_links
from contracts.auction.rules.outcome import Reason
from contracts.auction.rules.timetable import SERVICE_TYPES
from contracts.terms.products import AUCTIONED
from portal.kit.calendar import spoken

PRODUCT_CHOICES = [(code, code) for code in AUCTIONED]
SERVICE_CHOICES = [(name, name) for name in SERVICE_TYPES]
TYPE_CHOICES = [
    (OrderType.PARENT.value, "Parent"),
    (OrderType.CHILD.value, "Child"),
    (OrderType.SUBSTITUTABLE.value, "Substitutable child"),
]


class Auction(models.Model):
    """
    One service day's auction.

    `run` counts its clearings, so that a worker can tell when its own has been overtaken. `fingerprint` is a digest of
    the book that was cleared.
    """

    class Status(models.TextChoices):
        SCHEDULED = "scheduled"
        OPEN = "open"
        CLOSED = "closed"
        CLEARING = "clearing"
        FAILED = "failed"
        VERIFIED = "verified"
        PUBLISHING = "publishing"
        PUBLISHED = "published"

    day = models.DateField("service day", unique=True)
    opens_at = models.DateTimeField("gate opens")
    closes_at = models.DateTimeField("gate closes")
    results_due_at = models.DateTimeField("results due")
    status = models.CharField(max_length=10, choices=Status, default=Status.SCHEDULED)
    run = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)
    fingerprint = models.CharField(max_length=64, blank=True)
    result_path = models.CharField(max_length=200, blank=True)
    welfare = models.DecimalField(max_digits=16, decimal_places=2, null=True, blank=True)
    cost = models.DecimalField(max_digits=16, decimal_places=2, null=True, blank=True)
    gap = models.FloatField(null=True, blank=True)
    published_at = models.DateTimeField("published", null=True, blank=True)
    files = models.JSONField(default=dict)
    linked_windows = models.TextField(blank=True, help_text="In each of these, a unit sells the same MW throughout.")

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(closes_at__gte=F("opens_at")), name="gate_opens_first")]

    def __str__(self) -> str:
        return f"Auction for {self.day:%a} {self.day.day} {self.day:%b %Y}"

    def is_open(self, now: datetime) -> bool:
        """Whether bids are taken. The clock decides, even if the scheduler has not yet changed the status."""
        return self.status in (self.Status.SCHEDULED, self.Status.OPEN) and self.opens_at <= now < self.closes_at

    @property
    def links(self) -> tuple[Link, ...]:
        return parse_links(self.linked_windows, self.day)

    @property
    def is_published(self) -> bool:
        return self.status == self.Status.PUBLISHED


class Submission(models.Model):
    """The receipt for one unit's whole day, which replaces the one before it."""

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="submissions")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="submissions")
    received_at = models.DateTimeField("received")
    sent_by = models.CharField(max_length=500)
    basket_count = models.PositiveIntegerField("baskets")
    content = models.JSONField()
    digest = models.CharField("SHA-256", max_length=64)
    standing = models.BooleanField(default=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["auction", "unit"], condition=Q(standing=True), name="one_standing_bid")
        ]

    def __str__(self) -> str:
        return f"Receipt {self.pk} for {self.unit}"

    @property
    def status(self) -> str:
        return "standing" if self.standing else "replaced"

    @property
    def drafts(self) -> list[Draft]:
        return list(map(draft_from_json, self.content))


class Basket(models.Model):
    """One basket of a standing submission."""

    class Status(models.TextChoices):
        ENTERED = "entered"
        ACCEPTED = "accepted"
        REJECTED = "rejected"
        EXCLUDED = "excluded"

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="baskets")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="baskets")
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="baskets", verbose_name="receipt")
    name = models.CharField(max_length=MAX_NAME)
    service = models.CharField(max_length=20, choices=SERVICE_CHOICES)
    window = models.PositiveSmallIntegerField()
    start = models.DateTimeField()
    end = models.DateTimeField()
    family = models.CharField("looped family", max_length=MAX_NAME, blank=True)
    flexible_group = models.CharField(max_length=MAX_NAME, blank=True)
    minimum_windows = models.PositiveSmallIntegerField("minimum run, windows", null=True, blank=True)
    orders = models.JSONField()
    status = models.CharField(max_length=8, choices=Status, default=Status.ENTERED)
    exclusion = models.TextField("why it was left out", blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["auction", "unit", "name"], name="one_basket_per_name")]

    def __str__(self) -> str:
        return self.name

    @property
    def draft(self) -> Draft:
        return draft_from_json(vars(self))


class BuyOrder(models.Model):
    auction = models.ForeignKey(Auction, models.PROTECT, related_name="buy_orders")
    product = models.CharField(max_length=3, choices=PRODUCT_CHOICES)
    window = models.PositiveSmallIntegerField()
    start = models.DateTimeField()
    end = models.DateTimeField()
    mw = models.DecimalField("MW", max_digits=9, decimal_places=3)
    price = models.DecimalField("£/MW/h", max_digits=7, decimal_places=2)
    paradoxical = models.BooleanField("may pay more than its price", default=False)
    substitutable_family = models.CharField(max_length=MAX_NAME, blank=True)
    joined_family = models.CharField(max_length=MAX_NAME, blank=True)
    entered_at = models.DateTimeField("entered")
    ratio = models.FloatField("share accepted", null=True, blank=True)

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(mw__gte=0), name="buy_order_not_negative")]

    def __str__(self) -> str:
        return f"Buy order for {self.product} at {spoken(self.start)}"


class Price(models.Model):
    """One product and window of a published auction. Where nothing traded there is no price."""

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="prices")
    product = models.CharField(max_length=3, choices=PRODUCT_CHOICES)
    window = models.PositiveSmallIntegerField()
    start = models.DateTimeField()
    end = models.DateTimeField()
    price = models.DecimalField("£/MW/h", max_digits=7, decimal_places=2, null=True)
    volume_mw = models.FloatField("MW cleared")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["auction", "product", "start"], name="one_price_per_market")]

    def __str__(self) -> str:
        return f"{self.product} at {spoken(self.start)}"


class OrderResult(models.Model):
    """What one sell order won in a published auction, or why it did not."""

    class Status(models.TextChoices):
        EXECUTED = "executed"
        PARTIAL = "partial", "Partly executed"
        REJECTED = "rejected"

    basket = models.ForeignKey(Basket, models.CASCADE, related_name="results")
    order_id = models.CharField("order", max_length=24, unique=True)
    type = models.CharField(max_length=18, choices=TYPE_CHOICES)
    price = models.DecimalField("asked", max_digits=7, decimal_places=2)
    quantities = models.JSONField()
    ratio = models.FloatField("share accepted")
    status = models.CharField(max_length=8, choices=Status)
    executed_mw = models.JSONField()
    clearing_prices = models.JSONField(encoder=DjangoJSONEncoder)
    reason = models.CharField(
        max_length=24, blank=True, choices=[(reason.value, reason.capitalize()) for reason in Reason]
    )
    explanation = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Order {self.order_id}"


class Replay(models.Model):
    """A day cleared again. `inputs` holds each file's name and path by kind; a variation has a `base`."""

    class Status(models.TextChoices):
        CLEARING = "clearing"
        DONE = "done"
        FAILED = "failed"

    company = models.ForeignKey("accounts.Company", models.CASCADE, related_name="+")
    name = models.CharField(max_length=200)
    base = models.ForeignKey("self", models.CASCADE, null=True, blank=True, verbose_name="variation of")
    day = models.DateField("service day", null=True, blank=True)
    inputs = models.JSONField()
    options = models.JSONField(default=dict)
    own_units = models.JSONField(default=list)
    bids = models.JSONField(default=dict)
    price_change = models.DecimalField(max_digits=7, decimal_places=2, default=0)
    created_at = models.DateTimeField("started")
    status = models.CharField(max_length=8, choices=Status, default=Status.CLEARING)
    error = models.TextField(blank=True)
    warnings = models.JSONField(default=list)
    gap = models.FloatField(null=True, blank=True)
    revenue = models.DecimalField("your revenue", max_digits=16, decimal_places=2, null=True, blank=True)
    report_path = models.CharField(max_length=200, blank=True)
    files = models.JSONField(default=dict)

    def __str__(self) -> str:
        return self.name
