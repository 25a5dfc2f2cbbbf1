"""Takes a statement's figures. Contract lines are copied inside the database, since a month can hold millions of periods."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import connection

from monitoring.results.models import EventOfDefault, PeriodResult
from portal.kit.calendar import month_span
from portal.kit.money import ZERO
from settlement.statements import agreed, queries
from settlement.statements.extras import extras_of
from settlement.statements.models import Line, StatedEvent, StatedPeriod, Statement, Subtotal

FIGURES = "hours, absvd_mwh, value, lost, at_risk, amount, unknown_periods, checked"
RESULTS = PeriodResult._meta.db_table
LINES = Line._meta.db_table
# One line for each contract: its periods added up (`n`, for now), beside its line in the previous revision (`p`).
# SQLite adds decimals as floats, hence each ROUND. A void contract keeps a line only to show that it fell to nothing.
CONTRACT_LINES = f"""
INSERT INTO {LINES} (statement_id, kind, contract_id, unit_id, product, start, "key", description, {FIGURES}, "before", changed)
SELECT %(statement)s, 'contract', n.contract_id, n.unit_id, n.product, n.start, '',
    CASE WHEN n.live = 0 THEN 'The contract is void.' ELSE '' END,
    n.hours, n.absvd_mwh, n.value, n.lost, n.at_risk, n.amount, n.unknown_periods, n.checked,
    CASE WHEN %(revised)s THEN COALESCE(p.amount, 0) END,
    %(revised)s AND (p.id IS NULL OR p.amount <> n.amount OR p.lost <> n.lost OR p.hours <> n.hours OR p.value <> n.value
        OR p.unknown_periods <> n.unknown_periods OR COALESCE(p.absvd_mwh, 0) <> COALESCE(n.absvd_mwh, 0))
FROM (
    SELECT contract_id, unit_id, product, MIN(start) AS start,
        COUNT(*) FILTER (WHERE status <> 'void') AS live,
        COUNT(*) FILTER (WHERE status IN ('paid', 'reduced', 'unmonitored')) * 0.5 AS hours,
        ROUND(SUM(absvd_mwh), 3) AS absvd_mwh,
        ROUND(SUM(value), 2) AS value,
        ROUND(SUM(lost), 2) AS lost,
        ROUND(COALESCE(SUM(value) FILTER (WHERE status IN ('awaiting', 'withheld')), 0), 2) AS at_risk,
        ROUND(COALESCE(SUM(payment), 0) - SUM(charge), 2) AS amount,
        COUNT(*) FILTER (WHERE status IN ('awaiting', 'withheld')) AS unknown_periods,
        COUNT(*) FILTER (WHERE status NOT IN ('unmonitored', 'void')) > 0 AS checked
    FROM {RESULTS} WHERE company_id = %(company)s AND start >= %(start)s AND start < %(end)s
    GROUP BY contract_id, unit_id, product
) n LEFT JOIN {LINES} p ON p.statement_id = %(previous)s AND p.contract_id = n.contract_id
WHERE n.live > 0 OR p.amount <> 0 OR p.value <> 0
ORDER BY n.unit_id, n.start, n.contract_id
"""
SUBTOTALS = f"""
INSERT INTO {Subtotal._meta.db_table} (statement_id, unit_id, product, {FIGURES})
SELECT %(statement)s, unit_id, product, SUM(hours), ROUND(SUM(absvd_mwh), 3), ROUND(SUM(value), 2), ROUND(SUM(lost), 2),
    ROUND(SUM(at_risk), 2), ROUND(SUM(amount), 2), SUM(unknown_periods), COUNT(*) FILTER (WHERE checked) > 0
FROM {LINES} WHERE statement_id = %(statement)s GROUP BY unit_id, product
"""
EVENTS = f"""
INSERT INTO {StatedEvent._meta.db_table}
    (statement_id, event_id, contract_id, unit_id, product, start, code, clause, message, state, amount)
SELECT %(statement)s, e.id, (SELECT contract_id FROM {RESULTS} r WHERE r.id = e.result_id), e.unit_id, e.product, e.start,
    e.code, e.clause, e.message, e.state, e.amount
FROM {EventOfDefault._meta.db_table} e
WHERE e.company_id = %(company)s AND e.start >= %(start)s AND e.start < %(end)s AND e.state <> 'cleared'
"""
# Keeps what each period was owed. A line that is paid in full, or has nothing decided, is alike in all its periods, so
# those need not be kept.
PERIODS = f"""
INSERT INTO {StatedPeriod._meta.db_table} (statement_id, contract_id, start, amount)
SELECT %(statement)s, contract_id, start, ROUND(COALESCE(payment, 0) - charge, 2) FROM {RESULTS}
WHERE start >= %(start)s AND start < %(end)s AND contract_id IN (
    SELECT contract_id FROM {LINES} WHERE statement_id = %(statement)s AND amount <> value AND (amount <> 0 OR lost <> 0)
)
"""
COPIED_LINES = f"""
INSERT INTO {LINES} (statement_id, kind, contract_id, unit_id, product, start, "key", description, {FIGURES}, "before", changed)
SELECT %(statement)s, kind, contract_id, unit_id, product, start, "key", description, {FIGURES}, amount, FALSE
FROM {LINES} WHERE statement_id = %(previous)s ORDER BY id
"""
# The planner has no statistics on a statement written moments ago, and would join it row by row.
BULK_SETTINGS = {"work_mem": "'96MB'", "enable_nestloop": "off", "jit": "off"}


@contextmanager
def _bulk_cursor() -> Iterator[Any]:
    """A cursor for copying many rows, with PostgreSQL's planner set for that until the block ends."""
    tuning = BULK_SETTINGS if connection.vendor == "postgresql" else {}
    with connection.cursor() as cursor:
        for name, value in tuning.items():
            cursor.execute(f"SET LOCAL {name} = {value}")
        yield cursor
        for name in tuning:
            cursor.execute(f"SET LOCAL {name} TO DEFAULT")


