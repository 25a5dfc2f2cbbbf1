"""A client for Elexon's public Insights API, written from its specification. It has not met the live service."""

import time
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime, timedelta
from typing import Any

import httpx
from tenacity import RetryCallState, Retrying, retry_if_exception_type, stop_after_attempt, wait_exponential_jitter

from portal.kit.calendar import DAY, HOUR, SettlementPeriod, iso, london_date, steps
from portal.kit.tables import Source

# The specification sets no limit on these routes. Seven days is the limit that it most often sets on others.
LONGEST_RANGE = timedelta(days=7)
# The streams filter on a record's first instant, so one that began earlier needs a margin.
LEAD_IN = 2 * HOUR
STREAMS = ("PN", "MELS", "MILS", "BOALF", "BOD", "QAS", "B1610")
ATTEMPTS = 5
LONGEST_WAIT_SECONDS = 60
MOST_BYTES = 64 * 2**20


class InsightsError(Exception):
    """The service could not give what was asked."""


class _Busy(InsightsError):
    def __init__(self, message: str, retry_after: float = 0) -> None:
        super().__init__(message)
        self.retry_after = retry_after


def _wait(state: RetryCallState) -> float:
    error = state.outcome.exception() if state.outcome else None
    return min(LONGEST_WAIT_SECONDS, max(wait_exponential_jitter()(state), getattr(error, "retry_after", 0)))


class Insights:
    """A connection to Elexon Insights. Each answer comes back as the file that a download would have given."""

    def __init__(
        self, *, base_url: str, timeout_seconds: float = 30, sleep: Callable[[float], None] = time.sleep
    ) -> None:
        self._http = httpx.Client(base_url=base_url, timeout=timeout_seconds, headers={"User-Agent": "Deadband"})
        self._timeout_seconds = timeout_seconds
        self._sleep = sleep

    def close(self) -> None:
        self._http.close()

    def unit_files(self, *, bm_unit: str, start: datetime, end: datetime) -> Iterator[Source]:
        """All that the checks need of one unit over a span, except the stacks."""
        # A range is counted with both its ends, so each request stays inside the limit.
        stride = LONGEST_RANGE - DAY
        for first in steps(start, end, stride):
            last = min(end, first + stride)
            label = f"{bm_unit}-{london_date(first)}"
            query = {"from": iso(first - LEAD_IN), "to": iso(last), "bmUnit": bm_unit}
            for dataset in STREAMS:
                yield self._get(f"{dataset}-{label}", f"datasets/{dataset}/stream", query)
            query = {"bmUnit": bm_unit, "snapshotAt": iso(first), "until": iso(last), "format": "json"}
            yield self._get(f"dynamic-{label}", "balancing/dynamic", query)
            yield self._get(f"rates-{label}", "balancing/dynamic/rates", query)
        for day in sorted({london_date(instant) for instant in steps(start, end, HOUR / 2)}):
            for side in ("bid", "offer"):
                path = f"balancing/settlement/acceptance/volumes/all/{side}/{day}"
                yield self._get(f"{side}-volumes-{bm_unit}-{day}", path, {"bmUnit": bm_unit, "format": "json"})

    def bm_units(self) -> Source:
        """The list of every registered BM unit."""
        return self._get("bmunits", "reference/bmunits/all", {})

    def stack_files(self, wanted: Iterable[tuple[str, SettlementPeriod]]) -> Iterator[Source]:
        """The stack of each side ("bid" or "offer") and period that is wanted."""
        for side, period in sorted(set(wanted)):
            path = f"balancing/settlement/stack/all/{side}/{period.day}/{period.number}"
            yield self._get(f"{side}-stack-{period.day}-{period.number}", path, {"format": "json"})

    def _get(self, name: str, path: str, query: dict[str, Any]) -> Source:
        retrying = Retrying(
            retry=retry_if_exception_type(_Busy),
            stop=stop_after_attempt(ATTEMPTS),
            wait=_wait,
            sleep=self._sleep,
            reraise=True,
        )
        return Source.from_bytes(f"{name}.json", retrying(self._attempt, path, query))

    def _attempt(self, path: str, query: dict[str, Any]) -> bytes:
        body = bytearray()
        deadline = time.monotonic() + 4 * self._timeout_seconds
        try:
            with self._http.stream("GET", path, params=query) as response:
                status = f"Elexon answered {response.status_code} for /{path}."
                if response.status_code == 429 or response.is_server_error:
                    after = response.headers.get("Retry-After", "")
                    raise _Busy(status, float(after) if after.isdecimal() else 0)
                if response.status_code != 200:
                    raise InsightsError(status)
                for chunk in response.iter_bytes():
                    body += chunk
                    if len(body) > MOST_BYTES:
                        raise InsightsError(f"Elexon's answer for /{path} is over {MOST_BYTES // 2**20} MiB.")
                    if time.monotonic() > deadline:
                        raise _Busy(f"Elexon's answer for /{path} came too slowly.")
        except httpx.HTTPError as error:
            raise _Busy(f"Elexon did not answer for /{path} ({type(error).__name__}).") from error
        return bytes(body)
