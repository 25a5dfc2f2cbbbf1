from typing import Any

from django import forms
from django.db.models import QuerySet

from contracts.register.models import Unit
from monitoring.rescoring import services
from monitoring.rescoring.models import Change, Rescoring
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action
from portal.web.forms import Form
from portal.web.resource import Resource, register


class RescoringForm(Form):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"), required=False, help_text="By default, all.")
    first_day = forms.DateField(label="From", required=False, help_text="A service day. By default, the earliest.")
    last_day = forms.DateField(label="To", required=False, help_text="By default, the latest.")


def _is_ready(actor: Actor, rescoring: Rescoring) -> bool:
    return rescoring.status == Rescoring.State.READY


@register
class Rescorings(Resource):
    name = "rescorings"
    model = Rescoring
    title = "Rescoring"
    section = "Operations"
    position = 90
    permission = Can.OPERATE
    about = (
        "An upgrade, or a corrected edition of the rules, changes no stored result by itself. "
        "See here what the rules as they now stand would change, and then apply them."
    )
    empty = "Nothing has been scored again. After an upgrade, see what would change."
    related = ["unit"]
    template = "monitoring/rescoring/rescoring.html"
    columns = [
        Col("asked_at"),
        Col("status", kind="status"),
        Col("unit"),
        Col("first_day"),
        Col("last_day"),
        Col("changed"),
        Col("difference", kind="money"),
    ]
    facts = [Col("applied_at")]
    fields = [
        *("unit", "first_day", "last_day", "status", "progress"),
        *("periods", "changed", "reworded", "difference", "asked_at", "applied_at"),
    ]
    dated_by = "asked_at"

    def context(self, actor: Actor, obj: Rescoring) -> dict[str, Any]:
        return {"live": obj.is_busy}

    def list_context(self, actor: Actor, rows: QuerySet[Rescoring]) -> dict[str, Any]:
        return {"live": any(rescoring.is_busy for rescoring in rows[:10])}

    @action("See what would change", permission=Can.OPERATE, form=RescoringForm)
    def create(self, call: Call) -> Outcome:
        """Every stored period is checked again on trial, in the background. No result changes yet."""
        return Outcome(services.start(actor=call.actor, now=call.now, **call.data), "The trial has begun.")

    @action("Apply these changes", permission=Can.OPERATE, when=_is_ready)
    def apply(self, call: Call) -> Outcome:
        """Each period that changes keeps its earlier result. Statements that have been issued stay as they are."""
        return Outcome(services.apply(actor=call.actor, rescoring=call.obj), "The changes are being applied.")


@register
class Changes(Resource):
    name = "rescoring-changes"
    model = Change
    title = "Changed periods"
    permission = Can.OPERATE
    about = "The periods whose pay, status or K a rescoring changes."
    empty = "No rescoring has found anything to change."
    company_path = "result__company"
    related = ["result__unit"]
    ordering = ["difference", "pk"]
    columns = [
        Col("result__start", "Period", "period"),
        Col("result__unit__identifier", "Unit"),
        Col("result__product", kind="code"),
        Col("before", kind="money"),
        Col("after", kind="money"),
        Col("difference", kind="money"),
        Col("status_after", "New status", "status"),
        Col("reason", kind="long"),
    ]
    facts = [Col("status_before", kind="status"), Col("edition"), Col("result", "Period result"), Col("rescoring")]
    fields = [
        "rescoring",
        "result",
        "status_before",
        "status_after",
        "before",
        "after",
        "difference",
        "edition",
        "reason",
    ]
    filters = ["rescoring"]
    shown_on = {"rescorings": "rescoring"}
