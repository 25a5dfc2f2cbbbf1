"""Keeps one unit's file profile from changing what another unit's figures mean."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from contracts.register.models import Unit
from contracts.register.queries import units_named
from monitoring.uploads.kinds import Intake
from monitoring.uploads.matching import Match
from monitoring.uploads.parts import tables_of
from portal.kit.errors import InputError
from portal.kit.tables import Layout, ReadOptions, Source, Table, recognise
from portal.kit.tables.holding import tables_by_unit
from portal.kit.tables.layout import Bound, normalise

# Power that reaches this when it is read as kW would be 500 MW if it were not, which is more than a battery gives.
_TELLING_MW = 0.5
# The answers that change what a readable file means: how each is spoken of, and what holds without it.
_MEANINGS = {
    "power_unit": ("the unit of power", "MW"),
    "timezone": ("the time zone", "UTC"),
    "one_means": ("what a flag of 1 means", "dcl"),
}


def is_scaled(answers: Mapping[str, Any]) -> bool:
    return answers.get("power_unit", "MW") != "MW"


def stands_alone(source: Source, layout: Layout, options: ReadOptions) -> bool:
    """Whether a file has Deadband's own headers, and nothing in its figures to say that they are not in MW."""
    if not recognise(source, [layout], replace(options, columns={})):
        return False
    return max(_peaks_mw([source], layout, options).values(), default=0) < _TELLING_MW


def refuse_disagreements(intake: Intake, match: Match, *, file: str) -> None:
    """A file is read in one way, so the profiles of its units must agree on whatever its sender has left open."""
    for unit in sorted(intake.units_found, key=str):
        own = match.by_unit.get(unit.pk)
        for name, (subject, default) in _MEANINGS.items():
            used = getattr(intake.options, name) or default
            if own and name not in intake.upload.options and own.options.get(name, default) != used:
                message = (
                    f"Its units differ in {subject}. {unit}'s file profile says "
                    f"{own.options.get(name, default)}, where the file began with {used}."
                )
                cure = "Send each unit its own file, or say which holds for the whole of this one."
                raise InputError(message, cure=cure, file=file, option=name)


def unproven_units(intake: Intake, match: Match, *, sources: Sequence[Source], layout: Layout) -> set[Unit]:
    """
    Checks that the figures of each unit without a profile bear out the kW or W of another unit's profile.

    Figures that could as well be MW are refused. Zeros prove nothing but do no harm, so their units are returned.
    """
    newcomers = {unit for unit in intake.units_found if unit.pk not in match.by_unit}
    if not newcomers or "power_unit" in intake.upload.options or intake.options.power_unit in ("", "MW"):
        return set()
    peaks_mw = _peaks_by_unit(intake, _peaks_mw(sources, layout, intake.options), among=newcomers)
    for unit, peak_mw in peaks_mw.items():
        if 0 < peak_mw < _TELLING_MW:
            message = (
                f"Another unit's files with these headers are in {intake.options.power_unit}, "
                f"but {unit}'s figures are small enough to be MW."
            )
            cure = "Say what its power is in. If the units of one file differ, send each its own file."
            raise InputError(message, cure=cure, file=sources[0].name, option="power_unit")
    return {unit for unit, peak_mw in peaks_mw.items() if not peak_mw}


def _peaks_by_unit(intake: Intake, peaks_mw: Mapping[str, float], *, among: Collection[Unit]) -> dict[Unit, float]:
    named = units_named(intake.actor, peaks_mw)
    by_unit: dict[Unit, float] = defaultdict(float)
    for name, peak_mw in peaks_mw.items():
        unit = named.get(name) if name else intake.usual_unit
        for owner in among:
            if unit in (owner, None):  # A file that names no unit may have been joined with one that does.
                by_unit[owner] = max(by_unit[owner], peak_mw)
    return by_unit


def _peaks_mw(sources: Sequence[Source], layout: Layout, options: ReadOptions) -> dict[str, float]:
    """The greatest power that is read under each unit's name, in the columns whose unit the file leaves open."""
    peaks_mw: dict[str, float] = defaultdict(float)
    for source in sources:
        for piece in tables_of(source, layout, options):
            for name, table in tables_by_unit(piece).items():
                peaks_mw[name] = max(peaks_mw[name], _peak_mw(table))
    return peaks_mw


def _peak_mw(table: Table) -> float:
    columns = [table.array(name) for name, bound in table.bound.items() if _takes_the_power_unit(bound)]
    return max((float(np.nanmax(np.abs(figures), initial=0)) for figures in columns), default=0)


def _takes_the_power_unit(bound: Bound) -> bool:
    has_our_name = normalise(bound.header) == normalise(bound.column.name)
    return bound.column.unit == "MW" and (has_our_name or not bound.written_unit)
