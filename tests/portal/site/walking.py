"""Every route, and a client for each role that leaves the data as it found it."""

from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from portal.accounts import tokens
from portal.web.forms import Form
from tests.portal.site.bodies import as_posted, body_for, has_files


@contextmanager
def rolled_back():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def every_route(patterns=None, namespace=""):
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(pattern, URLResolver):
            yield from every_route(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace)
        else:
            yield namespace + str(pattern.name), pattern


@dataclass(frozen=True)
class Operation:
    """One method of one of a resource's routes."""

    resource: Any
    endpoint: Any
    name: str
    verb: str
    takes_id: bool

    def __str__(self):
        return f"{self.verb.upper()} {self.name}"

    @property
    def key(self):
        """The resource and the route, as the table of permissions names them."""
        if self.endpoint:
            return self.resource.name, self.endpoint.slug
        return self.resource.name, "detail" if self.takes_id else "list"

    @property
    def in_api(self):
        return self.name.startswith("api:")

    @property
    def kind(self):
        return self.endpoint.kind if self.endpoint else self.key[1]

    def url(self, record):
        return reverse(self.name, args=[record.pk] if self.takes_id else [])

    def form(self, actor, record):
        return ((self.endpoint and self.endpoint.form) or Form)(actor=actor, obj=record)

    def body(self, actor, record, given):
        if self.endpoint and self.endpoint.serializer:
            return given
        return body_for(self.form(actor, record), given)


def operations():
    for name, pattern in every_route():
        view = pattern.callback
        if not hasattr(view, "resource"):
            continue
        if name.startswith("api:"):
            verbs = [verb for verb in ("get", "post", "patch", "delete") if hasattr(view.cls, verb)]
            endpoints = {verb: getattr(view.cls, verb).endpoint for verb in verbs}
        else:
            writes = view.endpoint and view.endpoint.kind in ("action", "page")
            endpoints = dict.fromkeys(["get", "post"] if writes else ["get"], view.endpoint)
        for verb, endpoint in endpoints.items():
            yield Operation(view.resource, endpoint, name, verb, bool(pattern.pattern.converters))


class Walker:
    """One person, with a session and a token."""

    def __init__(self, actor):
        self.actor = actor
        self.pages = Client()
        self.pages.force_login(actor.user)
        secret = tokens.issue(actor=actor, name="walk", scopes=actor.permissions)[1]
        self.api = Client(headers={"Authorization": f"Bearer {secret}"})

    def send(self, operation, record, body):
        send = getattr(self.api if operation.in_api else self.pages, operation.verb)
        if operation.in_api and operation.verb != "get" and not has_files(body):
            response = send(operation.url(record), body, content_type="application/json")
        else:
            response = send(operation.url(record), as_posted(body))
        response.body = response.getvalue()
        return response

    def ask(self, operation, record, body):
        """Whatever it writes is rolled back before any job can run."""
        with rolled_back():
            return self.send(operation, record, body)
