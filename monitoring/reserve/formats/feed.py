"""The rows of any number of Elexon files, by unit and dataset."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from monitoring.reserve.rules.records import Row, revise

# The dataset, then the unit's Elexon and National Grid names. Either may be empty; both are for a stack.
Key = tuple[str, str, str]


class Feed:
    def __init__(self) -> None:
        self._batches: dict[str, list[tuple[int, str, list[Row]]]] = defaultdict(list)
        self._aliases: dict[str, set[str]] = defaultdict(set)
        self._files = 0

    def add(self, file: Mapping[Key, list[Row]]) -> "Feed":
        """A later file revises the earlier ones."""
        self._files += 1
        for (dataset, *pair), rows in file.items():
            names = {name for name in pair if name}
            self._batches[pair[0] or pair[1]].append((self._files, dataset, rows))
            for name in names:
                self._aliases[name] |= names
        return self

    @property
    def names(self) -> set[str]:
        """Every name by which the files know a unit."""
        return set(self._aliases)

    def aliases(self, names: Iterable[str]) -> set[str]:
        return {alias for name in names for alias in self._aliases.get(name.upper(), ())}

    def of_unit(self, *names: str) -> dict[str, list[Row]]:
        return self._revised(self.aliases(names))

    def stacks(self) -> dict[str, list[Row]]:
        return self._revised([""])

    def _revised(self, names: Iterable[str]) -> dict[str, list[Row]]:
        files: dict[str, list[list[Row]]] = defaultdict(list)
        batches = [batch for name in sorted(names) for batch in self._batches.get(name, ())]
        for _, dataset, rows in sorted(batches, key=lambda batch: batch[0]):
            files[dataset].append(rows)
        return {dataset: revise(*each) for dataset, each in files.items()}
