"""Comparing and disputing utilisation and claw-backs, as STOR and Slow Reserve really settle them."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from monitoring.slow_reserve.models import ReserveUtilisation
from portal.kit.errors import Refused
from settlement.disputes.models import Comparison
from settlement.statements import queries
from tests.contracts.tenders.test_tenders import post
from tests.monitoring.slow_reserve import test_portal as slow_reserve
from tests.monitoring.stor import test_portal as stor
from tests.settlement.disputes.test_agreed_sums import notify, restated, settle
from tests.settlement.disputes.test_comparisons import HEADER, compare
from tests.settlement.helpers import at, issue

FEBRUARY = date(2026, 2, 1)
NOVEMBER = date(2026, 11, 1)


@pytest.fixture
def called_off(world, time_machine):
    """
    A 6 MW unit that delivers 4.8 MW of a call-off which would have paid £620 in full. It earns £496.

    One of its two call-offs' worth of a 20% shortfall claws back a tenth of its £1,069.20 of availability: £106.92.
    """
    time_machine.move_to(at("2026-03-12"))
    operator = stor.hold(world, call_off_threshold=2)
    world.upload(stor.meter(("17:08", "18:12", 2.4), ("17:10", "18:10", 4.8)))
    post(operator, "stor-instructions", stor.CALL)
    world.statement = issue(world, FEBRUARY, "2026-03-12")
    return world


@pytest.fixture
def instructed(world, time_machine):
    """12 MW of Slow Reserve, instructed for 20 minutes at £120 a MWh, of which nine tenths is delivered."""
    time_machine.move_to(slow_reserve.START.replace(hour=7))
    slow_reserve.approve(world, world.unit)
    world.contract("PSR", slow_reserve.START, mw=12, price="3.00")
    slow_reserve.deliver(world, time_machine, replace(slow_reserve.UNIT, calls=[replace(slow_reserve.CALL, gain=0.9)]))
    time_machine.move_to(at("2026-12-14"))
    world.statement = issue(world, NOVEMBER, "2026-12-14")
    return world


def test_stors_utilisation_and_claw_backs_are_compared_by_the_month_and_claimed_once(called_off):
    rows = (
        "DEMO-1,2026-02-03,35,STOR utilisation,400,",
        "DEMO-1,2026-02-03,36,Utilisation,91,",
        "DEMO-1,2026-02-28,1,STOR claw-backs,-106.92,",
    )
    found = compare(called_off, HEADER, *rows).json()
    # Their file leaves out availability, so all £1,069.20 of that is underpaid too.
    assert (found["ours"], found["theirs"], found["underpaid"]) == ("1458.28", "384.08", "1074.20")
    assert found["matches"] == [{"unit": "DEMO-1", "product": "CLAW", "periods": 1, "amount": "-106.92"}]
    comparison = Comparison.objects.get()
    assert notify(called_off, comparison.differences.get(product="UTIL")).claimed == 5
    for about in (comparison, called_off.statement.lines.get(amount=496)):
        with pytest.raises(Refused, match="already covers"):
            notify(called_off, about)


def test_slow_reserves_utilisation_is_claimed_once_too(instructed):
    compare(instructed, HEADER, "DEMO-1,2026-11-04,25,Slow Reserve utilisation,400,")
    dispute = notify(instructed, Comparison.objects.get().differences.get(product="UTIL"))
    assert dispute.claimed == ReserveUtilisation.objects.get().payment - 400
    with pytest.raises(Refused, match="already covers"):
        notify(instructed, instructed.statement.lines.get(kind="energy"))


@pytest.mark.parametrize(("stated", "room"), [("496", "124.00"), ("-106.92", "106.92")])
def test_a_sum_cannot_take_a_stor_line_above_what_a_faultless_unit_gets(called_off, stated, room):
    dispute = notify(called_off, called_off.statement.lines.get(amount=stated))
    with pytest.raises(Refused, match=f"£{room} short"):
        settle(called_off, dispute, Decimal(room) + Decimal("0.01"))
    assert settle(called_off, dispute, room).revision.change == Decimal(room)


def test_a_sum_cannot_pay_slow_reserve_for_more_than_its_mw_throughout_the_period(instructed):
    line = instructed.statement.lines.get(kind="energy")
    dispute = notify(instructed, line)
    room = 12 * Decimal("0.5") * 120 - line.amount
    with pytest.raises(Refused, match="short of the most"):
        settle(instructed, dispute, room + 1)
    assert settle(instructed, dispute, room).revision.change == room


def test_a_dispute_on_a_whole_statement_covers_its_claw_back(called_off):
    dispute = notify(called_off, called_off.statement)
    assert dispute.claimed == Decimal("130.80") + Decimal("106.92")  # £1,200 was contracted, and £1,069.20 paid.
    with pytest.raises(Refused, match="already covers"):
        notify(called_off, called_off.statement.lines.get(amount="-106.92"))
    assert settle(called_off, dispute, dispute.claimed).revision.net == 1200 + 496

    # Better metering ends the claw-back and the losses, which were already made good. Only utilisation rises.
    called_off.upload(stor.meter(("17:08", "18:12", 3), ("17:10", "18:10", 6)), actor=called_off.operator)
    assert queries.has_moved(queries.latest(called_off.company.pk, FEBRUARY))
    assert restated(called_off, month=FEBRUARY).net == 1200 + 620
