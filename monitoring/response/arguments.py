"""Contracts as the commands and the library take them."""

import re
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from contracts.terms.products import RESPONSE
from portal.kit.errors import Refused, quoted


def files_and_contracts(files: Sequence[str], after_contract: Sequence[str] | None) -> tuple[list[str], list[str]]:
    """`--contract` takes many values, so it also gathers any files that are named after it."""
    words = after_contract or []
    named_after = [word for word in words if _names_a_file(word)]
    return [*files, *named_after], [word for word in words if word not in named_after]


def _names_a_file(word: str) -> bool:
    """A mistyped name counts too, so that it is reported as a missing file and not as a bad contract."""
    return bool(re.fullmatch(r"[^=@]+\.[A-Za-z]+", word)) or Path(word).is_file()


def parse_contracts(texts: Sequence[str], *, needs_price: bool = True) -> dict[str, tuple[int, Decimal]]:
    """The MW and price of each product, from words such as `DCL=10@4.50`. A price that is not needed may be left out."""
    contracts = {}
    for text in texts:
        match = re.fullmatch(r"(\w+)=([1-9]\d{0,3})(?:@£?(-?\d{1,5}(?:\.\d\d?)?))?", text.upper())
        if not match or match[1] not in RESPONSE or (needs_price and not match[3]):
            raise Refused(
                f"{quoted(text)} is not a contract. Write a product ({' '.join(RESPONSE)}), whole MW and a price: DCL=10@4.50."
            )
        product, mw, price = match.groups()
        if product in contracts:
            raise Refused(f"{product} is given twice.")
        contracts[product] = int(mw), Decimal(price or 0)
    return contracts
