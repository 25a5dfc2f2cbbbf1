"""What the `score` and `simulate` commands both take."""

import re
from collections.abc import Sequence
from decimal import Decimal

from contracts.terms.products import RESPONSE
from portal.kit.errors import Refused, quoted


def parse_contracts(texts: Sequence[str]) -> dict[str, tuple[int, Decimal]]:
    """The MW and price of each product, from words such as `DCL=10@4.50`."""
    contracts = {}
    for text in texts:
        match = re.fullmatch(r"(\w+)=([1-9]\d{0,3})@£?(-?\d{1,5}(?:\.\d\d?)?)", text.upper())
        if not match or match[1] not in RESPONSE:
            raise Refused(
                f"{quoted(text)} is not a contract. Write a product ({' '.join(RESPONSE)}), whole MW and a price: DCL=10@4.50."
            )
        product, mw, price = match.groups()
        if product in contracts:
            raise Refused(f"{product} is given twice.")
        contracts[product] = int(mw), Decimal(price)
    return contracts
