from django.db import models
from django.utils import timezone


class Upload(models.Model):
    """A file as it was sent, kept byte for byte at `path`, and what became of it."""

    class Status(models.TextChoices):
        QUEUED = "queued"
        CHECKING = "checking"
        SCORING = "scoring"
        DONE = "done"
        FAILED = "failed"

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    user = models.ForeignKey("accounts.User", models.PROTECT, related_name="+", null=True)
    permissions = models.JSONField(help_text="What the sender could do when they sent it.")
    name = models.CharField("file", max_length=255)
    size = models.BigIntegerField("bytes")
    sha256 = models.CharField("SHA-256", max_length=64)
    path = models.CharField(max_length=200)
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", null=True)
    options = models.JSONField(default=dict)
    received_at = models.DateTimeField("received", default=timezone.now, db_index=True)
    status = models.CharField(max_length=8, choices=Status, default=Status.QUEUED)
    progress = models.PositiveSmallIntegerField(default=0, help_text="Per cent.")
    kind = models.CharField("holds", max_length=200, blank=True)
    summary = models.TextField(blank=True)
    problems = models.JSONField(default=list)
    spans = models.JSONField(default=list, help_text="The service, unit and time that its data bears on.")
    finished_at = models.DateTimeField("finished", null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["company", "sha256", "unit"], name="one_upload_per_file_and_unit"),
            models.UniqueConstraint(
                fields=["company", "sha256"], condition=models.Q(unit=None), name="one_upload_per_file"
            ),
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def is_finished(self) -> bool:
        return self.status in (self.Status.DONE, self.Status.FAILED)
