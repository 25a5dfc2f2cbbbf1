"""Pages over a year of results for a 400-unit fleet: four products in every period, 28 million rows, on PostgreSQL."""

import argparse
import os
from datetime import timedelta
from importlib import import_module
from statistics import median
from typing import Any, NamedTuple

from benchmarks.scratch import installation
from benchmarks.timing import timed

UNITS = 400
DAYS = 365
REPEATS = 5
TABLES = ("awards_contract", "results_periodresult", "results_windowresult", "results_eventofdefault")
# Each unit's troubles of one kind make an incident a month, and its latest is open.
# One block in fifty is penalised, and one in two hundred lacks its data. A result's id is 8 × its contract's + its period.
FILL = """
INSERT INTO awards_contract (id, company_id, unit_id, delivering_unit_id, product, start, "end", mw, price, source,
    reference, created_at)
SELECT row_number() OVER (ORDER BY s, u.id, p), u.company_id, u.id, u.id, p, s, s + interval '4 hours', 10, 4,
    'imported', '', now()
FROM generate_series({last} - interval '{days} days', {last} - interval '4 hours', interval '4 hours') s,
    register_unit u, unnest(ARRAY['DCL', 'DCH', 'DML', 'DMH']) p;

CREATE TEMPORARY VIEW judged AS SELECT *, CASE WHEN draw < 4 THEN 'reduced' WHEN draw = 4 THEN 'awaiting' ELSE 'paid'
    END AS status
FROM (SELECT *, abs(hashint8(id)) % 200 AS draw FROM awards_contract) drawn;

CREATE TEMPORARY TABLE troubled AS SELECT id, unit_id, start, "end", 80 * (status = 'reduced')::int AS lost,
    160 * (status = 'awaiting')::int AS awaited, CASE status WHEN 'reduced' THEN 'penalty' ELSE 'data-overdue' END AS kind
FROM judged WHERE status <> 'paid';

INSERT INTO results_periodresult (id, contract_id, company_id, unit_id, product, start, settlement_date,
    settlement_period, status,
    value, payment, charge, lost, k, period_k, error, cause, reason, edition, detail, version, updated_at, in_doubt)
SELECT id * 8 + n, id, company_id, unit_id, product, at, at::date, extract(epoch FROM at::time)::int / 1800 + 1,
    status, 20,
    CASE status WHEN 'paid' THEN 20 WHEN 'reduced' THEN 10 END, 0, 10 * (status = 'reduced')::int,
    CASE status WHEN 'paid' THEN 1 WHEN 'reduced' THEN 0.5 END, 1, 0.001, CASE status WHEN 'reduced' THEN 'late' ELSE
    '' END,
    'Worst error 0.1%: a margin of 2.9%, or 0.29 MW.', 'response-2023', '{{}}', 1, now(), 0
FROM judged, generate_series(0, 7) n, LATERAL (SELECT start + n * interval '30 minutes' AS at) period;

INSERT INTO results_windowresult (id, contract_id, company_id, unit_id, product, start, "end", status, value, earned,
    lost, at_risk, k,
    cause, reason, worst_id, in_doubt)
SELECT id, id, company_id, unit_id, product, start, "end", status, 160, CASE status WHEN 'paid' THEN 160 WHEN
    'reduced' THEN 80 ELSE 0 END,
    80 * (status = 'reduced')::int, 160 * (status = 'awaiting')::int, CASE status WHEN 'paid' THEN 1 WHEN 'reduced'
    THEN 0.5 END,
    CASE status WHEN 'reduced' THEN 'late' ELSE '' END, 'Late.', id * 8, 0 FROM judged;

INSERT INTO results_eventofdefault (result_id, company_id, unit_id, product, start, code, clause, message, amount,
    state)
SELECT id * 8 + n, company_id, unit_id, product, start + n * interval '30 minutes', 'PERF', 'Schedule 3', 'Late.', 10,
    'raised'
FROM judged, generate_series(0, 7) n WHERE status = 'reduced';

INSERT INTO operations_alert (unit_id, kind, subject, message, url, raised_at, latest_at, resolved_at, fixed_at, lost,
    beyond_recovery, awaiting_data, pounds, periods, is_told)
SELECT unit_id, kind, '', 'Late.', '/', date_trunc('month', min(start)), max(start),
    CASE WHEN max(start) < max(max(start)) OVER (PARTITION BY unit_id, kind) THEN max(start) END, min(start),
    sum(lost), 0, sum(awaited), sum(lost + awaited), sum(awaited) / 20, true
FROM troubled GROUP BY unit_id, kind, date_trunc('month', start);

INSERT INTO operations_occurrence (alert_id, contract_id, start, "end", periods, is_silent, lost, beyond_recovery,
    awaiting_data, message, url, found_at, is_untold, told_pounds)
SELECT a.id, CASE WHEN t.lost > 0 THEN t.id END, start, "end", awaited / 20, true, t.lost, 0, awaited, 'Late.', '/',
    "end", false, 0
FROM troubled t JOIN operations_alert a
    ON a.unit_id = t.unit_id AND a.kind = t.kind AND a.raised_at = date_trunc('month', t.start);
"""


