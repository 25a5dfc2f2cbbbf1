"""The steps of a period's working that come before its payment: its data, its availability and its K."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal

from contracts.terms.edition import Edition
from contracts.terms.windows import SECOND
from monitoring.response.rules import coverage, wording
from monitoring.response.rules.findings import Ruling
from monitoring.response.rules.formulas import Step, plain
from monitoring.response.rules.samples import PERIOD_US
from monitoring.response.rules.scoring import Score
from portal.kit.calendar import SettlementPeriod

# The rule of an edition that each kind of finding applies, where there is one.
RULE_OF_CODE = {
    "OUTG": "availability",
    "UNAV": "availability",
    "FPNF": "fpn_flag",
    "RAMP": "baseline_ramp",
    "ARM": "disarming",
    "INST": "disarming",
    "SOE": "energy",
    "OPDA": "completeness",
}


def _seconds(length_us: Decimal) -> str:
    return f"{plain(length_us / SECOND)} s"


def data(score: Score, edition: Edition) -> Step:
    working = (
        f"{score.samples:,} of {score.due:,} samples, where {wording.percent(edition.complete_share)} are needed. "
        f"They leave {score.uncovered_s:,g} s uncovered, where {_seconds(coverage.may_be_uncovered_us(edition))} may be. "
        f"The data is {'complete' if score.complete else 'incomplete'}."
    )
    return Step("Data", working, "7.3 and 15.4", "completeness")


def availability(score: Score, edition: Edition) -> Step:
    if score.unavailable_at:
        working = wording.flagged_off(score)
    elif score.unavailable_s:
        working = f"The unit's own data shows {score.product} unavailable for only {score.unavailable_s:g} s."
    else:
        working = "The unit's data shows it available at every sample."
    if score.unavailable_s:
        working += f" F is 0 from {_seconds(edition.unavailable_share * PERIOD_US)}."
    return Step("Availability", working, "5.5", "availability")


def findings(ruling: Ruling) -> Iterator[Step]:
    decided = [ruling.waived, ruling.released, ruling.excused]
    for title, listed in (
        ("Deemed unavailable", [*ruling.unavailable, *ruling.notified_late]),
        ("Deemed available", [ruling.deemed_available]),
        ("Lacks data", ruling.withheld),
        ("At risk", ruling.doubted),
        ("Flagged", ruling.flagged),
        ("Operator's decision", decided),
    ):
        for finding in filter(None, listed):
            yield Step(title, finding.message, finding.clause, RULE_OF_CODE.get(finding.code, ""))


def period_k(score: Score, edition: Edition) -> Iterator[Step]:
    timing = wording.timing_of(score, edition)
    if worst := score.worst:
        sample = (
            f"At {wording.clock(worst.at)} the frequency was {worst.f_hz:.3f} Hz. With {timing.lag_s:g} s of lag the band was "
            f"{worst.lower_mw:.2f} to {worst.upper_mw:.2f} MW, and the response was {worst.response_mw:.2f} MW."
        )
        yield Step("Worst sample", sample, f"{edition.schedule}, bounds", "curves")
        error = f"The distance outside the band over {worst.side_mw:g} MW, at its least within {timing.window_s:g} s"
        yield Step("Error", f"{error}: E = {plain(score.error)}.", f"{edition.schedule}, error", "k_factor")
    a = timing.full_pay_error
    b = timing.no_pay_error
    if score.k == 1:
        working = f"E is at most {a}, so k = 1."
    elif score.k == 0:
        working = f"E is at least {b}, so k = 0."
    else:
        working = f"k = 1 − ({plain(score.error)} − {a}) / ({b} − {a}) = {plain(score.k)}."
    yield Step("Period k", working, f"{edition.schedule}, K factor", "k_factor")


def block_k(k: Decimal, *, set_by: datetime | None, edition: Edition) -> Step:
    where = f", from period {SettlementPeriod(set_by).number}" if set_by else ""
    working = f"The least k that counts in the block is {plain(k)}{where}."
    return Step("Block K", working, f"{edition.schedule}, K factor", "k_factor")
