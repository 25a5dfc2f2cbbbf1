"""The two sides of a statement or invoice."""

from typing import Any

from portal.accounts.models import Company

DETAILS = (
    "name",
    "address",
    "registered_number",
    "vat_number",
    "bank_account_name",
    "bank_sort_code",
    "bank_account_number",
)


def lock(company: int) -> Company:
    """
    Locks a company until the transaction ends. Whatever writes its statements, invoices or payments does this first.
    """
    return Company.objects.select_for_update(no_key=True).get(pk=company)


def _details(party: Company) -> dict[str, str]:
    return {name: getattr(party, name) for name in DETAILS}


def as_they_stand(company: Company) -> dict[str, Any]:
    """
    Today's details of the provider and the operator. A shadow has no operator.

    Each document keeps a copy, so that it reads the same after a change of address.
    """
    operator = Company.objects.filter(is_operator=True).first()
    return {"provider": _details(company), "operator": _details(operator) if operator else None}
