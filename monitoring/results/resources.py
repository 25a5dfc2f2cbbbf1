"""Blocks, period results and events of default."""

from typing import Any

import django_filters
from django import forms
from django.db.models import Q, QuerySet

from contracts.register.models import Unit
from monitoring.results import loss_pages, queries
from monitoring.results.charts import heat_map
from monitoring.results.models import AT_RISK, EventOfDefault, PeriodResult, ResultRevision, WindowResult
from monitoring.results.monitors import monitor_of
from portal.accounts.actor import Actor
from portal.kit.errors import Refused
from portal.kit.tables import writer
from portal.web.api.serializers import serializer_of
from portal.web.columns import Col
from portal.web.endpoints import Call, File, download, report
from portal.web.forms import Form
from portal.web.resource import Resource, register

KEYS = ["company", "unit", "product", "start"]
LEAD = [Col("start", kind="period"), Col("unit"), Col("product", kind="code")]


def _with_loss(rows: QuerySet[Any], name: str, wanted: bool) -> QuerySet[Any]:
    return rows.filter(lost__gt=0) if wanted else rows.filter(lost__lte=0)


def _at_risk(rows: QuerySet[Any], name: str, wanted: bool) -> QuerySet[Any]:
    return rows.filter(status__in=AT_RISK) if wanted else rows.exclude(status__in=AT_RISK)


def _in_doubt(rows: QuerySet[Any], name: str, wanted: bool) -> QuerySet[Any]:
    return rows.filter(in_doubt__gt=0) if wanted else rows.filter(in_doubt=0)


def _costly(rows: QuerySet[Any], name: str, wanted: bool) -> QuerySet[Any]:
    costs_money = Q(amount__gt=0, state=EventOfDefault.State.RAISED)
    return rows.filter(costs_money if wanted else ~costs_money)


class _Unshown(forms.NullBooleanSelect):
    """For a filter that an address may name, but that the page offers under a clearer name."""

    input_type = "hidden"
    template_name = forms.HiddenInput.template_name

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        widget = {"type": "hidden", "name": name, "value": self.format_value(value), "attrs": {}}
        return {"widget": widget}


LOSS_FILTERS = {
    "in_doubt": django_filters.BooleanFilter(label="The same as paid_at_risk", method=_in_doubt, widget=_Unshown),
    "at_risk": django_filters.BooleanFilter(label="The same as awaiting_data", method=_at_risk, widget=_Unshown),
    "paid_at_risk": django_filters.BooleanFilter(label="At risk", method=_in_doubt),
    "awaiting_data": django_filters.BooleanFilter(label="Awaiting data", method=_at_risk),
    "lost": django_filters.BooleanFilter(label="Lost money", method=_with_loss),
    **loss_pages.FILTERS,
}


# `from` is a keyword, so this form cannot be written as a class.
SpanForm = type("SpanForm", (Form,), {name: forms.DateTimeField(required=False) for name in ("from", "to")})


class SummaryForm(Form):
    days = forms.IntegerField(min_value=1, max_value=31, initial=7)
    until = forms.DateField(required=False, help_text="The last day; today if it is left out.")


class HeatMapForm(Form):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    until = forms.DateField(required=False, help_text="By default, the last day with data.")
    days = forms.IntegerField(min_value=1, max_value=62, initial=14)


def chart_of(call: Call, result: PeriodResult, whole: dict[str, Any]) -> dict[str, Any]:
    """A result's chart, over the span that the user zoomed to or else the `whole` one."""
    monitor = monitor_of(result.product)
    if monitor is None:
        raise Refused("This product is not monitored, so there is nothing to draw.")
    start = call.data["from"] or whole.get("start")
    end = call.data["to"] or whole.get("end")
    return monitor.chart(call.actor, result, start=start, end=end)


def _has_samples(actor: Actor, result: PeriodResult) -> bool:
    """The samples belong to whoever delivered the period, which under a transfer is another company."""
    return "score" in result.detail and actor.sees(result.contract.unit_delivering(result.start).company_id)


