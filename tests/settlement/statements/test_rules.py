from datetime import date, timedelta
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from settlement.statements.rules import reversals, sums, timetable


@pytest.mark.parametrize(
    ("month", "stated", "disputed", "invoiced", "paid"),
    [
        ("2026-03-01", "2026-04-14", "2026-04-28", "2026-04-28", "2026-05-06"),  # Easter, 3 and 6 April; 4 May.
        ("2025-03-01", "2025-04-10", "2025-04-28", "2025-04-28", "2025-05-06"),  # Easter, 18 and 21 April; 5 May.
        ("2026-11-01", "2026-12-10", "2026-12-24", "2026-12-24", "2027-01-05"),  # 25 and 28 December; 1 January.
        ("2027-11-01", "2027-12-10", "2027-12-24", "2027-12-24", "2028-01-05"),  # 27 and 28 December; 3 January.
        ("2026-12-01", "2027-01-13", "2027-01-27", "2027-01-27", "2027-02-03"),
    ],
)
def test_deadlines_across_easter_and_christmas(month, stated, disputed, invoiced, paid):
    month = date.fromisoformat(month)
    statement = timetable.statement_day(month)
    invoice = timetable.invoice_day(month)
    found = statement, timetable.dispute_deadline(statement), invoice, timetable.payment_deadline(invoice)
    assert list(map(str, found)) == [stated, disputed, invoiced, paid]


def test_twelve_months_from_a_leap_day():
    assert timetable.correction_deadline(date(2028, 2, 29)) == date(2029, 2, 28)


def test_an_answer_is_due_by_the_invoice_or_else_the_next_statement():
    days = [timetable.answer_day(date(2026, 3, 1), date(2026, *day)) for day in ((4, 20), (4, 28), (5, 2), (5, 13))]
    assert list(map(str, days)) == ["2026-04-28", "2026-05-13", "2026-05-13", "2026-06-10"]


def test_interest_follows_each_rate():
    rates = [(date(2026, 1, 1), Decimal(4)), (date(2026, 5, 11), Decimal(5))]
    span = {"start": date(2026, 5, 1), "end": date(2026, 5, 31)}
    assert sums.interest(Decimal(36500), **span, rates=rates) == 10 * 4 + 20 * 5
    assert sums.interest(Decimal(36500), **span, rates=rates[1:]) is None


def test_vat_is_the_same_either_way():
    assert [str(sums.vat(Decimal(net), Decimal(5))) for net in ("0.10", "-0.10")] == ["0.01", "-0.01"]


@given(
    payments=st.lists(st.tuples(st.integers(0, 40), st.integers(1, 500)), min_size=1, max_size=4),
    after=st.integers(0, 3000),
    repaid=st.integers(5, 40),
)
def test_interest_after_a_revision_matches_a_count_day_by_day(payments, after, repaid):
    """Without VAT. The invoice is due on day 5, and the revision's difference is paid on day `repaid`."""
    net = sum(amount for _, amount in payments)
    pound_days = 0
    for today in range(41):
        paid = sum(amount for day, amount in payments if day <= today) + (after - net if today >= repaid else 0)
        pound_days += after - paid if today >= 5 else min(0, after - paid)

    def on(day):
        return date(2026, 5, 1) + timedelta(days=day)

    dated = [(on(day), Decimal(amount)) for day, amount in sorted(payments)]
    billed = reversals.Billed(net=Decimal(net), total=Decimal(net), due_on=on(5), payments=dated)
    found = reversals.outstanding(before=Decimal(net), after=Decimal(after), billed=billed, repaid_on=on(repaid))
    paid_late = sum(amount * max(0, day - 5) for day, amount in payments)
    assert paid_late + sum(each.principal * (each.end - each.start).days for each in found) == pound_days
