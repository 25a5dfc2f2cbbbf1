from django.db import models
from django.utils import timezone

from portal.webhooks.sealing import SealedField


class Subscription(models.Model):
    """One person's wish for a company's digest each day. Each `_on` is the last day for which that way is done with."""

    class Chat(models.TextChoices):
        SLACK = "slack", "Slack"
        TEAMS = "teams", "Teams"

    company = models.ForeignKey("accounts.Company", models.CASCADE, related_name="+")
    user = models.ForeignKey("accounts.User", models.CASCADE, related_name="+")
    hour = models.PositiveSmallIntegerField(help_text="In London, from 0 to 23.")
    by_email = models.BooleanField("by email")
    chat = models.CharField(max_length=5, choices=Chat, blank=True)
    secret_url = SealedField(blank=True, help_text="Whoever has an incoming webhook's address can post to it.")
    created_at = models.DateTimeField("made", default=timezone.now)
    tried_at = models.DateTimeField("last tried", null=True)
    emailed_on = models.DateField()
    posted_on = models.DateField()
    email_outcome = models.TextField("last email", blank=True)
    chat_outcome = models.TextField("last chat message", blank=True)

    class Meta:
        constraints = [
            models.CheckConstraint(condition=models.Q(hour__lte=23), name="digest_at_an_hour"),
            models.CheckConstraint(
                condition=models.Q(by_email=True) | ~models.Q(chat=""), name="digest_goes_somewhere"
            ),
        ]

    def __str__(self) -> str:
        return f"the digest at {self.hour:02}:00"
