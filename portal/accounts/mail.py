"""Sending mail, and telling a refused address from a failing server."""

import smtplib
import sys
from collections.abc import Sequence
from contextlib import suppress

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.core.mail.backends.base import BaseEmailBackend

from portal.accounts.models import DemoMail
from portal.kit.errors import Refused, Unavailable, one_line


class Undeliverable(Refused):
    """The mail server will never take this message."""


class Deferred(Unavailable):
    """The mail server would not take this message now. It may take others, and this one later."""


def send(message: EmailMessage) -> None:
    """Sends a message. Raises `Undeliverable` or `Deferred` for this one alone, and `Unavailable` if none can be sent."""
    connection = get_connection()
    try:
        connection.open()
    except OSError as error:
        raise Unavailable("The mail server cannot be reached, so no mail was sent. Try again shortly.") from error
    try:
        connection.send_messages([message])
    except (OSError, ValueError) as error:
        if _is_permanent(error):
            raise Undeliverable("The mail server refuses this address. Check it.", field="email") from error
        raise Deferred("The mail server did not take the message. Try again shortly.") from error
    finally:
        with suppress(OSError):
            connection.close()


def _is_permanent(error: Exception) -> bool:
    """SMTP's replies from 500 are final. A refused sender is the installation's fault, and can be mended."""
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        return all(code >= 500 for code, _ in error.recipients.values())
    if isinstance(error, smtplib.SMTPDataError):
        return error.smtp_code >= 500
    return isinstance(error, ValueError | smtplib.SMTPNotSupportedError)


def is_printed() -> bool:
    """Whether the installation has no mail server, so that its mail is only printed."""
    return settings.EMAIL_BACKEND.endswith((".TerminalBackend", ".console.EmailBackend"))


class TerminalBackend(BaseEmailBackend):
    """Prints mail as a person would read it, on the process's own output, which a worker would otherwise capture."""

    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for message in email_messages:
            lines = [f"To: {', '.join(message.to)}", f"Subject: {message.subject}", "", *str(message.body).splitlines()]
            lines += [f"Not printed: {attachment[0]}" for attachment in message.attachments]
            text = "\n".join(map(one_line, lines))
            print(text, "-" * 79, sep="\n", file=sys.__stdout__, flush=True)
        return len(email_messages)


class DemoBackend(BaseEmailBackend):
    """Keeps mail for the demo's mail page instead of sending it."""

    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for message in email_messages:
            DemoMail.objects.create(
                recipients=", ".join(message.to), subject=str(message.subject), body=str(message.body)
            )
        return len(email_messages)
