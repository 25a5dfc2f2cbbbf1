"""Deprecated. The rules are in `monitoring.assessment.rules.notes.energy`."""

from monitoring.assessment.released import on_a_stored_span
from monitoring.assessment.rules.notes import energy as rules

READING_WITHIN_US = rules.READING_WITHIN_US
state_of_energy = on_a_stored_span(lambda found: rules.state_of_energy(found.span, found.energies))
