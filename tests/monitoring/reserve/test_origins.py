"""A 20 MW contract at £6: £60 if it passes, and a charge of £1,000 at a stack price of £106."""

from importlib import import_module

import pytest
import time_machine
from django.apps import apps
from django.utils import timezone

from monitoring.reserve import fetching, queries, services, tasks
from monitoring.reserve.models import ElexonDay, ElexonFetch
from monitoring.reserve.simulation import SimulatedUnit
from monitoring.uploads import services as uploads
from portal.accounts.actor import actor_for
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, MINUTE
from portal.kit.errors import Refused
from tests.monitoring.reserve.test_portal import END, FETCH, START, blank, contract, ready, result  # noqa: F401

pytestmark = pytest.mark.usefixtures("contract")


@pytest.fixture
def fetch(world, elexon, settings):
    """Fetches the day, for which Elexon then holds the given unit and stack."""
    settings.ELEXON_FETCH = True
    settings.ELEXON_API_URL = elexon.url

    def run(unit, stack=None):
        def answer(path, query):
            if "/stack/" in path:
                return (stack or blank()).file()
            return (unit if path == "/balancing/dynamic" else blank()).file()

        elexon.answer = answer
        made = world.api(world.analyst).post("/api/v1/elexon-fetches/", FETCH).json()
        return ElexonFetch.objects.get(pk=made["id"])

    return run


def money():
    return result().payment, result().charge


def test_a_providers_upload_does_not_outrank_what_was_fetched(world, fetch):
    fetched = fetch(ready(mel=10), blank().stack(START, 106))
    flattering = ready(mel=50).parameters(START, NTO=1).stack(START, 6)
    for record in flattering.records:
        record["notificationSequence"] = 10**9
    assert "prevail over yours" in world.upload(flattering.file()).summary
    uploads.read_again(actor=world.analyst, upload=fetched.upload, now=timezone.now(), unit=world.unit, options={})
    assert money() == (0, 1000)
    page = world.pages(world.viewer).get(f"/results/{result().pk}/").text
    assert "Fetched from Elexon" in page
    assert "provider&#x27;s upload" not in page


def test_a_fetch_restores_what_a_provider_had_flattered(world, fetch):
    world.upload(ready(mel=50).file())
    assert money() == (60, 0)
    fetch(ready(mel=10), blank().stack(START, 106))
    assert money() == (0, 1000)


def test_an_empty_stack_costs_nothing(fetch):
    fetch(ready(mel=10))
    assert (result().detail["ivc"], result().detail["missing"]) == ("0.00", [])


@pytest.mark.parametrize(
    "excuse",
    [blank().published(START, 0), blank().response(START, -9), blank().metered(START, 10, settlementRunType="DF")],
)
def test_a_provider_cannot_fill_an_official_silence(world, fetch, excuse):
    fetch(ready().acceptance(START, [(0, 20), (30, 20)]).metered(START, 1))
    world.upload(excuse.file())
    assert result().detail["events"] == ["UTIL"]


def test_the_operator_prevails_only_at_the_instants_that_it_covers(world, fetch):
    world.upload(blank().levels(START - HOUR, START, PN=3).file())
    world.upload(blank().levels(START, START + 10 * MINUTE, PN=7).file(), actor=world.operator)
    assert fetch(ready()).status == "done"
    levels = [segment.from_mw for segment in queries.notified_level(world.unit, START - HOUR, END)]
    assert levels == [3, 3, 7, 0]
    working = world.api(world.viewer).get(f"/api/v1/results/{result().pk}/working/").text
    assert "The operator's upload: PN. Fetched from Elexon: MELS" in working


def test_a_resolved_position_revises_notices_across_midnight(world):
    midnight = START - 10 * HOUR
    world.upload(blank().levels(midnight, midnight + HOUR, MELS=50).file())
    resolved = blank().line("PN", midnight - HALF_HOUR, midnight + HALF_HOUR, 5, 5)
    resolved.records[0]["dataset"] = "MELS"
    world.upload(resolved.file())
    line = queries.unit_data(world.unit, midnight, midnight + HOUR).lines["MELS"]
    assert [segment.to_mw for segment in line.segments] == [5, 50]


def test_a_shadow_may_put_its_own_data_first(world, fetch, settings):
    fetch(ready(mel=10), blank().stack(START, 106))
    world.upload(ready(mel=50).file())
    with pytest.raises(Refused, match="Only a shadow"):
        services.choose_precedence(actor=world.operator, unit=world.unit, own_first=True)
    settings.SHADOW = True
    client = world.api(actor_for(world.admin.user))
    for first, expected in (("own", (60, 0)), ("elexon", (0, 1000))):
        client.post("/api/v1/elexon-data/precedence/", {"unit": "DEMO-1", "first": first})
        assert money() == expected


def test_editing_the_unit_changes_no_past_verdict(world, fetch, elexon):
    admin = world.api(world.admin)
    edits = {"reserve_type": "", "elexon_id": "E_OTHER-1", "national_grid_id": "OTHER-1"}
    url = f"/api/v1/units/{world.unit.pk}/"
    with time_machine.travel(START - DAY):
        assert admin.patch(url, {"national_grid_id": "BM-1"}).status_code == 200
    fetch(ready(mel=10), blank().stack(START, 106))
    assert admin.patch(url, edits).status_code == 200
    other = SimulatedUnit("OTHER-1").levels(START, END, MELS=99)
    world.upload(other.file(), actor=world.operator)
    world.upload(SimulatedUnit("DEMO-1").metered(START, 0).file())
    fetch(ready(mel=10), blank().stack(START, 106))
    assert money() == (0, 1000)
    assert {query["bmUnit"] for _, query in elexon.requests if "bmUnit" in query} == {"E_BM-1"}


def test_the_timetable_catches_up_on_every_day_that_is_due_and_then_rests(world, fetch):
    world.contract("PBR", START + 40 * DAY, mw=20, price="6.00")
    with time_machine.travel(START + 60 * DAY):
        tasks.fetch_daily()
        tasks.fetch_daily()
        assert ElexonFetch.objects.count() == 2
        # 2 September is 42 business days after 3 July, so its R1 run is out.
        fetching.request_next_due(world.unit, now=timezone.now() + DAY)
    days = ElexonFetch.objects.filter(status="done").order_by("pk").values_list("first_day", flat=True)
    assert [str(day) for day in days] == ["2025-08-12", "2025-07-03", "2025-07-03"]


def test_volumes_stored_without_a_side_keep_both_sides_and_lose_the_indicative_total(world):
    start = START.timestamp()
    data = [[start, 10, 7], [start, -4, 7], [start, 10, 0]]
    about = {"company": world.company, "unit": world.unit, "dataset": "acceptance-volumes", "records": 3}
    ElexonDay.objects.create(**about, day=START.date(), start=START, end=END, data=data)
    world.upload(blank().published(START, 1, acceptance=8).file())
    assert queries.unit_data(world.unit, START, END).accepted_mwh(start) == 7


def test_the_upgrade_keeps_the_operators_days_above_a_providers(world):
    world.upload(ready(mel=10).stack(START, 106).file(), actor=world.operator)
    ElexonDay.objects.update(origin="provider")  # As the new column first fills.
    import_module("monitoring.reserve.migrations.0004_operators_origin").mark_operators_blocks(apps, None)
    world.upload(ready(mel=50).stack(START, 6).file())
    assert money() == (0, 1000)
