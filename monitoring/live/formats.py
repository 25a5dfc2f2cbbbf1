"""The hourly file of performance data, as it is sent to the operator (15.4)."""

import re
from dataclasses import dataclass, replace
from datetime import UTC, datetime

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from contracts.terms.products import RESPONSE
from contracts.terms.windows import Floats, Micros
from monitoring.response.formats import PERFORMANCE
from monitoring.response.rules.samples import ALL_PRODUCTS, Masks, bit
from monitoring.response.series import MASKS, Columns
from portal.kit.calendar import DAY, HOUR
from portal.kit.errors import Refused, quoted
from portal.kit.tables import Column, Kind

DEFAULT_NAME = "{unit}_%Y%m%dT%H00Z.csv"
DEFAULT_BITS = ",".join(RESPONSE)
UNCONFIRMED = "The operator's file names and the bits of its masks are unconfirmed, so check both against its guidance."
CAPACITIES = ("import_capacity_mw", "export_capacity_mw")
FIGURES = ("f_hz", "baseline_mw", "p_mw", "soe_import_mwh", "soe_export_mwh", *CAPACITIES)
WITH_CAPACITIES = replace(
    PERFORMANCE,
    columns=(
        *PERFORMANCE.columns,
        *(Column(name, Kind.NUMBER, required=False, blank=True, unit="MW") for name in CAPACITIES),
    ),
)
_PLAIN_NAME = re.compile(r"\w[\w .#&()+-]{0,79}")  # It is safe as part of a file's name, and in a spreadsheet.
_PLACES = (3, 4, 6)


@dataclass(frozen=True)
class Style:
    """`name` is a pattern with `{unit}` and the hour's `strftime` codes, in UTC. `bits` lists the products from bit 0."""

    name: str = DEFAULT_NAME
    bits: str = DEFAULT_BITS

    def __post_init__(self) -> None:
        if sorted(self.products) != sorted(RESPONSE):
            raise Refused(f"The bits must name each of the six products once, from bit 0, as in {DEFAULT_BITS}.")
        hour = datetime(2026, 1, 1, 1, tzinfo=UTC)
        others = [hour + HOUR, hour + 12 * HOUR, hour + DAY, hour.replace(month=2), hour.replace(year=2027)]
        names = [self._name("A", hour), self._name("B", hour), *(self._name("A", other) for other in others)]
        if len(set(names)) < len(names) or not all(_PLAIN_NAME.fullmatch(name) for name in names):
            raise Refused(f"A file's name must tell every unit and hour apart, in plain characters: {DEFAULT_NAME}")

    @property
    def products(self) -> list[str]:
        return [product.strip() for product in self.bits.upper().split(",")]

    def _name(self, unit: str, hour: datetime) -> str:
        return hour.astimezone(UTC).strftime(self.name).replace("{unit}", unit)

    def file_name(self, unit: str, hour: datetime) -> str:
        if not is_plain(unit):
            raise Refused(f"{quoted(unit)} cannot be part of a file's name. Give the unit's id as the operator has it.")
        return self._name(unit, hour)

    def masks(self, ours: Masks) -> Masks:
        """Our masks, with each product at the operator's bit."""
        theirs = [
            sum(1 << place for place, product in enumerate(self.products) if mask & bit(product))
            for mask in range(ALL_PRODUCTS + 1)
        ]
        return np.array(theirs, np.uint8)[ours]


def is_plain(unit: str) -> bool:
    return bool(_PLAIN_NAME.fullmatch(unit))


def as_csv(unit: str, columns: Columns) -> bytes:
    """A row for each sample, with every figure exact. One that is not known is left blank. The unit's name is plain."""
    count = len(columns["t"])
    cells = {
        "unit": pa.repeat(unit, count),
        "t": _stamps(columns["t"]),
        **{name: _figures(columns.get(name, np.full(count, np.nan))) for name in FIGURES},
        **{name: pa.array(columns[name]) for name in MASKS},
    }
    buffer = pa.BufferOutputStream()
    buffer.write(f"{','.join(cells)}\n".encode())
    csv.write_csv(pa.table(cells), buffer, csv.WriteOptions(include_header=False, quoting_style="none"))
    return buffer.getvalue().to_pybytes()


def _stamps(t_us: Micros) -> pa.Array:
    is_finer = (t_us % 1000).any()
    stamps = pa.array(t_us, pa.timestamp("us")) if is_finer else pa.array(t_us // 1000, pa.timestamp("ms"))
    return pc.binary_join_element_wise(pc.utf8_replace_slice(stamps.cast(pa.string()), 10, 11, "T"), "Z", "")


def _figures(values: Floats) -> pa.Array:
    """To the fewest fixed places that lose nothing, or else in full."""
    known = values[~np.isnan(values)]
    cells = pa.array(values, from_pandas=True)
    for places in _PLACES:
        if np.array_equal(known.round(places), known) and np.abs(known).max(initial=0) < 1e9:
            return cells.cast(pa.decimal128(18, places))
    return cells
