"""Clearing a published day again, as it was or with the company's own bids changed. Nothing is awarded."""

import json
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import date, datetime
from decimal import Decimal
from operator import itemgetter
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import transaction

from contracts.auction import queries
from contracts.auction.formats import reading
from contracts.auction.formats.bids import UnitBids, read_bids
from contracts.auction.formats.published import read_links, read_published
from contracts.auction.formats.stored import draft_from_json, draft_to_json
from contracts.auction.formats.writing import Publication
from contracts.auction.models import Auction, Replay
from contracts.auction.rules import clearing, comparison, entry, nearness, variation, verify
from contracts.auction.rules.book import SLOW_RESERVE, Book, Market
from contracts.auction.rules.comparison import Row
from contracts.auction.rules.entry import Capacity
from contracts.auction.services.publishing import keep_files
from contracts.awards.formats import RESULTS_BY_UNIT, read_awards
from contracts.register.queries import NAME_FIELDS, answering_to, units_named
from contracts.terms.products import AUCTIONED
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.queue import job
from portal.jobs.storage import keep, stored
from portal.kit.calendar import service_day
from portal.kit.errors import InputError, Refused, quoted
from portal.kit.tables import ReadOptions, Source, recognise, unpack

ANALYSTS = (Can.SUBMIT, Can.TRADE)
MAX_AT_ONCE = 3
TIME_LIMIT_S = 300
LAYOUTS = {
    "sell-orders": reading.SELL_ORDERS,
    "buy-orders": reading.BUY_ORDERS,
    "summary": reading.SUMMARY,
    "results-by-unit": RESULTS_BY_UNIT,
}
ONE_OF_EACH = f"Send one file each of {', '.join(LAYOUTS)}."


def _kind_of(source: Source, options: ReadOptions) -> str:
    found = recognise(source, list(LAYOUTS.values()), options, nearest=True)
    for kind, layout in LAYOUTS.items():
        if layout is found:
            return kind
    raise InputError("Its columns are not recognised.", cure=ONE_OF_EACH, file=source.name)


def _queue(actor: Actor, replay: Replay) -> Replay:
    if Replay.objects.filter(company=actor.company, status=Replay.Status.CLEARING).count() >= MAX_AT_ONCE:
        raise Refused(f"A company can run {MAX_AT_ONCE} replays at a time. Wait for one to finish.")
    replay.save()
    audit.record(actor, replay, "Started the replay", private=True)
    run_replay.enqueue(replay_id=replay.pk)
    return replay


@transaction.atomic
def of_auction(*, actor: Actor, auction: Auction, now: datetime) -> Replay:
    """Starts a replay of an auction that was published here."""
    actor.require(*ANALYSTS)
    if not auction.is_published:
        raise Refused("Its results are not published yet.", field="auction")
    inputs = {kind: {"name": f"{kind}.csv", "path": path} for kind, path in auction.files.items()}
    name = f"Replay of {auction.day}"
    return _queue(actor, Replay(company=actor.company, name=name, day=auction.day, inputs=inputs, created_at=now))


@transaction.atomic
def of_files(*, actor: Actor, files: Sequence[Source], day: date | None, options: ReadOptions, now: datetime) -> Replay:
    """Starts a replay of the Data Portal's files, each of which is known by its columns."""
    actor.require(*ANALYSTS)
    inputs: dict[str, dict[str, str]] = {}
    for source in (each for file in files for each in unpack(file)):
        kind = _kind_of(source, options)
        if kind in inputs:
            raise InputError(f"{quoted(inputs[kind]['name'])} holds {kind} too.", cure=ONE_OF_EACH, file=source.name)
        inputs[kind] = {"name": source.name, "path": keep(source.read(), folder="replays")}
    if missing := [kind.replace("-", " ") for kind in ("sell-orders", "buy-orders") if kind not in inputs]:
        raise Refused(f"A replay needs the {' and '.join(missing)} too.", field="downloads")
    name = f"Replay of {inputs['sell-orders']['name']}"[:200]
    replay = Replay(company=actor.company, name=name, day=day, inputs=inputs, options=asdict(options), created_at=now)
    return _queue(actor, replay)


