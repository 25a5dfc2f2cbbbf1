import random
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date
from decimal import Decimal
from threading import Barrier

import pytest
from django.db import connection, transaction

from monitoring.operations.services.decisions import decide, withdraw
from monitoring.results.models import PeriodResult
from portal.accounts.models import Company
from portal.kit.calendar import HALF_HOUR, add_months
from portal.kit.errors import Refused
from settlement.statements import charts, queries
from settlement.statements.models import Invoice, Statement
from settlement.statements.services import timetable
from tests.monitoring.response.helpers import csv, lines, times
from tests.settlement.helpers import APRIL, MARCH, MAY, at, bill, issue, judge
from tests.support.world import make_world

STARTS = ("2026-03-02T15:00Z", "2026-03-28T23:00Z", "2026-03-31T22:00Z", "2026-04-09T14:00Z", "2026-05-01T02:00Z")


def pence(rng, most):
    return Decimal(rng.randint(0, int(most * 100))) / 100


@pytest.mark.parametrize("seed", range(8))
def test_all_that_is_invoiced_is_a_fresh_settlement_of_the_final_data(billable, seed):
    world = billable
    rng = random.Random(seed)
    contracts = [world.contract("DRL", start, rng.randint(1, 50), pence(rng, 99)) for start in STARTS]
    waivers = []

    def waive(c):
        span = {"unit": world.unit, "products": ["DRL"], "start": c.start, "end": c.end}
        waivers.append(decide(actor=world.operator, kind="waiver", reason="Test", now=at("2026-06-01"), **span))

    def late_data(c):
        t = times(c.start + HALF_HOUR * rng.randrange(6), hz=2)
        assert world.upload(csv(lines(t, p=c.mw * rng.uniform(0, 0.3)))).status == "done"

    steps = [
        waive,
        late_data,
        lambda c: judge(c, pence(rng, c.period_value), pence(rng, 30)),
        lambda c: waivers and withdraw(actor=world.operator, decision=waivers.pop(), reason="No", now=at("2026-06-01")),
        *[lambda c: issue(world, rng.choice([MARCH, APRIL, MAY]), "2026-06-02")] * 3,
        *[lambda c: bill(world, rng.choice([MARCH, APRIL, MAY]), "2026-06-02")] * 2,
    ]
    for _ in range(30):
        with suppress(Refused):
            rng.choice(steps)(rng.choice(contracts))
    for month in (add_months(MARCH, n) for n in range(4)):
        for step in (issue, bill):
            with suppress(Refused):
                step(world, month, "2026-07-10")

    fresh = sum((result.payment or 0) - result.charge for result in PeriodResult.objects.all())
    assert sum(invoice.net for invoice in Invoice.objects.all()) == fresh
    for s in Statement.objects.all():
        assert sum(line.amount for line in s.lines.all()) == s.net == s.amount + s.adjustments + s.interest
        assert sum(amount for _, amount in charts.steps(queries.stated(s), s.causes)) == s.amount
        assert sum(line.change for line in s.lines.filter(changed=True)) == (s.change or 0)


def test_an_invoice_that_is_rolled_back_leaves_no_gap(billable):
    billable.contract("PQR", STARTS[0])
    issue(billable)
    with suppress(RuntimeError), transaction.atomic():
        bill(billable)
        raise RuntimeError
    assert bill(billable).number == "SB-000001"


def test_simultaneous_runs_issue_each_statement_and_invoice_once(transactional_db):
    if connection.vendor == "sqlite" and connection.is_in_memory_db():
        pytest.skip("Threads need a database outside memory.")
    world = make_world()
    barrier = Barrier(3)
    Company.objects.update(vat_number="GB000000195", self_billing_agreed_on=date(2020, 1, 1))
    for unit in (world.unit, world.rival_unit):
        for start in (STARTS[0], STARTS[3]):
            world.contract("PQR", start, unit=unit)

    def run(companies):
        barrier.wait()
        try:
            for company in companies:
                timetable.keep_for(company, now=at("2026-05-29"))
        finally:
            connection.close()

    both = [world.company.pk, world.rival.company.pk]
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(run, [both, both, both[::-1]]))
    assert list(Statement.objects.values_list("revision", "status", "net")) == [(1, "issued", 20)] * 4
    assert sorted(Invoice.objects.values_list("sequence", flat=True)) == [1, 2, 3, 4]
