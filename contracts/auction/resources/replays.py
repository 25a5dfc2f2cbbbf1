"""Replays of a published day."""

from decimal import Decimal
from typing import Any

from django.db.models import QuerySet

from contracts.auction import charts, forms
from contracts.auction.formats.bids import HEADERS, bid_rows
from contracts.auction.models import Replay
from contracts.auction.resources.shared import in_words, portal_file
from contracts.auction.rules.variation import drafts_of
from contracts.auction.services import replays
from contracts.auction.services.replays import ANALYSTS
from portal.accounts.actor import Actor
from portal.kit.errors import Refused
from portal.kit.tables.writer import CONTENT_TYPES, write_xlsx
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import source_of
from portal.web.resource import Resource, register

ORDERS_SHOWN = 200


def _done(actor: Actor, replay: Replay) -> bool:
    return replay.status == Replay.Status.DONE


def _compared_with(replay: Replay) -> str:
    """The prefix of the figures that a replay's own are set beside, or nothing if it has none."""
    if replay.base:
        return "before"
    return "published" if "summary" in replay.inputs else ""


@register
class Replays(Resource):
    name = "replays"
    model = Replay
    title = "Replays"
    section = "Market"
    position = 70
    about = "Clear a published day again, change your own bids, and see what would have cleared. Nothing is awarded."
    empty = "Replay an auction published here, or a day's files from the Data Portal."
    related = ["base"]
    columns = [Col("name"), Col("day"), Col("status", kind="status"), Col("revenue", kind="money"), Col("created_at")]
    facts = [Col("base"), Col("price_change", kind="money"), Col("own_units", "Your units", "long")]
    fields = [
        "name",
        "base",
        "day",
        "price_change",
        "own_units",
        "created_at",
        "status",
        "error",
        "warnings",
        "gap",
        "revenue",
    ]
    filters = ["status", "base"]
    search = ["name"]
    shown_on = {"replays": "base"}
    template = "contracts/auction/replay.html"

    def queryset(self, actor: Actor) -> QuerySet[Replay]:
        """A company's experiments are hidden even from the operator."""
        return Replay.objects.filter(company=actor.company.pk).select_related("base")

    @action("Replay a day", permission=ANALYSTS, form=forms.ReplayForm, max_bytes=128 * 2**20)
    def create(self, call: Call) -> Outcome:
        if call.data["auction"]:
            replay = replays.of_auction(actor=call.actor, auction=call.data["auction"], now=call.now)
        else:
            files = list(map(source_of, call.data["downloads"]))
            options = call.form.read_options
            replay = replays.of_files(
                actor=call.actor, files=files, day=call.data["day"], options=options, now=call.now
            )
        return Outcome(replay, "The replay has started.")

    @action("Change your bids", permission=ANALYSTS, form=forms.VariationForm, when=_done)
    def vary(self, call: Call) -> Outcome:
        """Makes a variation of the day as published, and compares the two."""
        replay = replays.vary(
            actor=call.actor,
            replay=call.obj,
            name=call.data["name"],
            price_change=call.data["price_change"] or Decimal(0),
            file=source_of(call.data["file"]) if call.data["file"] else None,
            options=call.form.read_options,
            now=call.now,
        )
        return Outcome(replay, "The variation has started.")

    @download("Your bids", when=_done)
    def bids(self, call: Call) -> File:
        """Your units' baskets in this replay, as a spreadsheet to edit."""
        if not _done(call.actor, call.obj):
            raise Refused("The replay has not finished.")
        book, day, own, _ = replays.book_of(call.obj)
        content = write_xlsx({"Bids": (HEADERS, bid_rows(drafts_of(book, own, day)))})
        return File(f"bids-{day}.xlsx", content, CONTENT_TYPES["xlsx"])

    @download("Data Portal file", form=forms.PortalFileForm, button=False)
    def file(self, call: Call) -> File:
        return portal_file(call.obj.files, call.data["file"], f"replay-{call.obj.pk}")

    @report("Comparison")
    def comparison(self, call: Call) -> dict[str, Any]:
        """How near the replay came to the published result; then each market, and each of your units and orders."""
        return replays.report_of(call.obj)

    @action("Delete", permission=ANALYSTS)
    def delete(self, call: Call) -> None:
        """Its variations go with it."""
        replays.delete(actor=call.actor, replay=call.obj)

    def context(self, actor: Actor, obj: Replay) -> dict[str, Any]:
        if not _done(actor, obj):
            return {"live": obj.status == Replay.Status.CLEARING}
        found = replays.report_of(obj)
        against = _compared_with(obj)
        orders = sorted(found["orders"], key=lambda row: (bool(row["reason"]), row["unit"], row["start"]))
        return {
            "units": found["units"],
            "nearness": found.get("nearness"),
            "against": against,
            "figures": charts.through_the_day(found["markets"], against=against),
            "moved": against and sum(row["price"] != row[f"{against}_price"] for row in found["markets"]),
            "market_count": len(found["markets"]),
            "change": (obj.revenue or 0) - (obj.base.revenue or 0) if obj.base else None,
            "orders": [
                row | {"offer": in_words(row["quantities"]), "won": in_words(row["executed_mw"])}
                for row in orders[:ORDERS_SHOWN]
            ],
            "order_count": len(orders),
            "gap_percent": 100 * (obj.gap or 0),
            "files": forms.PORTAL_FILES,
        }
