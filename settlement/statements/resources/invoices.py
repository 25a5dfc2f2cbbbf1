"""Invoices, their payments, adjustments and rates."""

import re
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import Any

import django_filters
from django import forms
from django.conf import settings
from django.db.models import Q
from django.utils import timezone

from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import london_date
from portal.kit.money import PENNY, pounds
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download
from portal.web.forms import Form
from portal.web.resource import Resource, Todo, register, url_of
from settlement.statements import documents, queries
from settlement.statements.forms import MonthFilter
from settlement.statements.models import Adjustment, Invoice, Payment, Rate
from settlement.statements.rules.timetable import close_of
from settlement.statements.services import payments


class PaymentForm(Form):
    amount = forms.DecimalField(
        min_value=PENNY, max_digits=14, decimal_places=2, help_text="Pounds, whichever way they went."
    )
    paid_on = forms.DateField()
    reference = forms.CharField(required=False, max_length=100)

    def prepare(self) -> None:
        self.initial = {"amount": abs(self.obj.balance), "paid_on": london_date(timezone.now())}


class RateForm(Form):
    kind = forms.ChoiceField(choices=Rate.Kind.choices)
    first_day = forms.DateField()
    percent = forms.DecimalField(
        label="Per cent", min_value=Decimal(0), max_value=Decimal(100), max_digits=6, decimal_places=3
    )


def _can_set_off(actor: Actor, invoice: Invoice) -> bool:
    return bool(queries.owed_the_other_way(invoice))


def _is_unpaid(actor: Actor, invoice: Invoice) -> bool:
    return invoice.settled_on is None


@register
class Invoices(Resource):
    name = "invoices"
    model = Invoice
    title = "Invoices"
    section = "Settlement"
    position = 20
    everyday = True
    everyday_in_shadow = False
    search = ["company__name"]
    month_searched = "month"
    in_site_search = True
    about = "Self-billed invoices and credit notes. A negative total is owed by the provider."
    empty = "A month is invoiced on the eighteenth business day of the next."
    related = ["company", "statement"]
    ordering = ["-sequence"]
    template = "settlement/statements/invoice.html"
    columns = [
        Col("number", sort="sequence"),
        Col("company", operator_only=True),
        Col("statement"),
        Col("issued_on"),
        Col("due_on"),
        Col("net", kind="money"),
        Col("vat", kind="money"),
        Col("interest", kind="money"),
        Col("total", kind="money"),
        Col("status", kind="status"),
    ]
    fields = [
        "number",
        "kind",
        "company",
        "month",
        "statement",
        "issued_on",
        "due_on",
        "net",
        "vat_percent",
        "vat",
        "interest",
        "total",
        "paid",
        "settled_on",
        "status",
        "vat_parts",
    ]
    filters = ["company"]
    dated_by = "issued_on"
    extra_filters = {
        "month": MonthFilter("month", label="Month"),
        "unpaid": django_filters.BooleanFilter("settled_on", "isnull", label="Unpaid"),
    }

    def context(self, actor: Actor, obj: Invoice) -> dict[str, Any]:
        return {"totals": documents.totals(obj.statement)}

    @action("Record a payment", permission=Can.OPERATE, form=PaymentForm, when=_is_unpaid)
    def pay(self, call: Call) -> Outcome:
        """Interest on a late payment, or on an earlier month's adjustment, goes on the next statement."""
        same = payments.same_payment(call.obj, **call.data)
        payment = payments.record(actor=call.actor, invoice=call.obj, now=call.now, **call.data)
        # Without a reference, a repeat cannot be told from a second payment.
        warning = f"A payment of {same} was already recorded. If this is the same one, open it and remove it."
        return Outcome(payment.invoice, warnings=[warning] if same else [])

    @action("Set off", permission=Can.OPERATE, when=_can_set_off)
    def set_off(self, call: Call) -> Invoice:
        """Sets this against the company's unpaid sums that are owed the other way, oldest first."""
        return payments.set_off(actor=call.actor, invoice=call.obj, now=call.now)

    @download("PDF")
    def pdf(self, call: Call) -> File:
        return File(f"{call.obj.number}.pdf", documents.invoice_pdf(call.obj), "application/pdf")

    def also_matching(self, words: str) -> Q:
        number = re.fullmatch(r"[A-Za-z -]*(\d{1,9})", words.strip())
        return Q(sequence=int(number[1])) if number else Q(pk__in=[])

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if settings.SHADOW:  # Its invoices only foretell the operator's.
            return
        unpaid = self.queryset(actor).filter(settled_on=None).order_by("due_on")
        if not actor.can(Can.OPERATE):
            unpaid = unpaid.filter(total__lt=0)  # A provider is reminded only of what it owes.
        for invoice in unpaid[:10]:
            yield Todo(f"{invoice}: {pounds(abs(invoice.balance))} unpaid", url_of(invoice), close_of(invoice.due_on))


