from typing import Any

from django.conf import settings
from django.core import checks
from django.db import connection

from contracts.terms.edition import editions
from portal.accounts.models import User
from portal.kit.errors import InputError


@checks.register(checks.Tags.database)
def no_demo_logins(databases: Any = None, **_: Any) -> list[checks.Error]:
    """Stops `migrate` and `serve` from running a real installation on the demo's database."""
    if settings.DEMO or not databases or User._meta.db_table not in connection.introspection.table_names():
        return []
    if not User.objects.filter(email__iendswith="@demo.example", is_active=True).exists():
        return []
    message = "This database holds the demo's logins, whose password is public."
    return [checks.Error(message, hint="Start from an empty database, with `deadband first-user`.", id="deadband.E001")]


@checks.register()
def editions_are_sound(**_: Any) -> list[checks.Error]:
    """Reports a faulty edition of the installation's own at start-up, before it can fail every upload."""
    try:
        editions()
    except InputError as error:
        return [checks.Error(str(problem), id="deadband.E002") for problem in error.problems]
    return []
