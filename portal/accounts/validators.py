import re

from django.core.exceptions import ValidationError
from stdnum import iban
from stdnum.gb import vat


def registered_number(value: str) -> None:
    if not re.fullmatch(r"[0-9]{8}|[A-Z]{2}[0-9]{6}", value):
        raise ValidationError("A UK company number is 8 digits, or 2 letters and 6 digits, such as SC123456.")


def vat_number(value: str) -> None:
    if value.upper().startswith("GB") and not vat.is_valid(value):
        raise ValidationError("This is not a UK VAT number: check its nine digits.")


def sort_code(value: str) -> None:
    if not re.fullmatch(r"[0-9]{2}[- ]?[0-9]{2}[- ]?[0-9]{2}", value):
        raise ValidationError("A sort code is six digits, such as 12-34-56.")


def account_number(value: str) -> None:
    if not re.fullmatch(r"[0-9]{8}", value) and not iban.is_valid(value, check_country=False):
        raise ValidationError("Give a UK account number of eight digits, or an IBAN.")
