"""Small things that save a provider's people a detour."""

from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from contracts.auction.models import Auction
from contracts.auction.rules.timetable import windows
from contracts.auction.services import running
from contracts.awards import overlaps
from contracts.awards.models import Contract
from contracts.prequalification.models import Application
from contracts.prequalification.rules.profiles import TESTS
from portal.accounts.models import Notification
from portal.kit.calendar import DAY, HOUR
from settlement.statements.rules.agreed import Figure, shares_of
from tests.contracts.auction.conftest import open_auction
from tests.support.pages import on_one_line


@pytest.mark.parametrize("service", ["DC", "DM", "DR"])
def test_each_example_recording_passes_or_fails_as_it_says(world, service):
    api = world.api(world.admin)
    for test in TESTS:
        for outcome in ("passing", "failing"):
            asked = {"service": service, "test": test}
            file = SimpleUploadedFile(
                "a.csv", api.get("/api/v1/tests/example/", asked | {"outcome": outcome}).getvalue()
            )
            run = api.post(
                "/api/v1/tests/", asked | {"unit": "DEMO-1", "low_mw": 10, "recordings": file}, format="multipart"
            )
            assert run.json()["passed"] == (outcome == "passing"), (test, outcome)


def test_evidence_takes_several_files_or_none_of_them(world):
    open_auction(world)
    application = Application.objects.filter(unit=world.unit).first()
    kind = application.evidence.model.Kind.values[0]

    def attach(*contents):
        files = [SimpleUploadedFile(f"{number}.txt", content) for number, content in enumerate(contents)]
        path = f"/api/v1/applications/{application.pk}/attach/"
        return world.api(world.admin).post(path, {"kind": kind, "file": files}, format="multipart")

    assert attach(b"One", b"").status_code == 400
    assert len(attach(b"One", b"Two").json()["attached"]) == application.evidence.count() == 2


def test_the_grid_shows_published_prices_only(world):
    auction = open_auction(world)
    for back, price, status in ((1, "99.00", "verified"), (2, "3.10", "published"), (3, "1.20", "published")):
        earlier = running.schedule(auction.day - DAY * back)
        Auction.objects.filter(pk=earlier.pk).update(status=status, published_at=timezone.now() if back > 1 else None)
        start, end = windows(earlier.day, "Response")[0]
        earlier.prices.create(product="DCL", window=1, start=start, end=end, price=price, volume_mw=1)
    page = on_one_line(world.pages(world.trader).get(f"/auctions/{auction.pk}/grid/"))
    assert '£3.10 <br><small class="muted">£1.20 to £3.10' in page
    assert "£99.00" not in page


def test_stored_contracts_that_overlap_are_reported_once_and_listed(world):
    first, second, _ = (world.contract("PQR", f"2026-03-02T{clock}Z") for clock in ("15:00", "15:30", "16:00"))
    Contract.objects.filter(pk=first.pk).update(end=first.start + HOUR)
    overlaps.report()
    overlaps.report()
    told = Notification.objects.filter(title__startswith="2 contracts overlap")
    assert [told.filter(user=actor.user).count() for actor in (world.admin, world.operator, world.rival)] == [1, 1, 0]
    listed = world.api(world.viewer).get("/api/v1/contracts/?overlapping=true").json()["results"]
    assert {row["id"] for row in listed} == {first.pk, second.pk}


def test_what_periods_have_no_room_for_goes_to_the_utilisation_disputed_with_them():
    figures = [Figure(Decimal(20), Decimal(15)), Figure(None, Decimal(100))]
    assert shares_of(Decimal(12), figures) == [5, 7]
    assert shares_of(Decimal(4), figures) == [4, 0]
