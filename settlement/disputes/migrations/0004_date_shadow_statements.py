"""
Gives a shadow's stored statements the deadlines that run from receipt of the operator's statement.

They ran from the day on which the shadow made its own statement, which starts no clock. No amount changes, and an
operator's installation is left as it is.
"""

from django.conf import settings
from django.db import migrations

from settlement.statements.rules import timetable


def date_from_receipt(apps, schema_editor=None):
    if not settings.SHADOW:
        return
    issued = apps.get_model("statements", "Statement").objects.filter(status="issued")
    received = apps.get_model("disputes", "Comparison").objects.exclude(received_on=None)
    for company, month in set(issued.values_list("company", "month")):
        days = sorted(received.filter(company=company, month=month).values_list("received_on", flat=True))
        days = days or [timetable.statement_day(month)]
        issued.filter(company=company, month=month).update(
            dispute_by=timetable.dispute_deadline(days[-1]), correct_by=timetable.correction_deadline(days[0])
        )


class Migration(migrations.Migration):
    dependencies = [("disputes", "0003_stale_and_refused_comparisons")]

    operations = [migrations.RunPython(date_from_receipt, migrations.RunPython.noop)]
