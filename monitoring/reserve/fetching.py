"""Fetching what a unit's contracts need from Elexon Insights."""

import io
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, suppress
from datetime import date, datetime

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from contracts.awards.models import Contract
from contracts.register.history import UnitHistory
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from contracts.terms.products import METERED_RESERVE, PRODUCTS
from monitoring.reserve import queries, services
from monitoring.reserve.formats import Feed, read_elexon
from monitoring.reserve.insights import Insights, InsightsError
from monitoring.reserve.instants import period_at
from monitoring.reserve.models import ElexonFetch
from monitoring.reserve.monitor import outcomes, reserve_contracts
from monitoring.reserve.rules import origins, runs
from monitoring.reserve.rules.availability import Unavailability
from monitoring.reserve.rules.origins import Origin
from monitoring.reserve.rules.period import edition_at
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import UnitType
from monitoring.reserve.uploads import Checked, ElexonFiles, summary_of
from monitoring.slow_reserve.rules.facts import Duty
from monitoring.slow_reserve.rules.room import check_room
from monitoring.uploads.models import Upload
from portal.accounts import audit
from portal.accounts.actor import Actor, system
from portal.accounts.notices import announce, notify
from portal.accounts.roles import Can
from portal.jobs.queue import job
from portal.jobs.storage import keep
from portal.kit.calendar import (
    DAY,
    HALF_HOUR,
    HOUR,
    MICROSECOND,
    SettlementPeriod,
    add_months,
    london,
    london_date,
    steps,
)
from portal.kit.errors import InputError, Refused
from portal.kit.tables import Source

# Until its stack has been calculated, Elexon answers for a period with an empty one.
STACK_DELAY = HOUR
MOST_DAYS = 14
Status = ElexonFetch.Status


def _spans(unit: Unit, first_day: date, last_day: date) -> dict[str, services.Extent]:
    """From the first to the last of the unit's contracts in those days, under the BM unit id that it had for them.

    A later edit of the id therefore cannot bring in another unit's past.
    """
    held = Contract.objects.live().filter(delivering_unit=unit).overlapping(london(first_day), london(last_day + DAY))
    history = UnitHistory(unit)
    spans: dict[str, services.Extent] = {}
    for start, contract_end, product in held.order_by("start").values_list("start", "end", "product"):
        # The period after a Quick or Slow Reserve contract holds its crossover.
        end = contract_end + HALF_HOUR if product in METERED_RESERVE else contract_end
        then = history.at(start)
        name = then.elexon_id or then.national_grid_id or unit.elexon_id or unit.national_grid_id
        first, last = spans.get(name, (start, end))
        spans[name] = (first, max(last, end))
    return spans


@transaction.atomic
def request(
    *, actor: Actor, unit: Unit, first_day: date, last_day: date, now: datetime, is_timetabled: bool = False
) -> ElexonFetch:
    """Queues a fetch of what the unit's contracts on those days need."""
    actor.require(Can.SUBMIT, company=unit.company_id)
    if not settings.ELEXON_FETCH:
        raise Refused("Fetching from Elexon is off in this installation (DEADBAND_ELEXON_FETCH). Upload its files.")
    if not 0 <= (last_day - first_day).days < MOST_DAYS:
        raise Refused(f"Fetch from 1 to {MOST_DAYS} days at a time.", field="last_day")
    spans = _spans(unit, first_day, last_day)
    if not spans:
        raise Refused(f"{unit} holds no contract on those days, so there is nothing to fetch.", field="first_day")
    if not any(spans):
        raise Refused(f"Give {unit} its Elexon BM unit id in the register first.", field="unit")
    lock_units([unit.pk])
    if ElexonFetch.objects.filter(unit=unit, status=Status.QUEUED).exists():
        raise Refused(f"A fetch for {unit} is under way. Wait for it to finish.", field="unit")
    fetch = ElexonFetch(
        unit=unit, first_day=first_day, last_day=last_day, requested_at=now, is_timetabled=is_timetabled
    )
    audit.save(actor, fetch, "Requested")
    run.enqueue(fetch_id=fetch.pk)
    return fetch


def _days(first: date, last: date) -> list[date]:
    return [first + offset * DAY for offset in range((last - first).days + 1)]


