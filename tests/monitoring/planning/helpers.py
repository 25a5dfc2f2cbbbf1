import io
import json
from datetime import UTC, datetime

import numpy as np
from django.core.management import call_command

from monitoring.planning.management.commands.backtest import Command

START = datetime(2026, 1, 5, 3, tzinfo=UTC)  # A block starts here.
EDITION = "response-2026"
HOURS = {"DC": 0.25, "DM": 0.5, "DR": 1}
CURVES = {
    "DC": ([0.015, 0.2, 0.5], [0, 0.05, 1]),
    "DM": ([0.015, 0.1, 0.2], [0, 0.05, 1]),
    "DR": ([0.015, 0.2], [0, 1]),
}


def frequency_csv(f_hz, *, step_s=60, start=START, without=()):
    first = np.datetime64(start.replace(tzinfo=None), "ms")
    stamps = first + (np.arange(len(f_hz)) * step_s * 1000).round().astype("timedelta64[ms]")
    rows = [f"{t},{f:.3f}" for index, (t, f) in enumerate(zip(stamps, f_hz, strict=True)) if index not in without]
    return "\n".join(["dtm,f", *rows, ""])


def wandering(blocks, *, seed=0, deviation_hz=0.07):
    """A reading each minute."""
    noise = np.random.default_rng(seed).normal(size=blocks * 240 + 59)
    wander = np.convolve(noise, np.exp(-np.arange(60) / 8), "valid")
    return (50 + wander / wander.std() * deviation_hz).round(3)


def command(*arguments, edition=EDITION):
    out = io.StringIO()
    words = [word for one in arguments for word in (one.split() if isinstance(one, str) else [str(one)])]
    call_command(Command(), *words, *(["--edition", edition] if edition else []), stdout=out, stderr=io.StringIO())
    return out.getvalue()


def backtest(*arguments, **more):
    return json.loads(command(*arguments, "--json", **more))


def replayed(f_hz, baselines_mw, *, mwh, efficiency, volumes):
    """The model, one minute at a time, written apart from the product's. Every block has eight periods."""
    full = {side: sum(mw * HOURS[code[:2]] for code, mw in volumes.items() if code[2] == side) for side in "LH"}
    found = {"short_periods": 0, "undelivered_mwh": 0, "cycles": 0}
    stored = mwh / 2
    for period, baseline in enumerate(baselines_mw):
        n = period % 8
        if n == 0:
            required = {side: [full[side]] for side in "LH"}
            added = {side: [] for side in "LH"}
        found["short_periods"] += (
            stored < required["L"][n] - 1e-9 or (mwh - stored) / efficiency < required["H"][n] - 1e-9
        )
        called = {"L": 0, "H": 0}
        for f in f_hz[30 * period : 30 * period + 30]:
            side = "L" if f < 50 else "H"
            mw = sum(mw * np.interp(abs(f - 50), *CURVES[code[:2]]) for code, mw in volumes.items() if code[2] == side)
            called[side] += mw / 60
            wanted = (baseline + (mw if side == "L" else -mw)) / 60
            given = min(wanted, stored) if wanted > 0 else max(wanted, -(mwh - stored) / efficiency)
            stored -= given if given > 0 else given * efficiency
            found["undelivered_mwh"] += abs(wanted - given)
            found["cycles"] += max(given, 0) / mwh
        for side in "LH":
            owed = full[side] - required[side][n - 3] - sum(added[side][n - 3 :]) if n >= 3 else 0
            added[side].append(min(0.2 * full[side], max(0, owed)))
            required[side].append(min(full[side], required[side][n] - called[side] + added[side][n]))
    return found | {"end_mwh": stored}
