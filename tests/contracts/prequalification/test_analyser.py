import io
import json
from dataclasses import replace

import numpy as np
import pytest
from django.core.management import CommandError, call_command

from contracts.prequalification.formats import injection_csv, read_recordings, recording_csv
from contracts.prequalification.management.commands.assess_test import Command
from contracts.prequalification.rules import profiles
from contracts.prequalification.rules.assessment import assess
from contracts.prequalification.rules.recording import Recording
from contracts.prequalification.rules.simulation import simulate
from contracts.prequalification.rules.trace import Subject
from portal.kit.errors import InputError
from portal.kit.tables import Source
from portal.kit.tables.writer import write_xlsx

DC, DM, DR = (Subject(service, 10, 10) for service in ("DC", "DM", "DR"))
EVERY_TEST = [(subject, test) for subject in (DC, DM, DR) for test in profiles.tests_of(subject.service)]


def failures(recording, subject, test):
    return {(c.test, c.criterion): c.measured for c in assess([recording], subject, test).criteria if not c.passed}


def with_power(recording, power):
    return replace(recording, sites_mw={"P": power})


def only(recording, keep):
    return Recording("cut.csv", recording.t_s[keep], recording.f_hz[keep], {"P": recording.power_mw[keep]})


def one_step(power_of, hz=49.5):
    """DC's sub-test 1.12, with the power written out by the caller against seconds since the step."""
    t_s = np.arange(4800) / 20
    held = (t_s >= 30) & (t_s < 210)
    return Recording("step.csv", t_s, np.where(held, hz, 50.0), {"P": 2 + held * power_of(t_s - 30 + 1e-9)})


@pytest.mark.parametrize(("subject", "test"), EVERY_TEST)
def test_a_healthy_battery_passes_and_a_weak_one_fails(subject, test):
    assessment = assess([simulate(subject, test)], subject, test)
    assert (assessment.passed, assessment.missing) == (True, [])
    assert failures(simulate(subject, test, gain=-1 if test == "live" else 0.93), subject, test)


@pytest.mark.parametrize(
    ("service", "test", "at_s", "hz"),
    [
        ("DC", "step", 4 * 240 + 30, 50.2),
        ("DC", "step", 11 * 240 + 209.95, 49.5),
        ("DC", "sweep", 65, 49.6),
        ("DC", "sweep", 150 + 85, 49.6),
        ("DM", "sweep", 75, 50),
        ("DM", "duration", 1829.95, 50.3),
        ("DR", "duration", 30, 49.8),
        ("DR", "step", 90, 49.9),
        ("DR", "step", 210, 50.3),
        ("DR", "step", 240, 50),
    ],
)
def test_profiles_follow_the_terms_tables(service, test, at_s, hz):
    rows = dict(map(float, line.split(",")) for line in injection_csv(service, test).decode().splitlines()[1:])
    assert rows[at_s] == hz


def test_each_criterion_measures_what_it_says():
    assessment = assess([one_step(lambda t: np.clip((t - 0.2) * 20, 0, 10))], DC, "step")
    measured = {c.criterion: c.measured for c in assessment.criteria}
    assert (measured["Response starts"], measured["Response is delivered"]) == (0.25, 0.7)
    assert (assessment.passed, assessment.missing) == (True, [f"1.{n}" for n in range(1, 12)])
    assert failures(one_step(lambda t: 10 * (t >= 0.6)), DC, "step") == {("1.12", "Response starts"): 0.6}
    wobble = one_step(lambda t: np.interp(t, [0, 0.2, 0.3, 0.6], [0, 5, 4.5, 10]))
    assert failures(wobble, DC, "step") == {("1.12", "Monotonic approach (largest dip)"): 5}
    assert failures(one_step(lambda t: 0 * t + 0.02, hz=50.01), DC, "step") == {
        ("1.1", "No response in the deadband"): 0.2
    }
    assert list(failures(one_step(lambda t: 0 * t, hz=49.98), DC, "step")) == [
        ("1.4", "Response in the right direction")
    ]


@pytest.mark.parametrize(("samples", "failed"), [(3, {}), (4, {("1.12", "Distance outside the bounds"): 10})])
def test_an_error_counts_once_it_fills_the_window(samples, failed):
    assert failures(one_step(lambda t: 10 - ((t >= 50) & (t < 50 + samples / 20))), DC, "step") == failed


def test_a_fading_duration_says_when():
    healthy = simulate(DC, "duration")
    faded = with_power(healthy, healthy.power_mw * np.where((healthy.t_s >= 630) & (healthy.t_s < 960), 0.7, 1))
    found = failures(faded, DC, "duration")
    assert found["3.1", "Response is sustained"] == 600.15
    assert found["3.1", "Standard deviation of the error"] == pytest.approx(30 * (2 / 9) ** 0.5, abs=0.05)


def test_poor_recordings_fail():
    healthy = simulate(DM, "sweep")
    assert ("2.1", "Sample rate") in failures(only(healthy, slice(None, None, 2)), DM, "sweep")
    assert failures(only(healthy, healthy.t_s >= 10), DM, "sweep") == {("2.1", "Data before the injection"): 20}
    assert ("2.2", "Length of the injection") in failures(only(healthy, healthy.t_s < 250), DM, "sweep")
    assert ("2.1", "Longest gap between samples") in failures(only(healthy, abs(healthy.t_s - 45) > 2), DM, "sweep")
    with pytest.raises(InputError, match="No sub-test of the DC sweep test"):
        assess([healthy], DC, "sweep")


