"""A reading that its file marks as bad is missing."""

import io
import json
import math

import pyarrow as pa
import pytest
from pyarrow import parquet

from portal.kit.tables import reader
from tests.monitoring.response.site_files import (
    COUNT,
    NAMES,
    RIGHT,
    ROWS,
    SIGNALS,
    log,
    read,
    recordings,
    refusal,
    sample,
    table,
    without,
)

BAD = range(20, 30)
HEADER = ",".join(NAMES)


def wide(header, good, bad, *, bad_rows=BAD, bad_power=0):
    def row(n):
        return [*(sample(n) | {"p_mw": bad_power}).values(), bad] if n in bad_rows else [*sample(n).values(), good]

    return table(f"{HEADER},{header}", row)


def long(header, good, bad, *, signal="p_mw"):
    rows = [
        f"{name},{sample(n)['t']},{f'0,{bad}' if n in BAD and name == signal else f'{RIGHT[name][n]},{good}'}"
        for n in ROWS
        for name in SIGNALS
    ]
    return "\n".join([f"Tag,Timestamp,Value,{header}", *rows])


ANY_FORM = [
    ("Quality", "Good", "Bad"),
    ("quality", "", "Uncertain_LastUsableValue"),
    ("Data Quality", "GOOD", "I/O Timeout"),
    ("QUALITYCODE", 192, 24),
    ("OPC quality", 192, 0),
    ("quality_code", 216, 500),
    ("Quality", "192 (Good)", "0 (Bad)"),
    ("StatusCode", 0, 2_150_694_912),
    ("StatusCode", "0x00000000", "0x80310000"),
    ("Quality", 192, -2_147_483_136),
    ("IsGood", True, False),
    ("is_valid", 1, 0),
    ("Valid", "Y", "N"),
    ("DataOK", 1, 0),
    ("IsBad", 0, 1),
    ("BadQuality", False, True),
    ("Questionable", False, True),
    ("Not valid", "no", "yes"),
    ("Status", "Good", "Bad"),
    ("Status", 192, 0),
    ("Status code", 192, 500),
    ("Status", "Good", "Failed"),
    ("Meter status", "OK", "Fault"),
    ("Quality (0 = bad)", 192, 0),
    ("Q", 192, 8),
    ("Status,Quality", "Running,Good", "Running,Bad"),
    ("Health", "Good", "Bad"),
    ("Meter health", "OK", "Fault"),
    ("State", "Good", "Bad"),
    ("Error", "", "Comm Failure"),
    ("Meter error", 0, 1),
    ("CommsFault", False, True),
    ("Comms OK", 1, 0),
    ("Meter online", 1, 0),
    ("ok", True, False),
    ("IsInterpolated", 0, 1),
    ("NoData", 0, 1),
    ("validflag", 1, 0),
    ("Site valid", 1, 0),
    ("Quality description", "Good", "Offline"),
    ("Quality", "Good", '"Good, Substituted"'),
    ("Quality", "The operation succeeded. StatusGood (0x0)", "The operation failed. StatusBad (0x80000000)"),
    ("Status", 0, "0x40000400"),
]


@pytest.mark.parametrize("form", [wide, long])
@pytest.mark.parametrize(("header", "good", "bad"), ANY_FORM)
def test_bad_readings_are_missing(form, header, good, bad):
    assert read(form(header, good, bad)) == without(BAD)


@pytest.mark.parametrize(
    "header",
    [
        "p_mw_quality",
        "p_mw::status",
        "Power Quality",
        "p_q",
        "PowerStatus",
        "Quality of f_hz",
        "Meter quality",
        "Site quality",
    ],
)
def test_a_signal_may_have_a_quality_of_its_own(header):
    assert read(wide(header, "Good", "Bad")) == without(BAD)


@pytest.mark.parametrize("signal", SIGNALS)
def test_a_bad_reading_of_any_signal_is_not_filled_from_the_one_before(signal):
    assert read(long("IsGood", True, False, signal=signal)) == without(BAD)


