from django.dispatch import Signal

# Sent inside the check's transaction with `duties`, `held`, `start`, `end` and the `samples` as they were scored.
samples_scored = Signal()
