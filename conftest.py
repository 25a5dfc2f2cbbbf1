from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")

pytest_plugins = ["tests.support.world", "tests.support.browser"]

SHARED = Path(__file__).resolve().parents[1] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of reference cases beside the checkout."""
    if not (SHARED / "cases").is_dir():
        pytest.skip("The reference cases (../shared) are not beside this checkout.")
    return SHARED
