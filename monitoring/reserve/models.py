"""Elexon's data in storage, and the record of each fetch of it."""

from typing import Any

from django.db import models
from django.db.models import F, Q
from django.utils import timezone

from monitoring.reserve.rules.origins import Origin
from monitoring.reserve.rules.records import ACCEPTED, ROW_TYPES, STACKS, Row, Volume

ORIGIN_NAMES = {
    Origin.OPERATOR: "The operator's upload",
    Origin.ELEXON: "Fetched from Elexon",
    Origin.PROVIDER: "The provider's upload",
}


class ElexonDay(models.Model):
    """One origin's standing records of one dataset that begin on one day: a unit's, or one company's stacks."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", null=True, db_index=False)
    dataset = models.CharField(max_length=20, choices=[(name, name) for name in ROW_TYPES])
    day = models.DateField()
    start = models.DateTimeField()
    end = models.DateTimeField()
    records = models.PositiveIntegerField()
    data = models.JSONField()
    is_operators = models.BooleanField("from the operator", default=False)
    origin = models.CharField(
        "source", max_length=8, choices=[(key.value, name) for key, name in ORIGIN_NAMES.items()], default="provider"
    )
    updated_at = models.DateTimeField("updated", default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["unit", "dataset", "day", "origin"], name="one_block_per_unit_day_and_origin"
            ),
            models.UniqueConstraint(
                fields=["company", "dataset", "day", "origin"],
                condition=Q(unit=None),
                name="one_stack_per_day_and_origin",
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
        if self.dataset == ACCEPTED:
            return [volume for values in self.data if (volume := _accepted_volume(values))]
        return [ROW_TYPES[self.dataset](*values) for values in self.data]


def _accepted_volume(values: list[Any]) -> Volume | None:
    """A stored acceptance volume, or None for an indicative one.

    The first release stored only three fields. Such a row takes its sign for its side, and is indicative if it
    names no acceptance.
    """
    volume = Volume(*values)
    if len(values) == len(Volume._fields):
        return volume
    return volume._replace(side=volume.sign) if volume.acceptance else None


class OwnDataFirst(models.Model):
    """In a shadow, marks a unit whose uploaded data outranks what is fetched from Elexon."""

    unit = models.OneToOneField("register.Unit", models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"{self.unit} is judged on uploaded data first"


class ElexonFetch(models.Model):
    """A request to Elexon Insights for what one unit's contracts need. What comes back is kept as an upload."""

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
    is_timetabled = models.BooleanField("timetabled", default=False)

    class Meta:
        constraints = [
            models.CheckConstraint(condition=Q(last_day__gte=F("first_day")), name="fetch_ends_after_it_starts"),
            models.UniqueConstraint(fields=["unit"], condition=Q(status="queued"), name="one_fetch_at_a_time"),
        ]

    def __str__(self) -> str:
        return f"{self.unit} {self.first_day} to {self.last_day}"
