"""STOR settlement as pure functions. Instants are seconds since the epoch; spans are half open."""
