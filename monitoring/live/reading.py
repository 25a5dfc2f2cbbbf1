"""Turns messages into each unit's readings."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from cachetools import LRUCache

from monitoring.live.conversion import Cells, Conversion, Typed, by_signal
from monitoring.live.lines import MAX_MESSAGE_BYTES, BadLine, Shape, Splitter, lines_of
from monitoring.live.rules.records import Records
from portal.kit.errors import Problem
from portal.kit.tables import ReadOptions

_MOST_TOPICS = 5000
_MOST_SHAPES = 200


class Message(NamedTuple):
    """What came on a topic. Without a topic, it is one line of standard input."""

    topic: str
    payload: bytes


@dataclass
class _Rows:
    """Each row's cells, its topic, and the number of its line among all that the topic has had."""

    cells: list[Sequence[str]] = field(default_factory=list)
    topics: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)


class Reader:
    """
    Reads messages a batch at a time. Each line that cannot be read is passed to `on_bad`, and holds up no other.

    `unit_of` says whose a topic's readings are, if they do not say so themselves.
    """

    def __init__(
        self, options: ReadOptions, *, unit_of: Callable[[str], str], on_bad: Callable[[Problem], None]
    ) -> None:
        self._options = options
        self._unit_of = unit_of
        self._on_bad = on_bad
        self._splitters: dict[str, Splitter] = {}
        self._conversions: LRUCache[Shape, Conversion] = LRUCache(_MOST_SHAPES)

    def read(self, batch: Iterable[Message]) -> Iterator[tuple[str, Records]]:
        """Each unit's readings. A unit may come more than once."""
        by_shape: dict[Shape, _Rows] = defaultdict(_Rows)
        for message in batch:
            self._split(message, by_shape)
        for shape, rows in by_shape.items():
            for own_shape, cells, indexes in by_signal(shape, rows.cells, self._options):
                typed = self._typed(own_shape, cells)
                for index, problem in sorted(typed.faults.items()):
                    self._bad(problem, topic=rows.topics[indexes[index]], line=rows.lines[indexes[index]])
                yield from self._by_unit(typed, [rows.topics[index] for index in indexes])

    def _split(self, message: Message, by_shape: dict[Shape, _Rows]) -> None:
        topic, payload = message
        splitter = self._splitters.get(topic) or self._new_splitter(topic)
        for line in lines_of(payload) if topic and len(payload) <= MAX_MESSAGE_BYTES else [payload]:
            try:
                row = splitter.row(line, is_whole=bool(topic) or line.endswith((b"\n", b"\r")))
            except BadLine as bad:
                self._bad(Problem(message=str(bad)), topic=topic, line=splitter.lines)
                continue
            if row:
                shape, cells = row
                rows = by_shape[shape]
                rows.cells.append(cells)
                rows.topics.append(topic)
                rows.lines.append(splitter.lines)

    def _new_splitter(self, topic: str) -> Splitter:
        if len(self._splitters) >= _MOST_TOPICS:
            self._splitters.popitem()
        return self._splitters.setdefault(topic, Splitter(self._options))

    def _bad(self, problem: Problem, *, topic: str, line: int) -> None:
        self._on_bad(replace(problem, file=topic or "standard input", row=line))

    def _typed(self, shape: Shape, cells: Cells) -> Typed:
        """A bad first message may teach a wrong scale or decimal mark. A fresh start that reads more then takes over."""
        conversion = self._conversions.get(shape) or Conversion(shape, self._options)
        is_new = not conversion.count
        typed = conversion.typed(cells)
        if not is_new and len(typed.faults) > conversion.count:
            fresh = Conversion(shape, self._options)
            typed_afresh = fresh.typed(cells)
            if fresh.count > conversion.count:
                conversion = fresh
                typed = typed_afresh
        if conversion.count:
            self._conversions[shape] = conversion
        return typed

    def _by_unit(self, typed: Typed, topics: Sequence[str]) -> Iterator[tuple[str, Records]]:
        for unit, readings, rows in typed.parts:
            if unit:
                yield unit, readings
                continue
            by_topic: dict[str, list[int]] = defaultdict(list)
            for index, row in enumerate(rows.tolist()):
                by_topic[topics[row]].append(index)
            for topic, own in by_topic.items():
                yield self._unit_of(topic), readings.take(np.array(own))
