"""Contracts that sell one half hour twice. New ones are refused, but a database may hold some from before."""

from collections import defaultdict

from django.db.models import Exists, OuterRef, QuerySet

from contracts.awards.models import Contract
from portal.accounts.notices import notify, notify_operator
from portal.kit.calendar import DAY

MOST_TOLD = 20
LIST_URL = "/contracts/?overlapping=true"


def overlapping(rows: QuerySet[Contract]) -> QuerySet[Contract]:
    """Those of the rows that are live, and share some time with another live contract of their unit and product."""
    others = Contract.objects.live().filter(
        unit=OuterRef("unit"),
        product=OuterRef("product"),
        start__gt=OuterRef("start") - DAY,  # No contract lasts a day, and saying so lets the index do the work.
        start__lt=OuterRef("end"),
        end__gt=OuterRef("start"),
    )
    return rows.filter(Exists(others.exclude(pk=OuterRef("pk"))), voided_at=None)


def report() -> None:
    """Tells each company and the operator, once for each set of overlaps. No contract is changed."""
    by_company: dict[int, list[Contract]] = defaultdict(list)
    for contract in overlapping(Contract.objects.select_related("unit")).order_by("pk"):
        by_company[contract.company_id].append(contract)
    for company, contracts in by_company.items():
        title = f"{len(contracts):,} contracts overlap, so some time is paid twice"
        body = "\n".join(["Void each one that is wrong.", *map(str, contracts[:MOST_TOLD])])
        key = f"overlaps:{contracts[0].pk}:{len(contracts)}"
        notify(company, title, body=body, url=LIST_URL, key=key)
        notify_operator(title, body=body, url=LIST_URL, key=key)
