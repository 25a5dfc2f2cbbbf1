"""One self-contained page of pounds, causes, charts and health, for someone who has only files."""
