from django.dispatch import Signal

# Sent with `unit` and `since`, inside the transaction, when the operator applies a version to earlier periods.
version_backdated = Signal()
