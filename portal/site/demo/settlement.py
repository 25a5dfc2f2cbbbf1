"""The last two months, taken through the timetable as far as today, with a dispute settled and another open."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from contracts.terms.products import RESPONSE
from portal.kit.calendar import add_business_days, add_months, london
from portal.kit.errors import InputError
from portal.kit.money import ZERO, to_penny
from portal.kit.tables import ReadOptions, Source, writer
from portal.site.demo.cast import Cast
from settlement.disputes.models import Dispute
from settlement.disputes.services import comparisons, disputes, thread
from settlement.statements import deadlines, queries
from settlement.statements.rules import timetable
from settlement.statements.services import invoices, payments, statements


def build(cast: Cast) -> None:
    older = add_months(cast.today, -2)
    newer = add_months(cast.today, -1)
    payments.set_rate(actor=cast.operator, kind="base", first_day=add_months(cast.today, -24), percent=Decimal(4))
    _state_invoice_and_pay(cast, older)
    settled = _a_settled_dispute(cast, older)
    is_newer_stated = _state_or_draft(cast, newer)
    month = newer if is_newer_stated else older
    figures = _operators_figures(cast, month)
    comparisons.compare(actor=cast.analyst, source=figures, options=ReadOptions(), now=cast.now, only_its_units=True)
    is_in_time = month == older or cast.today <= timetable.dispute_deadline(timetable.statement_day(month))
    _an_open_dispute(cast, month, ground="disagreement" if is_in_time else "correction", apart_from=settled)
    _leave_a_file_waiting(cast, month)
    deadlines.open_feed(actor=cast.admin, name="Finance calendar", now=cast.now)


def _morning_of(cast: Cast, day: date) -> datetime:
    """Nine o'clock on a day, or now if that is still to come."""
    return min(cast.now, london(day, time(9)))


def _state_invoice_and_pay(cast: Cast, month: date) -> None:
    operator = cast.operator
    company = cast.provider.pk
    stated_at = _morning_of(cast, timetable.statement_day(month))
    statements.issue(actor=operator, company=company, month=month, now=stated_at)
    invoiced_at = _morning_of(cast, timetable.invoice_day(month))
    invoice = invoices.issue(actor=operator, company=company, month=month, now=invoiced_at)
    paid_on = min(cast.today, invoice.due_on)
    payments.record(
        actor=operator, invoice=invoice, amount=abs(invoice.total), paid_on=paid_on, now=cast.now, reference="DEMO"
    )


def _a_settled_dispute(cast: Cast, month: date) -> Dispute:
    stated_on = timetable.statement_day(month)
    losses = queries.results_in(cast.provider.pk, month).filter(unit=cast.units["DEMO-4"], lost__gt=0)
    dispute = disputes.open_dispute(
        actor=cast.analyst,
        about=losses.order_by("period_k", "start")[0],
        text="The meter was being recalibrated, and read low.",
        now=_morning_of(cast, add_business_days(stated_on, 2)),
    )
    half = to_penny(dispute.claimed / 2)
    thread.offer(
        actor=cast.operator,
        dispute=dispute,
        amount=half,
        text="The certificate covers half the period.",
        now=_morning_of(cast, add_business_days(stated_on, 4)),
    )
    disputes.accept(actor=cast.admin, dispute=dispute, amount=half, now=cast.now)
    return dispute


def _state_or_draft(cast: Cast, month: date) -> bool:
    """Issues each provider's statement if its day has come, and otherwise drafts it. Returns whether it had come."""
    stated_on = timetable.statement_day(month)
    is_due = cast.today >= stated_on
    for provider in queries.providers():
        if not queries.has_business(provider.pk, month):
            continue
        if is_due:
            statements.issue(actor=cast.operator, company=provider.pk, month=month, now=_morning_of(cast, stated_on))
        else:
            statements.draft(actor=cast.operator, company=provider.pk, month=month, now=cast.now)
    return is_due


def _an_open_dispute(cast: Cast, month: date, *, ground: str, apart_from: Dispute) -> None:
    losses = queries.results_in(cast.provider.pk, month).filter(lost__gt=0, product__in=RESPONSE)
    undisputed = losses.exclude(pk__in=apart_from.results.all())
    text = "The site's own meter shows full delivery in this period."
    disputes.open_dispute(actor=cast.analyst, about=undisputed.latest("pk"), ground=ground, text=text, now=cast.now)


def _leave_a_file_waiting(cast: Cast, month: date) -> None:
    """The same figures under a header that Deadband does not know, to try the column chooser with."""
    figures = _operators_figures(cast, month)
    source = Source.from_bytes("operator-resent.csv", figures.head(figures.size).replace(b"Amount", b"Sum due", 1))
    given: dict[str, Any] = {"actor": cast.analyst, "source": source, "options": ReadOptions(), "now": cast.now}
    try:
        comparisons.compare(**given)
    except InputError as error:
        comparisons.keep_refused(**given, error=error, answers={"only_its_units": True})


def _operators_figures(cast: Cast, month: date) -> Source:
    """Our own figures, but for two periods paid short and one left out."""
    results = (
        queries.results_in(cast.provider.pk, month).filter(unit=cast.units["DEMO-4"]).order_by("start", "-product")
    )
    share_paid = {0: Decimal("0.5"), 2: Decimal("0.9")}  # By the row's index.
    rows = []
    for index, result in enumerate(results):
        amount = to_penny((result.net or ZERO) * share_paid.get(index, 1))
        rows.append(("DEMO-4", result.settlement_date, result.settlement_period, result.product, amount))
    content = writer.write_csv(("Unit", "Settlement date", "Settlement period", "Product", "Amount"), rows[:-1])
    return Source.from_bytes(f"operator-{month:%Y-%m}.csv", content)
