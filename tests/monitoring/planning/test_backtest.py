import json
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
import time_machine
from django.core.management.base import CommandError

from tests.monitoring.planning.helpers import START, backtest, command, frequency_csv, replayed, wandering

BATTERY = "--mw 10 --mwh 20 --efficiency 0.8"


@pytest.fixture
def file(tmp_path):
    def written(f_hz, name="f.csv", **more):
        (tmp_path / name).write_text(frequency_csv(f_hz, **more))
        return tmp_path / name

    return written


def test_the_reference_cases_and_a_third_of_the_plain_policys_trading(shared):
    week = shared / "data/frequency-2026-06-22-to-28.csv.gz"
    traded_mwh = {"ours": 0, "plain": 0}
    for path in sorted((shared / "cases/backtest").glob("*/expected.json")):
        case = json.loads(path.read_text())
        for recovery, name in (("none", "without_recovery"), ("plain", "plain_recovery")):
            found = backtest(week, case["options"], "--recovery", recovery)
            assert {key: found[key] for key in case[name]} == pytest.approx(case[name], abs=0.01)
        ours = backtest(week, case["options"])
        assert (ours["blocks"], ours["short_periods"], ours["undelivered_mwh"]) == (41, 0, 0)
        traded_mwh["ours"] += ours["baseline_mwh"]
        traded_mwh["plain"] += case["plain_recovery"]["baseline_mwh"]
    assert 0 < traded_mwh["ours"] <= traded_mwh["plain"] / 3


@pytest.mark.parametrize("seed", range(12))
def test_it_agrees_with_a_plain_loop_for_any_battery_and_mix(file, seed):
    rng = np.random.default_rng(seed)
    products = rng.choice(["DCL", "DCH", "DML", "DMH", "DRL", "DRH"], 3, replace=False)
    volumes = {str(product): int(rng.integers(1, 7)) for product in products}
    battery = {"mwh": float(rng.choice([0.3, 4, 12, 40])), "efficiency": float(rng.choice([0.7, 0.9, 1]))}
    f_hz = wandering(6, seed=seed, deviation_hz=0.1)
    flags = [f"--{name} {value}" for name, value in battery.items()]
    contracts = [f"{product}={mw}" for product, mw in volumes.items()]
    found = backtest(
        file(f_hz), "--mw 20", *flags, "--recovery", ["none", "margins"][seed % 2], "--contract", *contracts
    )
    baselines = [period["baseline_mw"] for period in found["periods"]]
    expected = replayed(f_hz, baselines, volumes=volumes, **battery)
    assert {key: found[key] for key in expected} == pytest.approx(expected, abs=1e-5)
    sides = {side: sum(mw for code, mw in volumes.items() if code[2] == side) for side in "LH"}
    assert baselines[:2] == [0, 0]
    assert sides["H"] - 20 <= min(baselines) and max(baselines) <= 20 - sides["L"]


def test_a_baseline_is_fixed_two_periods_ahead(file):
    calm = np.full(480, 49.95)
    stormy = np.concatenate([calm[:180], np.full(300, 49.8)])  # They differ from the start of period 6.
    first, second = (
        [period["baseline_mw"] for period in backtest(file(f_hz), BATTERY, "--contract DRL=4 DRH=4")["periods"]]
        for f_hz in (calm, stormy)
    )
    assert first[:9] == second[:9]
    assert first[9] != second[9]


def test_an_empty_battery_loses_its_block_on_that_side_alone(file):
    """4 MW for four hours is 16 MWh, of which it has 10. DRH is paid 2 MW × 4 h × £3."""
    prices = "--wear 10 --energy-price 80 --spread 20"
    found = backtest(file(np.full(240, 49.8)), BATTERY, prices, "--recovery none --contract DRL=4@5 DRH=2@3")
    assert (found["response_export_mwh"], found["undelivered_mwh"], found["cycles"]) == (16, 6, 0.5)
    assert found["lost"] == [{"start": "2026-01-05T03:00:00Z", "k_low": 0, "k_high": 1}]
    assert (found["payment"], found["wear_cost"], found["margin"]) == ("24.00", "100.00", "-76.00")
    assert (found["paid_mw_hours"], found["break_even"]) == (8, "12.5000")


