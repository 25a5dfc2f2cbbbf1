"""Made-up Elexon records in the published layout, for the demo, the benchmarks and the tests."""

import json
from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import pairwise, zip_longest
from typing import Any

from portal.kit.calendar import HALF_HOUR, HOUR, MINUTE, SettlementPeriod, iso, steps

Record = dict[str, Any]
_VALUE_FIELDS = {"SEL": "level", "SIL": "level", "MZT": "periodMin", "MNZT": "periodMin"}
QUICK = {"SEL": 0, "SIL": 0, "NDZ": 2, "NTO": 2, "NTB": 2, "MZT": 0, "MNZT": 0}
QUICK |= dict.fromkeys(("RURE", "RURI", "RDRE", "RDRI"), 50)


def _period(instant: datetime) -> Record:
    period = SettlementPeriod.containing(instant)
    return {"settlementDate": str(period.day), "settlementPeriod": period.number}


def _line(start: datetime, end: datetime, first: float, last: float) -> Record:
    return {**_period(start), "timeFrom": iso(start), "timeTo": iso(end), "levelFrom": first, "levelTo": last}


class SimulatedUnit:
    """A made-up BM unit. Each method adds records and returns the unit."""

    def __init__(self, name: str, bm_unit: str = "") -> None:
        self.names = {"nationalGridBmUnit": name, "bmUnit": bm_unit or f"E_{name}"}
        self.records: list[Record] = []

    def _add(self, dataset: str, fields: Record) -> "SimulatedUnit":
        self.records.append({"dataset": dataset, **fields, **self.names})
        return self

    def line(self, dataset: str, start: datetime, end: datetime, first: float, last: float) -> "SimulatedUnit":
        """A limit supersedes those that were added before it."""
        notice = {
            "notificationTime": iso(start.replace(hour=0, minute=0) - HOUR),
            "notificationSequence": len(self.records),
        }
        return self._add(dataset, {**_line(start, end, first, last), **({} if dataset == "PN" else notice)})

    def levels(self, start: datetime, end: datetime, **mw: float) -> "SimulatedUnit":
        """Flat levels by dataset, one record for each half hour."""
        for dataset, level in mw.items():
            for instant in steps(start, end, HALF_HOUR):
                self.line(dataset, instant, min(end, instant + HALF_HOUR), level, level)
        return self

    def parameters(self, time: datetime, **values: Any) -> "SimulatedUnit":
        """A ramp is one rate, or (rate1, elbow2, rate2, elbow3, rate3)."""
        for dataset, value in values.items():
            fields = {_VALUE_FIELDS.get(dataset, "notice"): value}
            if dataset.startswith("R"):
                given = value if isinstance(value, tuple) else (value,)
                fields = dict(zip_longest(("rate1", "elbow2", "rate2", "elbow3", "rate3"), given))
            self._add(dataset, {**_period(time), "time": iso(time), **fields})
        return self

    def acceptance(self, start: datetime, points: Sequence[tuple[float, float]], **fields: Any) -> "SimulatedUnit":
        """`points` are (minutes from the start, MW)."""
        about = {"acceptanceNumber": len(self.records) + 1, "acceptanceTime": iso(start - 2 * MINUTE), "soFlag": False}
        for (first, low), (last, high) in pairwise(points):
            self._add("BOALF", {**_line(start + first * MINUTE, start + last * MINUTE, low, high), **about, **fields})
        return self

    def metered(self, start: datetime, *mwh: float, **fields: Any) -> "SimulatedUnit":
        for number, quantity in enumerate(mwh):
            instant = start + number * HALF_HOUR
            reading = {"halfHourEndTime": iso(instant + HALF_HOUR), "quantity": quantity}
            self._add("B1610", {**_period(instant), **reading, **fields})
        return self

    def response(self, start: datetime, mwh: float) -> "SimulatedUnit":
        return self._add("QAS", {**_period(start), "bmUnitApplicableBalancingServicesVolume": mwh})

    def published(self, start: datetime, mwh: float, acceptance: int = 1, **fields: Any) -> "SimulatedUnit":
        volume = {"acceptanceId": acceptance, "totalVolumeAccepted": mwh}
        self.records.append({**_period(start), **volume, **self.names, **fields})
        return self

    def offer(self, start: datetime, end: datetime, price: float) -> "SimulatedUnit":
        for instant in steps(start, end, HALF_HOUR):
            self._add("BOD", {**_line(instant, instant + HALF_HOUR, 99, 99), "pairId": 1, "offer": price, "bid": 0})
        return self

    def stack(self, start: datetime, price: float | None, mwh: float = 12, **fields: Any) -> "SimulatedUnit":
        action = {"id": "T_SAMPLE-1", "acceptanceId": 4100 + len(self.records), "soFlag": False, "originalPrice": price}
        self.records.append({**_period(start), **action, "volume": mwh, "dmatAdjustedVolume": mwh, **fields})
        return self

    def file(self) -> bytes:
        return as_json(self.records)


def as_json(records: Iterable[Record]) -> bytes:
    return json.dumps({"data": list(records)}, separators=(",", ":")).encode()
