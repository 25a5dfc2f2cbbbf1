"""
Loads the dated editions of a service's terms from TOML files.

Deadband ships some editions. An installation may add others, or correct ours, with files of its own.
"""

import os
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from portal.kit.decoding import encoding_of
from portal.kit.errors import InputError, quoted

Values = dict[str, Any]
T = TypeVar("T")
MAX_FILE_BYTES = 100_000
LONGEST_NAME = 40  # A result records its edition's name.


@dataclass(frozen=True, kw_only=True)
class RuleSource:
    """Where one rule of an edition comes from, and whether its own text was read or only an account of it."""

    text: str
    read: bool = False

    def __str__(self) -> str:
        return self.text if self.read else f"Second-hand: {self.text}"


@dataclass(frozen=True)
class EditionFile:
    """One edition's settings, and the name of the file that holds them."""

    file: str
    values: Values


def own_folder() -> Path:
    """Where an installation keeps its own editions. It is read from the environment, as `score` loads no settings."""
    data_folder = Path(os.environ.get("DEADBAND_DATA_DIR") or "data")
    return Path(os.environ.get("DEADBAND_EDITIONS_DIR") or data_folder / "editions")


def read_file(path: Traversable) -> EditionFile:
    """Reads one edition's file. An edition without a `name` takes its file's."""
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"It cannot be read: {error.strerror}.", cure="Check the path.", file=str(path)) from error
    if len(data) > MAX_FILE_BYTES:
        raise InputError("It is too large to be an edition.", cure="Check the path.", file=str(path))
    try:
        values = tomllib.loads(data.decode(encoding_of(data)))
    except (tomllib.TOMLDecodeError, UnicodeError) as error:
        raise InputError(f"It is not valid TOML: {error}.", cure="Correct that line.", file=str(path)) from error
    values["name"] = str(values.get("name") or Path(path.name).stem)
    return EditionFile(str(path), values)


def read_folder(folder: Traversable) -> list[EditionFile]:
    if not folder.is_dir():
        return []
    paths = [path for path in folder.iterdir() if path.name.endswith(".toml") and not path.name.startswith(".")]
    return [read_file(path) for path in sorted(paths, key=str)]


def overlaid(base: Mapping[str, Any], changes: Mapping[str, Any]) -> Values:
    """The base with some changes. A table among the changes replaces only those of the base's keys that it gives."""
    merged = dict(base)
    for key, value in changes.items():
        both_tables = isinstance(value, dict) and isinstance(base.get(key), dict)
        merged[key] = {**base[key], **value} if both_tables else value
    return merged


class Catalogue:
    """
    The editions of one family of services, each with all that it inherits through `extends`.

    `rules` gives, for each rule, the keys that state it. Where an installation's file changes a rule and names
    no source for it, the file itself is recorded as the source.
    """

    def __init__(self, shipped: Iterable[EditionFile], *, rules: Mapping[str, tuple[str, ...]]) -> None:
        self._files = {file.values["name"]: file for file in shipped}
        self._rules = rules

    @property
    def names(self) -> list[str]:
        return list(self._files)

    def add(self, own: EditionFile) -> None:
        """
        Adds an installation's own file.

        A file with the name of an existing edition corrects that edition. Those that extend it inherit the correction.
        """
        name = own.values["name"]
        values = overlaid({"sources": self._own_sources(own)}, own.values)
        if name in self._files:
            if values.get("extends") == name:
                del values["extends"]
            values = overlaid(self._files[name].values, values)
        else:
            values.setdefault("title", f"The edition in {Path(own.file).name}")
        self._files[name] = EditionFile(own.file, values)

    def _own_sources(self, own: EditionFile) -> Values:
        """Names an installation's file as the source of each rule that it changes."""
        changed = [rule for rule, keys in self._rules.items() if any(key in own.values for key in keys)]
        return {rule: {"text": f"the file {Path(own.file).name}", "read": False} for rule in changed}

    def build(self, name: str, kind: type[T]) -> T:
        """The edition as a dataclass. A missing, misspelt or mistyped key is refused, by name."""
        file = self._files[name].file
        values = self._inherited(name, descendants=())
        try:
            edition = msgspec.convert(values, kind, strict=False)
        except msgspec.ValidationError as error:
            message = str(error).replace("`$.", "`") + "."  # msgspec writes a key's path as `$.fast.lag_s`.
            raise InputError(message, cure="Correct it, or leave it to `extends` to supply.", file=file) from error
        _refuse_unknown_keys(values, msgspec.to_builtins(edition), file=file)
        _refuse_unknown_keys(values.get("sources", {}), dict.fromkeys(self._rules), file=file)
        return edition

    def _inherited(self, name: str, *, descendants: tuple[str, ...]) -> Values:
        """An edition's settings, over those that it extends. `descendants` led here, so extending one is a loop."""
        own = dict(self._files[name].values)
        if "extends" not in own:
            return own
        parent = str(own.pop("extends"))
        if parent not in self._files or parent in descendants:
            others = ", ".join(other for other in self._files if other not in (name, *descendants))
            message = f"It cannot extend {quoted(parent)}."
            raise InputError(message, cure=f"Choose from {others}.", file=self._files[name].file)
        inherited = self._inherited(parent, descendants=(*descendants, name))
        return overlaid(inherited, own)

    def refuse_faults(self, name: str, faults: Iterable[str]) -> None:
        """Refuses an edition with the first of its faults, if it has any."""
        first = next(iter(faults), None)
        if first is not None:
            raise InputError(first, cure="Correct it.", file=self.file_of(name))

    def file_of(self, name: str) -> str:
        return self._files[name].file


def _refuse_unknown_keys(given: Mapping[str, Any], known: Mapping[str, Any], *, file: str) -> None:
    for key, value in given.items():
        if key not in known:
            raise InputError(f"{quoted(key)} is not a setting.", cure=f"Choose from {', '.join(known)}.", file=file)
        if isinstance(value, dict) and isinstance(known[key], dict):
            _refuse_unknown_keys(value, known[key], file=file)
