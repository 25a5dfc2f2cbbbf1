"""What a real installation refuses to start without."""

from collections.abc import Mapping
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

LEAST_RETENTION_DAYS = 93
PLACEHOLDERS = ("django-insecure", "change-me", "changeme", "change_me", "example", "secret")


def refuse_unsafe(environment: Mapping[str, str]) -> None:
    faults = []
    secret = environment.get("SECRET_KEY", "")
    if len(secret) < 50 or len(set(secret)) < 10 or any(word in secret.lower() for word in PLACEHOLDERS):
        faults.append("Set SECRET_KEY to 50 or more random characters, such as those of `openssl rand -hex 32`.")
    address = urlsplit(environment.get("DEADBAND_URL", ""))
    if address.scheme not in ("http", "https") or not address.hostname or address.path.strip("/"):
        faults.append("Set DEADBAND_URL to the address that users type, with no path: https://deadband.example.com.")
    if not environment.get("EMAIL_URL"):
        faults.append("Set EMAIL_URL to smtp+tls://USER:PASSWORD@HOST:587, or to consolemail:// to print mail.")
    if faults:
        raise ImproperlyConfigured("\n".join(faults))


def refuse_short_retention(days: int | None) -> None:
    if days is not None and days < LEAST_RETENTION_DAYS:
        raise ImproperlyConfigured(
            f"DEADBAND_SAMPLE_RETENTION_DAYS is at least {LEAST_RETENTION_DAYS}. Leave it unset to keep samples for ever."
        )
