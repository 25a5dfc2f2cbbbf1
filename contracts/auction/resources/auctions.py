"""Auctions: bidding in them, running them, and their results."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

import django_filters
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpResponse
from django.urls import reverse
from django.utils import timezone
from rest_framework import serializers

from contracts.auction import charts, forms, queries
from contracts.auction.formats.bids import HEADERS, bid_rows
from contracts.auction.formats.stored import draft_from_json
from contracts.auction.models import Auction, Basket, BuyOrder, OrderResult
from contracts.auction.resources import grid
from contracts.auction.resources.shared import portal_file, receipted
from contracts.auction.rules.timetable import windows_by_service
from contracts.auction.services import bidding, buying, running
from contracts.auction.services.replays import ANALYSTS
from contracts.awards.models import Contract
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import service_day_span
from portal.kit.errors import Refused
from portal.kit.tables.writer import CONTENT_TYPES, write_xlsx
from portal.web.api.serializers import RecordSerializer
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, page, report
from portal.web.forms import source_of
from portal.web.resource import Resource, Todo, register, url_of

Status = Auction.Status
OPERATORS_FIGURES = ("welfare", "cost", "gap", "error")


def _open(actor: Actor, auction: Auction) -> bool:
    return auction.is_open(timezone.now())


def _unpublished(actor: Actor, auction: Auction) -> bool:
    return auction.status not in (Status.PUBLISHING, Status.PUBLISHED)


def _has_bids(actor: Actor, auction: Auction) -> bool:
    return queries.own_baskets(actor, auction).exists()


def _shows_result(actor: Actor, auction: Auction) -> bool:
    return auction.is_published or actor.is_operator


class AuctionSerializer(RecordSerializer):
    error = serializers.CharField(allow_null=True, allow_blank=True)

    class Meta:
        model = Auction
        fields = [
            "id",
            "day",
            "status",
            "opens_at",
            "closes_at",
            "results_due_at",
            "published_at",
            "linked_windows",
            *OPERATORS_FIGURES,
        ]

    def to_representation(self, instance: Any) -> dict[str, Any]:
        hidden = () if _shows_result(self.context["actor"], instance) else OPERATORS_FIGURES
        return super().to_representation(instance) | dict.fromkeys(hidden)


@register
class Auctions(Resource):
    name = "auctions"
    model = Auction
    title = "Auctions"
    section = "Market"
    position = 10
    everyday = True
    everyday_in_shadow = False
    about = "One a day, for response and reserve together. The gate closes at 14:00 on the day before."
    empty = "No auction is scheduled here. To study a day of the operator's, replay its Data Portal files."
    company_path = None
    ordering = ["-day"]
    serializer = AuctionSerializer
    columns = [Col("day"), Col("status", kind="status"), Col("closes_at"), Col("results_due_at")]
    facts = [Col("opens_at"), Col("published_at"), Col("linked_windows", kind="long")]
    filters = ["status"]
    dated_by = "day"
    extra_filters = {"day": django_filters.DateFilter("day", label="Day")}
    template = "contracts/auction/auction.html"
    list_template = "contracts/auction/auctions.html"

    @page("Bid", permission=Can.TRADE, when=_open)
    def grid(self, call: Call) -> HttpResponse:
        return grid.show(call)

    @action(
        "Submit a unit's day", permission=Can.TRADE, serializer=forms.BidSerializer, returns=forms.EnteredSerializer
    )
    def bid(self, call: Call) -> Outcome:
        """Replaces all of the unit's baskets, or none. The same baskets again get the same receipt."""
        drafts = list(map(draft_from_json, call.data.pop("baskets")))
        return receipted(bidding.submit(actor=call.actor, auction=call.obj, drafts=drafts, now=call.now, **call.data))

    @action(
        "Upload bids",
        permission=Can.TRADE,
        form=forms.BidFileForm,
        when=_open,
        returns=forms.EnteredSerializer,
        template="contracts/auction/upload.html",
        max_bytes=8 * 2**20,
    )
    def upload_bids(self, call: Call) -> Outcome:
        """Replaces the whole day of each unit in the file. If any row is wrong, nothing changes."""
        source = source_of(call.data["file"])
        options = call.form.read_options
        return receipted(
            bidding.submit_file(
                actor=call.actor,
                auction=call.obj,
                source=source,
                options=options,
                dry_run=call.data["dry_run"],
                now=call.now,
            )
        )

    @download("Your bids", when=_has_bids)
    def bids(self, call: Call) -> File:
        """Your standing baskets, as a spreadsheet that can be edited and uploaded."""
        standing = call.obj.submissions.filter(unit__company=call.actor.company.pk, standing=True)
        receipts = standing.select_related("unit").order_by("unit__identifier")
        rows = bid_rows({receipt.unit.identifier: receipt.drafts for receipt in receipts})
        return File(f"bids-{call.obj.day}.xlsx", write_xlsx({"Bids": (HEADERS, rows)}), CONTENT_TYPES["xlsx"])

    @action("Clone", permission=Can.TRADE, form=forms.CloneDayForm, when=_has_bids, returns=forms.EnteredSerializer)
    def clone(self, call: Call) -> Outcome:
        """Copies a unit's baskets to other units and days, replacing what they had."""
        unit = call.data["unit"]
        targets = {
            "to_units": list(call.data["to_units"]) or [unit],
            "to_auctions": list(call.data["to_days"]) or [call.obj],
        }
        return receipted(bidding.clone_day(actor=call.actor, auction=call.obj, unit=unit, now=call.now, **targets))

    @action(
        "Copy from another day",
        permission=Can.TRADE,
        form=forms.CopyDayForm,
        when=lambda actor, auction: _open(actor, auction) and queries.may_copy_into(actor, auction),
        returns=forms.EnteredSerializer,
        submit="Copy and submit",
    )
    def copy_day(self, call: Call) -> Outcome:
        """Submits that day's baskets for every one of your units that has none on this day."""
        return receipted(bidding.copy_day(actor=call.actor, auction=call.obj, now=call.now, **call.data))

    @action(
        "Withdraw",
        permission=Can.TRADE,
        form=forms.UnitChoiceForm,
        when=lambda actor, auction: _open(actor, auction) and _has_bids(actor, auction),
        returns="submissions",
    )
    def withdraw(self, call: Call) -> Any:
        """Withdraws all of a unit's baskets for this day."""
        return bidding.withdraw(actor=call.actor, auction=call.obj, now=call.now, **call.data)

    @action("Import buy orders", permission=Can.OPERATE, form=forms.BuyFileForm, when=_unpublished)
    def import_buy_orders(self, call: Call) -> Outcome:
        """Replaces all of the auction's buy orders."""
        source = source_of(call.data["file"])
        options = call.form.read_options
        count = buying.import_file(actor=call.actor, auction=call.obj, source=source, options=options, now=call.now)
        return Outcome(message=f"Imported {count:,} buy orders.", extra={"buy_orders": count})

    @action("Copy buy orders", permission=Can.OPERATE, form=forms.CopyForm, when=_unpublished)
    def copy_buy_orders(self, call: Call) -> Outcome:
        """Replaces all of the auction's buy orders with another day's."""
        count = buying.copy(actor=call.actor, auction=call.obj, now=call.now, **call.data)
        return Outcome(message=f"Copied {count:,} buy orders.", extra={"buy_orders": count})

    @action(
        "Link windows",
        permission=Can.OPERATE,
        form=forms.LinkedWindowsForm,
        when=lambda _, auction: auction.status in running.BEFORE_CLOSE,
    )
    def link_windows(self, call: Call) -> Auction:
        """Replaces the day's linked windows, in which a unit sells the same MW throughout, and tells those who have bid."""
        return running.link_windows(actor=call.actor, auction=call.obj, now=call.now, **call.data)

    @action("Move the gate", permission=Can.OPERATE, form=forms.GateForm, when=_open)
    def move_gate(self, call: Call) -> Auction:
        """Closes the gate now, or at another time, and tells those who have bid. Clearing starts when it closes."""
        return running.move_gate(actor=call.actor, auction=call.obj, now=call.now, **call.data)

    @action("Clear", permission=Can.OPERATE, when=lambda _, auction: auction.status in running.CLEARABLE)
    def clear(self, call: Call) -> Outcome:
        """Runs the auction and verifies the result. Nothing is awarded until you publish it."""
        return Outcome(
            running.start_clearing(actor=call.actor, auction=call.obj, now=call.now), "Clearing has started."
        )

    @action("Publish", permission=Can.OPERATE, when=lambda _, auction: auction.status == Status.VERIFIED)
    def publish(self, call: Call) -> Outcome:
        """Awards the contracts, tells each bidder, and makes every order public. This cannot be undone."""
        return Outcome(running.publish(actor=call.actor, auction=call.obj), "Publishing has started.")

    @download("Data Portal file", form=forms.PortalFileForm, button=False)
    def file(self, call: Call) -> File:
        """One of the four files of a published auction. As on the Data Portal, they cover the whole market."""
        return portal_file(call.obj.files, call.data["file"], str(call.obj.day))

    @report("Windows")
    def windows(self, call: Call) -> dict[str, Any]:
        """The numbered windows of each service on this day."""
        return {
            service: [{"window": number, "start": start, "end": end} for number, (start, end) in enumerate(spans, 1)]
            for service, spans in windows_by_service(call.obj.day).items()
        }

    @report("Result")
    def result(self, call: Call) -> dict[str, Any]:
        """Prices and volumes. The operator can see them before publishing."""
        if not (call.obj.result_path and _shows_result(call.actor, call.obj)):
            raise Refused("There is no result yet.")
        return {"prices": _prices(call.obj)}

    def list_context(self, actor: Actor, rows: Any) -> dict[str, Any]:
        now = timezone.now()
        open_now = Auction.objects.filter(status__in=running.BEFORE_CLOSE, opens_at__lte=now, closes_at__gt=now)
        published = Auction.objects.filter(status=Status.PUBLISHED)
        return {"next_gate": open_now.order_by("closes_at").first(), "latest": published.order_by("day").last()}

    def context(self, actor: Actor, obj: Auction) -> dict[str, Any]:
        shown = bool(obj.result_path) and _shows_result(actor, obj)
        context: dict[str, Any] = {
            "live": obj.status in (Status.CLEARING, Status.PUBLISHING),
            "is_open": _open(actor, obj),
            "may_copy": actor.can(Can.TRADE) and _open(actor, obj) and queries.may_copy_into(actor, obj),
            "shown": shown,
            "figures": charts.through_the_day(_prices(obj)) if shown else {},
            "gap_percent": 100 * (obj.gap or 0),
            "basket_count": queries.own_baskets(actor, obj).count(),
            "may_buy": actor.can(Can.OPERATE) and _unpublished(actor, obj),
            "may_replay": actor.can(*ANALYSTS),
            "files": forms.PORTAL_FILES,
        }
        if obj.is_published and context["basket_count"]:
            context |= _winnings(actor, obj)
        return context

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if actor.can(Can.OPERATE):
            yield from _operators_todos(now)
        if actor.can(Can.TRADE) and actor.company.units.filter(applications__status="approved").exists():
            for auction in _closing_soon(now):
                if not _has_bids(actor, auction):
                    url = reverse("auctions-grid", args=[auction.pk])
                    yield Todo(f"{auction}: you have not bid", url, auction.closes_at)


