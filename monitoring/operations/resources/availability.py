"""The pages and API of outages and instructions."""

from collections.abc import Iterable
from datetime import datetime

from django import forms

from monitoring.operations.facts import (
    InstructionKind,
    OutageKind,
    ReturnKind,
)
from monitoring.operations.models import Instruction, Outage
from monitoring.operations.resources.common import ProductsForm, UnitRecords
from monitoring.operations.services import availability
from monitoring.withdrawals import previews
from monitoring.withdrawals.actions import (
    STANDING,
    STANDING_FILTERS,
    restore_action,
    withdraw_action,
)
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import Form, ReasonForm
from portal.web.resource import Todo, register, url_of


class OutageForm(ProductsForm):
    start = forms.DateTimeField(required=False, help_text="Now, if it is left out.")
    reason = forms.CharField(required=False, max_length=2000, widget=forms.Textarea)


class ReturnForm(Form):
    restored_at = forms.DateTimeField(required=False, help_text="Now, if it is left out.")


def _is_open(actor: Actor, outage: Outage) -> bool:
    return not (outage.end or outage.withdrawn_at)


def _can_be_asked_about(actor: Actor, outage: Outage) -> bool:
    return outage.status not in ("requested", "withdrawn")


def _can_be_explained(actor: Actor, outage: Outage) -> bool:
    return not (actor.is_operator or outage.withdrawn_at)


def _is_unanswered(actor: Actor, instruction: Instruction) -> bool:
    return not (instruction.acknowledged_at or instruction.withdrawn_at)


@register
class Outages(UnitRecords):
    name = "outages"
    model = Outage
    title = "Outages"
    position = 40
    about = "Every period that an outage touches is unavailable, until its return is notified (5.5)."
    empty = "No outages. Notify one as soon as a unit cannot deliver."
    ordering = ["-start"]
    columns = [
        Col("start"),
        Col("unit"),
        Col("products"),
        Col("end"),
        Col("status", kind="status"),
        Col("reason", kind="long"),
    ]
    facts = [Col("notified_at"), Col("reason_requested_at"), Col("explained_at")]
    fields = [
        "unit",
        "products",
        "start",
        "end",
        "status",
        "reason",
        "notified_at",
        "reason_requested_at",
        "explained_at",
        "withdrawn_at",
    ]
    extra_filters = STANDING_FILTERS
    dated_by = "start"

    @action("Notify an outage", permission=Can.SUBMIT, form=OutageForm, preview=previews.unless_near)
    def create(self, call: Call) -> Outage:
        return availability.notify_outage(actor=call.actor, now=call.now, **call.data)

    @action("Notify its return", permission=Can.SUBMIT, form=ReturnForm, when=_is_open, preview=previews.unless_near)
    def restore(self, call: Call) -> Outage:
        """The outage counts until the return or this notice, whichever is later."""
        return availability.notify_return(actor=call.actor, outage=call.obj, now=call.now, **call.data)

    @action("Ask for an explanation", permission=Can.OPERATE, when=_can_be_asked_about)
    def request_explanation(self, call: Call) -> Outage:
        return availability.request_explanation(actor=call.actor, outage=call.obj, now=call.now)

    @action("Explain", permission=Can.SUBMIT, form=ReasonForm, when=_can_be_explained)
    def explain(self, call: Call) -> Outage:
        """Enough to show that it was an unplanned outage or another unforeseen technical fault (5.4)."""
        return availability.explain(actor=call.actor, outage=call.obj, now=call.now, **call.data)

    withdraw = withdraw_action(OutageKind, about="For an outage that never happened. It is kept, but no longer counts.")
    reinstate = restore_action(OutageKind, name="reinstate")  # `restore` is the unit's return.
    withdraw_return = withdraw_action(
        ReturnKind,
        name="withdraw_return",
        title="Withdraw its return",
        about="The outage is open again, until another return is notified.",
    )
    restore_return = restore_action(ReturnKind, name="restore_return", title="Restore its return")

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if actor.can(Can.SUBMIT) and not actor.is_operator:
            outages = self.queryset(actor).filter(withdrawn_at=None)
            asked = outages.filter(reason_requested_at__isnull=False, explained_at=None)
            for outage in asked[:5]:
                yield Todo(f"Explain the {outage}", url_of(outage))
            for outage in outages.filter(end=None)[:5]:
                yield Todo(f"Notify the end of the {outage}", url_of(outage))


class InstructionForm(ProductsForm):
    kind = forms.ChoiceField(choices=Instruction.Kind.choices)
    issued_at = forms.DateTimeField(required=False, help_text="To record one that was given by another route.")
    advanced = ("issued_at",)


class AcknowledgementForm(Form):
    acknowledged_at = forms.DateTimeField(required=False, help_text="For the operator, if it came by another route.")
    advanced = ("acknowledged_at",)


@register
class Instructions(UnitRecords):
    name = "instructions"
    model = Instruction
    title = "Instructions"
    position = 50
    about = "Disarming and re-arming. Each must be acknowledged and obeyed within two minutes; pay is unchanged (6.14 to 6.18)."
    empty = "The operator has given no instructions."
    ordering = ["-issued_at"]
    columns = [
        Col("issued_at", kind="seconds"),
        Col("unit"),
        Col("kind"),
        Col("products"),
        Col("acknowledgement", kind="status"),
        Col("compliance", kind="status"),
        STANDING,
    ]
    facts = [Col("due", kind="seconds"), Col("acknowledged_at", kind="seconds"), Col("complied_at", kind="exact")]
    fields = [
        "unit",
        "kind",
        "products",
        "issued_at",
        "due",
        "acknowledged_at",
        "acknowledgement",
        "complied_at",
        "compliance",
        "withdrawn_at",
    ]
    extra_filters = STANDING_FILTERS
    filters = ["unit", "kind"]
    dated_by = "issued_at"

    @action("Instruct", permission=Can.OPERATE, form=InstructionForm, preview=previews.unless_near)
    def create(self, call: Call) -> Instruction:
        """A disarming instruction lasts, across blocks, until the unit is re-armed."""
        return availability.instruct(actor=call.actor, now=call.now, **call.data)

    @action("Acknowledge", permission=Can.SUBMIT, form=AcknowledgementForm, when=_is_unanswered)
    def acknowledge(self, call: Call) -> Instruction:
        return availability.acknowledge(actor=call.actor, instruction=call.obj, now=call.now, **call.data)

    withdraw = withdraw_action(InstructionKind)
    restore = restore_action(InstructionKind)

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.SUBMIT):
            return []
        unanswered = self.queryset(actor).filter(acknowledged_at=None, withdrawn_at=None, issued_at__gte=now - DAY)
        verb = "Not acknowledged" if actor.is_operator else "Acknowledge"
        return [Todo(f"{verb}: {each}", url_of(each), each.due) for each in unanswered[:5]]
