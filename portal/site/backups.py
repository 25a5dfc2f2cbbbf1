"""
A backup is a folder: the database, every stored file, the installation's own editions, and a manifest.

Stored files never change, are written before the rows that name them and outlive those rows by a day. So copying the
database and then the files gives a whole backup while the installation runs, and the next one copies only what is new,
or has been damaged since.
"""

import hashlib
import json
import os
import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import connection
from django.utils import timezone

from contracts.terms.catalogue import own_folder
from portal.jobs.compression import Damaged
from portal.jobs.storage import FolderStorage, paths_under, sha256_in, sha256_of
from portal.kit.calendar import iso
from portal.kit.errors import Refused
from portal.site import moving


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _postgres(program: str, *arguments: str) -> None:
    """Runs one of PostgreSQL's programs on our database, connecting as Django's own `dbshell` would."""
    psql_command, secrets = connection.client.settings_to_cmd_args_env(connection.settings_dict, [])
    _, *server, name = psql_command
    command = [program, *server, f"--dbname={name}", "--no-owner", "--no-privileges", *arguments]
    try:
        subprocess.run(command, env=os.environ | (secrets or {}), check=True, capture_output=True, text=True)
    except FileNotFoundError:
        raise Refused(f"{program} is not on the PATH. Install PostgreSQL's client programs.") from None
    except subprocess.CalledProcessError as error:
        raise Refused(f"{program} failed: {error.stderr.strip()}") from None


def _copy_key(source: Path, target: Path) -> None:
    """An installation without `SECRET_KEY` keeps a key of its own, which its webhooks' secrets need."""
    if (source / "secret-key").is_file():
        shutil.copy(source / "secret-key", target / "secret-key")


def _copy_editions(source: Path, target: Path) -> dict[str, str]:
    """Copies an installation's own editions of the terms, and returns their hashes by name."""
    hashes = {}
    for path in sorted(source.glob("*.toml")):
        target.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, target / path.name)
        hashes[path.name] = _sha256(path)
    return hashes


def back_up(folder: Path) -> int:
    """Writes a backup, and returns how many files it holds. An earlier one in the folder stays whole until this one is."""
    if "jobs_job" not in connection.introspection.table_names():
        raise Refused("There is no installation here to back up. Check DATABASE_URL and DEADBAND_DATA_DIR.")
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    now = timezone.now()
    copies = FolderStorage(location=folder / "files")
    database = folder / f"database-{now:%Y%m%dT%H%M%S%f}.{connection.vendor}"
    if connection.vendor == "sqlite":
        with closing(sqlite3.connect(database)) as copy:
            connection.connection.backup(copy)
            copy.execute("PRAGMA journal_mode=DELETE")
    else:
        _postgres("pg_dump", "--format=custom", f"--file={database}")
    files, damaged = _copy_files(copies)
    _copy_key(settings.DATA_DIR, folder)
    manifest = {
        "version": 1,
        "taken_at": iso(now),
        "database": database.name,
        "sha256": _sha256(database),
        "files": files,
        "editions": _copy_editions(own_folder(), folder / "editions"),
        "shadow": settings.SHADOW,
    }
    (folder / "manifest.new").write_text(json.dumps(manifest, indent=1))
    (folder / "manifest.new").replace(folder / "manifest.json")
    for earlier in set(folder.glob(f"database-*T*.{connection.vendor}")) - {database}:
        earlier.unlink()
    if damaged:
        listed = ", ".join(damaged[:10])
        raise Refused(f"The backup can be restored, but lacks {len(damaged):,} files that are damaged here: {listed}.")
    return len(files)


def _copy_files(copies: FolderStorage) -> tuple[list[str], list[str]]:
    """Copies each stored file that has no whole copy. Gives those that now have one, and those that are themselves damaged."""
    whole: list[str] = []
    damaged: list[str] = []
    for path in paths_under():
        if _is_whole(copies, path):
            whole.append(path)
            continue
        try:
            with default_storage.open(path) as file:
                copies.delete(path)
                copies.save(path, file)
        except FileNotFoundError:  # It was discarded since it was listed, so no row names it.
            continue
        except Damaged:
            damaged.append(path)
            continue
        (whole if _is_whole(copies, path) else damaged).append(path)
    return whole, damaged


def _is_whole(copies: FolderStorage, name: str) -> bool:
    try:
        with copies.open(name) as file:
            return sha256_of(file) == sha256_in(name)
    except OSError:
        return False


def _manifest_of(folder: Path) -> dict[str, Any]:
    """The backup's manifest, once every file that it lists has been found whole."""
    try:
        manifest = json.loads((folder / "manifest.json").read_text())
    except (OSError, ValueError):
        raise Refused(f"{folder} is not a finished backup: it has no readable manifest.json.") from None
    for name in manifest["files"]:
        if not _is_whole(FolderStorage(location=folder / "files"), name):
            raise Refused(f"{folder / 'files' / name} is missing or damaged, so nothing was restored.")
    hashes = {folder / "editions" / name: digest for name, digest in manifest.get("editions", {}).items()}
    hashes[folder / manifest["database"]] = manifest["sha256"]
    for path, expected in hashes.items():
        if not path.is_file() or _sha256(path) != expected:
            raise Refused(f"{path} is missing or damaged, so nothing was restored.")
    return manifest


def _restore_files(folder: Path, manifest: dict[str, Any]) -> None:
    _copy_key(folder, settings.DATA_DIR)
    copies = FolderStorage(location=folder / "files")
    for name in manifest["files"]:
        with copies.open(name) as file:
            default_storage.save(name, file)
    for name in manifest.get("editions", {}):
        own_folder().mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "editions" / name, own_folder() / name)


def restore(folder: Path) -> str:
    """
    Restores a backup, having first checked the whole of it. Returns the time at which it was taken.

    A backup of SQLite may be restored into PostgreSQL, which is how a shadow moves to a server.
    """
    manifest = _manifest_of(folder)
    database = folder / manifest["database"]
    if manifest.get("shadow") and not settings.SHADOW:
        raise Refused("The backup is of a shadow. Use `deadband shadow restore`, or on a server DEADBAND_SHADOW=true.")
    if (database.suffix, connection.vendor) == (".sqlite", "postgresql"):
        with moving.from_sqlite(database) as copy_rows:
            _restore_files(folder, manifest)
            copy_rows()
        return manifest["taken_at"]
    if database.suffix != f".{connection.vendor}":
        raise Refused(f"The backup is of {database.suffix[1:]}, and this installation uses {connection.vendor}.")
    if connection.introspection.table_names():
        raise Refused("The database is not empty. Restore into a new one, so that nothing is overwritten.")
    _restore_files(folder, manifest)
    if connection.vendor == "sqlite":
        with closing(sqlite3.connect(database)) as copy:
            copy.backup(connection.connection)
    else:
        _postgres("pg_restore", "--single-transaction", str(database))
    return manifest["taken_at"]
