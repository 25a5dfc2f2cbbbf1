"""Pages and API from one declaration. See `docs/architecture.md`."""
