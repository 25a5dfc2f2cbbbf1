"""The services and their products."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Product:
    """One direction of one service. An `upward` product exports more when called, as low-frequency response does."""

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

MAX_MW = 5000  # The most that any asset, test, approval or contract may state. More than this is a slip, such as kW.


def _response_product(code: str) -> Product:
    """A response code is its service, and then L for low frequency or H for high."""
    service = code[:2]
    upward = code.endswith("L")
    side = "Low" if upward else "High"
    return Product(code=code, name=f"{SERVICES[service]} {side}", service=service, upward=upward)


def _reserve_product(code: str) -> Product:
    """A reserve code is P for positive or N for negative, and then its service."""
    service = code[1:]
    upward = code.startswith("P")
    direction = "Positive" if upward else "Negative"
    return Product(code=code, name=f"{direction} {SERVICES[service]}", service=service, upward=upward)


PRODUCTS = {
    **{code: _response_product(code) for code in RESPONSE},
    **{code: _reserve_product(code) for code in RESERVE},
    "STOR": Product(code="STOR", name=SERVICES["STOR"], service="STOR", upward=True),
}


def products_of(service: str) -> tuple[str, ...]:
    return tuple(code for code, product in PRODUCTS.items() if product.service == service)