@pytest.mark.parametrize("headers", [["Quality"] * 3, ["Quality", "Quality.1", "Quality.2"]])
def test_a_repeated_quality_speaks_for_the_column_before_it(headers):
    def row(n):
        t, f_hz, baseline_mw, p_mw, availability = sample(n).values()
        return [t, f_hz, "Good", p_mw, "Bad" if n in BAD else "Good", 21, "Bad", baseline_mw, availability]

    assert read(table("t,f_hz,{},p_mw,{},Temperature,{},baseline_mw,availability".format(*headers), row)) == without(
        BAD
    )


@pytest.mark.parametrize(
    ("header", "usual", "other"),
    [
        ("Status", "Running", "Fault"),
        ("Status", 1, 3),
        ("Status", 0, 2),
        ("Power status", "Charging", "Idle"),
        ("Power status", "Running", "Not running"),
        ("Availability status", "Available", "Not available"),
        ("Availability status", 1, 0),
        ("Breaker status", 1, 0),
        ("Q", 192, 0.5),
        ("Air quality", 3, 7),
        ("Air quality", "Good", "Bad"),
        ("Q (kvar)", 192, 12),
        ("Meter status", "Running", "Commissioning"),
        ("Health", 98, 97),
        ("State of health", 68, 68),
        ("Power state", 1, 2),
        ("Fault", 0, 1),
        ("Error code", 0, 17),
        ("Error (kW)", 0, 1),
        ("Power error", 0, 0.25),
        ("Estimated power", 0, 1),
        ("Temperature,Temperature quality", "21,Good", "0,Bad"),
        ("Quality", 0, 0),
        ("Quality", 192, 255),
    ],
)
def test_what_marks_no_reading_as_bad_is_passed_over(header, usual, other):
    text = table(f"{HEADER},{header}", lambda n: [*sample(n).values(), other if n in BAD else usual])
    assert read(text) == RIGHT


def test_a_bad_reading_need_not_be_a_number():
    assert read(wide("Quality", "Good", "Bad", bad_power="Comm Fail")) == without(BAD)


def test_a_bad_state_of_energy_loses_only_itself():
    text = table(
        f"{HEADER},soe_export_mwh,soe_export_mwh_q", lambda n: [*sample(n).values(), 7, "Bad" if n == 3 else "Good"]
    )
    energy = read(text, names=["soe_export_mwh"])["soe_export_mwh"]
    assert (len(energy), [n for n in ROWS if math.isnan(energy[n])]) == (COUNT, [3])


def test_a_held_value_outlives_the_bad_row_that_wrote_it():
    def row(n):
        baseline = RIGHT["baseline_mw"][n] if n in (0, 40) else ""
        return [*(sample(n) | {"baseline_mw": baseline}).values(), "Bad" if n == 40 else "Good"]

    assert read(table(f"{HEADER},p_mw quality", row)) == without([40])


@pytest.mark.parametrize("form", [wide, long])
@pytest.mark.parametrize(("good", "bad"), [(0, 2), (1, 0), (3, 0), ("A", "X")])
def test_codes_that_cannot_be_read_are_asked_about(form, good, bad):
    problem = refusal(form("Quality", good, bad), skip_bad_rows=True)
    assert (problem.option, problem.column) == ("good_quality", "Quality")
    assert read(form("Quality", good, bad), good_quality=(str(good),)) == without(BAD)


@pytest.mark.parametrize(("header", "value"), [("Quality", 500), ("Quality", 24), ("Quality", "Bad"), ("IsGood", 0)])
def test_a_file_that_is_bad_throughout_is_refused_for_its_quality(header, value):
    problem = refusal(wide(header, value, value))
    assert (problem.option, problem.column, problem.row) == ("good_quality", header, 2)
    assert "quality" in problem.message


def test_a_lone_zero_is_not_good_where_the_user_has_said_that_one_is():
    assert "No sample is of good quality" in refusal(wide("Quality", 0, 0), good_quality=("1",)).message


def test_a_code_means_the_same_in_every_piece(monkeypatch):
    monkeypatch.setattr(reader, "PIECE_BYTES", 300)
    assert read(wide("Quality", 192, 0, bad_rows=range(20, COUNT))) == without(range(20, COUNT))
    begins_bad = wide("Quality", 192, 0, bad_rows=range(20))
    assert refusal(begins_bad).option == "good_quality"
    assert read(begins_bad, good_quality=("192",)) == without(range(20))


