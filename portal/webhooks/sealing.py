"""A field whose text is stored encrypted."""

from typing import Any

from django.db import models

from portal.accounts.sealing import SEALED, is_sealed, opened, sealed

__all__ = ["SEALED", "SealedField", "is_sealed"]


class SealedField(models.TextField):
    """Plain in Python, and encrypted in the database. A value that no key opens stays sealed, so saving loses nothing."""

    def get_prep_value(self, value: Any) -> Any:
        return sealed(value) if value else value

    def from_db_value(self, value: str | None, *_: Any) -> str | None:
        return opened(value) if value else value