@register
class Payments(Resource):
    name = "payments"
    model = Payment
    title = "Payments"
    company_path = "invoice__company"
    about = "Transfers and set-offs. A negative amount was paid by the provider."
    related = ["invoice", "set_off_against"]
    filters = ["invoice"]
    dated_by = "paid_on"
    shown_on = {"invoices": "invoice"}
    columns = [Col("paid_on"), Col("invoice"), Col("amount", kind="money"), Col("reference"), Col("set_off_against")]
    fields = ["invoice", "amount", "paid_on", "reference", "set_off_against"]

    @action("Remove", permission=Can.OPERATE, when=lambda actor, payment: not payment.set_off_against_id)
    def delete(self, call: Call) -> None:
        """For a payment that was recorded by mistake. Its interest goes with it."""
        payments.remove(actor=call.actor, payment=call.obj)


@register
class Adjustments(Resource):
    name = "adjustments"
    model = Adjustment
    title = "Adjustments and interest"
    position = 60
    about = "Changes to invoiced months, and interest. Each goes on the company's next statement."
    related = ["company", "revision", "invoice"]
    filters = ["company", "invoice"]
    shown_on = {"invoices": "invoice"}
    columns = [
        Col("description", kind="long"),
        Col("company", operator_only=True),
        Col("amount", kind="money"),
        Col("carried_to", "On the statement for", value=lambda row: row.carried_to and f"{row.carried_to:%B %Y}"),
    ]
    facts = [Col("revision"), Col("invoice"), Col("principal", kind="money"), Col("start"), Col("end")]
    fields = [
        "company",
        "month",
        "description",
        "amount",
        "revision",
        "invoice",
        "principal",
        "start",
        "end",
        "carried_to",
    ]

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.OPERATE):
            return
        row = self.queryset(actor).filter(amount=None).order_by("start").first()
        if row:
            yield Todo(
                f"Interest needs the Base Rate from {row.start:%d %b %Y}", f"/rates/create/?first_day={row.start}"
            )


@register
class Rates(Resource):
    name = "rates"
    model = Rate
    title = "Rates"
    section = "Settlement"
    position = 45
    company_path = None
    about = "The Base Rate for interest, and VAT, each from its first day. VAT is 20% until a row says otherwise."
    empty = "The operator keeps this table. Interest waits until it has a Base Rate."
    ordering = ["-first_day"]
    filters = ["kind"]
    fields = ["kind", "first_day", "percent"]
    columns = [Col("first_day"), Col("kind"), Col("percent")]

    @action("Set a rate", permission=Can.OPERATE, form=RateForm)
    def create(self, call: Call) -> Rate:
        """Replaces any rate of the same kind and day. What is already issued does not change."""
        return payments.set_rate(actor=call.actor, **call.data)

    @action("Remove", permission=Can.OPERATE)
    def delete(self, call: Call) -> None:
        payments.remove_rate(actor=call.actor, rate=call.obj)
