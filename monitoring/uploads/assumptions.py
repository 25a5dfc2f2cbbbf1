"""What had to be assumed in order to read an upload, in words for its page."""

import re
from collections import defaultdict
from dataclasses import replace

from portal.kit.errors import Problem
from portal.kit.tables import ReadOptions
from portal.kit.tables.layout import Bound

_SAYS_UTC = re.compile(r"utc|gmt", re.IGNORECASE)
_SPOKEN = {"UTC": "UTC", "Europe/London": "London time"}
_CURES = {
    "UTC": "If they are London's, read it again and say so.",
    "Europe/London": "If they are UTC, read it again and say so.",
}


class Assumptions:
    """Hears from the table reader of each file whose times have no zone."""

    def __init__(self) -> None:
        self._headers: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)  # By zone and reason, then by file.

    def listening(self, options: ReadOptions, *, is_zone_from_profile: bool) -> ReadOptions:
        """The same options, with which reading a file is noted here."""

        def note(file: str, bound: Bound, zone: str) -> None:
            if zone == "UTC" and _SAYS_UTC.search(f"{bound.header} {bound.unit_below}"):
                return
            if options.timezone:
                reason = ", as the file profile says" if is_zone_from_profile else ", as the sender said"
            else:
                reason = "" if zone == "UTC" else ", as the header suggests"
            self._headers[zone, reason].setdefault(file, bound.header)

        return replace(options, on_times_without_zone=note)

    def listed(self) -> list[Problem]:
        """One for each zone and reason, which names the first such file."""
        found = []
        for (zone, reason), headers in self._headers.items():
            file, *others = headers
            files = f"{file} and {len(others):,} more" if others else file
            message = f"The times in {files} have no zone, so they were read as {_SPOKEN[zone]}{reason}."
            found.append(
                Problem(message=message, cure=_CURES[zone], file=file, column=headers[file], option="timezone")
            )
        return found
