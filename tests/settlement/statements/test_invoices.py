from datetime import date
from decimal import Decimal

import pytest

from portal.accounts.models import Company
from portal.kit.errors import Refused
from settlement.statements.documents import invoice_pdf
from settlement.statements.models import Adjustment, Invoice
from settlement.statements.services import payments
from tests.settlement.helpers import APRIL, MAY, at, bill, issue, judge, text_of


@pytest.fixture
def march(billable):
    """£36,500 paid of £80,000, invoiced on 28 April and due on 6 May."""
    world = billable
    world.block = judge(world.contract("DCL", "2026-03-02T15:00Z", mw=100, price="200"), "4562.50")
    issue(world)
    world.invoice = bill(world)
    return world


def pay(world, invoice, day, amount=None):
    amount = Decimal(amount or abs(invoice.total))
    return payments.record(actor=world.operator, invoice=invoice, amount=amount, paid_on=at(day).date(), now=at(day))


def rate(world, percent, kind="base", day=date(2026, 1, 1)):
    payments.set_rate(actor=world.operator, kind=kind, first_day=day, percent=Decimal(percent))


def revised(world, payment):
    judge(world.block, payment)
    issue(world, day="2026-05-07")
    issue(world, APRIL, "2026-05-13")
    return bill(world, APRIL, "2026-05-28")


def interest():
    return list(Adjustment.objects.filter(revision=None).order_by("pk").values_list("amount", flat=True))


def test_an_invoice_has_what_self_billing_needs(march):
    text = text_of(invoice_pdf(march.invoice))
    for wanted in (
        "Self-billing invoice SB-000001",
        "VAT at 20% £7,300.00",
        "supplier £43,800.00",
        "6 May 2026",
        "output tax",
    ):
        assert wanted in text
    assert text.count("VAT number GB000000195") == 2
    with pytest.raises(Refused, match="covers this month"):
        bill(march)


def test_vat_is_at_the_rate_of_the_day(march):
    rate(march, "17.5", "vat", date(2026, 5, 28))
    rate(march, "25", "vat", date(2026, 5, 29))
    assert revised(march, "9125").vat == Decimal("6387.50")


def test_a_supplier_abroad_is_charged_no_vat(march):
    Company.objects.filter(pk=march.company.pk).update(is_uk=False, vat_number="DE000000000")
    invoice = revised(march, "9125")
    assert (invoice.total, "Reverse charge" in text_of(invoice_pdf(invoice))) == (36500, True)


def test_an_underpayment_earns_interest_from_its_first_due_date(march):
    pay(march, march.invoice, "2026-05-01")
    pay(march, revised(march, "9125"), "2026-06-01")
    assert interest() == [None]
    rate(march, 4)
    assert interest() == [26 * 4]  # £36,500 from 6 May to 1 June, at £4 a day.
    issue(march, MAY, "2026-06-10")
    invoice = bill(march, MAY, "2026-06-24")
    assert (invoice.net, invoice.vat, invoice.interest, invoice.total) == (0, 0, 104, 104)


def test_an_overpayment_bears_interest_from_the_day_it_was_paid(march):
    rate(march, 4)
    pay(march, march.invoice, "2026-05-01")
    note = revised(march, "0")
    assert (note.kind, note.total) == ("credit-note", -43800)
    assert "due to the customer £43,800.00" in text_of(invoice_pdf(note))
    pay(march, note, "2026-06-01")
    assert interest() == [-31 * 4]


def test_set_off_cancels_opposite_sums(march):
    note = payments.set_off(actor=march.operator, invoice=revised(march, "3562.50"), now=at("2026-05-29"))
    march.invoice.refresh_from_db()
    assert (note.balance, note.status, march.invoice.balance) == (0, "paid", 43800 - 9600)
    with pytest.raises(Refused, match="nothing to set off"):
        payments.set_off(actor=march.operator, invoice=march.invoice, now=at("2026-05-29"))


