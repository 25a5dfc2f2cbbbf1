import shutil

import pytest

from tests.stack.installation import Installation
from tests.stack.servers import Postgres


@pytest.fixture(scope="session")
def postgres():
    server = Postgres().start()
    yield server
    server.kill()
    shutil.rmtree(server.folder)


@pytest.fixture(scope="session")
def migrated_postgres(postgres, tmp_path_factory):
    """Makes a database of a given name, as a copy of one that was migrated, and gives its URL."""
    Installation(tmp_path_factory.mktemp("migrated"), postgres.create("migrated")).run("migrate")
    return lambda name: postgres.create(name, template="migrated")


@pytest.fixture(scope="session")
def migrated_sqlite(tmp_path_factory):
    """The file of a migrated database. Copy it before changing it."""
    folder = tmp_path_factory.mktemp("migrated")
    Installation(folder, f"sqlite:///{folder / 'migrated.db'}").run("migrate")
    return folder / "migrated.db"
