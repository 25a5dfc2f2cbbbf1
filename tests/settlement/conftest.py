from datetime import date

import pytest

from portal.accounts.models import Company


@pytest.fixture
def billable(world):
    """The world, with what self-billing needs."""
    Company.objects.update(
        vat_number="GB000000195", self_billing_agreed_on=date(2020, 1, 1), bank_account_number="00000001"
    )
    return world
