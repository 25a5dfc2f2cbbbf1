"""The pages and API of the operator's rulings, and of the catalogue of events."""

from collections.abc import Iterable
from typing import Any
from urllib.parse import urlencode

from django import forms

from contracts.tenders.queries import STOR_UNITS
from monitoring.results.models import EventOfDefault
from monitoring.stor import rulings
from monitoring.stor.facts import RulingKind
from monitoring.stor.models import EventType, Ruling, Window
from monitoring.stor.rules.catalogue import PROVENANCE
from monitoring.withdrawals import previews
from monitoring.withdrawals.actions import (
    STANDING_FILTERS,
    OptionalReasonForm,
    restore_action,
    withdraw_action,
)
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import ModelForm, ReasonForm, as_typed
from portal.web.resource import Resource, register

EDITABLE = ["description", "group", "route", "threshold", "reach", "penalised", "automatic"]


class RulingForm(ReasonForm):
    unit = forms.ModelChoiceField(STOR_UNITS)
    kind = forms.ChoiceField(choices=Ruling.Kind.choices)
    start = forms.DateTimeField()
    end = forms.DateTimeField()
    code = forms.ModelChoiceField(
        EventType.objects.order_by("code"),
        required=False,
        help_text="The event to raise or waive. A waiver without one waives every event that begins in the span.",
    )
    field_order = ["unit", "kind", "start", "end", "code", "reason"]


class EventTypeForm(ModelForm):
    class Meta:
        model = EventType
        fields = EDITABLE

    def prepare(self) -> None:
        if meaning := self.instance.threshold_meaning:
            self.fields["threshold"].help_text = f"The {meaning}."


class NewEventTypeForm(ModelForm):
    class Meta:
        model = EventType
        fields = ["code", "description", "group", "route", "reach", "penalised"]


@register
class StorRulings(Resource):
    name = "stor-rulings"
    model = Ruling
    title = "STOR rulings"
    company_path = "unit__company"
    about = "The operator's rejections of flexible windows, events raised by hand, waivers and force majeure."
    empty = "The operator makes a ruling from a window's page, or here."
    related = ["unit"]
    ordering = ["-start"]
    columns = [
        Col("start"),
        Col("end"),
        Col("unit"),
        Col("kind"),
        Col("code"),
        Col("reason", kind="long"),
        Col("withdrawn_at"),
    ]
    facts = [Col("made_at")]
    filters = ["unit", "kind"]
    extra_filters = STANDING_FILTERS
    dated_by = "start"
    fields = ["unit", "kind", "start", "end", "code", "reason", "made_at", "withdrawn_at"]

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if not actor.can(Can.OPERATE):
            return
        if isinstance(obj, Window):
            title = "Reject, raise, waive or excuse"
            window = obj.contract
            more = {}
        elif isinstance(obj, EventOfDefault) and obj.product == "STOR" and obj.state == EventOfDefault.State.RAISED:
            title = "Waive"
            window = obj.result.contract
            more = {"kind": "waiver", "code": obj.code}
        else:
            return
        query = {"unit": obj.unit.identifier, "start": as_typed(window.start), "end": as_typed(window.end), **more}
        yield title, f"{self.url(None, 'create')}?{urlencode(query)}"

    @action("Make a ruling", permission=Can.OPERATE, form=RulingForm, preview=previews.of_decision)
    def create(self, call: Call) -> Ruling:
        """A waived event has no effect. Force majeure is unpaid, but adds no penalty and no claw-back."""
        entry = call.data.pop("code")
        return rulings.rule(actor=call.actor, now=call.now, code=entry.code if entry else "", **call.data)

    withdraw = withdraw_action(RulingKind, about="Its windows are settled again without it.", form=OptionalReasonForm)
    restore = restore_action(RulingKind)


@register
class StorEventTypes(Resource):
    name = "stor-event-types"
    model = EventType
    title = "STOR catalogue of events"
    company_path = None
    about = PROVENANCE
    ordering = ["pk"]
    columns = [
        Col("code"),
        Col("description"),
        Col("group"),
        Col("route"),
        Col("threshold"),
        Col("threshold_meaning", "Threshold is"),
        Col("reach"),
        Col("penalised"),
        Col("automatic"),
    ]
    fields = ["code", *EDITABLE, "threshold_meaning"]
    filters = ["group", "route"]

    @action("Add an event", permission=Can.OPERATE, form=NewEventTypeForm)
    def create(self, call: Call) -> EventType:
        """It can then be raised by hand."""
        return rulings.save_event_type(actor=call.actor, entry=call.form.instance, now=call.now)

    @action("Change", permission=Can.OPERATE, form=EventTypeForm, preview=previews.always)
    def update(self, call: Call) -> EventType:
        """The present term is settled again at once. An earlier term is, too, if its data ever changes."""
        return rulings.save_event_type(actor=call.actor, entry=call.form.instance, now=call.now)
