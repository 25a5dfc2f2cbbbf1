"""A month of 100 Slow Reserve units, every period contracted, against merely reading the same files."""

import json
import random
import resource
import subprocess
import sys
from collections import Counter
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import pyarrow.csv

from contracts.awards.formats import read_awards
from monitoring.reserve.collector import collector_paused
from monitoring.slow_reserve.offline import Checker, Files
from monitoring.slow_reserve.simulation import PARAMETERS, SimulatedCall, SimulatedReserve
from portal.kit.calendar import DAY, HOUR, MINUTE, steps
from portal.kit.tables import ReadOptions, Source

START = datetime(2026, 10, 1, tzinfo=UTC)
END = START + 31 * DAY
UNITS = 100


def write_unit(folder: Path, number: int) -> None:
    """A non-BM unit that declares a day at a time and is called daily. One call in ten is under-delivered."""
    chance = random.Random(number)
    days = steps(START, END, DAY)
    starts = [day + chance.randint(0, 20) * HOUR + chance.randint(0, 59) * MINUTE for day in days]
    unit = SimulatedReserve(
        unit=f"BENCH-{number}",
        product=chance.choice(["PSR", "NSR"]),
        mw=chance.randint(5, 50),
        price=Decimal("3.25"),
        windows=[(day, day + DAY) for day in days],
        calls=[SimulatedCall(start, start + 45 * MINUTE, 0.9 if chance.random() < 0.1 else 1) for start in starts],
        seed=number,
    )
    for name, content in {"contracts.csv": unit.contracts(), **unit.data_files()}.items():
        (folder / f"{number}-{name}").write_bytes(content)


@collector_paused()
def check(folder: Path) -> dict[str, float]:
    """What `check-reserve` does, short of printing."""
    began = process_time()
    paths = sorted(folder.iterdir())
    awards = [award for path in paths if "contracts" in path.name for award in read_awards(Source.from_path(path))]
    files = Files((Source.from_path(path) for path in paths if "contracts" not in path.name), ReadOptions())
    rows = sum(len(times) for parts in files.readings.values() for times, _ in parts)
    checker = Checker(files=files, parameters=PARAMETERS, now=(END + 9 * DAY).timestamp())
    counts = Counter(bool(period["events"]) for unit in checker.check(awards) for period in unit.periods())
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return {
        "seconds": process_time() - began,
        "rows": rows,
        "periods": counts.total(),
        "lost": counts[True],
        "mb": peak_mb,
    }


def main() -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        for number in range(UNITS):
            write_unit(folder, number)
        began = process_time()
        for path in folder.iterdir():
            pyarrow.csv.read_csv(path)
        reading_s = process_time() - began
        # A fresh process, so that its peak memory is the check's alone.
        command = [sys.executable, "-m", "benchmarks.slow_reserve", name]
        found = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    print(f"{found['rows']:,} metering rows, {found['periods']:,} periods, {found['lost']:,} of them lost")
    print(f"Read and checked in {found['seconds']:.1f} s of CPU, at a peak of {found['mb']:.0f} MB")
    print(f"pyarrow's read_csv takes {reading_s:.1f} s: a ratio of {found['seconds'] / reading_s:.1f}")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps(check(Path(sys.argv[1]))))
    else:
        main()
