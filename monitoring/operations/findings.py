"""Deprecated. `monitoring.assessment.rules.block` gathers the notes on a period."""

from monitoring.operations.notes import availability, baselines, data, decisions, energy, instructions
from monitoring.operations.notes.decisions import EFFECTS
from monitoring.operations.notes.energy import READING_WITHIN_US
from monitoring.operations.notes.span import Note, Span

__all__ = ["EFFECTS", "READING_WITHIN_US", "SOURCES", "Note", "Span"]

SOURCES = (
    decisions.decisions,
    availability.outages,
    availability.fpn_flag,
    baselines.baselines,
    instructions.instructions,
    data.operational_data,
    data.performance_data,
    energy.state_of_energy,
    decisions.replacement_costs,
)
