"""Who may do what. `docs/permissions.md` is tested against this."""

from django.conf import settings
from django.db import models


class Can(models.TextChoices):
    """A permission, and equally a token's scope."""

    VIEW = "view", "View everything of the company's"
    ADMINISTER = "administer", "Manage the company, its people and its webhooks"
    REGISTER = "register", "Register assets and units, and apply"
    TRADE = "trade", "Bid, tender, declare and transfer"
    SUBMIT = "submit", "Upload data, and answer instructions and requests"
    DISPUTE = "dispute", "Check statements and dispute them"
    CONTRACT = "contract", "Record contracts awarded elsewhere"
    OPERATE = "operate", "Approve, clear, decide and settle"


class Role(models.TextChoices):
    ADMINISTRATOR = "administrator", "Company administrator"
    TRADER = "trader", "Trader"
    ANALYST = "analyst", "Analyst"
    VIEWER = "viewer", "Viewer"
    OPERATOR = "operator", "Operator staff"


PROVIDER_ROLES = [choice for choice in Role.choices if choice[0] != Role.OPERATOR]
BEFORE_APPROVAL = frozenset({Can.VIEW, Can.ADMINISTER})
_GRANTED: dict[str, set[Can]] = {
    Role.ADMINISTRATOR: {Can.VIEW, Can.ADMINISTER, Can.REGISTER, Can.TRADE, Can.SUBMIT, Can.DISPUTE},
    Role.TRADER: {Can.VIEW, Can.TRADE, Can.SUBMIT},
    Role.ANALYST: {Can.VIEW, Can.SUBMIT, Can.DISPUTE},
    Role.VIEWER: {Can.VIEW},
    Role.OPERATOR: {Can.VIEW, Can.ADMINISTER, Can.SUBMIT, Can.CONTRACT, Can.OPERATE},
}


def permissions_of(role: str) -> frozenset[Can]:
    granted = set(_GRANTED[role])
    if settings.PROVIDERS_RECORD_CONTRACTS and Can.SUBMIT in granted:
        granted.add(Can.CONTRACT)
    if settings.SHADOW and role == Role.ADMINISTRATOR:
        granted |= {Can.CONTRACT, Can.OPERATE}
    return frozenset(granted)
