from typing import Any

from django.conf import settings
from django.core import checks
from django.db import connection

from portal.accounts.models import User


@checks.register(checks.Tags.database)
def no_demo_logins(databases: Any = None, **_: Any) -> list[checks.Error]:
    """Runs with `migrate` and `serve`."""
    if settings.DEMO or not databases or User._meta.db_table not in connection.introspection.table_names():
        return []
    if not User.objects.filter(email__iendswith="@demo.example", is_active=True).exists():
        return []
    message = "This database holds the demo's logins, whose password is public."
    return [checks.Error(message, hint="Start from an empty database, with `deadband first-user`.", id="deadband.E001")]
