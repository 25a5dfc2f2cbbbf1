"""The pages and API of settled windows and call-offs."""

from decimal import Decimal
from typing import Any

from django import forms
from django.db.models import Max, Min, QuerySet, Sum
from django.http import Http404
from rest_framework import serializers

from contracts.tenders.models import Holding, Season, Tender
from contracts.tenders.queries import STOR_UNITS
from monitoring.stor import charts
from monitoring.stor.describing import describe_call_off, describe_event, describe_segment, describe_window
from monitoring.stor.models import CallOff, Window
from monitoring.stor.rules.catalogue import PROVENANCE
from monitoring.stor.rules.outcomes import Standing
from monitoring.stor.verdicts import OPTIONAL_REASONS
from portal.accounts.actor import Actor
from portal.kit.calendar import MINUTE
from portal.web.api.serializers import RecordSerializer
from portal.web.columns import Col
from portal.web.endpoints import Call, report
from portal.web.forms import Form
from portal.web.resource import Resource, register

CALENDAR_WINDOWS = 1500


class CalendarForm(Form):
    unit = forms.ModelChoiceField(STOR_UNITS)
    season = forms.ModelChoiceField(Season.objects.all())


class StorWindowSerializer(RecordSerializer):
    detail = serializers.SerializerMethodField()

    class Meta:
        model = Window
        fields = ["id", "unit", "season", "contract", "start", "end", "state", "payment", "detail"]

    def get_detail(self, window: Window) -> dict[str, Any]:
        return {**describe_window(window.outcome), "events": list(map(describe_event, window.outcome.events))}


class StorCallOffSerializer(RecordSerializer):
    detail = serializers.SerializerMethodField()

    class Meta:
        model = CallOff
        fields = ["id", "unit", "season", "issued", "ceased", "state", "payment", "detail"]

    def get_detail(self, record: CallOff) -> dict[str, Any]:
        return {**describe_call_off(record.outcome), "segments": list(map(describe_segment, record.outcome.segments))}


def calendar_of(windows: QuerySet[Window]) -> dict[str, Any]:
    return charts.calendar(list(windows.select_related(None).defer("data").order_by("-start")[:CALENDAR_WINDOWS]))


def _tender(record: Window | CallOff) -> Tender:
    holding = Holding.objects.filter(unit=record.unit_id, season=record.season_id).first()
    if holding is None:  # Voided a moment ago: the record is about to go.
        raise Http404
    return holding.tender


def _energy(record: CallOff, name: str) -> Decimal:
    """The total of one of the segments' energies, such as `capped_mwh`."""
    return sum((getattr(segment, name) for segment in record.outcome.segments), Decimal(0))


def _standing_codes(window: Window) -> list[str] | None:
    return sorted({event["code"] for event in window.data["events"] if event["standing"] == Standing.STANDS}) or None


@register
class StorWindows(Resource):
    name = "stor-windows"
    model = Window
    title = "Windows"
    section = "STOR"
    position = 30
    everyday = True
    about = "What each availability window earned. Filter by unit to see its calendar."
    empty = "Windows appear here when a tender is accepted."
    company_path = "unit__company"
    related = ["unit", "season", "contract"]
    ordering = ["-start"]
    template = "monitoring/stor/window.html"
    list_template = "monitoring/stor/windows.html"
    columns = [
        Col("start", kind="period"),
        Col("unit"),
        Col("season"),
        Col("payment", "Availability", "money"),
        Col("penalty", "Monthly penalty, %", "number", value=lambda window: window.data["penalty_percent"]),
        Col("state", kind="status"),
        Col("events", "Events", value=_standing_codes),
    ]
    serializer = StorWindowSerializer
    filters = ["unit", "season", "state"]
    dated_by = "start"

    def list_context(self, actor: Actor, rows: QuerySet[Any]) -> dict[str, Any]:
        units = rows.aggregate(first=Min("unit"), last=Max("unit"))
        is_one_unit = units["first"] is not None and units["first"] == units["last"]
        return {"calendar": calendar_of(rows)} if is_one_unit else {}

    def context(self, actor: Actor, obj: Window) -> dict[str, Any]:
        tender = _tender(obj)
        results = obj.contract.results.order_by("start")
        opens = obj.start - tender.response_minutes * MINUTE
        return {
            "tender": tender,
            "opens": opens,
            "optional_reason": OPTIONAL_REASONS.get(obj.outcome.state),
            "periods": list(zip(obj.outcome.periods, results, strict=True)),
            "events": list(map(describe_event, obj.outcome.events)),
            "call_offs": CallOff.objects.filter(unit=obj.unit_id, start__lt=obj.end, end__gt=opens),
            "figure": charts.window_figure(obj.contract, obj.outcome),
            "provenance": PROVENANCE,
        }

    def panel(self, actor: Actor, obj: Any) -> tuple[str, dict[str, Any]] | None:
        if not isinstance(obj, Tender) or obj.status != Tender.Status.ACCEPTED:
            return None
        windows = self.queryset(actor).filter(unit=obj.unit_id, season__in=obj.seasons.all())
        return "monitoring/stor/calendar.html", {
            "calendar": calendar_of(windows),
            **windows.aggregate(earned=Sum("payment")),
        }

    @report("Calendar", detail=False, form=CalendarForm)
    def calendar(self, call: Call) -> dict[str, Any]:
        """A unit's season as a Plotly figure, with each window coloured by its state."""
        return calendar_of(self.queryset(call.actor).filter(**call.data))


@register
class StorCallOffs(Resource):
    name = "stor-call-offs"
    model = CallOff
    title = "Call-offs"
    section = "STOR"
    position = 40
    everyday = True
    about = "What each instruction delivered and earned. BM units are paid for their energy through the BM."
    empty = "A call-off appears here once an instruction is ceased, or a BM unit's acceptances are uploaded."
    company_path = "unit__company"
    related = ["unit", "season"]
    ordering = ["-issued"]
    template = "monitoring/stor/call_off.html"
    list_template = "monitoring/stor/call_offs.html"
    columns = [
        Col("issued", kind="period"),
        Col("unit"),
        Col("ceased"),
        Col("payment", "Utilisation", "money"),
        Col("expected", "Expected MWh", "number", value=lambda record: _energy(record, "expected_mwh")),
        Col("capped", "Capped MWh", "number", value=lambda record: _energy(record, "capped_mwh")),
        Col("state", kind="status"),
    ]
    serializer = StorCallOffSerializer
    filters = ["unit", "season", "state"]
    dated_by = "issued"

    def context(self, actor: Actor, obj: CallOff) -> dict[str, Any]:
        return {
            "tender": _tender(obj),
            "about": describe_call_off(obj.outcome),
            "segments": list(map(describe_segment, obj.outcome.segments)),
            **{name: _energy(obj, name) for name in ("expected_mwh", "delivered_mwh", "capped_mwh")},
        }

    @report("Chart")
    def chart(self, call: Call) -> dict[str, Any]:
        """Base load, expected and metered power as a Plotly figure, with alternate segments shaded."""
        return charts.call_off_figure(call.obj, _tender(call.obj).terms())
