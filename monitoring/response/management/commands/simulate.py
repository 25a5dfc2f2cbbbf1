import gzip
import re
from argparse import ArgumentTypeError
from collections.abc import Callable, Mapping
from dataclasses import fields
from datetime import UTC, datetime, timedelta
from functools import partial
from math import isfinite
from pathlib import Path
from typing import Any

import numpy as np
from django.core.management.base import CommandParser

from contracts.awards.formats import read_awards
from contracts.terms.windows import SECOND, Floats, Micros
from monitoring.response import offline, simulating
from monitoring.response.arguments import parse_contracts
from monitoring.response.formats import read_frequency
from monitoring.response.rules.simulation import Faults, made_up_frequency
from monitoring.slow_reserve import simulating as reserve
from portal.kit.calendar import HOUR, EfaBlock, floor, from_micros, iso, to_micros
from portal.kit.commands import ComputeCommand
from portal.kit.errors import Refused, quoted

FAULTS = {field.name.replace("_", "-"): field.name for field in fields(Faults)}
MAY_BE_NEGATIVE = ("gain", "offset", "spike", "baseline-timing", "impossible-reading", "clock")
_SERVICES = ("DC", "DM", "DR")


def _instant(text: str) -> datetime:
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError("write it like 2026-03-02T15:00Z") from None
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


class Command(ComputeCommand):
    help = "Writes a simulated battery's performance data, or a reserve unit's files, with any faults that you ask for."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "unit", type=str.upper, help="With no contracts given, its contracts come from the database."
        )
        parser.add_argument("--out", required=True, type=Path, help="A .csv or .csv.gz file. For reserve, a folder.")
        held = parser.add_mutually_exclusive_group()
        held.add_argument("--contracts", metavar="FILE", help="A results-by-unit file.")
        held.add_argument("--contract", action="extend", nargs="+", metavar="DCL=10@4.50")
        parser.add_argument(
            "--frequency", metavar="FILE", help="As published (dtm,f). Without it, frequency is made up."
        )
        parser.add_argument(
            "--start", type=_instant, help="By default, the frequency file's start, or the last whole hour."
        )
        parser.add_argument("--hours", type=float, help="By default, the frequency file's length, or 1.")
        parser.add_argument(
            "--fault", action="extend", nargs="+", default=[], metavar="late=0.85", help=", ".join(FAULTS)
        )
        parser.add_argument("--seed", type=int, default=0)

    def compute(self, options: dict[str, Any]) -> None:
        unit = options["unit"]
        out = options["out"]
        faults = _faults(options["fault"])
        if not re.fullmatch(r"[\w-]+", unit):
            raise Refused("A unit's identifier is letters, digits, hyphens and underscores.")
        if options["hours"] is not None and not 0.001 <= options["hours"] <= 24 * 31:
            raise Refused("--hours is more than 0 and at most 744.")
        if reserve.names_reserve(options["contract"] or []):
            self._simulate_reserve(options, faults)
            return
        start, end, frequency = self._frequency(options, clock_ahead=timedelta(seconds=faults.clock))
        made = simulating.tables(
            unit=unit,
            start=start,
            end=end,
            volumes_mw=self._volumes(options, start, end),
            frequency=frequency,
            faults=faults,
            seed=abs(options["seed"]),
        )
        rows = 0
        try:
            with gzip.open(out, "wb", 3) if out.suffix == ".gz" else out.open("wb") as file:
                for number, table in enumerate(made):
                    file.write(simulating.as_csv(table, header=number == 0))
                    rows += len(table)
        except OSError as error:
            raise Refused(f"{out} cannot be written: {error.strerror}.") from error
        if options["json"]:
            self.print_json({"file": str(out), "rows": rows, "start": start, "end": end})
        else:
            self.stdout.write(f"Wrote {rows:,} samples, {iso(start)} to {iso(end)}, to {out}.")

    def _simulate_reserve(self, options: dict[str, Any], faults: Faults) -> None:
        hours = 2 if options["hours"] is None else options["hours"]
        faultless = vars(Faults())
        simulated = reserve.simulated_unit(
            unit=options["unit"],
            contracts=options["contract"],
            start=options["start"] or floor(datetime.now(UTC), HOUR) - HOUR * (hours + 1),
            hours=hours,
            faults={name: size for name, size in vars(faults).items() if size != faultless[name]},
            seed=abs(options["seed"]),
        )
        paths = reserve.write_folder(simulated, options["out"])
        start, end = simulated.span
        if options["json"]:
            self.print_json({"files": list(map(str, paths)), "start": start, "end": end})
        else:
            self.stdout.write(f"Wrote {', '.join(path.name for path in paths)} to {options['out']}.")

    def _frequency(
        self, options: dict[str, Any], *, clock_ahead: timedelta
    ) -> tuple[datetime, datetime, Callable[[Micros], Floats]]:
        """The span, as the unit's own clock gives it, and the frequency at each true time."""
        start = options["start"]
        hours = options["hours"]
        if not options["frequency"]:
            start = start or floor(datetime.now(UTC), HOUR) - HOUR
            return start, start + HOUR * (hours or 1), partial(made_up_frequency, seed=abs(options["seed"]))
        t_us, f_hz = read_frequency(self.sources([options["frequency"]])[0], self.read_options(options))
        length = timedelta(microseconds=int(t_us[-1] - t_us[0]) + SECOND)
        start = start or from_micros(t_us[0])
        moved_us = t_us + (to_micros(start) - t_us[0])
        if hours:
            length = min(length, HOUR * hours)
        start += clock_ahead
        return start, start + length, lambda wanted_us: np.interp(wanted_us, moved_us, f_hz).round(3)

    def _volumes(
        self, options: dict[str, Any], start: datetime, end: datetime
    ) -> Callable[[datetime], Mapping[str, int]]:
        unit = options["unit"]
        if options["contract"]:
            fixed = offline.volumes_of(parse_contracts(options["contract"]))
            return lambda instant: fixed
        if options["contracts"]:
            sources = self.sources([options["contracts"]])
            terms = offline.awarded([award for source in sources for award in read_awards(source)])
            return lambda instant: offline.volumes_of(terms(unit, EfaBlock.containing(instant)))

        from django.db import DatabaseError

        from contracts.register.models import Unit
        from monitoring.response.queries import Duties

        try:
            return Duties(Unit.objects.get(identifier=unit), start, end).volumes_mw
        except (Unit.DoesNotExist, DatabaseError):
            raise Refused(f"There is no unit {quoted(unit)} here. Give --contract or --contracts.") from None


def _faults(texts: list[str]) -> Faults:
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
    if text.upper() not in _SERVICES:
        raise Refused(f"Write wrong-curve with one of the services {', '.join(_SERVICES)}, such as wrong-curve=DM.")
    return text.upper()


def _finite_number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if isfinite(number) else None
