"""What someone was given ends with their access, and stays ended."""

import re
from importlib import import_module

import pytest
from django.apps import apps
from django.utils import timezone

from portal.accounts import companies, people
from portal.accounts.actor import actor_for
from portal.accounts.models import AgentGrant, Company, Invitation, User
from settlement.statements import deadlines
from tests.support.world import person


def secrets_of(world, actor):
    """A function that says whether a new token and a new calendar feed of the actor's still work."""
    api = world.api(actor)
    feed = deadlines.open_feed(actor=actor, name="Mine", now=timezone.now())[1]
    return lambda: [api.get("/api/v1/units/").status_code, api.get(feed[feed.index("/calendar/") :]).status_code]


@pytest.mark.parametrize("stored_before", [False, True])
def test_appointing_an_agent_again_revives_nothing(world, stored_before):
    def appoint():
        grant = companies.grant_agency(actor=world.admin, agent_email=world.rival.user.email, role="viewer")
        return grant, secrets_of(world, actor_for(world.rival.user, company_id=world.company.pk))

    own = secrets_of(world, world.rival)
    grant, old = appoint()
    assert old() == [200, 200]
    if stored_before:
        AgentGrant.objects.update(withdrawn_at=timezone.now())
    else:
        companies.withdraw_agency(actor=world.admin, grant=grant, now=timezone.now())
    _, new = appoint()
    assert (old(), new(), own()) == ([401, 404], [200, 200], [200, 200])


def test_letting_someone_back_in_revives_nothing(world):
    old = secrets_of(world, world.trader)
    for is_active in (False, True):
        people.change_user(actor=world.admin, user=world.trader.user, role="trader", is_active=is_active)
    assert old() == [401, 404]


def invited(actor, mailoutbox, name):
    people.invite(actor=actor, email=f"{name}@test.example", role="administrator", now=timezone.now())
    return re.search(r"/join/\S+/", mailoutbox[-1].body)[0]


@pytest.mark.parametrize(("role", "is_active"), [("administrator", False), ("viewer", True)])
def test_invitations_end_with_their_senders_power(world, client, mailoutbox, role, is_active):
    leaver = person(world.company, "leaver", "administrator")
    links = invited(leaver, mailoutbox, "friend"), invited(world.admin, mailoutbox, "colleague")
    people.change_user(actor=world.admin, user=leaver.user, role=role, is_active=is_active)
    assert [client.get(link).status_code for link in links] == [404, 200]


def test_the_upgrade_ends_the_invitations_of_those_who_have_left(world, client, mailoutbox):
    leaver = person(world.company, "leaver", "administrator")
    links = invited(leaver, mailoutbox, "friend"), invited(world.admin, mailoutbox, "colleague")
    Invitation.objects.update(invited_by=None)
    User.objects.filter(pk=leaver.user.pk).update(is_active=False)
    import_module("portal.accounts.migrations.0003_name_stored_inviters").name_inviters(apps, None)
    assert [client.get(link).status_code for link in links] == [404, 200]
    assert Invitation.objects.get(email="colleague@test.example").invited_by == world.admin.user


def test_edit_my_details_saves(world):
    assert world.pages(world.viewer).post("/users/profile/", {"name": "New name"}).status_code == 302
    assert User.objects.values_list("name", "wants_email").get(pk=world.viewer.user.pk) == ("New name", False)


def test_a_company_name_with_a_line_break_stays_on_one_line_of_its_calendar(world):
    Company.objects.filter(pk=world.company.pk).update(name="Test\r\nEND:VCALENDAR\x0b")
    lines = world.pages(world.viewer).get("/calendar-feeds/ics/").text.splitlines()
    assert "X-WR-CALNAME:Deadband: Test END:VCALENDAR" in lines
    assert lines.count("END:VCALENDAR") == 1
