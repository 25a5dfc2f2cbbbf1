from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest

from monitoring.live.terms import GivenTerms
from portal.kit.calendar import EfaBlock
from tests.monitoring.live.streams import DC, DR, START, Rig, at, csv_lines, during, json_lines, low, recording, trip


@pytest.mark.parametrize("feed", [Rig.live, Rig.send])
def test_a_trip_is_one_alarm_with_its_pounds_and_its_cause(tmp_path, feed):
    rig = feed(Rig(tmp_path), csv_lines(trip())).finish()
    # The error window is four samples, and the last of them is at 20.15 s. The last bad sample is at 29.95 s.
    assert rig.alarms() == [("raised", "breach", at(20.15)), ("cleared", "breach", at(39.95))]
    assert rig.events[0]["pounds"] == "160.00"  # DCL's 10 MW at £4 for four hours. DCH is untouched.
    assert [event["cause"] for event in rig.events if event.get("cause")][-1] == "stopped"


def test_a_breach_is_raised_by_the_batch_that_shows_it(tmp_path):
    lines = json_lines(trip())
    rig = Rig(tmp_path).live(lines[:403])
    assert rig.alarms() == []
    assert rig.send(lines[403:404]).alarms() == [("raised", "breach", at(20.15))]


def test_the_pounds_follow_k(tmp_path):
    columns = recording(30, f_hz=lambda seconds: np.full(len(seconds), 49.5), noise=0)
    columns["p_mw"][during(columns, 10, 12)] = 9.5  # An error of 5%, so k is a half.
    assert Rig(tmp_path).live(csv_lines(columns)).events[0]["pounds"] == "80.00"


@pytest.mark.parametrize("error, alarms", [(0.03, 0), (0.030001, 1)])
def test_the_error_must_pass_a(tmp_path, error, alarms):
    columns = recording(10, f_hz=lambda seconds: np.full(len(seconds), 49.5), noise=0)
    columns["p_mw"][during(columns, 5, 6)] = 10 - 10 * error
    assert len(Rig(tmp_path).send(csv_lines(columns)).alarms("breach")) == alarms


@pytest.mark.parametrize("share", [0, 0.5])
def test_calm_frequency_does_not_pass_for_recovery(tmp_path, share):
    def two_events(seconds):
        return np.interp(seconds, [0, 30, 35, 100, 105, 130, 135], [49.65, 49.65, 49.95, 49.95, 49.65, 49.65, 49.95])

    columns = recording(220, f_hz=two_events)
    columns["p_mw"][during(columns, 20, 170)] *= share
    raised, cleared = Rig(tmp_path).live(csv_lines(columns)).alarms("breach")
    assert raised == ("raised", "breach", at(20.15))
    assert at(170) < cleared[2] < at(181)


def test_two_trips_are_two_alarms_but_a_fault_that_keeps_returning_is_held_open(tmp_path):
    columns = recording(200, f_hz=low)
    for first_s in range(10, 200, 30):
        columns["p_mw"][during(columns, first_s, first_s + 1)] = 0
    events = [event for event, _, _ in Rig(tmp_path).send(csv_lines(columns)).alarms("breach")]
    assert events == ["raised", "cleared"] * 3 + ["raised"]


def test_a_trip_across_a_change_of_block_is_still_one_alarm(tmp_path):
    columns = trip(90, last_s=60, start=START - timedelta(seconds=40))
    assert [event for event, _, _ in Rig(tmp_path).live(csv_lines(columns)).alarms()] == ["raised", "cleared"]


def test_a_breach_ends_with_its_contracts(tmp_path):
    terms = GivenTerms(contracts=lambda unit, block: DC if block < EfaBlock.containing(START) else {})
    rig = Rig(tmp_path, terms=terms).live(csv_lines(trip(last_s=60, start=START - timedelta(seconds=40))))
    assert rig.alarms()[-1] == ("cleared", "breach", at(0))
    assert rig.send([], after_s=60).alarms("silence") == []


def test_a_unit_that_marks_itself_unavailable_is_no_longer_in_breach(tmp_path):
    columns = trip(last_s=60)
    columns["availability"][during(columns, 25, 60)] = 0
    rig = Rig(tmp_path).live(csv_lines(columns))
    assert rig.alarms("unavailable") == [("raised", "unavailable", at(25))]
    assert rig.alarms("breach")[-1] == ("cleared", "breach", at(34.95))


def test_silence_goes_by_the_clock(tmp_path):
    lines = csv_lines(recording(20))
    rig = Rig(tmp_path).send(lines[:201]).send([], after_s=9)
    assert rig.alarms() == []
    rig.send([], after_s=1).send([], after_s=60).send(lines[201:])
    assert [event for event, _, _ in rig.alarms("silence")] == ["raised", "cleared"]


def test_a_frozen_meter(tmp_path):
    columns = recording(70, f_hz=lambda seconds: 49.99 + seconds % 7 / 1000)
    for name in ("f_hz", "p_mw"):
        columns[name][during(columns, 20, 50)] = columns[name][400]
    assert Rig(tmp_path).live(csv_lines(columns)).alarms() == [
        ("raised", "frozen", at(38.05)),
        ("cleared", "frozen", at(50)),
    ]


