"""Stored files in S3. Its address, region and credentials come from boto3's usual `AWS_` variables."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from boto3.exceptions import Boto3Error
from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError
from storages.backends.s3 import S3Storage

from portal.jobs.compression import Compressing


@contextmanager
def _as_os_error() -> Iterator[None]:
    try:
        yield
    except (Boto3Error, BotoCoreError, ClientError) as error:
        raise OSError(f"The bucket did not answer as it should: {error}") from error


class BucketStorage(Compressing, S3Storage):
    """S3 storage that gives up quickly, and whose writes fail as a folder's do, with `OSError`."""

    def get_default_settings(self) -> dict[str, Any]:
        patience = Config(connect_timeout=5, read_timeout=30, retries={"total_max_attempts": 2, "mode": "standard"})
        return super().get_default_settings() | {"max_memory_size": 16 * 2**20, "client_config": patience}

    def exists(self, name: str) -> bool:
        with _as_os_error():
            return super().exists(name)

    def _save(self, name: str, content: Any) -> str:
        with _as_os_error():
            return super()._save(name, content)
