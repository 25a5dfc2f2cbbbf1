"""The services and their products."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Product:
    """`upward` products export more when called: low-frequency response and positive reserve."""

    code: str
    name: str
    service: str
    upward: bool

    @property
    def is_response(self) -> bool:
        return self.code in RESPONSE

    @property
    def service_type(self) -> str:
        """The Data Portal's `serviceType`, which is also what one basket may mix."""
        return "Response" if self.is_response else SERVICES[self.service]


SERVICES = {
    "DC": "Dynamic Containment",
    "DM": "Dynamic Moderation",
    "DR": "Dynamic Regulation",
    "BR": "Balancing Reserve",
    "QR": "Quick Reserve",
    "SR": "Slow Reserve",
    "STOR": "Short Term Operating Reserve",
}

# In the order of their bits in the `availability` and `armed` masks.
RESPONSE = ("DCL", "DCH", "DML", "DMH", "DRL", "DRH")
RESERVE = ("PBR", "NBR", "PQR", "NQR", "PSR", "NSR")
AUCTIONED = RESPONSE + RESERVE
# The reserve products that are checked against metering.
METERED_RESERVE = ("PQR", "NQR", "PSR", "NSR")
# Those that may be paid as awarded. `contracts.terms.reserve.is_paid_as_awarded` says on which days.
UNMONITORED = METERED_RESERVE

PRODUCTS = {
    product.code: product
    for product in (
        *(Product(c, f"{SERVICES[c[:2]]} {'Low' if c[2] == 'L' else 'High'}", c[:2], c[2] == "L") for c in RESPONSE),
        *(
            Product(c, f"{'Positive' if c[0] == 'P' else 'Negative'} {SERVICES[c[1:]]}", c[1:], c[0] == "P")
            for c in RESERVE
        ),
        Product("STOR", SERVICES["STOR"], "STOR", True),
    )
}


def products_of(service: str) -> tuple[str, ...]:
    return tuple(code for code, product in PRODUCTS.items() if product.service == service)