def test_a_margin_that_is_nearly_used(tmp_path):
    columns = recording(30, f_hz=lambda seconds: np.full(len(seconds), 49.5), noise=0)
    columns["p_mw"][during(columns, 10, 12)] = 9.73
    assert Rig(tmp_path).live(csv_lines(columns)).alarms() == [("raised", "margin", at(10.15))]


@pytest.mark.parametrize("baseline_mw, is_short", [(0, False), (2, True)])
def test_energy_that_the_baseline_will_have_spent_by_the_next_period(tmp_path, baseline_mw, is_short):
    columns = recording(5)  # 10 MW of DC needs 2.5 MWh, and 2 MW for half an hour takes 1 MWh.
    columns["baseline_mw"] += baseline_mw
    columns["p_mw"] += baseline_mw
    columns |= {"soe_export_mwh": np.full(100, 3.0), "soe_import_mwh": np.full(100, 9.0)}
    rig = Rig(tmp_path).live(csv_lines(columns))
    assert bool(rig.alarms("energy")) == is_short
    if is_short:
        assert "At 15:30:00 the unit will have 2.00 MWh of energy to export, where 2.50" in rig.events[0]["message"]


def test_energy_that_was_delivered_as_response_is_not_required(tmp_path):
    columns = recording(600, contracts=DR, hz=2, f_hz=lambda seconds: 49.7 + seconds % 5 / 1000)
    spent_mwh = np.cumsum(columns["p_mw"]) / 7200
    columns |= {"soe_export_mwh": 10.05 - spent_mwh, "soe_import_mwh": 20 + spent_mwh}
    rig = Rig(tmp_path, DR).send(csv_lines(columns)).finish()
    assert rig.alarms() == []
    assert abs(rig.watch.trackers["DEMO-1"].outlook.export_needed_mwh - Decimal("8.333")) < Decimal("0.002")


def test_a_restart_remembers_the_breach_and_the_block(tmp_path):
    lines = json_lines(trip(last_s=40))
    Rig(tmp_path).live(lines[:600])
    with next(tmp_path.glob("*/*.samples")).open("ab") as file:
        file.write(b"torn")
    rig = Rig(tmp_path, may_miss_samples=True).live(lines[600:]).finish()
    assert rig.alarms() == [("cleared", "breach", at(49.95))]
    assert rig.periods()["DCL", at(0)]["samples"] == 1200


@pytest.mark.parametrize("may_miss_samples, alarms", [(True, 0), (False, 1)])
def test_joining_a_broker_during_a_ramp_is_no_breach(tmp_path, may_miss_samples, alarms):
    columns = recording(60, contracts=DR, hz=2, f_hz=lambda s: np.where(s < 10, 50, 49.7) + s % 3 / 1000, ramp=0.13)
    rig = Rig(tmp_path, DR, may_miss_samples=may_miss_samples).live(json_lines(columns)[21:], each=2).finish()
    assert sum(event == "raised" for event, _, _ in rig.alarms("breach")) == alarms


def test_a_steady_offset_is_one_alarm_although_a_new_block_forgives_it_at_first(tmp_path):
    start = START - timedelta(seconds=60)
    columns = recording(120, contracts=DR, hz=2, start=start, f_hz=lambda seconds: 49.95 - seconds / 1000)
    columns["p_mw"] += 0.9  # 9% of the volume: past DR's A, and below the 25% that grace 2 forgives.
    assert [event for event, _, _ in Rig(tmp_path, DR).live(csv_lines(columns)).alarms("breach")] == ["raised"]


def test_too_slow_a_rate_is_told_until_it_is_mended(tmp_path):
    header, *rows = csv_lines(recording(90))
    rig = Rig(tmp_path).live([header, *rows[:800:10], *rows[800:]])
    assert [event for event, _, _ in rig.alarms("rate")] == ["raised", "cleared"]
    assert "2 Hz, where 20 Hz is needed" in rig.events[0]["message"]


def test_a_rate_that_rises_with_the_contracts_is_never_too_slow(tmp_path):
    terms = GivenTerms(contracts=lambda unit, block: DR if block < EfaBlock.containing(START) else DC)
    slow = recording(60, contracts=DR, hz=2, start=START - timedelta(seconds=60))
    assert Rig(tmp_path, terms=terms).live(json_lines(slow) + json_lines(recording(30))).alarms("rate") == []


def test_power_in_kilowatts_is_named_with_its_cure(tmp_path):
    columns = recording(10, f_hz=lambda seconds: 49.9 + seconds / 1000)
    columns["p_mw"] *= 1000
    (trouble,) = Rig(tmp_path).live(csv_lines(columns)).troubles
    assert "--power-unit kW" in trouble


def test_samples_that_no_contract_covers_are_not_passed_over_in_silence(tmp_path):
    (trouble,) = Rig(tmp_path, {}).live(csv_lines(trip())).troubles
    assert f"No contract covers its first sample, of {at(0)}" in trouble


def test_a_last_row_that_is_cut_short_is_left_out(tmp_path):
    *lines, last = csv_lines(recording(5))
    rig = Rig(tmp_path).send([*lines, last.removesuffix(b"3,63")]).finish()  # An availability of 6 would lack DCL.
    assert rig.alarms() == []
    assert (rig.events[-1]["samples"], rig.events[-1]["bad_messages"]) == (99, 1)
