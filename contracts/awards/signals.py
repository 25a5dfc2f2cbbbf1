from django.dispatch import Signal

# Sent with `contracts` and `why`, inside the transaction, so that the jobs it queues commit with it.
contracts_changed = Signal()