def fill_totals() -> None:
    """Results that are written by SQL have no totals, so these are made as an upgrade makes them."""
    from django.apps import apps

    import_module("monitoring.results.migrations.0005_fill_totals").fill(apps)


def fill() -> None:
    """Writes the year straight into the tables, and builds their indexes afterwards."""
    from django.db import connection

    from contracts.register.models import Unit
    from portal.accounts import people
    from portal.accounts.models import Company

    for name, role in (("fleet", "administrator"), ("operator", "operator")):
        company = Company.objects.create(name=name, status="approved", is_operator=role == "operator")
        people.add_user(company=company, email=f"{name}@bench.example", name=name, role=role, password=None)
    fleet = Company.objects.get(name="fleet")
    Unit.objects.bulk_create(Unit(company=fleet, identifier=f"BENCH-{n}") for n in range(UNITS))
    with connection.cursor() as sql:
        sql.execute(
            "SET TIME ZONE 'Europe/London'; SET maintenance_work_mem = '1GB'; SET session_replication_role = replica"
        )
        sql.execute(
            "SELECT indexrelid::regclass::text, pg_get_indexdef(indexrelid) FROM pg_index "
            "WHERE indrelid::regclass::text = ANY(%s) "
            "AND indexrelid NOT IN (SELECT conindid FROM pg_constraint)",
            [list(TABLES)],
        )
        indexes = sql.fetchall()
        sql.execute("".join(f"DROP INDEX {name};" for name, _ in indexes))
        sql.execute(FILL.format(last="(date_trunc('day', now()) - interval '1 hour')", days=DAYS))
        for _, definition in indexes:
            sql.execute(definition)
        fill_totals()
        sql.execute("VACUUM ANALYZE")
    connection.close()


def state_past_months() -> None:
    from django.db import connection
    from django.utils import timezone

    from portal.accounts.actor import system
    from portal.accounts.models import Company
    from portal.celery import app
    from portal.kit.calendar import add_months
    from settlement.statements.queries import latest
    from settlement.statements.services import statements

    app.conf.update(CELERY_TASK_ALWAYS_EAGER=True)
    fleet = Company.objects.get(name="fleet")
    now = timezone.now()
    for month in (add_months(now.date(), -back) for back in range(11, 0, -1)):
        if not latest(fleet.pk, month):
            statements.issue(actor=system(), company=fleet.pk, month=month, now=now)
    with connection.cursor() as sql:
        sql.execute("VACUUM ANALYZE statements_line, statements_subtotal, statements_statement")


