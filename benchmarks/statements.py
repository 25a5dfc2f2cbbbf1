"""A month's statement for 400 units with four products throughout, against one SQL sum over its rows, on PostgreSQL."""

import os
import resource
import sys
from datetime import UTC, date, datetime
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.pages import FILL, UNITS, fill_totals
from benchmarks.scratch import installation
from benchmarks.timing import timed

MONTH = date(2026, 6, 1)
NOW = datetime(2026, 7, 10, 9, tzinfo=UTC)


def fill() -> None:
    from django.db import connection

    from contracts.register.models import Unit
    from portal.accounts import people
    from portal.accounts.models import Company

    fleet = Company.objects.create(name="Fleet", status="approved")
    people.add_user(company=fleet, email="fleet@bench.example", name="Fleet", role="administrator", password=None)
    Unit.objects.bulk_create(Unit(company=fleet, identifier=f"BENCH-{n}") for n in range(UNITS))
    with connection.cursor() as sql:
        sql.execute("SET TIME ZONE 'Europe/London'; SET session_replication_role = replica")
        sql.execute(FILL.format(last="timestamptz '2026-06-30 23:00Z'", days=30))
        fill_totals()
        sql.execute("VACUUM ANALYZE")
    connection.close()


def peak_of_backend() -> str:
    """Readable only if the server is on this machine. It includes the shared buffers that the backend touched."""
    from django.db import connection

    status = Path(f"/proc/{connection.connection.info.backend_pid}/status")
    lines = status.read_text().splitlines() if status.exists() else []
    return next((f"{int(line.split()[1]) // 1024} MB" for line in lines if line.startswith("VmHWM")), "unknown")


def measure() -> None:
    from django.db import connection
    from django.db.models import F, Sum

    from monitoring.results.services import Verdict, record
    from portal.accounts.actor import system
    from portal.accounts.models import User
    from settlement.statements import queries
    from settlement.statements.services import statements

    with connection.cursor() as sql:
        sql.execute("TRUNCATE statements_statement, statements_line, statements_statedevent CASCADE")
    company = User.objects.get().company_id
    rows = queries.results_in(company, MONTH)
    print(f"{rows.count():,} period results; load average {os.getloadavg()[0]:.1f}")
    for name in ("Statement", "Revision"):
        sums = [timed(lambda: rows.aggregate(net=Sum(F("payment") - F("charge")))["net"]) for _ in range(5)]
        one_sum_seconds = median(each.seconds for each in sums)
        issued = timed(lambda: statements.issue(actor=system(), company=company, month=MONTH, now=NOW))
        assert issued.result.net == sums[0].result
        ratio = f"{issued.seconds / one_sum_seconds:.1f} × one sum ({one_sum_seconds:.2f} s)"
        print(f"{name}: {issued.seconds:.2f} s, {ratio}; {issued.result.lines.count():,} lines")

        period = rows.filter(status="paid").earliest("start")
        short = Verdict(contract=period.contract, start=period.start, status="reduced", payment=period.value - 1)
        record([short], why="So that the next revision has a change")
    own_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"Peak memory: Python {own_mb} MB, PostgreSQL's backend {peak_of_backend()}")
    measure_pages(issued.result)


def measure_pages(statement: Any) -> None:
    from django.db import connection
    from django.test import Client

    from portal.accounts.models import User

    with connection.cursor() as sql:
        sql.execute("ANALYZE statements_line, statements_statedevent, statements_subtotal, statements_statement")
    client = Client(SERVER_NAME="127.0.0.1")
    client.force_login(User.objects.get())
    lines = f"/statement-lines/?statement={statement.pk}"
    for url in (
        "/statements/",
        f"/statements/{statement.pk}/",
        f"/statements/{statement.pk}/waterfall/",
        "/statement-lines/",
        lines,
        f"{lines}&unit=BENCH-7&product=DCL",
        f"{lines}&lost=true&sort=-lost",
        f"/statement-lines/{statement.lines.latest('pk').pk}/",
    ):
        runs = [timed(partial(client.get, url)) for _ in range(3)]
        print(f"{median(run.seconds for run in runs) * 1000:6.0f} ms  {runs[0].result.status_code}  {url}")


if __name__ == "__main__":
    with installation(os.environ.get("BENCHMARK_DATABASE", "deadband_statements"), keep="--keep" in sys.argv) as is_new:
        if is_new:
            fill()
        measure()
