"""The totals must equal the sum of the periods, which these tests add up for themselves."""

import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime
from decimal import Decimal
from importlib import import_module
from threading import Barrier

import pytest
from django.apps import apps
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from contracts.awards import services as awards
from contracts.register.models import Unit
from monitoring.results import losses, queries, totals
from monitoring.results.models import PeriodResult, Total
from monitoring.results.services import Verdict, record
from portal.kit.calendar import DAY, HALF_HOUR, london_date, steps
from settlement.statements.queries import running
from tests.support.pages import on_one_line
from tests.support.world import make_world

# Blocks that cross midnight, the end of a month and the change of clocks, with others on the days between.
STARTS = [
    "2026-02-27T15:00Z",
    "2026-02-28T23:00Z",
    "2026-03-14T07:00Z",
    "2026-03-28T23:00Z",
    "2026-03-31T22:00Z",
    "2026-04-01T22:00Z",
    "2026-04-02T10:00Z",
]
NOW = datetime(2026, 4, 2, 11, 10, tzinfo=UTC)
STATUSES = ["awaiting", "withheld", "paid", "reduced", "lost", "excused", "unmonitored"]


def any_verdict(draw, contract):
    status = draw.choice(STATUSES)
    part = (contract.period_value * draw.randrange(100) / 100).quantize(Decimal("0.01"))
    payments = {"awaiting": None, "paid": contract.period_value, "unmonitored": contract.period_value, "reduced": part}
    return Verdict(
        contract=contract,
        start=draw.choice(steps(contract.start, contract.end, HALF_HOUR)),
        status=status,
        payment=payments.get(status, Decimal(0)),
        charge=Decimal(draw.choice(["0", "0", "0", "7.07"])),
        in_doubt=Decimal(draw.choice(["0", "0.10"])),
        cause=draw.choice(["late", "spike", ""]),
    )


def change_at_random(world, draw):
    contracts = [
        world.contract(product, start, price=draw.choice(["4.01", "0.07", "-1.33"]), unit=unit)
        for start in STARTS
        for product, unit in (("DCL", world.unit), ("DCH", world.unit), ("DCL", world.rival_unit))
    ]
    for _ in range(12):
        verdicts = [any_verdict(draw, draw.choice(contracts)) for _ in range(20)]
        with transaction.atomic():
            record({(verdict.contract, verdict.start): verdict for verdict in verdicts}.values(), why="test")
            transaction.set_rollback(draw.random() < 0.2)
    awards.correct(actor=world.operator, contract=draw.choice(contracts), mw=3, price=Decimal("9.99"))
    awards.void(actor=world.operator, contracts=draw.sample(contracts, 2), reason="test", now=NOW)


def stored_totals():
    keys = ("company", "unit", "product", "span", "first_day", "cause")
    rows = Total.objects.values(*keys, *totals.FIGURES)
    return {(*(row[key] for key in keys), name): row[name] for row in rows for name in totals.FIGURES if row[name]}


def lacks_data(result):
    return result.status in ("awaiting", "withheld")


def owed(result):
    return (result.payment or 0) - result.charge


def check_home(actor, results, first, last):
    blocks = [result for result in results if first <= london_date(result.contract.start) <= last]
    ended = [result for result in results if lacks_data(result) and result.start + HALF_HOUR <= NOW]
    here = [result for result in ended if first <= result.settlement_date <= last]
    elsewhere = [result for result in ended if result not in here]
    found = queries.overview(actor, now=NOW, first=first, last=last)
    assert found["earned"] == sum(map(owed, blocks))
    assert found["lost"] == sum(result.lost for result in blocks)
    assert found["in_doubt"] == sum(result.in_doubt for result in blocks)
    assert (found["missing_periods"], found["at_risk"]) == (len(here), sum(result.value for result in here))
    for row in found["missing"]:
        assert row["since"] == min(result.start for result in here if result.unit_id == row["unit"].pk)
    if elsewhere:
        assert found["missing_elsewhere"] == {
            "periods": len(elsewhere),
            "pounds": sum(result.value for result in elsewhere),
            "since": min(result.start for result in elsewhere),
        }
    else:
        assert found["missing_elsewhere"] is None


def check_losses(actor, results, first, last):
    pounds = Counter()
    periods = Counter()
    for result in results:
        if result.lost > 0 and first <= result.settlement_date <= last:
            pounds[result.cause] += result.lost
            periods[result.cause] += 1
    ranking = losses.losses(actor, first=first, last=last)["by_cause"]
    assert {row["cause"]: row["lost"] for row in ranking} == pounds
    assert {row["cause"]: row["periods"] for row in ranking} == periods


