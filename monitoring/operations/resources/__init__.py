from monitoring.operations.resources import availability, baselines, checks, costs, decisions, registration, transfers

__all__ = ["availability", "baselines", "checks", "costs", "decisions", "registration", "transfers"]
