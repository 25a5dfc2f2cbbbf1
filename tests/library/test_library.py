import io
import json
import runpy
import subprocess
import sys
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from django.core.management import call_command
from pyarrow import csv as arrow_csv

import deadband
from portal.kit.commands import plain
from tests.monitoring.planning.helpers import EDITION, backtest, frequency_csv, wandering
from tests.monitoring.response import helpers

CHECKOUT = Path(__file__).parents[2]
CONTRACTS = "unit,product,mw,price,start,end\nDEMO-1,DRL,10,4.35,2026-03-02T15:00,2026-03-02T19:00\n"
KINDS = {pd.DataFrame: pd.read_csv, pl.DataFrame: pl.read_csv, pa.Table: arrow_csv.read_csv}
pytestmark = pytest.mark.filterwarnings("ignore::deadband.DataWarning")


@pytest.fixture
def samples(tmp_path):
    """Half an hour at 2 Hz, in which 10 MW of DRL is called for and 8.5 MW is given: an error of 15%, so k is 0.5."""
    path = tmp_path / "samples.csv"
    path.write_text(helpers.csv(helpers.lines(helpers.times(hz=2), 49.8, 8.5)))
    return path


@pytest.fixture
def contracts(tmp_path):
    (tmp_path / "contracts.csv").write_text(CONTRACTS)
    return tmp_path / "contracts.csv"


def refusal(function, *args, **kwargs):
    with pytest.raises(deadband.InputError) as caught:
        function(*args, **kwargs)
    return str(caught.value)


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_frame_comes_back_as_itself_with_decimal_money(samples, contracts, kind):
    frame = KINDS[kind](samples)
    held = KINDS[kind](contracts)
    periods = deadband.score(frame, contracts=held)
    assert type(periods) is kind
    assert pa.table(periods)["payment"].to_pylist() == [Decimal("10.88")]  # 4.35 × 0.5 × 10 × 0.5.
    for answer in (deadband.read(frame), deadband.bounds(frame, held), deadband.health(frame, held)):
        assert type(answer) is kind and len(answer)


def test_the_periods_are_the_commands(samples, contracts):
    rows = deadband.score(samples, contracts=contracts).to_pylist()
    assert json.loads(json.dumps(rows, default=plain)) == helpers.score(samples, "--contracts", contracts)["periods"]


@pytest.mark.parametrize(
    "held", ["DRL=10@4.35", ["drl=10@4.35"], {"DRL": (10.0, 4.35), "DRH": 0}, {"DRL": (10, Decimal("4.35"))}]
)
def test_contracts_may_be_words_or_a_mapping(samples, held):
    assert deadband.score(samples, held, frame="pandas")["payment"].tolist() == [Decimal("10.88")]


def test_frames_as_analysts_hold_them_give_the_files_answer(samples):
    expected = deadband.score(samples, "DRL=10@4")["error"].to_pylist()
    frame = pd.read_csv(samples, parse_dates=["t"])
    in_kilowatts = frame.assign(p_mw=frame.p_mw * 1000).rename(columns={"p_mw": " Active power (kW) "})
    variants = [
        frame.set_index("t"),
        frame.set_index("t").rename_axis(None),
        frame.set_index(["unit", "t"]),
        frame.sample(frac=1, random_state=0),
        frame.assign(t=frame.t.dt.tz_convert("Asia/Tokyo").dt.as_unit("ns")),
        frame.astype({"unit": "category", "f_hz": "float32", "availability": "Int64"}),
        frame.assign(availability=True, notes=[[1, "a"]] * len(frame)),
        in_kilowatts,
        [frame[:1000], frame[900:]],
        [frame[["t", "f_hz"]], frame.drop(columns="f_hz")],
        pl.read_csv(samples, try_parse_dates=True).with_columns(pl.col("unit").cast(pl.Categorical)).lazy(),
    ]
    for variant in variants:
        assert list(pa.table(deadband.score(variant, "DRL=10@4"))["error"].to_pylist()) == expected


