from decimal import Decimal
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models

from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.price import Prices


def _price(name: str) -> Any:
    return models.DecimalField(f"{name}, £/MWh", max_digits=8, decimal_places=2, null=True)


class Plan(models.Model):
    """What a unit's battery could have held through some past frequency. It keeps the figures that it was made from."""

    class State(models.TextChoices):
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    unit = models.ForeignKey("register.Unit", models.CASCADE, related_name="+")
    first_day = models.DateField("frequency from")
    last_day = models.DateField("frequency to")
    mw = models.FloatField("MW")
    mwh = models.FloatField("MWh")
    efficiency = models.FloatField()
    mix = models.JSONField(default=dict, help_text="MW by product, tried as given and at its largest.")
    wear = _price("wear")
    energy_price = _price("energy price")
    spread = _price("spread")
    edition = models.CharField(max_length=40)
    asked_at = models.DateTimeField("asked for")
    status = models.CharField(max_length=7, choices=State, default=State.RUNNING)
    progress = models.PositiveSmallIntegerField(default=0, help_text="Per cent.")
    error = models.TextField(blank=True)
    blocks = models.PositiveIntegerField("whole blocks used", default=0)
    notes = models.JSONField(default=list)
    options = models.JSONField(
        default=list,
        encoder=DjangoJSONEncoder,
        help_text="The most of each service, and the mix: each with its MW, the rule that binds, and its backtest.",
    )
    charts = models.JSONField(default=dict)

    def __str__(self) -> str:
        return f"Plan {self.pk} for {self.unit}"

    @property
    def battery(self) -> Battery:
        return Battery(mw=self.mw, mwh=self.mwh, efficiency=self.efficiency)

    @property
    def prices(self) -> Prices | None:
        if self.wear is None:
            return None
        return Prices(wear=Decimal(self.wear), energy_price=Decimal(self.energy_price), spread=Decimal(self.spread))
