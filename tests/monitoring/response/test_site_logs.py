"""Frequencies, fractions of a second and headers, as sites' loggers write them."""

import io
import json
import random
from itertools import pairwise

import pytest
import xlsxwriter
from django.core.management import CommandError

from portal.kit.tables import reader
from tests.monitoring.response.helpers import score
from tests.monitoring.response.site_files import (
    COUNT,
    MILLIHERTZ,
    NAMES,
    RIGHT,
    ROWS,
    START_US,
    log,
    read,
    refusal,
    sample,
    table,
    without,
)

SWAPPED = ["t", "f_hz", "p_mw", "baseline_mw", "availability"]


def with_frequency(header, written):
    return table(
        f"t,{header},baseline_mw,p_mw,availability", lambda n: (sample(n) | {"f_hz": written(MILLIHERTZ[n])}).values()
    )


@pytest.mark.parametrize(
    ("header", "written"),
    [
        ("f_hz", lambda millihertz: millihertz),
        ("Frequency (mHz)", lambda millihertz: millihertz),
        ("Frequency deviation (mHz)", lambda millihertz: millihertz - 50_000),
        ("Frequency deviation", lambda millihertz: millihertz - 50_000),
        ("Δf [Hz]", lambda millihertz: (millihertz - 50_000) / 1000),
        ("freq_dev_hz", lambda millihertz: (millihertz - 50_000) / 1000),
        ("df", lambda millihertz: (millihertz - 50_000) / 1000),
        ("f_hz", lambda millihertz: (millihertz - 50_000) / 1000),
        ("Frequency", lambda millihertz: millihertz - 50_000),
    ],
)
def test_each_notation_gives_the_same_frequency(header, written):
    assert read(with_frequency(header, written)) == RIGHT


@pytest.mark.parametrize(
    ("header", "written", "words"),
    [
        ("f_hz", lambda millihertz: 0, "outside 45 to 55"),
        ("f_hz", lambda millihertz: -999, "outside 45 to 55"),
        ("f_hz", lambda millihertz: (millihertz % 13 - 7) / 1000, "outside 45 to 55"),
        ("f_hz", lambda millihertz: millihertz / 50_000, "outside 45 to 55"),
        ("Frequency deviation (Hz)", lambda millihertz: 0, "dead meter"),
        ("Frequency deviation", lambda millihertz: millihertz % 4, "Hz or in mHz"),
    ],
)
def test_a_dead_or_unclear_frequency_is_refused(header, written, words):
    assert words in refusal(with_frequency(header, written), skip_bad_rows=True).message


def timed(offsets_ms, fraction, separator=","):
    stamps = [f"2026-06-22 10:{ms // 60_000:02}:{ms // 1000 % 60:02}{fraction(ms % 1000)}" for ms in offsets_ms]
    return table(",".join(NAMES), lambda stamp: [stamp, 50, 0, 1, 63], stamps).replace(",", separator)


FRACTIONS = {
    "padded": lambda ms: f".{ms:03}",
    "unpadded": lambda ms: f".{ms}",
    "unpadded microseconds": lambda ms: f".{ms * 1000}",
    "trimmed": lambda ms: f".{ms:03}".rstrip("0").rstrip("."),
    "trimmed to one digit": lambda ms: "." + (f"{ms:03}".rstrip("0") or "0"),
}


@pytest.mark.parametrize("style", FRACTIONS)
@pytest.mark.parametrize("step_ms", [20, 50, 100, 500])
def test_a_fraction_is_read_as_its_logger_meant(style, step_ms):
    chance = random.Random(step_ms)
    for first_ms in (0, 5, 20, *chance.sample(range(500), 3)):
        for jitter_ms in (0, 3):
            offsets_ms = [first_ms + step_ms * n + chance.randint(0, jitter_ms) for n in range(150)]
            found = read(timed(offsets_ms, FRACTIONS[style], chance.choice(",;")))
            assert found["t"] == [START_US + 1000 * ms for ms in offsets_ms], (first_ms, jitter_ms)


def test_unpadded_milliseconds_are_found_after_the_first_rows_and_kept_across_pieces(monkeypatch):
    offsets_ms = [500 * n + (120 if n < 150 else 70) for n in range(300)]
    text = timed(offsets_ms, FRACTIONS["unpadded"])
    assert read(text)["t"] == [START_US + 1000 * ms for ms in offsets_ms]
    monkeypatch.setattr(reader, "PIECE_BYTES", 2000)
    assert read(text)["t"] == [START_US + 1000 * ms for ms in offsets_ms]


def test_a_fraction_that_could_be_either_is_refused_by_name():
    problem = refusal(timed([120, 1020], FRACTIONS["unpadded"]))
    assert (problem.row, problem.message) == (3, "The milliseconds are unclear: .20 could be .200 or .020.")


