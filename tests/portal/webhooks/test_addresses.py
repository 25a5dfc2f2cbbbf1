"""Pure functions only: nothing here opens a connection."""

import pytest

from portal.kit.errors import Refused
from portal.webhooks.addresses import check_address, check_url

NOT_PUBLIC = """127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 192.0.0.8 224.0.0.1 255.255.255.255
::1 :: fe80::1 fd00::1 fec0::1 ff0e::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::a00:1 2002:a00:1::1 2001:0:1::1"""


@pytest.mark.parametrize("address", NOT_PUBLIC.split())
def test_an_address_that_is_not_public_is_refused(address):
    with pytest.raises(Refused, match="private"):
        check_address(address, scheme="https", allowed=[])


@pytest.mark.parametrize("address", ["93.184.1.1", "2a00:1::1", "::ffff:93.184.1.1"])
def test_a_public_address_needs_https(address):
    check_address(address, scheme="https", allowed=[])
    with pytest.raises(Refused, match="https"):
        check_address(address, scheme="http", allowed=["10.0.0.0/8"])


def test_an_installation_opens_only_the_networks_that_it_names():
    check_address("10.1.2.3", scheme="http", allowed=["10.1.0.0/16"])
    with pytest.raises(Refused, match="private"):
        check_address("10.2.2.3", scheme="https", allowed=["10.1.0.0/16"])


@pytest.mark.parametrize(
    ("url", "why"),
    [
        ("ftp://desk.example/", "https"),
        ("http://desk.example/", "https"),
        ("desk.example", "https"),
        ("https://desk.example:99999/", "https"),
        ("https://user:word@desk.example/", "password"),
        ("https://desk.example/a\nb", "not a web address"),
        ("https://LOCALHOST./", "private"),
        ("https://[::1]/", "private"),
        ("https://10.0.0.1/", "private"),
    ],
)
def test_a_bad_url_is_refused_as_it_is_typed(url, why):
    with pytest.raises(Refused, match=why):
        check_url(url, allowed=[])
