"""One unit that holds two services at once (response terms, 12.5; Balancing Reserve guidance, 2.3)."""

from collections.abc import Iterable
from typing import NamedTuple

from contracts.terms.products import PRODUCTS

CODE = "SPLT"
CLAUSE = "Response terms 12.5"


class Split(NamedTuple):
    """
    The other services that a unit holds beside a reserve contract.

    Response in the same direction prevails, so the reserve is unavailable. Reading: beside anything else the texts do
    not say which contract loses, so the reserve is paid, and its pay is at risk.
    """

    prevailing: tuple[str, ...] = ()
    doubtful: tuple[str, ...] = ()

    @property
    def in_words(self) -> str:
        if self.prevailing:
            held = " and ".join(self.prevailing)
            return f"The unit also holds {held}, and response prevails in its own direction, so this is unavailable."
        if self.doubtful:
            held = " and ".join(self.doubtful)
            return f"The unit also holds {held}. Services may not be split, so this period's pay is at risk."
        return ""


NOT_SPLIT = Split()


def split_of(product: str, held: Iterable[str]) -> Split:
    """How a reserve product fares beside all the products that its unit holds in the same period."""
    own = PRODUCTS[product]
    others = [PRODUCTS[code] for code in sorted(set(held)) if PRODUCTS[code].service != own.service]
    prevailing = tuple(other.code for other in others if other.is_response and other.upward == own.upward)
    return Split(prevailing) if prevailing else Split(doubtful=tuple(other.code for other in others))
