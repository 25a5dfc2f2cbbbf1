import base64
import logging
import secrets
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.core import context as current
from allauth.mfa.adapter import DefaultMFAAdapter
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest

from portal.accounts import audit, companies, mail, sealing
from portal.accounts.actor import Actor
from portal.accounts.models import User
from portal.kit.errors import Refused, Unavailable

_log = logging.getLogger(__name__)


class AccountAdapter(DefaultAccountAdapter):
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return companies.registration_is_open()

    def save_user(self, request: HttpRequest, user: User, form: Any, commit: bool = True) -> User:
        user = super().save_user(request, user, form, commit=False)
        user.name = form.cleaned_data["your_name"]
        return companies.register(user=user, company=form.company)

    @transaction.atomic
    def confirm_email(self, request: HttpRequest, email_address: Any) -> bool:
        if confirmed := super().confirm_email(request, email_address):
            companies.email_verified(user=email_address.user)
        return confirmed

    def set_password(self, user: User, password: str) -> None:
        super().set_password(user, password)
        audit.record(Actor(user, user.company, frozenset()), user, "Changed password")

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        """Sends a mail about an account. If that fails, a page goes on and says so, and the API answers with the error."""
        request = current.request
        site = {"name": "Deadband", "domain": "Deadband"}
        given = {"request": request, "email": email, **context, "current_site": site}
        try:
            mail.send(self.render_mail(template_prefix, email, given))
        except (Refused, Unavailable) as error:
            if request is None or request.path.startswith("/api/"):
                raise
            request.mail_failed = True
            messages.warning(request, f"No mail could be sent to {email}. {error}")

    def add_message(
        self, request: HttpRequest, level: int, message_template: str | None = None, *args: Any, **kwargs: Any
    ) -> None:
        """Leaves out the word that a mail has been sent, if it has not."""
        if not (getattr(request, "mail_failed", False) and "email_confirmation_sent" in str(message_template)):
            super().add_message(request, level, message_template, *args, **kwargs)


class SecondFactorAdapter(DefaultMFAAdapter):
    """Stores the seeds of authenticator apps and of recovery codes encrypted."""

    def encrypt(self, text: str) -> str:
        return sealing.sealed(text)

    def decrypt(self, encrypted_text: str) -> str:
        """A seed that no key opens is replaced by one that nobody has, so that every code is simply wrong."""
        seed = sealing.opened(encrypted_text)
        if not sealing.is_sealed(seed):
            return seed
        _log.error("A second factor was sealed under another SECRET_KEY. Put that key in DEADBAND_OLD_SECRET_KEYS.")
        return base64.b32encode(secrets.token_bytes(20)).decode()