def earliest_revisable(today: date) -> date:
    """No earlier day can have a settlement run that is still to be fetched."""
    return add_months(today, -runs.MONTHS_TO_LAST_FETCH - 1)


def _contracted_days(unit: Unit, since: date, now: datetime) -> set[date]:
    held = Contract.objects.live().filter(delivering_unit=unit).overlapping(london(since), now)
    days: set[date] = set()
    for start, end in held.values_list("start", "end"):
        days.update(_days(london_date(start), london_date(end - MICROSECOND)))
    history = UnitHistory(unit)
    return {day for day in days if history.at(london(day)).is_bm or history.at(london(day + DAY)).is_bm}


def _last_fetched(unit: Unit, since: date, today: date) -> dict[date, date]:
    """When each day was last fetched. A failure counts on its own date only, so that it is tried again tomorrow."""
    found: dict[date, date] = {}
    for fetch in ElexonFetch.objects.filter(unit=unit, last_day__gte=since).order_by("requested_at"):
        asked = london_date(fetch.requested_at)
        if fetch.status == Status.DONE or asked == today:
            found |= dict.fromkeys(_days(fetch.first_day, fetch.last_day), asked)
    return found


def request_next_due(unit: Unit, *, now: datetime) -> None:
    """Asks for the latest days that may have new data. As each such fetch ends, it asks for the next."""
    today = london_date(now)
    since = earliest_revisable(today)
    days = _contracted_days(unit, since, now)
    due = runs.next_range(days, last_fetched=_last_fetched(unit, since, today), today=today, most_days=MOST_DAYS)
    if due:
        with suppress(Refused):  # It has no BM unit id, or a fetch is under way.
            request(actor=system(), unit=unit, first_day=due[0], last_day=due[1], now=now, is_timetabled=True)


def _commercially_unavailable(
    unit: Unit, data: UnitData, start: datetime, end: datetime
) -> Iterator[tuple[str, SettlementPeriod]]:
    """The product and period of each reserve contract that could owe an Incremental Volume Cost."""
    for contract, outcome in outcomes(unit, reserve_contracts(unit, start, end), data):
        if outcome.unavailability == Unavailability.COMMERCIAL:
            yield contract.product, period_at(outcome.promise.start)
    history = UnitHistory(unit)
    metered = Contract.objects.live().filter(delivering_unit=unit, product__in=METERED_RESERVE)
    for contract in metered.overlapping(start, end).order_by("start"):
        unit_type = history.at(contract.start).reserve_type
        for began in steps(contract.start, contract.end, HALF_HOUR):
            edition = edition_at(contract.product, began.timestamp())
            if not unit_type or edition.advisory:
                continue
            duty = Duty(contract.product, began.timestamp(), contract.mw, edition)
            _, unavailability = check_room(data.pieces(duty.start, duty.end), duty, UnitType(unit_type))
            if unavailability == Unavailability.COMMERCIAL:
                yield contract.product, SettlementPeriod(began)


def _stacks_needed(
    unit: Unit, fetched: services.Rows, start: datetime, end: datetime
) -> Iterator[tuple[str, SettlementPeriod]]:
    """The side and period of each stack to fetch. Stacks are large, so only commercial unavailability calls for one."""
    layers = queries.unit_layers(unit, start, end)
    for dataset, rows in fetched.items():
        layers[Origin.ELEXON][dataset] = services.merged(dataset, layers[Origin.ELEXON][dataset], rows)
    data = UnitData(origins.rows_of(origins.prevailing(layers, queries.order_of(unit))))
    published_until = timezone.now() - STACK_DELAY
    for product, period in _commercially_unavailable(unit, data, start, end):
        if period.end <= published_until:
            yield "offer" if PRODUCTS[product].upward else "bid", period


def _download(unit: Unit, spans: Mapping[str, services.Extent]) -> tuple[list[Source], Checked]:
    """The files as they came, and their rows."""
    start = min(first for first, _ in spans.values())
    end = max(last for _, last in spans.values())
    feed = Feed()
    unit_files: list[Source] = []
    with closing(Insights(base_url=settings.ELEXON_API_URL)) as client:
        for name, (first, last) in spans.items():
            unit_files += client.unit_files(bm_unit=name, start=first, end=last)
        for source in unit_files:
            feed.add(read_elexon(source))
        rows = feed.of_unit(*spans)
        stack_files = list(client.stack_files(_stacks_needed(unit, rows, start, end)))
    for source in stack_files:
        feed.add(read_elexon(source))
    return [*unit_files, *stack_files], Checked({unit: rows}, feed.stacks(), has_others=False)


