"""Performance data for a made-up battery, in the layout that a real one sends."""

from collections.abc import Callable, Iterator, Mapping
from datetime import datetime

import numpy as np
import pyarrow as pa

from contracts.terms.bounds import Stack
from contracts.terms.edition import edition_for
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, Floats, Micros, micros
from monitoring.planning.rules.battery import Battery
from monitoring.response.rules.samples import ALL_PRODUCTS, FAST_US, SLOW_US
from monitoring.response.rules.simulation import Charge, Faults, during, logged
from portal.kit.calendar import blocks_between, to_micros

LEAD_US = 60 * SECOND


def tables(
    *,
    unit: str,
    start: datetime,
    end: datetime,
    volumes_mw: Callable[[datetime], Mapping[str, int]],
    frequency: Callable[[Micros], Floats],
    faults: Faults,
    stored_mwh: float = 60,
    capacity_mwh: float = 120,
    seed: int = 0,
    battery: Battery | None = None,
) -> Iterator[pa.Table]:
    """
    A table for each block: 20 Hz, or 2 Hz under DR alone.

    A `battery` has losses, keeps its energy from block to block, and stops when it is empty or full. Without one, each
    block starts with `stored_mwh`.
    """
    charge = Charge(battery, faults) if battery else None
    for block in blocks_between(start, end):
        volumes = volumes_mw(block.start)
        stack = Stack(volumes, edition_for(services={PRODUCTS[code].service for code in volumes}, day=block.day))
        step = SLOW_US if volumes and stack.is_dr_alone else FAST_US
        t_us = np.arange(to_micros(max(start, block.start)) - LEAD_US, to_micros(min(end, block.end)), step)
        log = logged(
            t_us,
            frequency(t_us - micros(faults.clock)),
            stack=stack,
            faults=faults,
            stored_mwh=stored_mwh,
            capacity_mwh=capacity_mwh,
            seed=seed + int(t_us[0] // SECOND),
            charge=charge,
            lead=LEAD_US // step,
        )
        kept = (t_us >= t_us[0] + LEAD_US) & ~during(t_us, minute=40, seconds=faults.gap)
        availability = np.where(during(t_us, minute=50, seconds=faults.unavailable), 0, ALL_PRODUCTS)
        columns = {
            "f_hz": log.f_hz,
            "baseline_mw": log.baseline_mw,
            "p_mw": log.power_mw,
            "soe_import_mwh": log.room_mwh,
            "soe_export_mwh": log.stored_mwh,
            "availability": availability,
            "armed": np.full(len(t_us), ALL_PRODUCTS),
        }
        stamps = pa.array(t_us[kept] // 1000, pa.timestamp("ms", "UTC"))
        figures = {name: values[kept] for name, values in columns.items()}
        yield pa.table({"unit": pa.repeat(unit, len(stamps)), "t": stamps, **figures})


def as_csv(table: pa.Table, *, header: bool = True) -> bytes:
    from pyarrow import compute, csv

    clock = table["t"].cast(pa.timestamp("ms")).cast(pa.string())
    stamps = compute.binary_join_element_wise(compute.utf8_replace_slice(clock, 10, 11, "T"), "Z", "")
    buffer = pa.BufferOutputStream()
    csv.write_csv(
        table.set_column(1, "t", stamps), buffer, csv.WriteOptions(include_header=False, quoting_style="none")
    )
    rows = buffer.getvalue().to_pybytes()
    if not header:
        return rows
    return ",".join(table.column_names).encode() + b"\n" + rows
