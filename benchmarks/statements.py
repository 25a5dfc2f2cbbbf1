"""A month's statement for 400 units with four products throughout, against one SQL sum over its rows, on PostgreSQL."""

import os
import resource
import sys
from collections.abc import Callable
from datetime import UTC, date, datetime
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import Any

from benchmarks.pages import FILL, UNITS
from benchmarks.scratch import installation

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
        sql.execute("SET session_replication_role = replica")
        sql.execute(FILL.format(last="timestamptz '2026-06-30 23:00Z'", days=30))
        sql.execute("VACUUM ANALYZE")
    connection.close()


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = perf_counter()
    result = work()
    return perf_counter() - start, result


def peak_of_backend() -> str:
    """Readable only if the server is on this machine. It includes the shared buffers that the backend touched."""
    from django.db import connection

    status = Path(f"/proc/{connection.connection.info.backend_pid}/status")
    lines = status.read_text().splitlines() if status.exists() else []
    return next((f"{int(line.split()[1]) // 1024} MB" for line in lines if line.startswith("VmHWM")), "unknown")


def measure() -> None:
    from django.db import connection
    from django.db.models import F, Sum
    from django.test import Client

    from monitoring.results.models import PeriodResult
    from portal.accounts.actor import system
    from portal.accounts.models import User
    from settlement.statements import queries
    from settlement.statements.services import statements

    with connection.cursor() as sql:
        sql.execute("TRUNCATE statements_statement, statements_line, statements_statedevent CASCADE")
    user = User.objects.get()
    rows = queries.results_in(user.company_id, MONTH)
    company = user.company_id
    print(f"{rows.count():,} period results; load average {os.getloadavg()[0]:.1f}")
    for name in ("Statement", "Revision"):
        sums = [timed(lambda: rows.aggregate(net=Sum(F("payment") - F("charge")))["net"]) for _ in range(5)]
        base = median(seconds for seconds, _ in sums)
        seconds, statement = timed(lambda: statements.issue(actor=system(), company=company, month=MONTH, now=NOW))
        assert statement.net == sums[0][1]
        print(
            f"{name}: {seconds:.2f} s, {seconds / base:.1f} × one sum ({base:.2f} s); {statement.lines.count():,} lines"
        )
        PeriodResult.objects.filter(pk=rows.filter(status="paid").earliest("start").pk).update(payment=F("payment") - 1)
    own = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"Peak memory: Python {own} MB, PostgreSQL's backend {peak_of_backend()}")
    with connection.cursor() as sql:
        sql.execute("ANALYZE statements_line, statements_statedevent, statements_subtotal, statements_statement")
    client = Client(SERVER_NAME="127.0.0.1")
    lines = f"/statement-lines/?statement={statement.pk}"
    client.force_login(user)
    for url in (
        *(
            "/statements/",
            f"/statements/{statement.pk}/",
            f"/statements/{statement.pk}/waterfall/",
            "/statement-lines/",
        ),
        *(lines, f"{lines}&unit=BENCH-7&product=DCL", f"{lines}&lost=true&sort=-lost"),
        f"/statement-lines/{statement.lines.latest('pk').pk}/",
        *("/statements/month-to-date/?month=2026-06", "/statements/revenue/?months=36"),
    ):
        runs = [timed(lambda url=url: client.get(url).status_code) for _ in range(3)]  # type: ignore[misc]
        print(f"{median(seconds for seconds, _ in runs) * 1000:6.0f} ms  {runs[0][1]}  {url}")


if __name__ == "__main__":
    with installation(os.environ.get("BENCHMARK_DATABASE", "deadband_statements"), keep="--keep" in sys.argv) as new:
        if new:
            fill()
        measure()
