"""The pages and API of requests for waivers, which are also the operator's queue of them."""

from collections.abc import Callable, Iterable
from typing import Any

from django import forms
from django.conf import settings

from monitoring.results.models import EventOfDefault
from monitoring.waivers import services
from monitoring.waivers.models import WaiverRequest
from monitoring.waivers.remedies import remedy_for
from monitoring.withdrawals import previews, queues, requests
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, Preview, action
from portal.web.forms import ReasonForm
from portal.web.resource import register


class WaiverRequestForm(ReasonForm):
    event = forms.ModelChoiceField(EventOfDefault.objects.all(), widget=forms.HiddenInput)

    def chosen_event(self) -> EventOfDefault | None:
        try:
            return self.fields["event"].clean(self["event"].value())
        except forms.ValidationError:
            return None


def _shown(call: Call, event: EventOfDefault) -> Preview:
    effect = services.foresee(actor=call.actor, event=event, now=call.now)
    remedy = remedy_for(event)
    return previews.shown(call, effect, reach=remedy.reach if remedy else "")


def _preview_of_request(call: Call, act: Callable[[], object]) -> Preview:
    return _shown(call, call.data["event"])


def _preview_of_approval(call: Call, act: Callable[[], object]) -> Preview:
    return _shown(call, requests.waiting(call.obj).event)


def _can_be_approved(actor: Actor, request: WaiverRequest) -> bool:
    return request.is_waiting and request.event.state == EventOfDefault.State.RAISED


@register
class WaiverRequests(queues.Queue):
    name = "waiver-requests"
    model = WaiverRequest
    title = "Waiver requests"
    position = 45
    about = "Events of default that a provider has asked the operator to waive. No statement is needed first."
    empty = "Nothing has been asked. Open an event of default, and press Ask for a waiver."
    related = ["company", "event__unit"]
    columns = [Col("event", kind="long", value=str), *queues.COLUMNS]
    fields = ["event", *queues.FIELDS]
    filters = ["state", "company", "event"]
    shown_on = {"events-of-default": "event"}

    def context(self, actor: Actor, obj: WaiverRequest) -> dict[str, Any]:
        return {"subject": obj.event}

    @action(
        "Ask for a waiver",
        permission=services.ASKERS,
        form=WaiverRequestForm,
        template="monitoring/waivers/ask.html",
        preview=_preview_of_request,
        button=False,
    )
    def create(self, call: Call) -> Outcome:
        """The operator is told, with the pounds at stake. Nothing changes unless it agrees."""
        return Outcome(services.ask(actor=call.actor, now=call.now, **call.data), "Your request is sent.")

    @action(
        "Approve",
        permission=Can.OPERATE,
        form=queues.ApprovalForm,
        when=_can_be_approved,
        preview=_preview_of_approval,
    )
    def approve(self, call: Call) -> WaiverRequest:
        """It makes the decision that waives the event. That can be withdrawn like any other."""
        return services.approve(actor=call.actor, request=call.obj, answer=call.data["reason"], now=call.now)

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if not isinstance(obj, EventOfDefault) or settings.SHADOW:
            return
        if asked := services.waiting_request(obj):
            yield "See the request for a waiver", self.url(asked)
        elif actor.can(*services.ASKERS) and not actor.is_operator and _costs_money(obj) and remedy_for(obj):
            yield "Ask for a waiver", f"{self.url(None, 'create')}?event={obj.pk}"


def _costs_money(event: EventOfDefault) -> bool:
    """A STOR event can cost nothing in its own period, and yet add to the month's penalty."""
    return event.amount > 0 or event.product == "STOR"
