"""The test analyser beside Python's csv module reading the same file: python -m benchmarks.prequalification"""

import csv
import io
import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

import numpy as np

from contracts.prequalification.formats import read_recordings, recording_csv
from contracts.prequalification.rules.assessment import assess
from contracts.prequalification.rules.recording import Recording
from contracts.prequalification.rules.trace import Subject
from portal.kit.tables import Source

SUBJECT = Subject("DR", 10, 10)


def an_hour() -> bytes:
    """DR's duration test at 20 Hz, twice the rate that it needs, from three sites."""
    t_s = np.arange(3660 * 20) / 20
    f_hz = np.where((t_s >= 30) & (t_s < 3630), 49.8, 50)
    power = SUBJECT.stack.curve_mw(np.interp(t_s - 0.3, t_s, f_hz))
    rng = np.random.default_rng(1)
    sites = {f"Site {n} (MW)": (power / 3 + rng.normal(0, 0.002, len(t_s))).round(3) for n in range(3)}
    return recording_csv(Recording("hour.csv", t_s, f_hz, sites))


def main() -> None:
    content = an_hour()

    def analyse() -> None:
        assert assess(read_recordings(Source.from_bytes("hour.csv", content)), SUBJECT, "duration").passed

    def only_read() -> None:
        rows = csv.reader(io.StringIO(content.decode()))
        next(rows)  # The header.
        for row in rows:
            list(map(float, row))

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "hour.csv"
        path.write_bytes(content)
        command = [sys.executable, "-m", "portal", "assess-test", path, "--service=DR", "--test=duration", "--mw=10"]
        runs = {
            "csv module, reading only": only_read,
            "reading and assessing": analyse,
            "the whole command": lambda: subprocess.run(command, check=True, capture_output=True),
        }
        times = {name: min(timeit.repeat(run, number=1, repeat=5)) for name, run in runs.items()}
    for name, seconds in times.items():
        print(f"{name:26}{seconds:6.2f} s {seconds / times['csv module, reading only']:6.1f}×")


if __name__ == "__main__":
    main()
