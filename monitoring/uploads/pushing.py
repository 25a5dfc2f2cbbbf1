"""A site's side of uploading: sends each file of a folder once, and remembers across restarts. No Django."""

import json
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import httpx

from portal.kit.errors import Refused

SUFFIXES = (
    *(".csv", ".tsv", ".txt", ".xlsx", ".parquet", ".json", ".jsonl", ".ndjson", ".lp", ".line"),
    *(".gz", ".tgz", ".tar", ".zip"),
)


class Outage(Exception):
    def __init__(self, message: str, wait_s: float = 0) -> None:
        super().__init__(message)
        self.wait_s = wait_s


class Ledger:
    """
    The record of what has been sent: a line of JSON for each thing that happened to a file, of which the last stands.

    If it is lost, files are sent again, which does no harm.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.entries: dict[str, dict[str, Any]] = {}
        try:
            path.touch()
            lines = path.read_text("utf-8", "replace").splitlines()
        except OSError as error:
            raise Refused(f"{path} cannot be written ({error.strerror}). Name another place with --state.") from None
        for line in lines:
            try:
                entry = json.loads(line)
                self.entries[entry["file"]] = entry
            except (ValueError, KeyError, TypeError):  # A power cut can leave half a line.
                continue

    def note(self, entry: dict[str, Any]) -> None:
        self.entries[entry["file"]] = entry
        with self.path.open("a", encoding="utf-8") as file:
            file.write(f"\n{json.dumps(entry)}")


@dataclass
class Pusher:
    folder: Path
    client: httpx.Client
    ledger: Ledger
    fields: Mapping[str, str]
    report: Callable[[dict[str, Any]], None]
    failures: set[str] = field(default_factory=set)

    def unsent(self) -> dict[Path, list[int]]:
        """Each new or changed file, oldest first, with its time and size."""
        found = {}
        for path in self.folder.rglob("*"):
            name = path.relative_to(self.folder)
            stamp = _stamp(path) if _may_be_data(name) else None
            noted = self.ledger.entries.get(name.as_posix(), {})
            if stamp and stamp != noted.get("stamp"):
                found[path] = stamp
        return {path: found[path] for path in sorted(found, key=found.__getitem__)}

    def scoring(self) -> list[dict[str, Any]]:
        return [entry for entry in self.ledger.entries.values() if entry["status"] == "sent"]

    def send_settled(self, settle_s: float) -> None:
        """Sends each file that has lain unchanged for `settle_s`, and so is whole. One file's trouble holds up no other."""
        trouble = None
        for path, stamp in self.unsent().items():
            if abs(time.time() - stamp[0] / 1e9) >= settle_s:
                try:
                    self._send(path, stamp)
                except (OSError, httpx.HTTPStatusError) as error:
                    trouble = Outage(f"{path.name} could not be sent ({str(error).splitlines()[0]}).")
        if trouble:
            raise trouble

    def follow(self) -> None:
        """Asks what became of each file that was sent."""
        for entry in self.scoring():
            answer = self._ask("GET", f"uploads/{entry['upload']}/")
            if answer.status_code == 404:  # The server has gone back to a backup, so send it again.
                self.ledger.note(entry | {"status": "lost", "stamp": None})
            elif not answer.is_success:
                raise Outage(_why(answer))
            elif (upload := answer.json())["finished_at"]:
                assumed = [assumption["message"] for assumption in upload.get("assumptions", [])]
                self._note(entry | {"status": upload["status"], "summary": " ".join([upload["summary"], *assumed])})

    def _send(self, path: Path, stamp: list[int]) -> None:
        entry = {"file": path.relative_to(self.folder).as_posix(), "stamp": stamp, "upload": None}
        with path.open("rb") as file:
            name = path.name.encode(errors="replace").decode()
            answer = self._ask("POST", "uploads/", data=self.fields, files={"files": (name, file)})
        if answer.status_code in (400, 413):
            if _fields_at_fault(answer).intersection(self.fields):
                raise Refused(_why(answer))  # The fault is in our options, not in this file.
            self._note(entry | {"status": "failed", "summary": _why(answer)})
        elif answer.status_code in (404, 405):
            raise Refused(f"There is no Deadband at {self.client.base_url}. Check --url.")
        else:
            upload = answer.raise_for_status().json()["results"][0]["id"]
            self._note(entry | {"status": "sent", "upload": upload, "summary": f"It is upload {upload}."})

    def _note(self, entry: dict[str, Any]) -> None:
        self.ledger.note(entry)
        self.report({name: value for name, value in entry.items() if name != "stamp"})
        if entry["status"] == "failed":
            self.failures.add(entry["file"])

    def _ask(self, method: str, path: str, **content: Any) -> httpx.Response:
        try:
            answer = self.client.request(method, path, **content)
        except httpx.TransportError as error:
            raise Outage(f"The server cannot be reached ({error or type(error).__name__}).") from None
        if answer.status_code in (401, 403):
            raise Refused(f"{_why(answer)} The token needs the view and submit scopes.")
        if answer.is_redirect:
            raise Refused(f"The server redirects to {answer.headers.get('Location')}. Check --url.")
        if answer.status_code in (408, 429, 502, 503, 504):
            wait = answer.headers.get("Retry-After", "")
            raise Outage(_why(answer), int(wait) if wait.isdecimal() else 0)
        if answer.is_success and "json" not in answer.headers.get("Content-Type", ""):
            raise Outage("Something other than Deadband answered.")
        return answer


def _may_be_data(name: Path) -> bool:
    is_hidden = any(part.startswith((".", "~$")) for part in name.parts)
    return name.suffix.lower() in SUFFIXES and not is_hidden


def _stamp(path: Path) -> list[int] | None:
    """A file's time in nanoseconds and its size. None if it is empty, has gone, or is not a file."""
    try:
        facts = path.stat()
    except OSError:
        return None
    if not path.is_file() or not facts.st_size:
        return None
    return [facts.st_mtime_ns, facts.st_size]


def _fields_at_fault(answer: httpx.Response) -> set[str]:
    if "json" not in answer.headers.get("Content-Type", ""):
        return set()
    return {detail["field"] for detail in answer.json()["error"]["details"]}


def _why(answer: httpx.Response) -> str:
    try:
        return answer.json()["error"]["message"]
    except (ValueError, KeyError, TypeError):
        return f"The server answered {answer.status_code}."
