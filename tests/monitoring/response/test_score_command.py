import gzip
import json
import subprocess
import sys
from datetime import timedelta
from pathlib import Path

import numpy as np
import pytest
from django.core.management import CommandError

from tests.monitoring.response.helpers import HEADER, START, csv, lines, score, simulated, times

CLEAN = "clock-change contract-change dc-good dc-slow dm-weak dr-2hz flags gaps low-only spikes stacked"
IMPERFECT = (
    "debt-with-missing-data dr-10hz fast-logger-missing-event flickering-flag gap-before-a-step hiding-in-losses "
    "lost-samples same-contract-again spike-then-lost step-with-jitter uneven-stamps"
)
CASES = [
    *(("response", case) for case in CLEAN.split()),
    *(("response-imperfect", case) for case in IMPERFECT.split()),
    ("response-2026", "brief-outage"),
    ("response-2026", "unavailable-at-a-negative-price"),
]
CAUSES = {
    "dc-slow": ("late", 0.85),
    "hiding-in-losses": ("late", 0.85),
    "dm-weak": ("under", 5),
    "dr-2hz": ("late", 3.5),
    "stacked": ("over", 12),
    "low-only": ("wrong-side", None),
    "spikes": ("spike", None),
    "clock-change": ("offset", None),
}


@pytest.mark.parametrize(("subject", "case"), CASES)
def test_reference_cases(shared, subject, case):
    folder = shared / "cases" / subject / case
    expected = json.loads((folder / "expected.json").read_text())
    found = score(folder / "performance.csv.gz", "--contracts", folder / "contracts.csv")
    assert found["total"] == expected["total"]
    for row, right in zip(found["periods"], expected["periods"], strict=True):
        for key, value in right.items():
            assert row[key] == (
                pytest.approx(value, abs=2e-6 if key == "error" else 1e-4) if isinstance(value, float) else value
            )
    if case in CAUSES:
        worst = min(found["periods"], key=lambda row: row["period_k"])
        (code, size) = CAUSES[case]
        assert worst["cause"] == code
        assert size is None or worst["cause_size"] == pytest.approx(size, rel=0.03)


@pytest.mark.parametrize("seed", range(6))
def test_splitting_the_data_anywhere_in_any_order_changes_nothing(tmp_path, seed):
    rng = np.random.default_rng(seed)
    t = times(START - timedelta(minutes=2), 240)
    f, p = simulated({"DRL": 10, "DMH": 5}, t, gain=1.2, noise=0.01)
    rows = [
        row for row in lines(t, f, p, availability=np.where(rng.random(len(t)) < 0.002, 1, 63)) if rng.random() > 0.002
    ]
    (tmp_path / "whole.csv").write_text(csv(rows))
    cuts = [0, *sorted(rng.integers(1, len(rows), 6)), len(rows)]
    paths = []
    for number in rng.permutation(7):
        part = rows[max(0, cuts[number] - 5) : cuts[number + 1]]
        paths.append(tmp_path / f"{number}.csv.gz")
        paths[-1].write_bytes(gzip.compress(csv(rng.permutation(part) if number % 2 else part).encode()))
    held = ["--contract", "DRL=10@4", "--contract", "DMH=5@-2"]
    whole = score(tmp_path / "whole.csv", *held)
    assert len(whole["periods"]) == 4
    assert score(*held, *paths) == whole


def changed(row, column, value):
    rows = lines(times(seconds=3), 49.9, 0.23)
    cells = rows[row - 2].split(",")
    cells[HEADER.split(",").index(column)] = value
    rows[row - 2] = ",".join(cells)
    return csv(rows)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (changed(7, "f_hz", "0"), 'row 7, column "f_hz": 0 is outside 45 to 55'),
        (changed(7, "p_mw", "NaN"), 'row 7, column "p_mw": "nan" is not a finite number'),
        (changed(2, "baseline_mw", ""), 'row 2, column "baseline_mw": The cell is empty, and no earlier row'),
        (changed(7, "availability", "64"), 'row 7, column "availability": 64 is outside 0 to 63'),
        (changed(7, "p_mw", ""), 'row 7, column "p_mw": The cell is empty'),
        (changed(7, "p_mw", "9").replace("00.250Z", "00.000Z"), 'row 7, column "p_mw": Row 2 is also for'),
        (csv(lines(times(seconds=3), 49.9, 230)), 'row 2, column "p_mw": The power looks like kW'),
        (csv(lines(times(seconds=3) // 10**6 * 10**6)), 'row 3, column "t": Rows share their second'),
        (csv(lines(times(seconds=3)), HEADER.replace("p_mw", "Output")), "needs the column p_mw"),
    ],
    ids=range(9),
)
def test_bad_data_is_named_by_file_row_and_column(tmp_path, text, words):
    (tmp_path / "hour.csv").write_text(text)
    with pytest.raises(CommandError, match=r"hour\.csv") as caught:
        score(tmp_path / "hour.csv", "--contract", "DCL=10@4")
    assert words in str(caught.value)


def test_bad_rows_can_be_taken_as_missing_and_columns_mapped(tmp_path):
    (tmp_path / "hour.csv").write_text(changed(7, "f_hz", "0").replace("p_mw", "Output") + "DEMO-1,cut off")
    found = score(tmp_path / "hour.csv", "--contract", "DCL=10@4", "--skip-bad-rows", "--map", "p_mw=Output")
    assert found["periods"][0]["samples"] == 59


def test_it_runs_with_no_database_and_fails_in_one_message(tmp_path):
    (tmp_path / "hour.csv").write_text(csv(lines(times(hz=2))))

    def run(file):
        command = [sys.executable, Path(__file__).parents[3] / "manage.py", "score", file, "--contract", "DRL=10@4.50"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    assert run("hour.csv").stdout.endswith("Total £22.50\n")
    failed = run("none.csv")
    assert (failed.returncode, failed.stderr) == (1, "Error: none.csv: No such file. Check the path.\n")
    assert [path.name for path in tmp_path.iterdir()] == ["hour.csv"]
