from django.db import migrations


def record_readings(apps, schema_editor):
    """An upload has a kind once it has been stored. Its parts are made only if it is ever withdrawn."""
    Upload = apps.get_model("uploads", "Upload")
    FileReading = apps.get_model("uploads", "FileReading")
    readings = []
    stored = Upload.objects.exclude(kind="").order_by("received_at", "pk")
    for values in stored.values("id", "user_id", "permissions", "unit_id", "options", "received_at").iterator():
        readings.append(FileReading(upload_id=values.pop("id"), is_stored=True, predates_parts=True, **values))
        if len(readings) == 1000:
            FileReading.objects.bulk_create(readings)
            readings = []
    FileReading.objects.bulk_create(readings)


class Migration(migrations.Migration):
    dependencies = [("uploads", "0007_readings_and_parts")]

    operations = [migrations.RunPython(record_readings, migrations.RunPython.noop)]
