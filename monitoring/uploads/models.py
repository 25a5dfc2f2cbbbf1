import hashlib
from collections.abc import Sequence
from datetime import datetime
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
        WITHDRAWN = "withdrawn"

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
    status = models.CharField(max_length=9, choices=Status, default=Status.QUEUED)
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
    withdrawn_at = models.DateTimeField("withdrawn", null=True)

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
        return self.status in (self.Status.DONE, self.Status.FAILED, self.Status.WITHDRAWN)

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


class FileReading(models.Model):
    """One way in which an upload was to be read. It is in force from when it is stored until it is withdrawn."""

    upload = models.ForeignKey(Upload, models.PROTECT, related_name="readings")
    user = models.ForeignKey("accounts.User", models.PROTECT, related_name="+", null=True, db_index=False)
    permissions = models.JSONField()
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", null=True, db_index=False)
    options = models.JSONField()
    received_at = models.DateTimeField("received")
    is_stored = models.BooleanField(default=False)
    withdrawn_at = models.DateTimeField("withdrawn", null=True)
    predates_parts = models.BooleanField(default=False, help_text="It was stored by a version that kept no parts.")
    is_recovered = models.BooleanField(default=False, help_text="Its parts have since been made from the original.")

    def __str__(self) -> str:
        return f"The earlier reading of {self.upload}"

    @classmethod
    def of(cls, upload: Upload) -> "FileReading":
        """An unsaved reading, as the upload now asks for one."""
        return cls(
            upload=upload,
            user_id=upload.user_id,
            permissions=upload.permissions,
            unit_id=upload.unit_id,
            options=upload.options,
            received_at=upload.received_at,
        )

    @property
    def company_id(self) -> int:
        return self.upload.company_id

    @property
    def is_in_force(self) -> bool:
        return self.is_stored and not self.withdrawn_at and not self.upload.withdrawn_at

    @property
    def in_words(self) -> str:
        answers = [f"{name.replace('_', ' ')}: {value}" for name, value in self.options.items()]
        if self.unit:
            answers.insert(0, f"unit: {self.unit}")
        return "; ".join(answers) or "no options"


class Part(models.Model):
    """
    What one reading gave to one store, for one unit and span. Its content, at `path` or in `data`, never changes.

    A part without a reading holds what the store had from elsewhere: from a person, or from before parts were kept.
    """

    reading = models.ForeignKey(FileReading, models.PROTECT, related_name="parts", null=True)
    joined_with = models.ManyToManyField(FileReading, related_name="joined_parts")
    store = models.CharField(max_length=30)
    unit = models.ForeignKey("register.Unit", models.PROTECT, related_name="+", null=True, db_index=False)
    series = models.CharField(max_length=60, blank=True, help_text="Which of the store's series, if it has several.")
    start = models.DateTimeField()
    end = models.DateTimeField()
    path = models.CharField(max_length=200, blank=True)
    data = models.JSONField(default=dict)
    received_at = models.DateTimeField()
    turn = models.BigIntegerField(default=0, help_text="Orders the parts that were received at one instant.")
    is_recovered = models.BooleanField(default=False, help_text="Its reading is from before parts were kept.")
    is_in_force = models.BooleanField(default=True)
    is_expired = models.BooleanField(default=False, help_text="It is past retention, so its file has gone.")

    class Meta:
        indexes = [models.Index(fields=["unit", "store", "end"])]

    @property
    def rank(self) -> tuple[bool, datetime, int, int]:
        """Its place in the order of receipt."""
        return not self.is_recovered, self.received_at, self.turn, self.pk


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
    archives = models.JSONField(default=dict, help_text="The names that each earlier year's archive was asked for.")
    tried_at = models.DateTimeField(null=True)
    fetched_at = models.DateTimeField(null=True)
