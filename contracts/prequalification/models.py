"""Accessions, applications with their evidence and queries, and assessed tests."""

from django.db import models
from django.db.models import Q
from django.utils import timezone

from contracts.prequalification.rules.criteria import Criterion
from contracts.prequalification.rules.eligibility import StorParameters
from contracts.prequalification.rules.profiles import REQUIREMENTS, TESTS
from contracts.prequalification.rules.reserve import REQUIRED, ReserveParameters
from contracts.terms.products import SERVICES

SERVICE_CHOICES = [(code, f"{name} ({code})") for code, name in SERVICES.items()]


class Accession(models.Model):
    """A company's signature to a service's terms: Form B, or for STOR the framework agreement."""

    company = models.ForeignKey("accounts.Company", models.CASCADE, related_name="accessions")
    service = models.CharField(max_length=4, choices=SERVICE_CHOICES)
    signed_on = models.DateField()
    signatory = models.CharField("signed by", max_length=200)
    file_name = models.CharField("signed form", max_length=255)
    path = models.CharField(max_length=200)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["company", "service"], name="one_accession_per_service")]

    def __str__(self) -> str:
        return f"Accession to {self.service}"


class Application(models.Model):
    """A unit's request to sell one service. Once it is approved, it is the unit's approval."""

    class Status(models.TextChoices):
        DRAFT = "draft"
        SUBMITTED = "submitted"
        QUERIED = "queried"
        APPROVED = "approved"
        REJECTED = "rejected"
        SUSPENDED = "suspended"
        WITHDRAWN = "withdrawn"
        SUPERSEDED = "superseded"

    unit = models.ForeignKey("register.Unit", models.CASCADE, related_name="applications")
    service = models.CharField(max_length=4, choices=SERVICE_CHOICES)
    quantities = models.JSONField(help_text="Whole MW by product.")
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT)
    status_reason = models.TextField("reason", blank=True)
    recorded = models.BooleanField("approved elsewhere", default=False)
    description = models.TextField(
        max_length=2000, blank=True, help_text="How the unit is made up and was tested. It goes on the certificate."
    )
    expert_company = models.CharField("expert's company", max_length=200, blank=True)
    expert_name = models.CharField("expert's name", max_length=200, blank=True)
    expert_email = models.EmailField("expert's email", blank=True)
    expert_telephone = models.CharField("expert's telephone", max_length=40, blank=True)
    response_minutes = models.PositiveSmallIntegerField("response time (minutes)", null=True, blank=True)
    delivery_minutes = models.PositiveSmallIntegerField("longest delivery (minutes)", null=True, blank=True)
    recovery_minutes = models.PositiveSmallIntegerField("recovery time (minutes)", null=True, blank=True)
    uses_per_week = models.PositiveSmallIntegerField("uses a week", null=True, blank=True)
    flexible = models.BooleanField("flexible service", default=False)
    response_time_s = models.PositiveSmallIntegerField("response time (seconds)", null=True, blank=True)
    time_to_full_delivery_s = models.PositiveSmallIntegerField("time to full delivery (seconds)", null=True, blank=True)
    cease_time_s = models.PositiveSmallIntegerField("cease time (seconds)", null=True, blank=True)
    minimum_activation_minutes = models.PositiveSmallIntegerField("minimum activation (minutes)", null=True, blank=True)
    created_at = models.DateTimeField("started", default=timezone.now)
    submitted_at = models.DateTimeField("submitted", null=True, blank=True)
    decided_at = models.DateTimeField("decided", null=True, blank=True)
    assets = models.JSONField(
        null=True, blank=True, help_text="The ids of the assets that an approval for response counts. Null counts all."
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "service"],
                condition=Q(status__in=["draft", "submitted", "queried"]),
                name="one_application_under_way",
            ),
            models.UniqueConstraint(
                fields=["unit", "service"], condition=Q(status__in=["approved", "suspended"]), name="one_approval"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.unit} for {self.service}"

    @property
    def offer(self) -> str:
        return ", ".join(f"{mw} MW {product}" for product, mw in sorted(self.quantities.items(), reverse=True))

    @property
    def is_response(self) -> bool:
        return self.service in REQUIREMENTS

    @property
    def reserve_parameters(self) -> ReserveParameters | None:
        """The unit's parameters for Quick or Slow Reserve, or None until all of them are given."""
        given = {name: getattr(self, name) for name in REQUIRED}
        if None in given.values():
            return None
        return ReserveParameters(**given, maximum_utilisation_minutes=self.delivery_minutes)

    @property
    def stor(self) -> StorParameters:
        return StorParameters(
            response_minutes=self.response_minutes,
            delivery_minutes=self.delivery_minutes,
            recovery_minutes=self.recovery_minutes,
            uses_per_week=self.uses_per_week,
            flexible=self.flexible,
        )


class Evidence(models.Model):
    class Kind(models.TextChoices):
        REPORT = "report", "Expert's report"
        CV = "cv", "Expert's CV"
        CERTIFICATE = "certificate", "Signed test certificate"
        PROTECTION = "protection", "Protection settings"
        OTHER = "other"

    application = models.ForeignKey(Application, models.CASCADE, related_name="evidence")
    kind = models.CharField(max_length=11, choices=Kind)
    file_name = models.CharField("file", max_length=255)
    size = models.PositiveIntegerField("bytes")
    path = models.CharField(max_length=200)
    added_at = models.DateTimeField("added")

    def __str__(self) -> str:
        return self.file_name


class Query(models.Model):
    """The operator's question on an application. Until the operator closes it, the unit cannot bid (Schedule 5)."""

    application = models.ForeignKey(Application, models.CASCADE, related_name="queries")
    question = models.TextField()
    asked_at = models.DateTimeField()
    answer = models.TextField(blank=True)
    answered_at = models.DateTimeField(null=True, blank=True)
    closed_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]


class TestRun(models.Model):
    """One assessment of a unit's recordings. `files` holds each one's name and path."""

    __test__ = False  # Or pytest would take the name for a class of tests.

    unit = models.ForeignKey("register.Unit", models.CASCADE, related_name="test_runs")
    service = models.CharField(
        max_length=2, choices=[(code, label) for code, label in SERVICE_CHOICES if code in REQUIREMENTS]
    )
    test = models.CharField(max_length=8, choices=[(test, test.title()) for test in TESTS])
    low_mw = models.PositiveSmallIntegerField("low side (MW)")
    high_mw = models.PositiveSmallIntegerField("high side (MW)")
    magnitudes = models.BooleanField(default=False)
    tested_on = models.DateField()
    assessed_at = models.DateTimeField("assessed")
    passed = models.BooleanField()
    criteria = models.JSONField()
    missing = models.JSONField("sub-tests not in the files")
    notes = models.JSONField()
    files = models.JSONField()
    traces_path = models.CharField(max_length=200)
    assets = models.JSONField(null=True, blank=True, help_text="The ids of the assets that were tested, if it had any.")

    def __str__(self) -> str:
        return f"{self.unit} {self.service} {self.test} test"

    @property
    def verdict(self) -> str:
        return "passed" if self.passed else "failed"

    @property
    def file_names(self) -> list[str]:
        return [file["name"] for file in self.files]

    def sub_tests(self) -> dict[str, list[Criterion]]:
        """The criteria of each sub-test. The stairs of DR's step test, such as 2.1a, belong to their sub-test."""
        found: dict[str, list[Criterion]] = {}
        for each in self.criteria:
            found.setdefault(each["test"].rstrip("abcdef"), []).append(Criterion(**each))
        return found
