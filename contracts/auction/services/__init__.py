"""Writes: `bidding` by traders, `buying` and `running` by the operator and beat, `replays` by analysts."""
