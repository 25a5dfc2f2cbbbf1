"""Pages and API for the accounts layer, which lies below `portal.web` and so cannot declare its own."""

from portal.site.resources import companies, people, trail

__all__ = ["companies", "people", "trail"]
