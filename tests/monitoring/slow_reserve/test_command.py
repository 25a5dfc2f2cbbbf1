import io
import json

import pytest
from django.core.management import CommandError, call_command

from contracts.terms import reserve
from monitoring.reserve.rules.advice import beyond_any_fpn, safe_offer
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import UnitType
from portal.kit.errors import InputError
from tests.monitoring.reserve import test_checks as balancing

CASES = {
    "crossover": "through-zero",
    "example-1": "through-zero",
    "example-2b": "through-zero",
    "example-3": "generator",
    "example-4": "generator",
    "under-delivery": "through-zero",
    "non-bm": None,
}


def run(name, *arguments):
    call_command(name, *map(str, arguments), stdout=(out := io.StringIO()))
    return out.getvalue()


def check(folder, *flags, unit_type=None, without=""):
    files = [*folder.glob("elexon/*"), *(p for p in folder.glob("*.csv") if p.stem not in ("contracts", without))]
    route = ("--unit-type", unit_type) if unit_type else ("--parameters", folder / "parameters.toml")
    return run("check_reserve", *files, "--contracts", folder / "contracts.csv", *route, *flags)


def simulated(folder, contract="PSR=10@3", *more):
    run("simulate", "demo-1", "--contract", contract, "--start", "2026-11-04T12:00Z", "--out", folder, *more)
    return folder


def periods(folder, **options):
    return json.loads(check(folder, "--json", **options))["periods"]


@pytest.mark.parametrize(("case", "unit_type"), CASES.items())
def test_reference_cases(shared, case, unit_type):
    folder = shared / "cases" / "slow-reserve" / case
    expected = json.loads((folder / "expected.json").read_text())["periods"]
    found = periods(folder, unit_type=unit_type)
    assert [{key: period[key] for key in expected[0]} for period in found] == expected


def test_a_simulated_unit_is_paid_unless_it_has_a_fault(tmp_path):
    assert [period["payment"] for period in periods(simulated(tmp_path))] == ["15.00"] * 4
    simulated(tmp_path, "NSR=10@3", "--fault", "gain=0.9")
    assert [period["events"] for period in periods(tmp_path)] == [["CDEL", "CRSP"], ["CDEL"], [], []]
    assert "outside 95% to 120%" in check(tmp_path)


@pytest.mark.parametrize("name", ["metering", "baselines", "declarations"])
def test_a_file_that_is_not_given_leaves_the_payment_unknown(tmp_path, name):
    found = periods(simulated(tmp_path), without=name)
    assert {(period["payment"], *period["events"], *period["missing"]) for period in found} == {(None, name)}


def test_quick_reserve_is_paid_whatever_fails(tmp_path):
    first = periods(simulated(tmp_path, "PQR=10@3", "--fault", "late=45"))[0]
    assert (first["events"], first["payment"], first["advisory"]) == (["CRSP"], "15.00", True)


def test_the_published_layouts_give_the_same_result(tmp_path):
    expected = periods(simulated(tmp_path))
    (tmp_path / "declarations.csv").write_text(
        "Data,Unit ID,Time From,Time To,Pair ID,Availability Power,Utilisation Price,Service ID\n"
        "MAD,DEMO-1,2026-11-04T12:00:00,2026-11-04T14:00:00,1,10,120,PSR\n"
    )
    (tmp_path / "instructions.csv").write_text(
        "Instruction ID,Sequence,Unit ID,Service ID,Instruction Point Type,Issue Datetime,Point Datetime,Target MW,"
        "Target Price,Instruction Point ID,Instruction Status\n"
        "7,3,DEMO-1,PSR,STOP,2026-11-04T12:30:00,2026-11-04T12:40:00,0,120,c,ACCEPTED\n"
        "7,1,DEMO-1,PSR,START,2026-11-04T12:05:00,2026-11-04T12:10:00,10,120,a,PROXY ACCEPTED\n"
        "7,2,DEMO-1,PSR,SPP,2026-11-04T12:05:00,2026-11-04T12:30:00,10,120,b,ACCEPTED\n"
    )
    assert periods(tmp_path) == expected


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("declarations.csv", "PSR", "PBR", "row 2.*is not a product"),
        ("instructions.csv", "12:40", "12:01", "row 2.*after the start"),
        ("parameters.toml", "= 600", "= 60", "cannot be the shorter"),
        ("parameters.toml", "cease_time_s", "cease", "cease_time_s"),
    ],
)
def test_bad_input_is_named(tmp_path, name, old, new, words):
    path = simulated(tmp_path) / name
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(CommandError, match=f"{name}.*{words}"):
        check(tmp_path)


