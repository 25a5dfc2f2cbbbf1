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
    name, model, title, section, position = "stor-reconciliations", Reconciliation, "Reconciliations", "STOR", 50
    about = "Availability pay is clawed back if a season delivers under 95%, or a term is under 85% available."
    empty = "A forecast for each season and term appears here when a tender is accepted."
    company_path, related, ordering = "unit__company", ["unit"], ["-last_day", "unit"]
    template, shown_on = "settlement/reconciliation/reconciliation.html", {"units": "unit", "stor-seasons": "name"}
    columns = [
        *map(Col, ["name", "unit", "scope"]),
        Col("claw_back", kind="money"),
        Col("percent"),
        Col("status", kind="status"),
        Col("outlook", kind="long"),
    ]
    fields = [
        *("unit", "term", "scope", "name", "first_day", "last_day", "status", "percent", "availability_payments"),
        *("claw_back", "working", "forecast", "windows_to_claw_back"),
    ]
    filters, dated_by = ["unit", "scope", "name"], "last_day"

    def context(self, actor: Actor, obj: Reconciliation) -> dict[str, Any]:
        span = {"start__gte": london(obj.first_day), "start__lt": london(obj.last_day + DAY)}
        return {"calendar": calendar_of(Window.objects.filter(unit=obj.unit_id, **span))}
