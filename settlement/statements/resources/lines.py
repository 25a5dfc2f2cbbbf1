from typing import Any

import django_filters
from django.db.models import QuerySet

from monitoring.results.models import WindowResult
from monitoring.slow_reserve.queries import earnings
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, report
from portal.web.resource import Resource, register
from settlement.reconciliation.queries import charges
from settlement.statements import queries
from settlement.statements.models import Adjustment, Line, Statement


def _above_nothing(name: str, label: str) -> django_filters.BooleanFilter:
    def narrowed(rows: QuerySet[Any], name: str, wanted: bool) -> QuerySet[Any]:
        return rows.filter(**{f"{name}__{'gt' if wanted else 'lte'}": 0})

    return django_filters.BooleanFilter(name, label=label, method=narrowed)


def _source(line: Line) -> Any:
    """The record behind a line."""
    if line.contract_id:
        return WindowResult.objects.filter(contract=line.contract_id).first()
    if line.kind == Line.Kind.STOR:
        return next(
            (c.record for c in charges(line.statement.company_id, line.statement.month) if c.key == line.key), None
        )
    if line.kind == Line.Kind.UTILISATION:
        found = earnings(line.statement.company_id, line.statement.month)
        return next((earning.record for earning in found if earning.key == line.key), None)
    if line.kind == Line.Kind.AGREED:
        return None
    adjustment = Adjustment.objects.filter(pk=line.key.split(":")[1]).first()
    return adjustment and (adjustment.revision or adjustment.invoice)


@register
class StatementLines(Resource):
    name = "statement-lines"
    model = Line
    title = "Statement lines"
    company_path = "statement__company"
    about = "Each contract and other sum, as a statement gave it."
    related = ["unit", "statement"]
    ordering = ["statement_id", "unit_id"]
    template = "settlement/statements/line.html"
    columns = [
        Col("line", value=str, sort="start"),
        Col("hours", "Hours"),
        Col("absvd_mwh"),
        Col("value", kind="money"),
        Col("lost", kind="money"),
        Col("at_risk", kind="money"),
        Col("excused", kind="money"),
        Col("amount", kind="money"),
        Col("change", kind="money"),
        Col("note", value=lambda line: "Unmonitored" if line.unmonitored else line.description if line.start else ""),
    ]
    facts = [Col("statement"), Col("contract")]
    fields = [
        *("statement", "kind", "contract", "unit", "product", "start", "description", "hours", "absvd_mwh", "value"),
        *("lost", "at_risk", "unknown_periods", "amount", "before", "changed", "unmonitored", "excused"),
    ]
    filters = ["statement", "unit", "product", "kind", "changed"]
    extra_filters = {
        "lost": _above_nothing("lost", "Lost money"),
        "unknown": _above_nothing("unknown_periods", "Lacks data"),
        "other": django_filters.BooleanFilter("contract", "isnull", label="Not a contract"),
    }

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        rows = super().queryset(actor)
        return rows if actor.can(Can.OPERATE) else rows.filter(statement__status=Statement.Status.ISSUED)

    def context(self, actor: Actor, obj: Line) -> dict[str, Any]:
        periods = list(queries.results_of(obj))
        return {
            "periods": periods,
            "amount_now": sum((period.payment or 0) - period.charge for period in periods),
            "events": obj.statement.events.filter(contract=obj.contract_id or 0)
            .select_related("event")
            .order_by("start"),
            "source": _source(obj),
        }

    @report("Periods")
    def periods(self, call: Call) -> dict[str, Any]:
        """The line's period results as they stand now, and its events of default as they were stated."""
        events = call.obj.statement.events.filter(contract=call.obj.contract_id or 0).order_by("start")
        return {
            "results": list(
                queries.results_of(call.obj).values("id", "start", "status", "payment", "charge", "edition")
            ),
            "events": list(events.values("event", "start", "code", "clause", "message", "state", "amount")),
        }
