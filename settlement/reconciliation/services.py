"""Keeping each unit's reconciliations up to date, and warning of a claw-back."""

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
    """Tells the company once when a claw-back is near, and once when it has started."""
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


def _update(row: Reconciliation, values: dict[str, Any]) -> None:
    if all(getattr(row, name) == value for name, value in values.items()):
        return
    before = row.claw_back or 0
    for name, value in values.items():
        setattr(row, name, value)
    row.save()
    if row.claw_back != before:
        audit.record(system(), row, "Reconciled", changes={"claw_back": [str(before), str(row.claw_back)]})
    _warn(row)


def reconcile_term(unit: Unit, term: int, settlement: Settlement, **_: Any) -> None:
    """Stores a term's reconciliations. It runs in the transaction that settled the term, under the unit's lock."""
    stored = {row.name: row for row in Reconciliation.objects.filter(unit=unit, term=term)}
    for found in reconcile(settlement):
        row = stored.pop(found.name, None) or Reconciliation(unit=unit, term=term)
        _update(row, asdict(found))
    no_longer_held = [row.pk for row in stored.values()]
    Reconciliation.objects.filter(pk__in=no_longer_held).delete()
