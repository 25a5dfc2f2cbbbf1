import secrets
import subprocess
import sys
import tempfile
from pathlib import Path

import httpx
import pytest

from portal.kit.ports import free_port
from tests.stack.image import Image
from tests.stack.installation import ROOT
from tests.stack.servers import Server, redis

pytestmark = pytest.mark.stack


@pytest.fixture
def image():
    if not Path("/dev/shm").is_dir():
        pytest.skip("Running the Dockerfile's steps needs Linux.")
    with tempfile.TemporaryDirectory(prefix="deadband-image-", dir="/dev/shm") as layer:
        made = Image(Path(layer), context=ROOT)
        if not made.can_be_entered():
            pytest.skip("Running the Dockerfile's steps needs root, mount namespaces and overlayfs.")
        yield made


@pytest.fixture
def redis_url(tmp_path):
    server = redis(tmp_path).start()
    yield f"redis://127.0.0.1:{server.port}/0"
    server.kill()


def test_the_dockerfiles_steps_give_an_installation_that_serves_and_backs_up(image, postgres, redis_url, tmp_path):
    image.build()
    assert image.run("id", "--user", "--name").strip() == "deadband"
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    settings = {
        "DATABASE_URL": postgres.create("image"),
        "REDIS_URL": redis_url,
        "SECRET_KEY": secrets.token_hex(32),
        "DEADBAND_URL": url,
        "EMAIL_URL": "dummymail://",
    }
    deadband = image.words_of("ENTRYPOINT")
    serve = image.command(*deadband, *image.words_of("CMD"), "--host=127.0.0.1", f"--port={port}", environment=settings)
    server = Server(serve, port, tmp_path / "log").start()
    try:
        assert httpx.get(f"{url}/account/login/", timeout=60).status_code == 200
        assert httpx.get(f"{url}/readyz", timeout=60).json() == {"database": "ok", "storage": "ok", "redis": "ok"}
        _, *check = [word.replace(image.settings["EXPOSE"], str(port)) for word in image.words_of("HEALTHCHECK")]
        subprocess.run([sys.executable, *check], check=True)  # From outside, since the server has the overlay.
    finally:
        server.kill()
    assert "Backed up the database" in image.run(*deadband, "backup", "/backups/first", environment=settings)
