from django.dispatch import Signal

# Sent with `unit`, `start` and `end` when a unit's Elexon data changes: inside the transaction, so that the jobs it
# queues commit with it.
balancing_data_changed = Signal()