def test_a_small_shortfall_costs_part_of_k(file):
    """Empty after 15 minutes, it is then asked for 0.028 / 0.185 of its volume. DR's k falls from 0.05 to 0.25."""
    f_hz = np.concatenate([np.full(15, 49.8), np.full(225, 49.957)])
    found = backtest(file(f_hz), "--mw 4 --mwh 2 --efficiency 1 --recovery none --contract DRL=4")
    assert found["lost"][0]["k_low"] == pytest.approx(1 - (0.028 / 0.185 - 0.05) / 0.2, abs=1e-5)
    assert found["payment"] is None


def test_break_even_buys_above_the_price_and_needs_every_price(file):
    """The plain policy heads for (2 + 20) / 2 = 11 MWh, so it buys 1 / 0.8 MWh at £90, over 2 MW × 4 h."""
    arguments = [file(np.full(240, 50.0)), BATTERY, "--recovery plain --contract DRL=2@5 --energy-price 80 --wear 10"]
    found = backtest(*arguments, "--spread 20")
    assert (found["energy_cost"], found["break_even"]) == ("112.50", "14.0625")
    assert "£14.07" in command(*arguments, "--spread 20")
    without = backtest(*arguments)
    assert without["break_even"] is None
    assert "all three" in without["warnings"][0]


def test_the_edition_is_todays_whatever_the_datas_dates(file):
    """It starts with exactly its 10 MWh. Only the running requirement falls as that is delivered."""
    arguments = [file(np.full(240, 49.98)), BATTERY, "--recovery none --contract DRL=10"]
    for today, edition in (("2023-06-01", "response-2023"), ("2027-01-01", "response-2027")):
        with time_machine.travel(f"{today}T12:00Z"):
            found = backtest(*arguments, edition=None)
        assert found["edition"] == edition
        assert found["short_periods"] == {"response-2023": 7, "response-2027": 3}[edition]


def test_a_brief_hole_is_held_across_and_a_long_one_leaves_its_block_out(file):
    f_hz = np.full(730, 50.0)
    f_hz[28] = 49.8  # Held for four minutes, across the start of a period.
    path = file(f_hz, without={29, 30, 31, *range(300, 310)})
    found = backtest(path, BATTERY, "--recovery none --contract DRL=6")
    assert (found["blocks"], found["holes"], found["held_s"]) == (2, 1, 180)
    assert found["response_export_mwh"] == pytest.approx(0.4)
    assert found["periods"][1]["stored_mwh"] == pytest.approx(9.8)
    assert [run["start"] for run in found["left_out"]] == ["2026-01-05T07:00:00Z", "2026-01-05T15:00:00Z"]
    assert "Left out 2 blocks" in command(path, BATTERY, "--contract DRL=6")


@pytest.mark.parametrize(("start", "periods"), [(datetime(2026, 3, 28, 23), 6), (datetime(2026, 10, 24, 22), 10)])  # noqa: DTZ001
def test_a_block_at_a_clock_change_has_its_own_length(file, start, periods):
    found = backtest(file(np.full(30 * periods, 49.8), start=start.replace(tzinfo=UTC)), BATTERY, "--contract DRL=1")
    assert len(found["periods"]) == periods
    assert found["response_export_mwh"] == periods / 2


def test_files_come_in_any_order_and_may_overlap_only_where_they_agree(file):
    f_hz = wandering(2)
    early = file(f_hz[:300], "early.csv")
    later = {"start": START + timedelta(minutes=250)}
    whole = backtest(file(f_hz), BATTERY, "--contract DRL=4")
    assert backtest(file(f_hz[250:], "late.csv", **later), BATTERY, "--contract DRL=4", early) == whole
    with pytest.raises(CommandError, match=r"row 2.*Row 252 of .*early\.csv is also for"):
        backtest(early, file(f_hz[250:] + 0.01, "late.csv", **later), BATTERY, "--contract DRL=4")


