import hashlib
from collections.abc import Sequence
from typing import Any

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
    warnings = models.JSONField(default=list, help_text="What was taken, but may have been misread.")
    assumptions = models.JSONField(default=list, help_text="What was assumed in order to read it, such as a time zone.")
    sent_together = models.UUIDField(null=True, help_text="Shared by the files of one request.")
    joined_with = models.JSONField(
        default=list, help_text="The ids of the uploads whose signals were joined to its own."
    )
    preview = models.JSONField(default=dict, help_text="A refused file's first rows, if its columns are in question.")
    units_seen = models.JSONField(default=list, help_text="The units that it names, if some were not registered.")
    answers_a_question = models.BooleanField(default=False, help_text="Its options answer a problem or a warning.")
    spans = models.JSONField(default=list, help_text="The service, unit and time that its data bears on.")
    finished_at = models.DateTimeField("finished", null=True)

    class Meta:
        indexes = [
            models.Index(
                fields=["sent_together"], condition=models.Q(sent_together__isnull=False), name="uploads_sent_together"
            )
        ]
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

    @property
    def was_fetched(self) -> bool:
        """Whether the installation fetched it from its publisher."""
        return self.user_id is None

    @property
    def notice_key(self) -> str:
        """The key of the notification that says that it was not taken."""
        return f"upload:{self.pk}"

    @property
    def has_unclear_flags(self) -> bool:
        return any(warning["option"] == "one_means" for warning in self.warnings)


def digest_of(headers: Sequence[str]) -> str:
    """Headers in a form that is short enough for a database's index."""
    return hashlib.sha256("\n".join(headers).encode()).hexdigest()


class FileProfile(models.Model):
    """How a company's files with these headers are read for one unit. Files such as contracts have no one unit."""

    company = models.ForeignKey("accounts.Company", models.PROTECT, related_name="+")
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", null=True)
    layout = models.CharField("kind of file", max_length=100)
    headers = models.JSONField()
    digest = models.CharField(max_length=64)
    options = models.JSONField()
    upload = models.ForeignKey(Upload, models.SET_NULL, related_name="+", null=True, help_text="The last to change it.")
    updated_at = models.DateTimeField("saved", auto_now=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["company", "unit", "layout", "digest"], name="one_profile_per_headers"),
            models.UniqueConstraint(
                fields=["company", "layout", "digest"], condition=models.Q(unit=None), name="one_profile_without_unit"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.owner}'s {self.layout}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.company_id is None and self.unit:
            self.company = self.unit.company
        self.digest = digest_of(self.headers)
        super().save(*args, **kwargs)

    @property
    def owner(self) -> str:
        return str(self.unit or self.company)

    @property
    def in_words(self) -> str:
        columns = [f"{ours} is {theirs}" for ours, theirs in self.options.get("columns", {}).items()]
        others = [f"{name.replace('_', ' ')}: {value}" for name, value in self.options.items() if name != "columns"]
        return "; ".join([*columns, *others]) or "Files with these headers are this unit's."


class AwardFetch(models.Model):
    """How far a company's awards have been fetched from the Data Portal."""

    company = models.OneToOneField("accounts.Company", models.CASCADE, related_name="+")
    units = models.JSONField(default=list, help_text="The names that the last whole fetch asked for.")
    tried_at = models.DateTimeField(null=True)
    fetched_at = models.DateTimeField(null=True)
