"""A prepared query must give what Django gives for the same query."""

import random
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from django.db import DatabaseError, NotSupportedError, connection, connections, transaction
from django.db.models import Exists, F, OuterRef

from contracts.awards.models import Contract
from contracts.register.models import Unit
from portal.accounts.models import Company
from portal.database.blanks import LONGEST_LIST, Json
from portal.database.compiled import Update
from portal.database.prepared import prepared, prepared_get, prepared_update
from portal.database.statements import executed
from portal.jobs.models import Job
from portal.kit.calendar import HALF_HOUR, HOUR, LONDON, MICROSECOND

CLOCKS_GO_BACK = datetime(2026, 10, 25, 1, tzinfo=UTC)
only_on_postgresql = pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has no locks or kept plans.")


def stored_values(record):
    return {field.attname: getattr(record, field.attname) for field in record._meta.concrete_fields}


def job(name="a", **values):
    return Job.objects.create(name=name, arguments={"n": [1, None]}, **values)


def jobs_named(names):
    return Job.objects.filter(name__in=names).order_by("pk")


def job_with_id(job_id):
    return Job.objects.filter(pk=job_id)


def test_the_query_is_built_once_for_each_shape_of_arguments(db):
    first = job("a")
    second = job("b")
    builds = []

    @prepared
    def named(names):
        builds.append(names)
        return jobs_named(names)

    assert [named(["a"]), named(["b"]), named(["c"])] == [[first], [second], []]
    assert len(builds) == 1
    assert [named(["a", "b"]), named({"b", "c"})] == [[first, second], [second]]
    assert len(builds) == 2


def test_records_have_djangos_values_relations_and_annotations(world, django_assert_num_queries):
    world.contract("DCL", "2026-03-02T15:00:00Z", price="4.05")
    world.contract("DRL", "2026-03-02T15:00:00Z", unit=world.rival_unit)

    def contracts_of(unit):
        has_others = Exists(Contract.objects.exclude(pk=OuterRef("pk")))
        rows = Contract.objects.select_related("unit__company").filter(unit=unit)
        return rows.annotate(has_others=has_others, unit_name=F("unit__identifier"))

    with django_assert_num_queries(1):
        (found,) = prepared(contracts_of)(world.unit)
        assert (found.unit.identifier, found.unit.company.name) == ("DEMO-1", "Test Storage")
    assert stored_values(found) == stored_values(contracts_of(world.unit).get())
    assert (found.price, found.start) == (Decimal("4.05"), datetime(2026, 3, 2, 15, tzinfo=UTC))
    assert (found.has_others, found.unit_name) == (True, "DEMO-1")
    assert found.has_others is True
    assert not found._state.adding


def test_tuples_have_djangos_types(db):
    stored = job(not_before=CLOCKS_GO_BACK)

    @prepared
    def values_of(job_id):
        return job_with_id(job_id).values_list("arguments", "not_before", "failed")

    assert values_of(stored.pk) == [({"n": [1, None]}, CLOCKS_GO_BACK, False)]


@pytest.mark.parametrize("instant", [CLOCKS_GO_BACK - MICROSECOND, CLOCKS_GO_BACK, datetime(1990, 7, 1, tzinfo=UTC)])
def test_instants_come_back_in_utc_whatever_the_season(db, instant):
    (found,) = prepared(job_with_id)(job(not_before=instant).pk)
    assert found.not_before == instant
    assert found.not_before.tzinfo is UTC


def test_times_compare_as_instants_whatever_their_zone_and_with_sums_done_on_them(db):
    instants = [CLOCKS_GO_BACK + n * HALF_HOUR + tick * MICROSECOND for n in range(-4, 5) for tick in (-1, 0, 1)]
    for instant in instants:
        job(not_before=instant)

    @prepared
    def between(start, end):
        rows = Job.objects.filter(not_before__gt=start - HOUR, not_before__lte=end)
        return rows.order_by("not_before").values_list("not_before")

    chance = random.Random(1)
    for _ in range(100):
        start, end = chance.choices(instants, k=2)
        zone = chance.choice([UTC, LONDON])
        expected = [(instant,) for instant in instants if start - HOUR < instant <= end]
        assert between(start.astimezone(zone), end=end.astimezone(zone)) == expected


