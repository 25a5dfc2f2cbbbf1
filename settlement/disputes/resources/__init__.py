from settlement.disputes.resources import comparisons, disputes

__all__ = ["comparisons", "disputes"]
