"""STOR claw-backs as pure functions."""
