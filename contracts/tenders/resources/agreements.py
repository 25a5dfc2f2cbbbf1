"""STOR's framework agreements."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django import forms
from django.db.models import QuerySet

from contracts.register.models import Unit
from contracts.tenders import services
from contracts.tenders.models import FrameworkAgreement
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import Form, ReasonForm
from portal.web.resource import Resource, Todo, register


class AgreementForm(Form):
    units = forms.ModelMultipleChoiceField(Unit.objects.order_by("identifier"), widget=forms.CheckboxSelectMultiple)


def undecided(actor: Actor, agreement: FrameworkAgreement) -> bool:
    return agreement.status == FrameworkAgreement.Status.REQUESTED


@register
class StorAgreements(Resource):
    name = "stor-agreements"
    model = FrameworkAgreement
    title = "STOR framework agreements"
    about = "A unit can be tendered once an agreed framework agreement lists it, or its STOR application is approved."
    empty = "Ask for an agreement that lists the units you may want to tender."
    related = ["company"]
    filters = ["status", "company"]
    columns = [
        Col("requested_at"),
        Col("company"),
        Col("units", "Units", "long", value=lambda agreement: list(agreement.units.all())),
        Col("status", kind="status"),
    ]
    facts = [Col("decided_at"), Col("reason", kind="long")]
    fields = ["company", "units", "status", "reason", "requested_at", "decided_at"]

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        return super().queryset(actor).prefetch_related("units")

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.OPERATE):
            return []
        asked = self.queryset(actor).filter(status="requested").order_by("pk")[:10]
        return [Todo(f"Decide {each.company}'s STOR framework agreement", self.url(each)) for each in asked]

    @action("Ask for an agreement", permission=Can.REGISTER, form=AgreementForm)
    def create(self, call: Call) -> FrameworkAgreement:
        """It commits you to nothing. To add units later, ask for another."""
        return services.request_agreement(actor=call.actor, now=call.now, **call.data)

    @action("Agree", permission=Can.OPERATE, when=undecided)
    def agree(self, call: Call) -> FrameworkAgreement:
        """Its units can then be tendered."""
        return services.decide_agreement(actor=call.actor, agreement=call.obj, agree=True, now=call.now)

    @action("Reject", permission=Can.OPERATE, form=ReasonForm, when=undecided)
    def reject(self, call: Call) -> FrameworkAgreement:
        """The company is told the reason."""
        return services.decide_agreement(actor=call.actor, agreement=call.obj, agree=False, now=call.now, **call.data)
