"""The operator's buy orders, and published prices."""

from typing import Any

from django.db.models import QuerySet
from django.template.defaultfilters import pluralize

from contracts.auction import charts, forms
from contracts.auction.models import Auction, BuyOrder, OrderResult, Price
from contracts.auction.services import buying
from contracts.terms.products import PRODUCTS
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.resource import Resource, register, url_of


def _unpublished(actor: Actor, order: BuyOrder) -> bool:
    return not order.auction.is_published


@register
class BuyOrders(Resource):
    name = "buy-orders"
    model = BuyOrder
    title = "Buy orders"
    section = "Market"
    position = 60
    about = "What the operator seeks, and the most it will pay. Providers see them once results are published."
    empty = "No buy orders to show. The operator adds or imports them on an auction's page."
    company_path = None
    related = ["auction"]
    ordering = ["-auction__day", "start", "product"]
    columns = [
        Col("start", kind="period"),
        Col("product", kind="code"),
        Col("mw"),
        Col("price", kind="money"),
        Col("paradoxical"),
        Col("ratio"),
    ]
    facts = [
        Col("auction"),
        Col("window"),
        Col("end"),
        Col("substitutable_family"),
        Col("joined_family"),
        Col("entered_at"),
    ]
    fields = ["auction", *forms.BUY_TERMS, "start", "end", "entered_at", "ratio"]
    filters = ["auction", "product"]
    dated_by = "auction__day"
    shown_on = {"auctions": "auction"}

    def queryset(self, actor: Actor) -> QuerySet[BuyOrder]:
        orders = super().queryset(actor)
        return orders if actor.is_operator else orders.filter(auction__status=Auction.Status.PUBLISHED)

    @action("Add buy orders", permission=Can.OPERATE, form=forms.BuyOrderForm, returns=["buy-orders"])
    def create(self, call: Call) -> Outcome:
        orders = buying.add(actor=call.actor, now=call.now, **call.data)
        return Outcome(
            orders, f"Added {len(orders)} buy order{pluralize(len(orders))}.", url=url_of(call.data["auction"])
        )

    @action("Edit", permission=Can.OPERATE, form=forms.BuyTermsForm, when=_unpublished)
    def update(self, call: Call) -> BuyOrder:
        """If the auction has been cleared, it will have to be cleared again."""
        return buying.change(actor=call.actor, order=call.obj, terms=call.data, now=call.now)

    @action("Remove", permission=Can.OPERATE, when=_unpublished)
    def delete(self, call: Call) -> Outcome:
        buying.remove(actor=call.actor, order=call.obj)
        return Outcome(url=url_of(call.obj.auction))


@register
class Prices(Resource):
    name = "prices"
    model = Price
    title = "Prices"
    section = "Market"
    position = 50
    about = "The clearing price and volume of each product and window. Open one to see supply against demand."
    empty = "Prices appear here once an auction is published."
    company_path = None
    related = ["auction"]
    ordering = ["-auction__day", "start", "product"]
    columns = [Col("start", kind="period"), Col("product", kind="code"), Col("price", kind="money"), Col("volume_mw")]
    facts = [Col("auction"), Col("window"), Col("end")]
    fields = ["auction", "product", "window", "start", "end", "price", "volume_mw"]
    filters = ["auction", "product"]
    dated_by = "auction__day"
    shown_on = {"auctions": "auction"}
    template = "contracts/auction/price.html"

    @report("Supply and demand")
    def curves(self, call: Call) -> dict[str, Any]:
        """The window's offers and bids in order of price, as a Plotly figure."""
        market = call.obj
        product = call.obj.product
        orders = OrderResult.objects.filter(
            basket__auction=market.auction_id,
            basket__start=market.start,
            basket__service=PRODUCTS[product].service_type,
        ).values_list("price", "quantities", "ratio")
        offers = [(price, mws[product], ratio) for price, mws, ratio in orders if product in mws]
        bids = market.auction.buy_orders.filter(product=product, start=market.start)
        return charts.supply_and_demand(
            product=product,
            offered=[(price, mw) for price, mw, _ in offers],
            accepted=[(price, mw * ratio) for price, mw, ratio in offers if ratio],
            wanted=[(bid.price, float(bid.mw)) for bid in bids],
            price=market.price,
            volume_mw=market.volume_mw,
        )
