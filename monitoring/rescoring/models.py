from django.db import models
from django.utils import timezone

from monitoring.results.models import PeriodResult, Status, money
from portal.kit.money import ZERO


class Rescoring(models.Model):
    """A trial of today's rules on stored results. It changes none of them until it is applied."""

    class State(models.TextChoices):
        CHECKING = "checking", "Working out what would change"
        READY = "pending", "Ready to apply"
        APPLYING = "running", "Applying"
        APPLIED = "done", "Applied"
        FAILED = "failed"

    company = models.ForeignKey(
        "accounts.Company", models.PROTECT, related_name="+", null=True, help_text="Null for every company."
    )
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", null=True)
    first_day = models.DateField("from", null=True)
    last_day = models.DateField("to", null=True)
    status = models.CharField(max_length=8, choices=State, default=State.CHECKING)
    progress = models.PositiveSmallIntegerField(default=0, help_text="Per cent.")
    periods = models.PositiveIntegerField("periods checked", default=0)
    changed = models.PositiveIntegerField("periods that change", default=0)
    reworded = models.PositiveIntegerField("periods whose explanation alone changes", default=0)
    difference = money(default=ZERO, help_text="What providers gain in all.")
    asked_at = models.DateTimeField("asked for", default=timezone.now)
    applied_at = models.DateTimeField("applied", null=True)

    def __str__(self) -> str:
        return f"Rescoring {self.pk}"

    @property
    def is_busy(self) -> bool:
        return self.status in (self.State.CHECKING, self.State.APPLYING)


class Change(models.Model):
    """One period whose pay, status or K a rescoring changes. An amount is null while the period awaits data."""

    rescoring = models.ForeignKey(Rescoring, models.CASCADE, related_name="changes")
    result = models.ForeignKey(PeriodResult, models.PROTECT, related_name="+")
    status_before = models.CharField(max_length=11, choices=Status)
    status_after = models.CharField(max_length=11, choices=Status)
    before = money(null=True)
    after = money(null=True)
    difference = money()
    edition = models.CharField(max_length=40, blank=True)
    reason = models.TextField("new reason", blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["rescoring", "result"], name="one_change_per_result")]

    def __str__(self) -> str:
        return str(self.result)