def _winnings(actor: Actor, auction: Auction) -> dict[str, Any]:
    """What a company won in a published auction, how often each reason rejected its orders, and what was left out."""
    won = Contract.objects.live().filter(company=actor.company.pk, source=Contract.Source.AUCTION)
    values = [contract.value for contract in won.overlapping(*service_day_span(auction.day))]
    rejected = OrderResult.objects.filter(basket__in=queries.own_baskets(actor, auction)).exclude(reason="")
    return {
        "won": len(values),
        "value": sum(values, Decimal(0)),
        "left_out": queries.own_baskets(actor, auction).filter(status=Basket.Status.EXCLUDED).count(),
        "reasons": Counter(rejected.values_list("reason", flat=True)).most_common(),
    }


def _closing_soon(now: datetime) -> QuerySet[Auction]:
    auctions = Auction.objects.filter(status__in=running.BEFORE_CLOSE).order_by("closes_at")
    return auctions.filter(closes_at__gt=now, closes_at__lte=now + timedelta(days=1))


def _operators_todos(now: datetime) -> Iterable[Todo]:
    has_baskets = Exists(Basket.objects.filter(auction=OuterRef("pk")))
    has_buy_orders = Exists(BuyOrder.objects.filter(auction=OuterRef("pk")))
    for auction in _closing_soon(now).filter(~has_buy_orders):
        yield Todo(f"{auction}: enter buy orders", url_of(auction), auction.closes_at)
    closed = Auction.objects.filter(has_baskets | has_buy_orders, status__in=running.CLEARABLE).order_by("closes_at")
    for auction in closed[:10]:
        step = "publish the result" if auction.status == Status.VERIFIED else "clear it"
        yield Todo(f"{auction}: {step}", url_of(auction), auction.results_due_at)


def _prices(auction: Auction) -> list[dict[str, Any]]:
    """Each market's price and volume: as published, or else from the result that awaits publishing."""
    if auction.is_published:
        rows = auction.prices.values("id", "product", "start", "end", "price", "volume_mw").order_by("pk")
        return [{**row, "url": reverse("prices-detail", args=[row["id"]])} for row in rows]
    result = queries.result_of(auction)
    return [
        {**market._asdict(), "price": price, "volume_mw": result.volumes_mw[market]}
        for market, price in sorted(result.prices.items())
    ]
