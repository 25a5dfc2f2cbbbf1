"""An unbroken week of response for the demo fleet, with one of each fault, and a little in each of the two months before."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

import pyarrow as pa
from django.core.files.base import ContentFile
from pyarrow import parquet

from contracts.awards import services as awards
from contracts.awards.models import Contract
from monitoring.response import simulating
from monitoring.response.rules.simulation import Faults, made_up_frequency
from monitoring.uploads import services as uploads
from portal.kit.calendar import DAY, EfaBlock, add_months, blocks_of
from portal.site.demo.cast import Cast

DC = {"DCL": (50, "4.50"), "DCH": (50, "2.10")}
DM = {"DML": (20, "6.00"), "DMH": (20, "0.40")}
DR = {"DRL": (25, "12.80"), "DRH": (25, "1.60")}
WEEK_DAYS = 7
LOW_ONLY = {"DCL": (30, "3.90")}


@dataclass(frozen=True)
class Plan:
    unit: str
    block: EfaBlock
    terms: dict[str, tuple[int, str]]
    faults: Faults | None = field(default_factory=Faults)  # None: its data never came.
    stored_mwh: float = 60


def _block(today: date, days_ago: int, number: int) -> EfaBlock:
    return EfaBlock(today - DAY * days_ago, number)


def _week_of_regulation(today: date) -> list[Plan]:
    faults = {
        _block(today, 1, 2): Faults(ramp=0.04),
        _block(today, 2, 4): Faults(unavailable=45),
        _block(today, 3, 1): Faults(gap=20),
        _block(today, 2, 1): Faults(offset=2.2),
        _block(today, 1, 6): None,
    }
    stored_mwh = {_block(today, 1, 4): 26}  # Too little for its contracts.
    week = [block for days_ago in range(WEEK_DAYS, 0, -1) for block in blocks_of(today - DAY * days_ago)]
    return [Plan("DEMO-4", block, DR, faults.get(block, Faults()), stored_mwh.get(block, 60)) for block in week]


def _plans(today: date) -> list[Plan]:
    tenths = [add_months(today, -months) + DAY * 9 for months in (2, 1)]
    earlier = [EfaBlock(day, number) for day in tenths for number in (3, 4, 5)]
    return [
        Plan("DEMO-2", _block(today, 3, 5), DC),
        Plan("DEMO-2", _block(today, 2, 5), DC, Faults(spike=2.4)),
        Plan("DEMO-2", _block(today, 1, 5), DC, Faults(late=0.85)),
        Plan("DEMO-3", _block(today, 2, 3), DM),
        Plan("DEMO-3", _block(today, 1, 3), DM, Faults(gain=0.95)),
        Plan("DEMO-5", _block(today, 1, 4), LOW_ONLY, Faults(wrong_side=0.06)),
        *_week_of_regulation(today),
        *(Plan("DEMO-4", block, DR, Faults(gain=0.88 if block.number == 4 else 1)) for block in earlier),
        Plan("RIVAL-1", earlier[-1], DR),
        Plan("RIVAL-1", _block(today, 1, 2), DR),
    ]


def build(cast: Cast) -> None:
    plans = _plans(cast.today)
    drafts = [
        Contract(
            unit=cast.units[plan.unit],
            product=product,
            start=plan.block.start,
            end=plan.block.end,
            mw=mw,
            price=Decimal(price),
            source="imported",
        )
        for plan in plans
        for product, (mw, price) in plan.terms.items()
    ]
    awards.award(actor=cast.operator, drafts=drafts)
    days: dict[tuple[str, date], list[pa.Table]] = defaultdict(list)
    for plan in plans:
        if plan.faults:
            days[plan.unit, plan.block.day].append(_table(plan, plan.faults))
    for (unit, day), tables in days.items():
        file = ContentFile(_parquet(pa.concat_tables(tables)), f"{unit}-{day}.parquet")
        uploads.receive(actor=cast.rival if unit.startswith("RIVAL") else cast.analyst, file=file, now=cast.now)


def _table(plan: Plan, faults: Faults) -> pa.Table:
    (table,) = simulating.tables(
        unit=plan.unit,
        start=plan.block.start,
        end=plan.block.end,
        volumes_mw=lambda instant: {product: mw for product, (mw, _) in plan.terms.items()},
        frequency=made_up_frequency,
        faults=faults,
        stored_mwh=plan.stored_mwh,
    )
    return table


def _parquet(table: pa.Table) -> bytes:
    buffer = pa.BufferOutputStream()
    parquet.write_table(table, buffer, use_dictionary=["unit"])
    return buffer.getvalue().to_pybytes()
