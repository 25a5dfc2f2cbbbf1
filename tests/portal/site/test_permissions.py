"""
Walks every route over the demo's data, as each role and as another company, against docs/permissions.md.

Every form and API action is sent a valid body, and must succeed. `bodies` makes one from the form's fields, and
`samples` adds what that cannot know.
"""

import io
import re
import zipfile
from collections import defaultdict
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

import pytest
from django import forms
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from portal.accounts.models import Company
from portal.site import demo
from portal.web.api.serializers import serializer_of
from portal.web.resource import resource_of, resources
from portal.web.tags import cell
from tests.portal.site.samples import Scene
from tests.portal.site.walking import Walker, every_route, operations, rolled_back
from tests.support.forms import form_in
from tests.support.world import person

DOCUMENT = (Path(__file__).parents[3] / "docs" / "permissions.md").read_text()
ROLES = ("admin", "trader", "analyst", "viewer", "operator")
# Who may do what is the same on any database. These two reach every route, which is all that PostgreSQL need show.
ROLES_ON_POSTGRESQL = ("admin", "operator")
IS_FULL_WALK = connection.vendor != "postgresql"
WALKED_ROLES = ROLES if IS_FULL_WALK else ROLES_ON_POSTGRESQL
PRIVATE = re.compile(rb"Example Storage|DEMO-\d|RESERVE-\d|(admin|trader|analyst|viewer)@demo")
NOW = datetime(2026, 12, 15, 10, 10, tzinfo=UTC)  # What the samples may do depends on the day and the hour.


def table():
    """By resource and route: which roles may use it, and whether another company may see its records."""
    rows = {}
    for name, public, everyones, others in re.findall(
        r"^\| `([\w-]+)` (\(public.*?\) )?\|([\w, -]+)\|([\w,;() -]+)\|$",
        DOCUMENT.partition("## Routes")[2],
        re.MULTILINE,
    ):
        for routes, who in [(everyones, ", ".join(ROLES)), *re.findall(r"([\w, -]+) \((.+?)\)", others)]:
            roles = set(who.replace("administrator", "admin").split(", "))
            for route in re.findall(r"[\w-]+", routes):
                rows[name, route] = roles, bool(public) and roles != {"operator"}
    return rows


def plain_routes():
    """The second table: each route that is no resource's, and who may use it."""
    return {
        name: who
        for names, who in re.findall(r"^\| ((?:`[\w:*-]+` ?)+)\| (anyone|signed in)", DOCUMENT, re.MULTILINE)
        for name in re.findall(r"`(.+?)`", names)
    }


def test_every_route_is_in_the_table_and_nothing_else_is():
    assert {operation.key for operation in operations()} == set(table())
    others = {name for name, pattern in every_route() if not hasattr(pattern.callback, "resource")}
    assert {re.sub(r"^(account|mfa)_.*", r"\1_*", name) for name in others} == set(plain_routes())


@pytest.fixture
def scene(db, settings, time_machine):
    time_machine.move_to(NOW)
    settings.API_REQUESTS_PER_MINUTE = 10**6
    cast = demo.build(now=timezone.now())
    time_machine.move_to(cast.now.replace(minute=20), tick=False)
    return Scene(cast, {role: Walker(getattr(cast, role)) for role in WALKED_ROLES})


def readable(response):
    """The body, with what is inside a workbook or an archive."""
    if not response.body.startswith(b"PK"):
        return response.body
    with zipfile.ZipFile(io.BytesIO(response.body)) as archive:
        return b"".join(map(archive.read, archive.namelist()))


def complaint(response):
    found = re.findall(rb'(?:role="alert">|class="errorlist[^>]*>)(.*?)</(?:div|ul)>', response.body, re.DOTALL)
    return f"{response.status_code} {b' '.join(b' '.join(found).split()) or response.body[:300]}"


def variants(operation, body):
    """The body, then the body with each other kind of file that the route gives."""
    yield body
    if operation.kind == "list":
        yield from ({"export": extension} for extension in ("csv", "xlsx"))
    elif operation.kind == "download" and operation.endpoint.form:
        for name, field in operation.endpoint.form.base_fields.items():
            if type(field) is forms.ChoiceField:
                yield from (body | {name: value} for value, _ in field.choices if value not in ("", body.get(name)))