@pytest.fixture
def own_edition(tmp_path, monkeypatch):
    monkeypatch.setenv("DEADBAND_EDITIONS_DIR", str(tmp_path))
    (tmp_path / "reserve").mkdir()
    caches = (reserve.reserve_editions, reserve.reserve_edition)
    for cached in caches:
        cached.cache_clear()
    yield (tmp_path / "reserve" / "ours.toml").write_text
    for cached in caches:
        cached.cache_clear()


def test_an_installations_own_edition_applies_from_its_day(tmp_path, own_edition):
    own_edition('extends = "sr-2026"\nfrom_day = 2026-11-01\nleast_share = 0.85')
    found = periods(simulated(tmp_path / "unit", "PSR=10@3", "--fault", "gain=0.9"))
    assert {(period["edition"], period["payment"]) for period in found} == {("ours", "15.00")}
    assert reserve.reserve_editions()["ours"].source_of("delivery") == "Second-hand: the file ours.toml"


def test_an_edition_with_an_unknown_check_is_refused(own_edition):
    own_edition('extends = "sr-2026"\nchecks = ["NOPE"]')
    with pytest.raises(InputError, match="The checks are"):
        reserve.reserve_editions()


def publish(folder, *points):
    """Writes published instructions from each point's id, type, time and status."""
    header = "Instruction ID,Unit ID,Service ID,Instruction Point Type,Point Datetime,Target MW,Instruction Status"
    rows = [f"{name},DEMO-1,PSR,{kind},2026-11-04T{time}:00,10,{status}" for name, kind, time, status in points]
    (folder / "instructions.csv").write_text("\n".join([header, *rows]))


def test_a_cease_under_its_own_id_ends_the_instruction_that_was_followed(tmp_path):
    expected = periods(simulated(tmp_path))
    publish(
        tmp_path,
        (3, "STOP", "12:40", "ACCEPTED"),
        (1, "START", "12:10", "ACCEPTED"),
        (2, "START", "12:35", "REJECTED"),
    )
    assert [period["utilisation"] for period in periods(tmp_path)] == [period["utilisation"] for period in expected]
    assert len(json.loads(check(tmp_path, "--json"))["utilisation"]) == 2


def test_empty_cells_in_a_published_file_matter_only_in_rows_that_are_used(tmp_path):
    expected = periods(simulated(tmp_path))
    publish(tmp_path, (1, "START", "12:10", "ACCEPTED"), (1, "STOP", "12:40", "NULL"))
    path = tmp_path / "instructions.csv"
    path.write_text(
        f"{path.read_text()}\n8,OTHER-1,RDP,START,,1,ACCEPTED\n9,,PSR,START,2026-11-04T12:00:00,1,ACCEPTED\n"
    )
    assert periods(tmp_path) == expected
    path.write_text(f"{path.read_text()}7,DEMO-1,,START,2026-11-04T13:00:00,1,ACCEPTED\n")
    with pytest.raises(CommandError, match=r"row 6.*Service ID.*is empty"):
        check(tmp_path)


def test_instructions_that_would_count_twice_are_refused(tmp_path):
    publish(simulated(tmp_path), (1, "START", "12:10", "ACCEPTED"), (1, "START", "13:10", "ACCEPTED"))
    with pytest.raises(CommandError, match="two STARTs"):
        check(tmp_path)
    publish(
        tmp_path,
        (1, "START", "12:10", "ACCEPTED"),
        (1, "STOP", "12:40", "ACCEPTED"),
        (2, "START", "12:11", "ACCEPTED"),
    )
    with pytest.raises(CommandError, match="overlap"):
        check(tmp_path)


