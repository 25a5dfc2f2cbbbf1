"""Secrets that must be read back are stored encrypted, under a key that is derived from `SECRET_KEY`."""

import base64
from typing import Any

from cryptography.fernet import Fernet, InvalidToken, MultiFernet
from django.conf import settings
from django.db import models
from django.utils.crypto import salted_hmac

SEALED = "sealed:"


def _cipher() -> MultiFernet:
    secrets = [settings.SECRET_KEY, *settings.SECRET_KEY_FALLBACKS]
    keys = [salted_hmac("portal.webhooks", "sealing", secret, algorithm="sha256").digest() for secret in secrets]
    return MultiFernet([Fernet(base64.urlsafe_b64encode(key)) for key in keys])


def is_sealed(text: str) -> bool:
    return text.startswith(SEALED)


class SealedField(models.TextField):
    """Plain in Python, and encrypted in the database. A value that no key opens stays sealed, so saving loses nothing."""

    def get_prep_value(self, value: Any) -> Any:
        if not value or is_sealed(value):
            return value
        return SEALED + _cipher().encrypt(value.encode()).decode()

    def from_db_value(self, value: str | None, *_: Any) -> str | None:
        if not value or not is_sealed(value):
            return value
        try:
            return _cipher().decrypt(value.removeprefix(SEALED)).decode()
        except InvalidToken:
            return value
