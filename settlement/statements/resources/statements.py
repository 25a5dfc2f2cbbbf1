"""Statements, with the month to date and revenue."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import Any

from django import forms
from django.conf import settings
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import add_months, london_date
from portal.kit.money import ZERO, pounds
from portal.kit.tables import writer
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import Form, ReasonForm
from portal.web.resource import Resource, Todo, register, url_of
from settlement.statements import charts, documents, queries, tables
from settlement.statements.forms import CompanyForm, MonthField, MonthFilter
from settlement.statements.models import Adjustment, Invoice, Statement
from settlement.statements.rules import timetable
from settlement.statements.services import invoices, statements

SHOWN = 8
MOST_TODOS = 10
MOST_SUBTOTALS = 40
MOST_RUNNING = 100


class MonthForm(CompanyForm):
    month = MonthField()

    def prepare(self) -> None:
        super().prepare()
        self.initial = {"month": f"{add_months(london_date(timezone.now()), -1):%Y-%m}"}


class RunningForm(CompanyForm):
    month = MonthField(required=False, help_text="This month, if it is left out.")

    def prepare(self) -> None:
        super().prepare()
        self.initial = {"month": f"{london_date(timezone.now()):%Y-%m}"}
        if self.actor.is_operator:
            self.initial["company"] = queries.providers().order_by("name").first()


class RevenueForm(CompanyForm):
    months = forms.IntegerField(min_value=1, max_value=36, initial=12)


class IssueForm(Form):
    reason = forms.CharField(label="Note to the provider", required=False, max_length=2000, widget=forms.Textarea)
    fraud = forms.BooleanField(required=False, help_text="Only fraud reopens a month after twelve months.")
    advanced = ("fraud",)

    def prepare(self) -> None:
        self.initial = {"reason": self.obj.reason}


class BackingForm(Form):
    sheet = forms.ChoiceField(choices=[(name, name) for name in ("lines", "units", "events")], initial="lines")


def invoice_of(statement: Statement) -> Invoice | None:
    return Invoice.objects.filter(company=statement.company_id, month=statement.month).first()


def _is_draft(actor: Actor, statement: Statement) -> bool:
    return statement.is_draft


def _in_force(actor: Actor, statement: Statement) -> bool:
    return not statement.is_draft and not statement.superseded


def _can_invoice(actor: Actor, statement: Statement) -> bool:
    return _in_force(actor, statement) and invoice_of(statement) is None


def _status(statement: Statement) -> str:
    return "superseded" if statement.superseded else statement.status


def _drafts_to_review(statements: QuerySet[Any], today: date) -> Iterable[Todo]:
    for draft in statements.filter(status=Statement.Status.DRAFT)[:MOST_TODOS]:
        is_original = draft.revision == 1
        day = timetable.statement_day(draft.month) if is_original else timetable.answer_day(draft.month, today)
        yield Todo(f"Review {draft.company}'s draft {draft}", url_of(draft), timetable.close_of(day))


def _months_to_invoice(statements: QuerySet[Any], today: date) -> Iterable[Todo]:
    is_invoiced = Exists(Invoice.objects.filter(company=OuterRef("company"), month=OuterRef("month")))
    for statement in statements.filter(~is_invoiced, status=Statement.Status.ISSUED, superseded=False)[:MOST_TODOS]:
        day = timetable.invoice_day(statement.month)
        if day <= today:
            title = f"Invoice {statement.company} for {statement.month:%B %Y}"
            yield Todo(title, url_of(statement), timetable.close_of(day))


def _statements_to_check(statements: QuerySet[Any], today: date) -> Iterable[Todo]:
    for statement in statements.filter(dispute_by__gte=today, superseded=False)[:MOST_TODOS]:
        yield Todo(f"Check the {statement}", url_of(statement), timetable.close_of(statement.dispute_by))


def _file_name(statement: Statement, ending: str) -> str:
    return f"statement-{statement.month:%Y-%m}-r{statement.revision}{ending}"


@register
class Statements(Resource):
    name = "statements"
    model = Statement
    title = "Statements"
    section = "Settlement"
    position = 10
    everyday = True
    search = ["company__name", "reason"]
    month_searched = "month"
    in_site_search = True
    about = "What is owed for each month across response, reserve and STOR, before VAT."
    empty = "A month's statement is issued on the eighth business day of the next. Until then, see Month to date."
    related = ["company"]
    ordering = ["-month", "company__name", "-revision"]
    template = "settlement/statements/statement.html"
    columns = [
        Col("month", value=lambda statement: f"{statement.month:%B %Y}"),
        Col("company", operator_only=True),
        Col("revision"),
        Col("net", kind="money"),
        Col("change", kind="money"),
        Col("lost", kind="money"),
        Col("at_risk", kind="money"),
        Col("dispute_by"),
        Col("status", kind="status", value=_status),
    ]
    fields = [
        "company",
        "month",
        "revision",
        "status",
        "superseded",
        "reason",
        "prepared_at",
        "issued_at",
        "dispute_by",
        "correct_by",
        "value",
        "lost",
        "at_risk",
        "amount",
        "adjustments",
        "interest",
        "net",
        "change",
        "unknown_periods",
        "causes",
        "excused",
        "awaiting_data",
    ]
    filters = ["company", "status"]
    extra_filters = {"month": MonthFilter("month", label="Month")}

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        rows = super().queryset(actor)
        rows = rows.annotate(superseded=queries.has_later_revision(), excused_sum=queries.excused_pounds())
        return rows if actor.can(Can.OPERATE) else rows.filter(status=Statement.Status.ISSUED)

    def context(self, actor: Actor, obj: Statement) -> dict[str, Any]:
        lines = obj.lines.order_by("pk")
        subtotals = obj.subtotals.order_by("unit__identifier", "product")
        if subtotals.count() > MOST_SUBTOTALS:
            subtotals = subtotals.order_by("-lost", "-amount")
        return {
            "totals": documents.totals(obj),
            "subtotals": tables.first_of(subtotals, MOST_SUBTOTALS),
            "changes": tables.first_of(lines.filter(changed=True), SHOWN * 2, tables.CHANGES),
            "losses": tables.first_of(lines.filter(lost__gt=0).order_by("-lost"), SHOWN),
            "unknown": tables.first_of(lines.filter(unknown_periods__gt=0), SHOWN),
            "others": tables.first_of(lines.filter(contract=None).order_by("-pk"), SHOWN * 2, ["amount"]),
            "revisions": self.queryset(actor).filter(company=obj.company_id, month=obj.month).order_by("revision"),
            "invoice": invoice_of(obj),
            "adjustment": Adjustment.objects.filter(revision=obj).first(),
            "statement_day": timetable.statement_day(obj.month),
            "invoice_day": timetable.invoice_day(obj.month),
        }

    @report("Month to date", detail=False, form=RunningForm, template="settlement/statements/running.html")
    def month_to_date(self, call: Call) -> dict[str, Any]:
        """A month as its results stand now. Contracts still to be delivered count as awaiting data."""
        company = call.form.required_company()
        month = call.data["month"] or add_months(london_date(call.now), 0)
        found = queries.running(company.pk, month)
        totals = {name: found.total(name) for name in (*queries.SUMMED, "excused")}
        waiting = queries.adjustments_for(company.pk, month, original=not queries.latest(company.pk, month))
        adjustments = sum((row.amount or ZERO for row in waiting if row.revision_id), ZERO)
        interest = sum((row.amount or ZERO for row in waiting if not row.revision_id), ZERO)
        causes = queries.causes(company.pk, month, lost=totals["lost"])
        shown = tables.first_running(found.subtotals, MOST_RUNNING)
        return {
            "company": company,
            "month": month,
            "statement_day": timetable.statement_day(month),
            **totals,
            "awaiting_data": totals["at_risk"],
            "net": totals["amount"] + adjustments + interest,
            "subtotals": found.subtotals,
            "contracts": {
                "shown": len(shown.rows),
                "left_out": shown.left_out,
                "rest": shown.rest,
                "total": shown.total,
            },
            "others": found.others,
            "adjustments": [{"id": row.pk, "description": row.description, "amount": row.amount} for row in waiting],
            "figure": charts.waterfall(found, causes, adjustments=adjustments, interest=interest),
        }

    @report("Revenue", detail=False, form=RevenueForm, template="settlement/statements/revenue.html")
    def revenue(self, call: Call) -> dict[str, Any]:
        """Pounds by service and by unit, in the month that earned them: as stated, or else as the results stand."""
        chosen = call.form.chosen
        today = london_date(call.now)
        companies = [chosen.pk] if chosen else list(queries.providers().values_list("pk", flat=True))
        months = [add_months(today, -back) for back in reversed(range(call.data["months"]))]
        return charts.revenue(companies, months)

    @action(
        "Draft a statement",
        permission=Can.OPERATE,
        form=MonthForm,
        in_shadow="Drafts your own figures for a month, or their next revision.",
    )
    def create(self, call: Call) -> Statement:
        """The provider does not see a draft. If the month has a statement, this drafts its next revision."""
        company = call.form.required_company().pk
        return statements.draft(actor=call.actor, company=company, month=call.data["month"], now=call.now)

    @action(
        "Issue",
        permission=Can.OPERATE,
        form=IssueForm,
        in_shadow="Takes your own figures once more and fixes them, for comparison with the operator's. Nothing is sent.",
        when=_is_draft,
    )
    def issue(self, call: Call) -> Outcome:
        """Takes the figures once more and sends them to the provider. They can then never change."""
        draft = call.obj
        statement = statements.issue(
            actor=call.actor,
            company=draft.company_id,
            month=draft.month,
            revision=draft.revision,
            now=call.now,
            reason=call.data["reason"],
            late=call.data["fraud"],
        )
        warnings = []
        if statement.net != draft.net:
            moved = f"the net amount went from {pounds(draft.net)} to {pounds(statement.net)}"
            warnings.append(f"Results changed after the draft: {moved}.")
        return Outcome(statement, f"The {statement} is issued.", warnings=warnings)

    @action("Discard", permission=Can.OPERATE, when=_is_draft)
    def delete(self, call: Call) -> None:
        statements.discard(actor=call.actor, statement=call.obj)

    @action("Revise", permission=Can.OPERATE, form=ReasonForm, when=_in_force)
    def revise(self, call: Call) -> Statement:
        """Drafts the next revision from today's results, for you to review and issue."""
        return statements.draft(
            actor=call.actor, company=call.obj.company_id, month=call.obj.month, now=call.now, **call.data
        )

    @action("Invoice", permission=Can.OPERATE, returns="invoices", when=_can_invoice)
    def invoice(self, call: Call) -> Invoice:
        """Issues the month's self-billed invoice or credit note now, on its last revision, ahead of the timetable."""
        return invoices.issue(actor=call.actor, company=call.obj.company_id, month=call.obj.month, now=call.now)

    @report("Units", is_whole=True)
    def units(self, call: Call) -> dict[str, Any]:
        """The contract lines added up by unit and product."""
        headers, rows = documents.backing(call.obj)["units"]
        return {"units": [dict(zip(headers, row, strict=True)) for row in rows]}

    @report("Waterfall", is_whole=True)
    def waterfall(self, call: Call) -> dict[str, Any]:
        """From contracted value to the net amount, by cause of loss, as a Plotly figure."""
        statement = call.obj
        return charts.waterfall(
            queries.stated(statement), statement.causes, adjustments=statement.adjustments, interest=statement.interest
        )

    @download("PDF")
    def pdf(self, call: Call) -> File:
        return File(_file_name(call.obj, ".pdf"), documents.statement_pdf(call.obj), "application/pdf")

    @download("CSV", form=BackingForm)
    def csv(self, call: Call) -> File:
        """Backing data: every line, or the sums by unit, or the events of default."""
        sheet = call.data["sheet"]
        content = writer.csv_chunks(*documents.backing(call.obj)[sheet])
        return File(_file_name(call.obj, f"-{sheet}.csv"), content, writer.CONTENT_TYPES["csv"])

    @download("Excel")
    def xlsx(self, call: Call) -> File:
        """All the backing data in one workbook."""
        return File(
            _file_name(call.obj, ".xlsx"), writer.write_xlsx(documents.backing(call.obj)), writer.CONTENT_TYPES["xlsx"]
        )

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        # Not `self.queryset`, which also adds up each statement's excused pounds.
        rows = super().queryset(actor).alias(superseded=queries.has_later_revision()).order_by("month")
        today = london_date(now)
        if actor.can(Can.OPERATE) and not settings.SHADOW:  # A shadow's owner issues and bills nothing.
            yield from _drafts_to_review(rows, today)
            yield from _months_to_invoice(rows, today)
        if actor.can(Can.DISPUTE):
            yield from _statements_to_check(rows, today)
