"""A 6 MW generator with an evening window: £30 a period, £100/MWh inside windows and £150 outside."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal as D

import numpy as np

from contracts.tenders.rules.terms import Kind, Route, Service, Terms
from contracts.tenders.rules.windows import DayType, Season, WindowRule, window_minutes
from monitoring.stor.rules.facts import Declaration, Facts, Instruction
from monitoring.stor.rules.metering import Metering
from monitoring.stor.rules.settle import settle

TERMS = Terms("S-1", Kind.GENERATOR, Route.NON_BM, Service.COMMITTED, D(6), D(3), D(3), 10, 60, D(10), D(100), D(150))
DAY = "2026-02-03"


def at(text):
    return int(datetime.fromisoformat((text if "T" in text else f"{DAY}T{text}") + "Z").timestamp())


def season(first=DAY, last=None, windows=("17:00-19:00",), name="S", **terms):
    rules = tuple(WindowRule(kind, *window_minutes(*span.split("-"))) for kind in DayType for span in windows)
    return Season(name, date.fromisoformat(first), date.fromisoformat(last or first), rules, replace(TERMS, **terms))


def metering(held, levels=(), base=0.0):
    """`levels` are (from, to, MW); None leaves a gap."""
    minutes = np.arange(at(f"{held.first_day}T00:00") // 60 - 1440, at(f"{held.last_day}T00:00") // 60 + 2880)
    mw = np.full(len(minutes), float(base))
    for start, end, level in levels:
        mw[(minutes >= at(start) // 60) & (minutes < at(end) // 60)] = np.nan if level is None else level
    return Metering(minutes[~np.isnan(mw)], mw[~np.isnan(mw)])


def declared(submitted, start, end, mw=6):
    return Declaration(at(submitted), at(start), at(end), D(mw))


def run(held=None, calls=(), levels=(), base=0, options=None, **facts):
    held = held or season()
    instructions = [Instruction(at(issued), at(ceased)) for issued, ceased in calls]
    facts = {"metering": metering(held, levels, base), "instructions": instructions} | facts
    return settle(seasons=[held], facts=Facts(**facts), **options or {})
