"""The industry's identifiers. Each function returns the tidy form, or raises ValueError with the cure."""

import re

GSP_GROUPS = {
    "_A": "Eastern",
    "_B": "East Midlands",
    "_C": "London",
    "_D": "Merseyside and North Wales",
    "_E": "Midlands",
    "_F": "Northern",
    "_G": "North Western",
    "_H": "Southern",
    "_J": "South Eastern",
    "_K": "South Wales",
    "_L": "South Western",
    "_M": "Yorkshire",
    "_N": "South Scotland",
    "_P": "North Scotland",
}
BM_PREFIXES = {"primary": ("T_", "E_", "I_", "C_", "M_"), "secondary": ("V_",), "additional": ("2_",)}
MPAN_WEIGHTS = (3, 5, 7, 13, 17, 19, 23, 29, 31, 37, 41, 43)


def mpan_check_digit(twelve: str) -> str:
    """The thirteenth digit of an MPAN, from its first twelve."""
    weighted_sum = sum(int(digit) * weight for digit, weight in zip(twelve, MPAN_WEIGHTS, strict=True))
    return str(weighted_sum % 11 % 10)


def mpan(text: str) -> str:
    """A meter's 13 digits, without the apostrophe, decimal or separators that a spreadsheet may have added."""
    digits = re.sub(r"[\s-]", "", text).removeprefix("'").removesuffix(".0")
    if re.fullmatch(r"\d[.,]\d+e\+?\d+", digits, re.IGNORECASE):
        raise ValueError("A spreadsheet has rounded this MPAN. Format its column as text, and enter it again.")
    digits = re.sub(r"[.,]", "", digits)  # A spreadsheet's thousands separators.
    if not re.fullmatch(r"[0-9]{13}", digits):
        raise ValueError("An MPAN has 13 digits: the bottom line of the supply number.")
    if digits[-1] != mpan_check_digit(digits[:12]):
        raise ValueError("The MPAN's check digit does not match. Look for a mistyped digit.")
    return digits


def postcode(text: str) -> str:
    match = re.fullmatch(r"([A-Z]{1,2}[0-9][A-Z0-9]?)([0-9][A-Z]{2})", re.sub(r"\s", "", text.upper()))
    if not match:
        raise ValueError("Give a whole UK postcode, such as CV34 6DA.")
    return f"{match[1]} {match[2]}"


def bm_unit_id(text: str, *, kind: str) -> str:
    tidy = text.strip().upper()
    prefixes = BM_PREFIXES[kind]
    if not tidy.startswith(prefixes) or not re.fullmatch(r"[A-Z0-9_-]{3,20}", tidy):
        raise ValueError(f"This kind of BM unit has an Elexon id that starts with {' or '.join(prefixes)}.")
    return tidy