@transaction.atomic
def vary(
    *,
    actor: Actor,
    replay: Replay,
    name: str,
    price_change: Decimal,
    file: Source | None,
    options: ReadOptions,
    now: datetime,
) -> Replay:
    """Starts a replay with the company's bids changed. Changes apply to the day as published, never to a variation."""
    actor.require(*ANALYSTS, company=replay.company_id)
    base = replay.base or replay
    if base.status != Replay.Status.DONE or base.day is None:
        raise Refused("Wait until the day has been replayed as it was.")
    if not file and not price_change:
        raise Refused("Give a change of price, a spreadsheet of bids, or both.", field="price_change")
    bids = read_bids(file, options) if file else {}
    if not bids and not base.own_units:
        raise Refused("None of your units bid that day. Add their bids in a spreadsheet.", field="file")
    variation_of_day = Replay(
        base=base,
        name=name or f"Variation of {base.day}",
        bids=_checked_bids(actor, bids, base=base, day=base.day),
        price_change=price_change,
        created_at=now,
        company=base.company,
        day=base.day,
        inputs=base.inputs,
        options=base.options,
    )
    return _queue(actor, variation_of_day)


def _checked_bids(actor: Actor, bids: Mapping[str, UnitBids], *, base: Replay, day: date) -> dict[str, list[Any]]:
    """New bids as JSON, under the names by which the book knows their units. A unit's size is not checked."""
    own = units_named(actor, bids)
    most_mw = reading.MAX_MW
    unlimited = Capacity(dict.fromkeys(AUCTIONED, most_mw), upward_mw=most_mw, downward_mw=most_mw, barred={})
    limits = replace(entry.for_standing_bids(queries.limits()), max_mw=most_mw)
    names_in_book = {unit.pk: name for name, unit in units_named(actor, base.own_units).items()}
    checked = {}
    for name, each in bids.items():
        if name not in own or own[name].company_id != base.company_id:
            message = f"{quoted(name)} is not one of your units."
            cure = "Only your own bids can be changed."
            raise InputError(message, cure=cure, file=each.file, row=each.rows[0][0], column="unit")
        if findings := entry.faults(each.drafts, day=day, capacity=unlimited, limits=limits):
            raise InputError.of([each.problem(finding) for finding in findings[:20]])
        checked[names_in_book.get(own[name].pk, name)] = [draft_to_json(draft) for draft in each.drafts]
    return checked


def _source(replay: Replay, kind: str) -> Source:
    return stored(replay.inputs[kind]["path"], name=replay.inputs[kind]["name"])


def _summary(replay: Replay) -> Source | None:
    return _source(replay, "summary") if "summary" in replay.inputs else None


def _day_of(replay: Replay, book: Book) -> date:
    days = sorted({service_day(order.market.start) for order in book.buy_orders})
    day = replay.day or (days[0] if len(days) == 1 else None)
    if day is None or day not in days:
        covered = f"They cover {days[0]} to {days[-1]}." if days else "The file has none."
        file = replay.inputs["buy-orders"]["name"]
        raise InputError(f"A replay needs one day's buy orders. {covered}", cure="Choose a day.", file=file)
    return day


def _book_as_published(replay: Replay) -> tuple[Book, date, list[str]]:
    """The day's book before the replay's changes, its day, and warnings."""
    options = ReadOptions(**replay.options)
    sell = _source(replay, "sell-orders")
    book, warnings = reading.read_book(sell, _source(replay, "buy-orders"), options, limits=queries.limits())
    if summary := _summary(replay):
        book = replace(book, links=read_links(summary, options))
    elif any(basket.service == SLOW_RESERVE for basket in book.baskets):
        warnings.append("Only the summary says which windows are linked. None was sent, so none were linked.")
    day = _day_of(replay, book)
    return variation.one_day(book, day), day, warnings


def _own_units(replay: Replay, book: Book) -> list[str]:
    """The names by which the book knows the company's units."""
    names = {basket.unit for basket in book.baskets}
    units = answering_to(names).filter(company=replay.company_id)
    own_names = {name for ids in units.values_list(*NAME_FIELDS) for name in ids}
    return sorted(names & own_names)


def book_of(replay: Replay) -> tuple[Book, date, list[str], list[str]]:
    """The book with the replay's changes, its day, the company's units in it, and warnings."""
    book, day, warnings = _book_as_published(replay)
    bids = {unit: list(map(draft_from_json, each)) for unit, each in replay.bids.items()}
    book = variation.with_bids(book, bids, day)
    own = _own_units(replay, book)
    if replay.price_change:
        book = variation.with_prices_moved(book, own, replay.price_change)
    return book, day, own, warnings


