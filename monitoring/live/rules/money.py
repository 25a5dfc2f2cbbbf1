"""What a block's errors have cost."""

from collections.abc import Mapping
from decimal import Decimal

from monitoring.assessment.rules.facts import Facts
from monitoring.response.rules.payment import period_payment
from portal.kit.calendar import HALF_HOUR
from portal.kit.money import ZERO


def block_loss(facts: Facts, ks: Mapping[str, Decimal]) -> Decimal:
    """
    What each product's K takes from the whole block, since it applies to the periods still to come as well.

    A contract that was transferred to the unit is paid to another company, and so is left out.
    """
    lost = ZERO
    for part in facts.parts:
        for duty in (duty for duty in part.duties if not duty.is_transferred):
            in_full = period_payment(price=duty.price, mw=duty.mw, k=Decimal(1), edition=facts.edition)
            k = ks.get(duty.product, Decimal(1))
            paid = period_payment(price=duty.price, mw=duty.mw, k=k, edition=facts.edition)
            lost += (in_full - paid) * ((part.end - part.start) // HALF_HOUR)
    return lost
