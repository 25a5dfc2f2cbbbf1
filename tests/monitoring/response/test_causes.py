import json
from pathlib import Path

import numpy as np
import pytest
from django.core.management import CommandError, call_command

from contracts.terms.bounds import Stack
from monitoring.response.rules.catalogue import CATALOGUE
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held, score_periods
from monitoring.response.rules.simulation import made_up_frequency
from portal.kit.calendar import HOUR, EfaBlock
from tests.monitoring.response.helpers import EDITION, HEADER, START, csv, lines, score, times

DR = {"DRL": 10, "DRH": 10}
CASES = [
    "baseline-late",
    "clock-an-hour-ahead",
    "coarse-frequency",
    "empty",
    "frozen-meter",
    "hunting",
    "impossible-reading",
    "sound",
    "stopped",
    "wrong-deadband",
    "wrong-service",
]
M5BAT = [
    "--map",
    "t=DateAndTime",
    "--map",
    "f_hz=Grid_frequency",
    "--map",
    "p_mw=M5BAT_P",
    "--map",
    "baseline_mw=SPA_exec_P",
    "--map",
    "availability=FCR_activated",
    "--power-unit",
    "kW",
    "--one-means",
    "all",
    "--unit",
    "M5",
    "--contract",
    "DRL=3@10",
    "DRH=3@2",
]


class Unit:
    """A sound DR unit at 2 Hz, one second late, for a test to spoil."""

    def __init__(self, seconds=1800, seed=0):
        self.t_us = times(seconds=seconds, hz=2)
        self.t_s = np.arange(len(self.t_us)) / 2
        self.f = made_up_frequency(self.t_us, seed=seed)
        self.answered = np.interp(self.t_s - 1, self.t_s, self.f)
        self.p = Stack(DR, EDITION).curve_mw(self.answered) + np.random.default_rng(seed).normal(0, 0.005, len(self.f))
        self.baseline = np.zeros(len(self.f))
        self.export = np.full(len(self.f), 10.0)

    def between(self, first_s, last_s):
        return (self.t_s >= first_s) & (self.t_s < last_s)

    def causes(self):
        """Each period's cause, for the product with the greater error."""
        flags = np.full(len(self.f), 63, np.uint8)
        response = self.p - self.baseline
        samples = Samples(self.t_us, self.f, response, flags, flags, self.baseline, self.export, 20 - self.export)
        held = Held(block=EfaBlock.containing(START), volumes_mw=DR, previous_mw=DR, edition=EDITION)
        scores = sorted(score_periods(samples, held, start=START, end=START + 4 * HOUR), key=lambda one: one.error)
        return [one.cause for _, one in sorted({one.start: one for one in scores}.items())]


def seconds_in(cause):
    return (cause.began - START).total_seconds()


@pytest.mark.parametrize("case", CASES)
def test_reference_cases(shared, case):
    folder = shared / "cases" / "faults" / case
    expected = json.loads((folder / "expected.json").read_text())
    published = shared / "data" / "frequency-2026-06-22-to-28.csv.gz"
    found = score(folder / "performance.csv.gz", "--contracts", folder / "contracts.csv", "--frequency", published)
    worst = max(found["periods"], key=lambda row: row["error"])
    assert (found["total"], worst["cause"] or None) == (expected["total"], expected["cause"])
    assert worst["flags"] == ([expected["flag"]] if expected["flag"] else [])
    assert found["at_risk"] == (expected["total"] if expected["flag"] else "0.00")
    assert expected["cause_size"] is None or worst["cause_size"] == pytest.approx(expected["cause_size"], abs=0.1)


def test_a_real_continental_battery_is_on_the_wrong_curve_and_logs_too_slowly(shared):
    found = score(shared / "data" / "m5bat-2023-04-07.csv.gz", *M5BAT)
    assert {row["cause"] for row in found["periods"] if row["period_k"] < 1} == {"wrong-curve"}
    assert "1 Hz, which is too slow to be paid: 2 Hz is needed" in found["warnings"][0]
    by_the_formula = sum(row["block_k"] * {"DRL": 10, "DRH": 2}[row["product"]] * 3 / 2 for row in found["periods"])
    assert (found["total"], float(found["indicative_total"])) == ("0.00", pytest.approx(by_the_formula, abs=0.5))


@pytest.mark.parametrize("seed", range(3))
def test_a_trip_keeps_its_name_and_its_time_through_the_later_periods(seed):
    unit = Unit(seconds=3 * 1800, seed=seed)
    at_s = unit.t_s[1000 + np.abs(unit.p[1000:3000]).argmax()]
    unit.p[unit.t_s >= at_s] = 0
    causes = unit.causes()
    assert [cause.code for cause in causes] == ["stopped"] * 3
    assert [seconds_in(cause) for cause in causes] == [pytest.approx(at_s, abs=2)] * 3


def test_a_unit_that_never_responded_has_not_tripped():
    unit = Unit()
    unit.p[:] = 0
    assert unit.causes()[0].code == "no-response"


