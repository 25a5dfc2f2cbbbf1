"""Secrets that must be read back are stored encrypted, under a key that is derived from `SECRET_KEY`."""

import base64

from cryptography.fernet import Fernet, InvalidToken, MultiFernet
from django.conf import settings
from django.utils.crypto import salted_hmac

SEALED = "sealed:"


def _cipher() -> MultiFernet:
    secrets = [settings.SECRET_KEY, *settings.SECRET_KEY_FALLBACKS]
    keys = [salted_hmac("portal.webhooks", "sealing", secret, algorithm="sha256").digest() for secret in secrets]
    return MultiFernet([Fernet(base64.urlsafe_b64encode(key)) for key in keys])


def is_sealed(text: str) -> bool:
    return text.startswith(SEALED)


def sealed(text: str) -> str:
    return text if is_sealed(text) else SEALED + _cipher().encrypt(text.encode()).decode()


def opened(text: str) -> str:
    """The plain text. What was never sealed, or what no key opens, comes back as it is."""
    if not is_sealed(text):
        return text
    try:
        return _cipher().decrypt(text.removeprefix(SEALED)).decode()
    except InvalidToken:
        return text
