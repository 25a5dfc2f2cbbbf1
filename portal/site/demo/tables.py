"""Makes the demo's tables."""

from django.apps import apps
from django.core.management import call_command
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder


def bring_up_to_date() -> None:
    """
    Migrates a database that has tables. An empty one is made straight from the models, which is far quicker.

    That gives the same tables, because no migration adds rows of its own. Each migration is recorded as applied.
    """
    if connection.introspection.table_names():
        call_command("migrate", verbosity=0)
        return
    with connection.schema_editor() as editor:  # This is one transaction, so it cannot be left half done.
        editor.create_model(MigrationRecorder.Migration)
        for model in apps.get_models():
            if model._meta.managed and not model._meta.proxy:
                editor.create_model(model)
        recorder = MigrationRecorder(connection)
        for app, name in MigrationLoader(None).disk_migrations:
            recorder.record_applied(app, name)
    emit_post_migrate_signal(verbosity=0, interactive=False, db=connection.alias, apps=apps, plan=[])
