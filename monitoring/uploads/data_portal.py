"""
Reads auction results by unit from the Data Portal's CKAN API.

The portal's guidance (neso.energy/api-guidance) asks for at most two requests a minute to its datastore.
"""

import json
import time
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from typing import Any

import httpx

from portal.kit.errors import Unavailable

SECONDS_BETWEEN_REQUESTS = 31
PAGE_ROWS = 10_000  # CKAN allows 32,000 unless it is set lower. A shorter page is followed all the same.
MOST_PAGES = 100
UNITS_A_REQUEST = 100  # The names travel in the address.
TIMEOUT_SECONDS = 60
Record = dict[str, Any]


class DataPortal:
    """
    One visit to the portal, whose requests keep their distance from one another.

    `resource` holds the current financial year, and `archives` the earlier ones.
    """

    def __init__(
        self, *, url: str, resource: str, wait: Callable[[float], None] = time.sleep, archives: Sequence[str] = ()
    ) -> None:
        self.archives = archives
        self._url = f"{url.rstrip('/')}/datastore_search"
        self._resource = resource
        self._wait = wait
        self._has_asked = False

    def results(self, units: Sequence[str], *, since: datetime | None, archive: str = "") -> list[Record]:
        """The units' results in the current year, or in an archive: those from `since`, or else all."""
        groups = [units[first : first + UNITS_A_REQUEST] for first in range(0, len(units), UNITS_A_REQUEST)]
        return [record for group in groups for record in self._results_of(group, since, archive or self._resource)]

    def _results_of(self, units: Sequence[str], since: datetime | None, resource: str) -> list[Record]:
        """Newest first, so that paging can stop at `since`. A row that moves between pages counts once."""
        found: dict[int, Record] = {}
        offset = 0
        for _ in range(MOST_PAGES):
            records, total = self._page(units, offset, resource)
            wanted = [record for record in records if since is None or _start_of(record) >= since]
            found |= {record["_id"]: record for record in wanted}
            offset += len(records)
            if not records or offset >= total or len(wanted) < len(records):
                return list(found.values())
        raise Unavailable(f"The Data Portal gave more than {MOST_PAGES} pages. Upload its file instead.")

    def _page(self, units: Sequence[str], offset: int, resource: str) -> tuple[list[Record], int]:
        if self._has_asked:
            self._wait(SECONDS_BETWEEN_REQUESTS)
        self._has_asked = True
        query = {
            "resource_id": resource,
            "filters": json.dumps({"auctionUnit": list(units)}),
            "sort": "deliveryStart desc,_id desc",
            "limit": str(PAGE_ROWS),
            "offset": str(offset),
        }
        try:
            response = httpx.get(self._url, params=query, timeout=TIMEOUT_SECONDS)
        except httpx.HTTPError as error:
            raise Unavailable("The Data Portal could not be reached.") from error
        if response.status_code != httpx.codes.OK:
            raise Unavailable(f"The Data Portal answered with status {response.status_code}.")
        return _records_in(response)


def _records_in(response: httpx.Response) -> tuple[list[Record], int]:
    """A page's records, and how many match in all."""
    try:
        result = response.json(parse_float=str)["result"]
        records = [{**record, "_id": int(record["_id"])} for record in result["records"]]
        for record in records:
            _start_of(record)
        return records, int(result["total"])
    except (ValueError, KeyError, TypeError) as error:
        raise Unavailable("The Data Portal's answer is not a page of results by unit.") from error


def _start_of(record: Record) -> datetime:
    start = datetime.fromisoformat(record["deliveryStart"])
    return start if start.tzinfo else start.replace(tzinfo=UTC)