def test_parquet_may_have_a_true_or_false_quality():
    buffer = io.BytesIO()
    parquet.write_table(pa.Table.from_pylist([sample(n) | {"IsGood": n not in BAD} for n in ROWS]), buffer)
    assert read(buffer.getvalue()) == without(BAD)


def test_the_user_is_told_how_many_were_bad():
    (recording,) = recordings(wide("Quality", "Good", "Bad") + "# stopped, at, about, ten, past, ten\n")
    assert recording.series.notes == ["1.csv marks 10 of its samples as bad, so they are missing."]
    assert recordings(log())[0].series.notes == []


@pytest.mark.parametrize("form", [wide, long])
@pytest.mark.parametrize(("header", "good", "bad"), [("Error", 0, 1), ("Health", "OK", "Fault"), ("Status", 0, 24)])
def test_what_may_be_the_plants_fault_or_the_meters_is_never_scored_unasked(form, header, good, bad):
    text = form(header, good, bad)
    if form is wide:
        assert refusal(text).option == "good_quality"
    assert read(text, good_quality=(str(good),)) == without(BAD)


@pytest.mark.parametrize("header", ["Status", "Status code", "Health", "Site quality"])
@pytest.mark.parametrize("code", [24, 500])
def test_one_bad_code_on_every_row_is_asked_about_under_any_status(header, code):
    text = table(f"{HEADER},{header}", lambda n: [*sample(n).values(), code])
    assert refusal(text).option == "good_quality"
    assert read(text, good_quality=(str(code),)) == RIGHT


@pytest.mark.parametrize(("usual", "other"), [("Running", "Fault"), (1, 3)])
def test_the_status_of_a_group_of_signals_is_the_plants(usual, other):
    def message(n):
        readings = sample(n)
        battery = {"power": readings.pop("p_mw"), "status": other if n in BAD else usual}
        return json.dumps(readings | {"battery": battery})

    assert read("\n".join(map(message, ROWS))) == RIGHT


def tagged(tag, verdicts, *, changes_only=()):
    """Long form with one more tag, whose `verdicts` are given by the sample's number."""
    rows = ["Tag,Timestamp,Value"]
    for n in ROWS:
        written = [
            name for name in SIGNALS if name not in changes_only or not n or RIGHT[name][n] != RIGHT[name][n - 1]
        ]
        rows += [f"Site.{name},{sample(n)['t']},{RIGHT[name][n]}" for name in written]
    return "\n".join([*rows, *(f"{tag},{sample(n)['t']},{verdict}" for n, verdict in verdicts.items())])


@pytest.mark.parametrize(
    ("tag", "good", "bad"),
    [
        ("Site.p_mw.Quality", "Good", "Bad"),
        ("Site.f_hz_quality", 192, 0),
        ("Site.Quality", 192, 24),
        ("Site.Meter.IsGood", 1, 0),
        ("Site.baseline_mw.Status", "Good", "Bad"),
    ],
)
def test_a_quality_may_be_a_tag_of_its_own(tag, good, bad):
    assert read(tagged(tag, {n: bad if n in BAD else good for n in ROWS})) == without(BAD)
    on_change = tagged(tag, {0: good, 20: bad, 30: good}, changes_only=("baseline_mw", "availability"))
    assert read(on_change) == without(BAD)


@pytest.mark.parametrize(
    ("tag", "usual", "other"),
    [("Site.Status", "Running", "Fault"), ("Site.Status", 1, 3), ("Site.Inverter2.Quality", "Good", "Bad")],
)
def test_a_tag_about_something_else_is_passed_over(tag, usual, other):
    assert read(tagged(tag, {0: usual, 20: other})) == RIGHT


def test_a_tag_of_quality_is_asked_about_as_a_column_is():
    text = tagged("Site.Quality", {0: 1, 20: 2, 30: 1})
    problem = refusal(text)
    assert (problem.option, problem.column, problem.row) == ("good_quality", "Site.Quality", 242)
    assert read(text, good_quality=("1",)) == without(BAD)
    assert "No sample is of good quality" in refusal(tagged("Site.Quality", {0: "Bad"})).message
