from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from monitoring.reserve.rules.records import ROW_TYPES, STACKS, Row


class ElexonDay(models.Model):
    """The standing records of one dataset that begin on one day: a unit's, or the stack as one company holds it."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", null=True, db_index=False)
    dataset = models.CharField(max_length=20, choices=[(name, name) for name in ROW_TYPES])
    day = models.DateField()
    start = models.DateTimeField()
    end = models.DateTimeField()
    records = models.PositiveIntegerField()
    data = models.JSONField()
    is_operators = models.BooleanField("from the operator", default=False)
    updated_at = models.DateTimeField("updated", default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["unit", "dataset", "day"], name="one_block_per_unit_dataset_and_day"),
            models.UniqueConstraint(
                fields=["company", "dataset", "day"], condition=Q(unit=None), name="one_stack_per_company_and_day"
            ),
            models.CheckConstraint(
                condition=Q(unit=None, dataset__in=STACKS) | (Q(unit__isnull=False) & ~Q(dataset__in=STACKS)),
                name="only_stacks_have_no_unit",
            ),
        ]
        indexes = [models.Index(fields=["unit", "end"])]

    def __str__(self) -> str:
        return f"{self.unit or 'Market'} {self.dataset} {self.day}"

    def rows(self) -> list[Row]:
        return [ROW_TYPES[self.dataset](*values) for values in self.data]


class ElexonFetch(models.Model):
    """A request to Elexon Insights for what one unit's contracts need. What comes back becomes an upload."""

    class Status(models.TextChoices):
        QUEUED = "queued"
        DONE = "done"
        FAILED = "failed"

    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+")
    first_day = models.DateField()
    last_day = models.DateField()
    status = models.CharField(max_length=6, choices=Status, default=Status.QUEUED)
    message = models.TextField(blank=True)
    upload = models.ForeignKey("uploads.Upload", models.PROTECT, related_name="+", null=True)
    requested_at = models.DateTimeField("requested", default=timezone.now)

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(last_day__gte=F("first_day")), name="fetch_ends_after_it_starts"),
            models.UniqueConstraint(fields=["unit"], condition=Q(status="queued"), name="one_fetch_at_a_time"),
        ]

    def __str__(self) -> str:
        return f"{self.unit} {self.first_day} to {self.last_day}"
