"""A level through time, made from notices that may overlap."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from operator import attrgetter

from monitoring.reserve.rules.records import LIMITS, Level

_START = attrgetter("start")
_END = attrgetter("end")
_rank = attrgetter("sequence", "notified_at")
_RANK_OF_RESOLVED = (0, 0)
_NEGLIGIBLE_SECONDS = 0.001
SECONDS_PER_HOUR = 3600


class Line:
    """Straight segments in time order, with gaps where nothing was notified.

    The latest notice to cover an instant sets it: by its time, then its sequence, then its arrival.
    """

    def __init__(self, notices: Iterable[Level] = ()) -> None:
        self.segments: list[Level] = []
        self._draw([notice for notice in notices if notice.end > notice.start])
        self._ends = [segment.end for segment in self.segments]
        self.by_start = {segment.start: segment for segment in self.segments}

    def _draw(self, notices: list[Level]) -> None:
        for notice in sorted(notices, key=attrgetter("notified_at", "sequence")):
            self._paint(notice)

    def _shortened(self, segment: Level, start: float, end: float) -> Level:
        return segment.cut(start, end)

    def _overlapped(self, notice: Level) -> slice:
        """Where the segments that the notice overlaps lie in the list."""
        first = bisect_right(self.segments, notice.start, key=_END)
        return slice(first, bisect_left(self.segments, notice.end, key=_START))

    def _is_beyond(self, notice: Level) -> bool:
        return not self.segments or self.segments[-1].end <= notice.start

    def _paint(self, notice: Level) -> None:
        """Lays the notice over the line, and shortens the segments that it partly covers."""
        if self._is_beyond(notice):
            self.segments.append(notice)
            return
        place = self._overlapped(notice)
        covered = self.segments[place]
        painted = [notice]
        if covered and covered[0].start < notice.start:
            painted.insert(0, self._shortened(covered[0], covered[0].start, notice.start))
        if covered and covered[-1].end > notice.end:
            painted.append(self._shortened(covered[-1], notice.end, covered[-1].end))
        self.segments[place] = painted

    def between(self, start: float, end: float) -> list[Level]:
        """The segments inside a half-open span, cut to it."""
        found = []
        for index in range(bisect_right(self._ends, start), len(self.segments)):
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
        covered_seconds = sum(segment.end - segment.start for segment in segments)
        if covered_seconds < end - start - _NEGLIGIBLE_SECONDS:
            return None
        return sum(area_mwh(segment) for segment in segments)

    def carried_on(self, start: float, end: float) -> "Line":
        """The span with each gap filled by the level last notified before it."""
        before = bisect_right(self._ends, start)
        level = self.segments[before - 1].to_mw if before else None
        filled = []
        reached = start
        for segment in self.between(start, end):
            if level is not None:
                filled.append(Level(reached, segment.start, level, level))
            filled.append(segment)
            level = segment.to_mw
            reached = segment.end
        if level is not None:
            filled.append(Level(reached, end, level, level))
        return Line(filled)


class LimitLine(Line):
    """A MEL, MIL or PA, resolved as Elexon resolves it from notices in order of arrival.

    The greater sequence wins, then the later notification time. A record that is cut short keeps both its levels.
    A record with neither a sequence nor a time is a resolved position, and replaces whatever came before it.
    """

    def _draw(self, notices: list[Level]) -> None:
        for notice in notices:
            if self._is_beyond(notice):
                self.segments.append(notice)
            elif _rank(notice) == _RANK_OF_RESOLVED:
                self._paint(notice)
            else:
                self._paint_where_it_wins(notice)

    def _paint_where_it_wins(self, notice: Level) -> None:
        overlapped = self.segments[self._overlapped(notice)]
        outranking = [held for held in overlapped if _rank(held) > _rank(notice)]
        for start, end in gaps(notice.start, notice.end, outranking):
            self._paint(notice.squeezed(start, end))

    def _shortened(self, segment: Level, start: float, end: float) -> Level:
        return segment.squeezed(start, end)


def line_of(dataset: str, notices: Iterable[Level]) -> Line:
    """The line that a dataset's notices make. A limit's notices overlap by a rule of their own."""
    return LimitLine(notices) if dataset in LIMITS else Line(notices)


def gaps(start: float, end: float, segments: Iterable[Level]) -> Iterator[tuple[float, float]]:
    """The parts of a span that the segments leave uncovered. They must overlap it, and be in time order."""
    reached = start
    for segment in segments:
        if segment.start > reached:
            yield reached, segment.start
        reached = segment.end
    if reached < end:
        yield reached, end


def area_mwh(segment: Level) -> float:
    mean_mw = (segment.from_mw + segment.to_mw) / 2
    return mean_mw * (segment.end - segment.start) / SECONDS_PER_HOUR
