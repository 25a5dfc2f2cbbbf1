"""An energy-limited unit's state of energy at the start of each period (6.10 to 6.13)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

import numpy as np

from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, micros
from monitoring.assessment.rules.span import Note, Span
from monitoring.operations.rules import baselines, energy
from monitoring.response.rules.energy import absvd_mwh
from monitoring.response.rules.findings import Finding
from portal.kit.calendar import HALF_HOUR, steps, to_micros

READING_WITHIN_US = 5 * SECOND


@dataclass(frozen=True, kw_only=True)
class Delivered:
    """The response energy of one period."""

    exported_mwh: Decimal = Decimal(0)
    imported_mwh: Decimal = Decimal(0)


@dataclass(frozen=True, kw_only=True)
class Energy:
    """One period's state of energy as it began, what was required of it, and what the period went on to deliver."""

    export_mwh: Decimal | None
    import_mwh: Decimal | None
    export_needed_mwh: Decimal
    import_needed_mwh: Decimal
    delivered: Delivered
    short: energy.Shortfall | None
    is_recovering: bool


def energies(span: Span, earlier: Mapping[datetime, Delivered]) -> dict[datetime, Energy]:
    """Each period that has data. `earlier` has what the block's other periods delivered; one without data delivered nothing."""
    if not span.facts.energy_limited:
        return {}
    delivered = {start: own for start, own in earlier.items() if start < span.start or start in span.data.discarded}
    found = {}
    for start in span.starts():
        if start not in span.data.discarded and (span.samples_in(start) or span.operational_in(start)):
            found[start] = _judged(span, start, delivered)
            delivered[start] = found[start].delivered
    return found


def _judged(span: Span, start: datetime, delivered: Mapping[datetime, Delivered]) -> Energy:
    volumes = span.held.volumes_mw
    edition = span.held.edition
    before = [delivered.get(earlier, Delivered()) for earlier in steps(span.part.start, start, HALF_HOUR)]
    exported = [period.exported_mwh for period in before]
    imported = [period.imported_mwh for period in before]
    export_mwh = reading(span, start, "soe_export_mwh")
    import_mwh = reading(span, start, "soe_import_mwh")
    short = energy.shortfall(
        export_mwh=export_mwh,
        import_mwh=import_mwh,
        volumes=volumes,
        edition=edition,
        exported_mwh=exported,
        imported_mwh=imported,
    )
    return Energy(
        export_mwh=export_mwh,
        import_mwh=import_mwh,
        export_needed_mwh=round(energy.required_mwh(volumes, upward=True, edition=edition, delivered_mwh=exported), 3),
        import_needed_mwh=round(energy.required_mwh(volumes, upward=False, edition=edition, delivered_mwh=imported), 3),
        delivered=Delivered(
            exported_mwh=_delivered_mwh(span, start, upward=True),
            imported_mwh=_delivered_mwh(span, start, upward=False),
        ),
        short=short,
        is_recovering=short is not None and energy.recovers(short, _planned_mwh(span, after=start + HALF_HOUR)),
    )


def reading(span: Span, start: datetime, column: str) -> Decimal | None:
    """The first figure in the period's first five seconds, from the performance data or else the operational."""
    for columns in (span.performance_in(start), span.operational_in(start)):
        if columns is None or column not in columns:
            continue
        early = columns[column][: np.searchsorted(columns["t"], to_micros(start) + READING_WITHIN_US)]
        known = early[np.isfinite(early)]
        if len(known):
            return Decimal(f"{np.clip(known[0], -1e8, 1e8):.3f}")
    return None


def _delivered_mwh(span: Span, start: datetime, *, upward: bool) -> Decimal:
    """Reading: what one side delivered is its curves' energy at the measured frequency."""
    samples = span.samples_in(start)
    edition = span.held.edition
    if samples is None or not edition.running_energy_requirement:
        return Decimal(0)
    due_us = micros(span.held.stack.timing.due_interval_s)
    of_each_product = [
        absvd_mwh(samples, product=product, mw=mw, edition=edition, due_us=due_us)
        for product, mw in span.held.volumes_mw.items()
        if PRODUCTS[product].upward == upward
    ]
    return abs(sum(of_each_product, Decimal(0)))


def _planned_mwh(span: Span, *, after: datetime) -> list[Decimal]:
    """The energy of each later period's baseline, as it had been submitted by `after`."""
    horizon = recovery_horizon(after)
    planned = baselines.by_period(span.facts.baseline(after, horizon, before=after))
    return [
        sum((segment.mwh for segment in planned.get(start, [])), Decimal(0))
        for start in steps(after, horizon, HALF_HOUR)
    ]


def recovery_horizon(after: datetime) -> datetime:
    """How far ahead a recovering baseline is looked for."""
    return after + HALF_HOUR * (energy.RECOVERY_PERIODS + 2)


def state_of_energy(span: Span, found: Mapping[datetime, Energy]) -> Iterator[Note]:
    for start, period in found.items():
        if period.short and not period.is_recovering:
            message = f"The period began with {period.short}, and no recovering baseline was submitted before it ended."
            yield Note(start, "flagged", Finding(code="SOE", clause="6.11", message=message, at=start))
        yield from _spent(span, start, period)


def _spent(span: Span, start: datetime, period: Energy) -> Iterator[Note]:
    """A side that has delivered all that was required of it may be unavailable without penalty."""
    for product in span.held.volumes_mw:
        needed_mwh = period.export_needed_mwh if PRODUCTS[product].upward else period.import_needed_mwh
        if needed_mwh <= 0:
            message = "The unit had delivered all of its response energy, so it may be unavailable without penalty."
            finding = Finding(code="SOE", clause="5.6 and 6.11", message=message)
            yield Note(start, "deemed_available", finding, [product])
