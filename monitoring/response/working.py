"""A response payment, step by step."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal

from contracts.terms.edition import Edition, edition_named
from monitoring.response.detail import ruling_in, score_in
from monitoring.response.rules import wording
from monitoring.response.rules.payment import adjustment_price
from monitoring.response.rules.scoring import Score
from monitoring.results.models import PeriodResult, Status
from portal.kit.calendar import SettlementPeriod
from portal.kit.money import pounds

Step = tuple[str, str, str]


def _plain(value: Decimal) -> str:
    return f"{value.normalize():f}".replace("-", "−")


def steps(result: PeriodResult) -> list[dict[str, str]]:
    return [dict(zip(("step", "working", "clause"), step, strict=True)) for step in _steps(result)]


def _steps(result: PeriodResult) -> Iterator[Step]:
    edition, contract = edition_named(result.edition), result.contract
    score, ruling = score_in(result.detail), ruling_in(result.detail)
    yield (
        "Contract",
        f"{contract.mw} MW at {pounds(contract.price)}/MW/h for half an hour is {pounds(result.value)}.",
        edition.title,
    )
    if score:
        enough = "complete" if score.complete else "incomplete, so payment is withheld until the rest arrives"
        needed = wording.percent(edition.complete_share)
        yield (
            "Data",
            f"{score.samples:,} of {score.due:,} samples, where {needed} are needed: {enough}.",
            "7.3 and 15.4",
        )
        flags = (
            wording.flagged_off(score)
            if score.unavailable_at
            else "The unit's data shows it available at every sample."
        )
        yield "Availability", flags, "5.5"
    for title, findings in (
        ("Deemed unavailable", ruling.unavailable),
        ("Withheld", ruling.withheld),
        ("Flagged", ruling.flagged),
        ("Operator's decision", filter(None, [ruling.deemed_available, ruling.waived, ruling.excused])),
    ):
        yield from ((title, finding.message, finding.clause) for finding in findings)
    if score and result.k is not None:
        yield from _factor(score, result, edition)
    if result.absvd_mwh is not None:
        yield "ABSVD", f"The curve at the measured frequency comes to {result.absvd_mwh} MWh.", "16"
    if result.payment is not None:
        yield from _payment(result, edition)


def _factor(score: Score, result: PeriodResult, edition: Edition) -> Iterator[Step]:
    timing, clause = wording.timing_of(score, edition), edition.schedule
    if worst := score.worst:
        yield (
            "Worst sample",
            f"At {wording.clock(worst.at)} the frequency was {worst.f_hz:.3f} Hz. With {timing.lag_s:g} s of lag the band was "
            f"{worst.lower_mw:.2f} to {worst.upper_mw:.2f} MW, and the response was {worst.response_mw:.2f} MW.",
            f"{clause}, bounds",
        )
        error = f"The distance outside the band over {worst.side_mw:g} MW, at its least within {timing.window_s:g} s"
        yield "Error", f"{error}: E = {_plain(score.error)}.", f"{clause}, error"
    a, b = timing.full_pay_error, timing.no_pay_error
    line = f"k = 1 − ({_plain(score.error)} − {a}) / ({b} − {a}) = {_plain(round(score.k, 8))}."
    yield (
        "Period k",
        f"E is at most {a}, so k = 1." if score.k == 1 else line if score.k else f"E is at least {b}, so k = 0.",
        f"{clause}, K factor",
    )
    set_by = result.detail.get("k_set_by")
    where = f", from period {SettlementPeriod(datetime.fromisoformat(set_by)).number}" if set_by else ""
    yield (
        "Block K",
        f"The least k that counts in the block is {_plain(result.k or Decimal(0))}{where}.",
        f"{clause}, K factor",
    )


def _payment(result: PeriodResult, edition: Edition) -> Iterator[Step]:
    contract, paid, k = result.contract, pounds(result.payment or Decimal(0)), _plain(result.k or Decimal(0))
    if result.status in (Status.EXCUSED, Status.WITHHELD) or result.cause == "unavailable":
        why = {"unavailable": ("F = 0", "7.2"), "excused": ("No pay and no penalty", "14 and 17")}.get(
            result.cause, ("Withheld", "7.3")
        )
        yield "Payment", f"{why[0]}: {paid}.", why[1]
    elif edition.k_scales_block_total:
        yield "Payment", f"{pounds(result.value)} × {k}, with the block's total rounded once: {paid}.", edition.schedule
    else:
        price, factor = _plain(contract.price), _plain(adjustment_price(contract.price, edition))
        yield (
            "PF",
            f"The size of the price, and at least {pounds(edition.adjustment_price.between)}: {factor}.",
            edition.schedule,
        )
        yield "Payment", f"({price} − (1 − {k}) × {factor}) × {contract.mw} × 0.5 = {paid}.", edition.schedule
