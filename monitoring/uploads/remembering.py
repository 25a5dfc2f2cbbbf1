"""Decides which of the answers that an upload was read with are kept as file profiles, and for which units."""

from typing import Any

from contracts.register.models import Unit
from monitoring.uploads import profiles, scales
from monitoring.uploads.parts import options_of
from monitoring.uploads.reading import Batch
from portal.kit.tables import Layout
from portal.kit.tables.holding import UNIT_COLUMN
from portal.kit.tables.reader import headers


def remember(batch: Batch) -> None:
    """Call it in the transaction that stores the batch."""
    layout = batch.layout
    if layout is None:
        return
    upload = batch.intake.upload
    given = profiles.worth_keeping(upload) if _is_meant_for(batch, layout) else {}
    answers_by_unit = {unit: _inherited(batch, unit) | given for unit in _units_to_remember(batch, layout, given)}
    if not answers_by_unit:
        return
    for names, own in _shapes(batch, layout).items():
        for unit, answers in answers_by_unit.items():
            kept = {name: value for name, value in (answers | own).items() if value}
            profiles.keep(batch.intake.actor, [unit], layout=layout, headers=names, answers=kept, upload=upload)


def _shapes(batch: Batch, layout: Layout) -> dict[tuple[str, ...], dict[str, Any]]:
    """Each set of headers among the batch's files, with the answers that hold for it alone."""
    shapes = {}
    for source in batch.sources:
        options = options_of(source, batch.intake.options)
        shapes[tuple(headers(source, layout, options))] = {"columns": options.columns} if batch.is_joined else {}
    return shapes


def _is_meant_for(batch: Batch, layout: Layout) -> bool:
    """Names of columns that this kind of file lacks were meant, with the other answers, for a file sent beside it."""
    mapped = batch.intake.upload.options.get("columns")
    return not mapped or any(column.name in mapped for column in layout.columns)


def _units_to_remember(batch: Batch, layout: Layout, given: dict[str, Any]) -> list[Unit | None]:
    """None stands for the company, whose files of this kind are not one unit's."""
    upload = batch.intake.upload
    if all(column.name != UNIT_COLUMN for column in layout.columns):
        return [None] if given else []
    units = sorted(batch.intake.units_found - batch.unproven, key=str)
    was_asked_the_unit = upload.answers_a_question and upload.unit is not None
    if given or was_asked_the_unit:
        return list(units)
    # Once its figures have borne out a borrowed unit of power, a unit's quiet hours need not do so again. And once
    # two units send files that name neither, the next such file must not be taken for the first unit's.
    if batch.profile and (scales.is_scaled(batch.answers) or not batch.match.names_its_units):
        return [unit for unit in units if unit.pk not in batch.match.by_unit]
    return []


def _inherited(batch: Batch, unit: Unit | None) -> dict[str, Any]:
    """The answers of the unit's own profile, or else those of another's that the file was indeed read with."""
    if unit and unit.pk in batch.match.by_unit:
        return dict(batch.match.by_unit[unit.pk].options)
    return {name: value for name, value in batch.match.answers.items() if batch.answers.get(name) == value}
