import io
from datetime import timedelta

import numpy as np
import pytest
from django.core.management import CommandError, call_command

from monitoring.response.formats import PERFORMANCE, read_recording
from monitoring.response.series import taken
from portal.kit.calendar import from_micros, iso
from portal.kit.tables import ReadOptions, Source
from tests.monitoring.live.streams import DR, START, csv_lines, during, json_lines, recording

HEADER = "unit,t,f_hz,baseline_mw,p_mw,soe_import_mwh,soe_export_mwh,import_capacity_mw,export_capacity_mw,availability,armed"
NAME = "DEMO-1_20260302T1500Z.csv"


def hours(count=1):
    return recording(3600 * count, contracts=DR, hz=2)


@pytest.fixture
def export(tmp_path):
    """Gives what the command printed, and whether it passed."""

    def run(lines, *more, contract="DRL=10@6"):
        (tmp_path / "in.txt").write_bytes(b"\n".join(lines))
        out = io.StringIO()
        try:
            call_command("export", tmp_path / "in.txt", *more, contract=[contract], out=tmp_path / "out", stdout=out)
        except CommandError as error:
            return f"{out.getvalue()}{error}", False
        return out.getvalue(), True

    return run


def test_each_hour_is_a_file_of_exactly_its_samples(export, tmp_path):
    columns = hours(2) | {"export_capacity_mw": np.full(14400, 60)}
    del columns["armed"]
    printed, passed = export(json_lines(columns, unit="demo-1")[::-1])
    assert passed
    assert "every product is written as armed" in printed
    assert "unconfirmed" in printed
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [NAME, "DEMO-1_20260302T1600Z.csv"]
    header, first, *_ = (tmp_path / "out" / NAME).read_text().splitlines()
    assert header == HEADER
    assert (
        first
        == f"DEMO-1,2026-03-02T15:00:00.000Z,{columns['f_hz'][0]:.3f},0.000,{columns['p_mw'][0]:.3f},,,,60.000,63,63"
    )
    again = read_recording(Source.from_path(tmp_path / "out" / NAME), PERFORMANCE, ReadOptions()).series.hour(START)
    assert all(np.array_equal(again[name], columns[name][:7200]) for name in ("t", "f_hz", "p_mw"))


def _frozen(columns):
    for name in ("f_hz", "p_mw"):
        columns[name][during(columns, 100, 200)] = columns[name][200]
    return columns


@pytest.mark.parametrize(
    "spoil, more, words",
    [
        (lambda columns: taken(columns, ~during(columns, 60, 70)), [], "10 s missing, the longest from 15:00:59"),
        (lambda columns: taken(columns, slice(None, None, 2)), [], "The rate is 1 Hz, where 2 Hz is needed"),
        (_frozen, [], "The meter looks frozen"),
        (lambda columns: columns, ["--energy-limited"], "soe_export_mwh, is missing from 3,600 samples"),
        (lambda columns: columns | {"availability": np.ones(7200, int)}, [], "holds only 0 and 1"),
    ],
)
def test_what_fails_is_listed_and_nothing_is_invented(export, tmp_path, spoil, more, words):
    lines = csv_lines(spoil(hours()))
    printed, passed = export(lines, *more)
    assert not passed
    assert words in printed
    assert (tmp_path / "out" / NAME).read_bytes().splitlines() == lines


def test_two_hertz_is_too_slow_for_containment(export):
    assert "where 20 Hz is needed" in export(csv_lines(hours()), contract="DCL=10@4")[0]


def test_an_hour_that_is_missing_between_two_others_fails(export):
    columns = hours(3)
    printed, passed = export(csv_lines(taken(columns, ~during(columns, 3600, 7200))))
    assert not passed
    assert "FAILS (gaps) DEMO-1, 2026-03-02T16:00:00Z. Period 33: It is contracted, and has no samples." in printed


def test_the_clock_is_checked_against_the_published_frequency(export, tmp_path):
    columns = hours()
    stamps = (iso(from_micros(t_us) - timedelta(seconds=18)) for t_us in columns["t"][::2])
    rows = (f"{stamp},{hz}" for stamp, hz in zip(stamps, columns["f_hz"][::2], strict=True))
    (tmp_path / "f.csv").write_text("\n".join(["dtm,f", *rows]))
    printed, passed = export(csv_lines(columns), "--frequency", tmp_path / "f.csv")
    assert not passed
    assert "18 s ahead of UTC" in printed


def test_names_and_bits_are_settings_and_the_baseline_has_four_places(export, tmp_path):
    columns = hours() | {"availability": np.full(7200, 16 + 1), "baseline_mw": np.full(7200, 0.123456)}
    export(csv_lines(columns), "--name", "%Y%m%d%H-{unit}.csv", "--bits", "DRL,DRH,DML,DMH,DCH,DCL")
    cells = (tmp_path / "out" / "2026030215-DEMO-1.csv").read_text().splitlines()[1].split(",")
    assert (cells[3], cells[-2]) == ("0.1235", str(1 + 32))


@pytest.mark.parametrize(
    "unit, more, words",
    [
        ("../UP", [], "cannot be part of a file's name"),
        ("=A1", [], "cannot be part of a file's name"),
        ("A", ["--name", "{unit}_%Y%m%d.csv"], "tell every unit and hour apart"),
        ("A", ["--name", "../{unit}_%Y%m%d%H.csv"], "in plain characters"),
        ("A", ["--bits", "DCL,DCH"], "each of the six products once"),
    ],
)
def test_what_is_refused_writes_nothing(export, tmp_path, unit, more, words):
    assert words in export(csv_lines(recording(5), unit=unit), *more)[0]
    assert not (tmp_path / "out").exists()


def test_an_hour_without_a_contract_is_written_but_not_said_to_pass(tmp_path):
    (tmp_path / "in.csv").write_bytes(b"\n".join(csv_lines(recording(5))))
    contracts = tmp_path / "contracts.csv"
    contracts.write_text("unit,product,mw,price,start,end\nDEMO-1,DCL,1,1,2026-03-03T15:00,2026-03-03T19:00\n")
    out = io.StringIO()
    call_command("export", tmp_path / "in.csv", contracts=str(contracts), out=tmp_path / "out", stdout=out)
    assert "passes" not in out.getvalue()
    assert (tmp_path / "out" / NAME).exists()
