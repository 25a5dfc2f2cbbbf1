import uuid

from django.db import models
from django.utils import timezone

from portal.webhooks.sealing import SealedField


class Topic(models.TextChoices):
    """The part of an event's type before the dot."""

    RESULTS = "results", "Results"
    UPLOAD = "upload", "Uploads"
    ALERT = "alert", "Alerts"
    AUCTION = "auction", "Auction outcomes"
    APPLICATION = "application", "Applications"
    INSTRUCTION = "instruction", "Response instructions"
    TENDER = "tender", "STOR tenders"
    STOR_INSTRUCTION = "stor-instruction", "STOR instructions"
    STOR_RULING = "stor-ruling", "STOR rulings"
    STATEMENT = "statement", "Statements"
    INVOICE = "invoice", "Invoices"
    DISPUTE = "dispute", "Disputes"
    FACT = "fact", "Withdrawals"
    REQUEST = "request", "Answers to requests"


class Webhook(models.Model):
    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    name = models.CharField(max_length=100)
    url = models.CharField("address", max_length=500)
    topics = models.JSONField(default=list, help_text="Empty means all.")
    signing_secret = SealedField()
    active = models.BooleanField(default=True)
    created_at = models.DateTimeField("made", default=timezone.now)
    resting_until = models.DateTimeField(default=timezone.now, help_text="Nothing is sent before this.")

    def __str__(self) -> str:
        return self.name


class Delivery(models.Model):
    class Status(models.TextChoices):
        PENDING = "pending"
        DELIVERED = "delivered"
        FAILED = "failed"

    webhook = models.ForeignKey(Webhook, models.CASCADE, related_name="deliveries")
    uuid = models.UUIDField(default=uuid.uuid4)
    event = models.CharField(max_length=100)
    body = models.TextField(help_text="Exactly as it is signed.")
    status = models.CharField(max_length=9, choices=Status, default=Status.PENDING)
    created_at = models.DateTimeField("raised", default=timezone.now, db_index=True)
    queued_at = models.DateTimeField(default=timezone.now)
    next_attempt_at = models.DateTimeField("next attempt", default=timezone.now, null=True)
    attempts = models.JSONField(default=list, help_text="Each has `at`, `status` (null with no answer) and `outcome`.")

    class Meta:
        indexes = [models.Index(fields=["webhook", "next_attempt_at"], name="delivery_due")]

    def __str__(self) -> str:
        return f"{self.event} to {self.webhook}"

    @property
    def message_id(self) -> str:
        """The `webhook-id` header: the same on every attempt."""
        return f"msg_{self.uuid.hex}"

    @property
    def outcome(self) -> str:
        return self.attempts[-1]["outcome"] if self.attempts else ""
