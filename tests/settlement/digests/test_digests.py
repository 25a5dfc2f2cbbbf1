"""The limits of the chat messages are those that Slack documents for Block Kit, and Microsoft for Teams."""

import json
from datetime import UTC, datetime

import pytest
from django.db import connection

from monitoring.operations.services import alerts
from settlement.digests import chats, tasks
from settlement.digests.models import Subscription
from settlement.digests.wording import Message
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.support.receiver import receiving

AT_SEVEN = datetime(2026, 3, 3, 7, tzinfo=UTC)


@pytest.fixture
def api(world, time_machine):
    time_machine.move_to(START, tick=False)
    return world.api(world.analyst)


@pytest.fixture
def chat(settings):
    settings.WEBHOOK_PRIVATE_NETWORKS = ["127.0.0.1/32"]
    with receiving() as server:
        server.status = 200
        yield server


def subscribe(api, **data):
    answer = api.post("/api/v1/digests/", {"hour": 7, **data})
    assert answer.status_code == 201, answer.content
    return answer.json()


def run(time_machine, *times_of_day):
    for instant in times_of_day:
        time_machine.move_to(datetime.fromisoformat(f"2026-{instant}Z"), tick=False)
        tasks.send_due()


def digests(mailoutbox):
    return [mail for mail in mailoutbox if "/digests/morning/" in mail.body]


@pytest.fixture
def a_bad_day(world, api, time_machine):
    """Three blocks of £160: one is paid, one has a K of 0 and lacks two periods, and one has no data."""
    for hour in ("07", "11", "15"):
        world.contract("DRL", f"2026-03-02T{hour}:00Z")
    world.contract("DRL", "2026-03-02T23:00Z", price="100.00")  # The next service day's.
    world.contract("DRL", "2026-03-02T07:00Z", unit=world.rival_unit)
    time_machine.move_to("2026-03-02T22:00Z", tick=False)
    world.upload(csv(lines(times(START.replace(hour=7), 4 * 3600, hz=2), 49.7, 10)))
    world.upload(csv(lines(times(START.replace(hour=11), 3 * 3600, hz=2), 49.7, 0)))
    world.upload("a,b\n1,2\n", name="<!channel> [x](y).csv")
    alerts.watch(["data-overdue"], now=datetime(2026, 3, 2, 22, tzinfo=UTC))


def test_the_report_has_the_last_service_days_pounds_and_troubles(a_bad_day, world, api, time_machine):
    time_machine.move_to(AT_SEVEN)
    digest = api.get("/api/v1/digests/morning/").json()
    figures = [digest[name] for name in ("day", "earned", "lost", "awaiting_data", "beyond_recovery", "paid_at_risk")]
    assert figures == ["2026-03-02", "160.00", "120.00", "200.00", "40.00", "0.00"]
    assert [row["pounds"] for row in digest["incidents"]["shown"]] == ["200.00", "160.00"]
    assert [(row["unit"], row["pounds"]) for row in digest["missing_data"]["shown"]] == [("DEMO-1", "200.00")]
    assert (digest["refused_files"]["count"], digest["is_well"]) == (1, False)
    assert "RIVAL" not in json.dumps(digest)
    assert "&lt;!channel&gt;" in world.pages(world.viewer).get("/digests/morning/").text
    assert "has not ended" in api.get("/api/v1/digests/morning/?day=2026-03-03").json()["error"]["message"]


def test_it_names_the_deadlines_of_the_coming_week(api, time_machine):
    time_machine.move_to("2026-03-09T07:00Z")  # The eighth business day of March is the 11th.
    shown = api.get("/api/v1/digests/morning/").json()["deadlines"]["shown"]
    assert (shown[0]["title"], shown[0]["due"][:10]) == ("Statement for February 2026", "2026-03-11")


def test_it_comes_once_a_day_at_its_hour_even_when_all_is_well(api, time_machine, mailoutbox):
    subscribe(api)
    run(time_machine, "03-02T15:05", "03-03T06:55")
    assert mailoutbox == []
    run(time_machine, "03-03T07:00", "03-03T07:05", "03-03T08:00", "03-03T23:55")
    (mail,) = mailoutbox
    assert mail.subject == "Deadband: All is well: no contracts. Test Storage, Monday 2 March 2026"
    run(time_machine, "03-04T11:20")  # Deadband was down at seven.
    assert len(mailoutbox) == 2


@pytest.mark.parametrize(
    ("before", "instants"), [("03-28T12:00", ["03-29T01:00"]), ("10-24T12:00", ["10-25T00:00", "10-25T01:00"])]
)
def test_an_hour_that_the_clocks_skip_or_repeat_has_one_digest(api, time_machine, mailoutbox, before, instants):
    run(time_machine, before)
    subscribe(api, hour=1)
    run(time_machine, *instants)
    assert len(mailoutbox) == 1


