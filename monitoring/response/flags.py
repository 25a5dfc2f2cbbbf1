"""The `availability` and `armed` masks as loggers write them: numbers, words, or lists of products."""

import re

from contracts.terms.products import RESPONSE
from monitoring.response.rules.samples import ALL_PRODUCTS, mask_of

EVERY_PRODUCT = {"true", "t", "yes", "y", "on", "all", "available", "armed", "enabled", "active", "ready", "online"}
NO_PRODUCT = {
    *("false", "f", "no", "n", "off", "unavailable", "notavailable"),
    *("disarmed", "unarmed", "notarmed", "disabled", "inactive", "offline"),
}


def mask_in(word: str) -> int | None:
    """The mask that a cell stands for, such as `TRUE`, `0x3F` or `DCL+DCH`. None if it is none of those."""
    plain = re.sub(r"[\s_-]", "", word.casefold())
    if plain in EVERY_PRODUCT:
        return ALL_PRODUCTS
    if plain in NO_PRODUCT:
        return 0
    if re.fullmatch(r"0x[0-9a-f]{1,8}|0b[01]{1,32}", plain):
        return int(plain, 0)
    products = re.split(r"[\s,;|+&/]+", word.upper().replace("-", ""))
    return mask_of(products) if set(products) <= set(RESPONSE) else None
