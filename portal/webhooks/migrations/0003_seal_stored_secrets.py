"""Encrypts the secrets that were stored in the clear."""

from django.db import migrations
from django.db.models import TextField, Value


def seal(apps, schema_editor):
    for webhook in apps.get_model("webhooks", "Webhook").objects.all():
        webhook.save(update_fields=["signing_secret"])


def unseal(apps, schema_editor):
    webhooks = apps.get_model("webhooks", "Webhook").objects
    for webhook in webhooks.all():
        webhooks.filter(pk=webhook.pk).update(signing_secret=Value(webhook.signing_secret, TextField()))


class Migration(migrations.Migration):
    dependencies = [("webhooks", "0002_sealed_secrets")]
    operations = [migrations.RunPython(seal, unseal)]
