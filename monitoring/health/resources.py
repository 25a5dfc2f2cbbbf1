from collections.abc import Iterable
from dataclasses import fields
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.health import assessing, charts, describing, what_if
from monitoring.health.formats import read_events
from monitoring.health.models import Measurement, UnitHealth, WhatIf
from monitoring.health.rules.outlook import outlook
from monitoring.health.rules.repairs import Repair
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, london_date
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.forms import Form, ReadingForm, source_of
from portal.web.resource import Resource, register

HISTORY_DAYS = 90


class HistoryForm(Form):
    days = forms.IntegerField(min_value=1, max_value=366, initial=HISTORY_DAYS, help_text="Up to its latest data.")


class FrequencyForm(ReadingForm):
    file = forms.FileField(
        label="Frequency file",
        help_text="As the operator publishes it: dtm,f, once a second. The minutes round its lowest and its highest are used.",
    )
    field_order = ["file"]


def _figure_column(name: str) -> Col:
    title, *_ = describing.FIGURES[name]
    return Col(name, title, value=lambda record: describing.in_words(name, record.health.estimates.get(name)))


@register
class UnitsHealth(Resource):
    name = "unit-health"
    model = UnitHealth
    title = "Unit health"
    section = "Delivery"
    position = 25
    service = "response"
    everyday = True
    about = (
        "What the next large event would cost each unit, the dearest first. A fault that calm days forgive shows in "
        "their data all the same. These are estimates, and change no result."
    )
    empty = "Upload a unit's performance data, with its contracts. Half an hour is often enough."
    company_path = "unit__company"
    related = ["unit"]
    ordering = ["-at_stake", "k", "unit__identifier"]
    template = "monitoring/health/health.html"
    columns = [
        Col("unit__identifier", "Unit"),
        Col("at_stake", kind="money"),
        Col("status", kind="status"),
        _figure_column("delay_s"),
        Col("summary", kind="long"),
        Col("data_until"),
    ]
    fields = ["unit", "status", "at_stake", "k", "summary", "figures", "paid_in_full", "data_until"]
    filters = ["unit", "status"]

    def context(self, actor: Actor, obj: UnitHealth) -> dict[str, Any]:
        return {"figures": describing.figures(obj.health), "days": HISTORY_DAYS}

    def panel(self, actor: Actor, obj: Any) -> tuple[str, dict[str, Any]] | None:
        record = self.queryset(actor).filter(unit=obj).first() if isinstance(obj, Unit) else None
        if record is None:
            return None
        return "monitoring/health/unit_panel.html", {"record": record, **self.context(actor, record)}

    @report("History", form=HistoryForm)
    def history(self, call: Call) -> dict[str, Any]:
        """The unit's delay, gain, offset and noise over time, as a Plotly figure."""
        return charts.over_time(call.obj.unit, until=call.obj.data_until, days=call.data["days"])

    @action("Try another event", permission=Can.VIEW, form=FrequencyForm, returns=dict)
    def try_event(self, call: Call) -> Outcome:
        """Runs the unit, as it is estimated, through a published frequency instead of the reference event. Nothing is saved."""
        record = call.obj
        events = read_events(source_of(call.data["file"]), call.form.read_options)
        latest = Measurement.objects.filter(unit=record.unit).latest("start")
        found = outlook(record.health, assessing.positions(record.unit, latest, now=call.now), events)
        data = describing.as_data(record.health, found)
        return Outcome(data, template="monitoring/health/tried.html", context={"tried": data})


class WhatIfForm(Form):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    first_day = forms.DateField(label="From", initial=lambda: timezone.localdate() - 30 * DAY)
    last_day = forms.DateField(label="To", initial=timezone.localdate, help_text=f"At most {what_if.MOST_DAYS} days.")
    faster_s = forms.FloatField(label="Seconds faster", required=False, min_value=0, max_value=15)
    corrects_gain = forms.BooleanField(label="Gain corrected", required=False)
    corrects_offset = forms.BooleanField(label="Offset corrected", required=False)
    removes_spikes = forms.BooleanField(label="Spikes removed", required=False)


@register
class WhatIfs(Resource):
    name = "what-ifs"
    model = WhatIf
    title = "What if"
    section = "Delivery"
    position = 27
    service = "response"
    about = (
        "What a unit would have earned after a repair, scored again from its samples. An estimate changes no result."
    )
    empty = "Choose a unit, some days and a repair, to see what the repair would have been worth."
    company_path = "unit__company"
    related = ["unit"]
    template = "monitoring/health/what_if.html"
    columns = [
        Col("in_words", "Repair"),
        Col("unit"),
        Col("first_day"),
        Col("last_day"),
        Col("gain", kind="money"),
        Col("status", kind="status"),
    ]
    facts = [Col("asked_at")]
    fields = [
        *("unit", "first_day", "last_day", "faster_s", "corrects_gain", "corrects_offset", "removes_spikes"),
        *("status", "progress", "blocks", "earned", "would_earn", "gain", "parts", "asked_at"),
    ]
    filters = ["unit"]
    shown_on = {"units": "unit"}

    def context(self, actor: Actor, obj: WhatIf) -> dict[str, Any]:
        return {"live": obj.status == WhatIf.State.SCORING}

    @action("Estimate a repair", permission=Can.SUBMIT, form=WhatIfForm)
    def create(self, call: Call) -> Outcome:
        """Each block's own data gives the gain and the offset to correct. Choose several repairs to see which pays most."""
        chosen = {field.name: call.data.pop(field.name) or field.default for field in fields(Repair)}
        asked = what_if.ask(actor=call.actor, repair=Repair(**chosen), now=call.now, **call.data)  # type: ignore[arg-type]
        return Outcome(asked, "The samples are being scored again.")

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, UnitHealth) and actor.can(Can.SUBMIT):
            last_day = london_date(obj.data_until)
            given = {"unit": obj.unit, "first_day": last_day - 30 * DAY, "last_day": last_day + DAY}
            yield "What would a repair have earned?", f"{self.url(None, 'create')}?{urlencode(given)}"