@register
class Windows(Resource):
    name = "blocks"
    model = WindowResult
    title = "Blocks"
    section = "Delivery"
    position = 20
    lands_on_the_past = True
    everyday = True
    about = "What each contract earned over its EFA block or reserve window."
    empty = "Blocks appear here as soon as you hold a contract."
    related = ["unit"]
    ordering = ["-start"]
    template = "monitoring/results/window.html"
    columns = [
        *LEAD,
        Col("earned", kind="money"),
        Col("lost", kind="money"),
        Col("at_risk", "Awaiting data", kind="money", exported_as="At risk"),
        Col("k"),
        Col("status", kind="status"),
        Col("reason", kind="long"),
        Col("awaiting_data", kind="money", export_only=True),
        Col("beyond_recovery", kind="money", export_only=True),
        Col("paid_at_risk", kind="money", export_only=True),
    ]
    fields = [
        "contract",
        *KEYS,
        "end",
        "status",
        "value",
        "earned",
        "lost",
        "at_risk",
        "in_doubt",
        "k",
        "cause",
        "reason",
        "worst",
        "excused",
        "awaiting_data",
        "beyond_recovery",
        "paid_at_risk",
    ]
    filters = ["unit", "product", "status", "company", "contract"]
    extra_filters = LOSS_FILTERS
    dated_by = "start"
    shown_on = {"contracts": "contract"}

    def context(self, actor: Actor, obj: WindowResult) -> dict[str, Any]:
        return {"periods": obj.contract.results.order_by("start"), "monitor": monitor_of(obj.product)}

    @report("Summary", detail=False, form=SummaryForm)
    def summary(self, call: Call) -> dict[str, Any]:
        """Pounds earned, lost, at risk and awaiting data over recent days, the data still missing, and the worst blocks."""
        found = queries.summary(call.actor, now=call.now, **call.data)
        return found | {"worst": serializer_of(self)(found["worst"], many=True).data}

    @report("Chart", form=SpanForm)
    def chart(self, call: Call) -> dict[str, Any]:
        """The block as a Plotly figure, thinned to a few thousand points unless the span is short."""
        return chart_of(call, call.obj.worst, {"start": call.obj.start, "end": call.obj.end})


@register
class Results(loss_pages.ReportsLosses, Resource):
    name = "results"
    model = PeriodResult
    title = "Period results"
    section = "Delivery"
    position = 30
    lands_on_the_past = True
    about = "What each contract earned in each half hour, and why."
    empty = "Results appear here as soon as you hold a contract, and are filled in as its data arrives."
    related = ["unit"]
    ordering = ["-start"]
    template = "monitoring/results/result.html"
    columns = [
        *LEAD,
        Col("payment", kind="money"),
        Col("lost", kind="money"),
        Col("k"),
        Col("status", kind="status"),
        Col("reason", kind="long"),
        Col("awaiting_data", kind="money", export_only=True),
        Col("paid_at_risk", kind="money", export_only=True),
    ]
    fields = [
        "contract",
        *KEYS,
        "settlement_date",
        "settlement_period",
        "status",
        "value",
        "payment",
        "charge",
        "lost",
        "in_doubt",
        "k",
        "period_k",
        "error",
        "causes",
        "absvd_mwh",
        "cause",
        "reason",
        "edition",
        "detail",
        "version",
        "updated_at",
        "awaiting_data",
        "paid_at_risk",
    ]
    filters = ["unit", "product", "status", "company", "contract"]
    extra_filters = LOSS_FILTERS
    dated_by = "start"

    def context(self, actor: Actor, obj: PeriodResult) -> dict[str, Any]:
        monitor = monitor_of(obj.product)
        context = {"monitor": monitor, "working": self._working(obj), "revisions": obj.revisions.order_by("-version")}
        if monitor:
            context |= monitor.context(actor, obj)
        return context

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

    @download("Samples", when=_has_samples)
    def samples(self, call: Call) -> File:
        """Every sample of the period, with its bounds and its error, as CSV."""
        monitor = monitor_of(call.obj.product)
        found = monitor.samples(call.actor, call.obj) if monitor else None
        if not found:
            raise Refused("This period has no samples that you may see.")
        name = f"{call.obj.unit}-{call.obj.start:%Y%m%dT%H%M}Z.csv"
        return File(name, writer.csv_chunks(*found), writer.CONTENT_TYPES["csv"])

    @report("Heat map", detail=False, form=HeatMapForm, template="monitoring/results/heat_map.html")
    def heat_map(self, call: Call) -> dict[str, Any]:
        """How each of one unit's periods was paid, day by day."""
        return {"figure": heat_map(call.actor, **call.data)}

    def panel(self, actor: Actor, obj: Any) -> tuple[str, dict[str, Any]] | None:
        if isinstance(obj, Unit) and (figure := heat_map(actor, unit=obj)):
            return "monitoring/results/unit_panel.html", {"unit": obj, "figure": figure}
        return None

    @report("History")
    def history(self, call: Call) -> dict[str, Any]:
        """Each earlier version of the result, and why it was replaced."""
        earlier = ResultRevision.objects.filter(result=call.obj).order_by("-version")
        return {"revisions": list(earlier.values("version", "values", "why", "replaced_at"))}


@register
class EventsOfDefault(Resource):
    name = "events-of-default"
    model = EventOfDefault
    title = "Events of default"
    section = "Delivery"
    position = 40
    everyday = True
    about = "Every failure in response, reserve and STOR, with its clause and its cost."
    empty = "No failures. Any that your data shows will be listed here."
    related = ["unit"]
    ordering = ["-start"]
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
    filters = ["unit", "product", "code", "state", "company", "result"]
    dated_by = "start"
    extra_filters = {"costly": django_filters.BooleanFilter(label="Cost money", method=_costly)}
    shown_on = {"results": "result", "units": "unit"}

    @property
    def landing(self) -> str:
        return f"{self.url()}?costly=true"
