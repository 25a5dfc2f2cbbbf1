from collections.abc import Iterable
from datetime import datetime
from typing import Any

import msgspec
from django import forms
from django.conf import settings
from django.db.models import Case, F, QuerySet, Value, When
from django.utils import timezone
from rest_framework import serializers

from monitoring.live import demo, formats, queries, services, tiles, wire
from monitoring.live.models import QUIET_AFTER, LiveUnit
from monitoring.operations.models import Alert
from monitoring.operations.resources.common import UnitForm
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, EfaBlock
from portal.kit.errors import quoted
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import Form
from portal.web.resource import Resource, Todo, register

_QUIET_GRAVITY = 2  # A unit that nobody is watching ranks with one that is silent.
_ON_HOME = 5


class LiveReportSerializer(serializers.Serializer):
    units = serializers.ListField(
        child=serializers.JSONField(), max_length=wire.MOST_UNITS, help_text="Each unit's state, as the watch sends it."
    )

    def validate_units(self, units: list[Any]) -> list[wire.UnitState]:
        try:
            return msgspec.convert(units, list[wire.UnitState])
        except msgspec.ValidationError as error:
            raise serializers.ValidationError(str(error)) from None


class _TermsForm(Form):
    units = forms.CharField(max_length=4000, help_text=f"At most {wire.MOST_UNITS} ids, with commas between them.")
    at = forms.DateTimeField(initial=timezone.now, help_text="Any instant in the block.")

    def clean_units(self) -> list[str]:
        names = [name.strip() for name in self.cleaned_data["units"].split(",")]
        if len(names) > wire.MOST_UNITS:
            raise forms.ValidationError(f"Ask for at most {wire.MOST_UNITS} units at once.")
        return names


class _HourlyFilesForm(UnitForm):
    day = forms.DateField(label="Service day", initial=lambda: timezone.localdate() - DAY)


class _TripForm(Form):
    tripped = forms.BooleanField(required=False, initial=True, help_text="Clear it to bring the unit back.")


@register
class Live(Resource):
    name = "live"
    model = LiveUnit
    title = "Live"
    section = "Operations"
    position = 5
    service = "response"
    everyday = True
    about = "Each watched unit as it is now, the worst first. Its pounds are provisional, and never enter a result."
    empty = "No unit is being watched."
    keywords = "watch alarms trip mqtt export"
    company_path = "unit__company"
    related = ["unit"]
    ordering = ["rank", "-lost", "margin", "unit__identifier"]
    list_template = "monitoring/live/live.html"
    columns = [
        Col("unit__identifier", "Unit"),
        Col("status", value=lambda record: record.status_in_words),
        Col("lost", kind="money"),
        Col("reported_at"),
    ]
    fields = ["unit", "status", "alarms", "margin", "earned", "lost", "sample_at", "reported_at"]
    filters = ["unit"]

    def queryset(self, actor: Actor) -> QuerySet[LiveUnit]:
        is_quiet = When(reported_at__lt=timezone.now() - QUIET_AFTER, then=Value(_QUIET_GRAVITY))
        return super().queryset(actor).annotate(rank=Case(is_quiet, default=F("gravity") + 0))

    def list_context(self, actor: Actor, rows: QuerySet[Any]) -> dict[str, Any]:
        return {"may_act": actor.can(Can.SUBMIT), "is_tripped": demo.is_tripped, "address": settings.BASE_URL}

    @action("Report", permission=Can.SUBMIT, detail=False, serializer=LiveReportSerializer, returns=dict)
    def states(self, call: Call) -> Outcome:
        """Replaces the state of up to 100 units, and opens and closes an incident for each alarm. The watch calls it."""
        unknown = services.report(actor=call.actor, states=call.data["units"], now=call.now)
        warnings = [f"The portal has no unit {quoted(name)} for this token." for name in unknown]
        return Outcome({"taken": len(call.data["units"]) - len(unknown)}, warnings=warnings)

    @report("Terms", detail=False, form=_TermsForm)
    def terms(self, call: Call) -> dict[str, Any]:
        """Each unit's response contracts and facts in one block, for the watch. A unit with no contract there has null."""
        return {"units": queries.terms(call.actor, call.data["units"], EfaBlock.containing(call.data["at"]))}

    @download("Hourly files", detail=False, form=_HourlyFilesForm, submit="Download")
    def hourly_files(self, call: Call) -> File:
        """
        The operator's file for each hour of a unit's stored samples (15.4), in a zip with what their checks found.

        The files' names and the bits of their masks are unconfirmed, and are settings of this installation.
        """
        unit = call.data["unit"]
        style = formats.Style(settings.EXPORT_NAME, settings.EXPORT_BITS)
        archive = queries.hourly_files(unit, call.data["day"], style, now=call.now)
        return File(f"{unit}-{call.data['day']}.zip", archive, "application/zip")

    @action("Trip the demo's unit", permission=Can.SUBMIT, form=_TripForm, button=False)
    def trip(self, call: Call) -> Outcome:
        """Only the demo has such a unit. Nothing here ever controls real plant."""
        demo.set_tripped(actor=call.actor, unit=call.obj.unit, tripped=call.data["tripped"])
        message = "has tripped. Watch its tile." if call.data["tripped"] else "is back. Its alarm clears shortly."
        return Outcome(message=f"{call.obj} {message}", url=self.url())

    @action("Remove its tile", permission=Can.SUBMIT, when=lambda actor, record: record.is_quiet)
    def delete(self, call: Call) -> None:
        """For a unit that is no longer watched. Its live incidents close. The tile returns if a watcher reports it."""
        services.forget(actor=call.actor, record=call.obj, now=call.now)

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, Alert) and obj.kind == Alert.Kind.LIVE:
            kind, _, began = obj.subject.partition(" ")
            may_notify = actor.can(Can.SUBMIT) and not obj.resolved_at and not tiles.open_outages([obj.unit_id])
            if may_notify and kind in tiles.OUTAGE_KINDS:
                since = datetime.fromisoformat(began)
                yield "Notify an outage", tiles.outage_url(obj.unit, since=since, reason=services.without_pounds(obj))

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if actor.is_operator:
            return []
        worst = self.queryset(actor).order_by(*self.ordering)[:_ON_HOME]
        grave = [one for one in worst if one.is_quiet or one.gravity <= _QUIET_GRAVITY]
        return [Todo(f"{one}: {one.status_in_words}", f"{self.url()}?unit={one}", now) for one in grave]
