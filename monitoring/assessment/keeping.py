"""Stores what an assessment found beside its verdicts: energy checks, data checks, and when instructions were obeyed."""

from collections.abc import Collection, Sequence
from datetime import datetime

from contracts.register.models import Unit
from monitoring.assessment.rules.block import Found
from monitoring.assessment.rules.notes.energy import Energy
from monitoring.operations.models import DataCheck, EnergyCheck, Instruction
from monitoring.operations.rules.comparison import Comparison
from portal.database.upserts import upsert


def keep(unit: Unit, found: Found, *, instructions: Sequence[Instruction]) -> None:
    """The unit must be locked. A period that no longer has data loses its checks, unless it is past retention."""
    span = found.span
    starts = set(span.starts()) - span.data.discarded
    if found.energies:
        checks = [_energy_check(unit, start, period) for start, period in found.energies.items()]
        upsert(checks, unique=["unit", "start"])
    if found.comparisons:
        compared = [_data_check(unit, start, comparison) for start, comparison in found.comparisons.items()]
        found_afresh = ["seconds", "differing", "worst_mw", "verdict"]
        DataCheck.objects.bulk_create(
            compared, update_conflicts=True, unique_fields=["unit", "start"], update_fields=found_afresh
        )
    forget(unit, energy_of=starts - set(found.energies), data_of=starts - set(found.comparisons))
    for instruction in instructions:
        compliance = found.compliances.get(instruction.pk)
        if compliance and vars(compliance) != {name: getattr(instruction, name) for name in vars(compliance)}:
            Instruction.objects.filter(pk=instruction.pk).update(**vars(compliance))


def forget(unit: Unit, *, energy_of: Collection[datetime], data_of: Collection[datetime]) -> None:
    """Removes the checks of some periods."""
    if energy_of:
        EnergyCheck.objects.filter(unit=unit, start__in=energy_of).delete()
    if data_of:
        DataCheck.objects.filter(unit=unit, start__in=data_of).delete()


def _energy_check(unit: Unit, start: datetime, period: Energy) -> EnergyCheck:
    return EnergyCheck(
        unit_id=unit.pk,
        start=start,
        export_mwh=period.export_mwh,
        import_mwh=period.import_mwh,
        export_needed_mwh=period.export_needed_mwh,
        import_needed_mwh=period.import_needed_mwh,
        exported_mwh=period.delivered.exported_mwh,
        imported_mwh=period.delivered.imported_mwh,
        verdict=_energy_verdict(period),
    )


def _energy_verdict(period: Energy) -> str:
    if period.short:
        return EnergyCheck.Verdict.RECOVERING if period.is_recovering else EnergyCheck.Verdict.SHORT
    has_no_reading = period.export_mwh is None and period.import_mwh is None
    return EnergyCheck.Verdict.NO_DATA if has_no_reading else EnergyCheck.Verdict.SUFFICIENT


def _data_check(unit: Unit, start: datetime, found: Comparison) -> DataCheck:
    return DataCheck(
        unit_id=unit.pk,
        start=start,
        seconds=found.seconds,
        differing=found.differing,
        worst_mw=found.worst_mw,
        verdict=_data_verdict(found),
    )


def _data_verdict(found: Comparison) -> str:
    if not found.complete:
        return DataCheck.Verdict.MISSING
    if found.differing:
        return DataCheck.Verdict.DIFFERS
    return DataCheck.Verdict.MATCHED if found.compared else DataCheck.Verdict.UNCOMPARED
