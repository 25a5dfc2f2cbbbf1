"""SQLite, unless TEST_DATABASE_URL names a PostgreSQL server. Jobs run as soon as they are committed."""

import atexit
import os
import shutil
import tempfile

_folder = tempfile.mkdtemp(prefix="deadband-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
_outside = dict(os.environ)
for _name in [name for name in os.environ if name.startswith("DEADBAND_") or name in ("REDIS_URL", "DATABASE_URL")]:
    del os.environ[_name]
os.environ.update(DEADBAND_DATA_DIR=_folder, DEADBAND_DEMO="true")
if os.environ.get("TEST_DATABASE_URL"):
    os.environ["DATABASE_URL"] = os.environ["TEST_DATABASE_URL"]

from portal.settings.main import *  # noqa: E402, F403
from portal.settings.main import DATABASES  # noqa: E402

os.environ.clear()
os.environ.update(_outside)

DEMO = False
ELEXON_API_URL = ""
DATA_PORTAL_API_URL = ""
WEBHOOKS_SEND = False
PROVIDERS_RECORD_CONTRACTS = False
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
CELERY_TASK_ALWAYS_EAGER = True
CELERY_TASK_EAGER_PROPAGATES = True
WHITENOISE_AUTOREFRESH = True
DATABASES["default"]["CONN_MAX_AGE"] = 0
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # On disk, so that the live server's threads each have a connection.
    DATABASES["default"]["TEST"] = {"NAME": f"{_folder}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] = "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
