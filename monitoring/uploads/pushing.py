"""A site's side of uploading: sends each file of a folder or a bucket once, and remembers across restarts. No Django."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import httpx

from monitoring.uploads.places import SUFFIXES as SUFFIXES  # Released under this module's name.
from monitoring.uploads.places import Bucket, Folder, Stamp
from portal.kit.errors import Refused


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
    folder: Path | Bucket
    client: httpx.Client
    ledger: Ledger
    fields: Mapping[str, str]
    report: Callable[[dict[str, Any]], None]
    failures: set[str] = field(default_factory=set)

    @property
    def _place(self) -> Folder | Bucket:
        return self.folder if isinstance(self.folder, Bucket) else Folder(self.folder)

    def _listed(self) -> dict[str, Stamp]:
        try:
            return self._place.listed()
        except OSError as error:
            raise Outage(f"The files cannot be listed ({error}).") from None

    def _to_send(self) -> dict[str, Stamp]:
        """Each new or changed file, oldest first, and each refused one that other options might mend."""
        found = {}
        for name, stamp in self._listed().items():
            noted = self.ledger.entries.get(name, {})
            has_other_options = noted.get("status") == "failed" and noted.get("fields", self.fields) != self.fields
            if stamp != noted.get("stamp") or has_other_options:
                found[name] = stamp
        return {name: found[name] for name in sorted(found, key=found.__getitem__)}

    def unsent(self) -> dict[Path, Stamp]:
        """Each file that is still to be sent, oldest first, with its time and size."""
        root = Path() if isinstance(self.folder, Bucket) else self.folder
        return {root / name: stamp for name, stamp in self._to_send().items()}

    def scoring(self) -> list[dict[str, Any]]:
        return [entry for entry in self.ledger.entries.values() if entry["status"] == "sent"]

    def recall_refusals(self) -> None:
        """Counts again each refused file that is still there, unless the portal has since read it."""
        refused = [entry for entry in self.ledger.entries.values() if entry["status"] == "failed"]
        listed = self._listed() if refused else {}
        for entry in refused:
            if listed.get(entry["file"]) != entry["stamp"]:
                continue
            answer = self._ask("GET", f"uploads/{entry['upload']}/") if entry["upload"] else None
            if answer is None or (answer.is_success and answer.json()["status"] == "failed"):
                self.failures.add(entry["file"])
            else:
                self.ledger.note(entry | {"status": "sent"})  # `follow` learns what became of it.

    def send_settled(self, settle_s: float) -> None:
        """Sends each file that has lain unchanged for `settle_s`, and so is whole. One file's trouble holds up no other."""
        trouble = None
        for name, stamp in self._to_send().items():
            if self._place.is_whole(stamp, settle_s=settle_s):
                try:
                    self._send(name, stamp)
                except (OSError, httpx.HTTPStatusError) as error:
                    trouble = Outage(f"{name} could not be sent ({str(error).splitlines()[0]}).")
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

    def _send(self, path: str, stamp: Stamp) -> None:
        entry = {"file": path, "stamp": stamp, "fields": dict(self.fields), "upload": None}
        with self._place.opened(path) as file:
            name = path.rpartition("/")[2].encode(errors="replace").decode()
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
        self.report({name: value for name, value in entry.items() if name not in ("stamp", "fields")})
        if entry["status"] == "failed":
            self.failures.add(entry["file"])
        else:
            self.failures.discard(entry["file"])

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


def _fields_at_fault(answer: httpx.Response) -> set[str]:
    if "json" not in answer.headers.get("Content-Type", ""):
        return set()
    return {detail["field"] for detail in answer.json()["error"]["details"]}


def _why(answer: httpx.Response) -> str:
    try:
        return answer.json()["error"]["message"]
    except (ValueError, KeyError, TypeError):
        return f"The server answered {answer.status_code}."
