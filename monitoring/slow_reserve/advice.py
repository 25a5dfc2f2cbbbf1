"""Before bidding: whether a unit's parameters would fail a Quick or Slow Reserve contract."""

from datetime import datetime

from contracts.prequalification.queries import reserve_parameters
from contracts.register.models import Unit
from contracts.terms.products import METERED_RESERVE, PRODUCTS
from monitoring.reserve.queries import unit_data
from monitoring.reserve.rules.period import edition_at
from monitoring.reserve.rules.verdicts import Verdict
from monitoring.slow_reserve.rules.facts import Duty
from monitoring.slow_reserve.rules.parameters import check_dynamic_parameters, check_stated_parameters


def basket_warnings(*, unit: Unit, product: str, start: datetime, end: datetime, mw: int) -> list[str]:
    """A warning for each check that the unit's parameters would fail. A BM unit's last FPN stands in for a missing one."""
    if product not in METERED_RESERVE:
        return []
    duty = Duty(product, start.timestamp(), mw, edition_at(product, start.timestamp()))
    if unit.is_bm:
        data = unit_data(unit, start, end)
        data = data.with_lines({"PN": data.lines["PN"].carried_on(duty.start, duty.end)})
        checks = check_dynamic_parameters(data.pieces(duty.start, duty.end), duty)
    else:
        checks = check_stated_parameters(
            reserve_parameters(unit, PRODUCTS[product].service, at=start), mw, duty.edition
        )
    caveat = " The rule is unconfirmed." if duty.edition.advisory else ""
    return [
        f"{unit} would fail {code} on {mw} MW of {product}. {check.working}{caveat}"
        for code, check in checks.items()
        if check.verdict == Verdict.FAIL
    ]
