"""A made-up non-BM unit and the files that it would send, for `simulate`, the demo and the benchmark."""

import io
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from decimal import Decimal

import numpy as np
import pyarrow as pa
from pyarrow import csv

from contracts.prequalification.rules.reserve import ReserveParameters
from monitoring.slow_reserve.rules.facts import DIRECTIONS
from portal.kit.calendar import HALF_HOUR, HOUR, steps
from portal.kit.tables.writer import write_csv

PARAMETERS = ReserveParameters(
    response_time_s=600,
    time_to_full_delivery_s=300,
    cease_time_s=300,
    minimum_activation_minutes=30,
    recovery_minutes=60,
)
QUICK_PARAMETERS = ReserveParameters(
    response_time_s=60, time_to_full_delivery_s=30, cease_time_s=30, minimum_activation_minutes=5, recovery_minutes=3
)
NOISE_MW = 0.005


@dataclass(frozen=True)
class SimulatedCall:
    """An instruction for the whole contract. The unit gives `gain` times what is asked, `late_s` seconds late."""

    start: datetime
    cease: datetime
    gain: float = 1.0
    late_s: float = 0.0


@dataclass(frozen=True, kw_only=True)
class SimulatedReserve:
    """A unit that holds one product in every period of some `windows`. It is metered from the first to the last."""

    unit: str
    product: str
    mw: int
    price: Decimal
    windows: Sequence[tuple[datetime, datetime]]
    calls: Sequence[SimulatedCall] = ()
    utilisation_price: Decimal = Decimal(120)
    baseline_mw: float = 0.0
    parameters: ReserveParameters = PARAMETERS
    interval_s: int = 15
    seed: int = 0

    @property
    def span(self) -> tuple[datetime, datetime]:
        """The time that is metered. It takes in the period after the last window, for the crossover."""
        first_start, _ = self.windows[0]
        _, last_end = self.windows[-1]
        return first_start, last_end + HALF_HOUR

    def periods(self) -> list[datetime]:
        return [period for start, end in self.windows for period in steps(start, end, HALF_HOUR)]

    def contracts(self) -> bytes:
        header = ["auctionUnit", "auctionProduct", "executedQuantity", "clearingPrice", "deliveryStart", "deliveryEnd"]
        rows = [(self.unit, self.product, self.mw, self.price, start, start + HALF_HOUR) for start in self.periods()]
        return write_csv(header, rows)

    def declarations(self) -> bytes:
        rows = [
            (self.unit, self.product, start - 8 * HOUR, start, end, self.mw, self.utilisation_price)
            for start, end in self.windows
        ]
        return write_csv(["unit", "product", "submitted", "start", "end", "mw", "price"], rows)

    def baselines(self) -> bytes:
        rows = [
            ("PN", self.unit, start, self.baseline_mw, end + HALF_HOUR, self.baseline_mw) for start, end in self.windows
        ]
        return write_csv(["Data", "Unit ID", "Time From", "Level From", "Time To", "Level To"], rows)

    def instructions(self) -> bytes:
        rows = [(self.unit, self.product, call.start, call.cease, self.mw) for call in self.calls]
        return write_csv(["unit", "product", "start", "cease", "mw"], rows)

    def metering(self) -> bytes:
        first, last = (int(edge.timestamp()) for edge in self.span)
        times = np.arange(first, last, self.interval_s)
        mw = self.baseline_mw + np.random.default_rng(self.seed).normal(0, NOISE_MW, len(times))
        for call in self.calls:
            start = call.start.timestamp() + call.late_s
            cease = call.cease.timestamp() + call.late_s
            corners = [
                start,
                start + self.parameters.time_to_full_delivery_s,
                cease,
                cease + self.parameters.cease_time_s,
            ]
            mw += DIRECTIONS[self.product] * self.mw * call.gain * np.interp(times, corners, [0, 1, 1, 0])
        written = np.datetime_as_string(times.astype("datetime64[s]"), timezone="UTC")
        table = pa.table({"unit": pa.repeat(self.unit, len(times)), "time": written, "mw": mw.round(3)})
        file = io.BytesIO()
        file.write(b"unit,time,mw\n")
        csv.write_csv(table, file, csv.WriteOptions(include_header=False, quoting_style="none"))
        return file.getvalue()

    def data_files(self) -> dict[str, bytes]:
        """Each file but the contracts and the parameters, under its name."""
        return {
            "baselines.csv": self.baselines(),
            "declarations.csv": self.declarations(),
            "instructions.csv": self.instructions(),
            "metering.csv": self.metering(),
        }

    def parameters_file(self) -> bytes:
        lines = [f"{name} = {value:g}\n" for name, value in asdict(self.parameters).items() if value is not None]
        return "".join(lines).encode()
