from django.dispatch import Signal

# Sent with `contracts` and `why`, inside the transaction, so that the jobs it queues commit with it.
contracts_changed = Signal()

# Sent with `actor` and `contract` before one is corrected or voided. A receiver may raise `Refused`.
contract_changing = Signal()
