"""Recording BM units' FPN flags: typed by the operator, or from Elexon's list of BM units."""

import json
import logging
from collections.abc import Mapping
from contextlib import closing
from datetime import datetime

from django.conf import settings
from django.db import transaction

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.operations.models import FpnFlag
from monitoring.operations.services.rescoring import rescore
from monitoring.reserve.insights import Insights, InsightsError
from portal.accounts import audit
from portal.accounts.actor import Actor, system
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.kit.errors import InputError, Refused
from portal.kit.tables import Source
from portal.kit.tables.text import decode

log = logging.getLogger(__name__)
NAME_FIELDS = ("elexonBmUnit", "nationalGridBmUnit")


@transaction.atomic
def record(*, actor: Actor, unit: Unit, is_set: bool, since: datetime, source: str) -> FpnFlag:
    """Records a unit's flag from an instant. A second flag for the same instant corrects the first."""
    actor.require(Can.OPERATE, company=unit.company_id)
    if not unit.is_bm:
        raise Refused(f"{unit} is not a BM unit, so it has no FPN flag.", field="unit")
    lock_units([unit.pk])
    last = FpnFlag.objects.in_force().filter(unit=unit, since=since).order_by("pk").last()
    if last and last.is_set == is_set:
        return last
    flag = FpnFlag(unit=unit, since=since, is_set=is_set, source=source[:200])
    audit.save(actor, flag, "Recorded")
    if not is_set:
        body = "Its response contracts are deemed unavailable until the flag is true (5.10)."
        notify(unit.company_id, f"{unit}'s FPN flag is false", body=body, url=f"/fpn-flags/{flag.pk}/")
    rescore(unit, since, None, why="An FPN flag was recorded")
    return flag


def read(source: Source) -> dict[str, bool]:
    """The flag under each of a unit's ids. A unit whose flag is null is left out."""
    try:
        rows = json.loads(decode(source.read(), file=source.name))
    except (json.JSONDecodeError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError("It is not valid JSON.", cure="Download it again.", file=source.name, row=line) from error
    if isinstance(rows, dict):
        rows = rows.get("data", [rows])
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise InputError("It is not a list of BM units.", cure="Download it again.", file=source.name)
    return {
        str(row[field]).upper(): row["fpnFlag"]
        for row in rows
        for field in NAME_FIELDS
        if row.get(field) and isinstance(row.get("fpnFlag"), bool)
    }


def by_unit(*, actor: Actor, flags: Mapping[str, bool]) -> dict[Unit, bool]:
    """The flag of each of the actor's BM units that a list names."""
    found = {}
    for unit in actor.scope(Unit.objects.exclude(kind=Unit.Kind.NON_BM)).order_by("pk"):
        is_set = flags.get(unit.elexon_id, flags.get(unit.national_grid_id))
        if is_set is not None:
            found[unit] = is_set
    return found


@transaction.atomic
def record_list(*, actor: Actor, flags: Mapping[str, bool], source: str, now: datetime) -> list[FpnFlag]:
    """Records each flag that is news. The list says nothing of the past, so a flag counts only from now."""
    actor.require(Can.OPERATE)
    known = FpnFlag.objects.in_force().filter(since__lte=now).order_by("since", "pk")
    latest = dict(known.values_list("unit", "is_set"))
    recorded = []
    for unit, is_set in by_unit(actor=actor, flags=flags).items():
        if is_set != latest.get(unit.pk):
            recorded.append(record(actor=actor, unit=unit, is_set=is_set, since=now, source=source))
    return recorded


def fetch(*, now: datetime) -> None:
    """Fetches Elexon's list, and records its flags. A failure is only logged, as the next fetch is a few hours away."""
    if not Unit.objects.exclude(kind=Unit.Kind.NON_BM).exists():
        return
    try:
        with closing(Insights(base_url=settings.ELEXON_API_URL)) as client:
            flags = read(client.bm_units())
    except (InsightsError, InputError) as error:
        log.warning("Elexon's list of BM units could not be fetched: %s", error)
        return
    record_list(actor=system(), flags=flags, source="Fetched from Elexon", now=now)
