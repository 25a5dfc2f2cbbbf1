"""Deprecated. The rules are in `monitoring.assessment.rules.notes.instructions`."""

from monitoring.assessment.released import on_a_stored_span
from monitoring.assessment.rules.notes import instructions as rules

instructions = on_a_stored_span(lambda found: rules.instructions(found.span, found.compliances))
