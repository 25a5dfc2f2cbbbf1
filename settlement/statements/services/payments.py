"""Payments, set-off, and the interest that follows from their dates."""

from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.kit.calendar import london_date
from portal.kit.errors import Refused
from portal.kit.money import pounds
from settlement.statements import queries
from settlement.statements.models import Adjustment, Invoice, Payment, Rate
from settlement.statements.rules import sums
from settlement.statements.rules.timetable import written
from settlement.statements.services import interest, parties


def _locked(actor: Actor, invoice: Invoice) -> Invoice:
    actor.require(Can.OPERATE, company=invoice.company_id)
    parties.lock(invoice.company_id)
    return Invoice.objects.get(pk=invoice.pk)


@transaction.atomic
def record(
    *, actor: Actor, invoice: Invoice, amount: Decimal, paid_on: date, now: datetime, reference: str = ""
) -> Payment:
    """Records a payment against an invoice. `amount` is positive, whichever way the money went."""
    invoice = _locked(actor, invoice)
    if reference and (same := same_payment(invoice, amount=amount, paid_on=paid_on, reference=reference)):
        message = f"The payment of {same} with this reference is already recorded. A second needs its own reference."
        raise Refused(message, field="reference", url=f"/payments/{same.pk}/")
    if not 0 < amount <= abs(invoice.balance):
        raise Refused(f"{pounds(abs(invoice.balance))} is left to pay, so give no more than that.", field="amount")
    if not invoice.issued_on <= paid_on <= london_date(now):
        raise Refused(f"Give a day from {written(invoice.issued_on)}, the invoice's date, to today.", field="paid_on")
    payment = Payment(invoice=invoice, amount=amount.copy_sign(invoice.total), paid_on=paid_on, reference=reference)
    return _pay(actor, payment)


def same_payment(invoice: Invoice, *, amount: Decimal, paid_on: date, reference: str) -> Payment | None:
    transfers = invoice.payments.filter(set_off_against=None, amount=amount.copy_sign(invoice.total))
    return transfers.filter(paid_on=paid_on, reference__iexact=reference).first()


@transaction.atomic
def set_off(*, actor: Actor, invoice: Invoice, now: datetime) -> Invoice:
    """Paragraph 10: sets an invoice off against what is unpaid the other way, oldest first."""
    invoice = _locked(actor, invoice)
    today = london_date(now)
    opposite = queries.owed_the_other_way(invoice)
    if not opposite:
        raise Refused("Nothing unpaid is owed the other way, so there is nothing to set off.")
    for other in opposite:
        amount = min(abs(invoice.balance), abs(other.balance))
        if amount:
            _pay(actor, _half_of_set_off(invoice, against=other, amount=amount, day=today))
            _pay(actor, _half_of_set_off(other, against=invoice, amount=amount, day=today))
    return invoice


def _half_of_set_off(invoice: Invoice, *, against: Invoice, amount: Decimal, day: date) -> Payment:
    return Payment(invoice=invoice, amount=amount.copy_sign(invoice.total), paid_on=day, set_off_against=against)


def _pay(actor: Actor, payment: Payment) -> Payment:
    invoice = payment.invoice
    payment.save()
    invoice.paid += payment.amount
    invoice.save(update_fields=["paid"])
    interest.on_late_payment(payment)
    if invoice.balance:
        interest.follow_payments(invoice)
    else:
        settle(invoice, max(invoice.payments.values_list("paid_on", flat=True)))
    what = f"{'Set off' if payment.set_off_against else 'Paid'} {payment}"
    audit.record(actor, invoice, what)
    notify(invoice.company_id, f"{invoice}: {what}", url=f"/invoices/{invoice.pk}/")
    return payment


def settle(invoice: Invoice, day: date) -> None:
    """Marks an invoice as paid in full, and works out the interest that follows (paragraph 8)."""
    invoice.settled_on = day
    invoice.save(update_fields=["settled_on"])
    interest.follow_payments(invoice)


@transaction.atomic
def remove(*, actor: Actor, payment: Payment) -> None:
    """Removes a payment that was recorded by mistake, with the interest that it gave rise to."""
    invoice = _locked(actor, payment.invoice)
    other_payments = invoice.payments.exclude(pk=payment.pk)
    accrued = Adjustment.objects.filter(invoice=invoice).exclude(payment__in=other_payments)
    if payment.set_off_against_id or accrued.exclude(carried_to=None).exists():
        raise Refused("A set-off cannot be removed, nor a payment whose interest is on a statement.")
    deleted, _ = Payment.objects.filter(pk=payment.pk).delete()
    if deleted:
        invoice.paid -= payment.amount
        invoice.settled_on = None
        invoice.save(update_fields=["paid", "settled_on"])
        interest.follow_payments(invoice)
        audit.record(actor, invoice, f"Removed the payment of {payment}")


@transaction.atomic
def set_rate(*, actor: Actor, kind: str, first_day: date, percent: Decimal) -> Rate:
    """Sets a rate, in place of any from the same day. Interest that is not yet on a statement is worked out again."""
    actor.require(Can.OPERATE)
    rate = Rate.objects.filter(kind=kind, first_day=first_day).first() or Rate(kind=kind, first_day=first_day)
    rate.percent = percent
    audit.save(actor, rate, "Set")
    _reprice()
    return rate


@transaction.atomic
def remove_rate(*, actor: Actor, rate: Rate) -> None:
    actor.require(Can.OPERATE)
    audit.record(actor, rate, "Removed")
    rate.delete()
    _reprice()


def _reprice() -> None:
    """Works out again, at today's table of rates, all interest that is not yet on a statement."""
    waiting = Adjustment.objects.filter(revision=None, carried_to=None)
    rates = Rate.table(Rate.Kind.BASE)
    for company in sorted(set(waiting.values_list("company", flat=True))):
        parties.lock(company)
        for pk, principal, start, end in waiting.filter(company=company).values_list("pk", "principal", "start", "end"):
            if principal and start and end:
                waiting.filter(pk=pk).update(amount=sums.interest(principal, start=start, end=end, rates=rates))
