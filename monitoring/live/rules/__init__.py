"""What a stream of samples shows, as pure functions."""
