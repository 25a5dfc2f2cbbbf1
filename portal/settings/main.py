"""Settings from the environment (docs/deployment.md). Without `DATABASE_URL` this is the demo, which needs no server."""

import ssl
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from pythonjsonlogger.core import RESERVED_ATTRS

from portal.settings import guards, keys
from portal.settings.base import *  # noqa: F403
from portal.settings.market import *  # noqa: F403
from portal.settings.market import DEMO, LOCAL, SAMPLE_RETENTION_DAYS, env

_at_a_terminal = DEMO or LOCAL
if not _at_a_terminal:
    guards.refuse_unsafe(env.ENVIRON)
guards.refuse_short_retention(SAMPLE_RETENTION_DAYS)

DEBUG = False
DATA_DIR = Path(env.str("DEADBAND_DATA_DIR", default="data")).resolve()
DATA_DIR.mkdir(parents=True, exist_ok=True)
SECRET_KEY = env.ENVIRON.get("SECRET_KEY") or keys.own_key(DATA_DIR / "secret-key")
SECRET_KEY_FALLBACKS = env.list("DEADBAND_OLD_SECRET_KEYS", default=[])
PDF_FONTS = env.list("DEADBAND_PDF_FONTS", default=[])

BASE_URL = env.str("DEADBAND_URL", default="http://127.0.0.1:8000").rstrip("/")
_address = urlsplit(BASE_URL)
_https = _address.scheme == "https"
ALLOWED_HOSTS = [
    _address.hostname,
    *env.list("DEADBAND_OTHER_HOSTS", default=[] if _https else ["127.0.0.1", "localhost"]),
]
CSRF_TRUSTED_ORIGINS = [BASE_URL]
SECURE_SSL_REDIRECT = _https
SESSION_COOKIE_SECURE = _https
CSRF_COOKIE_SECURE = _https
SECURE_HSTS_INCLUDE_SUBDOMAINS = _https
SECURE_HSTS_PRELOAD = _https
SECURE_HSTS_SECONDS = env.int("DEADBAND_HSTS_SECONDS", default=365 * 24 * 3600) if _https else 0
ALLAUTH_TRUSTED_PROXY_COUNT = env.int("DEADBAND_PROXY_COUNT", default=1 if _https else 0)
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if ALLAUTH_TRUSTED_PROXY_COUNT else None

DEFAULT_FROM_EMAIL = env.str("DEADBAND_FROM_EMAIL", default=f"Deadband <deadband@{_address.hostname}>")
EMAIL_BACKEND = "portal.accounts.mail.DemoBackend"
EMAIL_TIMEOUT = 15
if not DEMO:
    vars().update(env.email_url("EMAIL_URL", default="consolemail://"))
if LOCAL and not env.str("EMAIL_URL", default=""):
    EMAIL_BACKEND = "portal.accounts.mail.TerminalBackend"
if LOCAL:  # Cookies ignore the port, so a demo on the same machine would sign the shadow's user out.
    SESSION_COOKIE_NAME = "shadow-session"
    CSRF_COOKIE_NAME = "shadow-csrf"

_own_database = {"ENGINE": "django.db.backends.sqlite3", "NAME": str(DATA_DIR / "deadband.sqlite3")}
DATABASES: dict[str, Any] = {"default": env.db("DATABASE_URL") if "DATABASE_URL" in env.ENVIRON else _own_database}
if "sqlite" in DATABASES["default"]["ENGINE"]:
    DATABASES["default"]["OPTIONS"] = {
        "init_command": f"PRAGMA journal_mode=WAL; PRAGMA synchronous={'NORMAL' if DEMO else 'FULL'}",
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
    }
else:
    DATABASES["default"] |= {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True}
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
    DATABASES["default"]["OPTIONS"].setdefault("prepare_threshold", 2)  # Only `portal.database` makes use of it.

STORAGES: dict[str, Any] = {
    "default": {"BACKEND": "portal.jobs.storage.FolderStorage", "OPTIONS": {"location": DATA_DIR / "files"}},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
if _bucket := env.str("DEADBAND_S3_BUCKET", default=""):
    STORAGES["default"] = {"BACKEND": "portal.jobs.bucket.BucketStorage", "OPTIONS": {"bucket_name": _bucket}}

CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any]
if REDIS_URL := env.str("REDIS_URL", default=""):
    _patience = {"socket_connect_timeout": 2, "socket_timeout": 5}
    CELERY_BROKER_URL = REDIS_URL
    if urlsplit(REDIS_URL).scheme == "rediss":  # Left to itself, Celery would accept any certificate.
        CELERY_BROKER_USE_SSL = {"ssl_cert_reqs": ssl.CERT_REQUIRED, "ssl_check_hostname": True}
    # A request waits while the broker is retried, and the sweep makes up for a message that was never sent.
    CELERY_BROKER_TRANSPORT_OPTIONS = {**_patience, "max_retries": 0}
    CACHES = {
        "default": {
            "BACKEND": "django.core.cache.backends.redis.RedisCache",
            "LOCATION": REDIS_URL,
            "OPTIONS": _patience,
        }
    }
else:
    (DATA_DIR / "queue").mkdir(exist_ok=True)
    CELERY_BROKER_URL = "filesystem://localhost//"
    CELERY_BROKER_TRANSPORT = "portal.jobs.folder_queue:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS = {"data_folder_in": str(DATA_DIR / "queue"), "polling_interval": 0.1}
CELERY_BEAT_SCHEDULE_FILENAME = str(DATA_DIR / "beat-schedule")

LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "json": {
            "()": "pythonjsonlogger.json.JsonFormatter",
            "fmt": "%(levelname)s %(name)s %(process)d %(message)s",
            "rename_fields": {"levelname": "level", "name": "logger"},
            "reserved_attrs": [*RESERVED_ATTRS, "request", "data"],  # Django and Celery attach whole requests.
            "timestamp": True,
        }
    },
    "handlers": {"console": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django.request": {"level": "ERROR"},
        "waitress": {"level": "ERROR"},
        "portal": {"level": env.str("DEADBAND_LOG_LEVEL", default="WARNING" if _at_a_terminal else "INFO").upper()},
    },
}
if not _at_a_terminal:
    LOGGING["handlers"]["console"]["formatter"] = "json"
    LOGGING["loggers"]["gunicorn.error"] = {"handlers": [], "propagate": True}
