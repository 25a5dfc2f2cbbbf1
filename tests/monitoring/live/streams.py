"""Recordings of a made-up unit, and a watch that is fed by hand."""

import json
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.edition import edition_named
from monitoring.live import formats
from monitoring.live.printing import Printer
from monitoring.live.reading import Message
from monitoring.live.terms import GivenTerms
from monitoring.live.watch import Watch
from monitoring.response.rules.simulation import Faults, made_up_frequency, respond
from portal.kit.calendar import iso, to_micros
from portal.kit.tables import ReadOptions

START = datetime(2026, 3, 2, 15, tzinfo=UTC)  # A block begins here.
DC = {"DCL": (10, Decimal("4.00")), "DCH": (10, Decimal("2.00"))}
DR = {"DRL": (10, Decimal("6.00")), "DRH": (10, Decimal("2.00"))}


def recording(seconds, *, contracts=DC, start=START, f_hz=None, hz=20, **faults):
    """A sound unit's columns. `f_hz` is a function of the seconds since the start."""
    t_us = to_micros(start) + np.arange(round(seconds * hz)) * (1_000_000 // hz)
    frequency = f_hz((t_us - t_us[0]) / 1e6).round(3) if f_hz else made_up_frequency(t_us)
    stack = Stack({product: mw for product, (mw, _) in contracts.items()}, edition_named("response-2024"))
    return {
        "t": t_us,
        "f_hz": frequency,
        "baseline_mw": np.zeros(len(t_us)),
        "p_mw": respond(t_us, frequency, stack=stack, faults=Faults(**faults)).round(3),
        "availability": np.full(len(t_us), 63),
        "armed": np.full(len(t_us), 63),
    }


def low(seconds):
    """About 49.65 Hz, at which DC calls for half of its volume."""
    return 49.65 + 0.01 * np.sin(seconds / 3)


def during(columns, first_s, last_s):
    seconds = (columns["t"] - columns["t"][0]) / 1e6
    return (seconds >= first_s) & (seconds < last_s)


def trip(seconds=60, *, first_s=20, last_s=30, **options):
    columns = recording(seconds, **{"f_hz": low, **options})
    columns["p_mw"][during(columns, first_s, last_s)] = 0
    return columns


def csv_lines(columns, unit="DEMO-1"):
    return formats.as_csv(unit, columns).splitlines()


def json_lines(columns, **more):
    rows = zip(*(values.tolist() for values in columns.values()), strict=True)
    return [json.dumps(dict(zip(columns, row, strict=True)) | more).encode() for row in rows]


def at(seconds):
    return iso(START + timedelta(seconds=seconds))


class Rig:
    """A watch with a clock of its own. `events` has what it printed as JSON, and `troubles` what it complained of."""

    def __init__(self, folder, contracts=DC, *, terms=None, reading=None, **options):
        self.events = []
        self.troubles = []
        self.clock_s = 0.0
        self.printer = Printer(
            out=lambda line: self.events.append(json.loads(line)),
            err=self.troubles.append,
            as_json=True,
            with_periods=True,
        )
        self.watch = Watch(
            terms=terms or GivenTerms(contracts=lambda unit, block: contracts),
            folder=folder,
            listener=self.printer,
            options=reading or ReadOptions(),
            unit_of=lambda topic: topic.upper() or "DEMO-1",
            clock=lambda: self.clock_s,
            **options,
        )

    def send(self, lines, *, topic="", after_s=0.0):
        self.clock_s += after_s
        self.watch.take([Message(topic, line) for line in lines])
        return self

    def live(self, lines, *, each=20):
        """A second's samples each second."""
        for first in range(0, len(lines), each):
            self.send(lines[first : first + each], after_s=1)
        return self

    def finish(self):
        self.watch.finish()
        self.printer.ended(self.watch)
        return self

    def alarms(self, kind=None):
        alarms = [event for event in self.events if event["event"] in ("raised", "cleared")]
        return [(event["event"], event["kind"], event["at"]) for event in alarms if kind in (None, event["kind"])]

    def periods(self):
        return {(event["product"], event["at"]): event for event in self.events if event.get("kind") == "period"}
