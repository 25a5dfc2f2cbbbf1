"""Deprecated. The rules are in `monitoring.assessment.rules.notes.baselines`."""

from monitoring.assessment.released import on_a_stored_span
from monitoring.assessment.rules.notes import baselines as rules

baselines = on_a_stored_span(lambda found: rules.baselines(found.span))
