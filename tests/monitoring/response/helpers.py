import io
import json
from datetime import UTC, datetime

import numpy as np
from django.core.management import call_command

from contracts.terms.bounds import Stack
from contracts.terms.edition import edition_named
from monitoring.response.management.commands.score import Command
from monitoring.response.rules.simulation import Faults, made_up_frequency, respond
from portal.kit.calendar import to_micros

EDITION = edition_named("response-2023")
START = datetime(2026, 3, 2, 15, tzinfo=UTC)
HEADER = "unit,t,f_hz,baseline_mw,p_mw,availability,armed"


def times(start=START, seconds=1800, hz=20):
    return to_micros(start) + np.arange(round(seconds * hz)) * (1_000_000 // hz)


def lines(t_us, f=50.0, p=0.0, *, availability=63, armed=63, baseline=0.0, unit="DEMO-1"):
    stamps = np.datetime_as_string(t_us.astype("datetime64[us]"), "ms")
    columns = [
        np.broadcast_to(values, len(t_us)).tolist() for values in (f, baseline, np.round(p, 4), availability, armed)
    ]
    return [f"{unit},{t}Z,{f},{b},{p},{a},{r}" for t, f, b, p, a, r in zip(stamps, *columns, strict=True)]


def csv(rows, header=HEADER):
    return "\n".join([header, *rows]) + "\n"


def simulated(volumes, t_us, seed=0, **faults):
    f = made_up_frequency(t_us, seed=seed)
    return f, respond(t_us, f, stack=Stack(volumes, EDITION), faults=Faults(**faults), seed=seed)


def score(*arguments):
    out = io.StringIO()
    call_command(Command(), *map(str, arguments), "--json", stdout=out, stderr=io.StringIO())
    return json.loads(out.getvalue())
