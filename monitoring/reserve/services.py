"""Storing Elexon data."""

from datetime import datetime

from django.conf import settings
from django.db import transaction
from django.db.models import Max, Min

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.reserve.blocks import FOR_EVER, Extent, Rows, covering, merged
from monitoring.reserve.models import OwnDataFirst
from monitoring.reserve.rules.origins import Origin
from monitoring.reserve.signals import balancing_data_changed
from monitoring.reserve.stores import by_unit, parts_of
from monitoring.results.tasks import check_soon
from monitoring.uploads import stores
from monitoring.uploads.models import FileReading, Upload
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import Refused

__all__ = ["FOR_EVER", "Extent", "Rows", "covering", "merged"]


def origin_of(actor: Actor) -> Origin:
    return Origin.OPERATOR if actor.is_operator else Origin.PROVIDER


@transaction.atomic
def store_unit_data(*, actor: Actor, unit: Unit, rows: Rows) -> Extent | None:
    """Deprecated: stores rows that come from no upload. Returns the span that the change bears on, if any."""
    actor.require(Can.SUBMIT, company=unit.company_id)
    parts = parts_of(company_id=unit.company_id, unit=unit, rows=rows, origin=origin_of(actor))
    return covering((span.start, span.end) for span in stores.add_unsourced(parts))


@transaction.atomic
def store_stacks(*, actor: Actor, rows: Rows) -> Extent | None:
    """Deprecated: stores stacks that come from no upload."""
    actor.require(Can.SUBMIT)
    parts = parts_of(company_id=actor.company.pk, unit=None, rows=rows, origin=origin_of(actor))
    return covering((span.start, span.end) for span in stores.add_unsourced(parts))


@transaction.atomic
def store_fetched(
    *, unit: Unit, rows: Rows, stacks: Rows, why: str, upload: Upload | None = None, now: datetime | None = None
) -> None:
    """
    Stores what Deadband itself fetched as Elexon's, and has the periods that it bears on checked again.

    It becomes a reading of `upload`, received `now`. The same answer that was once withdrawn stays so.
    """
    if upload and upload.withdrawn_at:
        return
    parts = parts_of(company_id=unit.company_id, unit=unit, rows=rows, origin=Origin.ELEXON)
    parts += parts_of(company_id=unit.company_id, unit=None, rows=stacks, origin=Origin.ELEXON)
    if upload:
        received_at = now or upload.received_at
        FileReading.objects.create(
            upload=upload, unit=unit, permissions=[], options={}, received_at=received_at, is_stored=True
        )
    spans = stores.add_to(upload, parts) if upload else stores.add_unsourced(parts)
    for span in by_unit(spans):
        check_soon("reserve", unit=span.unit_id, start=span.start, end=span.end, why=why)


@transaction.atomic
def choose_precedence(*, actor: Actor, unit: Unit, own_first: bool) -> None:
    """In a shadow, sets whether the unit's uploaded data outranks Elexon's, and checks its contracts again."""
    actor.require(Can.OPERATE, company=unit.company_id)
    if not settings.SHADOW:
        raise Refused("Only a shadow can put a provider's own data before Elexon's and the operator's.")
    lock_units([unit.pk])
    if own_first:
        OwnDataFirst.objects.get_or_create(unit=unit)
    else:
        OwnDataFirst.objects.filter(unit=unit).delete()
    why = "Uploaded data was put first" if own_first else "Elexon's data was put first"
    audit.record(actor, unit, why)
    span = Contract.objects.live().filter(delivering_unit=unit).aggregate(start=Min("start"), end=Max("end"))
    if span["start"]:
        check_soon("reserve", unit=unit, why=why, **span)
        balancing_data_changed.send(Unit, unit=unit, **span)
