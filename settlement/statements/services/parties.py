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
    """Whatever writes a company's statements, invoices or payments takes this first."""
    return Company.objects.select_for_update(no_key=True).get(pk=company)


def as_they_stand(company: Company) -> dict[str, Any]:
    """Kept with each document, so that it reads the same after a change of address. A shadow has no operator."""
    sides = {"provider": company, "operator": Company.objects.filter(is_operator=True).first()}
    return {side: party and {name: getattr(party, name) for name in DETAILS} for side, party in sides.items()}
