"""The pages and API that every queue of requests shares."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any, ClassVar

from django import forms

from monitoring.withdrawals import requests
from monitoring.withdrawals.models import Request
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.money import pounds
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import Form, ReasonForm
from portal.web.resource import Resource, Todo

MOST_TODOS = 10
FIELDS = ["company", "state", "reason", "made_by", "made_at", "amount", "effect", "answer", "decided_by", "decided_at"]
COLUMNS = [
    Col("amount", kind="money"),
    Col("state", kind="status"),
    Col("company", operator_only=True),
    Col("made_at"),
    Col("reason", kind="long"),
]


class ApprovalForm(Form):
    reason = forms.CharField(label="Note to the provider", widget=forms.Textarea, max_length=2000, required=False)


def is_waiting(actor: Actor, request: Request) -> bool:
    return request.is_waiting


def _is_own_and_waiting(actor: Actor, request: Request) -> bool:
    return request.is_waiting and not actor.is_operator


class Queue(Resource):
    """Requests that wait on the operator. Each kind adds its own `approve`."""

    section: ClassVar[str] = "Delivery"
    related: ClassVar[Sequence[str]] = ["company"]
    dated_by: ClassVar[str] = "made_at"
    template: ClassVar[str] = "monitoring/withdrawals/request.html"
    facts: ClassVar[Sequence[Col]] = [Col("made_by"), Col("decided_by"), Col("decided_at"), Col("answer", kind="long")]

    @action("Refuse", permission=Can.OPERATE, form=ReasonForm, when=is_waiting)
    def refuse(self, call: Call) -> Any:
        """Nothing changes, and the provider is told your reason."""
        return requests.refuse(actor=call.actor, request=call.obj, now=call.now, **call.data)

    @action("Cancel the request", permission=requests.ASKERS, when=_is_own_and_waiting)
    def cancel(self, call: Call) -> Any:
        """It leaves the operator's queue, and nothing changes."""
        return requests.cancel(actor=call.actor, request=call.obj, now=call.now)

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.OPERATE):
            return []
        asked = self.queryset(actor).filter(state=Request.State.REQUESTED).order_by("pk")[:MOST_TODOS]
        return [Todo(f"{each.company} asks: {each} ({pounds(each.amount)})", self.url(each)) for each in asked]
