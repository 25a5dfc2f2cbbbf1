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
from settlement.disputes.services import comparisons, disputes, thread
from settlement.statements import deadlines, queries
from settlement.statements.rules import timetable
from settlement.statements.services import invoices, payments, statements


def build(cast: Cast) -> None:
    def at(day: date) -> datetime:
        return min(cast.now, london(day, time(9)))

    older = add_months(cast.today, -2)
    newer = add_months(cast.today, -1)
    operator = cast.operator
    company = cast.provider.pk
    payments.set_rate(actor=operator, kind="base", first_day=add_months(cast.today, -24), percent=Decimal(4))
    stated = timetable.statement_day(older)
    statements.issue(actor=operator, company=company, month=older, now=at(stated))
    invoice = invoices.issue(actor=operator, company=company, month=older, now=at(timetable.invoice_day(older)))
    paid_on = min(cast.today, invoice.due_on)
    payments.record(
        actor=operator, invoice=invoice, amount=abs(invoice.total), paid_on=paid_on, now=cast.now, reference="DEMO"
    )

    losses = (
        queries.results_in(company, older).filter(unit=cast.units["DEMO-4"], lost__gt=0).order_by("period_k", "start")
    )
    text = "The meter was being recalibrated, and read low."
    settled = disputes.open_dispute(
        actor=cast.analyst, about=losses[0], text=text, now=at(add_business_days(stated, 2))
    )
    half = to_penny(settled.claimed / 2)
    offered = at(add_business_days(stated, 4))
    thread.offer(
        actor=operator, dispute=settled, amount=half, text="The certificate covers half the period.", now=offered
    )
    disputes.accept(actor=cast.admin, dispute=settled, amount=half, now=cast.now)

    month = older
    for provider in queries.providers():
        if not queries.has_business(provider.pk, newer):
            continue
        if cast.today < timetable.statement_day(newer):
            statements.draft(actor=operator, company=provider.pk, month=newer, now=cast.now)
        else:
            statements.issue(actor=operator, company=provider.pk, month=newer, now=at(timetable.statement_day(newer)))
            month = newer
    comparisons.compare(
        actor=cast.analyst,
        source=_operators_figures(cast, month),
        options=ReadOptions(),
        now=cast.now,
        only_its_units=True,
    )
    ground = (
        "disagreement"
        if month == older or cast.today <= timetable.dispute_deadline(timetable.statement_day(month))
        else "correction"
    )
    stated_short = queries.results_in(company, month).filter(lost__gt=0, product__in=RESPONSE)
    stated_short = stated_short.exclude(pk__in=settled.results.all())
    text = "The site's own meter shows full delivery in this period."
    disputes.open_dispute(actor=cast.analyst, about=stated_short.latest("pk"), ground=ground, text=text, now=cast.now)
    _leave_a_file_waiting(cast, month)
    deadlines.open_feed(actor=cast.admin, name="Finance calendar", now=cast.now)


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
    short = {0: Decimal("0.5"), 2: Decimal("0.9")}
    rows = [
        ("DEMO-4", r.settlement_date, r.settlement_period, r.product, to_penny((r.net or ZERO) * short.get(number, 1)))
        for number, r in enumerate(results)
    ]
    content = writer.write_csv(("Unit", "Settlement date", "Settlement period", "Product", "Amount"), rows[:-1])
    return Source.from_bytes(f"operator-{month:%Y-%m}.csv", content)
