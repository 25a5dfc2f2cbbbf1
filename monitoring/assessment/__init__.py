"""The one assessment of a response block, and what feeds it from the database and keeps what it finds."""
