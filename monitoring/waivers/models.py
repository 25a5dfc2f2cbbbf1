from django.db import models
from django.db.models import Q

from monitoring.withdrawals.models import Request


class WaiverRequest(Request):
    """A provider's request that an event of default be waived."""

    event = models.ForeignKey("results.EventOfDefault", models.PROTECT, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["event"], condition=Q(state="requested"), name="one_request_per_event")
        ]

    def __str__(self) -> str:
        return f"Waive {self.event}"
