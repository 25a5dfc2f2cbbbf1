"""The operator's rulings: rejections, events raised by hand, waivers, force majeure, and the catalogue."""

from dataclasses import asdict
from datetime import date, datetime
from typing import Any

from django.db import connection, transaction

from contracts.register.models import Unit
from contracts.tenders.queries import holdings
from contracts.tenders.rules.terms import Service
from contracts.tenders.rules.windows import term_of
from monitoring.results.tasks import check_soon
from monitoring.stor import formats, queries
from monitoring.stor.models import EventType, Ruling
from monitoring.stor.rules import catalogue
from monitoring.stor.rules.catalogue import STANDARD, THRESHOLD_MEANINGS
from monitoring.stor.services import require_span
from monitoring.withdrawals import services as withdrawals
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify
from portal.accounts.roles import Can
from portal.kit.calendar import iso, london, london_date
from portal.kit.errors import Refused

Kind = Ruling.Kind


def _as_stored(entry: catalogue.EventType) -> EventType:
    values = asdict(entry)
    values["route"] = entry.route or "both"
    return EventType(**values)


def stock_catalogue(**_: Any) -> None:
    """Adds any standard entry that is absent. The operator's edits stay."""
    if EventType._meta.db_table in connection.introspection.table_names():
        EventType.objects.bulk_create(map(_as_stored, STANDARD.values()), ignore_conflicts=True)


@transaction.atomic
def save_event_type(*, actor: Actor, entry: EventType, now: datetime) -> EventType:
    """Adds or changes an entry of the catalogue, and settles the present term again."""
    actor.require(Can.OPERATE)
    if entry.automatic and entry.code not in THRESHOLD_MEANINGS:
        raise Refused(f"No automatic check stands behind {entry.code}. It can be raised by hand.", field="automatic")
    audit.save(actor, entry, "Changed" if entry.pk else "Added")
    term = term_of(london_date(now))
    first = date(term, 4, 1)
    last = date(term + 1, 3, 31)
    # Kept clear of the term's ends, so that the term before it is left as it was settled.
    start = london(first) + 2 * queries.MARGIN
    end = london(last)
    for unit_id in set(holdings(first, last).values_list("unit", flat=True)):
        check_soon("stor", unit=unit_id, start=start, end=end, why=f"{entry.code} was changed in the catalogue")
    return entry


def check_ruling(ruling: Ruling) -> None:
    """Refuses a ruling that cannot apply to its unit at that time."""
    unit = ruling.unit
    span = (ruling.start, ruling.end)
    require_span(unit, *span, longest=formats.LONGEST_SPAN_SECONDS, fields=("start", "end"))
    tenders = [holding.tender for holding in queries.held_around(unit, *span)]
    if ruling.kind == Kind.REJECTION and all(tender.service != Service.FLEXIBLE for tender in tenders):
        raise Refused(f"{unit} is committed then, and only a flexible unit's windows can be rejected.", field="kind")
    if ruling.kind == Kind.DEFAULT:
        entry = EventType.objects.filter(code=ruling.code).first()
        if entry is None or entry.route not in ("both", *(tender.route for tender in tenders)):
            raise Refused(f"Choose an event that applies to {unit}.", field="code")
    elif ruling.code and ruling.kind != Kind.WAIVER:
        raise Refused("Only an event of default or a waiver takes a code.", field="code")


def announce_ruling(ruling: Ruling, happened: str) -> None:
    data = {
        "ruling": ruling.pk,
        "kind": ruling.kind,
        "unit": ruling.unit.identifier,
        "start": iso(ruling.start),
        "end": iso(ruling.end),
    }
    announce(ruling.unit.company_id, f"stor-ruling.{happened}", data)


@transaction.atomic
def rule(
    *, actor: Actor, unit: Unit, kind: str, start: datetime, end: datetime, reason: str, now: datetime, code: str = ""
) -> Ruling:
    actor.require(Can.OPERATE, company=unit.company_id)
    ruling = Ruling(unit=unit, kind=kind, start=start, end=end, code=code, reason=reason, made_at=now)
    check_ruling(ruling)
    audit.save(actor, ruling, "Made")
    title = f"{ruling} was made"
    check_soon("stor", unit=unit, start=start, end=end, why=title)
    notify(unit.company_id, title, body=reason, url=f"/stor-rulings/{ruling.pk}/", to=Can.SUBMIT)
    announce_ruling(ruling, "made")
    return ruling


def withdraw(*, actor: Actor, ruling: Ruling, now: datetime) -> Ruling:
    """Deprecated: use `monitoring.withdrawals.services.withdraw`."""
    withdrawals.withdraw(actor=actor, kind="stor-ruling", record=ruling, reason="", now=now)
    return ruling
