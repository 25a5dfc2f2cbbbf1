"""Disputes with their threads, and comparisons with the operator's figures."""

from decimal import Decimal

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.db.models import Q

from monitoring.results.models import PeriodResult, money
from portal.kit.calendar import london_date, spoken
from portal.kit.money import ZERO
from settlement.disputes.formats import MONTHLY
from settlement.statements.models import AgreedSum, Line, Statement


class Dispute(models.Model):
    """A provider's notice against a month. The statement binds until the outcome's revision is issued."""

    class Ground(models.TextChoices):
        DISAGREEMENT = "disagreement", "Disagreement (within ten business days)"
        CORRECTION = "correction", "Correction (within twelve months)"
        FRAUD = "fraud", "Fraud"

    class Status(models.TextChoices):
        OPEN = "open"
        REFERRED = "referred", "With an Expert"
        AGREED = "agreed"
        REJECTED = "rejected"
        WITHDRAWN = "withdrawn"
        DETERMINED = "determined", "Determined by an Expert"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    month = models.DateField()
    statement = models.ForeignKey(Statement, models.PROTECT, related_name="+", null=True)
    line = models.ForeignKey(Line, models.PROTECT, related_name="+", null=True)
    event = models.ForeignKey("results.EventOfDefault", models.PROTECT, related_name="+", null=True)
    comparison = models.ForeignKey("Comparison", models.PROTECT, related_name="+", null=True)
    results = models.ManyToManyField(PeriodResult, related_name="+")
    line_keys = models.JSONField(default=list, help_text="The lines of utilisation and claw-back that it covers.")
    subject = models.CharField(max_length=300)
    ground = models.CharField(max_length=12, choices=Ground)
    claimed = money()
    opened_at = models.DateTimeField("opened")
    notice_by = models.DateField("notice was due by", null=True)
    answer_by = models.DateField(null=True, help_text="To reach the month's invoice, or else the next statement.")
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    expert = models.CharField(max_length=200, blank=True)
    closed_at = models.DateTimeField("closed", null=True)
    agreed_sum = models.OneToOneField(AgreedSum, models.PROTECT, related_name="dispute", null=True)
    revising = models.BooleanField(default=False, help_text="The outcome's revision is on its way.")
    revision = models.ForeignKey(Statement, models.PROTECT, related_name="+", null=True)

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=Q(status__in=["open", "referred"], closed_at=None)
                | (~Q(status__in=["open", "referred"]) & Q(closed_at__isnull=False)),
                name="dispute_dated_when_closed",
            )
        ]

    def __str__(self) -> str:
        return f"Dispute {self.pk}: {self.subject}"

    @property
    def is_live(self) -> bool:
        return self.closed_at is None

    @property
    def is_referable(self) -> bool:
        """
        Whether the dispute can go to an Expert (paragraph 3).

        A rejection, a waiver or a revision from the results is the operator's answer alone. Only a sum is an agreement.
        """
        if self.status == self.Status.AGREED:
            return self.agreed_sum_id is None and not self.revising
        return self.status in (self.Status.OPEN, self.Status.REJECTED)


class Message(models.Model):
    """One entry in a dispute's thread. It never changes."""

    class Side(models.TextChoices):
        PROVIDER = "provider"
        OPERATOR = "operator"
        DEADBAND = "deadband"

    class Kind(models.TextChoices):
        NOTICE = "notice"
        COMMENT = "comment"
        EVIDENCE = "evidence"
        OFFER = "offer"
        REFERRAL = "referral"
        OUTCOME = "outcome"

    dispute = models.ForeignKey(Dispute, models.CASCADE, related_name="messages")
    at = models.DateTimeField()
    side = models.CharField(max_length=8, choices=Side)
    who = models.CharField(max_length=500)
    kind = models.CharField(max_length=8, choices=Kind)
    text = models.TextField()
    amount = money(null=True)


