"""Checked periods as plain data and in words, for the command, the pages and the API alike."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from contracts.terms.reserve import RULE_OF_CHECK, ReserveEdition
from monitoring.reserve.checking import period_keys
from monitoring.reserve.instants import moment
from monitoring.slow_reserve.rules.period import RULED_OUT, Outcome
from monitoring.slow_reserve.rules.utilisation import Utilisation
from portal.kit.calendar import iso
from portal.kit.money import ZERO

# Each check's name, and its failure in a sentence.
CHECKS = {
    "AVAL": ("Room", "The unit lacked room for its contracted MW."),
    "ADEC": ("Declared MW", "The unit did not declare exactly its contracted MW."),
    "VOL": ("Priced MW", "The contracted MW was not offered at a price."),
    "RESP": ("Response time", "The unit's response time was too long."),
    "CEAS": ("Cease time", "The unit's cease time was too long."),
    "MNZT": ("Minimum activation", "The unit's minimum activation period was too long."),
    "MZT": ("Recovery", "The unit's recovery period was too long."),
    "SRMP": ("Submitted ramp", "The unit's stated ramp was too steep for its notice."),
    "DRMP": ("Delivered ramp", "The unit ran ahead of its ramp."),
    "CDEL": ("Delivered energy", "The unit did not deliver the energy that was instructed."),
    "CRSP": ("Power on time", "The unit was not at its instructed MW when its response time expired."),
    "COVR": ("Crossover", "The unit could not have carried on into the next period."),
    "SPLT": ("Splitting", "The unit held a contract for another service."),
    "DATA": ("Data", "The baseline or the metering did not come in time."),
    "UNAB": ("Notice of inability", RULED_OUT["UNAB"][2]),
    "XPRC": ("Excessive price", RULED_OUT["XPRC"][2]),
}


def clause_of(code: str, edition: ReserveEdition) -> str:
    return RULED_OUT[code][1] if code in RULED_OUT else edition.source_of(RULE_OF_CHECK[code])


def _money(amount: Decimal | None) -> str | None:
    return None if amount is None else str(amount)


def total_paid(lines: Sequence[Utilisation]) -> Decimal | None:
    """None if any line is unknown."""
    known = [line.payment for line in lines if line.payment is not None]
    return sum(known, ZERO) if len(known) == len(lines) else None


def describe(outcome: Outcome) -> dict[str, Any]:
    promise = outcome.promise
    checks = outcome.checks
    return {
        "product": promise.product,
        **period_keys(promise.start),
        "mw": float(promise.mw),
        "price": str(promise.price),
        "edition": outcome.edition.name,
        "advisory": outcome.edition.advisory,
        "events": sorted(outcome.failed),
        "payment": _money(outcome.payment),
        "missing": outcome.missing,
        "checks": {code: check.verdict for code, check in checks.items()},
        "workings": {code: check.working for code, check in checks.items()},
        "failed_at": {code: iso(moment(at)) for code in outcome.failed if (at := checks[code].at) is not None},
        "unavailability": outcome.unavailability and outcome.unavailability.value,
        "ivc": _money(outcome.cost.amount if outcome.is_charged else ZERO),
        "ivc_at_risk": _money(ZERO if outcome.is_charged else outcome.cost.amount),
        "ivc_working": outcome.cost.working,
        "warnings": outcome.warnings,
    }


def describe_utilisation(line: Utilisation) -> dict[str, Any]:
    return {
        "product": line.product,
        "instructed": iso(moment(line.instructed)),
        "start": iso(moment(line.start)),
        "optional": line.is_optional,
        "mwh": _money(line.mwh),
        "price": _money(line.price),
        "payment": _money(line.payment),
        "working": line.working,
    }
