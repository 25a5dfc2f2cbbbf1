from datetime import datetime, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Any

import msgspec
from django.db import models
from django.utils import timezone

from monitoring.live.rules.alarms import KINDS
from monitoring.live.wire import UnitState
from monitoring.results.models import money

QUIET_AFTER = timedelta(seconds=45)  # A watcher of the most units reports each one every 25 s or so.
STATUSES = {**KINDS, "sound": "Within its band", "idle": "Not being scored"}  # The gravest first.


class LiveUnit(models.Model):
    """What a unit's watcher last said. It is replaced every few seconds, and no result depends on it."""

    unit = models.OneToOneField("register.Unit", models.CASCADE, related_name="live")
    reported_at = models.DateTimeField("reported")
    gravity = models.PositiveSmallIntegerField(help_text="The place of its status among all, from 0 for the gravest.")
    lost = money(help_text="What the block under way has lost. It is provisional.")
    margin = models.FloatField(null=True, help_text="The share of error that the last five minutes had to spare.")
    reported = models.JSONField()

    def __str__(self) -> str:
        return str(self.unit)

    @cached_property
    def state(self) -> UnitState:
        return msgspec.convert(self.reported, UnitState)

    @property
    def is_quiet(self) -> bool:
        return timezone.now() - self.reported_at > QUIET_AFTER

    @property
    def status(self) -> str:
        """The kind of its gravest alarm, or `sound`, or `idle`. It is `quiet` if its watcher has stopped reporting."""
        return "quiet" if self.is_quiet else list(STATUSES)[self.gravity]

    @property
    def status_in_words(self) -> str:
        return STATUSES.get(self.status, "Watcher has gone quiet")

    @property
    def earned(self) -> Decimal:
        """What the block's periods so far would pay if each were complete. It is provisional."""
        return self.state.earned

    @property
    def sample_at(self) -> datetime | None:
        return self.state.sample_at

    @property
    def alarms(self) -> list[dict[str, Any]]:
        return msgspec.to_builtins(self.state.raised)