@pytest.mark.parametrize(("subject", "test"), EVERY_TEST)
def test_magnitudes_are_named_as_the_cure(subject, test):
    healthy = simulate(subject, test)
    unsigned = with_power(healthy, np.abs(healthy.power_mw))
    assessment = assess([unsigned], subject, test)
    assert not assessment.passed
    assert test == "live" or any("--magnitudes" in c.cure for c in assessment.criteria)
    assert failures(unsigned, replace(subject, magnitudes=True), test) == {}


def test_a_longer_duration_test_serves_but_a_shorter_does_not():
    assessment = assess([simulate(DR, "duration")], DC, "duration")
    assert (assessment.passed, assessment.missing) == (True, [])
    with pytest.raises(InputError):
        assess([simulate(DC, "duration")], DR, "duration")


@pytest.mark.parametrize("subject", [Subject("DC", 10, 0), Subject("DM", 4, 9), Subject("DR", 0, 7)])
def test_sides_may_differ(subject):
    for test in profiles.tests_of(subject.service):
        assessment = assess([simulate(subject, test)], subject, test)
        assert (assessment.passed, assessment.missing) == (True, [])


def test_sites_are_summed_and_other_signals_are_not():
    rows = [
        ["Provider", "Example"],
        ["Time/s", "Injected Frequency/s", "Measred Power/MW", "Mill (kW)", "SoC", "Total"],
    ]
    rows += [[0, 50, 1, 500, "full", 1.5], [0.05, 50, 2, 250, "", 2.25]]
    (recording,) = read_recordings(Source.from_bytes("sites.xlsx", write_xlsx({"Test": (rows[0], rows[1:])})))
    assert list(recording.sites_mw) == ["Measred Power/MW", "Mill (kW)"]
    assert recording.power_mw.tolist() == [1.5, 2.25]


def run(*arguments):
    out = io.StringIO()
    call_command(Command(), *map(str, arguments), stdout=out)
    return out.getvalue()


def test_sub_tests_may_restart_the_clock(tmp_path):
    healthy = simulate(DM, "sweep")
    (tmp_path / "both.csv").write_bytes(recording_csv(replace(healthy, t_s=(healthy.t_s % 150).round(2))))
    text = run(tmp_path / "both.csv", "--service", "DM", "--test", "sweep", "--mw", 10)
    assert "PASSED" in text
    assert "not in these files" not in text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Time,Frequency\n0,50\n", "0 power columns"),
        ("Time,Frequency,Power\n0,50,0\n0.05,0.2,0\n", 'row 3, column "Frequency"'),
        ("Time,Frequency,Power\n0,50,0\n0,50,1\n", "Row 2 has the same time"),
        ("Time,Frequency,Power\n0,50,0\n", "No sub-test"),
    ],
)
def test_bad_files_are_explained(tmp_path, text, words):
    (tmp_path / "bad.csv").write_text(text)
    with pytest.raises(CommandError, match=words):
        run(tmp_path / "bad.csv", "--service", "DC", "--test", "step", "--mw", 10)


def test_published_cases(shared):
    cases = sorted((shared / "cases/prequalification").iterdir())
    assert cases
    for case in cases:
        expected = json.loads((case / "expected.json").read_text())
        flags = expected["about"].removeprefix("Run with ").split(". ")[0].split()
        assert json.loads(run(case / "recording.csv.gz", *flags, "--json"))["passed"] == expected["passed"], case.name


def test_a_named_column_is_a_site_only_if_it_holds_figures():
    text = b"Time,Frequency,Alder,Birch,Checked by\n0,50,1,2,control room\n0.05,50,1,3,\n"
    (recording,) = read_recordings(Source.from_bytes("sites.csv", text))
    assert recording.power_mw.tolist() == [3, 4]


def test_swings_inside_the_deadband_do_not_cancel():
    recording = simulate(DC, "step")
    inside = np.isclose(np.abs(recording.f_hz - 50), 0.01)
    swinging = recording.power_mw + inside * 5 * np.sign(np.sin(recording.t_s * np.pi / 5 + 1e-6))
    found = failures(with_power(recording, swinging), DC, "step")
    assert found["1.1", "No response in the deadband"] == pytest.approx(50, abs=0.1)


@pytest.mark.parametrize(("held_mw", "trip_s", "proven_mw"), [(99.5, 0, None), (95.1, 0, 95), (100, 1.5, 0)])
def test_drs_duration_test_proves_only_its_least_response(held_mw, trip_s, proven_mw):
    t_s = np.arange(36_600) / 10
    held = (t_s >= 30) & (t_s < 3630)
    tripped = (t_s >= 1000) & (t_s < 1000 + trip_s)
    recording = Recording("hour.csv", t_s, np.where(held, 49.8, 50.0), {"P": held_mw * (held & ~tripped)})
    found = failures(recording, Subject("DR", 100, 0), "duration")
    assert {criterion: mw for (_, criterion), mw in found.items()}.get("Least response") == proven_mw


def test_a_quality_is_no_site_and_its_bad_rows_are_left_out():
    text = b"Time,Frequency deviation (mHz),Alder,Quality\n0,-20,1,192\n0.05,-20,0,24\n0.1,-500,3,192\n"
    (recording,) = read_recordings(Source.from_bytes("sites.csv", text))
    assert (recording.f_hz.tolist(), recording.power_mw.tolist()) == ([49.98, 49.5], [1, 3])
