"""Whether a month's backing sheets, which are built from today's settlement, still agree with its statement."""

from collections.abc import Collection
from decimal import Decimal

from contracts.tenders.queries import holdings
from contracts.tenders.rules.terms import Route
from portal.kit.calendar import DAY, add_months
from portal.kit.money import ZERO, pounds
from settlement.reports.models import ReportMonth
from settlement.statements import queries as statements
from settlement.statements.extras import CLAW_BACK_KEYS, extras_of
from settlement.statements.models import Line, Statement

Pounds = dict[int | str, Decimal]  # By a window's contract, or a call-off's key.


def caution(month: ReportMonth, *, route: Route) -> str:
    """What one route's sheets must say if they differ from the issued statement. It is empty if they agree."""
    statement = statements.latest(month.company_id, month.month)
    if statement is None:
        return ""
    held = holdings(month.month, add_months(month.month, 1) - DAY).filter(unit__company=month.company_id)
    units = {holding.unit_id for holding in held if holding.tender.route == route}
    stated = _stated(statement, units)
    now = _as_it_stands(month, units)
    if all(stated.get(key, ZERO) == now.get(key, ZERO) for key in {*stated, *now}):
        return ""
    whose = "BM" if route == Route.BM else "non-BM"
    return (
        f"These figures differ from the issued {statement}. It gave {pounds(sum(stated.values(), ZERO))} for the "
        f"month's {whose} availability and utilisation, which now come to {pounds(sum(now.values(), ZERO))}. "
        "The statement stands until it is revised."
    )


def _stated(statement: Statement, units: Collection[int]) -> Pounds:
    lines = statement.lines.filter(unit__in=units, product="STOR", kind__in=[Line.Kind.CONTRACT, Line.Kind.STOR])
    return {line.contract_id or line.key: line.amount for line in lines if not line.key.startswith(CLAW_BACK_KEYS)}


def _as_it_stands(month: ReportMonth, units: Collection[int]) -> Pounds:
    found: Pounds = {}
    results = statements.results_in(month.company_id, month.month).filter(unit__in=units, product="STOR")
    for contract_id, payment, charge in results.values_list("contract", "payment", "charge"):
        found[contract_id] = found.get(contract_id, ZERO) + (payment or ZERO) - charge
    for extra in extras_of(month.company_id, month.month):
        if extra.product == "STOR" and extra.unit.pk in units and not extra.is_claw_back:
            found[extra.key] = extra.amount
    return found
