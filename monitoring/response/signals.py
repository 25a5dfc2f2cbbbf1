from django.dispatch import Signal

# Sent inside the check's transaction with `duties`, `held`, `start`, `end`, the `samples` and their `scores`.
samples_scored = Signal()
