"""A quick way to read the bulkiest Elexon downloads: notifications, limits and metered volumes, in JSON.

It takes only a file in which every record has exactly Elexon's own form. Any other file, and so every file with a
fault to report, is left to the reader in `fields.py`, which gives the same rows more slowly.
"""

from collections import defaultdict
from contextlib import suppress
from itertools import groupby
from operator import attrgetter
from typing import Annotated, Literal

import msgspec

from monitoring.reserve.formats.feed import Key
from monitoring.reserve.formats.fields import LARGEST, LARGEST_ID, FieldError, period_start, seconds_of, unit_names
from monitoring.reserve.rules.records import SETTLEMENT_RUNS, Level, Row, Volume

_Number = (
    Annotated[int, msgspec.Meta(gt=-int(LARGEST), lt=int(LARGEST))]
    | Annotated[float, msgspec.Meta(gt=-LARGEST, lt=LARGEST)]
)
_Identifier = Annotated[int, msgspec.Meta(ge=0, lt=LARGEST_ID)]
_dataset_and_unit = attrgetter("dataset", "bm_unit", "national_grid_bm_unit", "national_grid_bm_unit_id")


class _Record(msgspec.Struct, rename="camel", kw_only=True, forbid_unknown_fields=True, gc=False):
    """The fields that all these datasets have."""

    settlement_date: str
    settlement_period: Annotated[int, msgspec.Meta(ge=1, le=50)]
    bm_unit: str | None = None
    national_grid_bm_unit: str | None = None
    national_grid_bm_unit_id: str | None = None

    def row(self) -> Row:
        raise NotImplementedError


class _Notification(_Record, kw_only=True):
    dataset: Literal["PN"]
    time_from: str
    time_to: str
    level_from: _Number
    level_to: _Number

    def row(self) -> Level:
        return Level(*_span(self.time_from, self.time_to), self.level_from, self.level_to)


class _Limit(_Record, kw_only=True):
    dataset: Literal["MELS", "MILS", "PA"]
    time_from: str
    time_to: str
    level_from: _Number
    level_to: _Number
    notification_time: str
    notification_sequence: _Identifier

    def row(self) -> Level:
        start, end = _span(self.time_from, self.time_to)
        notified_at = seconds_of(self.notification_time)
        return Level(start, end, self.level_from, self.level_to, notified_at, self.notification_sequence)


class _MeteredVolume(_Record, kw_only=True):
    dataset: Literal["B1610"]
    quantity: _Number
    half_hour_end_time: str | None = None
    psr_type: str | None = None
    settlement_run_type: str | None = None

    def row(self) -> Volume:
        run = self.settlement_run_type or ""
        if run and run not in SETTLEMENT_RUNS:
            raise ValueError(run)
        return Volume(period_start(self.settlement_date, self.settlement_period), self.quantity, None, run)


def _span(time_from: str, time_to: str) -> tuple[float, float]:
    start = seconds_of(time_from)
    end = seconds_of(time_to)
    if end < start:
        raise ValueError(time_to)
    return start, end


class _Document(msgspec.Struct):
    data: msgspec.Raw


_DECODERS = (
    msgspec.json.Decoder(list[_Notification]),
    msgspec.json.Decoder(list[_Limit]),
    msgspec.json.Decoder(list[_MeteredVolume]),
)


def _records(text: str) -> list[_Notification] | list[_Limit] | list[_MeteredVolume]:
    """The file's records, if they are all of one of the three kinds. The stream routes give a bare list."""
    listed = text if text.startswith("[") else msgspec.json.decode(text, type=_Document).data
    for decoder in _DECODERS:
        with suppress(msgspec.ValidationError):
            return decoder.decode(listed)
    raise ValueError("The records are of another kind.")


def read_regular(text: str) -> dict[Key, list[Row]] | None:
    """The rows of a file that is wholly regular, or None for any other."""
    found: dict[Key, list[Row]] = defaultdict(list)
    try:
        for (dataset, *names), records in groupby(_records(text), key=_dataset_and_unit):
            found[dataset, *unit_names(*names)] += [record.row() for record in records]
    except (ValueError, OverflowError, RecursionError, msgspec.DecodeError, FieldError):
        return None
    return found