@pytest.mark.parametrize(
    ("column", "value"), [("f_hz", 60.0), ("p_mw", "oops"), ("p_mw", None), ("t", "soon"), ("availability", 64)]
)
def test_a_frame_gets_a_files_message(samples, column, value):
    frame = pd.read_csv(samples).astype(object)
    frame.loc[7, column] = value
    frame.to_csv(samples, index=False)
    of_the_file = refusal(deadband.score, samples, "DRL=10@4")
    assert f'row 9, column "{column}"' in of_the_file
    assert refusal(deadband.score, frame, "DRL=10@4") == of_the_file.replace(str(samples), "samples")


def test_all_bad_input_raises_the_one_exception(samples):
    frame = pd.read_csv(samples)
    assert "p_mw" in refusal(deadband.score, frame.drop(columns="p_mw"), "DRL=10@4")
    assert "no rows" in refusal(deadband.score, frame[:0], "DRL=10@4")
    assert "empty" in refusal(deadband.score, pd.DataFrame(), "DRL=10@4")
    assert "No such file" in refusal(deadband.read, "absent.csv")
    assert "type int" in refusal(deadband.score, 3, "DRL=10@4")
    assert "type NoneType" in refusal(deadband.score, frame, None)
    assert "not a contract" in refusal(deadband.score, frame, {"DRL": 10})
    assert "no edition" in refusal(deadband.score, frame, "DRL=10@4", edition="tomorrow")
    assert "Choose from UTC" in refusal(deadband.read, frame, timezone="Paris")
    assert "nested" in refusal(deadband.read, frame.assign(p_mw=[[1.0]] * len(frame)))
    assert "Give a number" in refusal(deadband.size, frame, mw="big", mwh=1, efficiency=1)
    assert "Give `mwh`" in refusal(deadband.simulate, contracts="DCL=1", efficiency=0.9)
    assert "matches" in refusal(deadband.plot_period, frame, "DRL=10@4", start="2020-01-01")


def test_a_lazy_frame_whose_query_fails_and_odd_arguments_raise_it_too(samples):
    assert "absent" in refusal(deadband.read, pl.scan_csv(samples).select("absent"))
    assert "cannot be read" in refusal(deadband.read, pl.scan_csv("absent.csv"))
    assert "not an encoding" in refusal(deadband.read, samples, encoding=3)
    assert "Give a number" in refusal(deadband.size, samples, mw=10**400, mwh=1, efficiency=1)


def test_several_frames_may_come_in_any_collection(samples):
    frame = pd.read_csv(samples)
    with pd.read_csv(samples, chunksize=1000) as chunks:
        for several in (chunks, iter([frame]), {"a": frame}.values()):
            assert deadband.score(several, "DRL=10@4.35", timezone=None)["payment"].tolist() == [Decimal("10.88")]


def test_data_that_no_contract_covers_gives_no_rows_and_a_warning(samples):
    held = pd.read_csv(io.StringIO(CONTRACTS.replace("03-02", "03-03")))
    with pytest.warns(deadband.DataWarning, match="No contract covers") as caught:
        periods = deadband.score(samples, held)
    assert len(periods) == 0 and "payment" in periods.columns
    assert caught[0].filename == __file__


def test_read_tells_samples_contracts_and_frequency_apart(samples, contracts, tmp_path):
    (tmp_path / "f.csv").write_text(frequency_csv([50.1, 49.9]))
    assert deadband.read(tmp_path / "f.csv").to_pydict()["f_hz"] == [50.1, 49.9]
    assert deadband.read(tmp_path.glob("f*.csv")).num_rows == 2
    assert deadband.read(pd.read_csv(tmp_path / "f.csv", index_col="dtm")["f"]).f_hz.tolist() == [50.1, 49.9]
    assert deadband.read(contracts)["clearingPrice"].to_pylist() == [Decimal("4.35")]
    assert deadband.read(samples).column_names == helpers.HEADER.split(",")
    assert deadband.score(deadband.read(samples), deadband.read(contracts)) == deadband.score(samples, contracts)


