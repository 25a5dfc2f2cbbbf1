from monitoring.operations.resources import (
    alerts,
    availability,
    baselines,
    checks,
    costs,
    decisions,
    registration,
    transfers,
)

__all__ = ["alerts", "availability", "baselines", "checks", "costs", "decisions", "registration", "transfers"]
