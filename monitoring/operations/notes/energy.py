"""An energy-limited unit's state of energy at the start of each period (6.10 to 6.13)."""

from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal

import numpy as np
from django.db.models import QuerySet

from contracts.register.models import Unit
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import SECOND, micros
from monitoring.operations import queries
from monitoring.operations.models import EnergyCheck
from monitoring.operations.notes.span import Note, Span
from monitoring.operations.rules import baselines, energy
from monitoring.response.rules.energy import absvd_mwh
from monitoring.response.rules.findings import Finding
from monitoring.response.series import as_samples
from monitoring.results.tasks import check_soon
from portal.database.prepared import prepared
from portal.database.upserts import upsert
from portal.kit.calendar import HALF_HOUR, steps, to_micros

Verdict = EnergyCheck.Verdict
READING_WITHIN_US = 5 * SECOND


def state_of_energy(span: Span) -> Iterator[Note]:
    """Notes on each period's state of energy. Its check is stored too, for its page and for the periods after it."""
    if not span.unit.energy_limited:
        return
    fresh = [
        _measured(span, start) for start in span.starts() if span.performance_in(start) or span.operational_in(start)
    ]
    if not fresh:
        return
    checks = _stored_in_block(span) | {check.start: check for check in fresh}
    for check in fresh:
        yield from _judged(span, check, checks)
    upsert(fresh, unique=["unit", "start"])
    _check_later_periods(span, checks)


def _stored_in_block(span: Span) -> dict[datetime, EnergyCheck]:
    """The block's stored checks, by their start. Only a running requirement needs them."""
    if not span.held.edition.running_energy_requirement:
        return {}
    block = span.held.block
    return {check.start: check for check in _checks_between(span.unit, block.start, block.end)}


@prepared
def _checks_between(unit: Unit, start: datetime, end: datetime) -> QuerySet[EnergyCheck]:
    return EnergyCheck.objects.filter(unit=unit, start__gte=start, start__lt=end)


def _measured(span: Span, start: datetime) -> EnergyCheck:
    return EnergyCheck(
        unit_id=span.unit.pk,
        start=start,
        export_mwh=_reading(span, start, "soe_export_mwh"),
        import_mwh=_reading(span, start, "soe_import_mwh"),
        exported_mwh=_delivered_mwh(span, start, upward=True),
        imported_mwh=_delivered_mwh(span, start, upward=False),
    )


def _reading(span: Span, start: datetime, column: str) -> Decimal | None:
    """The first figure in the period's first five seconds, from the performance data or else the operational."""
    for columns in (span.performance_in(start), span.operational_in(start)):
        if columns is None:
            continue
        early = columns[column][: np.searchsorted(columns["t"], to_micros(start) + READING_WITHIN_US)]
        known = early[np.isfinite(early)]
        if len(known):
            return Decimal(f"{np.clip(known[0], -1e8, 1e8):.3f}")
    return None


def _delivered_mwh(span: Span, start: datetime, *, upward: bool) -> Decimal:
    """Reading: what one side delivered is its curves' energy at the measured frequency."""
    columns = span.performance_in(start)
    edition = span.held.edition
    if columns is None or not edition.running_energy_requirement:
        return Decimal(0)
    samples = as_samples(columns)
    due_us = micros(span.held.stack.timing.due_interval_s)
    energies = [
        absvd_mwh(samples, product=product, mw=mw, edition=edition, due_us=due_us)
        for product, mw in span.held.volumes_mw.items()
        if PRODUCTS[product].upward == upward
    ]
    return abs(sum(energies, Decimal(0)))


def _delivered_before(
    span: Span, start: datetime, checks: Mapping[datetime, EnergyCheck], *, upward: bool
) -> list[Decimal]:
    """What one side delivered in each earlier period of the block. A period without data delivered nothing."""
    delivered = []
    for earlier in steps(span.held.since or span.held.block.start, start, HALF_HOUR):
        check = checks.get(earlier)
        if check is None:
            delivered.append(Decimal(0))
        else:
            delivered.append(check.exported_mwh if upward else check.imported_mwh)
    return delivered


def _needed_mwh(span: Span, start: datetime, checks: Mapping[datetime, EnergyCheck], *, upward: bool) -> Decimal:
    delivered = _delivered_before(span, start, checks, upward=upward)
    held = span.held
    return round(energy.required_mwh(held.volumes_mw, upward=upward, edition=held.edition, delivered_mwh=delivered), 3)


def _judged(span: Span, check: EnergyCheck, checks: Mapping[datetime, EnergyCheck]) -> Iterator[Note]:
    """Fills in what the period needed and its verdict."""
    start = check.start
    check.export_needed_mwh = _needed_mwh(span, start, checks, upward=True)
    check.import_needed_mwh = _needed_mwh(span, start, checks, upward=False)
    short = energy.shortfall(
        export_mwh=check.export_mwh,
        import_mwh=check.import_mwh,
        volumes=span.held.volumes_mw,
        edition=span.held.edition,
        exported_mwh=_delivered_before(span, start, checks, upward=True),
        imported_mwh=_delivered_before(span, start, checks, upward=False),
    )
    if short is None:
        has_no_reading = check.export_mwh is None and check.import_mwh is None
        check.verdict = Verdict.NO_DATA if has_no_reading else Verdict.SUFFICIENT
    elif energy.recovers(short, _planned_mwh(span, after=start + HALF_HOUR)):
        check.verdict = Verdict.RECOVERING
    else:
        check.verdict = Verdict.SHORT
        message = f"The period began with {short}, and no recovering baseline was submitted before it ended."
        yield Note(start, "flagged", Finding(code="SOE", clause="6.11", message=message, at=start))
    yield from _spent(span, check)


def _planned_mwh(span: Span, *, after: datetime) -> list[Decimal]:
    """The energy of each later period's baseline, as it had been submitted by `after`."""
    horizon = after + HALF_HOUR * (energy.RECOVERY_PERIODS + 2)
    planned = baselines.by_period(queries.baseline(span.unit, after, horizon, before=after))
    return [
        sum((segment.mwh for segment in planned.get(start, [])), Decimal(0))
        for start in steps(after, horizon, HALF_HOUR)
    ]


def _spent(span: Span, check: EnergyCheck) -> Iterator[Note]:
    """A side that has delivered all that was required of it may be unavailable without penalty."""
    for product in span.held.volumes_mw:
        needed_mwh = check.export_needed_mwh if PRODUCTS[product].upward else check.import_needed_mwh
        if needed_mwh <= 0:
            message = "The unit had delivered all of its response energy, so it may be unavailable without penalty."
            finding = Finding(code="SOE", clause="5.6 and 6.11", message=message)
            yield Note(check.start, "deemed_available", finding, [product])


def _check_later_periods(span: Span, checks: Mapping[datetime, EnergyCheck]) -> None:
    """Checks again any later period whose requirement this span has changed, since files come in any order."""
    outdated = [
        start
        for start, check in checks.items()
        if start >= span.end
        and span.duties.held(span.held.block, start) == span.held
        and (
            check.export_needed_mwh != _needed_mwh(span, start, checks, upward=True)
            or check.import_needed_mwh != _needed_mwh(span, start, checks, upward=False)
        )
    ]
    if outdated:
        why = "An earlier period's delivery changed the energy required"
        check_soon("response", unit=span.unit.pk, start=min(outdated), end=max(outdated) + HALF_HOUR, why=why)