def test_a_contracts_file_is_held_block_by_block(file, tmp_path):
    contracts = tmp_path / "contracts.csv"
    rows = ["A,DRL,2,5,2026-01-05T07:00,2026-01-05T11:00", "B,DRL,3,5,2026-01-05T03:00,2026-01-05T07:00"]
    contracts.write_text("\n".join(["unit,product,mw,price,start,end", *rows]))
    arguments = [file(np.full(480, 49.8)), BATTERY, "--contracts", contracts]
    found = backtest(*arguments, "--unit a")
    assert (found["response_export_mwh"], found["payment"], found["short_periods"]) == (8, "40.00", 0)
    with pytest.raises(CommandError, match="has 2 units"):
        backtest(*arguments)


def test_on_calm_frequency_the_standing_rules_set_each_size(file):
    """45 × 1.1 and 41 × 1.2 fit in 50 MW. Half of 50 MWh is an hour of 25 MW."""
    arguments = [file(np.full(240, 50.0)), "--mw 50 --mwh 50 --efficiency 0.87 --size"]
    found = backtest(*arguments, "--contract DCL=2 DCH=1")
    assert [(size["contracts"], size["binds"]) for size in found["sizes"]] == [
        ({"DCL": 45, "DCH": 45}, "reserved-capacity"),
        ({"DML": 41, "DMH": 41}, "reserved-capacity"),
        ({"DRL": 25, "DRH": 25}, "starting-energy"),
        ({"DCL": 47, "DCH": 23}, "reserved-capacity"),
    ]
    assert found["short_periods"] == 0
    assert backtest(*arguments, edition="response-2023")["sizes"][0]["binds"] == "power"
    assert "Past frequency promises nothing" in command(*arguments)


@pytest.mark.parametrize("battery", ["--mw 20 --mwh 10 --efficiency 0.85", "--mw 300 --mwh 300 --efficiency 0.85"])
def test_a_size_holds_and_one_more_mw_does_not(file, battery):
    path = file(wandering(12, deviation_hz=0.1))
    found = backtest(path, battery, "--size")["sizes"][2]
    assert found["binds"] in ("short-period", "undelivered")
    for mw in (found["mw"], found["mw"] + 1):
        tried = backtest(path, battery, f"--contract DRL={mw} DRH={mw}")
        assert bool(tried["short_periods"] or tried["undelivered_mwh"]) == (mw > found["mw"])


def test_a_battery_too_small_for_one_mw_holds_nothing(file):
    printed = command(file(np.full(240, 50.0)), "--mw 0.5 --mwh 1 --efficiency 0.9 --size --contract DCL=1")
    assert printed.count("None") == 4


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--mw 10 --mwh 20 --efficiency 87 --contract DCL=1", "as a share"),
        ("--mw nan --mwh 20 --efficiency 0.9 --contract DCL=1", "power in MW"),
        ("--mw 10 --mwh 0 --efficiency 0.9 --contract DCL=1", "usable energy"),
        (f"{BATTERY} --contract DCL=6 DRL=5", "needs 11 MW one way"),
        (f"{BATTERY} --contract PQR=6@1", "is not a contract"),
        (f"{BATTERY} --contract DCL=1 --wear nan --energy-price 1 --spread 1", "Give the wear"),
        (f"{BATTERY} --contract DCL=1 mistyped.csv", "No such file"),
        (BATTERY, "Say what the battery holds"),
        (f"{BATTERY} --contract DCL=1", "no whole EFA block"),
    ],
)
def test_bad_input_is_refused(file, arguments, words):
    with pytest.raises(CommandError, match=words):
        backtest(file(np.full(239, 50.0)), arguments)
