"""A company's baskets, their receipts, and what came of each order."""

from decimal import Decimal
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from contracts.auction import forms, queries
from contracts.auction.models import TYPE_CHOICES, Basket, OrderResult, Submission
from contracts.auction.resources.shared import in_words, receipted
from contracts.auction.services import bidding
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.money import pounds
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action
from portal.web.resource import Resource, register, url_of


def _open(actor: Actor, basket: Basket) -> bool:
    return basket.auction.is_open(timezone.now())


def _orders(orders: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [
        {**order, "type": dict(TYPE_CHOICES)[order["type"]], "offer": in_words(order["quantities"])} for order in orders
    ]


def _offers(basket: Basket) -> str:
    offers = [offer for offer in basket.draft.orders if offer.quantities]
    return "; ".join(f"{in_words(offer.quantities)} at {pounds(offer.price)}" for offer in offers)


@register
class Baskets(Resource):
    name = "baskets"
    model = Basket
    title = "Baskets"
    section = "Market"
    position = 20
    about = "Your standing bids. No one outside your company sees one before its auction's results."
    empty = "Choose an open auction and bid. The operator sees baskets only once results are published."
    company_path = "unit__company"
    related = ["unit", "auction", "submission"]
    ordering = ["-auction__day", "unit__identifier", "start"]
    columns = [
        Col("name"),
        Col("unit"),
        Col("start", kind="period"),
        Col("orders", "Offers", "long", value=_offers),
        Col("family"),
        Col("status", kind="status"),
    ]
    facts = [
        Col("auction"),
        Col("service"),
        Col("window"),
        Col("end"),
        Col("flexible_group"),
        Col("minimum_windows"),
        Col("submission"),
    ]
    fields = [
        "auction",
        "unit",
        "submission",
        "name",
        "service",
        "window",
        "start",
        "end",
        "family",
        "flexible_group",
        "minimum_windows",
        "orders",
        "status",
        "exclusion",
    ]
    filters = ["auction", "unit", "service", "status"]
    dated_by = "auction__day"
    search = ["name", "family", "flexible_group"]
    shown_on = {"auctions": "auction"}
    template = "contracts/auction/basket.html"

    def queryset(self, actor: Actor) -> QuerySet[Basket]:
        return queries.sealed(actor, Basket.objects.select_related(*self.related).defer("submission__content"))

    @action(
        "Clone to other windows",
        permission=Can.TRADE,
        form=forms.WindowsForm,
        when=_open,
        returns=forms.EnteredSerializer,
    )
    def clone(self, call: Call) -> Outcome:
        """Copies join the basket's looped family or flexible group."""
        return receipted(
            bidding.clone_basket(actor=call.actor, basket=call.obj, to_windows=call.data["windows"], now=call.now)
        )

    @action("Withdraw", permission=Can.TRADE, when=_open)
    def delete(self, call: Call) -> Outcome:
        """The unit's other baskets stand, under a new receipt and with new ids."""
        basket = call.obj
        receipt = bidding.withdraw(
            actor=call.actor, auction=basket.auction, unit=basket.unit, name=basket.name, now=call.now
        )
        return Outcome(message=f"Withdrawn. {receipt}.", url=url_of(basket.auction))

    def context(self, actor: Actor, obj: Basket) -> dict[str, Any]:
        return {"orders": _orders(obj.orders), "editable": actor.can(Can.TRADE) and _open(actor, obj)}


@register
class Submissions(Resource):
    name = "submissions"
    model = Submission
    title = "Receipts"
    section = "Market"
    position = 30
    about = "Each change to a unit's bids, with the server's time and exactly what was sent."
    empty = "A receipt appears here each time you submit bids."
    company_path = "unit__company"
    related = ["unit", "auction"]
    columns = [
        Col("id", "No."),
        Col("unit"),
        Col("auction"),
        Col("received_at", kind="seconds"),
        Col("basket_count"),
        Col("status", kind="status", sort="standing"),
    ]
    facts = [Col("sent_by"), Col("digest", kind="long")]
    fields = ["auction", "unit", "received_at", "sent_by", "basket_count", "digest", "standing", "content"]
    filters = ["auction", "unit", "standing"]
    dated_by = "auction__day"
    shown_on = {"auctions": "auction"}
    template = "contracts/auction/receipt.html"

    def queryset(self, actor: Actor) -> QuerySet[Submission]:
        return queries.sealed(actor, Submission.objects.select_related(*self.related))

    def context(self, actor: Actor, obj: Submission) -> dict[str, Any]:
        return {"baskets": [{**basket, "orders": _orders(basket["orders"])} for basket in obj.content]}


def _outcome(row: OrderResult) -> str:
    if row.reason:
        return f"{row.get_reason_display()}. {row.explanation}"
    won = [
        f"{mw} MW {product} at {pounds(Decimal(row.clearing_prices[product]))}"
        for product, mw in row.executed_mw.items()
    ]
    return f"Won {' and '.join(won)}." if won else "Accepted, so that its children could be."


@register
class OrderResults(Resource):
    name = "order-results"
    model = OrderResult
    title = "Order results"
    section = "Market"
    position = 40
    about = "What each of your orders won, or why it was rejected and what the price was."
    empty = "Results appear here once an auction that you bid in is published."
    company_path = "basket__unit__company"
    related = ["basket__unit", "basket__auction"]
    ordering = ["-basket__auction", "basket_id", "pk"]
    columns = [
        Col("order_id"),
        Col("basket__unit", "Unit"),
        Col("basket__start", "Start", "period"),
        Col("quantities", "Offer", "code", value=lambda row: in_words(row.quantities)),
        Col("price", kind="money"),
        Col("status", kind="status"),
        Col("explanation", "Outcome", "long", value=_outcome),
    ]
    facts = [Col("basket"), Col("basket__auction", "Auction"), Col("type"), Col("ratio")]
    fields = [
        "basket",
        "order_id",
        "type",
        "price",
        "quantities",
        "ratio",
        "status",
        "executed_mw",
        "clearing_prices",
        "reason",
        "explanation",
    ]
    filters = ["basket__auction", "basket", "basket__unit", "status", "reason"]
    dated_by = "basket__auction__day"
    shown_on = {"baskets": "basket"}
