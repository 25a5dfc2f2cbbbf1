"""Units of known behaviour, on a calm half hour."""

import io
import json
from decimal import Decimal

import numpy as np
import pytest
from django.core.management import call_command

from contracts.terms.bounds import Stack
from monitoring.health.management.commands.health import Command
from monitoring.health.rules.behaviour import Behaviour
from monitoring.health.rules.combining import Health, health_of
from monitoring.health.rules.events import REFERENCE
from monitoring.health.rules.fitting import Estimate
from monitoring.health.rules.measuring import readings
from monitoring.health.rules.outlook import outlook
from monitoring.health.rules.trial import Position, outcome
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held
from portal.kit.calendar import HALF_HOUR, HOUR, EfaBlock, to_micros
from tests.monitoring.response.helpers import EDITION, START, csv, lines, score, simulated, times

BLOCK = EfaBlock.containing(START)
DC = {"DCL": 50, "DCH": 50}


def calm(t_s, seed=0):
    waves = np.sin(2 * np.pi * (t_s[:, None] / [7, 19, 53, 171, 431] + np.random.default_rng(seed).random(5)))
    return 50 + waves @ [0.003, 0.008, 0.02, 0.04, 0.05]


def calm_unit(volumes, *, delay_s, gain=1, offset_mw=0, noise_mw=0.02, start=START, hz=20, jitter_s=0, seed=0):
    rng = np.random.default_rng(seed)
    t_us = times(start, hz=hz) + (rng.uniform(0, jitter_s, 1800 * hz) * 1e3).astype(int) * 1000
    t_s = (t_us - to_micros(START)) / 1e6
    response = gain * Stack(volumes, EDITION).curve_mw(calm(t_s - delay_s, seed)) + offset_mw
    return t_us, calm(t_s, seed).round(3), response + rng.normal(0, noise_mw, len(t_s))


def measured(volumes, t_us, f, r, start=START):
    flags = np.full(len(t_us), 63, np.uint8)
    held = Held(block=BLOCK, volumes_mw=volumes, previous_mw={}, edition=EDITION)
    return readings(Samples(t_us, f, r, flags, flags), held, start=start, end=start + HOUR)


def health(volumes, *samples, start=START):
    return health_of(measured(volumes, *samples, start=start), volume_mw=max(volumes.values()))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("volumes", "more"),
    [
        (DC, {"noise_mw": 0.25}),
        ({"DCL": 30}, {}),
        ({"DMH": 20}, {"jitter_s": 0.03}),
        ({"DCL": 10, "DCH": 10, "DML": 5, "DRH": 5}, {}),
        ({"DRL": 10, "DRH": 10}, {"hz": 2}),
    ],
    ids=str,
)
def test_delay_gain_and_offset_are_found_in_calm_data(volumes, more, seed):
    rng = np.random.default_rng(seed)
    truth = {"delay_s": rng.uniform(0.1, 4), "gain": rng.uniform(0.85, 1.15), "offset_mw": rng.uniform(-1, 1)}
    found = health(volumes, *calm_unit(volumes, seed=seed, **truth, **more))
    delay = found.estimates["delay_s"]
    assert delay.error < 0.05
    assert delay.value == pytest.approx(truth["delay_s"], abs=3 * delay.error if "noise_mw" in more else 0.05)
    assert found.gain.value == pytest.approx(truth["gain"], abs=0.01)
    assert found.behaviour.offset_mw == pytest.approx(truth["offset_mw"], abs=0.05)
    assert found.behaviour.noise_mw == pytest.approx(more.get("noise_mw", 0.02), abs=0.02)