def _copy_of(model: Any) -> str:
    """SQL that copies a table's rows from the previous revision."""
    table = model._meta.db_table
    columns = ", ".join(field.column for field in model._meta.fields if field.name not in ("id", "statement"))
    return (
        f"INSERT INTO {table} (statement_id, {columns}) "
        f"SELECT %(statement)s, {columns} FROM {table} WHERE statement_id = %(previous)s"
    )


def _clear(statement: Statement) -> None:
    for rows in (statement.lines, statement.subtotals, statement.events, statement.periods):
        rows.all().delete()


def take(statement: Statement, previous: Statement | None) -> None:
    """Replaces a draft's lines and sets its totals, which the caller saves. Needs a transaction."""
    _clear(statement)
    start, end = month_span(statement.month)
    given = {
        "statement": statement.pk,
        "company": statement.company_id,
        "start": connection.ops.adapt_datetimefield_value(start),
        "end": connection.ops.adapt_datetimefield_value(end),
        "previous": previous.pk if previous else 0,
        "revised": previous is not None,
    }
    with _bulk_cursor() as cursor:
        for sql in (CONTRACT_LINES, SUBTOTALS, EVENTS):
            cursor.execute(sql, given)
    with connection.cursor() as cursor:  # Few lines fall short, so here an index serves better than a bulk join.
        cursor.execute(PERIODS, given)
    others = list(_other_lines(statement))
    if previous:
        others = _compared(others, previous)
    for line in others:
        line.statement = statement
    Line.objects.bulk_create(others, batch_size=500)
    _add_up(statement, previous)
    statement.causes = queries.causes(statement.company_id, statement.month, lost=statement.lost)


def take_outcomes(statement: Statement, previous: Statement) -> None:
    """Takes the figures of a month that is final: the previous revision unchanged, and each sum agreed since."""
    _clear(statement)
    with _bulk_cursor() as cursor:
        for sql in (COPIED_LINES, *map(_copy_of, (Subtotal, StatedEvent, StatedPeriod))):
            cursor.execute(sql, {"statement": statement.pk, "previous": previous.pk})
    for line in agreed.lines_after(previous):
        line.statement = statement
        line.before = ZERO
        line.changed = bool(line.amount)
        line.save()
    _add_up(statement, previous)
    statement.causes = previous.causes


def _add_up(statement: Statement, previous: Statement | None) -> None:
    subtotals = list(statement.subtotals.all())
    others = list(statement.lines.filter(contract=None))
    statement.value = sum((row.value for row in subtotals), ZERO)
    statement.lost = sum((row.lost for row in subtotals), ZERO)
    statement.at_risk = sum((row.at_risk for row in subtotals), ZERO)
    statement.unknown_periods = sum(row.unknown_periods for row in subtotals)
    statement.net = sum((row.amount for row in (*subtotals, *others)), ZERO)
    statement.adjustments = sum((line.amount for line in others if line.kind == Line.Kind.ADJUSTMENT), ZERO)
    statement.interest = sum((line.amount for line in others if line.kind == Line.Kind.INTEREST), ZERO)
    statement.amount = statement.net - statement.adjustments - statement.interest
    statement.change = statement.net - previous.net if previous else None


def _other_lines(statement: Statement) -> Iterator[Line]:
    """The lines that belong to no contract: utilisation, claw-backs, agreed sums, adjustments and interest."""
    company = statement.company_id
    month = statement.month
    for extra in extras_of(company, month):
        is_stor = extra.product == "STOR"
        yield Line(
            kind=Line.Kind.STOR if is_stor else Line.Kind.UTILISATION,
            unit=extra.unit,
            product=extra.product,
            checked=not is_stor,  # So that Slow Reserve's utilisation is never labelled as unmonitored.
            key=extra.key,
            description=extra.description,
            amount=extra.amount,
        )
    yield from agreed.lines(company, month)
    for row in queries.adjustments_for(company, month, original=statement.revision == 1):
        kind = Line.Kind.ADJUSTMENT if row.revision_id else Line.Kind.INTEREST
        yield Line(kind=kind, key=f"adjustment:{row.pk}", description=row.description, amount=row.amount or ZERO)


def _compared(lines: list[Line], previous: Statement) -> list[Line]:
    """Sets each line against the revision before. A line that has since gone is added again, at nothing."""
    earlier = {line.key: line for line in previous.lines.filter(contract=None)}
    present = {line.key for line in lines}
    gone = [_at_nothing(old) for old in earlier.values() if old.key not in present and old.amount]
    for line in (*lines, *gone):
        line.before = earlier[line.key].amount if line.key in earlier else ZERO
        line.changed = line.before != line.amount
    return lines + gone


def _at_nothing(old: Line) -> Line:
    return Line(
        kind=old.kind,
        key=old.key,
        unit_id=old.unit_id,
        product=old.product,
        description=old.description,
        checked=old.checked,
        amount=ZERO,
    )
