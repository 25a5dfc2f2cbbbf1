from django.dispatch import Signal

# Sent with `contracts` and `why`, inside the transaction, so that the jobs it queues commit with it.
# `left_unit` may give the id of a unit that delivered them until now.
contracts_changed = Signal()

# Sent with `actor` and `contract` before one is corrected or voided. A receiver may raise `Refused`.
contract_changing = Signal()

# Sent with `contracts` that are no longer void, before `contracts_changed` is.
contracts_revived = Signal()
