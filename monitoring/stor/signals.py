from django.dispatch import Signal

# Sent with `unit`, `term` and that term's `settlement`, inside the transaction that stored it.
term_settled = Signal()
