import os
from getpass import getpass
from typing import Any

from django.conf import settings
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.validators import validate_email
from django.db import transaction

from portal.accounts import people
from portal.accounts.models import Company
from portal.accounts.roles import Role
from portal.kit.errors import Refused


class Command(BaseCommand):
    help = (
        "Makes the operator's company, or a shadow's own, and a user who can invite the rest. "
        "The password is asked for, or read from DEADBAND_PASSWORD."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email")
        parser.add_argument("--company", required=True)
        parser.add_argument("--name", default="")

    @transaction.atomic
    def handle(self, *args: Any, email: str, company: str, name: str, **options: Any) -> None:
        password = os.environ.get("DEADBAND_PASSWORD") or getpass()
        try:
            validate_email(email)
            validate_password(password)
            defaults = {"name": company, "status": Company.Status.APPROVED}
            own, _ = Company.objects.get_or_create(is_operator=not settings.SHADOW, defaults=defaults)
            role = Role.ADMINISTRATOR if settings.SHADOW else Role.OPERATOR
            people.add_user(company=own, email=email, name=name, role=role, password=password)
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from None
        except Refused as error:
            raise CommandError(str(error)) from None
        self.stdout.write(f"{email} can now sign in for {own}.")