def overviews() -> list[str]:
    """The pages that add results up. Each is asked for over few days and over many, to show whether that matters."""
    from django.utils import timezone

    from monitoring.operations.models import Alert
    from portal.accounts.models import Company
    from portal.kit.calendar import add_months, london_date

    today = london_date(timezone.now())
    first_day = today - timedelta(days=DAYS)
    last_month = add_months(today, -1)
    spans = [
        f"from={today - timedelta(days=30)}&to={today}",
        f"from={last_month}&to={add_months(today, 0) - timedelta(days=1)}",
        f"from={first_day}&to={today}",
    ]
    fleet = f"company={Company.objects.get(name='fleet').pk}"
    return [
        "/",
        *(f"/?{span}" for span in spans),
        # The year's first month has only its last few days, and the month before this one has them all.
        *(f"/statements/month-to-date/?{fleet}&month={month:%Y-%m}" for month in (first_day, today, last_month)),
        f"/statements/revenue/?{fleet}",
        "/results/losses/",
        f"/results/losses/?{spans[-1]}",
        "/digests/morning/",
        "/alerts/",
        "/alerts/?page=1",
        *(f"/alerts/{Alert.objects.filter(kind=kind).latest('pounds').pk}/" for kind in ("penalty", "data-overdue")),
    ]


def other_pages(actor: Any) -> list[str]:
    """Every list that the actor may open, and a choice of records, filters and sorts."""
    from contracts.register.models import Unit
    from monitoring.results.models import WindowResult
    from portal.web.resource import resources
    from settlement.statements.models import Statement

    unit = Unit.objects.get(identifier="BENCH-7")
    block = WindowResult.objects.filter(lost__gt=0).latest("start")
    statement = Statement.objects.latest("month")
    day = block.start.date().replace(day=1)
    return [
        "/search/?q=BENCH-7",
        f"/units/{unit.pk}/",
        f"/results/heat-map/?unit={unit}&days=62",
        f"/contracts/{block.contract_id}/",
        f"/blocks/{block.pk}/",
        f"/results/{block.worst_id}/",
        f"/results/?unit={unit}",
        f"/results/?from={day}&to={day}",
        "/results/?lost=true",
        "/results/?at_risk=true",
        "/results/?status=reduced&product=DMH",
        "/results/?product=PBR",
        "/results/?page=100",
        "/results/?sort=-lost",
        "/results/?sort=payment",
        f"/results/?unit={unit}&sort=k",
        "/blocks/?lost=true&sort=-lost",
        "/blocks/?sort=unit",
        "/contracts/?sort=-price",
        "/events-of-default/?sort=-amount",
        "/api/v1/results/?page_size=200",
        f"/statements/{statement.pk}/",
        f"/statement-lines/?statement={statement.pk}&lost=true",
        *(resource.url() for resource in resources.values() if actor.can(*resource.needs())),
    ]


class Timing(NamedTuple):
    milliseconds: float
    queries: int
    address: str

    def __str__(self) -> str:
        return f"{self.milliseconds:7.0f} ms {self.queries:3} queries  {self.address}"


def measure(client: Any, address: str) -> Timing:
    """The median time of a page, after one fetch that warms it and counts its queries."""
    from django.db import connection
    from django.test.utils import CaptureQueriesContext

    with CaptureQueriesContext(connection) as queries:
        assert client.get(address).status_code == 200, address
    count = len(queries)
    seconds = [timed(lambda: client.get(address)).seconds for _ in range(REPEATS)]
    return Timing(median(seconds) * 1000, count, address)


def report(user: Any, *, only_overviews: bool) -> None:
    from django.test import Client

    from portal.accounts.actor import actor_for

    client = Client(headers={"Host": "localhost"})
    client.force_login(user)
    print(f"As the {user.role}, at a load average of {os.getloadavg()[0]:.1f}:")
    for address in overviews():
        print(measure(client, address))
    if only_overviews:
        return
    timings = sorted((measure(client, address) for address in other_pages(actor_for(user))), reverse=True)
    middle = median(timing.milliseconds for timing in timings)
    most_queries = max(timing.queries for timing in timings)
    print(f"{len(timings)} other pages: median {middle:.0f} ms, at most {most_queries} queries. The slowest:")
    for timing in timings[:5]:
        print(timing)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", action="store_true", help="Keep the database, or use the one that was kept.")
    parser.add_argument("--overviews", action="store_true", help="Time only the pages that add results up.")
    options = parser.parse_args()
    with installation("deadband_pages_benchmark", keep=options.keep) as is_new:
        from portal.accounts.models import User

        if is_new:
            fill()
        state_past_months()
        for user in User.objects.order_by("pk"):
            report(user, only_overviews=options.overviews)


if __name__ == "__main__":
    main()
