"""Guidance 4.3: did the unit deliver enough of what was accepted?"""

from monitoring.reserve.rules.records import PERIOD_SECONDS
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import FAIL, NOT_CHECKED, PASS, TOLERANCE, Check, figure, no_data

LEAST_SHARE = 0.95
_NOT_INSTRUCTED = Check(NOT_CHECKED, "No net acceptance volume in the product's direction.")


def check_utilisation(*, data: UnitData, start: float, direction: int, least_share: float = LEAST_SHARE) -> Check:
    """The energy delivered in a period, as a share of that accepted in the product's direction plus any response."""
    accepted = data.accepted_mwh(start)
    if accepted is None:
        return no_data(["PN"])
    if accepted * direction <= TOLERANCE:
        return _NOT_INSTRUCTED
    response = data.response_mwh.get(start, 0.0)
    expected = accepted + response
    expectation = f"accepted {figure(accepted)} + response {figure(response)}"
    if expected * direction <= TOLERANCE:
        return Check(NOT_CHECKED, f"Nothing was expected: {expectation} = {figure(expected)} MWh.")
    metered = data.metered_mwh.get(start)
    notified = data.lines["PN"].energy_mwh(start, start + PERIOD_SECONDS)
    if metered is None or notified is None:
        needed = {"B1610": metered, "PN": notified}
        return no_data(name for name, value in needed.items() if value is None)
    share = (metered - notified) / expected
    working = f"(metered {figure(metered)} − FPN {figure(notified)}) / ({expectation}) MWh = {figure(share * 100)}%"
    if share >= least_share - TOLERANCE:
        return Check(PASS, f"{working} ≥ {figure(least_share * 100)}%.")
    return Check(FAIL, f"{working} < {figure(least_share * 100)}%.", start)
