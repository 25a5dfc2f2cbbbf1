"""
The `backtest` command on a year at 1 Hz, against a warm `pyarrow.csv.read_csv` of the same twelve files.

Name a file of published frequency, which is repeated to fill the year. Without one, a week is made up.
"""

import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import numpy as np
import pyarrow as pa
from pyarrow import csv

import deadband
from benchmarks.timing import timed
from contracts.terms.windows import SECOND, Floats
from monitoring.response.rules.simulation import made_up_frequency

ROUNDS = 3
WEEK_S = 7 * 86_400
BATTERY = ["--mw", "50", "--mwh", "100", "--efficiency", "0.87", "--json"]
STACKED = ["--contract", "DCL=20@5", "DCH=15@5", "DML=10@5", "DRH=8@5"]
COMMANDS = {
    "DR both ways": ["--contract", "DRL=25@5", "DRH=25@5"],
    "Four products": STACKED,
    "DR with no recovery, often empty": ["--contract", "DRL=25@5", "DRH=25@5", "--recovery", "none"],
    "--size": ["--size"],
    "--size with a mix": ["--size", *STACKED],
}
# A child starts with its parent's peak memory, so a small parent measures it.
SMALL_PARENT = """
import resource, subprocess, sys, time
began = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - began, used.ru_utime + used.ru_stime, used.ru_maxrss * 1024 / 1e6)
"""


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    peak_mb: float = 0


def sample_hz() -> Floats:
    if len(sys.argv) > 1:
        return deadband.read(sys.argv[1])["f_hz"].to_numpy()
    return made_up_frequency(np.arange(WEEK_S) * SECOND)


def write_year(folder: Path, f_hz: Floats) -> list[Path]:
    """Each month strays further than the last, so that a size which fails does so late, and is dear to rule out."""
    months = np.arange("2025-01", "2026-02", dtype="datetime64[M]").astype("datetime64[s]")
    paths = []
    for number, spread in enumerate(np.linspace(0.8, 1.1, 12)):
        times = np.arange(months[number], months[number + 1])
        repeated_hz = f_hz[times.astype(np.int64) % len(f_hz)]
        readings = pa.array(50 + (repeated_hz - 50) * spread).cast(pa.decimal128(5, 3), safe=False)
        paths.append(folder / f"f-2025-{number + 1}.csv")
        with paths[-1].open("wb") as file:
            file.write(b"dtm,f\n")
            csv.write_csv(pa.table({"dtm": times, "f": readings}), file, csv.WriteOptions(include_header=False))
    return paths


def warm_read(paths: list[Path]) -> Run:
    csv.read_csv(paths[0])
    found = timed(lambda: [csv.read_csv(path).num_rows for path in paths])
    return Run(found.seconds, found.cpu_seconds)


def backtest(paths: list[Path], arguments: list[str]) -> Run:
    """A fresh process, with its start-up."""
    command = [sys.executable, "-m", "portal", "backtest", *map(str, paths), *BATTERY, *arguments]
    return Run(*map(float, subprocess.check_output([sys.executable, "-c", SMALL_PARENT, *command]).split()))


def compare(title: str, paths: list[Path], arguments: list[str]) -> None:
    """The two run by turns, and each ratio is the median of the rounds' own."""
    rounds = [(warm_read(paths), backtest(paths, arguments)) for _ in range(ROUNDS)]
    ratios = [ours.seconds / bare.seconds for bare, ours in rounds]
    cpu_ratio = median(ours.cpu_seconds / bare.cpu_seconds for bare, ours in rounds)
    bare_seconds = median(bare.seconds for bare, _ in rounds)
    print(
        f"{title}: {median(ours.seconds for _, ours in rounds):.1f} s against {bare_seconds:.2f} s, "
        f"{median(ratios):.1f}x ({min(ratios):.1f} to {max(ratios):.1f}), {cpu_ratio:.1f}x in CPU time, "
        f"with a peak of {max(ours.peak_mb for _, ours in rounds):.0f} MB",
        flush=True,
    )


def frames_against_files(folder: Path) -> None:
    """`deadband.score` on a unit-day at 20 Hz, in this process, as a file and as each kind of frame."""
    contracts = "DCL=50@4.50 DCH=50@2.10"
    day = ["--start", "2026-03-01T23:00Z", "--hours", "24", "--contract", *contracts.split()]
    path = folder / "day.csv"
    subprocess.check_output([sys.executable, "-m", "portal", "simulate", "BENCH-1", "--out", path, *day])
    given = {"file": path, **{kind: deadband.read(path, frame=kind) for kind in ("pyarrow", "pandas", "polars")}}
    rounds = [
        {kind: timed(lambda samples=samples: deadband.score(samples, contracts)) for kind, samples in given.items()}
        for _ in range(ROUNDS + 1)
    ]
    for kind in given:
        seconds = median(one[kind].seconds for one in rounds[1:])
        ratio = median(one[kind].seconds / one["file"].seconds for one in rounds[1:])
        cpu_ratio = median(one[kind].cpu_seconds / one["file"].cpu_seconds for one in rounds[1:])
        print(f"Scoring a day from {kind}: {seconds:.2f} s, {ratio:.2f}x the file's time, {cpu_ratio:.2f}x in CPU time")


def main() -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Or every start-up would compile the source again.
    with tempfile.TemporaryDirectory() as name:
        paths = write_year(Path(name), sample_hz())
        for title, arguments in COMMANDS.items():
            compare(title, paths, arguments)
        frames_against_files(Path(name))


if __name__ == "__main__":
    main()
