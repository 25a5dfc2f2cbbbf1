"""Checked periods as plain data and in words, for the command, the pages and the API alike."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from contracts.terms.reserve import RULE_OF_CHECK, ReserveEdition
from monitoring.reserve.checking import amount_text, period_keys
from monitoring.reserve.instants import moment
from monitoring.slow_reserve.rules.facts import Instruction
from monitoring.slow_reserve.rules.period import RULED_OUT, Outcome
from monitoring.slow_reserve.rules.utilisation import Utilisation
from portal.kit.calendar import iso, spoken
from portal.kit.money import ZERO


class Wording(NamedTuple):
    """A check's name, and its failure in a sentence."""

    name: str
    failure: str


CHECKS = {
    "AVAL": Wording("Room", "The unit lacked room for its contracted MW."),
    "ADEC": Wording("Declared MW", "The unit did not declare exactly its contracted MW."),
    "VOL": Wording("Priced MW", "The contracted MW was not offered at a price."),
    "RESP": Wording("Response time", "The unit's response time was too long."),
    "CEAS": Wording("Cease time", "The unit's cease time was too long."),
    "MNZT": Wording("Minimum activation", "The unit's minimum activation period was too long."),
    "MZT": Wording("Recovery", "The unit's recovery period was too long."),
    "SRMP": Wording("Submitted ramp", "The unit's stated ramp was too steep for its notice."),
    "DRMP": Wording("Delivered ramp", "The unit ran ahead of its ramp."),
    "CDEL": Wording("Delivered energy", "The unit did not deliver the energy that was instructed."),
    "CRSP": Wording("Power on time", "The unit was not at its instructed MW when its response time expired."),
    "COVR": Wording("Crossover", "The unit could not have carried on into the next period."),
    "SPLT": Wording("Splitting", "The unit held a contract for another service."),
    "DATA": Wording("Data", "The baseline or the metering did not come in time."),
    "UNAB": Wording("Notice of inability", RULED_OUT["UNAB"].words),
    "XPRC": Wording("Excessive price", RULED_OUT["XPRC"].words),
}


def clause_of(code: str, edition: ReserveEdition) -> str:
    return RULED_OUT[code].clause if code in RULED_OUT else edition.source_of(RULE_OF_CHECK[code])


def total_paid(lines: Sequence[Utilisation]) -> Decimal | None:
    """The sum of the lines' payments, or None if any is unknown."""
    known = [line.payment for line in lines if line.payment is not None]
    return sum(known, ZERO) if len(known) == len(lines) else None


def describe(outcome: Outcome) -> dict[str, Any]:
    """A period as JSON."""
    promise = outcome.promise
    verdicts = {}
    workings = {}
    failed_at = {}
    for code, check in outcome.checks.items():
        verdicts[code] = check.verdict
        workings[code] = check.working
        if check.at is not None:
            failed_at[code] = iso(moment(check.at))
    return {
        "product": promise.product,
        **period_keys(promise.start),
        "mw": float(promise.mw),
        "price": str(promise.price),
        "edition": outcome.edition.name,
        "advisory": outcome.edition.advisory,
        "events": sorted(outcome.failed),
        "payment": amount_text(outcome.payment),
        "missing": outcome.missing,
        "checks": verdicts,
        "workings": workings,
        "failed_at": failed_at,
        "unavailability": outcome.unavailability.value if outcome.unavailability else None,
        "ivc": amount_text(outcome.cost.amount if outcome.is_charged else ZERO),
        "ivc_at_risk": amount_text(ZERO if outcome.is_charged else outcome.cost.amount),
        "ivc_working": outcome.cost.working,
        "warnings": outcome.warnings,
    }


def describe_utilisation(line: Utilisation) -> dict[str, Any]:
    return {
        "product": line.product,
        "instructed": iso(moment(line.instructed)),
        "start": iso(moment(line.start)),
        "optional": line.is_optional,
        "mwh": amount_text(line.mwh),
        "price": amount_text(line.price),
        "payment": amount_text(line.payment),
        "working": line.working,
    }


def overlap_in_words(unit: str, instructions: tuple[Instruction, Instruction]) -> str:
    times = " and ".join(spoken(moment(instruction.start)) for instruction in instructions)
    return f"{unit}'s instructions of {times} overlap. Cease each before the next starts."
