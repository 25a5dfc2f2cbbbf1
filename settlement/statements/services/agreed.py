"""Recording what a dispute settles. Call these with the company locked."""

from collections.abc import Collection, Sequence
from decimal import Decimal

from portal.kit.errors import Refused
from portal.kit.money import ZERO, pounds
from settlement.statements import agreed
from settlement.statements.models import AgreedItem, AgreedSum, Item, Statement
from settlement.statements.rules.agreed import Figure, most_payable, shares_of


def starting_figures(statement: Statement, items: Collection[Item]) -> agreed.Figures:
    """
    What a sum is added to: the items as they were stated, under any earlier sum.

    The limit on each item is taken from today's figures if the statement gave none, or if it has since risen.
    """
    company = statement.company_id
    month = statement.month
    stated = agreed.under(agreed.as_stated(statement, items), agreed.covers(company, month))
    for item, now in agreed.as_they_stand(company, month, items).items():
        limit = stated[item].value
        if now.value is not None and (limit is None or now.value > limit):
            stated[item] = Figure(now.value, stated[item].owed)
    return stated


def check_room(amount: Decimal, figures: Sequence[Figure]) -> None:
    """Refuses a sum that would pay the items more than they could have earned."""
    most = most_payable(figures)
    if most is not None and amount > most:
        raise Refused(
            f"What is disputed was stated {pounds(most)} short of the most that it could earn, and a sum cannot exceed "
            "that. If a contract or an instruction is itself wrong, correct it and revise from the results.",
            field="amount",
        )


def agree(*, statement: Statement, items: Collection[Item], amount: Decimal, description: str) -> AgreedSum:
    """Fixes the items at what the disputed statement gave them, plus `amount`."""
    figures = starting_figures(statement, items)
    check_room(amount, list(figures.values()))
    return _record(statement, _raised_by(amount, figures), amount=amount, description=description)


def agree_to_results(*, statement: Statement, items: Collection[Item], description: str) -> AgreedSum | None:
    """Fixes the items of a final month at today's results, and leaves the rest alone. None if nothing changes."""
    company = statement.company_id
    month = statement.month
    stated = agreed.under(agreed.as_stated(statement, items), agreed.covers(company, month))
    now = agreed.as_they_stand(company, month, items)
    settled = {item: now.get(item, Figure(ZERO, ZERO)) for item in items}
    amount = sum((settled[item].owed - stated[item].owed for item in items), ZERO)
    return _record(statement, settled, amount=amount, description=description) if amount else None


def tie(*, statement: Statement, agreed_sum: AgreedSum, items: Collection[Item]) -> None:
    """Lays a stored sum that covers nothing on some items, as far as they now have room for it."""
    company = statement.company_id
    month = statement.month
    now = agreed.under(agreed.as_they_stand(company, month, items), agreed.covers(company, month))
    figures = {item: now.get(item, Figure(ZERO, ZERO)) for item in items}
    most = most_payable(list(figures.values()))
    amount = agreed_sum.amount if most is None else min(agreed_sum.amount, most)
    _cover(statement, agreed_sum, _raised_by(amount, figures))


def _raised_by(amount: Decimal, figures: agreed.Figures) -> agreed.Figures:
    shares = shares_of(amount, list(figures.values()))
    return {
        item: Figure(figure.value, figure.owed + share)
        for (item, figure), share in zip(figures.items(), shares, strict=True)
    }


def release(*, statement: Statement, items: Collection[Item]) -> None:
    """Lets the items follow their results again, in spite of any earlier sum."""
    _supersede(statement, items, released=True)


def _supersede(statement: Statement, items: Collection[Item], *, released: bool) -> None:
    covering = agreed.covers(statement.company_id, statement.month)
    earlier = [covering[item].pk for item in items if item in covering]
    AgreedItem.objects.filter(pk__in=earlier).update(superseded=True, released=released)


def _record(statement: Statement, settled: agreed.Figures, *, amount: Decimal, description: str) -> AgreedSum:
    agreed_sum = AgreedSum.objects.create(
        company_id=statement.company_id, month=statement.month, amount=amount, description=description
    )
    _cover(statement, agreed_sum, settled)
    return agreed_sum


def _cover(statement: Statement, agreed_sum: AgreedSum, settled: agreed.Figures) -> None:
    _supersede(statement, settled, released=False)
    rows = []
    for item, figure in settled.items():
        row = AgreedItem(agreed_sum=agreed_sum, value=figure.value, agreed=figure.owed)
        if isinstance(item, str):
            row.key = item
        else:
            row.unit_id = item.unit_id
            row.product = item.product
            row.start = item.start
        rows.append(row)
    AgreedItem.objects.bulk_create(rows, batch_size=500)