@pytest.mark.parametrize("name", ["100%", "%s", "it's", '"; DROP TABLE jobs_job; --', "Ynys Môn", "$1", ""])
def test_text_stays_text(db, name):
    job("another")
    stored = job(name)
    assert prepared(jobs_named)([name]) == [stored]


@pytest.mark.parametrize("count", [0, 1, LONGEST_LIST, LONGEST_LIST + 1])
def test_a_list_may_have_any_length(db, count):
    stored = [job(str(number)) for number in range(LONGEST_LIST + 2)]
    assert prepared(jobs_named)([str(number) for number in range(count)]) == stored[:count]


def test_an_argument_that_no_blank_can_stand_for_gets_an_ordinary_query(world):
    contract = world.contract("DCL", "2026-03-02T15:00:00Z", price="4.05")

    @prepared
    def matching(**conditions):
        return Contract.objects.filter(**conditions)

    assert matching(price=Decimal("4.05")) == [contract]
    assert matching(handed_back_at=None) == [contract]
    assert matching(handed_back_at__isnull=False) == []


def test_a_choice_stands_for_its_value(world):
    @prepared
    def with_status(status):
        return Company.objects.filter(status=status, is_operator=True)

    assert with_status(Company.Status.APPROVED) == [world.operator.company]


def test_an_update_changes_only_its_rows_and_counts_them(db):
    first = job("a", not_before=CLOCKS_GO_BACK)
    second = job("b", not_before=CLOCKS_GO_BACK)

    @prepared_update
    def put_off(name, **values):
        return Update(Job.objects.filter(name=name), values | {"attempts": F("attempts") + 1})

    later = CLOCKS_GO_BACK + timedelta(days=1)
    assert [put_off("a", not_before=later, error="50%"), put_off("c", not_before=later, error="")] == [1, 0]
    assert put_off("a", arguments={"as": "JSON"}) == 1
    first.refresh_from_db()
    second.refresh_from_db()
    assert (first.not_before, first.error, first.arguments, first.attempts) == (later, "50%", {"as": "JSON"}, 2)
    assert (second.not_before, second.attempts) == (CLOCKS_GO_BACK, 0)


@pytest.mark.parametrize("value", ["text", ["a", "b"], [1], 5])
def test_an_update_stores_json_as_json(db, value):
    stored = job()

    @prepared_update
    def change(job_id, arguments):
        return Update(job_with_id(job_id), {"arguments": arguments})

    assert change(stored.pk, value) == 1
    assert Job.objects.get().arguments == value


def test_one_update_serves_every_value_that_is_marked_as_json(db):
    stored = job()
    builds = []

    @prepared_update
    def change(job_id, arguments):
        builds.append(arguments)
        return Update(job_with_id(job_id), {"arguments": arguments})

    for value in ([], {}, ["a", "b"], [{"n": None, "text": "100% it's %s, Môn"}]):
        assert change(stored.pk, Json(value)) == 1
        assert Job.objects.get().arguments == value
    assert len(builds) == 1


def test_getting_one_row_fails_as_get_does(db):
    first = job("a")
    job("b")
    named = prepared_get(jobs_named)
    assert named(["a"]) == first
    with pytest.raises(Job.DoesNotExist):
        named(["c"])
    with pytest.raises(Job.MultipleObjectsReturned):
        named(["a", "b"])


@pytest.mark.parametrize(
    "build",
    [
        lambda: Unit.objects.values("pk"),
        lambda: Unit.objects.values_list("pk", flat=True),
        lambda: Unit.objects.prefetch_related("versions"),
    ],
)
def test_a_query_whose_rows_would_come_in_another_form_is_refused(db, build):
    with pytest.raises(TypeError, match="records or plain tuples"):
        prepared(build)()


