from django.dispatch import Signal

# Sent with the `results` whose verdicts changed, inside the transaction.
results_changed = Signal()