def test_a_trip_loses_the_baseline_too():
    unit = Unit()
    unit.baseline[:] = 5
    unit.p += 5
    unit.p[unit.between(600, 700)] = 0
    (cause,) = unit.causes()
    assert (cause.code, seconds_in(cause)) == ("stopped", pytest.approx(600, abs=1))
    assert "fell to nothing" in cause.text


@pytest.mark.parametrize(("export_mwh", "code"), [(0, "energy"), (10, "stopped"), (np.nan, "stopped")])
def test_an_output_of_nothing_is_put_down_to_energy_only_if_none_was_left(export_mwh, code):
    unit = Unit()
    unit.f[:] = 49.9 + 0.02 * np.sin(unit.t_s / 50)
    unit.p = np.where(unit.t_s < 900, Stack(DR, EDITION).curve_mw(unit.f), 0)
    unit.export[unit.t_s >= 900] = export_mwh
    (cause,) = unit.causes()
    assert (cause.code, seconds_in(cause)) == (code, pytest.approx(900, abs=1))
    # 0.085 of 0.185 Hz calls for 4.6 MW, for a quarter of an hour.
    assert code != "energy" or cause.size == pytest.approx(4.6 / 4, rel=0.05)


@pytest.mark.parametrize("late_s", [-20, 4.5, 90])
def test_a_baseline_followed_early_or_late_is_timed(late_s):
    unit = Unit()
    unit.baseline = np.interp(unit.t_s, [500, 510], [0, -8])
    unit.p += np.interp(unit.t_s - late_s, [500, 510], [0, -8])
    (cause,) = unit.causes()
    assert (cause.code, cause.size) == ("baseline-timing", pytest.approx(late_s, abs=0.2))


def test_hunting_that_starts_in_the_period_is_dated_and_sized():
    unit = Unit()
    unit.p += 1.5 * np.sin(2 * np.pi * unit.t_s / 20) * (unit.t_s >= 700)
    (cause,) = unit.causes()
    assert (cause.code, cause.size) == ("oscillation", pytest.approx(1.5, abs=0.1))
    assert seconds_in(cause) == pytest.approx(700, abs=5)
    assert "every 20 s" in cause.text


def test_inverters_that_are_lost_in_the_period_leave_it_under_the_curve():
    unit = Unit()
    unit.p[unit.t_s >= 900] *= 0.5
    (cause,) = unit.causes()
    assert (cause.code, cause.size) == ("under", pytest.approx(50, abs=2))
    assert seconds_in(cause) >= 900


def test_two_faults_are_both_named(tmp_path):
    unit = Unit()
    unit.p += 1.2
    unit.p[unit.between(400, 404)] = 655.35
    (tmp_path / "two.csv").write_text(csv(lines(unit.t_us, unit.f, unit.p)))
    (row,) = score(tmp_path / "two.csv", "--contract", "DRL=10@4", "DRH=10@4")["periods"][:1]
    assert (row["cause"], row["causes"]) == ("impossible-reading", ["impossible-reading", "offset"])
    assert "655.35 MW" in row["reason"] and "1.2 MW above" in row["reason"]


def test_a_fault_that_removes_most_of_the_error_is_named_with_what_remains():
    unit = Unit()
    unit.p += 2 + np.interp(unit.t_s, [300, 320, 325, 360], [0, 0.8, 1, 0])
    (cause,) = unit.causes()
    assert (cause.code, cause.second) == ("offset", None)
    assert cause.remains == pytest.approx(0.1, abs=0.03)


def test_an_incomplete_period_gives_its_cause_and_what_it_would_pay(tmp_path):
    unit = Unit(seconds=900)
    unit.f[:] = 50
    (tmp_path / "half.csv").write_text(csv(lines(unit.t_us, unit.f, 1.5)))
    found = score(tmp_path / "half.csv", "--contract", "DRL=10@4")
    # An error of 15% is half way from A to B, so K is 0.5: 4 × 0.5 × 10 MW × 0.5 h.
    assert (found["total"], found["indicative_total"]) == ("0.00", "10.00")
    assert found["periods"][0]["cause"] == "offset"
    assert "Only 1,800 of 3,600 samples" in found["periods"][0]["reason"]


@pytest.mark.parametrize(
    ("fault", "code"),
    [
        ("stopped=600", "stopped"),
        ("stuck=600", "stopped"),
        ("empty=0.05", "energy"),
        ("full=0.05", "energy"),
        ("wrong-curve=DM", "wrong-curve"),
        ("deadband=0.01", "wrong-curve"),
        ("baseline-timing=-12", "baseline-timing"),
        ("oscillation=3 oscillation-s=15", "oscillation"),
        ("impossible-reading=-999", "impossible-reading"),
        ("coarse-frequency=0.1", "coarse-frequency"),
        ("frozen=60", "FROZEN"),
        ("clock=18", "CLOCK"),
    ],
)
def test_simulate_makes_each_fault(tmp_path, fault, code):
    t_us = times(seconds=3600, hz=1)
    f = made_up_frequency(t_us)
    stamps = np.datetime_as_string(t_us.astype("datetime64[us]"), "s")
    (tmp_path / "f.csv").write_text(csv([f"{t}Z,{hz}" for t, hz in zip(stamps, f, strict=True)], "dtm,f"))
    charging = [] if fault.startswith("empty") else ["DRH=10@4"]
    given = ["--contract", "DRL=10@4", *charging, "--frequency", tmp_path / "f.csv"]
    call_command("simulate", "A-1", "--out", tmp_path / "a.csv", *given, "--fault", *fault.split())
    rows = score(tmp_path / "a.csv", *given)["periods"]
    assert {name for row in rows for name in row["causes"] + row["flags"]} == {code}


