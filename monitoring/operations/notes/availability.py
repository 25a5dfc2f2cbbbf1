"""Deprecated. The rules are in `monitoring.assessment.rules.notes.availability`."""

from monitoring.assessment.released import on_a_stored_span
from monitoring.assessment.rules.notes import availability as rules

outages = on_a_stored_span(lambda found: rules.outages(found.span))
fpn_flag = on_a_stored_span(lambda found: rules.fpn_flag(found.span))
