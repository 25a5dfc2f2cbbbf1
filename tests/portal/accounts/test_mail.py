"""Mail, against a real SMTP server on loopback."""

import socket
from datetime import timedelta

import pytest
from aiosmtpd.controller import Controller
from django.utils import timezone

from portal.accounts import notices, tasks
from portal.accounts.models import Invitation, Notification, User
from portal.accounts.notices import notify
from portal.accounts.tasks import email_notifications
from portal.kit.errors import Unavailable

EVERYONE = {"admin", "trader", "analyst", "viewer"}


class Mailbox:
    """`refusals` and `data_refusals` give the server's reply for a mailbox, to its address or to its message."""

    def __init__(self):
        self.received = []
        self.refusals = {}
        self.data_refusals = {}

    async def handle_RCPT(self, server, session, envelope, address, options):
        name = address.partition("@")[0]
        if name in self.refusals:
            return self.refusals[name]
        envelope.rcpt_tos.append(name)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if envelope.rcpt_tos[0] in self.data_refusals:
            return self.data_refusals[envelope.rcpt_tos[0]]
        self.received += envelope.rcpt_tos
        return "250 OK"


@pytest.fixture
def smtp(settings):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    mailbox = Mailbox()
    mailbox.server = Controller(mailbox, hostname="127.0.0.1", port=port, server_hostname="localhost")
    mailbox.server.start()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST = "127.0.0.1"
    settings.EMAIL_PORT = port
    yield mailbox
    if mailbox.server.server is not None:
        mailbox.server.stop()


@pytest.mark.parametrize("stage", ["refusals", "data_refusals"])
def test_one_refused_address_stops_no_one_elses_mail(world, smtp, stage):
    getattr(smtp, stage)["admin"] = "550 No such user"
    for title in ("First\nnotice", "Second"):
        notify(world.company, title)
    assert sorted(smtp.received) == sorted([*EVERYONE - {"admin"}] * 2)
    assert not Notification.objects.filter(emailed_at=None).exists()
    assert Notification.objects.get(title__contains="refused").user == world.admin.user


@pytest.mark.parametrize("reply", ["450 Try later", "421 Closing"])
def test_mail_that_is_put_off_is_sent_later_and_once(world, smtp, time_machine, reply):
    smtp.refusals["admin"] = reply
    notify(world.company, "Notice")
    assert set(smtp.received) == EVERYONE - {"admin"}
    smtp.refusals.clear()
    time_machine.move_to(timezone.now() + timedelta(minutes=11))
    tasks.email_overdue()
    tasks.email_overdue()
    assert sorted(smtp.received) == sorted(EVERYONE)


def test_mail_that_is_put_off_for_days_is_given_up(world, smtp, time_machine):
    smtp.refusals["admin"] = "450 Try later"
    notify(world.company, "Notice")
    time_machine.move_to(timezone.now() + timedelta(days=3))
    tasks.email_overdue()
    assert not Notification.objects.filter(emailed_at=None).exists()


def test_nothing_is_lost_while_the_server_is_down(world, smtp):
    smtp.server.stop()
    with pytest.raises(Unavailable):
        notify(world.company, "Notice")
    assert Notification.objects.filter(emailed_at=None).count() == 4
    answer = world.api(world.admin).post("/api/v1/invitations/", {"email": "new@test.example", "role": "viewer"})
    assert answer.status_code == 503
    assert not Invitation.objects.exists()


def test_inviting_a_refused_address_marks_the_field(world, smtp):
    smtp.refusals["nobody"] = "550 No such user"
    body = {"email": "nobody@test.example", "role": "viewer"}
    page = world.pages(world.admin).post("/invitations/create/", body)
    assert (page.status_code, "refuses this address" in page.text) == (400, True)
    assert world.api(world.admin).post("/api/v1/invitations/", body).json()["error"]["details"][0]["field"] == "email"
    assert not Invitation.objects.exists()
    assert (
        world.pages(world.admin).post("/invitations/create/", body | {"email": "new@test.example"}).status_code == 302
    )
    assert smtp.received == ["new"]


def test_signing_up_or_resetting_with_a_refused_address_says_so(world, smtp, client):
    smtp.refusals |= {"nobody": "550 No such user", "admin": "550 No such user"}
    signup = {
        "your_name": "A",
        "email": "nobody@test.example",
        "password1": "a-long-password-1",
        "name": "New Ltd",
        "is_uk": True,
        "registered_number": "12345678",
        "address": "Here",
    }
    assert client.post("/api/v1/register/", signup, content_type="application/json").status_code == 400
    assert not User.objects.filter(email="nobody@test.example").exists()
    page = client.post("/account/signup/", signup | {"email": "nobody@other.example"}, follow=True).text
    assert "No mail could be sent to nobody@other.example" in page
    assert "Confirmation email sent" not in page
    page = client.post("/account/password/reset/", {"email": "admin@test.example"}, follow=True).text
    assert "No mail could be sent to admin@test.example" in page


def test_without_a_mail_server_a_notice_is_printed_and_not_marked_as_emailed(world, settings, capfd):
    settings.EMAIL_BACKEND = "portal.accounts.mail.TerminalBackend"
    notices.notify_person(world.analyst.user, "£20.00 lost", body="A trip.\x1b[2J")
    email_notifications()
    printed = capfd.readouterr().out
    assert printed.count("Subject: Deadband: £20.00 lost") == 1
    assert "\x1b" not in printed
    assert Notification.objects.get().emailed_at is None
    assert "No email is sent" in world.pages(world.analyst).get("/notifications/").text
