from django.db import models
from django.utils import timezone


class Job(models.Model):
    """
    Work that is still to be done. A finished job is deleted.

    This row is the record of the job. A Celery message only prompts a worker to look at it, and may be lost.
    """

    name = models.CharField(max_length=200)
    arguments = models.JSONField()
    created_at = models.DateTimeField(default=timezone.now)
    not_before = models.DateTimeField(default=timezone.now, help_text="While it runs, the end of the worker's lease.")
    prompted_at = models.DateTimeField(default=timezone.now)
    attempts = models.PositiveIntegerField(default=0)
    failed = models.BooleanField(default=False)
    error = models.TextField(blank=True)

    class Meta:
        indexes = [models.Index(fields=["not_before"], condition=models.Q(failed=False), name="job_due")]