def test_a_late_part_payment_and_its_removal(march):
    rate(march, 4)
    late = pay(march, march.invoice, "2026-05-16", "3650")
    assert interest() == [4]
    with pytest.raises(Refused, match=r"£40,150\.00 is left"):
        pay(march, march.invoice, "2026-05-16")
    with pytest.raises(Refused, match="from 28 Apr 2026"):
        pay(march, march.invoice, "2026-04-27", "1")
    api = march.api(march.operator)
    assert api.delete(f"/api/v1/payments/{late.pk}/").status_code == 204
    assert interest() == []
    paid = api.post(f"/api/v1/invoices/{march.invoice.pk}/pay/", {"paid_on": "2026-05-06"}).json()
    assert (paid["status"], paid["paid"], interest()) == ("paid", "43800.00", [])


def accrued():
    return sum(interest())


def test_an_overpayment_bears_interest_though_the_invoice_is_a_pound_short(march):
    rate(march, 4)
    pay(march, march.invoice, "2026-05-01", "43799")
    pay(march, revised(march, "0"), "2026-06-01")
    assert interest() == [-124]  # £36,499.17 for 31 days at 4%.


def test_and_though_the_repayment_is_a_pound_short(march):
    rate(march, 4)
    pay(march, march.invoice, "2026-05-01")
    pay(march, revised(march, "0"), "2026-06-01", "43799")
    assert interest() == [-124]


def test_the_last_pounds_paid_are_the_overpaid_ones(march):
    rate(march, 4)
    pay(march, march.invoice, "2026-05-01", "21900")
    pay(march, march.invoice, "2026-05-06", "21900")
    pay(march, revised(march, "1825"), "2026-06-01")
    # Of the £21,900 overpaid, £3,650 came on 1 May and bears 40p a day, and £18,250 on 6 May and bears £2.
    assert interest() == [-31 * Decimal("0.40"), -26 * 2]


@pytest.mark.parametrize("day", ["2026-05-29", "2026-07-01"])
def test_money_that_was_neither_owed_nor_paid_earns_nothing(march, day):
    rate(march, 4)
    payments.set_off(actor=march.operator, invoice=revised(march, "0"), now=at(day))
    assert accrued() == 0


def test_a_payment_recorded_after_the_repayment_still_bears_interest(march):
    rate(march, 4)
    pay(march, revised(march, "0"), "2026-06-01")
    assert interest() == []
    payment = pay(march, march.invoice, "2026-05-01")
    assert interest() == [-124]
    issue(march, MAY, "2026-06-10")
    payments.remove(actor=march.operator, payment=payment)
    assert interest() == [-124, 124]


def test_a_credit_note_reverses_vat_at_the_rate_of_the_supply(march):
    rate(march, "25", "vat", date(2026, 5, 1))
    note = revised(march, "0")
    assert (note.vat_percent, note.vat, note.total) == (20, -7300, -43800)


def test_an_invoice_with_two_rates_shows_both(march):
    rate(march, "25", "vat", date(2026, 5, 1))
    march.contract("PQR", "2026-04-02T15:00Z", mw=100, price="1000")
    invoice = revised(march, "0")
    assert (invoice.net, invoice.vat) == (50000 - 36500, 12500 - 7300)
    text = text_of(invoice_pdf(invoice))
    for wanted in ("March 2026 20% −£36,500.00", "VAT at 20% on −£36,500.00 −£7,300.00", "VAT at 25% on £50,000.00"):
        assert wanted in text


def test_a_month_taken_back_in_full_keeps_no_vat(march):
    rate(march, "25", "vat", date(2026, 5, 1))
    further = revised(march, "9125")
    Invoice.objects.update(vat_parts=[])  # As invoices were first stored.
    rate(march, "5", "vat", date(2026, 6, 1))
    judge(march.block, "0")
    issue(march, day="2026-06-01")
    issue(march, MAY, "2026-06-10")
    assert (march.invoice.vat, further.vat, bill(march, MAY, "2026-06-24").vat) == (7300, 9125, -7300 - 9125)