def test_slack_and_teams_get_it_with_users_text_as_text(a_bad_day, api, chat, time_machine, mailoutbox):
    subscribe(api, chat="slack", url=chat.url)
    subscribe(api, chat="teams", url=chat.url, by_email=False)
    run(time_machine, "03-03T07:00")
    slack, teams = (json.loads(body) for _, _, body in chat.received)
    assert slack["text"].endswith("£160.00 earned, £120.00 lost, £200.00 awaiting data, 1 refused file, 2 open alerts.")
    assert "<!channel>" not in json.dumps(slack)
    assert any(
        "&lt;!channel&gt;" in block["text"]["text"]
        for block in slack["blocks"]
        if block["text"]["type"] == "plain_text"
    )
    (attachment,) = teams["attachments"]
    assert (teams["type"], attachment["contentType"]) == ("message", "application/vnd.microsoft.card.adaptive")
    body = attachment["content"]["body"]
    assert {element["type"] for element in body} == {"RichTextBlock", "FactSet"}
    assert {"title": "Lost", "value": "£120.00"} in body[2]["facts"]
    (mail,) = digests(mailoutbox)
    assert "Lost: £120.00\nAt risk: £0.00\nAwaiting data: £200.00" in mail.body


@pytest.mark.parametrize("character", ["&", "\U0001f50b", '"'])
def test_the_fullest_message_is_within_each_services_limits(character):
    long = character * 5000
    figures = dict.fromkeys("abcde", "£1,000,000.00")
    message = Message(
        title=long,
        summary="x" * 150,
        figures=figures,
        sections={name: [long] * 8 + ["and more"] * 2 for name in "abcd"},
        url="https://portal.example/",
    )
    header, *sections = chats.for_slack(message)["blocks"]
    assert len(sections) < 50
    assert 0 < len(header["text"]["text"]) <= 150
    assert all(
        0 < len(section["text"]["text"]) <= 3000 and len(section.get("fields", [])) <= 10 for section in sections
    )
    assert len(json.dumps(chats.for_teams(message), ensure_ascii=False).encode()) < 28_000


def test_a_chat_that_is_down_is_tried_again_and_the_email_is_not_repeated(api, world, chat, time_machine, mailoutbox):
    subscribe(api, chat="slack", url=chat.url)
    chat.status = 503
    run(time_machine, "03-03T07:00", "03-03T07:05", "03-03T07:15")
    chat.status = 200
    run(time_machine, "03-03T07:30", "03-03T07:45")
    assert (len(chat.received), len(digests(mailoutbox))) == (3, 1)
    assert world.analyst.user.notifications.filter(title="Your morning digest was not delivered").count() == 1


def test_a_webhook_that_has_gone_is_tried_once_a_day(api, chat, time_machine):
    subscribe(api, chat="slack", url=chat.url)
    chat.status = 404
    run(time_machine, "03-03T07:00", "03-03T08:00")
    assert len(chat.received) == 1
    assert "Slack answered 404" in Subscription.objects.get().chat_outcome


def test_the_address_is_a_secret_and_survives_an_edit(api, world, chat):
    made = subscribe(api, chat="slack", url=f"{chat.url}/T0/secret-part")
    assert api.patch(f"/api/v1/digests/{made['id']}/", {"hour": 9}).json()["chat"] == "slack"
    sent = api.post(f"/api/v1/digests/{made['id']}/send/").json()
    assert chat.received[0][0] == "/hook/T0/secret-part"
    assert "Wait ten seconds" in api.post(f"/api/v1/digests/{made['id']}/send/").json()["error"]["message"]
    with connection.cursor() as cursor:
        cursor.execute("SELECT secret_url FROM digests_subscription")
        stored = cursor.fetchone()[0]
    pages = [world.pages(world.admin).get(url).text for url in (f"/digests/{made['id']}/update/", "/audit-trail/")]
    assert "secret-part" not in str([made, sent, stored, pages, api.get("/api/v1/audit-trail/").json()])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"by_email": False}, "Choose email, a chat, or both"),
        ({"chat": "slack"}, "Give the address"),
        ({"url": "https://chat.example/x"}, "Say whether"),
        ({"chat": "teams", "url": "https://127.0.0.1/x"}, "private address"),
        ({"hour": 24}, "23"),
    ],
)
def test_a_subscription_that_could_not_work_is_refused(api, data, words):
    assert words in api.post("/api/v1/digests/", {"hour": 7, **data}).json()["error"]["message"]


def test_somebody_who_has_left_gets_nothing(api, world, chat, time_machine, mailoutbox):
    subscribe(api, chat="slack", url=chat.url)
    world.analyst.user.is_active = False
    world.analyst.user.save()
    run(time_machine, "03-03T07:00")
    assert (chat.received, mailoutbox) == ([], [])


def test_subscribing_twice_in_the_same_way_sends_one_digest(api, time_machine, mailoutbox):
    assert subscribe(api)["id"] == subscribe(api)["id"] != subscribe(api, hour=9)["id"]
    run(time_machine, "03-03T07:00")
    assert len(mailoutbox) == 1
