"""Reading, checking and scoring 20 Hz data, against `pyarrow.csv.read_csv` on the same file."""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path
from statistics import median
from time import perf_counter

import numpy as np
import pyarrow as pa
from pyarrow import csv

from monitoring.response import offline
from monitoring.response.rules.simulation import Faults, made_up_frequency
from monitoring.response.simulating import tables
from portal.kit.calendar import DAY, HOUR
from portal.kit.tables import ReadOptions, Source

START = datetime(2026, 3, 1, 23, tzinfo=UTC)
DC = {"DCL": (50, Decimal("4.50")), "DCH": (50, Decimal("2.10"))}
STACKED = {code: (10, Decimal(3)) for code in ("DCL", "DCH", "DML", "DMH", "DRL", "DRH")}
HEADER = "unit,t,f_hz,baseline_mw,p_mw,soe_import_mwh,soe_export_mwh,import_capacity_mw,export_capacity_mw,availability,armed"
ROUNDS = 7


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
    terms: dict[str, tuple[int, Decimal]],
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
                armed = rng.choice([63, 63, 62, 61], stretch[-1] + 1)[stretch] ^ (stretch % 2 * 32)
                table = table.set_column(8, "armed", pa.array(armed)).filter(rng.random(len(table)) > 1 / 576)
            file.write(logged(table))
    return path


def score(paths: list[Path], terms: dict[str, tuple[int, Decimal]]) -> int:
    units = offline.read_units([Source.from_path(path) for path in paths], ReadOptions())
    return sum(
        bool(row.pay.score and row.pay.score.cause) for row in offline.score_units(units, lambda unit, block: terms)
    )


def timed(work: Callable[[], object]) -> float:
    began = perf_counter()
    work()
    return perf_counter() - began


def side_by_side(
    first: Callable[[], object], second: Callable[[], object], rounds: int = ROUNDS
) -> tuple[float, float]:
    """Medians of alternate runs, after one of each to warm up."""
    pairs = [(timed(first), timed(second)) for _ in range(rounds + 1)][1:]
    return median(a for a, _ in pairs), median(b for _, b in pairs)


def command(paths: list[Path]) -> tuple[float, float]:
    """Seconds and peak megabytes of the whole `score` command. A small parent, since a child starts with its parent's peak."""
    arguments = ["-m", "portal", "score", *map(str, paths), "--contract", "DCL=50@4.50", "DCH=50@2.10", "--json"]
    parent = (
        "import resource, subprocess, sys, time; began = time.perf_counter();"
        "subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True);"
        "print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    seconds, kib = subprocess.check_output([sys.executable, "-c", parent, sys.executable, *arguments]).split()
    return float(seconds), int(kib) * 1024 / 1e6


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for title, terms, faults, restless in (
            ("DC, healthy", DC, Faults(), False),
            ("DC, late at every event", DC, Faults(late=0.85), False),
            ("six products stacked", STACKED, Faults(), False),
            ("DC, 3,000 gaps and 3,000 flag changes", DC, Faults(), True),
        ):
            day = write(folder / "day.csv", START, START + DAY, terms, faults, restless=restless)
            bare, ours = side_by_side(lambda: csv.read_csv(day), lambda: score([day], terms))  # noqa: B023
            print(
                f"{title}: {day.stat().st_size / 1e6:.0f} MB, read_csv {bare:.3f} s, scored {ours:.3f} s, "
                f"{ours / bare:.2f}x; {score([day], terms)} causes diagnosed"
            )
        if "--day" in sys.argv:
            return
        days = [write(folder / f"{n}.csv", START + DAY * n, START + DAY * (n + 1), DC, Faults()) for n in range(10)]
        one, ten = side_by_side(lambda: score(days[:1], DC), lambda: score(days, DC), 3)
        print(f"Ten days: {ten:.2f} s, {ten / one:.1f}x one day; the command peaks at {command(days)[1]:.0f} MB")
        hour = write(folder / "hour.csv", START, START + HOUR, DC, Faults())
        print(f"One hour, start-up included: {median(command([hour])[0] for _ in range(5)):.2f} s")


if __name__ == "__main__":
    main()
