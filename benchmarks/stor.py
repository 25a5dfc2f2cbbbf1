"""A year of one unit's minute metering with 100 call-offs, against `pyarrow.csv.read_csv` on the same file."""

from datetime import UTC, datetime
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import numpy as np
from pyarrow import csv

from benchmarks.timing import timed
from contracts.tenders.formats import read_contract
from monitoring.stor.formats import read_facts
from monitoring.stor.rules.outcomes import Settlement
from monitoring.stor.rules.settle import settle
from portal.kit.calendar import DAY, MINUTE, iso
from portal.kit.tables import ReadOptions, Source
from settlement.reconciliation.rules.claw_backs import reconcile

START = datetime(2026, 4, 1, tzinfo=UTC)
MINUTES = 525_600
RUNS = 9
TERMS = """unit = "BENCH-1"
kind = "generator"
route = "non-bm"
service = "committed"
contracted_mw = 20
ramp_up = 3
ramp_down = 7
response_minutes = 20
recovery_minutes = 60
availability_rate = 6.5
utilisation_rate = 180
optional_rate = 240
"""


def write_files(folder: Path) -> None:
    chance = np.random.default_rng(1)
    mw = chance.normal(0.2, 0.05, MINUTES)
    instructions = ["unit,issued,ceased"]
    for day in np.sort(chance.choice(365, 100, replace=False)).tolist():
        issued = day * 1440 + int(chance.integers(7 * 60, 19 * 60))
        ceased = issued + int(chance.integers(60, 180))
        mw[issued + 15 : ceased + 2] += 20 * chance.uniform(0.85, 1.1)
        instructions.append(f"BENCH-1,{iso(START + issued * MINUTE)},{iso(START + ceased * MINUTE)}")
    times = np.datetime_as_string(np.datetime64("2026-04-01T00:00:00") + np.arange(MINUTES) * 60)
    rows = (f"BENCH-1,{time}Z,{level:.3f}\n" for time, level in zip(times, mw, strict=True))
    (folder / "metering.csv").write_text("unit,time,mw\n" + "".join(rows))
    (folder / "instructions.csv").write_text("\n".join(instructions))
    days = (START + number * DAY for number in range(365))
    declared = (f"BENCH-1,{iso(day - DAY)},{iso(day)},{iso(day + DAY)},20\n" for day in days)
    (folder / "declarations.csv").write_text("unit,submitted,start,end,mw\n" + "".join(declared))
    spans = [("WD", "07:00", "13:30"), ("WD", "16:30", "21:00"), ("NWD", "10:00", "14:00"), ("NWD", "17:00", "21:00")]
    window = '[[windows]]\nfrom = 2026-04-01\nto = 2027-03-31\nday_type = "{}"\nstart = "{}"\nend = "{}"\n'
    (folder / "contract.toml").write_text(TERMS + "".join(window.format(*span) for span in spans))


def settle_year(folder: Path) -> Settlement:
    seasons = read_contract(Source.from_path(folder / "contract.toml")).seasons
    sources = [Source.from_path(path) for path in sorted(folder.glob("*.csv"))]
    settlement = settle(seasons=seasons, facts=read_facts(sources, unit="BENCH-1", options=ReadOptions()))
    reconcile(settlement)
    return settlement


def main() -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        write_files(folder)
        settlement = settle_year(folder)
        reading_s = median(timed(lambda: csv.read_csv(folder / "metering.csv")).seconds for _ in range(RUNS))
        settling_s = median(timed(lambda: settle_year(folder)).seconds for _ in range(RUNS))
    print(f"{MINUTES:,} rows, {len(settlement.windows)} windows, {len(settlement.call_offs)} call-offs")
    print(f"read_csv takes {reading_s * 1000:.0f} ms")
    print(f"Reading, settling and reconciling takes {settling_s * 1000:.0f} ms: {settling_s / reading_s:.1f}×")


if __name__ == "__main__":
    main()
