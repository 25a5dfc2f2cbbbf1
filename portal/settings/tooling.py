"""For tools that load the models but store nothing."""

from pathlib import Path

from portal.settings.base import *  # noqa: F403
from portal.settings.market import *  # noqa: F403

DATA_DIR = Path("data")
REDIS_URL = ""
SECRET_KEY = "tooling"
BASE_URL = "http://127.0.0.1:8000"
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}}
