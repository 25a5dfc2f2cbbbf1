"""Whether a battery will hold the energy that the next period needs (6.11)."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

import numpy as np

from monitoring.assessment.rules.facts import Facts
from monitoring.assessment.rules.notes.energy import Delivered
from monitoring.live.rules.judging import part_at
from monitoring.live.rules.records import Records
from monitoring.operations.rules import energy
from monitoring.response.rules.wording import clock
from portal.kit.calendar import HALF_HOUR, HOUR, floor, from_micros, steps


@dataclass(frozen=True, kw_only=True)
class Outlook:
    """What the unit will hold as the next period begins, and what it will need. `warning` is empty if that is enough."""

    export_mwh: Decimal | None
    import_mwh: Decimal | None
    export_needed_mwh: Decimal
    import_needed_mwh: Decimal
    warning: str = ""


def next_period(sample: Records) -> datetime:
    return floor(from_micros(sample["t"].item()), HALF_HOUR) + HALF_HOUR


def outlook(sample: Records, facts: Facts, delivered: Mapping[datetime, Delivered]) -> Outlook:
    """
    `facts` are those of the next period's block, and `delivered` has what its periods have delivered up to the sample.

    The baseline is taken to stay as it is. Response is not foreseen.
    """
    now = from_micros(sample["t"].item())
    start = next_period(sample)
    part = part_at(facts, start)
    volumes = part.held.volumes_mw
    planned_mwh = float(sample["baseline_mw"]) * ((start - now) / HOUR)
    export_mwh = _mwh(sample["soe_export_mwh"] - planned_mwh)
    import_mwh = _mwh(sample["soe_import_mwh"] + planned_mwh)
    before = [delivered.get(earlier, Delivered()) for earlier in steps(part.start, start, HALF_HOUR)]
    exported = [period.exported_mwh for period in before]
    imported = [period.imported_mwh for period in before]
    short = energy.shortfall(
        export_mwh=export_mwh,
        import_mwh=import_mwh,
        volumes=volumes,
        edition=facts.edition,
        exported_mwh=exported,
        imported_mwh=imported,
    )
    warning = (
        f"At {clock(start)} the unit will have {short}. Send a recovering baseline before {clock(start + HALF_HOUR)}. "
        f"The first period that can still be changed begins at {clock(energy.first_open_period(now))}."
    )
    return Outlook(
        export_mwh=export_mwh,
        import_mwh=import_mwh,
        export_needed_mwh=_needed_mwh(facts, volumes, upward=True, delivered_mwh=exported),
        import_needed_mwh=_needed_mwh(facts, volumes, upward=False, delivered_mwh=imported),
        warning=warning if short else "",
    )


def _needed_mwh(facts: Facts, volumes: Mapping[str, int], *, upward: bool, delivered_mwh: list[Decimal]) -> Decimal:
    needed = energy.required_mwh(volumes, upward=upward, edition=facts.edition, delivered_mwh=delivered_mwh)
    return round(max(needed, Decimal(0)), 3)


def _mwh(value: float) -> Decimal | None:
    return Decimal(f"{np.clip(value, 0, 1e8):.3f}") if np.isfinite(value) else None
