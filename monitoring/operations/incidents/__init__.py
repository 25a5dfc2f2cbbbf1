"""An alert that has pounds behind it is an incident. Each lost block and each gap is one of its occurrences."""
