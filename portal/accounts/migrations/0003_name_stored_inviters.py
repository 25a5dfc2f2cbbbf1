"""Finds who sent each open invitation from the audit trail, and ends those whose sender can no longer administer."""

from django.db import migrations
from django.utils import timezone


def name_inviters(apps, schema_editor):
    now = timezone.now()
    users = apps.get_model("accounts", "User").objects
    trail = apps.get_model("accounts", "AuditEntry").objects.filter(record_type="accounts.invitation", action="Invited")
    for invitation in apps.get_model("accounts", "Invitation").objects.filter(accepted_at=None, expires_at__gt=now):
        entry = trail.filter(record_id=invitation.pk).first()
        inviter = entry and users.filter(email=entry.who.split(" ")[0]).first()
        if inviter:
            invitation.invited_by = inviter
            if not inviter.is_active or inviter.role not in ("administrator", "operator"):
                invitation.expires_at = now
            invitation.save()


class Migration(migrations.Migration):
    dependencies = [("accounts", "0002_invited_by")]
    operations = [migrations.RunPython(name_inviters, migrations.RunPython.noop)]