def check_month(company, results, month):
    found = running(company.pk, month)
    own = [result for result in results if result.settlement_date.replace(day=1) == month]
    assert found.total("value") == sum(result.value for result in own)
    assert found.total("amount") == sum(map(owed, own))
    assert found.total("lost") == sum(result.lost for result in own)
    assert found.total("at_risk") == sum(result.value for result in own if lacks_data(result))


@pytest.mark.parametrize("seed", range(3))
def test_after_any_changes_each_overview_equals_the_sum_of_its_periods(world, seed):
    draw = random.Random(seed)
    change_at_random(world, draw)
    every = list(PeriodResult.objects.select_related("contract"))
    ours = [result for result in every if result.company_id == world.company.pk]
    days = sorted({result.settlement_date + DAY * step for result in every for step in (-1, 0, 1)})
    spans = [sorted(draw.choices(days, k=2)) for _ in range(12)]
    for first, last in [(date(2026, 3, 1), date(2026, 3, 31)), (days[0], days[-1]), *spans]:
        for actor, results in ((world.viewer, ours), (world.operator, every)):
            check_home(actor, results, first, last)
            check_losses(actor, results, first, last)
    for month in (2, 3, 4):
        check_month(world.company, ours, date(2026, month, 1))

    kept_as_they_changed = stored_totals()
    import_module("monitoring.results.migrations.0005_fill_totals").fill(apps)
    assert stored_totals() == kept_as_they_changed


def paid_in_full(contract):
    starts = steps(contract.start, contract.end, HALF_HOUR)
    return [Verdict(contract=contract, start=start, status="paid", payment=contract.period_value) for start in starts]


def test_storing_results_reads_once_and_writes_each_table_once(world):
    contracts = [world.contract(product, STARTS[1]) for product in ("DCL", "DCH")]
    with transaction.atomic(), CaptureQueriesContext(connection) as made:
        record([verdict for contract in contracts for verdict in paid_in_full(contract)], why="test")
    on_results = [query["sql"].split()[0] for query in made if "results_" in query["sql"]]
    assert on_results == ["SELECT", "INSERT", "INSERT", "INSERT"]
    assert len(made) <= 6  # The other two look for webhooks, and for gaps that these results fill.


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has one writer at a time.")
@pytest.mark.django_db(transaction=True)
def test_workers_that_hold_no_common_lock_lose_no_change():
    world = make_world()
    other = Unit.objects.create(company=world.company, identifier="DEMO-2")
    contracts = [world.contract("DCL", start, unit=unit) for start in STARTS[:3] for unit in (world.unit, other)]
    together = Barrier(4)

    def work(seed):
        draw = random.Random(seed)
        together.wait()
        try:
            for _ in range(15):
                record([any_verdict(draw, contract) for contract in draw.sample(contracts, 2)], why="test")
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4)))
    results = list(PeriodResult.objects.select_related("contract"))
    check_home(world.viewer, results, date(2026, 2, 1), date(2026, 3, 31))
    check_month(world.company, results, date(2026, 3, 1))


def test_a_long_ranking_of_units_ends_with_the_sum_of_the_rest(world, monkeypatch):
    monkeypatch.setattr(losses, "ROWS_SHOWN", 1)
    for number, price in enumerate(["4.00", "3.00", "1.00"]):
        unit = Unit.objects.create(company=world.company, identifier=f"UNIT-{number}")
        contract = world.contract("DCL", STARTS[0], price=price, unit=unit)
        record([Verdict(contract=contract, start=contract.start, status="lost", payment=Decimal(0))], why="test")
    page = on_one_line(world.pages(world.viewer).get("/results/losses/"))
    assert '2 more. Choose one above, or use the API.</td> <td class="num">£20.00</td> <td class="num">50%' in page
    narrowed = world.pages(world.viewer).get("/results/losses/?unit=UNIT-1").text
    assert '<option value="UNIT-0">UNIT-0</option><option value="UNIT-1" selected>UNIT-1</option>' in narrowed
    assert "RIVAL-1" not in narrowed


def test_a_block_without_data_is_shown_as_awaiting_it_and_not_as_at_risk(world):
    contract = world.contract("DCL", STARTS[0])
    page = on_one_line(world.pages(world.viewer).get(f"/blocks/{contract.outcome.pk}/"))
    assert "<dt>Awaiting data</dt> <dd>£160.00" in page
    assert "<dt>At risk</dt>" not in page


def test_the_list_of_blocks_says_so_too_and_its_export_keeps_its_released_heading(world):
    world.contract("DCL", STARTS[0])
    pages = world.pages(world.viewer)
    table = pages.get("/blocks/").text.partition("<table")[2]
    assert "Awaiting data" in table and "At risk" not in table
    assert b",Lost,At risk," in pages.get("/blocks/?export=csv").getvalue()
