"""Deprecated. The rules are in `monitoring.assessment.rules.notes.decisions`."""

from monitoring.assessment.released import on_a_stored_span
from monitoring.assessment.rules.notes import decisions as rules

EFFECTS = rules.EFFECTS
decisions = on_a_stored_span(lambda found: rules.decisions(found.span))
replacement_costs = on_a_stored_span(lambda found: rules.replacement_costs(found.span))
