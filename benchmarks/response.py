"""
The `score` command on 20 Hz data, against a warm `pyarrow.csv.read_csv` of the same file.

It runs as a fresh process, as it does for a user. Its time on a file of ten seconds is taken off as its start-up.
"""

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from pathlib import Path
from statistics import median

import numpy as np
import pyarrow as pa
from pyarrow import csv

from benchmarks.timing import timed
from monitoring.response.rules.simulation import Faults, made_up_frequency
from monitoring.response.simulating import tables
from portal.kit.calendar import DAY

START = datetime(2026, 3, 1, 23, tzinfo=UTC)
DC = {"DCL": (50, Decimal("4.50")), "DCH": (50, Decimal("2.10"))}
STACKED = {code: (10, Decimal(3)) for code in ("DCL", "DCH", "DML", "DMH", "DRL", "DRH")}
HEADER = "unit,t,f_hz,baseline_mw,p_mw,soe_import_mwh,soe_export_mwh,import_capacity_mw,export_capacity_mw,availability,armed"
ROUNDS = 7
Terms = dict[str, tuple[int, Decimal]]
# Each day's title, contracts and faults, and whether it has gaps and changes of flags.
DAYS = (
    ("DC, healthy", DC, Faults(), False),
    ("Six products stacked", STACKED, Faults(), False),
    ("DC, 3,000 gaps and 3,000 changes of flags", DC, Faults(), True),
    ("DC, late at every event", DC, Faults(late=0.85), False),
    ("DC, offset in every period", DC, Faults(offset=4), False),
    ("DC, noisy in every period, with no single cause", DC, Faults(noise=0.08), False),
)
SMALL_PARENT = """
import resource, subprocess, sys, time
began = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def logged(table: pa.Table) -> bytes:
    """As a site's logger writes it: all eleven columns, to fixed decimals."""

    def fixed(name: str, places: int) -> pa.ChunkedArray:
        return table[name].cast(pa.decimal128(9, places), safe=False)

    clock = np.char.add(np.datetime_as_string(table["t"].cast(pa.timestamp("ms")).to_numpy(), "ms"), "Z")
    capacity = pa.repeat(60, len(table))
    columns = [table["unit"], clock, fixed("f_hz", 3), fixed("baseline_mw", 3), fixed("p_mw", 2)]
    columns += [
        fixed("soe_import_mwh", 2),
        fixed("soe_export_mwh", 2),
        capacity,
        capacity,
        table["availability"],
        table["armed"],
    ]
    buffer = pa.BufferOutputStream()
    csv.write_csv(
        pa.table(columns, HEADER.split(",")), buffer, csv.WriteOptions(include_header=False, quoting_style="none")
    )
    return buffer.getvalue().to_pybytes()


def write(
    path: Path,
    start: datetime,
    end: datetime,
    terms: Terms,
    faults: Faults,
    *,
    restless: bool = False,
) -> Path:
    volumes = {product: mw for product, (mw, _) in terms.items()}
    rng = np.random.default_rng(1)
    with path.open("wb") as file:
        file.write(f"{HEADER}\n".encode())
        for table in tables(
            unit="BENCH-1",
            start=start,
            end=end,
            volumes_mw=lambda _: volumes,
            frequency=made_up_frequency,
            faults=faults,
        ):
            if restless:  # About 3,000 gaps and 3,000 changes of the flags a day.
                stretch = np.cumsum(rng.random(len(table)) < 1 / 576)
                armed = rng.choice([63, 63, 62, 61], stretch[-1] + 1)[stretch]
                armed[stretch % 2 == 1] -= 32  # So that each stretch differs from the last.
                table = table.set_column(8, "armed", pa.array(armed)).filter(rng.random(len(table)) > 1 / 576)
            file.write(logged(table))
    return path


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_mb: float


def run(arguments: list[str], *, folder: Path | None = None) -> Run:
    """Runs Python with some arguments. A child starts with its parent's peak memory, so a small parent measures it."""
    command = [sys.executable, "-c", SMALL_PARENT, sys.executable, *arguments]
    seconds, kib = subprocess.check_output(command, cwd=folder).split()
    return Run(float(seconds), int(kib) * 1024 / 1e6)


def scoring(paths: list[Path], terms: Terms) -> list[str]:
    contracts = [f"{product}={mw}@{price}" for product, (mw, price) in terms.items()]
    return ["-m", "portal", "score", *map(str, paths), "--json", "--contract", *contracts]


def by_turns(commands: dict[str, list[str]]) -> dict[str, float]:
    """The median seconds of each command, over rounds in which each runs once. The first round only warms up."""
    rounds = [{name: run(arguments).seconds for name, arguments in commands.items()} for _ in range(ROUNDS + 1)]
    return {name: median(one[name] for one in rounds[1:]) for name in commands}


def warm_read(path: Path) -> float:
    """The median seconds of `read_csv` in a process that has just read the file, and so has the memory for it."""
    seconds = [timed(lambda: csv.read_csv(path).num_rows).seconds for _ in range(ROUNDS + 1)]
    return median(seconds[1:])


def penalised_periods(path: Path, terms: Terms) -> int:
    printed = subprocess.check_output([sys.executable, *scoring([path], terms)], stderr=subprocess.DEVNULL)
    return len({row["start"] for row in json.loads(printed)["periods"] if row["period_k"] < 1})


def compare(title: str, day: Path, *, tiny: Path, terms: Terms) -> None:
    seconds = by_turns({"score": scoring([day], terms), "start-up": scoring([tiny], terms)})
    start_up = seconds["start-up"]
    scored = seconds["score"] - start_up
    warm = warm_read(day)
    print(f"{title}, with {penalised_periods(day, terms)} periods penalised")
    print(f"  score takes {scored:.2f} s, after a start-up of {start_up:.2f} s")
    print(f"  a warm read_csv takes {warm:.2f} s: {scored / warm:.2f}x")


def against_a_release(day: Path, checkout: Path) -> None:
    """The whole command on a sound day, here and in another checkout, by turns. Noise only adds time, so the least counts."""
    arguments = scoring([day], DC)
    rounds = [(run(arguments).seconds, run(arguments, folder=checkout).seconds) for _ in range(3 * ROUNDS)]
    here, there = map(min, zip(*rounds, strict=True))
    print(f"A sound day takes {here:.2f} s here, and {there:.2f} s in {checkout}: {here / there:.2f}x")


def memory_over_days(folder: Path) -> None:
    days = [write(folder / f"{n}.csv", START + DAY * n, START + DAY * (n + 1), DC, Faults()) for n in range(10)]
    for count in (1, 3, 10):
        found = run(scoring(days[:count], DC))
        print(f"{count} day(s): {found.seconds:.1f} s with start-up, and a peak of {found.peak_mb:.0f} MB")


def main() -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Or every start-up would compile the source again.
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if "--against" in sys.argv:
            sound = write(folder / "day.csv", START, START + DAY, DC, Faults())
            against_a_release(sound, Path(sys.argv[sys.argv.index("--against") + 1]))
            return
        tiny = write(folder / "tiny.csv", START, START + timedelta(seconds=10), DC, Faults())
        for title, terms, faults, restless in DAYS:
            day = write(folder / "day.csv", START, START + DAY, terms, faults, restless=restless)
            compare(title, day, tiny=tiny, terms=terms)
        if "--day" not in sys.argv:
            memory_over_days(folder)


if __name__ == "__main__":
    main()
