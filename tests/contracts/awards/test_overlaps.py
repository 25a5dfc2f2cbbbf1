"""No half hour is sold twice as one product."""

from datetime import UTC, datetime
from decimal import Decimal

import pytest

from contracts.awards import services
from contracts.awards.formats import Award
from contracts.awards.models import Contract
from monitoring.results.models import PeriodResult
from portal.kit.errors import InputError, Refused


def at(hours):
    return datetime(2026, 3, 10, int(hours), int(hours % 1 * 60), tzinfo=UTC)


def load(world, *spans, price="4.00", replace=False):
    awards = [
        Award(unit="DEMO-1", product="PQR", start=at(start), end=at(end), mw=10, price=Decimal(price), row=row)
        for row, (start, end) in enumerate(spans, 2)
    ]
    return services.import_awards(actor=world.operator, awards=awards, file="a.csv", replace=replace, now=at(20))


def paid():
    return sum(result.payment for result in PeriodResult.objects.all())


@pytest.mark.parametrize(
    ("spans", "price", "pounds"),
    [
        ([(15.5, 16), (16, 16.5), (16.5, 17)], "4.00", 80),
        ([(15.5, 17)], "4.00", 80),
        ([(15.5, 16)], "6.00", 90),
        ([(15, 16)], "6.00", 100),
        ([(14, 18)], "1.00", 40),
    ],
)
def test_replacing_part_of_a_contract_pays_each_half_hour_once(world, spans, price, pounds):
    load(world, (15, 17))
    for _ in range(2):
        load(world, *spans, price=price, replace=True)
        assert paid() == pounds


def test_without_replace_an_overlap_names_its_row(world):
    load(world, (15, 17))
    with pytest.raises(InputError, match=r"row 3.*already held until"):
        load(world, (12, 13), (16.5, 18))
    assert paid() == 80


def test_a_file_may_not_overlap_itself(world):
    with pytest.raises(InputError, match="An earlier row"):
        load(world, (15, 17), (16, 16.5), replace=True)
    assert not Contract.objects.exists()


def test_a_typed_contract_may_touch_but_not_overlap(world):
    load(world, (15, 17))
    with pytest.raises(Refused, match="already held"):
        world.contract("PQR", at(16))
    world.contract("PQR", at(17))
    world.contract("NQR", at(16))
    assert paid() == 120
