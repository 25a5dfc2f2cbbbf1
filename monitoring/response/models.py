from django.db import models


class SampleHour(models.Model):
    """Points at the Parquet file that now holds one hour of a unit's samples. Past retention, `path` is empty."""

    class Stream(models.TextChoices):
        PERFORMANCE = "performance"
        OPERATIONAL = "operational"

    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", db_index=False)
    stream = models.CharField(max_length=11, choices=Stream)
    hour = models.DateTimeField(db_index=True)
    path = models.CharField(max_length=200)
    rows = models.PositiveIntegerField()
    last_export_mwh = models.FloatField(null=True)
    last_import_mwh = models.FloatField(null=True)
    uploads = models.ManyToManyField("uploads.Upload", related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["unit", "stream", "hour"], name="one_file_per_unit_hour")]


class FrequencyPart(models.Model):
    """Points at the Parquet file of the published frequency that one upload gave for one day. It never changes."""

    upload = models.ForeignKey("uploads.Upload", models.PROTECT, related_name="+")
    company = models.ForeignKey(
        "accounts.Company", models.PROTECT, related_name="+", null=True, help_text="Empty if it counts for everybody."
    )
    received_at = models.DateTimeField()
    day = models.DateTimeField(db_index=True, help_text="Its midnight, in UTC.")
    path = models.CharField(max_length=200)


class FrequencyFetch(models.Model):
    """How far one month of the published frequency has been fetched from the Data Portal."""

    month = models.DateField(unique=True)
    due_at = models.DateTimeField(null=True, help_text="When to ask next. Empty once it has been fetched.")
