"""DEMO-1 holds 10 MW of DRL at £4 from 15:00 on 2 March 2026, so each period is worth £20."""

from datetime import date

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from monitoring.operations.models import Outage
from monitoring.results.models import EventOfDefault
from portal.accounts.models import Company
from portal.kit.calendar import HOUR, EfaBlock
from portal.web.forms import as_typed
from settlement.disputes.models import Dispute
from settlement.reports.models import ReportMonth
from tests.contracts.tenders.test_tenders import post
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.monitoring.slow_reserve.test_portal import approve
from tests.monitoring.stor.test_portal import CALL, FEBRUARY, hold, meter
from tests.settlement.helpers import bill, issue, judge
from tests.support.browser import sign_in
from tests.support.world import make_world

pytestmark = pytest.mark.browser


def follow(page, name):
    page.locator("main").get_by_role("link", name=name).first.click()


def press(page, name):
    page.locator("main").get_by_role("button", name=name).click()


def says(page, words):
    expect(page.locator("main")).to_contain_text(words)


def approve_from_home(page, pounds):
    sign_in(page, "operator@test.example")
    follow(page, "Test Storage asks")
    follow(page, "Approve")
    press(page, "Approve")
    says(page, f"Pay rises by {pounds}")
    press(page, "Confirm")
    says(page, "What it moved")


@pytest.fixture
def market(page):
    return make_world()


def deliver_an_hour(market, *, mw):
    contract = market.contract("DRL", START)
    market.upload(csv(lines(times(START, 3600, hz=2), 49.7, mw)))
    return contract


def test_an_outage_for_the_wrong_month_is_shown_first_and_taken_back(page, market):
    contract = deliver_an_hour(market, mw=10)
    sign_in(page, "admin@test.example")
    page.goto("/outages/create/?unit=DEMO-1&start=2026-03-02T15:30")
    press(page, "Notify an outage")
    page.fill("[name=start]", "2026-03-02T15:00")
    press(page, "Confirm")  # The time has been changed, so it is previewed again.
    says(page, "Pay falls by £40.00")
    assert not Outage.objects.exists()
    press(page, "Confirm")
    follow(page, "Withdraw")
    page.fill("[name=reason]", "I meant April")
    press(page, "Withdraw")
    press(page, "Confirm, and ask the operator")
    says(page, "Nothing has changed yet")
    approve_from_home(page, "£40.00")
    follow(page, "DEMO-1 outage")
    says(page, "I meant April")
    assert contract.results.filter(payment=20).count() == 2


def test_a_waiver_is_asked_for_and_granted_before_any_statement(page, market):
    contract = deliver_an_hour(market, mw=0)
    sign_in(page, "analyst@test.example")
    page.goto(f"/events-of-default/{EventOfDefault.objects.earliest('start').pk}/")
    follow(page, "Ask for a waiver")
    page.fill("[name=reason]", "A test was agreed")
    press(page, "Ask for a waiver")
    says(page, "covers the whole block")
    press(page, "Confirm")
    approve_from_home(page, "£40.00")
    assert contract.results.filter(payment=20).count() == 2


def test_ticked_periods_are_disputed_and_a_payment_counts_once(page, market):
    contract = judge(market.contract("DRL", START), "5.00")
    issue(market)
    sign_in(page, "analyst@test.example")
    page.goto(f"/disputes/create/?block={contract.outcome.pk}&ground=correction")
    page.get_by_label("P32").check()
    page.get_by_label("P35").check()
    page.fill("[name=text]", "These two were delivered")
    page.fill("[name=claimed]", "-50")
    press(page, "Open the dispute")
    says(page, "without a minus sign")
    page.fill("[name=claimed]", "")
    press(page, "Open the dispute")
    says(page, "2 periods of DEMO-1")
    dispute = Dispute.objects.get()
    assert (dispute.claimed, sorted(dispute.results.values_list("settlement_period", flat=True))) == (30, [32, 35])

    Company.objects.update(vat_number="GB123456789", self_billing_agreed_on=date(2026, 1, 1))
    invoice = bill(market)
    sign_in(page, "operator@test.example")
    for reference, answer in (("BACS 1", "Paid £10.00"), ("bacs 1", "needs its own reference")):
        page.goto(f"/invoices/{invoice.pk}/pay/?amount=10&reference={reference}")
        press(page, "Record a payment")
        says(page, answer)
    assert invoice.payments.get().reference == "BACS 1"


def test_a_trader_is_told_what_a_declaration_and_a_recovery_will_do(page, market, time_machine):
    time_machine.move_to("2026-11-04T10:00:00Z")
    block = EfaBlock.containing(timezone.now() + 2 * HOUR)  # From 11:00 to 15:00.
    market.unit.energy_limited = True
    market.unit.save()
    market.contract("DRL", block.start)
    approve(market, market.unit)
    reserve = market.contract("PSR", block.end + HOUR, mw=12, price="3.00")
    sign_in(page, "trader@test.example")
    span = f"start={as_typed(reserve.start)}&end={as_typed(reserve.end)}"
    page.goto(f"/reserve-declarations/create/?unit=DEMO-1&product=PSR&mw=10&price=90&{span}")
    press(page, "Declare")
    says(page, "1 contracted period will default, from 4 Nov 2026 16:00, with £18.00 at stake")

    recovery = "/energy-checks/recovery/?unit=DEMO-1&export_mwh=3"
    page.goto(recovery)
    follow(page, "Review and submit it")
    press(page, "Submit a baseline")
    says(page, "The baseline is in")
    page.goto(recovery)
    says(page, "nothing more is needed")


def test_a_sheet_says_that_it_has_left_its_statement(page, market):
    operator = hold(market)
    market.upload(meter(("17:08", "18:12", 2.4), ("17:10", "18:10", 4.8)))
    issue(market, FEBRUARY)
    post(operator, "stor-instructions", CALL)
    sign_in(page, "analyst@test.example")
    page.goto(f"/stor-reports/{ReportMonth.objects.get(month=FEBRUARY).pk}/")
    follow(page, "SNC")
    says(page, "differ from the issued February 2026 statement. It gave £1,200.00")
    expect(page.locator(".stats")).not_to_contain_text("MWh")


def test_back_after_a_withdrawal_does_not_ask_to_send_the_form_again(page, market):
    market.contract("DRL", START)
    upload = market.upload(csv(lines(times(START, 3600, hz=2), 49.7, 10)))
    sign_in(page, "admin@test.example")
    page.goto(f"/uploads/{upload.pk}/")
    follow(page, "Withdraw")
    page.fill("[name=reason]", "The wrong day")
    press(page, "Withdraw")
    says(page, "Pay falls by £40.00")
    press(page, "Confirm")
    says(page, "is withdrawn")
    page.go_back()
    expect(page.locator("main")).to_be_visible()
    page.fill("[name=reason]", "The wrong day")
    press(page, "Withdraw")
    says(page, "already withdrawn")


def test_voiding_a_contract_is_shown_first(page, market):
    contract = deliver_an_hour(market, mw=10)
    sign_in(page, "operator@test.example")
    page.goto(f"/contracts/{contract.pk}/")
    follow(page, "Void")
    page.fill("[name=reason]", "The wrong unit")
    press(page, "Void")
    says(page, "Pay falls by £40.00")
    press(page, "Confirm")
    says(page, "Voided")
