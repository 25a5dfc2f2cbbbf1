from django.dispatch import Signal

# Sent inside the check's transaction with `duties`, `held`, `start`, `end`, the `samples` and their `scores`.
samples_scored = Signal()

# Sent in the same way, with the `unit` and the `starts` of periods whose earlier scores no longer stand.
scores_dropped = Signal()
