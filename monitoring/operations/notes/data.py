"""Deprecated. The rules are in `monitoring.assessment.rules.notes.data`."""

from monitoring.assessment.released import on_a_stored_span
from monitoring.assessment.rules.notes import data as rules

performance_data = on_a_stored_span(lambda found: rules.performance_data(found.span))
operational_data = on_a_stored_span(lambda found: rules.operational_data(found.span, found.comparisons))
