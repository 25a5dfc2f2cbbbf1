"""Where `push` finds a site's files: a folder, or a prefix in S3. No Django."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePath, PurePosixPath
from tempfile import TemporaryFile
from typing import IO, Any

from portal.kit.errors import Refused

SUFFIXES = (
    *(".csv", ".tsv", ".txt", ".xlsx", ".parquet", ".json", ".jsonl", ".ndjson", ".lp", ".line"),
    *(".gz", ".tgz", ".tar", ".zip"),
)
S3 = "s3://"
_FAULTS_OF_OURS = (400, 401, 403, 404)

Stamp = list[Any]  # A file's time in nanoseconds and its size, and then whatever else shows that it has changed.


def _may_be_data(name: PurePath) -> bool:
    is_hidden = any(part.startswith((".", "~$")) for part in name.parts)
    return name.suffix.lower() in SUFFIXES and not is_hidden


@dataclass(frozen=True)
class Folder:
    root: Path

    def listed(self) -> dict[str, Stamp]:
        """Each file that may hold data and is not empty, by its path within the folder."""
        names = (path.relative_to(self.root) for path in self.root.rglob("*"))
        stamps = {name.as_posix(): _stamp(self.root / name) for name in names if _may_be_data(name)}
        return {name: stamp for name, stamp in stamps.items() if stamp}

    def is_whole(self, stamp: Stamp, *, settle_s: float) -> bool:
        return abs(time.time() - stamp[0] / 1e9) >= settle_s

    def opened(self, name: str) -> IO[bytes]:
        return (self.root / name).open("rb")


def _stamp(path: Path) -> Stamp | None:
    """None if the file is empty, has gone, or is not a file."""
    try:
        facts = path.stat()
    except OSError:
        return None
    if not path.is_file() or not facts.st_size:
        return None
    return [facts.st_mtime_ns, facts.st_size]


class Bucket:
    """The objects under `s3://bucket/prefix`. The service's address and credentials are boto3's usual ones."""

    def __init__(self, address: str) -> None:
        import boto3  # It takes longer to load than a folder takes to send.
        from botocore.config import Config

        self.address = address
        self._bucket, _, self._prefix = address.removeprefix(S3).partition("/")
        patience = Config(connect_timeout=5, read_timeout=60, retries={"total_max_attempts": 2, "mode": "standard"})
        with self._explained():
            self._client = boto3.client("s3", config=patience)

    def listed(self) -> dict[str, Stamp]:
        """Each object that may hold data and is not empty, by its key."""
        with self._explained():
            pages = self._client.get_paginator("list_objects_v2").paginate(Bucket=self._bucket, Prefix=self._prefix)
            objects = [each for page in pages for each in page.get("Contents", [])]
        # As a mere prefix, `site1` would take in `site10/` too.
        folder = f"{self._prefix}/"
        objects = [each for each in objects if each["Key"].startswith(folder)] or objects
        below = len(self._prefix.rpartition("/")[0])
        return {
            each["Key"]: [int(each["LastModified"].timestamp()) * 10**9, each["Size"], each["ETag"]]
            for each in objects
            if each["Size"] and _may_be_data(PurePosixPath(each["Key"][below:]))
        }

    def is_whole(self, stamp: Stamp, *, settle_s: float) -> bool:
        """S3 lists an object only once all of it has been written."""
        return True

    @contextmanager
    def opened(self, name: str) -> Iterator[IO[bytes]]:
        """A copy on disk, since an upload must state its length. One object's trouble is an `OSError`, as a file's is."""
        with TemporaryFile() as copy:
            try:
                with self._explained():
                    self._client.download_fileobj(self._bucket, name, copy)
            except Refused as refusal:
                raise OSError(str(refusal)) from None
            copy.seek(0)
            yield copy

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """Raises `OSError` for what may pass, and `Refused` for what the user must mend."""
        from boto3.exceptions import Boto3Error
        from botocore import exceptions

        cure = "Check the address, and the credentials in the AWS_ variables."
        try:
            yield
        except exceptions.ClientError as error:
            if error.response["ResponseMetadata"].get("HTTPStatusCode") in _FAULTS_OF_OURS:
                raise Refused(
                    f"{self.address} cannot be read: {error.response['Error'].get('Message')}. {cure}"
                ) from None
            raise OSError(str(error)) from None
        except (exceptions.ConnectionError, exceptions.HTTPClientError, Boto3Error) as error:
            raise OSError(str(error)) from None
        except (exceptions.BotoCoreError, ValueError) as error:
            raise Refused(f"{self.address} cannot be read: {' '.join(str(error).split())}. {cure}") from None