@pytest.mark.parametrize("start", ["2026-10-25T00:00Z", "2027-03-28T00:00Z"])
def test_shuffled_split_and_repeated_metering_pays_the_same_across_a_clock_change(tmp_path, start):
    run("simulate", "demo-1", "--contract", "PSR=10@3", "--start", start, "--out", tmp_path)
    expected = periods(tmp_path)
    assert [period["payment"] for period in expected] == ["15.00"] * 4
    header, *rows = (tmp_path / "metering.csv").read_text().splitlines()
    (tmp_path / "metering.csv").write_text("\n".join([header, *reversed(rows[200:]), rows[-1]]))
    (tmp_path / "more.csv").write_text("\n".join([header, *rows[:300]]))
    assert periods(tmp_path) == expected


def test_balancing_reserves_advice_and_cautions_follow_the_edition(own_edition):
    limits = "response_minutes = 5\nnotice_minutes = 1\ncease_minutes = 0.1"
    battery = balancing.unit(NDZ=1, NTO=1, RURE=5)
    data = UnitData(balancing.feed_of(battery).of_unit("U-1"))
    span = {"start": balancing.T, "end": balancing.T + 1800}
    own_edition(f'extends = "br-guidance-v4"\nfrom_day = 2026-01-01\n{limits}')
    offer = safe_offer(data=data, unit_type=UnitType.THROUGH_ZERO, product="PBR", **span)
    assert offer.mw == 20  # Four minutes at 5 MW a minute.
    assert offer.warnings == ("Ceasing delivery takes 0.4 minutes; it is expected within 0.1 minutes.",)
    assert balancing.check(battery).warnings == offer.warnings
    (piece,) = data.pieces(**span)
    assert beyond_any_fpn(piece=piece, product="NBR", mw=151) == [
        "The unit's NTB is 2 minutes, and NBR needs 1 or less."
    ]


@pytest.mark.parametrize(
    ("content", "words"), [("\n", "The file is empty. Give metering"), ("name,colour\nA,red\n", '"name", "colour"')]
)
def test_a_file_of_no_known_kind_is_told_from_an_empty_one(tmp_path, content, words):
    (simulated(tmp_path) / "other.csv").write_text(content)
    with pytest.raises(CommandError, match=words):
        check(tmp_path)


def test_published_points_need_no_status_and_other_services_are_passed_over(tmp_path):
    expected = [period["utilisation"] for period in periods(simulated(tmp_path))]
    publish(
        tmp_path,
        (1, "START", "12:10", "ACCEPTED"),
        (1, "VP", "12:20", ""),
        (2, "STOP", "12:40", ""),
        (2, "VP", "12:45", ""),
    )
    with (tmp_path / "instructions.csv").open("a") as file:
        file.write("\n3,DEMO-1,RDP,START,2026-11-04T12:15:00,5,\n4,OTHER-1,RDP,STOP,2026-11-04T12:15:00,5,")
    assert [period["utilisation"] for period in periods(tmp_path)] == expected
    publish(tmp_path, (1, "START", "12:10", ""))
    with pytest.raises(CommandError, match="A START needs a status"):
        check(tmp_path)


def test_a_reading_that_is_marked_bad_is_not_under_delivery(tmp_path):
    header, *rows = (simulated(tmp_path) / "metering.csv").read_text().splitlines()
    during_delivery = next(row for row in rows if "T12:25:00" in row)
    marked = [f"{row.rpartition(',')[0]},0,Bad" if row == during_delivery else f"{row},Good" for row in rows]
    (tmp_path / "metering.csv").write_text("\n".join([f"{header},Quality", *marked]))
    assert [period["payment"] for period in periods(tmp_path)] == ["15.00"] * 4
