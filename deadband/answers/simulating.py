"""A simulated battery's performance data."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import datetime, timedelta
from functools import partial
from math import isfinite
from typing import Any

import numpy as np
import pyarrow as pa

from contracts.terms.edition import RESPONSE_SERVICES
from contracts.terms.products import MAX_MW
from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.planning.rules.battery import Battery
from monitoring.response import offline, simulating
from monitoring.response.formats import read_frequency
from monitoring.response.inputs import GivenContracts, awards_in
from monitoring.response.rules.simulation import Faults, made_up_frequency
from portal.kit.calendar import HOUR, EfaBlock, floor, from_micros, to_micros
from portal.kit.errors import Refused
from portal.kit.tables import ReadOptions, Source

USUAL_EFFICIENCY = 0.87
Volumes = Callable[[datetime], Mapping[str, int]]  # The MW of each product that is held at an instant.
FAULTS = {field.name.replace("_", "-"): field.name for field in fields(Faults)}
MAY_BE_NEGATIVE = ("gain", "offset", "spike", "baseline-timing", "impossible-reading", "clock")


@dataclass(frozen=True, kw_only=True)
class Scene:
    """The span, as the unit's own clock gives it, and the frequency at each true time."""

    start: datetime
    end: datetime
    frequency: Callable[[Micros], Floats]


@dataclass(frozen=True, kw_only=True)
class Simulation:
    unit: str
    start: datetime | None
    hours: float | None
    faults: Faults
    battery: Battery | None
    seed: int

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[\w-]+", self.unit):
            raise Refused("A unit's identifier is letters, digits, hyphens and underscores.")
        if self.hours is not None and not 0.001 <= self.hours <= 24 * 31:
            raise Refused("--hours is more than 0 and at most 744.")

    def scene(self, published: Source | None, reading: ReadOptions, *, now: datetime) -> Scene:
        """Without a `published` frequency, one is made up, by default for the last whole hour."""
        if not published:
            start = self.start or floor(now, HOUR) - HOUR
            made_up = partial(made_up_frequency, seed=abs(self.seed))
            return Scene(start=start, end=start + HOUR * (self.hours or 1), frequency=made_up)
        t_us, f_hz = read_frequency(published, reading)
        length = timedelta(microseconds=int(t_us[-1] - t_us[0]) + SECOND)
        start = self.start or from_micros(t_us[0])
        moved_us = t_us + (to_micros(start) - t_us[0])
        if self.hours:
            length = min(length, HOUR * self.hours)
        start += timedelta(seconds=self.faults.clock)
        return Scene(start=start, end=start + length, frequency=lambda at_us: np.interp(at_us, moved_us, f_hz).round(3))

    def volumes(self, contracts: GivenContracts) -> Volumes:
        if not isinstance(contracts, Source):
            return lambda instant: offline.volumes_of(contracts)
        terms = offline.awarded(awards_in(contracts, ReadOptions()))
        return lambda instant: offline.volumes_of(terms(self.unit, EfaBlock.containing(instant)))

    def tables(self, scene: Scene, volumes_mw: Volumes) -> Iterator[pa.Table]:
        return simulating.tables(
            unit=self.unit,
            start=scene.start,
            end=scene.end,
            volumes_mw=volumes_mw,
            frequency=scene.frequency,
            faults=self.faults,
            seed=abs(self.seed),
            battery=self.battery,
        )


def battery_of(*, mw: float | None, mwh: float | None, efficiency: float | None) -> Battery | None:
    """The backtest's battery, if its energy is given. Its power is otherwise no limit."""
    if mwh is None and (mw is not None or efficiency is not None):
        raise Refused("A battery's power and efficiency need its energy too. Give --mwh.")
    if mwh is None:
        return None
    return Battery(
        mw=MAX_MW if mw is None else mw, mwh=mwh, efficiency=USUAL_EFFICIENCY if efficiency is None else efficiency
    )


def parse_faults(texts: Sequence[str]) -> Faults:
    """Faults from words such as `late=0.85`."""
    sizes: dict[str, Any] = {}
    for text in texts:
        name, _, written = text.partition("=")
        if name == "wrong-curve":
            sizes[FAULTS[name]] = _service(written)
            continue
        size = _finite_number(written)
        if name not in FAULTS or size is None or (size < 0 and name not in MAY_BE_NEGATIVE):
            raise Refused(f"Write a fault as its name and size, such as late=0.85. The names are {', '.join(FAULTS)}.")
        sizes[FAULTS[name]] = size
    faults = Faults(**sizes)
    if not faults.oscillation_s:
        raise Refused("oscillation-s is the seconds of one cycle, and so is more than 0.")
    if faults.empty and faults.full:
        raise Refused("A battery starts nearly empty or nearly full, so give only one of empty and full.")
    return faults


def _service(text: str) -> str:
    if text.upper() not in RESPONSE_SERVICES:
        services = ", ".join(RESPONSE_SERVICES)
        raise Refused(f"Write wrong-curve with one of the services {services}, such as wrong-curve=DM.")
    return text.upper()


def _finite_number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if isfinite(number) else None
