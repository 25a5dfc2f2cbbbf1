import shutil

import pytest

from tests.stack.servers import Postgres


@pytest.fixture(scope="module")
def postgres():
    server = Postgres().start()
    yield server
    server.kill()
    shutil.rmtree(server.folder)
