"""Balancing Reserve as pure functions. Instants are seconds since the epoch; imports are negative."""