def test_a_failure_spoils_the_transaction_as_djangos_own_would(db):
    with transaction.atomic():
        with pytest.raises(DatabaseError), executed("SELECT * FROM no_such_table", []):
            pass
        assert connection.needs_rollback


def test_threads_share_a_statement_and_not_their_answers(transactional_db):
    stored = [job(str(number)) for number in range(4)]
    with_id = prepared(job_with_id)

    def names_found(one):
        try:
            return {found.name for _ in range(50) for found in with_id(one.pk)}
        finally:
            connections.close_all()

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(names_found, stored)) == [{"0"}, {"1"}, {"2"}, {"3"}]


@only_on_postgresql
def test_a_lock_holds_until_the_transaction_ends_and_needs_one(transactional_db):
    unit = Unit.objects.create(company=Company.objects.create(name="Test Storage"), identifier="DEMO-1")

    @prepared
    def locked(unit_id):
        return Unit.objects.filter(pk=unit_id).select_for_update()

    def is_free():
        try:
            with transaction.atomic():
                return bool(Unit.objects.select_for_update(skip_locked=True))
        finally:
            connections.close_all()

    with pytest.raises(transaction.TransactionManagementError):
        locked(unit.pk)
    with ThreadPoolExecutor(1) as other_thread:
        with transaction.atomic():
            locked(unit.pk)
            assert not other_thread.submit(is_free).result()
        assert other_thread.submit(is_free).result()


@only_on_postgresql
@pytest.mark.parametrize(("is_behind_a_pooler", "kept"), [(False, 1), (True, 0)])
def test_postgresql_keeps_the_plan_unless_a_pooler_would_lose_it(db, monkeypatch, is_behind_a_pooler, kept):
    monkeypatch.setitem(connection.settings_dict, "DISABLE_SERVER_SIDE_CURSORS", is_behind_a_pooler)
    label = f"kept_{kept}_times"

    @prepared
    def labelled(job_id):
        return job_with_id(job_id).annotate(**{label: F("name")})

    for job_id in range(5):
        labelled(job_id)
    with connection.cursor() as cursor:
        cursor.execute("SELECT count(*) FROM pg_prepared_statements WHERE statement LIKE %s", [f"%{label}%"])
        assert cursor.fetchone() == (kept,)


@only_on_postgresql
def test_a_plan_that_a_migration_has_outdated_fails_only_once(transactional_db):
    stored = job()
    with_id = prepared(job_with_id)

    def set_longest_name(length):
        try:
            with connections["default"].cursor() as cursor:
                cursor.execute(f"ALTER TABLE jobs_job ALTER name TYPE varchar({length})")
        finally:
            connections.close_all()

    for _ in range(5):
        with_id(stored.pk)
    with ThreadPoolExecutor(1) as other_thread:
        other_thread.submit(set_longest_name, 201).result()
        with pytest.raises(NotSupportedError):
            with_id(stored.pk)
        assert with_id(stored.pk) == [stored]
        other_thread.submit(set_longest_name, 200).result()
    connection.close()


def test_a_per_cent_sign_in_the_sql_itself_is_kept(db):
    with executed("SELECT 7 %% %s, '%%s'", [4]) as cursor:
        assert cursor.fetchall() == [(3, "%s")]


@pytest.mark.parametrize(
    "looks",
    [
        lambda name: name == "DEMO-1",
        lambda name: name != "DEMO-1",
        lambda name: name in ("DEMO-1", "DEMO-2"),
        lambda name: name in {"DEMO-1"},
        lambda name: not name,
        lambda name: f"{name}" == "DEMO-1",
        lambda name: str(name) == "DEMO-1",
    ],
)
def test_a_function_that_looks_at_its_argument_raises_and_takes_no_branch(world, looks):
    @prepared
    def units(name):
        return Unit.objects.filter(company=world.company if looks(name) else world.rival.company)

    with pytest.raises(TypeError, match="may only put its argument"):
        units("DEMO-1")
