import csv
import io
import json
import re
from datetime import UTC, date, datetime
from itertools import product

import pytest
from django.core.management import call_command

from monitoring.reserve.formats import Feed, files, read_elexon
from monitoring.reserve.formats.regular import read_regular
from monitoring.reserve.management.commands.check_br import Command
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.simulation import QUICK, SimulatedUnit, as_json
from portal.kit.calendar import HALF_HOUR, SettlementPeriod
from portal.kit.errors import InputError
from portal.kit.tables import Source

START = datetime(2026, 7, 3, 9, tzinfo=UTC)
T = START.timestamp()


def everything():
    unit = SimulatedUnit("U-1").levels(START, START + HALF_HOUR, PN=1, MELS=9).parameters(START, **QUICK)
    unit.acceptance(START, [(0, 1), (5, 8)]).metered(START, 2.5).response(START, 0.1).published(START, 2)
    return unit.offer(START, START + HALF_HOUR, 88).stack(START, 120).stack(START, -5, -3, id="14")


def read(data):
    return read_elexon(Source.from_bytes("file", data))


def as_csv(records):
    names = list(dict.fromkeys(name for record in records for name in record))
    out = io.StringIO()
    csv.writer(out).writerows([[n[0].upper() + n[1:] for n in names], *([r.get(n) for n in names] for r in records)])
    return out.getvalue().encode()


@pytest.mark.parametrize(
    "save",
    [
        as_csv,
        lambda records: as_csv(records).rstrip(),
        lambda records: json.dumps(records).encode(),
        lambda records: json.dumps(records, indent=1).encode("utf-16"),
        lambda records: as_json(records).replace(b':00Z"', b':00.0000000+00:00"'),
        lambda records: as_json([*records, {"dataset": "QPN"}, {"dataset": "MDV", "value": None}]),
        lambda records: re.sub(rb'"(level|notice|periodMin)"', b'"value"', as_json(records)),
    ],
)
def test_every_download_gives_the_same_rows(save):
    expected = read(everything().file())
    assert len(expected) == 20
    assert read(save(everything().records)) == expected


def altered(**fields):
    return as_json([everything().records[0], everything().records[0] | fields])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (everything().file()[:-40], "cut off"),
        (as_csv(everything().records)[:-25], "cut off"),
        (b"", "empty"),
        (b'{"title": "Bad request"}', "not Elexon data"),
        (b"<html><body>Error</body></html>", "not Elexon data"),
        (b"[" * 100_000, "nested"),
        (b"[1]", "row 1: This is not a record"),
        (altered(dataset="FUELINST"), "FUELINST"),
        (altered(dataset=["PN"]), "not a name"),
        (altered(levelTo="high"), 'row 2, column "levelTo"'),
        (altered(levelTo=float("nan")), "not a number"),
        (altered(levelTo=True), "not a number"),
        (altered(timeTo="2026-07-03T08:00:00Z"), "ends before"),
        (altered(timeTo={}), "not a date"),
        (altered(bmUnit=None, nationalGridBmUnit=None), "names no BM unit"),
        (SimulatedUnit("U-1").published(START, 1, dataType="Original").file(), "indicative volumes"),
        (SimulatedUnit("U-1").metered(START, 1, settlementRunType="R9").file(), "not a settlement run"),
        (as_csv(SimulatedUnit("U-1").published(START, 1, dataType="Tagged").records), "indicative volumes"),
        (altered(dataset="B1610"), 'column "quantity"'),
        (altered(dataset="B1610", quantity=1, settlementPeriod=49), "no period 49"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(data, words):
    with pytest.raises(InputError, match=words):
        read(data)


def test_a_later_file_revises_an_earlier_one_under_either_name():
    later = SimulatedUnit("U-1").metered(START, 7).stack(START, 60).published(START, -0.5)
    later.records[0]["nationalGridBmUnit"] = None
    feed = Feed().add(read(everything().file())).add(read(later.file()))
    for name in ("U-1", "e_u-1"):
        data = UnitData(feed.of_unit(name))
        assert (data.metered_mwh[T], data.accepted_mwh(T)) == (7, -0.5)
    assert [action.price for action in feed.stacks()["offer-stack"]] == [60]


def test_period_fifty_of_the_long_day():
    start = SettlementPeriod.of(date(2026, 10, 25), 50).start
    ((row,),) = read(SimulatedUnit("U-1").metered(start, 1).file()).values()
    assert row.start == datetime(2026, 10, 25, 23, 30, tzinfo=UTC).timestamp()


@pytest.mark.parametrize("cases", ["balancing-reserve", "balancing-reserve-revisions"])
def test_the_reference_cases(shared, cases):
    folders = sorted((shared / "cases" / cases).iterdir())
    assert folders
    for folder in folders:
        expected = json.loads((folder / "expected.json").read_text())
        out = io.StringIO()
        kind = re.search(r"--unit-type ([\w-]+)", expected["about"])[1]
        options = ["--contracts", folder / "contracts.csv", "--unit-type", kind, "--json"]
        call_command(Command(), *sorted((folder / "elexon").iterdir()), *options, stdout=out)
        found = json.loads(out.getvalue())
        assert found["total"] == expected["total"], folder.name
        assert [{key: p[key] for key in expected["periods"][0]} for p in found["periods"]] == expected["periods"]


ODD_VALUES = [None, 0, -7, 2.5, 1e6, True, "", " e_u-1 ", "12", "R1", "r1", "2026-07-03", "2026-07-03T09:10:00", [1]]


@pytest.mark.parametrize("dataset", ["PN", "MELS", "B1610"])
def test_the_quick_reader_agrees_with_the_careful_one_or_gives_way(dataset, monkeypatch):
    (record,) = [record for record in everything().records if record.get("dataset") == dataset]
    assert read_regular(as_json([record]).decode())
    monkeypatch.setattr(files, "read_regular", lambda text: None)
    for field, value in product([*record, "settlementRunType", "createdDateTime", "LevelTo"], ODD_VALUES):
        data = as_json([record, record | {field: value}])
        if quick := read_regular(data.decode()):
            assert quick == read(data), (field, value)
