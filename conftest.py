import gc
import os
from pathlib import Path

import pytest
from django.test import TransactionTestCase
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")

pytest_plugins = ["tests.support.world", "tests.support.browser"]

SHARED = Path(__file__).resolve().parents[1] / "shared"
# It takes minutes, so the other worker would stand idle if it were left to the end.
LONGEST_FILE = "test_permissions.py"
OBJECTS_BETWEEN_COLLECTIONS = 50_000
DATABASE_FIXTURES = {"db", "transactional_db", "live_server", "django_db_setup"}


@pytest.fixture(scope="session")
def shared():
    """The folder of reference cases beside the checkout."""
    if not (SHARED / "cases").is_dir():
        pytest.skip("The reference cases (../shared) are not beside this checkout.")
    return SHARED


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    items.sort(key=lambda item: item.path.name != LONGEST_FILE)
    if os.environ.get("TEST_DATABASE_URL"):
        _keep_those_for_postgresql(config, items)


def pytest_collection_finish():
    """Every module is now loaded, and stays so. The collector need not search them again."""
    gc.freeze()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)


def _keep_those_for_postgresql(config, items):
    """A test that uses no database, or that is about the browser, would only repeat the run on SQLite."""
    kept = []
    left_out = []
    for item in items:
        if _uses_the_database(item) and not item.get_closest_marker("browser"):
            kept.append(item)
        else:
            left_out.append(item)
    config.hook.pytest_deselected(items=left_out)
    items[:] = kept


def _uses_the_database(item):
    is_djangos_own_case = item.cls is not None and issubclass(item.cls, TransactionTestCase)
    is_marked = item.get_closest_marker("django_db") or item.get_closest_marker("stack")
    return bool(is_djangos_own_case or is_marked or DATABASE_FIXTURES.intersection(item.fixturenames))
