import io
import json

import pytest
from django.core.management import CommandError, call_command

from settlement.reports.management.commands.settle_stor import Command

CONTRACT = """unit = "S-1"
kind = "generator"
route = "non-bm"
service = "committed"
contracted_mw = 6
ramp_up = 3
ramp_down = 3
response_minutes = 10
recovery_minutes = 60
availability_rate = 10.05
utilisation_rate = 100
optional_rate = 150
[[windows]]
from = 2026-02-03
to = 2026-02-03
day_type = "WD"
start = "17:00"
end = "18:00"
"""
METERING = "unit,time,mw\nS-1,2026-02-03 17:00,0\nS-2,2026-02-03 17:00,9\nS-1,2026-02-03 17:30,0\n"
CALLS = "unit,issued,ceased\n"


@pytest.fixture
def command(tmp_path):
    def run(*files, contract=CONTRACT, flags=()):
        paths = [tmp_path / f"file{number}" for number in range(len(files) + 1)]
        for path, text in zip(paths, (contract, *files), strict=True):
            path.write_text(text)
        call_command(Command(), *paths, *flags, stdout=(out := io.StringIO()))
        return out.getvalue()

    return run


def test_it_prints_a_table_and_writes_a_sheet(command, tmp_path):
    assert "Availability £60.30" in command(METERING, CALLS, flags=["--report", "sna", "--output", tmp_path / "a.csv"])
    assert "60.30" in (tmp_path / "a.csv").read_text()


def test_files_are_told_apart_by_their_columns(command):
    rejections = "unit,start,end\nS-1,2026-02-03 17:00,2026-02-03 18:00\n"
    declarations = "unit,submitted,start,end,mw\n"
    offer = declarations + "S-1,2026-01-30 09:00,2026-02-03 17:00,2026-02-03 18:00,6\n"
    rejected = command(
        METERING, offer, rejections, contract=CONTRACT.replace("committed", "flexible"), flags=["--json"]
    )
    undeclared = command(METERING, declarations, flags=["--json"])
    assert [json.loads(out)["windows"][0]["state"] for out in (rejected, undeclared)] == ["rejected", "lost"]
    committed = command(METERING, rejections)
    assert "Availability £60.30" in committed
    assert "The rejections were passed over" in committed


@pytest.mark.parametrize(
    ("file", "words"),
    [
        (CALLS + "S-1,2026-02-03 17:20,2026-02-03 17:10\n", 'row 2, column "ceased".*not after'),
        (CALLS + "S-1,2026-02-03 17:00,2026-02-03 17:40\nS-1,2026-02-03 17:30,2026-02-03 17:50\n", "row 3.*overlaps"),
        (METERING + "S-1,2026-02-03 17:00,1\n", "row 5.*Row 2 gives this minute"),
        (METERING + "S-1,2026-02-03 17:00:30,1\n", "whole minute"),
        (METERING.replace("S-1", "S-3"), "Nothing here is for"),
        ("unit,start,end,mw\nS-1,2026-02-03 17:00,2026-02-03 18:00,6\n", "declarations or rejections"),
        ("name,colour\nA,red\n", "not those of any STOR file"),
    ],
)
def test_bad_files(command, file, words):
    with pytest.raises(CommandError, match=words):
        command(file)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("ramp_up = 3", "ramp_up = 0", "ramp_up: Must be above 0"),
        ("ramp_up = 3", "ramp_up = nan", "must be a number"),
        ("ramp_up = 3", "", "lacks ramp_up"),
        ('"generator"', '"wind"', "generator or demand-reducer"),
        ('"17:00"', '"17:10"', "Window 1.*half hour"),
        ("[[windows]]", "[[windows", "not a TOML contract"),
        ('"18:00"\n', '"18:00"\n' + CONTRACT[CONTRACT.index("[[") :], "overlap"),
    ],
)
def test_bad_contracts(command, old, new, words):
    with pytest.raises(CommandError, match=words):
        command(METERING, contract=CONTRACT.replace(old, new))


@pytest.mark.parametrize("cases", ["stor", "stor-edges"])
def test_the_reference_cases(shared, cases):
    folders = sorted((shared / "cases" / cases).iterdir())
    assert folders
    for folder in folders:
        files = [*folder.glob("*.csv"), *folder.glob("elexon.json")]
        call_command(Command(), folder / "contract.toml", *files, "--json", stdout=(out := io.StringIO()))
        expected = json.loads((folder / "expected.json").read_text())
        found = json.loads(out.getvalue())
        for name in expected.keys() & {"segments", "reconciliations"}:
            found[name] = [{key: row[key] for key in expected[name][0]} for row in found[name]]
        assert {"about": expected["about"]} | {key: found[key] for key in expected if key != "about"} == expected


def test_instructions_that_name_only_other_units_are_pointed_out(command):
    misspelt = CALLS + "S1,2026-02-03 17:00,2026-02-03 17:30\n"
    notes = json.loads(command(METERING, misspelt, flags=["--json"]))["notes"]
    (note,) = [note for note in notes if "file2" in note]
    assert "S-1" in note
    assert "S1" in note
