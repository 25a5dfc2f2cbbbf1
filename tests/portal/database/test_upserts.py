"""A few rows and many take different ways to the database, and must arrive the same."""

from datetime import UTC, datetime

import pytest
from django.db import IntegrityError

from monitoring.health.models import Measurement
from portal.database.upserts import FEW_ROWS, insert, insert_if_new, upsert
from portal.kit.calendar import HALF_HOUR

START = datetime(2026, 3, 2, 15, tzinfo=UTC)
few_and_many = pytest.mark.parametrize("count", [2, FEW_ROWS, FEW_ROWS + 1])


def measurements(unit, count, *, mw):
    return [
        Measurement(
            unit=unit,
            start=START + number * HALF_HOUR,
            estimates={"note": "100%"},
            reached=[],
            volumes_mw={"DCL": mw + number},
            within_bounds=number % 2 == 0,
        )
        for number in range(count)
    ]


def stored(unit):
    return list(Measurement.objects.filter(unit=unit).order_by("start").values_list("pk", "volumes_mw"))


@few_and_many
def test_new_rows_are_inserted_and_stored_ones_are_replaced_under_their_own_ids(world, count):
    (rivals,) = measurements(world.rival_unit, 1, mw=7)
    (earlier,) = measurements(world.unit, 1, mw=5)
    upsert([rivals, earlier], unique=["unit", "start"])
    rows = measurements(world.unit, count, mw=100)
    upsert(rows, unique=["unit", "start"])
    assert stored(world.unit) == [(row.pk, {"DCL": 100 + number}) for number, row in enumerate(rows)]
    assert rows[0].pk == earlier.pk
    assert stored(world.rival_unit) == [(rivals.pk, {"DCL": 7})]
    assert Measurement.objects.filter(unit=world.unit, within_bounds=False).count() == count // 2


@few_and_many
def test_rows_can_be_identified_by_their_ids(world, count):
    rows = measurements(world.unit, count, mw=1)
    upsert(rows, unique=["unit", "start"])
    for row in rows:
        row.volumes_mw = {}
    upsert(rows, unique=["id"])
    assert stored(world.unit) == [(row.pk, {}) for row in rows]


def test_no_rows_make_no_query(db, django_assert_num_queries):
    with django_assert_num_queries(0):
        upsert([], unique=["id"])


def test_a_row_that_is_stored_already_is_left_alone_or_refused(world):
    (first,) = measurements(world.unit, 1, mw=1)
    (second,) = measurements(world.unit, 1, mw=2)
    assert [insert_if_new(first), insert_if_new(second)] == [True, False]
    assert second.pk is None
    assert stored(world.unit) == [(first.pk, {"DCL": 1})]
    with pytest.raises(IntegrityError):
        insert(second)
