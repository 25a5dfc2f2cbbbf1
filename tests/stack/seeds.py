"""These run inside an installation, and return what its tests need to know."""

from django.core.files.storage import default_storage
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.results.models import PeriodResult
from monitoring.results.tasks import check_now
from monitoring.uploads.models import Upload
from monitoring.withdrawals import services as withdrawals
from portal.accounts import tokens
from portal.accounts.actor import actor_for, system
from portal.accounts.models import User
from portal.celery import app
from portal.jobs.storage import keep
from portal.kit.calendar import HOUR
from portal.site import demo
from portal.web.resource import resources
from tests.contracts.auction.conftest import open_auction
from tests.monitoring.response.helpers import START
from tests.stack.installation import hour_of
from tests.support.world import make_world


def _tokens(cast):
    actors = {name: getattr(cast, name) for name in ("admin", "operator")}
    return {
        name: tokens.issue(actor=actor, name="stack", scopes=actor.permissions)[1] for name, actor in actors.items()
    }


def fleet():
    app.conf.update(CELERY_TASK_ALWAYS_EAGER=True)
    world = make_world()
    units = [Unit.objects.create(company=world.company, identifier=f"FLEET-{number}") for number in range(16)]
    for unit in units:
        world.contract("DRL", START, unit=unit)
    return _tokens(world) | {"units": [unit.identifier for unit in units], "auction": open_auction(world).pk}


def one_scored_hour():

    app.conf.update(CELERY_TASK_ALWAYS_EAGER=True)
    world = make_world()
    world.contract("DRL", START)
    return world.upload(hour_of("DEMO-1")).status


def pay_from_the_stored_files():
    """What is recorded, what the samples give when they are scored afresh, and the size of the file that was sent."""

    paid = PeriodResult.objects.exclude(payment=None).values_list("payment", flat=True)
    recorded = list(map(str, paid.all()))
    PeriodResult.objects.update(payment=None, status="awaiting", detail={})
    check_now("response", unit=Unit.objects.get(identifier="DEMO-1"), start=START, end=START + HOUR, why="Restored")
    return [recorded, list(map(str, paid.all())), len(default_storage.open(Upload.objects.get().path).read())]


def whole_demo():
    app.conf.update(CELERY_TASK_ALWAYS_EAGER=True, CELERY_TASK_EAGER_PROPAGATES=True)
    return _tokens(demo.build(now=timezone.now()))


def _withdraw_and_restore_each_kind():
    """For the last upload of each kind, whether withdrawing it moves any pay, and whether undoing that brings it back."""
    app.conf.update(CELERY_TASK_ALWAYS_EAGER=True, CELERY_TASK_EAGER_PROPAGATES=True)

    def pay():
        results = PeriodResult.objects.exclude(status="void").filter(start__lt=timezone.now() - 2 * HOUR)
        return set(results.values_list("unit", "product", "start", "payment", "charge"))

    outcomes = {}
    for kind, upload in {upload.kind: upload for upload in Upload.objects.filter(status="done").order_by("pk")}.items():
        asked = {"actor": system(), "kind": "upload", "record": upload, "reason": "A test."}
        before = pay()
        withdrawals.withdraw(**asked, now=timezone.now())
        moved = pay() != before
        withdrawals.restore(**asked, now=timezone.now())
        outcomes[kind] = {"moved": moved, "came_back": pay() == before}
    return outcomes


def failed_write():
    try:
        return keep(b"anything", folder="uploads")
    except OSError as error:
        return str(error)


def _addresses(resource, actor):
    """A resource's list and its first and last records, as pages and in the API."""
    rows = resource.queryset(actor).order_by("pk")
    records = {rows.first(), rows.last()} - {None}
    pages = [resource.url(), *map(resource.url, records)]
    return [*pages, *(f"/api/v1{page}" for page in pages)]


def _open_everything():
    """Opens each kind of record, and a scored period's chart, as the provider. Says what did not open."""
    user = User.objects.get(email="admin@demo.example")
    actor = actor_for(user)
    client = Client(SERVER_NAME="127.0.0.1", raise_request_exception=False)
    client.force_login(user)
    penalised = actor.scope(PeriodResult.objects.filter(period_k__lt=1)).latest("pk")
    addresses = [reverse("home"), reverse("results-chart", args=[penalised.pk])]
    for resource in resources.values():
        if actor.can(*resource.needs()):
            addresses += _addresses(resource, actor)
    failures = [address for address in addresses if client.get(address).status_code != 200]
    return {"pages": len(addresses), "failures": failures}


def open_everything_and_then_withdraw():
    return [_open_everything(), _withdraw_and_restore_each_kind()]
