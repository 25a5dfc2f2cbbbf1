"""A webhook's secret is encrypted in the database."""

from importlib import import_module

import pytest
from django.apps import apps
from django.db import connection
from django.utils import timezone

from portal.kit.errors import Refused
from portal.site import backups
from portal.webhooks import sending, services
from portal.webhooks.models import Webhook

MIGRATION = import_module("portal.webhooks.migrations.0003_seal_stored_secrets")


@pytest.fixture
def webhook(world):
    return services.save(actor=world.admin, name="Ours", url="https://receiver.example/", topics=[])


def stored():
    with connection.cursor() as cursor:
        cursor.execute("SELECT signing_secret FROM webhooks_webhook")
        return cursor.fetchone()[0]


def test_a_secret_is_sealed_when_it_is_saved_and_when_it_is_upgraded(webhook):
    secret = webhook.signing_secret
    assert secret.removeprefix("whsec_") not in stored()
    MIGRATION.unseal(apps, None)
    assert stored() == secret
    MIGRATION.seal(apps, None)
    assert secret.removeprefix("whsec_") not in stored()
    assert Webhook.objects.get().signing_secret == secret


def test_a_new_key_loses_nothing_and_says_what_to_do(webhook, settings):
    old_key = settings.SECRET_KEY
    settings.SECRET_KEY = "another key"
    unreadable = Webhook.objects.get()
    with pytest.raises(Refused, match="Replace the secret"):
        sending.post("", secret=unreadable.signing_secret, message_id="1", body="", now=timezone.now())
    unreadable.save()
    settings.SECRET_KEY_FALLBACKS = [old_key]
    assert Webhook.objects.get().signing_secret == webhook.signing_secret


def test_a_backup_takes_an_installations_own_key(transactional_db, settings, tmp_path):
    if connection.vendor != "sqlite":
        pytest.skip("An installation on PostgreSQL is given its key.")
    backups.back_up(tmp_path)
    assert (tmp_path / "secret-key").read_text() == settings.SECRET_KEY
