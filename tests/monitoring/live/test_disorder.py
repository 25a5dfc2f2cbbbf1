"""Late, repeated, disordered and bad messages."""

import json
import tempfile
from datetime import timedelta
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from monitoring.live import watch
from monitoring.response import offline
from monitoring.response.series import taken
from portal.kit.calendar import iso
from portal.kit.tables import ReadOptions, Source
from tests.monitoring.live.streams import DC, DR, START, Rig, at, csv_lines, during, json_lines, low, recording, trip

TRIP = [("raised", "breach", at(20.15)), ("cleared", "breach", at(39.95))]


@settings(max_examples=12)
@given(seed=st.integers(0, 10**6), is_dr=st.booleans(), disorder=st.sampled_from([0, 5, 100, 10_000]))
def test_however_a_recording_is_cut_each_period_is_what_score_gives(seed, is_dr, disorder):
    random = np.random.default_rng(seed)
    contracts, seconds, hz = (DR, 4000, 2) if is_dr else (DC, 200, 20)
    start = START - timedelta(seconds=seconds // 2)
    columns = recording(seconds, contracts=contracts, start=start, hz=hz, gain=random.uniform(0.85, 1))
    columns["p_mw"][random.integers(len(columns["t"])) :][:8] += 0.5
    columns["availability"][random.integers(len(columns["t"])) :][:3] = 0
    columns = taken(columns, random.random(len(columns["t"])) > 0.0003)
    header, *rows = csv_lines(columns)
    order = np.argsort(np.arange(len(rows)) + random.uniform(0, disorder, len(rows)))
    order = np.insert(order, random.integers(len(rows), size=50), random.integers(len(rows), size=50))
    with tempfile.TemporaryDirectory() as folder:
        rig = Rig(Path(folder), contracts).send([header], topic="t")
        for cut in np.split(order, np.sort(random.integers(len(order), size=random.integers(1, 25)))):
            rig.send([b"\n".join(rows[index] for index in cut)], topic="t", after_s=random.uniform(0, 3))
        rig.finish()

    units = offline.read_units([Source.from_bytes("whole.csv", b"\n".join([header, *rows]))], ReadOptions())
    scored = offline.score_units(units, lambda unit, block: contracts)
    assert {
        key: (row["samples"], row["complete"], row["available"], row["error"], row["block_k"], row["payment"])
        for key, row in rig.periods().items()
    } == {
        (row.product, iso(pay.start)): (
            *(pay.score.samples, pay.score.complete, pay.available),
            *(float(pay.score.error), float(pay.block_k), str(pay.payment)),
        )
        for row in scored
        for pay in [row.pay]
    }
    assert Decimal(rig.events[-1]["total"]) == sum(row.pay.payment for row in scored)


def test_disorder_and_repeats_change_no_alarm(tmp_path):
    lines = json_lines(trip())
    order = np.argsort(np.arange(len(lines)) + np.random.default_rng(1).uniform(0, 25, len(lines)))
    rig = Rig(tmp_path).live([lines[index] for index in order for _ in range(2)], each=40).send(lines).finish()
    assert rig.alarms() == TRIP


def test_a_gap_is_waited_for_since_what_it_lacks_may_excuse_the_response(tmp_path):
    columns = recording(20, f_hz=lambda seconds: np.where((seconds >= 10) & (seconds < 10.4), 49.5, 50), late=0.5)
    lines = json_lines(columns)
    dip = lines[200:208]
    assert Rig(tmp_path / "lost").send(lines[:200] + lines[208:]).finish().alarms("breach")
    rig = Rig(tmp_path / "late").send(lines[:200] + lines[208:230]).send(dip + lines[230:], after_s=1).finish()
    assert rig.alarms("breach") == []


def test_a_gap_delays_an_alarm_by_two_seconds_at_most(tmp_path):
    lines = json_lines(trip())
    rig = Rig(tmp_path).send(lines[:390] + lines[392:420])
    assert rig.send([], after_s=2).alarms() == TRIP[:1]


def test_a_breach_among_samples_that_came_very_late_is_still_told(tmp_path):
    lines = json_lines(trip(200))
    rig = Rig(tmp_path).live(lines[:300] + lines[700:2000], each=100).live(lines[300:700] + lines[2000:], each=100)
    assert [event for event, _, _ in rig.finish().alarms("breach")] == ["raised", "cleared"]


@pytest.mark.parametrize("count, ahead_s", [(1, 15), (1, 86400 * 900), (1, -86400), (40, -86400 * 9000), (40, 3600)])
def test_samples_with_a_wrong_time_do_not_blind_the_watch(tmp_path, count, ahead_s):
    lines = json_lines(trip())
    wrong = json_lines(recording(count / 20, start=START + timedelta(seconds=ahead_s + 0.01), f_hz=low))
    assert Rig(tmp_path).live(lines[:100]).send(wrong).live(lines[100:]).alarms("breach") == TRIP


def test_a_clock_that_is_put_back_is_followed(tmp_path):
    ahead = json_lines(recording(10, start=START + timedelta(hours=1), f_hz=low))
    assert Rig(tmp_path).live(ahead).live(json_lines(trip())).alarms("breach") == TRIP


def test_a_logger_that_sends_everything_again_raises_nothing_again(tmp_path):
    lines = json_lines(trip(120))
    assert Rig(tmp_path).send(lines).live(lines).finish().alarms("breach") == TRIP


SAMPLE = {"t": at(1.01), "f_hz": 49.65, "baseline_mw": 0, "p_mw": 5, "availability": 63}


@pytest.mark.parametrize(
    "line, words",
    [
        (b'{"t": "2026', "is not a whole JSON object"),
        (b"\xff\xfe\x00garbage", "is not JSON or line protocol"),
        (b"{}", "no fields"),
        (b'{"a":' * 5000, "is not a whole JSON object"),
        (b"x" * (2**20 + 1), "limit of 1 MiB"),
        (b'{"hello": 1}', "needs the column t"),
        (json.dumps(SAMPLE | {"p_mw": "lots"}).encode(), '"lots" is not a finite number'),
        (json.dumps(SAMPLE | {"t": "soon"}).encode(), '"soon" is not a date'),
        (json.dumps(SAMPLE | {"f_hz": 0}).encode(), "0 is outside 45 to 55"),
        (json.dumps(SAMPLE | {"availability": 64}).encode(), "64 is outside 0 to 63"),
        (json.dumps(SAMPLE | {"p_mw": None}).encode(), "has no p_mw"),
        (json.dumps(SAMPLE | {"unit": "U" * 61}).encode(), "is not a unit's name"),
        (json.dumps(SAMPLE | {"p_mw": "\ud83d"}).encode(), "is not a finite number"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.parametrize("place", [0, 30])
def test_a_bad_message_is_counted_and_named_and_stops_nothing(tmp_path, line, words, place):
    lines = json_lines(trip(25))
    rig = Rig(tmp_path).live([*lines[:place], line, *lines[place:]], each=125).finish()
    assert rig.alarms() == TRIP[:1]
    assert (rig.events[-1]["samples"], rig.events[-1]["bad_messages"]) == (500, 1)
    assert words in rig.troubles[0]


def test_a_bad_row_is_named_by_its_line_and_column(tmp_path):
    lines = csv_lines(recording(2))
    lines[7] = lines[7].replace(b",63,63", b",some,63")
    assert 'standard input, row 8, column "availability"' in Rig(tmp_path).send(lines).troubles[0]


def test_a_bad_first_message_does_not_set_the_scale(tmp_path):
    rig = Rig(tmp_path).send([json.dumps(SAMPLE | {"f_hz": 4965, "armed": 63}).encode()])
    assert rig.live(json_lines(trip())).alarms() == TRIP


def test_a_flood_is_counted_but_not_all_named(tmp_path):
    rig = Rig(tmp_path).send([b"{%d" % number for number in range(500)])
    assert (rig.watch.bad_messages, len(rig.troubles)) == (500, 20)


def test_the_limit_on_units(tmp_path, monkeypatch):
    monkeypatch.setattr(watch, "MAX_UNITS", 2)
    rig = Rig(tmp_path).send([json.dumps(SAMPLE | {"unit": unit}).encode() for unit in ("../A", "b", "C")]).finish()
    assert list(rig.watch.trackers) == ["../A", "B"]
    assert "at most 2 units" in rig.troubles[0]
    assert len(list(tmp_path.glob("*/*.samples"))) == 2


def _rows(columns):
    return zip(*(columns[name].tolist() for name in ("t", "f_hz", "p_mw")), strict=True)


FORMS = {
    "line protocol": lambda columns: [
        f"meter,unit=demo-1 f_hz={f},p_mw={p},baseline_mw=0,availability=63i {t}000" for t, f, p in _rows(columns)
    ],
    "one field to a line": lambda columns: [
        f"meter baseline_mw=0,availability=true {columns['t'][0]}000",
        *(f"meter {field} {t}000" for t, f, p in _rows(columns) for field in (f"f_hz={f}", f"p_mw={p}")),
    ],
    "kilowatts and changes only": lambda columns: [
        "Timestamp;Frequency;Baseline;Active power;Available",
        ";Hz;kW;kW;",
        f"{columns['t'][0]};;0;;yes",
        *(f"{t};{f};;{p * 1000:.0f};".replace(".", ",") for t, f, p in _rows(columns)),
    ],
    "one signal to a row": lambda columns: [
        "tag,time,value",
        *(f"Site.{tag},{columns['t'][0]},{value}" for tag, value in (("Baseline", 0), ("Availability", 63))),
        *(f"Site.{tag},{t},{value}" for t, f, p in _rows(columns) for tag, value in (("Freq", f), ("Power", p))),
    ],
    "nested, with a broken state of energy": lambda columns: [
        json.dumps({"ts": t, "meter": {"hz": f, "power": p}, "baseline": 0, "available": True, "soe_export": "ERR"})
        for t, f, p in _rows(columns)
    ],
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_alarm(tmp_path, form):
    rig = Rig(tmp_path).live([line.encode() for line in FORMS[form](trip(25))], each=77).finish()
    assert (rig.alarms(), rig.troubles) == (TRIP[:1], [])
    assert rig.periods()["DCL", at(0)]["samples"] == 500


def test_each_topic_has_its_own_unit_and_its_own_names(tmp_path):
    rig = Rig(tmp_path, reading=ReadOptions(columns={"p_mw": "Out"}))
    rig.send([b"[%s]" % b",".join(json_lines(trip(25))).replace(b"p_mw", b"Out")], topic="a")
    rig.send([b"\n".join(csv_lines(recording(25), unit="B")).replace(b"p_mw", b"Out")], topic="other").finish()
    assert [event["unit"] for event in rig.events if event["event"] == "raised"] == ["A"]
    assert rig.events[-1]["samples"] == 1000


def test_a_reading_that_is_marked_bad_is_missing(tmp_path):
    columns = trip(last_s=25)
    columns["quality"] = np.where(during(columns, 20, 25), "Bad", "Good")
    rig = Rig(tmp_path).live(json_lines(columns)).finish()
    assert (rig.alarms("breach"), rig.events[-1]["samples"], rig.troubles) == ([], 1100, [])


def test_an_old_block_leaves_the_disk_but_not_the_total(tmp_path):
    rig = Rig(tmp_path, DR).send(json_lines(recording(1800, contracts=DR, hz=2)))
    later = json_lines(recording(400, contracts=DR, hz=2, start=START + timedelta(hours=4)))
    rig.send(later[:400]).send(later[400:], after_s=3601).finish()
    assert [path.name for path in tmp_path.glob("*/*.samples")] == ["20260302T19.samples"]
    assert rig.events[-1]["total"] == "40.00"


def test_a_run_of_times_that_occur_twice_costs_no_other_row(tmp_path):
    """London's clocks show 01:00 to 02:00 twice on this day, so those rows cannot be placed."""
    clocks = [f"00:59:{second:02}" for second in range(60)] + [f"01:00:{second:02}" for second in range(40)]
    rows = [f"2026-10-25 {clock},50.0,0,0,63".encode() for clock in clocks]
    rig = Rig(tmp_path, reading=ReadOptions(timezone="Europe/London"))
    rig.send([b"t,f_hz,baseline_mw,p_mw,availability", *rows]).finish()
    assert (rig.events[-1]["samples"], rig.events[-1]["bad_messages"]) == (60, 40)
    assert "occurs twice" in rig.troubles[0]