class Attachment(models.Model):
    message = models.ForeignKey(Message, models.CASCADE, related_name="attachments")
    name = models.CharField("file", max_length=255)
    size = models.BigIntegerField("bytes")
    sha256 = models.CharField("SHA-256", max_length=64)
    path = models.CharField(max_length=200)

    def __str__(self) -> str:
        return self.name


class Comparison(models.Model):
    """The operator's figures for a month, set against ours as they stood."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    month = models.DateField()
    name = models.CharField("file", max_length=255)
    sha256 = models.CharField("SHA-256", max_length=64)
    path = models.CharField(max_length=200)
    options = models.JSONField(default=dict)
    received_on = models.DateField("statement received", null=True)
    compared_at = models.DateTimeField("compared")
    ours = money(default=ZERO)
    theirs = money(default=ZERO)
    underpaid = money(default=ZERO)
    overpaid = money(default=ZERO)
    matched = models.PositiveIntegerField(default=0)
    differing = models.PositiveIntegerField(default=0)
    only_ours = models.PositiveIntegerField(default=0)
    only_theirs = models.PositiveIntegerField(default=0)
    unknown = models.PositiveIntegerField(default=0, help_text="Periods for which we lack data.")
    outside = models.PositiveIntegerField(default=0, help_text="Rows of other months, which were left out.")
    matches = models.JSONField(default=list, encoder=DjangoJSONEncoder, help_text="What matches, by unit and product.")
    only_its_units = models.BooleanField(default=False)
    basis = models.CharField(max_length=64, blank=True, help_text="A digest of our figures as they were compared.")

    def __str__(self) -> str:
        return f"{self.month:%B %Y} against {self.name}"

    @property
    def gap(self) -> Decimal:
        """Ours less theirs."""
        return self.ours - self.theirs

    @property
    def undecided(self) -> Decimal:
        """The part of the gap in periods for which we lack data, which is neither underpaid nor overpaid."""
        return self.gap - self.underpaid + self.overpaid


class RefusedFigures(models.Model):
    """A file of the operator's figures that could not be read, kept so that its sender need only answer a question."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    name = models.CharField("file", max_length=255)
    path = models.CharField(max_length=200)
    received_at = models.DateTimeField("received")
    answers = models.JSONField(
        default=dict, encoder=DjangoJSONEncoder, help_text="The rest of the form, as it was sent."
    )
    problem = models.TextField()
    preview = models.JSONField(default=dict, help_text="The file's first rows.")

    def __str__(self) -> str:
        return self.name


class Difference(models.Model):
    """
    A figure on which the two sides do not match.

    `difference` is ours less theirs, so it is positive where the operator pays too little. `size` has no sign.
    """

    class Status(models.TextChoices):
        DIFFERS = "differs"
        K_DIFFERS = "k-differs", "Only K differs"
        ONLY_OURS = "only-ours", "Missing from theirs"
        ONLY_THEIRS = "only-theirs", "Missing from ours"
        UNKNOWN = "unknown", "Ours lacks data"

    comparison = models.ForeignKey(Comparison, models.CASCADE, related_name="differences", db_index=False)
    result = models.ForeignKey(PeriodResult, models.PROTECT, related_name="+", null=True, db_index=False)
    unit = models.CharField(max_length=100)
    product = models.CharField(max_length=4)
    start = models.DateTimeField()
    status = models.CharField(max_length=11, choices=Status)
    ours = money(null=True)
    theirs = money(null=True)
    difference = money()
    size = money()
    our_k = models.DecimalField("our K", max_digits=9, decimal_places=8, null=True)
    their_k = models.DecimalField("their K", max_digits=9, decimal_places=8, null=True)

    class Meta:
        indexes = [models.Index(fields=["comparison", "-size"], name="difference_by_size")]

    def __str__(self) -> str:
        if self.product in MONTHLY:
            return f"{self.unit} {MONTHLY[self.product].lower()}, {london_date(self.start):%B %Y}"
        return f"{self.unit} {self.product} {spoken(self.start)}"
