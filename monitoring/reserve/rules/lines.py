"""A level through time, made from notices that may overlap."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from operator import attrgetter

from monitoring.reserve.rules.records import Level

_START = attrgetter("start")
_END = attrgetter("end")


class Line:
    """Straight segments in time order, with gaps where nothing was notified.

    The latest notice to cover an instant sets it: by its time, then its sequence, then its arrival.
    """

    def __init__(self, notices: Iterable[Level] = ()) -> None:
        self.segments: list[Level] = []
        ranked = sorted((n for n in notices if n.end > n.start), key=attrgetter("notified_at", "sequence"))
        for notice in ranked:
            self._paint(notice)
        self._ends = [segment.end for segment in self.segments]

    def _paint(self, notice: Level) -> None:
        segments = self.segments
        if not segments or segments[-1].end <= notice.start:
            segments.append(notice)
            return
        first = bisect_right(segments, notice.start, key=_END)
        last = bisect_left(segments, notice.end, key=_START)
        painted = [notice]
        if first < last:
            if segments[first].start < notice.start:
                painted.insert(0, segments[first].cut(segments[first].start, notice.start))
            if segments[last - 1].end > notice.end:
                painted.append(segments[last - 1].cut(notice.end, segments[last - 1].end))
        segments[first:last] = painted

    def between(self, start: float, end: float) -> list[Level]:
        """The segments inside a half-open span, cut to it."""
        found, first = [], bisect_right(self._ends, start)
        for segment in self.segments[first : first + 1]:
            if segment.start == start and segment.end == end:  # Nearly always: Elexon cuts its records at periods.
                return [segment]
        for index in range(first, len(self.segments)):
            segment = self.segments[index]
            if segment.start >= end:
                break
            if segment.start < start or segment.end > end:
                segment = segment.cut(max(start, segment.start), min(end, segment.end))
            found.append(segment)
        return found

    def energy_mwh(self, start: float, end: float) -> float | None:
        """The area under the line, or None if the line has a gap there."""
        segments = self.between(start, end)
        if sum(s.end - s.start for s in segments) < end - start - 1e-3:
            return None
        return sum(area_mwh(segment) for segment in segments)

    def carried_on(self, start: float, end: float) -> "Line":
        """The span with each gap filled by the level last notified before it."""
        before = bisect_right(self._ends, start)
        level = self.segments[before - 1].to_mw if before else None
        filled, reached = [], start
        for segment in [*self.between(start, end), Level(end, end, 0, 0)]:
            if level is not None:
                filled.append(Level(reached, segment.start, level, level))
            filled.append(segment)
            level, reached = segment.to_mw, segment.end
        return Line(filled)


def area_mwh(segment: Level) -> float:
    return (segment.from_mw + segment.to_mw) * (segment.end - segment.start) / 7200
