"""A month of Balancing Reserve, every period contracted, against `json.loads` on the same files."""

import json
import random
from collections import Counter, defaultdict
from datetime import UTC, datetime
from math import inf
from time import process_time

from contracts.awards.formats import read_awards
from monitoring.reserve.checking import check_awards, describe
from monitoring.reserve.collector import collector_paused
from monitoring.reserve.formats import Feed, read_elexon
from monitoring.reserve.rules.verdicts import UnitType
from monitoring.reserve.simulation import QUICK, SimulatedUnit, as_json
from portal.kit.calendar import DAY, HALF_HOUR, MINUTE, iso, steps
from portal.kit.tables import Source

START = datetime(2026, 1, 1, tzinfo=UTC)
PERIODS = steps(START, START + 31 * DAY, HALF_HOUR)
SIZES = (25, 50, 100)
TRIES = 3
HEADER = "auctionUnit,auctionProduct,executedQuantity,clearingPrice,deliveryStart,deliveryEnd"


def unit_files(number: int) -> tuple[list[bytes], list[str]]:
    """A file for each dataset, and the unit's contracts. One FPN in ten slopes, one period in ten has an acceptance."""
    chance = random.Random(number)
    unit = SimulatedUnit(f"BENCH-{number}")
    contracts = []
    for start in PERIODS:
        end = start + HALF_HOUR
        fpn = chance.randint(-20, 20)
        mw = chance.randint(5, 25)
        if start.hour == start.minute == 0:
            unit.parameters(start, **QUICK | {"RURE": (chance.randint(10, 50), 20, chance.randint(5, 30))})
        unit.line("PN", start, end, fpn, chance.randint(-20, 20) if chance.random() < 0.1 else fpn)
        unit.levels(start, end, MELS=50, MILS=-50)
        if chance.random() < 0.03:
            unit.levels(start + 17 * MINUTE, end, MELS=16)
        accepted = chance.random() < 0.1
        if accepted:
            unit.acceptance(start, [(0, fpn), (1, fpn + mw), (15, fpn + mw), (16, fpn)])
        unit.metered(start, fpn / 2 + accepted * mw / 4 * chance.uniform(0.9, 1.1))
        if not number:
            unit.stack(start, chance.randint(60, 300)).stack(start, chance.randint(-80, 40), -12)
        contracts.append(f"BENCH-{number},{chance.choice(['PBR', 'NBR'])},{mw},4.25,{iso(start)},{iso(end)}")
    datasets = defaultdict(list)
    for record in unit.records:
        datasets[record.get("dataset")].append(record)
    return [as_json(records) for records in datasets.values()], contracts


@collector_paused()
def check(files: list[bytes], contracts: bytes) -> Counter[str]:
    """What `check-br` does, short of printing."""
    feed = Feed()
    for file in files:
        feed.add(read_elexon(Source.from_bytes("elexon.json", file)))
    awards = read_awards(Source.from_bytes("contracts.csv", contracts))
    checked = check_awards(awards=awards, feed=feed, unit_type=UnitType.THROUGH_ZERO)
    return Counter("failed" if describe(outcome)["events"] else "passed" for _, outcome in checked)


@collector_paused()
def load(files: list[bytes]) -> None:
    for file in files:
        json.loads(file)


def measure(units: list[tuple[list[bytes], list[str]]]) -> str:
    """One row of the table. Each time is the least of several tries, taken in turn."""
    files = [file for own_files, _ in units for file in own_files]
    rows = [row for _, own_rows in units for row in own_rows]
    contracts = "\n".join([HEADER, *rows]).encode()
    loading_s = inf
    checking_s = inf
    for _ in range(TRIES):
        began = process_time()
        load(files)
        loaded = process_time()
        counts = check(files, contracts)
        loading_s = min(loading_s, loaded - began)
        checking_s = min(checking_s, process_time() - loaded)
    megabytes = sum(map(len, files)) / 1e6
    return (
        f"{len(units):5} {megabytes:6.0f} {counts.total():8} {counts['failed']:7} {loading_s:9.2f} s "
        f"{checking_s:13.2f} s {checking_s / loading_s:6.1f} {checking_s / counts.total() * 1e6:12.0f}"
    )


def main() -> None:
    units = [unit_files(number) for number in range(max(SIZES))]
    print("units     MB  periods  failed  json.loads  read and check  ratio  µs a period")
    for size in SIZES:
        print(measure(units[:size]))


if __name__ == "__main__":
    main()
