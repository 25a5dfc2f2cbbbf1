"""Requests to the portal, and the threads that repeat them."""

import threading
from collections.abc import Callable
from typing import Any

import httpx

from monitoring.uploads.pushing import Outage
from portal.kit.errors import Refused

Say = Callable[[str], None]
_TIMEOUT = httpx.Timeout(20, connect=2)


def ask(client: httpx.Client, method: str, path: str, *, timeout: Any = _TIMEOUT, **content: Any) -> Any:
    """The portal's answer. Raises `Refused` if asking again would not help, and otherwise `Outage`."""
    try:
        answer = client.request(method, path, timeout=timeout, **content)
    except httpx.HTTPError as error:
        raise Outage(f"The portal cannot be reached ({error or type(error).__name__}).") from None
    if answer.status_code in (401, 403):
        raise Refused("The portal refuses the token, which needs the view and submit scopes.")
    if answer.is_redirect or answer.status_code in (404, 405):
        raise Refused(f"There is no Deadband at {client.base_url}. Check --url.")
    try:
        body = answer.json()
        if answer.is_success:
            return body
        raise Outage(f"The portal answered: {body['error']['message']}")
    except (ValueError, KeyError, TypeError):
        raise Outage(f"The portal answered {answer.status_code}.") from None


class Chore:
    """Does one job again and again in a thread: after each pause, or sooner if it is woken."""

    def __init__(self, job: Callable[[], None], *, pause_s: float, say: Say) -> None:
        self._job = job
        self._pause_s = pause_s
        self._say = say
        self._woken = threading.Event()
        self._is_stopped = False
        self._alone = threading.Lock()
        threading.Thread(target=self._repeat, daemon=True).start()

    def wake(self) -> None:
        self._woken.set()

    def stop(self, *, last: Callable[[], None] | None = None) -> None:
        self._is_stopped = True
        self.wake()
        if last:
            self._attempt(last)

    def _repeat(self) -> None:
        while True:
            self._woken.wait(self._pause_s)
            self._woken.clear()
            if self._is_stopped:
                return
            self._attempt(self._job)

    def _attempt(self, job: Callable[[], None]) -> None:
        try:
            with self._alone:
                job()
        except (Outage, Refused, OSError) as error:
            self._say(str(error))
        except Exception as error:  # Such as an answer from another version. The next attempt must still be made.
            self._say(f"The link to the portal has failed, and will be tried again: {error!r}")