def _zipped(sources: Sequence[Source]) -> bytes:
    """The files as one archive. They carry no date in it, so the same answers make the same upload."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for source in sources:
            archive.writestr(zipfile.ZipInfo(source.name), source.read(), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _keep_as_upload(fetch: ElexonFetch, sources: Sequence[Source], checked: Checked) -> Upload:
    """Keeps the files as evidence. They bypass the upload queue, which would store them as the provider's own."""
    unit = fetch.unit
    archive = _zipped(sources)
    path = keep(archive, folder=f"uploads/{unit.company_id}")
    details = {
        "name": f"elexon-{unit}-{fetch.first_day}-{fetch.last_day}.zip",
        "size": len(archive),
        "path": path,
        "permissions": [],
        "kind": ElexonFiles.title,
        "summary": f"{summary_of(checked)} Fetched from Elexon.",
        "status": Upload.Status.DONE,
        "progress": 100,
        "finished_at": timezone.now(),
    }
    sha256 = path.rsplit("/", 1)[1]
    upload, is_new = Upload.objects.get_or_create(company=unit.company, sha256=sha256, unit=unit, defaults=details)
    if is_new:
        audit.record(system(), upload, "Fetched")
        announce(unit.company_id, "upload.done", {"upload": upload.pk, "name": upload.name})
    return upload


def _end(fetch: ElexonFetch, *, status: str, message: str) -> bool:
    """Marks a fetch as ended. It gives False if another worker has done so already."""
    if not ElexonFetch.objects.filter(pk=fetch.pk, status=Status.QUEUED).update(status=status, message=message):
        return False
    if fetch.is_timetabled:
        request_next_due(fetch.unit, now=timezone.now())
    return True


@transaction.atomic
def _fail(*, fetch_id: int, message: str = "Deadband could not finish the fetch. The fault is logged.") -> None:
    fetch = ElexonFetch.objects.select_related("unit").get(pk=fetch_id)
    lock_units([fetch.unit_id])
    if _end(fetch, status=Status.FAILED, message=message):
        title = f"Elexon's data for {fetch.unit} was not fetched"
        key = f"elexon-fetch:{fetch.unit_id}:{london_date(fetch.requested_at)}" if fetch.is_timetabled else ""
        notify(fetch.unit.company_id, title, body=message, url=f"/elexon-fetches/{fetch_id}/", key=key, to=Can.SUBMIT)


@transaction.atomic
def _succeed(fetch: ElexonFetch, sources: Sequence[Source], checked: Checked) -> None:
    """Stores what was fetched and marks the fetch as done, in one transaction."""
    lock_units([fetch.unit_id])
    if _end(fetch, status=Status.DONE, message=f"{len(sources)} files fetched."):
        rows = checked.units[fetch.unit]
        upload = _keep_as_upload(fetch, sources, checked)
        why = "Elexon's data was fetched"
        services.store_fetched(
            unit=fetch.unit, rows=rows, stacks=checked.stacks, why=why, upload=upload, now=timezone.now()
        )
        ElexonFetch.objects.filter(pk=fetch.pk).update(upload=upload)


@job(on_failure=_fail)
def run(*, fetch_id: int) -> None:
    fetch = ElexonFetch.objects.filter(pk=fetch_id, status=Status.QUEUED).select_related("unit__company").first()
    if fetch is None:
        return
    spans = _spans(fetch.unit, fetch.first_day, fetch.last_day)
    spans.pop("", None)
    if not spans or not settings.ELEXON_FETCH:
        _fail(fetch_id=fetch_id, message="Its contracts were voided, or fetching was turned off.")
        return
    try:
        sources, checked = _download(fetch.unit, spans)
    except (InsightsError, InputError) as error:
        _fail(fetch_id=fetch_id, message=f"{error} Nothing was stored.")
    else:
        _succeed(fetch, sources, checked)
