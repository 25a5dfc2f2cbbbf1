from typing import Any

import django_filters
from django import forms
from django.db.models import QuerySet
from django.http import Http404

from monitoring.results.models import EventOfDefault, PeriodResult, ResultRevision, WindowResult
from monitoring.results.monitors import monitor_of
from portal.accounts.actor import Actor
from portal.web.columns import Col
from portal.web.endpoints import Call, report
from portal.web.forms import Form
from portal.web.resource import Resource, register

KEYS = ["company", "unit", "product", "start"]
LEAD = [Col("start", kind="period"), Col("unit"), Col("product", kind="code")]


def _with_loss(rows: QuerySet[Any], name: str, wanted: bool) -> QuerySet[Any]:
    return rows.filter(lost__gt=0) if wanted else rows.filter(lost__lte=0)


LOSS_FILTERS = {
    "lost": django_filters.BooleanFilter(label="Lost money", method=_with_loss),
    "cause": django_filters.CharFilter(widget=forms.HiddenInput),
}


# `from` is a keyword, so this form cannot be written as a class.
SpanForm = type("SpanForm", (Form,), {name: forms.DateTimeField(required=False) for name in ("from", "to")})


def chart_of(call: Call, result: PeriodResult, whole: dict[str, Any]) -> dict[str, Any]:
    if (monitor := monitor_of(result.product)) is None:
        raise Http404
    return monitor.chart(
        call.actor, result, start=call.data["from"] or whole.get("start"), end=call.data["to"] or whole.get("end")
    )


@register
class Windows(Resource):
    name, model, title, section, position = "blocks", WindowResult, "Blocks", "Delivery", 20
    about = "What each contract earned over its EFA block or reserve window."
    empty = "Blocks appear here as soon as you hold a contract."
    related, ordering, template = ["unit", "contract", "worst"], ["-start"], "monitoring/results/window.html"
    columns = [
        *LEAD,
        Col("earned", kind="money"),
        Col("lost", kind="money"),
        Col("at_risk", kind="money"),
        Col("k"),
        Col("status", kind="status"),
        Col("reason", kind="long"),
    ]
    fields = ["contract", *KEYS, "end", "status", "value", "earned", "lost", "at_risk", "k", "cause", "reason", "worst"]
    filters, extra_filters, dated_by = ["unit", "product", "status", "company", "contract"], LOSS_FILTERS, "start"
    shown_on = {"contracts": "contract"}

    def context(self, actor: Actor, obj: WindowResult) -> dict[str, Any]:
        return {"periods": obj.contract.results.order_by("start"), "monitor": monitor_of(obj.product)}

    @report("Chart", form=SpanForm)
    def chart(self, call: Call) -> dict[str, Any]:
        """The block as a Plotly figure, thinned to a few thousand points unless the span is short."""
        return chart_of(call, call.obj.worst, {"start": call.obj.start, "end": call.obj.end})


@register
class Results(Resource):
    name, model, title, section, position = "results", PeriodResult, "Period results", "Delivery", 30
    about = "What each contract earned in each half hour, and why."
    empty = "Results appear here as soon as you hold a contract, and are filled in as its data arrives."
    related, ordering, template = ["unit"], ["-start"], "monitoring/results/result.html"
    columns = [
        *LEAD,
        Col("payment", kind="money"),
        Col("lost", kind="money"),
        Col("k"),
        Col("status", kind="status"),
        Col("reason", kind="long"),
    ]
    fields = [
        *("contract", *KEYS, "settlement_date", "settlement_period", "status", "value", "payment", "charge", "lost"),
        *("k", "period_k", "error", "absvd_mwh", "cause", "reason", "edition", "detail", "version", "updated_at"),
    ]
    filters, extra_filters, dated_by = ["unit", "product", "status", "company", "contract"], LOSS_FILTERS, "start"

    def context(self, actor: Actor, obj: PeriodResult) -> dict[str, Any]:
        monitor = monitor_of(obj.product)
        own = {"monitor": monitor, "working": self._working(obj), "revisions": obj.revisions.order_by("-version")}
        return own | (monitor.context(actor, obj) if monitor else {})

    def _working(self, result: PeriodResult) -> list[dict[str, str]]:
        monitor = monitor_of(result.product)
        return monitor.working(result) if monitor and result.detail else []

    @report("Chart", form=SpanForm)
    def chart(self, call: Call) -> dict[str, Any]:
        """The period as a Plotly figure. A span of a few minutes gives every sample."""
        return chart_of(call, call.obj, {})

    @report("Working")
    def working(self, call: Call) -> dict[str, Any]:
        """The payment step by step, with its clauses."""
        return {"steps": self._working(call.obj)}

    @report("History")
    def history(self, call: Call) -> dict[str, Any]:
        """Each earlier version of the result, and why it was replaced."""
        earlier = ResultRevision.objects.filter(result=call.obj).order_by("-version")
        return {"revisions": list(earlier.values("version", "values", "why", "replaced_at"))}


@register
class EventsOfDefault(Resource):
    name, model, title, section, position = "events-of-default", EventOfDefault, "Events of default", "Delivery", 40
    about = "Every failure in response, reserve and STOR, with its clause and its cost."
    empty = "No failures. Any that your data shows will be listed here."
    related, ordering = ["unit"], ["-start"]
    columns = [
        *LEAD,
        Col("code", kind="code"),
        Col("amount", kind="money"),
        Col("state", kind="status"),
        Col("clause"),
        Col("message", kind="long"),
    ]
    facts = [Col("at", kind="exact"), Col("result", "Period result")]
    fields = ["result", *KEYS, "code", "clause", "message", "amount", "at", "state"]
    filters, dated_by = ["unit", "product", "code", "state", "company", "result"], "start"
    shown_on = {"results": "result", "units": "unit"}
