"""A meter's file beside a controller's."""

import json
import random

import pytest

from tests.monitoring.response.site_files import (
    COUNT,
    RIGHT,
    ROWS,
    START_US,
    log,
    read,
    recordings,
    refusal,
    sample,
    samples_in,
    stamp,
    table,
    without,
)

METER = ["t", "f_hz", "p_mw"]
CONTROLLER = ["t", "baseline_mw", "availability"]
FREQUENCY = ["t", "f_hz"]
THE_REST = ["t", "baseline_mw", "p_mw", "availability"]
SETS = {
    "meter and controller": [log(METER), log(CONTROLLER)],
    "frequency apart": [log(THE_REST), log(FREQUENCY)],
    "a file for each signal": [log(["t", name]) for name in ("availability", "p_mw", "f_hz", "baseline_mw")],
    "a slower controller": [log(METER), log(CONTROLLER, range(0, COUNT, 5))],
    "a controller that writes changes": [log(METER), log(CONTROLLER, [0, 40, 50])],
    "several files of each": [log(METER, range(25, COUNT)), log(CONTROLLER), log(METER, range(30))],
    "beside a whole file": [log(METER, range(30)), log(CONTROLLER, range(30)), log(rows=range(30, COUNT))],
    "the controller's own frequency": [
        log(METER),
        table(
            "t,f,baseline,available", lambda n: [stamp(50 * n), 50, RIGHT["baseline_mw"][n], RIGHT["availability"][n]]
        ),
    ],
    "long form and JSON lines": [
        "".join(json.dumps({name: sample(n)[name] for name in METER}) + "\n" for n in ROWS),
        "tag,time,value\n"
        + "".join(f"{name},{stamp(50 * n)},{RIGHT[name][n]}\n" for name in CONTROLLER[1:] for n in (0, 40, 50)),
    ],
}


@pytest.mark.parametrize("files", SETS)
def test_each_set_gives_the_same_samples(files):
    assert read(*SETS[files]) == RIGHT


def test_the_user_is_told_what_was_joined():
    (recording,) = recordings(*SETS["a slower controller"])
    assert recording.series.notes == [
        "Joined on time into 60 samples: f_hz, p_mw from 1.csv; baseline_mw, availability from 2.csv. "
        "Each reading of baseline_mw and availability was held until the next."
    ]


def test_one_map_serves_both_files():
    files = [
        log(METER).replace("p_mw", "Out").replace("t,", "When,", 1),
        log(CONTROLLER).replace("baseline_mw", "Plan"),
    ]
    assert read(*files, columns={"t": "When", "p_mw": "Out", "baseline_mw": "Plan"}) == RIGHT


@pytest.mark.parametrize("slow", [FREQUENCY, THE_REST])
def test_no_measurement_is_filled_in(slow):
    fast = THE_REST if slow is FREQUENCY else FREQUENCY
    assert read(log(slow, range(0, COUNT, 2)), log(fast)) == without(range(1, COUNT, 2))


@pytest.mark.parametrize("offset_ms", [-240, -120, 7, 120, 250])
def test_two_clocks_pair_each_reading_once(offset_ms):
    chance = random.Random(offset_ms)
    frequency = table("t,f_hz", lambda n: [stamp(500 * n), 50])
    power = table(",".join(THE_REST), lambda n: [stamp(500 * n + offset_ms + chance.randint(-4, 4)), 0, n, 63])
    (recording,) = recordings(frequency, power)
    found = samples_in(recording.series)
    assert len(set(found["p_mw"])) == len(found["t"]) >= COUNT - 1
    assert {(t_us - START_US) // 500_000 - n for t_us, n in zip(found["t"], found["p_mw"], strict=True)} in ({0}, {1})
    assert "ms apart were taken as one sample" in recording.series.notes[0]


def test_a_steady_controller_is_not_held_where_its_log_is_missing():
    assert read(log(METER), log(CONTROLLER, range(5, 30))) == without([*range(5), *range(32, COUNT)])


def test_a_bad_reading_in_either_file_is_missing():
    meter = table("t,f_hz,p_mw,Quality", lambda n: [*(sample(n)[name] for name in METER), "Bad" if n == 3 else "Good"])
    controller = table(
        "t,baseline,available,IsGood", lambda n: [*(sample(n)[name] for name in CONTROLLER), n != 40], [0, 40, 45, 50]
    )
    assert read(meter, controller) == without([3, *range(40, 45)])


def test_one_frequency_serves_every_unit():
    both = "unit,t,baseline,p,availability\n" + "".join(
        f"{unit},{stamp(50 * n)},0,{mw},63\n" for unit, mw in ("A1", "B2") for n in ROWS
    )
    found = {one.unit: samples_in(one.series) for one in recordings(log(FREQUENCY), both)}
    assert {unit: (own["f_hz"], set(own["p_mw"])) for unit, own in found.items()} == {
        "A": (RIGHT["f_hz"], {1}),
        "B": (RIGHT["f_hz"], {2}),
    }


def test_a_file_of_flags_adds_to_a_whole_one():
    armed = table("t,armed", lambda n: [stamp(50 * n), 0 if n else 63], [0, 10])
    assert read(log(), armed, names=["armed"]) == {"armed": [63] * 10 + [0] * 50}


def test_a_fault_is_named_by_its_own_file_and_row():
    problem = refusal(log(METER), log(CONTROLLER).replace(",48\n", ",99\n", 1))
    assert (problem.file, problem.row, problem.column) == ("2.csv", 52, "availability")


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ([log(FREQUENCY), log(THE_REST).replace("T10", "T11")], "seldom read at the same time"),
        ([log(METER), log(CONTROLLER).replace("T10", "T11")], "has no value yet"),
        ([log(METER), log(CONTROLLER).replace("T10", "T09")], "no instant at which every signal"),
        ([log(METER), log(METER).replace(",3.0\n", ",4.0\n"), log(CONTROLLER)], "also gives p_mw"),
        ([log(METER), log(["t", "baseline_mw"])], "needs the column"),
    ],
    ids=range(5),
)
def test_files_that_do_not_fit_together_are_refused(files, words):
    assert words in refusal(*files).message


def test_a_baseline_stays_with_the_power_beside_it():
    frequency = table("t,f_hz", lambda n: [stamp(500 * n), 50])
    ramp = table(",".join(THE_REST), lambda n: [stamp(500 * n + 120), n, n, 63])
    found = read(frequency, ramp)
    assert found["baseline_mw"] == found["p_mw"] == list(ROWS)