def test_the_bounds_open_for_grace_and_then_follow_the_curve(samples):
    band = deadband.bounds(samples, "DRL=10@4").to_pydict()
    assert band["lower_mw"][:5] == pytest.approx([0, 0, 0, 0, 10])  # Grace 1 lasts 2 s under DR.
    assert band["grace"][:5] == [1, 1, 1, 1, 0]
    assert len(band["t"]) == 3600


def test_a_periods_figure_has_real_colours(samples):
    figure = deadband.plot_period(samples, "DRL=10@4", start=datetime(2026, 3, 2, 15, 10, tzinfo=UTC))
    assert {"Frequency", "Allowed", "Response", "Worst error"} <= {trace.name for trace in figure.data}
    assert "var(" not in figure.to_json()
    assert "k 0.50" in figure.layout.title.text


def test_a_backtest_of_a_frame_is_the_commands(tmp_path):
    (tmp_path / "f.csv").write_text(frequency_csv(wandering(3)))
    battery = {"mw": 10, "mwh": 20, "efficiency": 0.8, "edition": EDITION}
    found = deadband.backtest(pl.read_csv(tmp_path / "f.csv"), "DRL=5@3", **battery)
    as_json = json.loads(json.dumps(found | {"periods": found["periods"].to_dicts()}, default=plain))
    assert as_json == backtest(tmp_path / "f.csv", "--mw 10 --mwh 20 --efficiency 0.8 --contract DRL=5@3")


def test_a_simulated_battery_has_losses_crosses_blocks_and_stops_when_empty(tmp_path):
    """From 2 MWh it imports 1 MW for an hour, at 80%. Then it exports 1 MW, which lasts 2.8 hours."""
    (tmp_path / "f.csv").write_text(frequency_csv(np.concatenate([np.full(120, 50.2), np.full(480, 49.8)]), step_s=30))
    arguments = "--contract DRL=1@1 DRH=1@1 --mwh 4 --efficiency 0.8 --fault noise=0 --start 2026-01-05T05:00Z"
    out = tmp_path / "out.csv"
    call_command(
        "simulate", "A", "--frequency", tmp_path / "f.csv", "--out", out, *arguments.split(), stdout=io.StringIO()
    )
    logged = pd.read_csv(out, parse_dates=["t"]).set_index("t")
    at = {
        clock: logged.loc[pd.Timestamp(f"2026-01-05 {clock}Z")]
        for clock in ("05:00", "06:00", "07:00", "08:45", "08:50")
    }
    assert [row.soe_export_mwh for row in at.values()] == pytest.approx([2, 2.8, 1.8, 0.05, 0], abs=0.01)
    assert (at["08:45"].p_mw, at["08:50"].p_mw, at["08:50"].soe_import_mwh) == (1, 0, 5)


def test_it_loads_no_django_and_writes_nothing(tmp_path):
    program = """
import sys
import deadband
samples = deadband.simulate(contracts="DRL=1", hours=0.1)
deadband.score(samples, "DRL=1@1", energy_limited=True), deadband.health(samples, "DRL=1@1"), deadband.backtest
assert not [name for name in sys.modules if name.startswith(("django", "celery"))]
"""
    subprocess.run([sys.executable, "-B", "-c", program], cwd=tmp_path, env={"PYTHONPATH": str(CHECKOUT)}, check=True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("name", "words"),
    [("explain_a_penalty", "0.85 s after"), ("compare_a_fleet", "WEAK-1"), ("size_a_battery", "DC: 45 MW each way")],
)
def test_each_example_runs(name, words, capsys, monkeypatch):
    monkeypatch.setattr(sys, "argv", [name])
    runpy.run_path(str(CHECKOUT / "examples" / f"{name}.py"))
    assert words in capsys.readouterr().out
