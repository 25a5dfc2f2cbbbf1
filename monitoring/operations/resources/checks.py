"""The pages and API of state of energy and operational data."""

from collections.abc import Iterable
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.urls import reverse

from contracts.register.models import Unit
from monitoring.operations import charts, data_duty, queries
from monitoring.operations.models import DataCheck, EnergyCheck
from monitoring.operations.resources.alerts import Alerts as Alerts  # Released under this module's name.
from monitoring.operations.resources.baselines import DayForm, as_profile, day_span
from monitoring.operations.resources.common import UnitForm, UnitRecords
from portal.accounts.actor import Actor
from portal.kit.calendar import HOUR, EfaBlock
from portal.kit.money import ZERO, round_half_up
from portal.web.columns import Col
from portal.web.endpoints import Call, report
from portal.web.forms import as_typed
from portal.web.resource import register


class RecoveryForm(UnitForm):
    export_mwh = forms.DecimalField(
        label="Can export now, MWh",
        required=False,
        min_value=0,
        max_digits=9,
        decimal_places=3,
        help_text="Leave both out to use the latest data.",
    )
    import_mwh = forms.DecimalField(
        label="Can import now, MWh", required=False, min_value=0, max_digits=9, decimal_places=3
    )


@register
class EnergyChecks(UnitRecords):
    name = "energy-checks"
    model = EnergyCheck
    title = "State of energy"
    position = 30
    about = "Whether each energy-limited unit began each period able to deliver its response energy (6.11)."
    empty = "Upload an energy-limited unit's data, with its soe_export_mwh and soe_import_mwh columns."
    ordering = ["-start"]
    template = "monitoring/operations/charted.html"
    amounts = ["export_mwh", "export_needed_mwh", "import_mwh", "import_needed_mwh"]
    columns = [Col("start", kind="period"), Col("unit"), Col("verdict", kind="status"), *map(Col, amounts)]
    facts = [Col("exported_mwh"), Col("imported_mwh")]
    fields = ["unit", "start", "verdict", *amounts, "exported_mwh", "imported_mwh"]
    filters = ["unit", "verdict"]
    dated_by = "start"

    def context(self, actor: Actor, obj: EnergyCheck) -> dict[str, Any]:
        block = EfaBlock.containing(obj.start)
        return {"figure": charts.state_of_energy(obj.unit, block.start, block.end), "figure_title": "Through the block"}

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, Unit) and obj.energy_limited:
            yield "State of energy", f"{self.url()}?unit={obj}"
        elif isinstance(obj, EnergyCheck) and obj.verdict == EnergyCheck.Verdict.SHORT:
            yield "Propose a recovery", f"{self.url(None, 'recovery')}?unit={obj.unit}"

    @report("A unit's day", detail=False, form=DayForm, template="monitoring/operations/day.html")
    def day(self, call: Call) -> dict[str, Any]:
        """Stored energy against the band that the contracts require, with each period's verdict."""
        figure = charts.state_of_energy(call.data["unit"], *day_span(call))
        return {"figure": figure if len(figure["data"]) > 1 else None}

    @report("Propose a recovery", detail=False, form=RecoveryForm, template="monitoring/operations/recovery.html")
    def recovery(self, call: Call) -> dict[str, Any]:
        """A baseline that makes up the unit's shortfall as soon as the deadline and the ramp limit allow."""
        unit = call.data.pop("unit")
        short, segments = queries.recovery(unit, now=call.now, **call.data)
        if short is None:
            return {"shortfall": None, "segments": []}
        if not segments:
            is_typed = any(mwh is not None for mwh in call.data.values())
            under_way = queries.recovery_under_way(unit, short, now=call.now, is_typed=is_typed)
            return {
                "shortfall": str(short),
                "segments": [],
                "recovered_by": under_way[-1].end,
                "figure": charts.baseline(unit, under_way[0].start - HOUR, under_way[-1].end + HOUR),
            }
        form = {
            "unit": unit,
            "start": as_typed(segments[0].start),
            "profile": as_profile(segments),
        }
        return {
            "shortfall": str(short),
            "segments": segments,
            "recovers_mwh": round_half_up(abs(sum((segment.mwh for segment in segments), ZERO)), 3),
            "figure": charts.baseline(unit, segments[0].start - HOUR, segments[-1].end + HOUR, proposed=segments),
            "submit_url": "" if unit.is_bm else f"{reverse('baselines-create')}?{urlencode(form)}",
        }


@register
class DataChecks(UnitRecords):
    name = "operational-data"
    model = DataCheck
    title = "Operational data"
    position = 60
    about = "Each period's 1 Hz data, compared with its performance data (15.1)."
    empty = "Drop 1 Hz files on Uploads. They have the columns of performance data, without the frequency."
    ordering = ["-start"]
    columns = [
        Col("start", kind="period"),
        Col("unit"),
        Col("verdict", kind="status"),
        Col("seconds"),
        Col("differing"),
        Col("worst_mw"),
    ]
    fields = ["unit", "start", "verdict", "seconds", "differing", "worst_mw"]
    filters = ["unit", "verdict"]
    dated_by = "start"

    @report("Share of data sent", detail=False, form=UnitForm, template="monitoring/operations/duty.html")
    def duty(self, call: Call) -> dict[str, Any]:
        """How much of its operational metering and its baselines a unit has sent. From 2027 a bidder needs 80%."""
        sent = data_duty.record_of(call.data["unit"], now=call.now)
        if sent is None:
            return {"needed_share": None}
        return {
            "from": sent.first_day,
            "to": sent.last_day,
            "applies_from": sent.applies_from,
            "needed_share": sent.needed_share,
            "metering_share": sent.metering_share,
            "baseline_share": sent.baseline_share,
            "falls_short": sent.falls_short,
            "warning": sent.warning if sent.falls_short else "",
            "source": sent.source,
        }

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, Unit):
            yield "Share of data sent", f"{self.url(None, 'duty')}?unit={obj}"
