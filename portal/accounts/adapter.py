from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.db import transaction
from django.http import HttpRequest

from portal.accounts import audit, companies
from portal.accounts.actor import Actor
from portal.accounts.models import User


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
        site = {"name": "Deadband", "domain": "Deadband"}
        super().send_mail(template_prefix, email, context | {"current_site": site})
