from django.dispatch import Signal

# Sent with `unit`, `start` and `end` when a unit's Elexon data changes: inside the transaction, so that the jobs it
# queues commit with it.
balancing_data_changed = Signal()

# Sent in the same way, with the `companies` for which it counts, `start` and `end`, when a bid or offer stack changes.
stacks_changed = Signal()
