from django.db import migrations


def mark_operators_blocks(apps, schema_editor):
    """Fetched rows were stored as the provider's and cannot be told from them. The next fetch stores them afresh."""
    apps.get_model("reserve", "ElexonDay").objects.filter(is_operators=True).update(origin="operator")
    apps.get_model("reserve", "ElexonDay").objects.filter(unit=None, company__is_operator=True).update(origin="operator")


class Migration(migrations.Migration):
    dependencies = [("reserve", "0003_origins")]

    operations = [migrations.RunPython(mark_operators_blocks, migrations.RunPython.noop)]
