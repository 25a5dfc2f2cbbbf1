"""The pages and API of alerts and incidents."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

import django_filters
from django import forms
from django.db.models import QuerySet
from django.utils import timezone

from monitoring.operations.incidents import handling
from monitoring.operations.incidents.review import review
from monitoring.operations.models import Alert
from monitoring.operations.resources.common import UnitRecords
from portal.accounts.actor import Actor
from portal.accounts.models import User
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.forms import Form
from portal.web.navigation import ANY_SERVICE
from portal.web.resource import Todo, register

_MOST_SHOWN = 100
_ON_HOME = 5
_STILL_TO_ACT_ON = (Alert.Kind.ENERGY, Alert.Kind.MARGIN, Alert.Kind.OVERDUE, Alert.Kind.DATA_DUTY, Alert.Kind.HEALTH)
_OCCURRENCE_FIELDS = (
    "contract",
    "start",
    "end",
    "lost",
    "beyond_recovery",
    "awaiting_data",
    "message",
    "url",
    "found_at",
)


def _note(**options: Any) -> forms.CharField:
    return forms.CharField(max_length=2000, widget=forms.Textarea, **options)


class _AssignForm(Form):
    assignee = forms.ModelChoiceField(
        User.objects.filter(is_active=True).order_by("name"),
        label="Owner",
        required=False,
        help_text="Leave it empty for nobody.",
    )
    note = _note(required=False)

    def prepare(self) -> None:
        field: Any = self.fields["assignee"]
        field.queryset = field.queryset.filter(company=self.obj.unit.company_id)
        self.initial = {"assignee": self.obj.assignee}


class _NoteForm(Form):
    text = _note(label="Note", help_text="Only your own company sees it.")


class _FixForm(Form):
    fixed_at = forms.DateTimeField(
        required=False,
        help_text="Now, if it is left empty. London time on this page; UTC in the API unless it gives a zone.",
    )
    note = _note(label="What was done", required=False)

    def prepare(self) -> None:
        self.initial = {"fixed_at": self.obj.fixed_at if self.obj.resolved_at else None}


def _is_new(actor: Actor, alert: Alert) -> bool:
    return alert.stage == "new"


def _can_reopen(actor: Actor, alert: Alert) -> bool:
    return bool(alert.fixed_at or (alert.resolved_at and alert.is_incident))


def _notes_for(actor: Actor, alert: Alert) -> QuerySet[Any]:
    return alert.notes.filter(company=actor.company).order_by("at", "pk")


@register
class Alerts(UnitRecords):
    name = "alerts"
    model = Alert
    title = "Alerts"
    position = 10
    everyday = True
    service = ANY_SERVICE
    about = "Incidents, which gather every lost block and every gap in the data, and warnings of losses to come."
    empty = "Nothing has needed an alert."
    keywords = "incidents"
    opens_with = "open=true&sort=-pounds"
    template = "monitoring/operations/alert.html"
    related = ["unit", "assignee"]
    columns = [
        Col("raised_at"),
        Col("unit"),
        Col("kind"),
        Col("status", kind="status"),
        Col("message", kind="long"),
        Col("pounds", kind="money"),
        Col("stage", kind="status"),
        Col("assignee__name", "Owner"),
    ]
    page_columns = [
        Col("incident", kind="long", value=lambda alert: alert.heading, sort="unit__identifier"),
        Col("pounds", kind="money"),
        Col("stage", kind="status"),
        Col("assignee__name", "Owner"),
        Col("latest_at"),
        Col("message", kind="long"),
    ]
    facts = [Col("acknowledged_at"), Col("fixed_at"), Col("resolved_at")]
    fields = [
        "unit",
        "kind",
        "message",
        "url",
        "status",
        "raised_at",
        "resolved_at",
        "stage",
        "cause",
        "pounds",
        "lost",
        "beyond_recovery",
        "awaiting_data",
        "latest_at",
        "acknowledged_at",
        "assignee",
        "fixed_at",
    ]
    filters = ["unit", "kind", "assignee"]
    dated_by = "raised_at"
    extra_filters = {"open": django_filters.BooleanFilter("resolved_at", "isnull", label="Open")}

    def context(self, actor: Actor, obj: Alert) -> dict[str, Any]:
        return {
            "occurrences": obj.occurrences.order_by("-start")[:_MOST_SHOWN],
            "occurrence_count": obj.occurrences.count(),
            "notes": _notes_for(actor, obj),
            "review": review(obj, now=timezone.now()),
        }

    @action("Acknowledge", permission=Can.SUBMIT, when=_is_new)
    def acknowledge(self, call: Call) -> Outcome:
        """Says that somebody has seen it. If it has no owner, it becomes yours."""
        alert = handling.acknowledge(actor=call.actor, alert=call.obj, now=call.now)
        return Outcome(alert, "It is acknowledged.")

    @action("Assign", permission=Can.SUBMIT, form=_AssignForm)
    def assign(self, call: Call) -> Outcome:
        """Its owner is told, and finds it on Home until it is fixed."""
        alert = handling.assign(actor=call.actor, alert=call.obj, now=call.now, **call.data)
        return Outcome(alert, "Its owner is saved.")

    @action("Add a note", permission=Can.SUBMIT, form=_NoteForm)
    def annotate(self, call: Call) -> Outcome:
        alert = handling.annotate(actor=call.actor, alert=call.obj, now=call.now, **call.data)
        return Outcome(alert, "Your note is saved.")

    @action("Mark as fixed", permission=Can.SUBMIT, form=_FixForm)
    def fix(self, call: Call) -> Outcome:
        """Deadband then compares the unit before and after that time. If the trouble comes back, the incident reopens."""
        alert = handling.mark_fixed(actor=call.actor, alert=call.obj, now=call.now, **call.data)
        return Outcome(alert, "The time of the fix is saved.")

    @action("Reopen", permission=Can.SUBMIT, when=_can_reopen)
    def reopen(self, call: Call) -> Outcome:
        alert = handling.reopen(actor=call.actor, alert=call.obj, now=call.now)
        return Outcome(alert, "It is open again.")

    @report("Review")
    def review(self, call: Call) -> dict[str, Any]:
        """Its occurrences and notes. Once it is fixed: errors, health and pounds before and after, and the outcome."""
        return review(call.obj, now=call.now) | {
            "occurrences": list(call.obj.occurrences.order_by("start").values(*_OCCURRENCE_FIELDS)),
            "notes": list(_notes_for(call.actor, call.obj).values("at", "who", "text")),
        }

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if actor.is_operator or not actor.can(Can.SUBMIT):
            return []
        standing = self.queryset(actor).filter(resolved_at=None).order_by("-pounds", "-pk")
        mine = list(standing.filter(assignee=actor.user)[:_ON_HOME]) if actor.user else []
        urgent = [alert for alert in standing.filter(kind__in=_STILL_TO_ACT_ON)[:_ON_HOME] if alert not in mine]
        return [
            *(Todo(f"Yours to fix: {alert.heading}", self.url(alert)) for alert in mine),
            *(Todo(f"{alert.unit}: {alert.message}", alert.url) for alert in urgent),
        ]
