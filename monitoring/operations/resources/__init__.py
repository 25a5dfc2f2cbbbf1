from monitoring.operations.resources import availability, baselines, checks, decisions, transfers

__all__ = ["availability", "baselines", "checks", "decisions", "transfers"]