@dataclass(frozen=True)
class _Comparisons:
    """What the published files hold for one day. A variation changes the book, so it has no `published` to be near."""

    summary: Mapping[Market, tuple[float, Decimal | None]]
    held: list[comparison.Held] | None
    published: nearness.Published | None


def _comparisons(replay: Replay, book: Book, day: date) -> _Comparisons:
    options = ReadOptions(**replay.options)
    summary = _summary(replay)
    held = None
    published = None
    if "results-by-unit" in replay.inputs:
        awards = read_awards(_source(replay, "results-by-unit"), options)
        of_day = [award for award in awards if service_day(award.start) == day]
        held = [(award.unit, award.start, award.end, award.mw, award.price) for award in of_day]
    if replay.base_id is None:
        orders = _source(replay, "sell-orders"), _source(replay, "buy-orders")
        published = read_published(*orders, summary, options=options, book=book)
    return _Comparisons(reading.read_summary(summary, options) if summary else {}, held, published)


def _fail(*, replay_id: int, why: str = "The job stopped on every attempt. The fault is ours, and is logged.") -> None:
    Replay.objects.filter(pk=replay_id, status=Replay.Status.CLEARING).update(status=Replay.Status.FAILED, error=why)


@job(on_failure=_fail)
def run_replay(*, replay_id: int) -> None:
    """Clears a replay's book, and stores its report and its four files."""
    replay = Replay.objects.filter(pk=replay_id, status=Replay.Status.CLEARING).first()
    if replay is None:
        return
    deadline = time.monotonic() + TIME_LIMIT_S
    try:
        book, day, own, warnings = book_of(replay)
        beside = _comparisons(replay, book, day)
    except InputError as error:
        _fail(replay_id=replay_id, why=str(error))
        return
    result = clearing.clear(book, seconds_left=lambda: deadline - time.monotonic())
    if faults := verify.faults(book, result):
        _fail(replay_id=replay_id, why=f"The result broke the rules: {faults[0]}")
        return
    if replay.base and "nearness" not in report_of(replay.base):
        warnings.append("The unchanged day was cleared under earlier rules. Replay it afresh for a fair comparison.")
    report: dict[str, Any] = {
        "markets": comparison.markets(book, result, beside.summary),
        "units": comparison.units(book, result, own, beside.held),
        "orders": comparison.orders(book, result, own),
        "nearness": beside.published and nearness.measure(book, result, beside.published),
    }
    Replay.objects.filter(pk=replay_id).update(
        status=Replay.Status.DONE,
        day=day,
        own_units=own,
        warnings=warnings,
        gap=result.gap,
        revenue=sum((row["revenue"] for row in report["units"]), Decimal(0)),
        report_path=keep(json.dumps(report, cls=DjangoJSONEncoder).encode(), folder="replays"),
        files=keep_files(Publication(f"replay-{replay_id}", book, result)),
    )


def report_of(replay: Replay) -> dict[str, Any]:
    """A finished replay's report. A variation's rows also give its base's figures, as `before_price` and so on."""
    if replay.status != Replay.Status.DONE:
        raise Refused(replay.error or "The replay is still clearing.")
    report = json.loads(stored(replay.report_path, name="report").read())
    if replay.base:
        base = report_of(replay.base)
        _add_before(
            report["markets"], base["markets"], key=itemgetter("product", "start"), names=("price", "volume_mw")
        )
        _add_before(report["units"], base["units"], key=itemgetter("unit"), names=("revenue", "mwh"))
    return report


def _add_before(rows: list[Row], base_rows: list[Row], *, key: Callable[[Row], Any], names: Sequence[str]) -> None:
    """Adds to each row the named figures of the base's row that has the same key."""
    base_by_key = {key(row): row for row in base_rows}
    for row in rows:
        before = base_by_key.get(key(row), {})
        for name in names:
            row[f"before_{name}"] = before.get(name)


@transaction.atomic
def delete(*, actor: Actor, replay: Replay) -> None:
    actor.require(*ANALYSTS, company=replay.company_id)
    audit.record(actor, replay, "Deleted the replay", private=True)
    replay.delete()
