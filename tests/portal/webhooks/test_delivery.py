import base64
import hmac
import json
import re
import shutil
import ssl
import subprocess
from datetime import timedelta
from pathlib import Path

import pytest
import time_machine
from django.db import transaction
from django.utils import timezone

from portal.accounts.models import AuditEntry, Notification
from portal.accounts.notices import announce
from portal.webhooks import sending, tasks
from portal.webhooks.models import Delivery, Topic, Webhook
from tests.support.receiver import receiving


@pytest.fixture
def receiver(settings, monkeypatch):
    """Every name means this receiver, so nothing can leave the machine."""
    settings.WEBHOOKS_SEND = True
    settings.WEBHOOK_PRIVATE_NETWORKS = ["127.0.0.1/32"]
    monkeypatch.setattr(sending, "resolve", lambda host: ["127.0.0.1"])
    with receiving() as server:
        yield server


def add(world, url, **more):
    answer = world.api(world.admin).post("/api/v1/webhooks/", {"name": "Desk", "url": url, **more})
    assert answer.status_code == 201, answer.content
    return answer.json()


def retry_after(**wait):
    with time_machine.travel(timezone.now() + timedelta(**wait)):
        tasks.retry()


def test_an_event_arrives_signed_and_the_secret_is_shown_once(world, receiver):
    hook = add(world, receiver.url)
    api = world.api(world.admin)
    announce(world.company, "results.updated", {"unit": "DEMO-1", "lost": "£1"})
    [(path, headers, body)] = receiver.received
    signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.{body}".encode()
    digest = hmac.digest(base64.b64decode(hook["secret"].removeprefix("whsec_")), signed, "sha256")
    assert (path, headers["webhook-signature"]) == ("/hook", f"v1,{base64.b64encode(digest).decode()}")
    assert (json.loads(body)["type"], json.loads(body)["data"]) == ("results.updated", {"unit": "DEMO-1", "lost": "£1"})
    [logged] = api.get("/api/v1/webhook-deliveries/").json()["results"]
    assert (logged["status"], logged["message_id"]) == ("delivered", headers["webhook-id"])
    shown = [api.get(f"/api/v1/webhooks/{hook['id']}/"), world.pages(world.admin).get(f"/webhooks/{hook['id']}/")]
    assert all(answer.status_code == 200 and hook["secret"] not in answer.text for answer in shown)
    assert hook["secret"] not in str(list(AuditEntry.objects.values()))
    assert api.post(f"/api/v1/webhooks/{hook['id']}/new-secret/").json()["secret"] != hook["secret"]


def test_only_its_own_companys_chosen_events_that_really_happened_are_sent(world, receiver):
    hook = add(world, receiver.url, topics=["auction"])
    announce(world.rival.company, "auction.published", {})
    announce(world.company, "results.updated", {})
    with pytest.raises(KeyError), transaction.atomic():
        announce(world.company, "auction.published", {})
        raise KeyError
    assert receiver.received == []
    announce(world.company, "auction.published", {})
    assert len(receiver.received) == 1
    assert world.api(world.rival).get(f"/api/v1/webhooks/{hook['id']}/").status_code == 404
    assert world.api(world.trader).get("/api/v1/webhook-deliveries/").status_code == 403


def test_a_failure_is_tried_again_with_the_same_id(world, receiver):
    add(world, receiver.url)
    receiver.status = 500
    announce(world.company, "upload.done", {})
    retry_after(seconds=5)
    receiver.status = 200
    retry_after(minutes=1)
    assert [attempt["status"] for attempt in Delivery.objects.get(status="delivered").attempts] == [500, 200]
    assert len({headers["webhook-id"] for _, headers, _ in receiver.received}) == 1


def test_a_redirect_is_not_followed_and_eight_failures_are_reported(world, receiver):
    add(world, receiver.url)
    receiver.status = 307
    announce(world.company, "upload.done", {})
    for day in range(1, 10):
        retry_after(hours=25 * day)
    assert [path for path, *_ in receiver.received] == ["/hook"] * 8
    assert Notification.objects.get().user == world.admin.user
    receiver.status = 200
    failed = Delivery.objects.get(status="failed")
    with time_machine.travel(timezone.now() + timedelta(days=11)):
        world.api(world.admin).post(f"/api/v1/webhook-deliveries/{failed.pk}/resend/")
    assert Delivery.objects.get().status == "delivered"


def test_gone_switches_the_webhook_off(world, receiver):
    add(world, receiver.url)
    receiver.status = 410
    announce(world.company, "upload.done", {})
    assert (Webhook.objects.get().active, Delivery.objects.get().status) == (False, "failed")


def test_a_silent_receiver_is_rested_and_its_events_wait(world, receiver, monkeypatch):
    monkeypatch.setattr(sending, "DEADLINE_S", 0.5)
    add(world, receiver.url)
    receiver.delay_s = 1
    for _ in range(3):
        announce(world.company, "upload.done", {})
    assert [d.outcome for d in Delivery.objects.order_by("pk")] == ["It did not answer within 0.5 seconds.", "", ""]
    monkeypatch.setattr(sending, "DEADLINE_S", 10)
    receiver.delay_s = 0
    retry_after(minutes=1)
    assert Delivery.objects.filter(status="delivered").count() == 3


def test_the_address_is_checked_at_each_send(world, receiver, settings):
    add(world, f"https://desk.example:{receiver.server_port}/")
    settings.WEBHOOK_PRIVATE_NETWORKS = []
    announce(world.company, "upload.done", {})
    assert "private address" in Delivery.objects.get().outcome
    refused = world.api(world.admin).post("/api/v1/webhooks/", {"name": "Local", "url": receiver.url})
    assert (refused.json()["error"]["details"][0]["field"], receiver.received) == ("url", [])


@pytest.mark.skipif(not shutil.which("openssl"), reason="Making a certificate needs openssl.")
@pytest.mark.parametrize(
    ("host", "outcome"), [("desk.example", "It answered 204."), ("other.example", "Its certificate")]
)
def test_it_connects_to_the_checked_address_and_verifies_the_name(
    world, receiver, monkeypatch, tmp_path, host, outcome
):
    command = (
        "req -x509 -newkey ed25519 -nodes -keyout key -out cert -subj /CN=x -addext subjectAltName=DNS:desk.example"
    )
    subprocess.run(["openssl", *command.split()], cwd=tmp_path, check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(tmp_path / "cert", tmp_path / "key")
    monkeypatch.setattr(sending, "trusted", lambda: ssl.create_default_context(cafile=tmp_path / "cert"))
    with receiving(tls) as secure:
        hook = add(world, f"https://{host}:{secure.server_port}/")
        world.api(world.admin).post(f"/api/v1/webhooks/{hook['id']}/ping/")
    assert Delivery.objects.get().outcome.startswith(outcome)
    assert [h["Host"] for _, h, _ in secure.received] == [f"{host}:{secure.server_port}"] * (host == "desk.example")


def test_every_event_in_the_source_has_a_topic():
    root = Path(__file__).parents[3]
    files = [path for layer in ("contracts", "monitoring", "settlement") for path in (root / layer).rglob("*.py")]
    found = {
        t for path in files for t in re.findall(r'\bannounce\(\s*[\w.]+,\s*f?"([\w-]+)\.', path.read_text("utf-8"))
    }
    assert {"results", "auction", "instruction"} <= found <= set(Topic.values)
