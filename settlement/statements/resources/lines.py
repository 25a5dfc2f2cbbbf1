"""The lines of statements."""

from collections.abc import Mapping, Sequence
from typing import Any

import django_filters
from django.db.models import Q, QuerySet

from monitoring.results.models import WindowResult
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, report
from portal.web.resource import Resource, register
from settlement.statements import queries
from settlement.statements.extras import extras_of
from settlement.statements.models import Adjustment, Line, StatedEvent, Statement


def _above_nothing(name: str, label: str) -> django_filters.BooleanFilter:
    def narrowed(rows: QuerySet[Any], name: str, wanted: bool) -> QuerySet[Any]:
        above = Q(**{f"{name}__gt": 0})
        return rows.filter(above if wanted else ~above)

    return django_filters.BooleanFilter(name, label=label, method=narrowed)


def _note(line: Line) -> str:
    """A line of no contract has no note, because its description is its name."""
    if line.unmonitored:
        return "Unmonitored"
    return line.description if line.start else ""


def _events(line: Line) -> QuerySet[StatedEvent]:
    if line.contract_id is None:
        return StatedEvent.objects.none()
    return line.statement.events.filter(contract=line.contract_id).order_by("start")


def _source(line: Line) -> Any:
    """The record behind a line."""
    if line.contract_id:
        return WindowResult.objects.filter(contract=line.contract_id).first()
    if line.kind in (Line.Kind.STOR, Line.Kind.UTILISATION):
        records = {extra.key: extra.record for extra in extras_of(line.statement.company_id, line.statement.month)}
        return records.get(line.key)
    if line.kind == Line.Kind.AGREED:
        return None
    adjustment = Adjustment.objects.filter(pk=line.key.removeprefix("adjustment:")).first()
    if adjustment is None:
        return None
    return adjustment.revision or adjustment.invoice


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
        Col("note", value=_note),
    ]
    facts = [Col("statement"), Col("contract")]
    fields = [
        "statement",
        "kind",
        "contract",
        "unit",
        "product",
        "start",
        "description",
        "hours",
        "absvd_mwh",
        "value",
        "lost",
        "at_risk",
        "unknown_periods",
        "amount",
        "before",
        "changed",
        "unmonitored",
        "excused",
        "awaiting_data",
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

    def totalled(self, filters: Mapping[str, Sequence[str]]) -> Sequence[str]:
        """Only one statement's lines add up, since a revision repeats those of the one before."""
        return ("amount", "value", "lost", "at_risk") if len(filters.get("statement", ())) == 1 else ()

    def context(self, actor: Actor, obj: Line) -> dict[str, Any]:
        periods = list(queries.results_of(obj))
        return {
            "periods": periods,
            "amount_now": sum(period.amount for period in periods),
            "events": _events(obj).select_related("event"),
            "source": _source(obj),
        }

    @report("Periods")
    def periods(self, call: Call) -> dict[str, Any]:
        """The line's period results as they stand now, and its events of default as they were stated."""
        results = queries.results_of(call.obj).values("id", "start", "status", "payment", "charge", "edition")
        events = _events(call.obj).values("event", "start", "code", "clause", "message", "state", "amount")
        return {"results": list(results), "events": list(events)}
