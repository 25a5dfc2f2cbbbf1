"""
The faults that a penalised period is searched for.

Each suspect looks in a `Case` for the signs of one fault. If it finds them, it sizes the fault and undoes it.
"""

from dataclasses import dataclass

from contracts.terms.windows import Floats
from monitoring.response.rules.catalogue import Cause
from monitoring.response.rules.samples import Flags


@dataclass(frozen=True)
class Undoing:
    """
    A possible cause, and the response as it would have been without it.

    `replaced` marks the samples, if any, that the fault hid altogether, and that so can show no other fault.
    """

    cause: Cause
    response: Floats
    replaced: Flags | None = None
