"""What the `simulate` command does when it is given a reserve contract."""

import re
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from pathlib import Path

from contracts.terms.products import METERED_RESERVE, PRODUCTS
from monitoring.reserve.rules.period import edition_at
from monitoring.slow_reserve.simulation import PARAMETERS, QUICK_PARAMETERS, SimulatedCall, SimulatedReserve
from portal.kit.calendar import HALF_HOUR, HOUR, MINUTE, floor, steps
from portal.kit.errors import Refused

FAULTS = ("gain", "late")
CALL_EVERY = 4 * HOUR
_CONTRACT = re.compile(rf"({'|'.join(METERED_RESERVE)})=([1-9]\d{{0,2}})@(\d{{1,4}}(?:\.\d\d?)?)", re.IGNORECASE)


def names_reserve(contracts: list[str]) -> bool:
    """Whether any of the command's contracts is for a metered reserve product."""
    return any(text.upper().startswith(METERED_RESERVE) for text in contracts)


def simulated_unit(
    *, unit: str, contracts: list[str], start: datetime, hours: float, faults: Mapping[str, float], seed: int
) -> SimulatedReserve:
    """A non-BM unit that is called for half an hour, ten minutes in, and every four hours after that."""
    match = _CONTRACT.fullmatch(contracts[0])
    if match is None or len(contracts) > 1:
        raise Refused("Give one Quick or Slow Reserve contract by itself, such as PSR=10@3.50.")
    if not set(faults) <= set(FAULTS):
        raise Refused(f"A reserve unit's faults are {' and '.join(FAULTS)}, which is in seconds.")
    product = match[1].upper()
    start = floor(start, HALF_HOUR)
    end = max(floor(start + hours * HOUR, HALF_HOUR), start + HALF_HOUR)
    calls = [
        SimulatedCall(began, began + HALF_HOUR, faults.get("gain", 1.0), faults.get("late", 0.0))
        for began in steps(start + 10 * MINUTE, end, CALL_EVERY)
    ]
    return SimulatedReserve(
        unit=unit,
        product=product,
        mw=int(match[2]),
        price=Decimal(match[3]),
        windows=[(start, end)],
        calls=calls,
        parameters=QUICK_PARAMETERS if PRODUCTS[product].service == "QR" else PARAMETERS,
        interval_s=max(1, int(edition_at(product, start.timestamp()).metering_seconds)),
        seed=seed,
    )


def write_folder(simulated: SimulatedReserve, folder: Path) -> list[Path]:
    """Writes every file that `check-reserve` needs, and gives their paths."""
    files = {
        "contracts.csv": simulated.contracts(),
        "parameters.toml": simulated.parameters_file(),
        **simulated.data_files(),
    }
    try:
        folder.mkdir(exist_ok=True)
        for name, content in files.items():
            (folder / name).write_bytes(content)
    except OSError as error:
        raise Refused(f"The folder {folder} cannot be written: {error.strerror}.") from error
    return [folder / name for name in files]
