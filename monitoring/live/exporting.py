"""Checks a unit's hours and makes the operator's files of them, for the command and the portal alike."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime

from monitoring.assessment.rules.facts import Stream
from monitoring.live.formats import Style, as_csv
from monitoring.live.rules.hourly import BASELINE_PLACES, Duty, Remark, check_hour
from monitoring.response.series import MASKS, within
from portal.kit.calendar import HALF_HOUR, HOUR, iso


@dataclass(frozen=True, kw_only=True)
class Hour:
    """One unit's hour. It has no file if it has no samples, and is checked only if it is contracted."""

    unit: str
    start: datetime
    file: str
    samples: int
    checked: bool
    remarks: list[Remark]

    @property
    def fails(self) -> bool:
        return any(remark.fails for remark in self.remarks)

    def findings(self) -> Iterator[str]:
        for remark in self.remarks:
            name = self.file or f"{self.unit}, {iso(self.start)}"
            yield f"{'FAILS' if remark.fails else 'Note'} ({remark.check}) {name}. {remark.message}"


def checked(unit: str, samples: Stream, hours: Iterable[datetime], duty: Duty, style: Style) -> Iterator[Hour]:
    """Each of the hours that has samples or contracts."""
    for start in hours:
        columns = samples(start - HALF_HOUR, start + HOUR)
        count = len(within(columns, start, start + HOUR)["t"]) if columns else 0
        remarks = list(check_hour(columns, start, duty))
        if count or remarks:
            name = style.file_name(unit, start) if count else ""
            is_contracted = any(duty.stack_at(period) for period in (start, start + HALF_HOUR))
            yield Hour(unit=unit, start=start, file=name, samples=count, checked=is_contracted, remarks=remarks)


def content(hour: Hour, samples: Stream, style: Style) -> bytes:
    columns = samples(hour.start, hour.start + HOUR)
    assert columns
    masks = {name: style.masks(columns[name]) for name in MASKS}
    return as_csv(hour.unit, columns | masks | {"baseline_mw": columns["baseline_mw"].round(BASELINE_PLACES)})
