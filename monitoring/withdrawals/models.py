"""The mark on a withdrawn fact, and the record of each withdrawal and each undoing of one."""

from typing import Any, Self

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.db.models import Q


class Facts(models.QuerySet[Any]):
    def in_force(self) -> Self:
        return self.filter(withdrawn_at=None)


class Withdrawable(models.Model):
    """A fact that is kept when it is withdrawn. Whatever feeds money reads `objects.in_force()`."""

    withdrawn_at = models.DateTimeField("withdrawn", null=True)

    objects = Facts.as_manager()

    class Meta:
        abstract = True


class Request(models.Model):
    """Something that a provider may have to ask of the operator. `effect` holds the periods and pounds at stake."""

    class State(models.TextChoices):
        DONE = "done"  # Nobody had to be asked.
        REQUESTED = "requested"
        APPROVED = "approved"
        REFUSED = "refused"
        CANCELLED = "cancelled"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    state = models.CharField(max_length=9, choices=State)
    reason = models.TextField()
    made_by = models.CharField("by", max_length=400)
    made_at = models.DateTimeField("made")
    amount = models.DecimalField("change in pay", max_digits=14, decimal_places=2, null=True)
    effect = models.JSONField(default=dict, encoder=DjangoJSONEncoder)
    answer = models.TextField("operator's answer", blank=True)
    decided_by = models.CharField(max_length=400, blank=True)
    decided_at = models.DateTimeField("decided", null=True)

    class Meta:
        abstract = True

    @property
    def is_waiting(self) -> bool:
        return self.state == self.State.REQUESTED


class Withdrawal(Request):
    """A withdrawal of a fact, or the undoing of one. `kind` names a `FactKind`, and `record_id` one of its records."""

    class Action(models.TextChoices):
        WITHDRAW = "withdraw"
        RESTORE = "restore"

    action = models.CharField(max_length=8, choices=Action)
    kind = models.CharField(max_length=40)
    record_id = models.BigIntegerField()
    fact = models.CharField(max_length=300)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["kind", "record_id"], condition=Q(state="requested"), name="one_request_per_fact"
            )
        ]
        indexes = [models.Index(fields=["kind", "record_id"])]

    def __str__(self) -> str:
        return f"{self.get_action_display()} {self.fact}"

    @property
    def verb(self) -> str:
        return "withdrawn" if self.action == self.Action.WITHDRAW else "restored"
