"""
The ledger, under any order of contracts, corrections, uploads, decisions, disputes, statements, invoices and payments.

It runs on whichever database the tests use, so on PostgreSQL too.
"""

import os
from collections import Counter
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from decimal import Decimal

from django.db import connection, transaction
from django.utils import timezone
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from contracts.awards import services as awards
from contracts.awards.formats import Award
from contracts.awards.models import Contract
from monitoring.operations.services.decisions import decide, withdraw
from monitoring.results.models import PeriodResult
from portal.kit.calendar import HALF_HOUR, add_months, london_date
from portal.kit.errors import InputError, Refused
from portal.kit.money import to_penny
from settlement.disputes.models import Dispute
from settlement.disputes.services import disputes, thread
from settlement.statements import charts, queries
from settlement.statements.models import Adjustment, AgreedItem, Invoice, Payment, Statement
from settlement.statements.services import invoices, payments, statements, timetable
from tests.monitoring.response.helpers import csv, lines, times
from tests.settlement.helpers import APRIL, MARCH, at, judge

# The second block has two half hours in March and six in April.
BLOCKS = [datetime(2026, month, day, hour, tzinfo=UTC) for month, day, hour in ((3, 2, 15), (3, 31, 22), (4, 9, 14))]
RESERVE_START = datetime(2026, 3, 10, 15, tzinfo=UTC)
EXAMPLES = int(os.environ.get("LEDGER_EXAMPLES", "12"))  # Raise it for a longer search.
BASE_RATE = Decimal(4)
VAT_RATES = (Decimal(20), Decimal(25), Decimal(5))

CHOICE = st.integers(0, 99)
SHARE = st.sampled_from([Decimal(share) for share in ("1", "0.5", "0", "0.37")])
MW = st.integers(1, 100)
PRICE = st.sampled_from([Decimal(price) for price in ("4.00", "200.00", "17.33", "-2.50")])
MONTH = st.sampled_from([MARCH, APRIL, add_months(APRIL, 1)])


def one_of(rows, choice):
    rows = list(rows.order_by("pk"))
    return rows[choice % len(rows)]


def part_of(amount, share):
    return (amount * share).quantize(Decimal("0.01"))


def period_of(row):
    return row.product, row.start


def live_blocks():
    return Contract.objects.live().filter(product="DRL")


def live_disputes():
    return Dispute.objects.filter(closed_at=None)


def unpaid_invoices():
    return Invoice.objects.filter(settled_on=None)


def possible(rows):
    return precondition(lambda machine: rows().exists())


