"""An approval or a test from before counts the assets that its unit had been given by then."""

from datetime import datetime
from typing import Any

from django.db import migrations
from django.db.models import Q


def _asset_ids(allocations: Any, unit_id: int, at: datetime) -> list[int] | None:
    by_then = allocations.filter(Q(last_day=None) | Q(last_day__gte=at.date()), unit=unit_id, created_at__lte=at)
    return sorted(set(by_then.values_list("asset", flat=True))) or None


def fill(apps: Any, schema_editor: Any) -> None:
    allocations = apps.get_model("register", "Allocation").objects
    runs = apps.get_model("prequalification", "TestRun").objects
    approvals = apps.get_model("prequalification", "Application").objects.filter(
        service__in=["DC", "DM", "DR"], status__in=["approved", "suspended"], decided_at__isnull=False
    )
    for run in runs.all():
        runs.filter(pk=run.pk).update(assets=_asset_ids(allocations, run.unit_id, run.assessed_at))
    for approval in approvals:
        approvals.filter(pk=approval.pk).update(assets=_asset_ids(allocations, approval.unit_id, approval.decided_at))


class Migration(migrations.Migration):
    dependencies = [("prequalification", "0003_tested_assets"), ("register", "0002_backdated_versions")]
    operations = [migrations.RunPython(fill, migrations.RunPython.noop)]
