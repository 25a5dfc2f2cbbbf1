"""Settings from the environment. Without `DATABASE_URL` this is the demo, which needs no server."""

import secrets
from pathlib import Path
from typing import Any

from portal.settings.base import *  # noqa: F403
from portal.settings.market import *  # noqa: F403
from portal.settings.market import DEMO, env

DATA_DIR = Path(env.str("DEADBAND_DATA_DIR", default="data")).resolve()
BASE_URL = env.str("DEADBAND_URL", default="http://127.0.0.1:8000").rstrip("/")
DEBUG = False
ALLOWED_HOSTS = ["127.0.0.1", "localhost"]
DEFAULT_FROM_EMAIL = env.str("DEADBAND_FROM_EMAIL", default="Deadband <deadband@localhost>")
EMAIL_BACKEND = "portal.accounts.mail.DemoBackend"

DATA_DIR.mkdir(parents=True, exist_ok=True)
if not (SECRET_KEY := env.str("SECRET_KEY", default="")) and DEMO:
    if not (DATA_DIR / "secret-key").exists():
        (DATA_DIR / "secret-key").touch(mode=0o600)
        (DATA_DIR / "secret-key").write_text(secrets.token_urlsafe(50))
    SECRET_KEY = (DATA_DIR / "secret-key").read_text()

DATABASES: dict[str, Any] = {"default": env.db("DATABASE_URL", default=f"sqlite:///{DATA_DIR / 'deadband.sqlite3'}")}
if "sqlite" in DATABASES["default"]["ENGINE"]:
    DATABASES["default"]["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
    }
else:
    DATABASES["default"] |= {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True}

STORAGES: dict[str, Any] = {
    "default": {"BACKEND": "portal.jobs.storage.FolderStorage", "OPTIONS": {"location": DATA_DIR / "files"}},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any]
if REDIS_URL := env.str("REDIS_URL", default=""):
    CELERY_BROKER_URL = REDIS_URL
    CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 2, "max_retries": 1}
    CACHES = {"default": {"BACKEND": "django.core.cache.backends.redis.RedisCache", "LOCATION": REDIS_URL}}
else:
    (DATA_DIR / "queue").mkdir(exist_ok=True)
    CELERY_BROKER_URL = "filesystem://localhost//"
    CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "data_folder_in": str(DATA_DIR / "queue"),
        "data_folder_out": str(DATA_DIR / "queue"),
        "control_folder": str(DATA_DIR / "queue-control"),
        "polling_interval": 0.1,
    }
CELERY_BEAT_SCHEDULE_FILENAME = str(DATA_DIR / "beat-schedule")

LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django.request": {"level": "ERROR"}},
}
