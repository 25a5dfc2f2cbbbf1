"""Where a webhook may be sent. Nothing here touches the network."""

from collections.abc import Sequence
from ipaddress import IPv6Address, ip_address, ip_network

import httpx

from portal.kit.errors import Refused

GLOBAL_UNICAST = ip_network("2000::/3")
# Tunnels that can end at a private IPv4 address, and a block that older Pythons take as public.
RELAYED = tuple(map(ip_network, ("2002::/16", "2001::/23", "192.0.0.0/24")))
PRIVATE = "It leads to a private address, which this installation does not allow."


def check_address(text: str, *, scheme: str, allowed: Sequence[str]) -> None:
    """Refuses a private address, and plain HTTP, except within the networks that the installation has `allowed`."""
    address = ip_address(text)
    if isinstance(address, IPv6Address):
        address = address.ipv4_mapped or address
    if any(address in ip_network(network.strip(), strict=False) for network in allowed):
        return
    public = address.is_global and not address.is_multicast and (address.version == 4 or address in GLOBAL_UNICAST)
    if not public or any(address in network for network in RELAYED):
        raise Refused(PRIVATE, field="url")
    if scheme != "https":
        raise Refused("Use https://.", field="url")


def check_url(text: str, *, allowed: Sequence[str]) -> httpx.URL:
    """Refuses what can be told without looking up the name."""
    try:
        url = httpx.URL(text)
        host = url.host.rstrip(".")
    except (httpx.InvalidURL, ValueError):
        raise Refused("That is not a web address.", field="url") from None
    if url.scheme not in ("http", "https") or not host or not 0 < (url.port or 1) < 2**16:
        raise Refused("Give an address that starts with https://.", field="url")
    if url.userinfo:
        raise Refused("Leave out the user name and password: the signature shows who is calling.", field="url")
    try:
        address = str(ip_address("127.0.0.1" if host.split(".")[-1] == "localhost" else host))
    except ValueError:
        if url.scheme != "https" and not allowed:
            raise Refused("Use https://.", field="url") from None
    else:
        check_address(address, scheme=url.scheme, allowed=allowed)
    return url
