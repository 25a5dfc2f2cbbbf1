import hashlib

from django.db import migrations


def fill(apps, schema_editor):
    profiles = apps.get_model("uploads", "FileProfile").objects
    for pk, company_id, headers in list(profiles.values_list("pk", "unit__company", "headers")):
        digest = hashlib.sha256("\n".join(headers).encode()).hexdigest()
        profiles.filter(pk=pk).update(company=company_id, digest=digest)


class Migration(migrations.Migration):
    """It stands alone, since PostgreSQL cannot alter a table in the transaction that has changed its rows."""

    dependencies = [("uploads", "0004_profile_company_and_digest")]

    operations = [migrations.RunPython(fill, migrations.RunPython.noop)]