@pytest.mark.parametrize("fault", ["wrong-curve=3", "oscillation-s=0", "empty=1 full=1"])
def test_simulate_refuses_a_fault_that_it_cannot_make(tmp_path, fault):
    with pytest.raises(CommandError, match=fault[:4]):
        call_command("simulate", "A-1", "--out", tmp_path / "a", "--contract", "DRL=1@4", "--fault", *fault.split())


def test_the_manual_lists_the_catalogue():
    manual = (Path(__file__).parents[3] / "docs" / "rules" / "causes.md").read_text()
    rows = [f"| `{code}` | {entry.name} | {entry.size} |" for code, entry in CATALOGUE.items()]
    assert [line for line in manual.splitlines() if line in rows] == rows


@pytest.mark.parametrize("seed", range(12))
def test_any_short_ragged_or_wild_period_gets_a_cause_and_no_crash(seed):
    rng = np.random.default_rng(seed)
    unit = Unit(seconds=int(rng.choice([3, 6, 20, 200, 1800])), seed=seed)
    unit.p = rng.choice([-999, 0, 3, 50], len(unit.p))[np.arange(len(unit.p)) // rng.choice([5, 40, 9000])] + 2.0
    unit.baseline = rng.choice([0.0, 5.0], len(unit.p))[np.arange(len(unit.p)) // rng.choice([1, 40, 9000])]
    unit.f = unit.f.round(rng.choice([1, 3]))
    unit.t_us = unit.t_us + np.cumsum(rng.random(len(unit.p)) < 0.005) * 40_000_000
    assert all(cause is None or cause.code in CATALOGUE for cause in unit.causes())


@pytest.mark.parametrize("code", [-9999, 32767, 6553.5])
def test_a_loggers_code_beyond_any_real_power_is_scored_as_it_stands(tmp_path, code):
    unit = Unit()
    unit.p[unit.between(100, 1700)] = code
    (tmp_path / "a.csv").write_text(csv(lines(unit.t_us, unit.f, unit.p)))
    (row,) = score(tmp_path / "a.csv", "--contract", "DRL=10@4")["periods"]
    assert (row["cause"], row["cause_size"], row["payment"]) == ("impossible-reading", code, "0.00")


@pytest.mark.parametrize("flags", [[], ["--skip-bad-rows"]])
def test_an_unreadable_state_of_energy_does_not_stop_the_scoring(tmp_path, flags):
    rows = [f"{line},{'fault' if 100 < number < 200 else 5}" for number, line in enumerate(lines(times(hz=2)))]
    (tmp_path / "a.csv").write_text(csv(rows, f"{HEADER},soe_export_mwh"))
    assert score(tmp_path / "a.csv", "--contract", "DRL=10@4", *flags)["total"] == "20.00"


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_the_portal_dates_a_trip_from_an_earlier_file_in_either_order(world, order):
    contract = world.contract("DRL", START, price="4.00")
    unit = Unit(seconds=3 * 3600)
    unit.f[unit.t_s < 1300] = 49.9
    unit.p = np.where(unit.t_s < 1220, 4.6, 0)
    halves = [slice(0, 7200), slice(7200, None)]
    for half in (halves[number] for number in order):
        world.upload(csv(lines(unit.t_us[half], unit.f[half], unit.p[half])))
    last = contract.results.get(start=START + 2.5 * HOUR)
    assert "It began at 15:20:20." in last.reason
    assert world.api(world.admin).get(f"/api/v1/results/{last.pk}/").json()["causes"] == ["stopped"]


@pytest.mark.parametrize("baseline_mw", [0, -3])
def test_a_trip_in_an_event_is_no_deadband_although_only_calm_follows(baseline_mw):
    unit = Unit()
    unit.f = (np.interp(unit.t_s, [0, 300, 400, 410, 440, 1800], [49.86, 49.82, 49.84, 49.87, 49.95, 50.06])).round(3)
    unit.baseline += baseline_mw
    called_mw = 10 * (50 - unit.f - 0.015) / 0.185
    unit.p = np.where(unit.t_s < 400, baseline_mw + called_mw, 0)
    (cause,) = unit.causes()
    assert ([fault.code for fault in cause.faults], (cause.began - START).seconds) == (["stopped"], 400)
