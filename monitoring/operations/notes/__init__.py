"""Deprecated names. What each kind of fact says of a period is in `monitoring.assessment.rules.notes`."""
