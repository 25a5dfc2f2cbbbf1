"""What a dispute's outcome does to the month's figures."""

from datetime import datetime
from decimal import Decimal

from django.conf import settings
from django.db import transaction

from monitoring.results.models import PeriodResult
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import Refused
from settlement.disputes import overlaps
from settlement.disputes.models import Dispute
from settlement.statements import queries
from settlement.statements.agreed import period_of
from settlement.statements.models import Item, Line, Statement
from settlement.statements.rules.agreed import Figure
from settlement.statements.services import agreed, parties, statements


def starting_figures(dispute: Dispute) -> list[Figure]:
    """
    The figures that a sum would be added to.

    A shadow has none: a sum there only brings the operator's figures up to its own.
    """
    if settings.SHADOW or dispute.statement is None:
        return []
    return list(agreed.starting_figures(dispute.statement, overlaps.items_of(dispute)).values())


def _refuse_sum_on_adjustment(dispute: Dispute) -> None:
    """An adjustment only carries an earlier month's revision, whose own periods can be disputed for the same pounds."""
    if settings.SHADOW or dispute.line is None or dispute.line.kind != Line.Kind.ADJUSTMENT:
        return
    revision = Statement.objects.get(adjustment=int(dispute.line.key.removeprefix("adjustment:")))
    message = f"This line only carries the change made by the {revision}. To be paid a sum, dispute that statement."
    raise Refused(message, field="amount", url=f"/statements/{revision.pk}/")


def check_offer(dispute: Dispute, amount: Decimal) -> None:
    """Refuses an offer that could not be paid if it were accepted."""
    _refuse_sum_on_adjustment(dispute)
    agreed.check_room(amount, starting_figures(dispute))


def pay(dispute: Dispute, amount: Decimal) -> None:
    """Fixes the disputed periods at their stated figures plus the sum, which may be nothing."""
    if settings.SHADOW or dispute.statement is None:
        return
    parties.lock(dispute.company_id)
    _refuse_sum_on_adjustment(dispute)
    overlaps.check(dispute, among=overlaps.SETTLED)
    dispute.agreed_sum = agreed.agree(
        statement=dispute.statement,
        items=overlaps.items_of(dispute),
        amount=amount,
        description=f"Settlement of dispute {dispute.pk}",
    )


def follow_results(dispute: Dispute, *, waived: list[int], now: datetime) -> None:
    """
    Lets the disputed periods, and the whole of each `waived` contract, be paid as their results stand.

    A final month's lines cannot be taken again (paragraph 5), so there the difference becomes an agreed sum.
    """
    parties.lock(dispute.company_id)
    statement = queries.latest(dispute.company_id, dispute.month)
    if statement is None:
        return
    blocks: list[PeriodResult] = list(queries.results_in(dispute.company_id, dispute.month).filter(contract__in=waived))
    items: list[Item] = list(dict.fromkeys([*overlaps.items_of(dispute), *map(period_of, blocks)]))
    if statements.is_final(statement, now):
        description = f"Outcome of dispute {dispute.pk}"
        dispute.agreed_sum = agreed.agree_to_results(statement=statement, items=items, description=description)
    else:
        agreed.release(statement=statement, items=overlaps.items_of(dispute))


def has_loose_sum(dispute: Dispute) -> bool:
    """Whether the dispute's sum was stored before sums covered periods, and had no room in them at the upgrade."""
    return dispute.agreed_sum is not None and not dispute.agreed_sum.items.exists() and dispute.results.exists()


@transaction.atomic
def limit_sum(*, actor: Actor, dispute: Dispute) -> Dispute:
    """Ties a loose sum to its periods. Whatever it paid above their contracts leaves the month at its next revision."""
    actor.require(Can.OPERATE, company=dispute.company_id)
    parties.lock(dispute.company_id)
    if not (dispute.statement and dispute.agreed_sum and has_loose_sum(dispute)):
        raise Refused("This dispute has no sum that stands apart from its periods.")
    agreed.tie(statement=dispute.statement, agreed_sum=dispute.agreed_sum, items=overlaps.items_of(dispute))
    audit.record(actor, dispute, "Limited the sum to its contracts")
    return dispute
