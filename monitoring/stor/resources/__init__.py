from monitoring.stor.resources import facts, outcomes, rulings

__all__ = ["facts", "outcomes", "rulings"]
