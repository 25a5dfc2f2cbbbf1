"""One signed request, as Standard Webhooks lays it down."""

import asyncio
import socket
import ssl
from collections.abc import Mapping
from datetime import datetime
from functools import cache

import httpx
from django.conf import settings
from standardwebhooks import Webhook as Signer

from portal.kit.errors import Refused
from portal.webhooks.addresses import check_address, check_url
from portal.webhooks.sealing import is_sealed

DEADLINE_S = 10


@cache
def trusted() -> ssl.SSLContext:
    return ssl.create_default_context()


def resolve(host: str) -> list[str]:
    return list(dict.fromkeys(str(found[4][0]) for found in socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)))


def post(target: str, *, secret: str, message_id: str, body: str, now: datetime) -> int:
    """Sends one event, and returns the answer's status. If there was no answer, it raises `Refused` with the reason."""
    if is_sealed(secret):
        raise Refused("Its secret cannot be read, because the installation's key has changed. Replace the secret.")
    signed = {
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Signer(secret).sign(message_id, now, body),
    }
    return post_json(target, body=body, headers=signed)


def post_json(target: str, *, body: str, headers: Mapping[str, str] | None = None) -> int:
    """Posts to an address that the installation allows, and returns the status or raises as `post` does."""
    allowed = settings.WEBHOOK_PRIVATE_NETWORKS
    url = check_url(target, allowed=allowed)
    try:
        addresses = resolve(url.raw_host.decode())
    except (OSError, UnicodeError):
        raise Refused("Its name was not found.") from None
    for address in addresses:
        check_address(address, scheme=url.scheme, allowed=allowed)
    usual = {"Host": url.netloc.decode(), "Content-Type": "application/json", "User-Agent": "Deadband"}
    try:
        return asyncio.run(asyncio.wait_for(_exchange(url, addresses, {**usual, **(headers or {})}, body), DEADLINE_S))
    except (TimeoutError, httpx.TimeoutException):
        raise Refused(f"It did not answer within {DEADLINE_S} seconds.") from None
    except (httpx.HTTPError, OSError) as error:
        certificate = "CERTIFICATE" in str(error)
        raise Refused("Its certificate is not trusted." if certificate else "The connection failed.") from None


async def _exchange(url: httpx.URL, addresses: list[str], headers: dict[str, str], body: str) -> int:
    """Connects to an address that was checked, not to the name, which could now mean another. Reads no body."""
    timeout = httpx.Timeout(DEADLINE_S, connect=4)
    name = {"sni_hostname": url.raw_host.decode()}
    async with httpx.AsyncClient(verify=trusted(), trust_env=False, follow_redirects=False, timeout=timeout) as client:
        for address in addresses:
            pinned = url.copy_with(host=address)
            try:
                async with client.stream("POST", pinned, headers=headers, content=body, extensions=name) as answer:
                    return answer.status_code
            except (httpx.ConnectError, httpx.ConnectTimeout):
                if address == addresses[-1]:
                    raise
    raise OSError("The name has no address.")
