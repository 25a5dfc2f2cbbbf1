"""The rows of any number of Elexon files, by unit and dataset."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from monitoring.reserve.rules.records import Row, revise

# The dataset, then the unit's Elexon and National Grid names. Either may be empty; both are for a stack.
Key = tuple[str, str, str]


class _Batch(NamedTuple):
    """One file's rows of one dataset. Files are numbered in the order in which they were added."""

    file_number: int
    dataset: str
    rows: list[Row]


class Feed:
    """The rows of some files, under every name by which they know a unit."""

    def __init__(self) -> None:
        self._batches: dict[str, list[_Batch]] = defaultdict(list)
        self._aliases: dict[str, set[str]] = defaultdict(set)
        self._files = 0

    def add(self, file: Mapping[Key, list[Row]]) -> "Feed":
        """Takes in one file's rows, which revise those of the earlier files."""
        self._files += 1
        for (dataset, elexon_name, national_grid_name), rows in file.items():
            names = {elexon_name, national_grid_name} - {""}
            self._batches[elexon_name or national_grid_name].append(_Batch(self._files, dataset, rows))
            for name in names:
                self._aliases[name] |= names
        return self

    @property
    def names(self) -> set[str]:
        """Every name by which the files know a unit."""
        return set(self._aliases)

    def aliases(self, names: Iterable[str]) -> set[str]:
        """Every name that the files give to the units with these names."""
        return {alias for name in names for alias in self._aliases.get(name.upper(), ())}

    def of_unit(self, *names: str) -> dict[str, list[Row]]:
        """The standing rows of the unit with these names, by dataset."""
        return self._revised(self.aliases(names))

    def stacks(self) -> dict[str, list[Row]]:
        return self._revised([""])

    def _revised(self, names: Iterable[str]) -> dict[str, list[Row]]:
        files: dict[str, list[list[Row]]] = defaultdict(list)
        batches = [batch for name in sorted(names) for batch in self._batches.get(name, ())]
        for _, dataset, rows in sorted(batches, key=lambda batch: batch.file_number):
            files[dataset].append(rows)
        return {dataset: revise(*each) for dataset, each in files.items()}
