import shutil
import sys

import boto3
import pytest

from portal.kit.ports import free_port
from tests.stack.installation import Installation, hour_of
from tests.stack.servers import Server

pytestmark = pytest.mark.stack
WHOLE = [["20.00"] * 2, ["20.00"] * 2, len(hour_of("DEMO-1"))]


@pytest.fixture
def s3(tmp_path):
    """The environment for a local stand-in for S3, which has the buckets `first` and `second`."""
    port = free_port()
    server = Server(
        [sys.executable, "-m", "moto.server", "-H", "127.0.0.1", "-p", port], port, tmp_path / "log"
    ).start()
    options = {"endpoint_url": f"http://127.0.0.1:{port}", "aws_access_key_id": "test", "aws_secret_access_key": "test"}
    try:
        for name in ("first", "second"):
            boto3.client("s3", region_name="us-east-1", **options).create_bucket(Bucket=name)
        environment = {f"AWS_{name.upper().removeprefix('AWS_')}": value for name, value in options.items()}
        yield server, environment | {"AWS_DEFAULT_REGION": "us-east-1", "AWS_EC2_METADATA_DISABLED": "true"}
    finally:
        server.kill()


def back_up(site, folder):
    assert site.seed("one_scored_hour") == "done"
    assert "2 files" in site.run("backup", folder).stdout


def test_sqlite_and_a_folder_are_restored_unless_the_backup_is_damaged(tmp_path, migrated_sqlite):
    shutil.copy(migrated_sqlite, tmp_path / "first.db")
    first, second = (Installation(tmp_path / name, f"sqlite:///{tmp_path / name}.db") for name in ("first", "second"))
    back_up(first, backup := tmp_path / "backup")
    first.run("backup", backup)
    assert len(list(backup.glob("database-*"))) == 1
    assert "not empty" in first.run("restore", backup, check=False).stderr
    samples = next(backup.rglob("*.parquet"))
    samples.write_bytes((whole := samples.read_bytes())[:-1])
    assert f"{samples.name} is missing or damaged" in second.run("restore", backup, check=False).stderr
    first.run("backup", backup)
    assert samples.read_bytes() == whole
    second.run("restore", backup)
    assert second.seed("pay_from_the_stored_files") == WHOLE


def test_postgresql_and_a_bucket_are_restored(tmp_path, postgres, migrated_postgres, s3):
    server, environment = s3
    first = Installation(tmp_path / "first", migrated_postgres("first"), DEADBAND_S3_BUCKET="first", **environment)
    second = Installation(tmp_path / "second", postgres.create("second"), DEADBAND_S3_BUCKET="second", **environment)
    back_up(first, tmp_path / "backup")
    second.run("restore", tmp_path / "backup")
    assert second.seed("pay_from_the_stored_files") == WHOLE
    assert not first.files.exists() and not second.files.exists()
    server.kill()
    assert "The bucket did not answer" in second.seed("failed_write")
