"""The pages and API of the operator's decisions, and of failure reports."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any
from urllib.parse import urlencode

from django import forms

from contracts.awards.models import Contract
from contracts.terms.products import RESPONSE
from monitoring.operations.facts import (
    DecisionEndKind,
    DecisionKind,
)
from monitoring.operations.models import Decision, EnergyCheck, FailureReport
from monitoring.operations.resources.common import ProductsForm, UnitRecords
from monitoring.operations.services import decisions
from monitoring.results.models import AT_RISK, EventOfDefault, PeriodResult, WindowResult
from monitoring.withdrawals import previews
from monitoring.withdrawals.actions import (
    STANDING_FILTERS,
    restore_action,
    withdraw_action,
)
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import Form, as_typed
from portal.web.resource import Todo, register, url_of


class DecisionForm(ProductsForm):
    kind = forms.ChoiceField(choices=Decision.Kind.choices, initial=Decision.Kind.WAIVER.value)
    start = forms.DateTimeField()
    end = forms.DateTimeField(
        required=False, help_text="Force majeure, termination and unavailability for state of energy may be left open."
    )
    reason = forms.CharField(
        max_length=2000, widget=forms.Textarea, help_text="Shown in the explanation of each period."
    )


class EndForm(Form):
    end = forms.DateTimeField()


def _is_open(actor: Actor, decision: Decision) -> bool:
    return not (decision.end or decision.withdrawn_at)


@register
class Decisions(UnitRecords):
    name = "decisions"
    model = Decision
    title = "Operator's decisions"
    position = 70
    about = (
        "Deemed unavailability, waivers, onboarding grace, releases of withheld pay, force majeure and termination, "
        "for response contracts."
    )
    empty = "The operator has made no decisions. Make one from the period that it concerns."
    columns = [
        Col("start", kind="period"),
        Col("end"),
        Col("unit"),
        Col("kind"),
        Col("status", kind="status"),
        Col("reason", kind="long"),
    ]
    facts = [Col("products"), Col("decided_at"), Col("withdrawn_at")]
    fields = ["unit", "kind", "products", "start", "end", "reason", "status", "decided_at", "withdrawn_at"]
    filters = ["unit", "kind"]
    extra_filters = STANDING_FILTERS
    dated_by = "start"
    shown_on = {"units": "unit"}

    @action("Decide", permission=Can.OPERATE, form=DecisionForm, preview=previews.of_decision)
    def create(self, call: Call) -> Decision:
        """Every period that it touches is scored again."""
        return decisions.decide(actor=call.actor, now=call.now, **call.data)

    @action("End it", permission=Can.OPERATE, form=EndForm, when=_is_open, preview=previews.always)
    def close(self, call: Call) -> Decision:
        return decisions.close(actor=call.actor, decision=call.obj, **call.data)

    withdraw = withdraw_action(DecisionKind, about="Its periods are scored again as if it had never been made.")
    restore = restore_action(DecisionKind)
    withdraw_end = withdraw_action(
        DecisionEndKind, name="withdraw_end", title="Withdraw its end", about="The decision is left open."
    )
    restore_end = restore_action(DecisionEndKind, name="restore_end", title="Restore its end")

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if not actor.can(Can.OPERATE):
            return
        if isinstance(obj, EventOfDefault):
            obj = obj.result
        title = "Decide"
        given: dict[str, Any]
        spanned = obj
        if isinstance(obj, PeriodResult | WindowResult) and obj.product in RESPONSE:
            given = {"unit": obj.unit, "products": obj.product, "kind": Decision.Kind.UNAVAILABLE}
            if obj.status in AT_RISK:
                title = "Release or decide"
                given["kind"] = Decision.Kind.RELEASE
            elif obj.k is not None and obj.k < 1:
                title = "Waive or decide"
                given["kind"] = Decision.Kind.WAIVER
                spanned = obj.contract  # The block's worst period sets K, so a waiver of another would move nothing.
        elif isinstance(obj, EnergyCheck):
            given = {"unit": obj.unit, "kind": Decision.Kind.ENERGY_UNAVAILABLE}
        else:
            return
        span = {"start": spanned.start, "end": getattr(spanned, "end", spanned.start + HALF_HOUR)}
        times = {name: as_typed(instant) for name, instant in span.items()}
        yield title, f"{self.url(None, 'create')}?{urlencode({**given, **times})}"


class RequestForm(Form):
    contract = forms.ModelChoiceField(
        Contract.objects.all(),
        widget=forms.NumberInput,
        help_text="Its number. A penalised block's page fills this in.",
    )


class ReportForm(Form):
    text = forms.CharField(label="Report", max_length=20_000, widget=forms.Textarea({"rows": 14}))

    def prepare(self) -> None:
        self.initial = {"text": self.obj.text}


@register
class FailureReports(UnitRecords):
    name = "failure-reports"
    model = FailureReport
    title = "Failure reports"
    position = 80
    about = "Where K is below 1 the operator may ask why, and a report is due in five business days (15.7)."
    empty = "No reports have been asked for. The operator asks from a penalised block's page."
    related = ["unit", "contract"]
    columns = [
        Col("contract__start", "Block", "period"),
        Col("unit"),
        Col("contract__product", kind="code"),
        Col("due", "Due before"),
        Col("status", kind="status"),
    ]
    facts = [Col("requested_at"), Col("submitted_at"), Col("text", kind="long")]
    fields = ["contract", "unit", "requested_at", "due", "text", "submitted_at", "status"]
    dated_by = "requested_at"

    @action("Ask for a report", permission=Can.OPERATE, form=RequestForm)
    def create(self, call: Call) -> FailureReport:
        """The provider gets a draft, written from the diagnosed cause."""
        return decisions.request_report(actor=call.actor, now=call.now, **call.data)

    @action("Complete and submit", permission=Can.SUBMIT, form=ReportForm, when=lambda actor, r: not r.submitted_at)
    def submit(self, call: Call) -> FailureReport:
        return decisions.submit_report(actor=call.actor, report=call.obj, now=call.now, **call.data)

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, WindowResult) and obj.k is not None and obj.k < 1:
            if report := self.queryset(actor).filter(contract=obj.contract_id).first():
                yield "Failure report", url_of(report)
            elif actor.can(Can.OPERATE):
                yield "Ask for a report", f"{self.url(None, 'create')}?contract={obj.contract_id}"

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.SUBMIT):
            return []
        owed = self.queryset(actor).filter(submitted_at=None).order_by("due")
        if actor.is_operator:
            owed = owed.filter(due__lte=now)
        return [Todo(str(report), url_of(report), report.due) for report in owed[:10]]
