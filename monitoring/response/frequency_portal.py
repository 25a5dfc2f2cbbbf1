"""Reads the Data Portal's dataset of system frequency, which has a file for each month."""

import re
from datetime import date
from typing import IO

import httpx

from monitoring.uploads.data_portal import TIMEOUT_SECONDS
from portal.kit.errors import Unavailable
from portal.kit.tables.source import MAX_WHOLE_BYTES, MIB

_MONTHS_FILE = re.compile(r"/f(?:new)?-(?P<year>20\d\d)-(?P<month>0?[1-9]|1[0-2])\.(?:csv|zip)$")


def monthly_files(*, api_url: str, dataset: str) -> dict[date, httpx.URL]:
    """The address of each month's file, by the month's first day. Files on any other host are left out."""
    try:
        response = httpx.get(f"{api_url.rstrip('/')}/package_show", params={"id": dataset}, timeout=TIMEOUT_SECONDS)
    except httpx.HTTPError as error:
        raise Unavailable("The Data Portal could not be reached.") from error
    _require_success(response)
    try:
        addresses = [httpx.URL(resource["url"]) for resource in response.json()["result"]["resources"]]
    except (ValueError, KeyError, TypeError, httpx.InvalidURL) as error:
        raise Unavailable("The Data Portal's answer is not a list of files.") from error
    files = {}
    for address in addresses:
        named = _MONTHS_FILE.search(address.path)
        if named and address.netloc == response.url.netloc:
            files[date(int(named["year"]), int(named["month"]), 1)] = address
    return files


def download(address: httpx.URL, *, to: IO[bytes]) -> None:
    """The portal may hand a download on to its file store, which must then use HTTPS."""

    def refuse_plain_detours(request: httpx.Request) -> None:
        if request.url.netloc != address.netloc and request.url.scheme != "https":
            raise Unavailable("The Data Portal sent the download to an address without HTTPS.")

    client = httpx.Client(
        follow_redirects=True, timeout=TIMEOUT_SECONDS, event_hooks={"request": [refuse_plain_detours]}
    )
    try:
        with client, client.stream("GET", address) as response:
            _require_success(response)
            for block in response.iter_bytes(MIB):
                to.write(block)
                if to.tell() > MAX_WHOLE_BYTES:
                    raise Unavailable(f"The Data Portal's file is larger than {MAX_WHOLE_BYTES // MIB} MiB.")
    except httpx.HTTPError as error:
        raise Unavailable("The Data Portal's file could not be downloaded.") from error


def _require_success(response: httpx.Response) -> None:
    if response.status_code != httpx.codes.OK:
        raise Unavailable(f"The Data Portal answered with status {response.status_code}.")
