from collections.abc import Sequence

from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend

from portal.accounts.models import DemoMail


class DemoBackend(BaseEmailBackend):
    """Keeps mail for the demo's mail page instead of sending it."""

    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for message in email_messages:
            DemoMail.objects.create(
                recipients=", ".join(message.to), subject=str(message.subject), body=str(message.body)
            )
        return len(email_messages)
