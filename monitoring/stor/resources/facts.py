"""The pages and API of STOR's declarations and instructions."""

from collections.abc import Iterable
from datetime import datetime

from django import forms

from contracts.tenders.queries import STOR_UNITS
from contracts.tenders.rules.windows import day_ahead_deadline, week_ahead_deadline
from monitoring.reserve.instants import moment
from monitoring.stor import services
from monitoring.stor.facts import DeclarationKind, InstructionKind
from monitoring.stor.formats import MOST_MW
from monitoring.stor.models import Declaration, Instruction, Window
from monitoring.stor.rules.outcomes import State
from monitoring.withdrawals import previews
from monitoring.withdrawals.actions import (
    STANDING,
    STANDING_FILTERS,
    is_in_force,
    restore_action,
    withdraw_action,
)
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, london_date
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action
from portal.web.forms import Form
from portal.web.resource import Resource, Todo, register


class DeclarationForm(Form):
    unit = forms.ModelChoiceField(STOR_UNITS)
    start = forms.DateTimeField()
    end = forms.DateTimeField(help_text="One declaration can cover a window, a week or a whole season.")
    mw = forms.DecimalField(label="Available MW", min_value=0, max_value=MOST_MW, max_digits=8, decimal_places=3)


class StorInstructionForm(Form):
    unit = forms.ModelChoiceField(STOR_UNITS)
    issued = forms.DateTimeField(required=False, help_text="Leave it empty for now. London time on this page.")
    ceased = forms.DateTimeField(required=False, help_text="Leave it empty to cease the instruction later.")


class CeaseForm(Form):
    ceased = forms.DateTimeField(required=False, help_text="Leave it empty for now. London time on this page.")


def _declare_week(window: Window) -> str:
    """The address of a form that declares the contracted MW for a week from the window's day."""
    day = london_date(window.start)
    span = f"start={day}T00:00&end={day + 7 * DAY}T00:00"
    return f"/stor-declarations/create/?unit={window.unit}&{span}&mw={window.contract.mw}"


@register
class StorDeclarations(Resource):
    name = "stor-declarations"
    model = Declaration
    title = "Declarations"
    section = "STOR"
    position = 20
    everyday = True
    about = (
        "Declare every window by 17:00 the day before, and flexible windows by 10:00 on the Friday before. "
        "A later declaration supersedes an earlier one."
    )
    empty = "Once a tender is accepted, declare the unit's MW here, or drop a declarations file on Uploads."
    company_path = "unit__company"
    related = ["unit"]
    ordering = ["-submitted_at"]
    columns = [
        Col("submitted_at"),
        Col("unit"),
        Col("start"),
        Col("end"),
        Col("mw"),
        Col("stage", kind="status"),
        STANDING,
    ]
    fields = ["unit", "submitted_at", "start", "end", "mw", "stage", "withdrawn_at"]
    extra_filters = STANDING_FILTERS
    filters = ["unit"]
    dated_by = "start"

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.TRADE):
            return ()
        coming = Window.objects.filter(
            start__range=(now, now + 10 * DAY), state__in=[State.UPCOMING, State.NOT_OFFERED]
        )
        todo: dict[int, Todo] = {}
        for window in actor.scope(coming, "unit__company").select_related("unit", "contract").order_by("start"):
            day = london_date(window.start)
            flexible = window.state == State.NOT_OFFERED
            due = moment(week_ahead_deadline(day) if flexible else day_ahead_deadline(day))
            if due > now and any(period["declared_mw"] is None for period in window.data["periods"]):
                title = f"Declare {window.unit}'s STOR windows from {day.day} {day:%b}"
                todo.setdefault(window.unit_id, Todo(title, _declare_week(window), due))
        return list(todo.values())[:10]

    @action("Declare", permission=Can.TRADE, form=DeclarationForm, preview=previews.unless_near)
    def create(self, call: Call) -> Outcome:
        """It counts as submitted now. Declaring less than the contracted MW loses those periods' pay."""
        declaration = services.declare(actor=call.actor, now=call.now, **call.data)
        late = declaration.stage == "redeclaration"
        warning = "This is after 17:00 on the day before its start, so it can only amend a declaration made in time."
        return Outcome(declaration, warnings=[warning] if late else [])

    withdraw = withdraw_action(DeclarationKind)
    restore = restore_action(DeclarationKind)


@register
class StorInstructions(Resource):
    name = "stor-instructions"
    model = Instruction
    title = "STOR instructions"
    company_path = "unit__company"
    about = "Instructions to non-BM units. Each becomes a call-off once it is ceased."
    empty = "The operator issues instructions here, or drops an instructions file on Uploads."
    related = ["unit"]
    ordering = ["-issued"]
    columns = [Col("issued", kind="seconds"), Col("unit"), Col("ceased", kind="seconds"), STANDING]
    fields = ["unit", "issued", "ceased", "withdrawn_at"]
    extra_filters = STANDING_FILTERS
    filters = ["unit"]
    dated_by = "issued"

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        verb = "Cease" if actor.can(Can.OPERATE) else "Deliver on"
        running = self.queryset(actor).filter(ceased=None, withdrawn_at=None)
        return [Todo(f"{verb} {each}", self.url(each)) for each in running[:10]]

    @action("Instruct", permission=services.RECORDERS, form=StorInstructionForm, preview=previews.unless_near)
    def create(self, call: Call) -> Instruction:
        """The provider is told at once. Instructions may not overlap."""
        issued = call.data["issued"] or call.now
        return services.instruct(actor=call.actor, unit=call.data["unit"], issued=issued, ceased=call.data["ceased"])

    @action("Cease", permission=services.RECORDERS, form=CeaseForm, when=is_in_force, preview=previews.unless_near)
    def cease(self, call: Call) -> Instruction:
        """Ends the instruction, or corrects when it ended."""
        return services.cease(actor=call.actor, instruction=call.obj, ceased=call.data["ceased"] or call.now)

    withdraw = withdraw_action(InstructionKind)
    restore = restore_action(InstructionKind)

    @action("Delete", permission=services.RECORDERS, button=False, preview=previews.always)
    def delete(self, call: Call) -> None:
        """Removes it for good, with its payment and its events. Withdraw it instead to keep its record."""
        services.delete_instruction(actor=call.actor, instruction=call.obj)
