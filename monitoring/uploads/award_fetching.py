"""Fetches each company's awards once a day, and hands them to Uploads as a results-by-unit file."""

import re
from datetime import date, datetime, timedelta
from decimal import Decimal

from django.conf import settings
from django.core.files.base import ContentFile
from django.db import transaction

from contracts.awards.formats import RESULTS_BY_UNIT
from contracts.register.queries import NAME_FIELDS
from monitoring.uploads import services
from monitoring.uploads.data_portal import DataPortal, Record
from monitoring.uploads.models import AwardFetch
from portal.accounts.actor import Actor
from portal.accounts.models import Company
from portal.accounts.notices import notify
from portal.accounts.roles import Can
from portal.jobs.locks import lock_name
from portal.kit.calendar import DAY, LONDON, london_date
from portal.kit.errors import Unavailable
from portal.kit.tables import writer

NUMBER = re.compile(r"-?\d+(\.\d+)?")
FROM_HOUR = 16  # In London, by when the day's auction has been published.
RETRY_AFTER = timedelta(hours=1)
OVERLAP = timedelta(days=2)  # Fetched again, in case the portal was late or has corrected a result.


def _round_of(instant: datetime) -> date:
    """The day whose results were the latest to be had at an instant."""
    local = instant.astimezone(LONDON)
    return local.date() if local.hour >= FROM_HOUR else local.date() - DAY


def _names_of(company: Company) -> list[str]:
    return sorted({name for names in company.units.values_list(*NAME_FIELDS) for name in names if name})


@transaction.atomic
def _claim_due(now: datetime) -> list[AwardFetch]:
    """Nothing is due within an hour of the last try, so that two workers never ask the portal at once."""
    lock_name("award fetches")
    if AwardFetch.objects.filter(tried_at__gt=now - RETRY_AFTER).exists():
        return []
    due = []
    for company in Company.objects.filter(status=Company.Status.APPROVED, is_operator=False).order_by("pk"):
        fetch, _ = AwardFetch.objects.get_or_create(company=company)
        names = _names_of(company)
        is_current = fetch.fetched_at and _round_of(fetch.fetched_at) == _round_of(now) and fetch.units == names
        if names and not is_current:
            due.append(fetch)
    AwardFetch.objects.filter(pk__in=[fetch.pk for fetch in due]).update(tried_at=now)
    return due


def fetch_due(*, now: datetime, portal: DataPortal | None = None) -> None:
    if not (settings.DATA_PORTAL_FETCH and settings.PROVIDERS_RECORD_CONTRACTS):
        return
    portal = portal or DataPortal(
        url=settings.DATA_PORTAL_API_URL, resource=settings.DATA_PORTAL_RESOURCE, archives=settings.DATA_PORTAL_ARCHIVES
    )
    for fetch in _claim_due(now):
        try:
            _fetch(fetch, portal, now)
        except Unavailable as error:
            notify(
                fetch.company_id,
                "Your awards could not be fetched",
                body=f"{error} Deadband tries again each hour. You can also upload the results-by-unit file.",
                url="/uploads/",
                key=f"award-fetch:{fetch.company_id}:{_round_of(now)}",
                to=Can.SUBMIT,
            )
        else:
            for archive in portal.archives:
                _fetch_archive(fetch, portal, archive, now)


def _fetch(fetch: AwardFetch, portal: DataPortal, now: datetime) -> None:
    """A new unit gets the whole of the current year, and the others only their recent results."""
    names = _names_of(fetch.company)
    new = [name for name in names if name not in fetch.units]
    known = [name for name in names if name in fetch.units]
    records = portal.results(new, since=None)
    if fetch.fetched_at:
        records += portal.results(known, since=fetch.fetched_at - OVERLAP)
    with transaction.atomic():
        _receive(fetch, records, name=f"data-portal-{london_date(now)}.csv", now=now)
        fetch.units = names
        fetch.fetched_at = now
        fetch.save(update_fields=["units", "fetched_at"])


def _fetch_archive(fetch: AwardFetch, portal: DataPortal, archive: str, now: datetime) -> None:
    """An earlier year is fetched once for each unit. If it fails, the current year stands, and the next day tries again."""
    new = [name for name in fetch.units if name not in fetch.archives.get(archive, [])]
    if not new:
        return
    try:
        records = portal.results(new, since=None, archive=archive)
    except Unavailable as error:
        notify(
            fetch.company_id,
            "The awards of an earlier year could not be fetched",
            body=f"{error} The archive is {archive}. Deadband tries again each day. You can also upload its file.",
            url="/uploads/",
            key=f"award-archive:{fetch.company_id}:{archive}",
            to=Can.SUBMIT,
        )
        return
    with transaction.atomic():
        _receive(fetch, records, name=f"data-portal-archive-{archive[:8]}.csv", now=now)
        fetch.archives[archive] = fetch.units
        fetch.save(update_fields=["archives"])


def _receive(fetch: AwardFetch, records: list[Record], *, name: str, now: datetime) -> None:
    if records:
        actor = Actor(None, fetch.company, frozenset({Can.VIEW, Can.SUBMIT, Can.CONTRACT}))
        services.receive(actor=actor, file=ContentFile(_as_csv(records), name), now=now)


def _as_csv(records: list[Record]) -> bytes:
    headers = [column.name for column in RESULTS_BY_UNIT.columns]
    return writer.write_csv(headers, [[_cell(record.get(header)) for header in headers] for record in records])


def _cell(value: object) -> object:
    """A number is written as one, since the writer would guard a negative price given as text."""
    is_number = isinstance(value, str) and NUMBER.fullmatch(value)
    return Decimal(str(value)) if is_number else value
