"""Fixtures for tests that use the database."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

import pytest
from django.core.cache import cache
from django.core.files.base import ContentFile
from django.db import connection, transaction
from django.test import Client
from django.utils import timezone
from rest_framework.test import APIClient

from contracts.awards import services as awards
from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.products import PRODUCTS
from monitoring.uploads import services as uploads
from portal.accounts import people, tokens
from portal.accounts.actor import Actor, actor_for, system
from portal.accounts.models import Company
from portal.kit.calendar import HALF_HOUR, EfaBlock

PASSWORD = "a-password-for-tests"


@pytest.fixture(autouse=True)
def _commits_run_their_jobs(monkeypatch):
    """A test's own transaction never commits, so treat the outermost one inside it as a commit."""
    leave = transaction.Atomic.__exit__
    on_commit = transaction.on_commit

    def flush():
        blocks = connection.atomic_blocks
        if blocks and all(block._from_testcase for block in blocks):
            hooks = connection.run_on_commit
            connection.run_on_commit = []
            for _, hook, _ in hooks:
                hook()

    def leave_and_flush(self, kind, error, trace):
        leave(self, kind, error, trace)
        if kind is None and not self._from_testcase:
            flush()

    monkeypatch.setattr(transaction.Atomic, "__exit__", leave_and_flush)
    monkeypatch.setattr(transaction, "on_commit", lambda *args, **kwargs: (on_commit(*args, **kwargs), flush())[0])
    cache.clear()


@dataclass
class World:
    """`admin`, `trader`, `analyst` and `viewer` work for `company`, which has `unit`. `rival` has `rival_unit`."""

    company: Company
    operator: Actor
    admin: Actor
    trader: Actor
    analyst: Actor
    viewer: Actor
    rival: Actor
    unit: Unit
    rival_unit: Unit

    def api(self, actor):
        """A client with a token of all the actor's scopes. It sends JSON unless given `format="multipart"`."""
        client = APIClient()
        client.default_format = "json"
        secret = tokens.issue(actor=actor, name="test", scopes=actor.permissions)[1]
        client.credentials(HTTP_AUTHORIZATION=f"Bearer {secret}")
        return client

    def pages(self, actor):
        client = Client()
        client.force_login(actor.user)
        return client

    def contract(self, product, start, mw=10, price="4.00", *, unit=None, end=None):
        start = datetime.fromisoformat(start) if isinstance(start, str) else start
        end = end or (EfaBlock.containing(start).end if PRODUCTS[product].is_response else start + HALF_HOUR)
        draft = Contract(
            unit=unit or self.unit,
            product=product,
            start=start,
            end=end,
            mw=mw,
            price=Decimal(price),
            source="imported",
        )
        return awards.award(actor=system(), drafts=[draft])[0]

    def upload(self, data, name="data.csv", *, actor=None, unit=None, **options):
        """Returns the upload once it has been processed."""
        file = ContentFile(data.encode() if isinstance(data, str) else data, name)
        upload = uploads.receive(actor=actor or self.analyst, file=file, now=timezone.now(), unit=unit, options=options)
        upload.refresh_from_db()
        return upload


def person(company, login, role):
    user = people.add_user(company=company, email=f"{login}@test.example", name=login, role=role, password=PASSWORD)
    return actor_for(user)


def make_world():
    def company(name, number, **more):
        return Company.objects.create(
            name=name, status="approved", registered_number=f"ZZ{number:06}", address="Nowhere", **more
        )

    operator = company("Test Operator", 1, is_operator=True)
    ours = company("Test Storage", 2)
    rival = company("Test Rival", 3)
    return World(
        company=ours,
        operator=person(operator, "operator", "operator"),
        admin=person(ours, "admin", "administrator"),
        trader=person(ours, "trader", "trader"),
        analyst=person(ours, "analyst", "analyst"),
        viewer=person(ours, "viewer", "viewer"),
        rival=person(rival, "rival", "administrator"),
        unit=Unit.objects.create(company=ours, identifier="DEMO-1"),
        rival_unit=Unit.objects.create(company=rival, identifier="RIVAL-1"),
    )


@pytest.fixture
def world(db):
    return make_world()
