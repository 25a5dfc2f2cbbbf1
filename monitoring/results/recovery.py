"""What no data can bring back: the part of a block's awaited pay that its K has already taken."""

from collections.abc import Sequence
from decimal import Decimal

from contracts.awards.models import Contract
from contracts.terms.edition import edition_named
from monitoring.response.rules.payment import period_payment
from monitoring.results.models import AT_RISK, PeriodResult
from portal.kit.money import ZERO


def beyond_recovery(contract: Contract, results: Sequence[PeriodResult]) -> Decimal:
    """A block's K is the least of its periods', so the periods still to be judged can be paid at no more than it."""
    awaited = [result for result in results if result.status in AT_RISK]
    penalised = [result for result in results if result.k is not None and result.k < 1]
    if not (awaited and penalised and contract.period_value > 0):
        return ZERO
    worst = min(penalised, key=lambda result: result.k or 0)
    at_most = period_payment(
        price=contract.price, mw=contract.mw, k=worst.k or ZERO, edition=edition_named(worst.edition)
    )
    return (contract.period_value - max(at_most, ZERO)) * len(awaited)