class Ledger(RuleBasedStateMachine):
    def __init__(self, world, clock, reached):
        super().__init__()
        self.world = world
        self.clock = clock
        self.reached = reached
        self.waivers = []
        self.issued = {}  # Each statement's net amount.
        self.stated = {}  # What each statement should have given each period.
        self.savepoint = transaction.savepoint()
        clock.move_to(at("2026-05-13"))

    def attempt(self, service, **given):
        """The service's answer, or None if the rules refuse it."""
        with suppress(Refused, InputError):
            answer = service(**{"actor": self.world.operator, **given})
            self.reached[service.__name__] += 1
            return answer
        return None

    def state(self, month, **more):
        return self.attempt(statements.issue, company=self.world.company.pk, month=month, now=timezone.now(), **more)

    def bill(self, month):
        return self.attempt(invoices.issue, company=self.world.company.pk, month=month, now=timezone.now())

    @initialize(mw=MW, price=PRICE, share=SHARE, paid=SHARE, is_disputed=st.booleans())
    def begin(self, mw, price, share, paid, is_disputed):
        """March is stated, with one block judged and one awaiting its data. It may be disputed, invoiced and paid."""
        payments.set_rate(actor=self.world.operator, kind="base", first_day=MARCH, percent=BASE_RATE)
        first = self.world.contract("DRL", BLOCKS[0], mw, price)
        judge(first, part_of(first.period_value, share))
        self.world.contract("DRL", BLOCKS[1], 10, "4.00")
        self.state(MARCH)
        self.each_statement_adds_up_and_never_changes()
        if is_disputed:
            self.dispute(0, "statement")
        if paid and not self.bill(MARCH).settled_on:
            self.pay_or_set_off(0, paid)

    @rule(start=st.sampled_from(BLOCKS), mw=MW, price=PRICE)
    def add_a_block(self, start, mw, price):
        if not live_blocks().filter(start=start).exists():
            self.world.contract("DRL", start, mw, price)

    @rule(first=st.integers(0, 3), length=st.integers(1, 4), price=PRICE, replace=st.booleans())
    def import_reserve(self, first, length, price, replace):
        start = RESERVE_START + first * HALF_HOUR
        row = Award(unit="DEMO-1", product="PQR", start=start, end=start + length * HALF_HOUR, mw=10, price=price)
        self.attempt(awards.import_awards, awards=[row], file="a.csv", replace=replace, now=timezone.now())

    @possible(live_blocks)
    @rule(choice=CHOICE, mw=MW, price=PRICE, share=SHARE)
    def correct_a_contract(self, choice, mw, price, share):
        """The block is then checked again, which for a made-up verdict is this machine's job."""
        contract = self.attempt(awards.correct, contract=one_of(live_blocks(), choice), mw=mw, price=price)
        judge(contract, part_of(contract.period_value, share))

    @possible(Contract.objects.live)
    @rule(choice=CHOICE)
    def void_a_contract(self, choice):
        self.attempt(awards.void, contracts=[one_of(Contract.objects.live(), choice)], reason="No", now=timezone.now())

    @possible(live_blocks)
    @rule(choice=CHOICE, half_hour=st.integers(0, 7), share=SHARE)
    def upload(self, choice, half_hour, share):
        contract = one_of(live_blocks(), choice)
        samples = lines(times(contract.start + half_hour * HALF_HOUR, hz=2), p=contract.mw * float(1 - share) / 4)
        assert self.world.upload(csv(samples)).status in ("done", "duplicate")
        self.reached["upload"] += 1

    @possible(live_blocks)
    @rule(choice=CHOICE, share=SHARE, charge=st.sampled_from([0, 0, 30]))
    def judge_a_block(self, choice, share, charge):
        contract = one_of(live_blocks(), choice)
        judge(contract, part_of(contract.period_value, share), charge)

    @possible(live_blocks)
    @rule(choice=CHOICE)
    def waive_or_take_back(self, choice):
        if self.waivers:
            self.attempt(withdraw, decision=self.waivers.pop(), reason="No", now=timezone.now())
            return
        contract = one_of(live_blocks(), choice)
        span = {"unit": self.world.unit, "products": ["DRL"], "start": contract.start, "end": contract.end}
        self.waivers.append(self.attempt(decide, kind="waiver", reason="Yes", now=timezone.now(), **span))

    @rule(choice=CHOICE, size=st.sampled_from(["period", "line", "statement"]))
    def dispute(self, choice, size):
        about = statement = one_of(queries.in_force().filter(month__lte=APRIL), choice)
        if size == "line":
            about = one_of(statement.lines.filter(kind__in=["contract", "agreed"]) or statement.lines, choice)
        elif size == "period":
            about = one_of(queries.results_in(statement.company_id, MARCH), choice)
        ground = "disagreement" if london_date(timezone.now()) <= statement.dispute_by else "correction"
        self.attempt(
            disputes.open_dispute, actor=self.world.admin, about=about, text="No", ground=ground, now=timezone.now()
        )

    @precondition(lambda machine: live_disputes().exclude(results=None).exists())
    @rule(choice=CHOICE, share=SHARE | st.just(Decimal(2)))
    def agree_a_sum(self, choice, share):
        dispute = one_of(live_disputes().exclude(results=None), choice)
        offer = {"dispute": dispute, "amount": part_of(dispute.claimed, share), "now": timezone.now()}
        if self.attempt(thread.offer, text="", **offer):
            self.check_agreed(dispute, offer)

    def check_agreed(self, dispute, offer):
        """The disputed periods come to what the disputed statement gave them, plus the sum."""
        periods = set(map(period_of, dispute.results.all()))
        is_first = not periods & set(map(period_of, AgreedItem.objects.all()))
        accepted = self.attempt(disputes.accept, actor=self.world.admin, **offer)
        if accepted and is_first and dispute.statement_id in self.stated:
            stated = sum(self.stated[dispute.statement_id].get(period, 0) for period in periods)
            assert sum(item.agreed for item in accepted.agreed_sum.items.all()) == stated + offer["amount"]

    @possible(Dispute.objects.all)
    @rule(choice=CHOICE, remedy=st.sampled_from(["results", "waive", "none"]))
    def resolve_or_refer(self, choice, remedy):
        given = {"dispute": one_of(Dispute.objects.all(), choice), "text": "So", "now": timezone.now()}
        if given["dispute"].is_live:
            self.attempt(disputes.resolve, remedy=remedy, **given)
        else:
            self.attempt(disputes.refer, expert="A firm", **given)

    @rule(month=MONTH, and_bill=st.booleans())
    def state_a_month(self, month, and_bill):
        self.state(month)
        if and_bill:
            self.bill(month)

    @rule(days=st.sampled_from([1, 9, 31, 31, 370]), vat=st.sampled_from(VAT_RATES), keep=st.booleans())
    def let_time_pass(self, days, vat, keep):
        self.clock.move_to(timezone.now() + timedelta(days=days))
        payments.set_rate(actor=self.world.operator, kind="vat", first_day=london_date(timezone.now()), percent=vat)
        if keep:
            timetable.keep(now=timezone.now())

    @possible(unpaid_invoices)
    @rule(choice=CHOICE, share=SHARE)
    def pay_or_set_off(self, choice, share):
        invoice = one_of(unpaid_invoices(), choice)
        now = timezone.now()
        if share:
            amount = part_of(abs(invoice.balance), share)
            self.attempt(payments.record, invoice=invoice, amount=amount, paid_on=london_date(now), now=now)
        else:
            self.attempt(payments.set_off, invoice=invoice, now=now)

    @possible(Payment.objects.all)
    @rule(choice=CHOICE)
    def remove_a_payment(self, choice):
        self.attempt(payments.remove, payment=one_of(Payment.objects.all(), choice))

    @invariant()
    def no_half_hour_is_sold_twice(self):
        sold = Counter(map(period_of, PeriodResult.objects.exclude(status="void")))
        assert max(sold.values(), default=1) == 1

    @invariant()
    def each_statement_adds_up_and_never_changes(self):
        for statement in queries.issued().order_by("pk"):
            if statement.pk not in self.issued:
                self.check_new(statement)
            assert self.issued.setdefault(statement.pk, statement.net) == statement.net

    def check_new(self, statement):
        own = list(statement.lines.all())
        assert sum(line.amount for line in own) == statement.net
        assert statement.net == statement.amount + statement.adjustments + statement.interest
        assert sum(line.change for line in own if line.changed) == (statement.change or 0)
        assert (
            sum(amount for _, amount in charts.steps(queries.stated(statement), statement.causes)) == statement.amount
        )
        if london_date(statement.issued_at) > statement.correct_by and statement.reason != "Fraud":
            self.reached["late revision"] += 1
            assert {line.kind for line in own if line.changed} == {"agreed"}
        else:
            self.check_against_contracts(statement)

    def check_against_contracts(self, statement):
        """Period by period: each pays its result, or else the last figure agreed for it, and at most its contract."""
        covers = AgreedItem.objects.filter(superseded=False, agreed_sum__month=statement.month).exclude(start=None)
        agreed = {period_of(item): item.agreed for item in covers}
        assert len(agreed) == len(covers)
        expected = {}
        for result in queries.results_in(statement.company_id, statement.month).exclude(status="void"):
            most = max(0, to_penny(result.contract.price * result.contract.mw / 2))
            assert result.amount <= most
            expected[period_of(result)] = min(agreed.get(period_of(result), result.amount), most)
        assert statement.amount == sum(expected.values())
        self.stated[statement.pk] = expected

    @invariant()
    def the_invoices_add_up_to_the_statements_in_force(self):
        """What has not been invoiced yet is waiting as an adjustment."""
        billed = list(Invoice.objects.order_by("sequence"))
        months = [invoice.month for invoice in billed]
        waiting = Adjustment.objects.filter(revision__isnull=False).exclude(carried_to__in=months)
        stated = sum(statement.amount for statement in queries.in_force().filter(month__in=months))
        assert sum(invoice.net for invoice in billed) + sum(row.amount for row in waiting) == stated
        assert [invoice.sequence for invoice in billed] == list(range(1, len(billed) + 1))
        for invoice in billed:
            assert invoice.total == invoice.net + invoice.vat + invoice.interest
            assert invoice.net == sum(Decimal(part["net"]) for part in invoice.vat_parts)
            assert invoice.paid == sum(payment.amount for payment in invoice.payments.all())
            assert 0 <= invoice.paid * invoice.total <= invoice.total**2

    @invariant()
    def interest_is_the_base_rate_on_days_that_have_passed(self):
        for row in Adjustment.objects.filter(revision=None):
            exact = row.principal * BASE_RATE * (row.end - row.start).days / 36500
            assert abs(row.amount - exact) <= Decimal("0.005")
            assert row.start < row.end <= london_date(timezone.now())
            self.reached["interest"] += 1

    def close_the_books(self):
        """Once every month is stated afresh and invoiced, the invoices come to the months' own amounts, and no more."""
        self.clock.move_to(timezone.now() + timedelta(days=62))
        last = add_months(london_date(timezone.now()), -1)
        for month in sorted({MARCH, APRIL, last, *queries.issued().values_list("month", flat=True)}):
            self.state(month, late=True, reason="Fraud")
            self.bill(month)
        self.each_statement_adds_up_and_never_changes()
        for invoice in unpaid_invoices().order_by("sequence"):
            now = timezone.now()
            self.attempt(
                payments.record, invoice=invoice, amount=abs(invoice.balance), paid_on=london_date(now), now=now
            )
        self.interest_is_the_base_rate_on_days_that_have_passed()
        assert sum(each.amount for each in Payment.objects.all()) == sum(i.total for i in Invoice.objects.all())
        for statement in queries.in_force():
            self.check_against_contracts(statement)
        assert sum(i.net for i in Invoice.objects.all()) == sum(statement.amount for statement in queries.in_force())
        assert not Statement.objects.filter(status="issued").exclude(month__in=Invoice.objects.values("month")).exists()

    def teardown(self):
        try:
            if self.issued and not connection.needs_rollback:
                self.close_the_books()
        finally:
            connection.needs_rollback = False
            transaction.savepoint_rollback(self.savepoint)


def test_the_ledger_holds_in_any_order(billable, time_machine):
    reached = Counter()
    effort = settings(max_examples=EXAMPLES, stateful_step_count=40, suppress_health_check=list(HealthCheck))
    run_state_machine_as_test(lambda: Ledger(billable, time_machine, reached), settings=effort)
    wanted = {"import_awards", "correct", "upload", "decide", "accept", "resolve", "issue", "record", "interest"}
    assert wanted <= set(reached), "The runs are too few to reach every kind of step."
