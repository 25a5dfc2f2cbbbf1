"""Walks every route over the demo's data, as each role and as another company, against docs/permissions.md."""

import re
from pathlib import Path

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse
from django.utils import timezone

from portal.accounts import tokens
from portal.accounts.models import Company
from portal.site import demo
from portal.web.resource import resources
from tests.support.world import person

DOCUMENT = (Path(__file__).parents[3] / "docs" / "permissions.md").read_text()
ROLES = ("admin", "trader", "analyst", "viewer", "operator")
PRIVATE = re.compile(rb"Example Storage|DEMO-\d|RESERVE-\d|(admin|trader|analyst|viewer)@demo")


def table():
    """By resource and route: which roles may use it, and whether another company may see its records."""
    rows = {}
    for name, routes, cells in re.findall(
        r"^\| `([\w-]+)` \| ([\w, -]+) \|((?: [^|]+ \|){6})$", DOCUMENT, re.MULTILINE
    ):
        *roles, others = (cell.strip() for cell in cells.split("|")[:-1])
        for route in routes.split(", "):
            rows[name, route] = {role for role, cell in zip(ROLES, roles, strict=True) if cell == "yes"}, others != "no"
    return rows


def plain_routes():
    """The second table: each route that is no resource's, and who may use it."""
    return {
        name: who
        for names, who in re.findall(r"^\| ((?:`[\w:*-]+` ?)+)\| (anyone|signed in)", DOCUMENT, re.MULTILINE)
        for name in re.findall(r"`(.+?)`", names)
    }


def every_route(patterns=None, namespace=""):
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(pattern, URLResolver):
            yield from every_route(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace)
        else:
            yield namespace + str(pattern.name), pattern


def operations():
    """Each method of each resource's routes, as (resource, the table's name for it, route name, method, takes an id)."""
    for name, pattern in every_route():
        view, with_id = pattern.callback, bool(pattern.pattern.converters)
        if not (resource := getattr(view, "resource", None)):
            continue
        if name.startswith("api:"):
            methods = {
                verb: getattr(view.cls, verb).endpoint
                for verb in ("get", "post", "patch", "delete")
                if hasattr(view.cls, verb)
            }
        else:
            methods = dict.fromkeys(
                ["get", "post"] if view.endpoint and view.endpoint.kind in ("action", "page") else ["get"],
                view.endpoint,
            )
        for verb, endpoint in methods.items():
            yield resource.name, endpoint.slug if endpoint else "detail" if with_id else "list", name, verb, with_id


def test_every_route_is_in_the_table_and_nothing_else_is():
    assert {(resource, route) for resource, route, *_ in operations()} == set(table())
    others = {name for name, pattern in every_route() if not hasattr(pattern.callback, "resource")}
    assert {re.sub(r"^(account|mfa)_.*", r"\1_*", name) for name in others} == set(plain_routes())


class Walker:
    def __init__(self, actor):
        self.actor, self.pages = actor, Client()
        self.pages.force_login(actor.user)
        secret = tokens.issue(actor=actor, name="walk", scopes=actor.permissions)[1]
        self.api = Client(headers={"Authorization": f"Bearer {secret}"})

    def ask(self, name, verb, record, query=""):
        """Whatever it writes is rolled back before any job can run."""
        with transaction.atomic():
            client = self.api if name.startswith("api:") else self.pages
            response = getattr(client, verb)(reverse(name, args=[record.pk] if record else []) + query)
            body = response.getvalue()
            transaction.set_rollback(True)
        return response.status_code, body


@pytest.mark.django_db
def test_each_role_and_another_company_get_what_the_table_says(settings):
    settings.API_REQUESTS_PER_MINUTE = 10**6
    cast, rows, faults = demo.build(now=timezone.now()), table(), []
    walkers = {role: Walker(getattr(cast, role)) for role in ROLES}
    outside = Company.objects.create(
        name="Stranger Ltd", status="approved", registered_number="ZZ999999", address="Elsewhere"
    )
    stranger = Walker(person(outside, "stranger", "administrator"))
    theirs = {name: resource.queryset(cast.admin).order_by("pk").first() for name, resource in resources.items()}
    assert [name for name, record in theirs.items() if record is None] == []

    for resource, route, name, verb, with_id in operations():
        roles, public = rows.get((resource, route), (set(), False))
        record = theirs[resource] if with_id else None
        anonymous = getattr(Client(), verb)(reverse(name, args=[record.pk] if record else []))
        if anonymous.status_code != 401 and not anonymous.get("Location", "").startswith("/account/login/"):
            faults.append(f"{verb} {name} without signing in: {anonymous.status_code}")
        for role, walker in walkers.items():
            status, _ = walker.ask(name, verb, record)
            if (status != 403) != (role in roles):
                faults.append(f"{verb} {name} as {role}: {status}")
        for query in ["", "?export=csv"] if route == "list" else [""]:
            status, body = stranger.ask(name, verb, record, query)
            if not public and ((record and status not in (403, 404)) or PRIVATE.search(body)):
                faults.append(f"{verb} {name}{query} as another company: {status} {PRIVATE.search(body)}")
    assert not faults, "\n".join(faults)


@pytest.mark.django_db
def test_routes_for_those_signed_in_turn_others_away(client):
    for name, who in plain_routes().items():
        if who == "signed in" and "*" not in name:
            assert client.get(reverse(name)).url.startswith("/account/login/")