def test_spikes_and_gaps_do_not_move_the_estimate():
    t_us, f, r = calm_unit(DC, delay_s=0.85)
    r[5000:5020] += 20
    kept = (np.arange(len(r)) // 400) % 20 != 7
    assert health(DC, t_us[kept], f[kept], r[kept]).behaviour.delay_s == pytest.approx(0.85, abs=0.02)


@pytest.mark.parametrize("f", [50.005, 49.7])
def test_a_flat_frequency_tells_no_delay_or_gain(f):
    t_us = times()
    found = health(DC, t_us, np.full(len(t_us), f), np.full(len(t_us), 0.3))
    assert (found.gain, "delay_s" in found.estimates) == (None, False)
    assert outlook(found, [position(DC)]).at_risk is None


def test_a_unit_that_does_not_respond_is_at_risk_with_no_delay_given():
    found = health(DC, *calm_unit(DC, delay_s=0, gain=0))
    assert ("delay_s" in found.estimates, outlook(found, [position(DC)]).at_risk) == (False, True)


@pytest.mark.parametrize(
    ("fault", "name", "size"), [({"limit": 25}, "limit_low_mw", 25), ({"ramp": 0.1}, "ramp_mw_per_s", 5)]
)
def test_a_limit_is_found_once_an_event_shows_it(fault, name, size):
    t_us = times(START + HOUR)
    found = health(DC, t_us, *simulated(DC, t_us, **fault), start=START + HOUR)
    assert found.estimates[name].value == pytest.approx(size, rel=0.03)
    assert (found.behaviour.delay_s, found.gain.value) == pytest.approx((0.25, 1), abs=0.03)
    sound = health(DC, t_us, *simulated(DC, t_us), start=START + HOUR)
    assert not {"limit_low_mw", "limit_high_mw", "ramp_mw_per_s"} & set(sound.estimates)


def test_after_a_change_only_the_newer_data_counts():
    delays = [0.25, 0.25, 0.25, 0.9]
    found = []
    for period, delay_s in enumerate(delays):
        start = START + HALF_HOUR * period
        found += measured(DC, *calm_unit(DC, delay_s=delay_s, start=start), start=start)
    assert health_of(found, volume_mw=50).behaviour.delay_s == pytest.approx(0.9, abs=0.02)


def position(volumes):
    return Position(BLOCK, {product: (mw, Decimal("4.50")) for product, mw in volumes.items()}, EDITION)


def test_the_reference_event_and_the_remedy_follow_from_the_curve():
    """DC's steep part gives 0.95 / 0.3 of the MW per Hz. At 0.14 Hz/s, 0.3 s too late is 13.3%, and 3% is 0.068 s."""
    found = outcome(Behaviour(delay_s=0.85), position(DC), REFERENCE[0])
    assert (float(found.error), found.k, found.lost) == (pytest.approx(0.133, abs=0.001), 0, 900)
    known = Health({"delay_s": Estimate(0.85, 0.01), "gain_low": Estimate(1, 0.001)})
    assert [remedy.text for remedy in outlook(known, [position(DC)]).remedies] == ["answer 0.24 s sooner"]


def run(*arguments):
    out = io.StringIO()
    call_command(Command(), *map(str, arguments), "--json", stdout=out, stderr=io.StringIO())
    return json.loads(out.getvalue())["units"]


@pytest.mark.parametrize("case", ["late-but-paid", "sound"])
def test_reference_cases(shared, case):
    folder = shared / "cases" / "health" / case
    (right,) = json.loads((folder / "expected.json").read_text())["units"]
    files = [folder / "performance.csv.gz", "--contracts", folder / "contracts.csv"]
    for more in ([], ["--frequency", shared / "data" / "frequency-2019-08-09.csv"]):
        (found,) = run(*files, *more)
        assert {name: found[name] for name in right} == pytest.approx(right, abs=0.01)


def test_the_command_takes_a_moving_baseline_and_the_report_stands_alone(tmp_path):
    t_us, f, r = calm_unit(DC, delay_s=0.85, offset_mw=2.5)
    baseline = np.linspace(0, -20, len(r)).round(4)
    (tmp_path / "hour.csv").write_text(csv(lines(t_us, f, r + baseline, baseline=baseline, unit="<b>")))
    given = [tmp_path / "hour.csv", "--contract", "DCL=50@4.50", "DCH=50@2"]
    (found,) = run(*given)
    assert (found["delay_s"], found["offset_mw"], found["at_risk"]) == pytest.approx((0.85, 2.5, True), abs=0.02)
    score(*given, "--report", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    assert all(words in page for words in ("A standing offset", "<polygon", "0.85 ± 0.01 s", "&lt;B&gt;"))
    assert not any(outside in page for outside in ("<script", "http", "<B>"))


def test_a_unit_that_eases_towards_the_curve_is_told_from_one_that_is_only_late():
    """0.2 s late with a time constant of 0.3 s lags a calm frequency by 0.5 s, which the terms allow."""
    dm = {"DML": 20, "DMH": 20}
    t_us, f_hz, response = calm_unit(dm, delay_s=0.2, noise_mw=0)
    for index in range(1, len(response)):
        response[index] = response[index - 1] + (response[index] - response[index - 1]) * 0.05 / (0.3 + 0.05)
    easing = health(dm, t_us, f_hz, response)
    late = health(dm, *calm_unit(dm, delay_s=0.5))
    assert easing.behaviour.delay_s == pytest.approx(0.5, abs=0.02)
    time_constant = easing.estimates["time_constant_s"]
    assert time_constant.value == pytest.approx(0.3, abs=2 * time_constant.error)
    assert time_constant.error < 0.05
    assert "time_constant_s" not in late.estimates
    position = Position(BLOCK, {product: (mw, Decimal(4)) for product, mw in dm.items()}, EDITION)
    assert (outlook(easing, [position]).at_risk, outlook(late, [position]).at_risk) == (True, False)


@pytest.mark.parametrize("seed", range(5))
def test_noise_in_the_logged_frequency_is_taken_for_neither_a_ramp_limit_nor_a_time_constant(seed):
    dm = {"DML": 20, "DMH": 20}
    t_us, f_hz, response = calm_unit(dm, delay_s=0.25, seed=seed)
    noisy_hz = (f_hz + np.random.default_rng(seed).normal(0, 0.003, len(f_hz))).round(3)
    assert {"ramp_mw_per_s", "time_constant_s"}.isdisjoint(health(dm, t_us, noisy_hz, response).estimates)


@pytest.mark.parametrize(("own_hz", "found_hz", "at_risk"), [(0, 0.015, False), (0.01, 0.01, True), (0.04, 0.04, True)])
def test_a_units_own_deadband_is_found_and_tried_on_an_ordinary_drift(tmp_path, capsys, own_hz, found_hz, at_risk):
    given = ["--contract", "DRL=10@4", "DRH=10@4"]
    call_command(
        "simulate",
        "A-1",
        "--out",
        tmp_path / "a.csv",
        "--start=2026-03-02T15:00Z",
        *given,
        "--fault",
        f"deadband={own_hz}",
    )
    capsys.readouterr()
    call_command("health", tmp_path / "a.csv", *given, "--json")
    (unit,) = json.loads(capsys.readouterr().out)["units"]
    assert (unit["deadband_hz"], unit["at_risk"]) == (pytest.approx(found_hz, abs=0.0015), at_risk)
    assert [remedy["name"] for remedy in unit["remedies"]] == ["deadband_hz"] * at_risk


def advice(volumes, t_us, f_hz, response_mw):
    return outlook(health(volumes, t_us, f_hz, response_mw), [position(volumes)]).summary


@pytest.mark.parametrize("service", ["DC", "DM"])
def test_a_unit_on_another_services_curve_is_told_so(service):
    volumes = {"DCL": 50, "DCH": 50} if service == "DC" else {"DML": 50, "DMH": 50}
    t_us, f_hz, response_mw = calm_unit({"DRL": 50, "DRH": 50}, delay_s=0.3)
    assert advice(volumes, t_us, f_hz, response_mw).endswith("must follow the contract's curve, and not DR's.")


def test_only_a_noisy_unit_is_told_to_have_less_noise():
    volumes = {"DRL": 10, "DRH": 10}
    t_us, f_hz, response_mw = calm_unit(volumes, delay_s=0.5, hz=2)
    stopped_mw = np.where(np.arange(len(t_us)) < 1800, response_mw, 0)
    assert "keep to the curve" in advice(volumes, t_us, f_hz, stopped_mw)
    assert "less noise" in advice(volumes, *calm_unit(volumes, delay_s=0.5, hz=2, noise_mw=2))
