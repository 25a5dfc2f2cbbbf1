import gzip
from argparse import ArgumentTypeError
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from deadband.answers.simulating import (
    FAULTS,
    MAY_BE_NEGATIVE,
    USUAL_EFFICIENCY,
    Scene,
    Simulation,
    Volumes,
    battery_of,
    parse_faults,
)
from monitoring.response import simulating
from monitoring.response.arguments import parse_contracts
from monitoring.response.rules.simulation import Faults
from monitoring.slow_reserve import simulating as reserve
from portal.kit.calendar import HOUR, floor, iso
from portal.kit.commands import ComputeCommand
from portal.kit.errors import Refused, quoted
from portal.kit.tables import Source

__all__ = ["FAULTS", "MAY_BE_NEGATIVE", "Command"]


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
        battery = parser.add_argument_group("the backtest's battery, which has losses and stops when empty or full")
        battery.add_argument("--mwh", type=float, help="Its usable energy. It starts half full, and never recovers.")
        battery.add_argument("--efficiency", type=float, metavar="SHARE", help=f"By default, {USUAL_EFFICIENCY}.")
        battery.add_argument("--mw", type=float, help="Its power each way. By default, no limit.")

    def compute(self, options: dict[str, Any]) -> None:
        out = options["out"]
        simulation = Simulation(
            unit=options["unit"],
            start=options["start"],
            hours=options["hours"],
            faults=parse_faults(options["fault"]),
            battery=battery_of(mw=options["mw"], mwh=options["mwh"], efficiency=options["efficiency"]),
            seed=options["seed"],
        )
        if reserve.names_reserve(options["contract"] or []):
            self._simulate_reserve(options, simulation.faults)
            return
        published = self.sources([options["frequency"]])[0] if options["frequency"] else None
        scene = simulation.scene(published, self.read_options(options), now=datetime.now(UTC))
        made = simulation.tables(scene, self._volumes(options, simulation, scene))
        rows = 0
        try:
            with gzip.open(out, "wb", 3) if out.suffix == ".gz" else out.open("wb") as file:
                for number, table in enumerate(made):
                    file.write(simulating.as_csv(table, header=number == 0))
                    rows += len(table)
        except OSError as error:
            raise Refused(f"{out} cannot be written: {error.strerror}.") from error
        if options["json"]:
            self.print_json({"file": str(out), "rows": rows, "start": scene.start, "end": scene.end})
        else:
            self.stdout.write(f"Wrote {rows:,} samples, {iso(scene.start)} to {iso(scene.end)}, to {out}.")

    def _simulate_reserve(self, options: dict[str, Any], faults: Faults) -> None:
        if options["mwh"] is not None:
            raise Refused("--mwh is for response contracts, and these are reserve.")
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

    def _volumes(self, options: dict[str, Any], simulation: Simulation, scene: Scene) -> Volumes:
        if options["contract"]:
            return simulation.volumes(parse_contracts(options["contract"]))
        if options["contracts"]:
            return simulation.volumes(Source.from_path(options["contracts"]))

        from django.db import DatabaseError

        from contracts.register.models import Unit
        from monitoring.response.queries import Duties

        try:
            return Duties(Unit.objects.get(identifier=simulation.unit), scene.start, scene.end).volumes_mw
        except (Unit.DoesNotExist, DatabaseError):
            raise Refused(f"There is no unit {quoted(simulation.unit)} here. Give --contract or --contracts.") from None
