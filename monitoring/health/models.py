from typing import Any

from django.db import models
from django.utils import timezone

from contracts.terms.products import PRODUCTS
from monitoring.health.rules.combining import Health
from monitoring.health.rules.fitting import Estimate
from monitoring.health.rules.measuring import Reading
from monitoring.health.rules.repairs import Repair
from monitoring.results.models import money
from portal.kit.money import ZERO


def stored(estimates: Any) -> dict[str, list[float]]:
    """Estimates as JSON: each name with its value and its standard error."""
    return {name: [estimate.value, estimate.error] for name, estimate in estimates.items()}


def _estimates(values: dict[str, list[float]]) -> dict[str, Estimate]:
    return {name: Estimate(*pair) for name, pair in values.items()}


class Measurement(models.Model):
    """What one period's samples showed of a unit's behaviour."""

    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)
    start = models.DateTimeField()
    estimates = models.JSONField()
    reached = models.JSONField()
    volumes_mw = models.JSONField(help_text="What the unit was delivering, by product.")
    within_bounds = models.BooleanField(help_text="Whether the period's k was 1 for every product.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "start"], name="one_measurement_per_period")]

    @property
    def side_mw(self) -> float:
        """The volume of the unit's larger side, against which its figures are judged."""
        low_mw = sum(mw for product, mw in self.volumes_mw.items() if PRODUCTS[product].upward)
        high_mw = sum(self.volumes_mw.values()) - low_mw
        return max(low_mw, high_mw)

    @property
    def reading(self) -> Reading:
        return Reading(start=self.start, estimates=_estimates(self.estimates), reached=self.reached)


class UnitHealth(models.Model):
    """A unit's behaviour as its latest data shows it, and what a large event would cost it."""

    class State(models.TextChoices):
        AT_RISK = "at-risk", "Would fail"
        SOUND = "sound"
        UNKNOWN = "unknown", "Cannot tell"

    unit = models.OneToOneField("register.Unit", models.PROTECT, related_name="+")
    status = models.CharField(max_length=7, choices=State)
    at_stake = money(
        default=ZERO, help_text="What one large event would cost, in the dearest block that the unit holds."
    )
    k = models.DecimalField("K in an event", max_digits=9, decimal_places=8, null=True)
    summary = models.TextField("outlook")
    estimates = models.JSONField()
    figures = models.JSONField(help_text="Each estimate with its uncertainty, each event's outcome, and the remedies.")
    paid_in_full = models.BooleanField(help_text="Whether its latest measured period was within its bounds.")
    data_until = models.DateTimeField("data until")

    class Meta:
        verbose_name_plural = "unit health"

    def __str__(self) -> str:
        return f"{self.unit}: health"

    @property
    def health(self) -> Health:
        return Health(_estimates(self.estimates))


class WhatIf(models.Model):
    """An estimate of what a unit would have earned after a repair. It changes no result."""

    class State(models.TextChoices):
        SCORING = "scoring"
        DONE = "done"
        FAILED = "failed"

    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+")
    first_day = models.DateField("from")
    last_day = models.DateField("to")
    faster_s = models.FloatField("seconds faster", default=0)
    corrects_gain = models.BooleanField("gain corrected", default=False)
    corrects_offset = models.BooleanField("offset corrected", default=False)
    removes_spikes = models.BooleanField("spikes removed", default=False)
    status = models.CharField(max_length=7, choices=State, default=State.SCORING)
    progress = models.PositiveSmallIntegerField(default=0, help_text="Per cent.")
    blocks = models.PositiveIntegerField("blocks scored", default=0)
    earned = money("as it was", null=True)
    would_earn = money("after the repair", null=True)
    gain = money("estimated gain", null=True)
    parts = models.JSONField(default=list, help_text="What each repair would have gained alone, the best first.")
    asked_at = models.DateTimeField("asked for", default=timezone.now)

    def __str__(self) -> str:
        return f"{self.unit}: what if {self.in_words.lower()}"

    @property
    def repair(self) -> Repair:
        return Repair(
            faster_s=self.faster_s,
            corrects_gain=self.corrects_gain,
            corrects_offset=self.corrects_offset,
            removes_spikes=self.removes_spikes,
        )

    @property
    def in_words(self) -> str:
        return ", ".join(self.repair.parts()).capitalize()
