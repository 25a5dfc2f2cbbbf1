"""Elexon Insights files, as downloaded."""

from monitoring.reserve.formats.feed import Feed
from monitoring.reserve.formats.files import LAYOUTS, is_json, read_elexon

__all__ = ["LAYOUTS", "Feed", "is_json", "read_elexon"]
