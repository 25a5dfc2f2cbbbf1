from django.db import models
from django.db.models import Q
from django.utils import timezone

from monitoring.results.models import money
from portal.kit.calendar import london_date


class Reconciliation(models.Model):
    """A unit's season or term, worked out afresh whenever the term is settled."""

    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)
    term = models.PositiveSmallIntegerField()
    scope = models.CharField(max_length=6, choices=[("season", "Season delivery"), ("term", "Term availability")])
    name = models.CharField("season or term", max_length=12)
    first_day = models.DateField()
    last_day = models.DateField()
    percent = models.DecimalField("achieved, %", max_digits=5, decimal_places=2, null=True)
    availability_payments = money()
    claw_back = money("claw-back")
    working = models.TextField()
    forecast = models.TextField()
    windows_to_claw_back = models.PositiveIntegerField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["unit", "name"], name="one_reconciliation_per_season_or_term"),
            models.CheckConstraint(condition=Q(claw_back__gte=0), name="claw_back_not_negative"),
        ]

    def __str__(self) -> str:
        return f"{self.unit} {self.scope} {self.name}"

    @property
    def status(self) -> str:
        today = london_date(timezone.now())
        if self.last_day < today:
            return "ended"
        return "upcoming" if today < self.first_day else "forecast"

    @property
    def outlook(self) -> str:
        return self.working if self.status == "ended" else self.forecast
