from django.db import models
from django.utils import timezone


class Replay(models.Model):
    """The answer to a write that carried an `Idempotency-Key`, saved in the same transaction as the write."""

    user = models.ForeignKey("accounts.User", models.CASCADE, related_name="+")
    company = models.ForeignKey("accounts.Company", models.CASCADE, related_name="+")
    key = models.CharField(max_length=200)
    fingerprint = models.CharField(max_length=64)
    status = models.PositiveSmallIntegerField(default=0)
    body = models.TextField(default="null")
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "company", "key"], name="one_answer_per_key")]
