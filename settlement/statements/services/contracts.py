"""Keeping a stated contract out of its provider's hands."""

from typing import Any

from contracts.awards.models import Contract
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import add_months, london_date
from portal.kit.errors import Refused
from settlement.statements import queries


def check_unstated(*, actor: Actor, contract: Contract, **_: Any) -> None:
    """Refuses a provider's change to a contract that is on a statement. The operator may still change it."""
    if actor.can(Can.OPERATE):
        return
    statement = queries.latest(contract.company_id, add_months(london_date(contract.start), 0))
    if statement and statement.lines.filter(contract=contract).exists():
        raise Refused(
            f"{contract} is on the {statement}, so only the operator can change it. Dispute its line instead.",
            url=f"/statements/{statement.pk}/",
        )