class Walk:
    """One route of one resource, on its page and in the API, with one record and one body."""

    def __init__(self, scene, key, roles, is_public):
        self.scene = scene
        self.roles = roles
        self.is_public = is_public
        self.sample = scene.sample(" ".join(key))

    def faults(self, operation, stranger):
        record = self.sample.record
        is_blank_form = operation.verb == "get" and operation.kind in ("action", "page")
        body = {} if is_blank_form else self.sample.body
        anonymous = getattr(Client(), operation.verb)(operation.url(record))
        if anonymous.status_code != 401 and not anonymous.get("Location", "").startswith("/account/login/"):
            yield f"{operation} without signing in: {anonymous.status_code}"
        for number, variant in enumerate(variants(operation, body)):
            yield from self.as_each_role(operation, variant, must_succeed=operation.kind == "list" or not number)
            if IS_FULL_WALK and not self.is_public:
                yield from self.as_stranger(operation, variant, stranger)

    def as_each_role(self, operation, body, *, must_succeed):
        """A role with the permission may still be refused by the rules, or not see the record, but not every role."""
        answers = {}
        for role, walker in self.scene.walkers.items():
            sent = self.hidden_fields(operation, walker) | body if role in self.roles else body
            answers[role] = answer = walker.ask(operation, self.sample.record, sent)
            if (answer.status_code != 403) != (role in self.roles) or answer.status_code >= 500:
                yield f"{operation} as {role}: {complaint(answer)}"
        allowed = [answers[role] for role in WALKED_ROLES if role in self.roles]
        if self.sample.refusal and body:
            must_succeed = not any(self.sample.refusal.encode() in answer.body for answer in allowed)
        if must_succeed and all(answer.status_code >= 400 for answer in allowed):
            yield f"{operation} succeeds for no one, and needs a sample: {body} {complaint(allowed[0])}"

    def hidden_fields(self, operation, walker):
        """What the page's own form would add to the post."""
        if operation.in_api or operation.verb != "post":
            return {}
        page = form_in(walker.pages.get(operation.url(self.sample.record)))
        return {name: value for name, value in page.items() if name.startswith("_form")}

    def as_stranger(self, operation, body, stranger):
        answer = stranger.ask(operation, self.sample.record, body)
        echoed = {found[0] for found in PRIVATE.finditer(repr(body).encode())}
        leaked = {found[0] for found in PRIVATE.finditer(readable(answer))} - echoed
        if operation.takes_id:
            got_in = answer.status_code not in (403, 404)
        else:
            got_in = answer.status_code < 400 and self.names_a_private_record(operation, body)
        if leaked or got_in or answer.status_code >= 500:
            yield f"{operation} {body} as another company: {answer.status_code} {leaked}"

    def names_a_private_record(self, operation, body):
        fields = operation.endpoint.form.base_fields if operation.endpoint and operation.endpoint.form else {}
        chosen = [field for name, field in fields.items() if name in body and isinstance(field, forms.ModelChoiceField)]
        return any(resource_of(field.queryset.model).company_path for field in chosen)


def departures_from_the_table(scene):
    outside = Company.objects.create(
        name="Stranger Ltd", status="approved", registered_number="ZZ999999", address="Elsewhere"
    )
    stranger = Walker(person(outside, "stranger", "administrator"))
    routes = defaultdict(list)
    for operation in operations():
        routes[operation.key].append(operation)
    faults = []
    for key, (roles, is_public) in table().items():
        with rolled_back():
            try:
                walk = Walk(scene, key, roles, is_public)
                for operation in routes[key]:
                    faults += walk.faults(operation, stranger)
            except Exception as error:
                faults.append(f"{key} raised {error!r}")
    return faults


def queries_of(work):
    with CaptureQueriesContext(connection) as captured:
        work()
    return len(captured)


def queries_to_show(resource, actor):
    """The queries made in showing rows that have been fetched. One row is enough to find any."""
    rows = list(resource.queryset(actor).order_by(*resource.ordering)[:50])
    assert rows or actor.is_operator, f"The demo has no {resource.name}."

    def show():
        assert serializer_of(resource)(rows, many=True, context={"actor": actor}).data is not None
        for row in rows:
            for column in resource.columns:
                cell(column, row)
                column.exported(row)

    return queries_of(show)


def queries_that_grow_with_a_list(scene):
    faults = []
    for role in ("admin", "operator"):
        walker = scene.walkers[role]
        for name, resource in resources.items():
            if not walker.actor.can(*resource.needs()):
                continue
            if count := queries_to_show(resource, walker.actor):
                faults.append(f"{name} as {role} makes {count} queries to show rows that it has")
            for client, url in ((walker.pages, f"/{name}/"), (walker.api, f"/api/v1/{name}/")):
                client.get(url)
                one, many = (queries_of(partial(client.get, url, {"page_size": size})) for size in (1, 50))
                if many > one:
                    faults.append(f"{url} as {role} makes {one} queries for one row, and {many} for more")
    return faults


def test_each_role_gets_what_the_table_says_and_no_lists_queries_grow_with_its_rows(scene):
    """Both checks share one demo, which is slow to build."""
    faults = queries_that_grow_with_a_list(scene) + departures_from_the_table(scene)
    assert not faults, "\n".join(faults)


@pytest.mark.django_db
def test_routes_for_those_signed_in_turn_others_away(client):
    for name, who in plain_routes().items():
        if who == "signed in" and "*" not in name:
            assert client.get(reverse(name)).url.startswith("/account/login/")
