from typing import Any

from monitoring.stor.models import Window
from monitoring.stor.resources.outcomes import calendar_of
from portal.accounts.actor import Actor
from portal.kit.calendar import DAY, london
from portal.web.columns import Col
from portal.web.resource import Resource, register
from settlement.reconciliation.models import Reconciliation


@register
class StorReconciliations(Resource):
    name = "stor-reconciliations"
    model = Reconciliation
    title = "Reconciliations"
    section = "STOR"
    position = 50
    about = "Availability pay is clawed back if a season delivers under 95%, or a term is under 85% available."
    empty = "A forecast for each season and term appears here when a tender is accepted."
    company_path = "unit__company"
    related = ["unit"]
    ordering = ["-last_day", "unit"]
    template = "settlement/reconciliation/reconciliation.html"
    shown_on = {"units": "unit", "stor-seasons": "name"}
    columns = [
        Col("name"),
        Col("unit"),
        Col("scope"),
        Col("claw_back", kind="money"),
        Col("percent"),
        Col("status", kind="status"),
        Col("outlook", kind="long"),
    ]
    fields = [
        "unit",
        "term",
        "scope",
        "name",
        "first_day",
        "last_day",
        "status",
        "percent",
        "availability_payments",
        "claw_back",
        "working",
        "forecast",
        "windows_to_claw_back",
    ]
    filters = ["unit", "scope", "name"]
    dated_by = "last_day"

    def context(self, actor: Actor, obj: Reconciliation) -> dict[str, Any]:
        windows = Window.objects.filter(
            unit=obj.unit_id, start__gte=london(obj.first_day), start__lt=london(obj.last_day + DAY)
        )
        return {"calendar": calendar_of(windows)}
