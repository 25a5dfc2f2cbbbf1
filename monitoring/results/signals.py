from django.dispatch import Signal

# Sent with the `results` whose verdicts changed, inside the transaction.
results_changed = Signal()
# The same, but with those too that only hold a place for data that has yet to come.
results_written = Signal()
