"""Fetching what a unit's contracts need from Elexon Insights."""

import io
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import date, datetime

from django.conf import settings
from django.core.files.base import ContentFile
from django.db import transaction
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.reserve.formats import Feed, read_elexon
from monitoring.reserve.insights import Insights, InsightsError
from monitoring.reserve.instants import period_at
from monitoring.reserve.models import ElexonFetch
from monitoring.reserve.monitor import outcomes, reserve_contracts
from monitoring.reserve.queries import stored_rows
from monitoring.reserve.rules.availability import Unavailability
from monitoring.reserve.rules.records import revise
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.uploads import services as uploads
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.jobs.queue import job
from portal.kit.calendar import DAY, london
from portal.kit.errors import InputError, Refused
from portal.kit.tables import Source

MOST_DAYS = 14
Status = ElexonFetch.Status


def _span(unit: Unit, first_day: date, last_day: date) -> tuple[datetime, datetime] | None:
    """From the first to the last of the unit's contracts in those days."""
    start, end = london(first_day), london(last_day + DAY)
    held = list(
        Contract.objects.live().filter(delivering_unit=unit).overlapping(start, end).values_list("start", "end")
    )
    return (min(first for first, _ in held), max(last for _, last in held)) if held else None


@transaction.atomic
def request(*, actor: Actor, unit: Unit, first_day: date, last_day: date, now: datetime) -> ElexonFetch:
    actor.require(Can.SUBMIT, company=unit.company_id)
    if not settings.ELEXON_FETCH:
        raise Refused("Fetching from Elexon is off in this installation (DEADBAND_ELEXON_FETCH). Upload its files.")
    if not (unit.elexon_id or unit.national_grid_id):
        raise Refused(f"Give {unit} its Elexon BM unit id in the register first.", field="unit")
    if not 0 <= (last_day - first_day).days < MOST_DAYS:
        raise Refused(f"Fetch from 1 to {MOST_DAYS} days at a time.", field="last_day")
    if _span(unit, first_day, last_day) is None:
        raise Refused(f"{unit} holds no contract on those days, so there is nothing to fetch.", field="first_day")
    lock_units([unit.pk])
    if ElexonFetch.objects.filter(unit=unit, status=Status.QUEUED).exists():
        raise Refused(f"A fetch for {unit} is under way. Wait for it to finish.", field="unit")
    fetch = audit.save(
        actor, ElexonFetch(unit=unit, first_day=first_day, last_day=last_day, requested_at=now), "Requested"
    )
    run.enqueue(fetch_id=fetch.pk)
    return fetch


def _files(client: Insights, unit: Unit, start: datetime, end: datetime) -> Iterator[Source]:
    """Stacks are large, so only those of commercially unavailable periods are fetched."""
    name, feed = unit.elexon_id or unit.national_grid_id, Feed()
    for source in client.unit_files(bm_unit=name, start=start, end=end):
        feed.add(read_elexon(source))
        yield source
    if unit.reserve_type and (contracts := reserve_contracts(unit, start, end)):
        rows = stored_rows(unit, start, end)
        rows |= {dataset: revise(rows.get(dataset, []), new) for dataset, new in feed.of_unit(name).items()}
        yield from client.stack_files(
            ("offer" if contract.product == "PBR" else "bid", period_at(outcome.promise.start))
            for contract, outcome in outcomes(unit, contracts, UnitData(rows))
            if outcome.unavailability == Unavailability.COMMERCIAL
        )


def _zipped(sources: Sequence[Source]) -> bytes:
    """Members carry no date, so the same answers give the same bytes and so the same upload."""
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for source in sources:
            archive.writestr(zipfile.ZipInfo(source.name), source.read(), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _fail(*, fetch_id: int, message: str = "Deadband could not finish the fetch. The fault is logged.") -> None:
    with transaction.atomic():
        if ElexonFetch.objects.filter(pk=fetch_id, status=Status.QUEUED).update(status=Status.FAILED, message=message):
            unit, url = ElexonFetch.objects.get(pk=fetch_id).unit, f"/elexon-fetches/{fetch_id}/"
            notify(unit.company_id, f"Elexon's data for {unit} was not fetched", body=message, url=url, to=Can.SUBMIT)


@job(on_failure=_fail)
def run(*, fetch_id: int) -> None:
    queued = ElexonFetch.objects.filter(pk=fetch_id, status=Status.QUEUED)
    if (fetch := queued.select_related("unit__company").first()) is None:
        return
    unit, span = fetch.unit, _span(fetch.unit, fetch.first_day, fetch.last_day)
    if span is None or not settings.ELEXON_FETCH:
        return _fail(fetch_id=fetch_id, message="Its contracts were voided, or fetching was turned off.")
    try:
        with closing(Insights(base_url=settings.ELEXON_API_URL)) as client:
            sources = list(_files(client, unit, *span))
    except (InsightsError, InputError) as error:
        return _fail(fetch_id=fetch_id, message=f"{error} Nothing was stored.")
    file = ContentFile(_zipped(sources), f"elexon-{unit}-{fetch.first_day}-{fetch.last_day}.zip")
    with transaction.atomic():
        sender = Actor(None, unit.company, frozenset({Can.SUBMIT}))
        upload = uploads.receive(actor=sender, file=file, now=timezone.now(), unit=unit)
        queued.update(status=Status.DONE, upload=upload, message=f"{len(sources)} files fetched.")
