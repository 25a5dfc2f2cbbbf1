from dataclasses import asdict
from typing import Any

from contracts.register.models import Unit
from monitoring.stor.rules.outcomes import Settlement
from portal.accounts import audit
from portal.accounts.actor import system
from portal.accounts.notices import notify
from portal.kit.money import pounds
from settlement.reconciliation.models import Reconciliation
from settlement.reconciliation.rules.claw_backs import reconcile

WARN_AT_WINDOWS = 3


def _warn(row: Reconciliation) -> None:
    if row.claw_back:
        stage = "started"
        title = f"{row}: a claw-back of {pounds(row.claw_back)} stands"
    elif row.windows_to_claw_back and row.windows_to_claw_back <= WARN_AT_WINDOWS:
        stage = "near"
        title = f"{row}: {row.forecast}"
    else:
        return
    url = f"/stor-reconciliations/{row.pk}/"
    key = f"claw-back:{row.pk}:{stage}"
    notify(row.unit.company_id, title, body=row.working, url=url, key=key)


def reconcile_term(unit: Unit, term: int, settlement: Settlement, **_: Any) -> None:
    """Runs within the transaction that settled the term, under the unit's lock."""
    stored = {row.name: row for row in Reconciliation.objects.filter(unit=unit, term=term)}
    for found in reconcile(settlement):
        row = stored.pop(found.name, None) or Reconciliation(unit=unit, term=term)
        values = asdict(found)
        if any(getattr(row, name) != value for name, value in values.items()):
            before = row.claw_back or 0
            vars(row).update(values)
            row.save()
            if row.claw_back != before:
                audit.record(system(), row, "Reconciled", changes={"claw_back": [str(before), str(row.claw_back)]})
            _warn(row)
    Reconciliation.objects.filter(pk__in=[row.pk for row in stored.values()]).delete()
