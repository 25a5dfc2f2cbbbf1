"""What a declaration will lead to, said when it is made."""

from collections.abc import Iterator
from datetime import datetime

from django.template.defaultfilters import pluralize

from contracts.awards.models import Contract
from monitoring.reserve.rules.period import edition_at
from monitoring.reserve.rules.verdicts import FAIL
from monitoring.slow_reserve import queries, services
from monitoring.slow_reserve.models import ReserveDeclaration
from monitoring.slow_reserve.rules.declarations import check_declared
from monitoring.slow_reserve.rules.facts import Duty
from portal.kit.calendar import HALF_HOUR, floor, spoken, steps
from portal.kit.money import ZERO, pounds

LATE = "The gate has closed for its first period. There it can withdraw MW, but not add MW or change a price."


def warnings_of(declaration: ReserveDeclaration, *, now: datetime) -> list[str]:
    warnings = [LATE] if now > services.gate_of(declaration.product, declaration.start) else []
    defaults = list(_defaults(declaration))
    if not defaults:
        return warnings
    _, first, why = defaults[0]
    at_stake = sum((contract.period_value for contract, _, _ in defaults), ZERO)
    periods = f"{len(defaults):,} contracted period{pluralize(len(defaults))}"
    warning = f"As declared, {periods} will default, from {spoken(first)}, with {pounds(at_stake)} at stake. {why}"
    gates = [services.gate_of(declaration.product, start) for _, start, _ in defaults]
    if open_gates := [gate for gate in gates if gate > now]:
        warning += f" Declare again before the gate closes at {spoken(open_gates[0])}."
    return [warning, *warnings]


def _defaults(declaration: ReserveDeclaration) -> Iterator[tuple[Contract, datetime, str]]:
    """Each contracted period that the declaration touches and that fails paragraph 6, with the reason."""
    start = floor(declaration.start, HALF_HOUR)
    end = declaration.end
    stored = queries.declarations_of(declaration.unit, start, end + HALF_HOUR)
    own = [each for each in stored if each.product == declaration.product]
    held = Contract.objects.live().filter(delivering_unit=declaration.unit, product=declaration.product)
    for contract in held.overlapping(start, end).order_by("start"):
        for period in steps(max(start, contract.start), min(end, contract.end), HALF_HOUR):
            edition = edition_at(contract.product, period.timestamp())
            checks = check_declared(own, Duty(contract.product, period.timestamp(), contract.mw, edition))
            failed = [check.working for check in checks.values() if check.verdict == FAIL]
            if failed:
                yield contract, period, failed[0]
