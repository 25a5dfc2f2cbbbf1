"""Encrypts the seeds of second factors that were stored in the clear."""

from collections.abc import Callable
from typing import Any

from django.db import migrations

from portal.accounts.sealing import opened, sealed


def _rewriting(change: Callable[[str], str]) -> Callable[[Any, Any], None]:
    def rewrite(apps: Any, schema_editor: Any) -> None:
        for authenticator in apps.get_model("mfa", "Authenticator").objects.all():
            for name in {"secret", "seed"} & set(authenticator.data):
                authenticator.data[name] = change(authenticator.data[name])
            authenticator.save(update_fields=["data"])

    return rewrite


class Migration(migrations.Migration):
    dependencies = [("accounts", "0003_name_stored_inviters"), ("mfa", "0003_authenticator_type_uniq")]
    operations = [migrations.RunPython(_rewriting(sealed), _rewriting(opened))]
