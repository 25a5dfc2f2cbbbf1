"""What each kind of fact has to say about a period."""