@pytest.mark.parametrize("skip_bad_rows", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_each_header_governs_its_own_rows(monkeypatch, seed, skip_bad_rows):
    chance = random.Random(seed)
    monkeypatch.setattr(reader, "PIECE_BYTES", chance.choice([60, 200, 500, 10**6]))
    edges = [0, *sorted(chance.choices(ROWS, k=4)), COUNT]
    logs = [log(chance.sample(NAMES, len(NAMES)), range(start, end)) for start, end in pairwise(edges)]
    assert read("".join(logs), skip_bad_rows=skip_bad_rows) == RIGHT


def in_kilowatts(n):
    return [
        7,
        sample(n)["p_mw"] * 1000,
        sample(n)["t"],
        MILLIHERTZ[n],
        sample(n)["baseline_mw"] * 1000,
        sample(n)["availability"],
    ]


@pytest.mark.parametrize(
    "second",
    [
        "\ufeff" + log(SWAPPED, range(30, COUNT)).replace("\n", "\r\n"),
        "\n# Restarted\n" + log(SWAPPED, range(30, COUNT)),
        table("Row,Power (kW),Timestamp,Frequency,Baseline (kW),Available", in_kilowatts, range(30, COUNT)),
        table('"Row\nnumber",Power,Time,Freq,Baseline,Available\n,kW,,mHz,kW,', in_kilowatts, range(30, COUNT)),
    ],
    ids=range(4),
)
def test_a_later_log_may_have_other_names_and_units(second):
    assert read(log(rows=range(30)) + second) == RIGHT


def test_columns_given_by_position_are_followed_by_name():
    text = (log(rows=range(30)) + log(SWAPPED, range(30, COUNT))).replace("p_mw", "Out")
    assert read(text, columns={"p_mw": "#4"}) == RIGHT


def test_a_sheet_may_hold_two_logs():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for number, line in enumerate((log(rows=range(30)) + log(SWAPPED, range(30, COUNT))).splitlines()):
            sheet.write_row(number, 0, line.split(","))
    assert read(buffer.getvalue()) == RIGHT


def test_a_later_log_is_refused_by_its_own_rows():
    lacking = refusal(log(rows=range(30)) + log(SWAPPED[:3], range(30, COUNT)), skip_bad_rows=True)
    assert (lacking.row, lacking.option) == (32, "columns")
    unreadable = refusal(log(rows=range(30)) + log(SWAPPED, range(30, COUNT)).replace(",3.0,", ",x,"))
    assert (unreadable.row, unreadable.column) == (35, "p_mw")


@pytest.mark.parametrize("cut", [1, 8, 30])
def test_a_header_that_runs_on_from_a_row_is_never_skipped_if_it_moves_columns(cut):
    first = log(rows=range(30))[:-cut]
    problem = refusal(first + log(SWAPPED, range(30, COUNT)), skip_bad_rows=True)
    assert (problem.row, problem.cure) == (31, "Start the header on a new line.")
    assert read(first + log(rows=range(30, COUNT)), skip_bad_rows=True) == without([29])


def test_the_shared_site_files_give_their_totals_or_ask_about_quality(shared):
    asked = set()
    for folder in (shared / "cases" / "site-files").iterdir():
        try:
            found = score(*folder.glob("*.gz"), "--contracts", folder / "contracts.csv")
        except CommandError as error:
            asked.add((folder.name, str(error).splitlines()[-1]))
        else:
            assert found["total"] == json.loads((folder / "expected.json").read_text())["total"], folder.name
    assert asked == {("stale-throughout", "See --good-quality."), ("status-beside-each", "See --good-quality.")}


@pytest.mark.parametrize("skip_bad_rows", [False, True])
def test_a_second_header_of_unknown_names_is_never_skipped(skip_bad_rows):
    swapped = log(["t", "f_hz", "p_mw", "baseline_mw", "availability"], range(30, 60)).split("\n", 1)[1]
    problem = refusal(f"{log(rows=range(30))}Time,Freq1,Output,Plan,Avail\n{swapped}", skip_bad_rows=skip_bad_rows)
    assert (problem.row, problem.option) == (32, "")
    assert "second header" in problem.message


def test_a_row_of_words_for_no_reading_may_be_skipped():
    text = log(rows=range(30)) + "ERR,ERR,ERR,ERR,ERR\n" + log(rows=range(30, 60)).split("\n", 1)[1]
    assert read(text, skip_bad_rows=True) == RIGHT


def test_a_deviation_in_hertz_that_is_headed_as_millihertz_is_refused():
    assert "its unit must be wrong" in refusal(with_frequency("df (mHz)", lambda mhz: (mhz - 50_000) / 1000)).message


@pytest.mark.parametrize("header", ["df/dt", "df (Hz/s)"])
def test_a_rate_of_change_is_no_deviation(header):
    assert "needs the column f_hz" in refusal(with_frequency(header, lambda mhz: mhz % 7 / 1000)).message
