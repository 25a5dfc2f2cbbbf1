"""Check a result against the rules, order by order. Shares nothing with the solver's model, on purpose."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from contracts.auction.rules.book import Basket, Book, Market, OrderType, Result, SellOrder

RATIO_SLACK = 1e-6
MW_SLACK = 1e-3
POUND_SLACK = 5e-4


def faults(book: Book, result: Result) -> list[str]:
    """Every broken rule, in words. Empty for a valid result."""
    return [
        *_ratios(book, result),
        *_baskets(book, result),
        *_overlaps(book, result),
        *_runs(book, result),
        *_links(book, result),
        *_losses(book, result),
        *_buy_orders(book, result),
        *_markets(book, result),
    ]


def _name(market: Market) -> str:
    return f"{market.product} at {market.start:%Y-%m-%d %H:%M} UTC"


def _ratios(book: Book, result: Result) -> Iterator[str]:
    sell_ids = {order.id for basket in book.baskets for order in basket.orders}
    buy_ids = {order.id for order in book.buy_orders}
    for side, known, ratios in (("Sell", sell_ids, result.sell_ratios), ("Buy", buy_ids, result.buy_ratios)):
        for order_id, ratio in ratios.items():
            if order_id not in known:
                yield f"{side} order {order_id} is not in the book."
            if not 0 <= ratio <= 1:
                yield f"{side} order {order_id} has a ratio outside 0 to 1."


def _baskets(book: Book, result: Result) -> Iterator[str]:
    ratios = result.sell_ratios
    for basket in book.baskets:
        parent = ratios.get(basket.parent.id, 0)
        substitutes = [child for child in basket.children if child.type is OrderType.SUBSTITUTABLE]
        if parent not in (0, 1):
            yield f"Basket {basket.id} has a partly accepted parent."
        if not parent and any(ratios.get(child.id) for child in basket.children):
            yield f"Basket {basket.id} has a child accepted without its parent."
        if sum(ratios.get(child.id, 0) for child in substitutes) > 1 + RATIO_SLACK:
            yield f"Basket {basket.id} has substitutable children that sum to more than 1."


def _overlaps(book: Book, result: Result) -> Iterator[str]:
    accepted = [basket for basket in book.baskets if result.sell_ratios.get(basket.parent.id)]
    for first, second in pairwise(sorted(accepted, key=lambda basket: (basket.unit, basket.start))):
        if first.unit == second.unit and second.start < first.end:
            yield f"Baskets {first.id} and {second.id} overlap on unit {first.unit}."


def _surplus(basket: Basket, order: SellOrder, result: Result) -> float:
    ratio = result.sell_ratios.get(order.id)
    if not ratio:
        return 0.0
    hourly = Decimal(0)
    for product, mw in order.quantities.items():
        hourly += (result.prices.get(basket.market(product), 0) - order.price) * mw
    return float(hourly) * basket.hours * ratio


def _runs(book: Book, result: Result) -> Iterator[str]:
    for group in book.flexible_groups():
        runs: list[list[Basket]] = []
        for basket in group:
            if result.sell_ratios.get(basket.parent.id):
                if not runs or runs[-1][-1].end != basket.start:
                    runs.append([])
                runs[-1].append(basket)
        for run in runs:
            if len(run) < run[0].minimum_windows:
                needs = f"needs {run[0].minimum_windows} windows in a row"
                yield f"Flexible group {run[0].flexible_group} {needs}, but has {len(run)} from basket {run[0].id}."


def _sold_in_links(book: Book, result: Result) -> dict[Market, dict[str, float]]:
    """The MW that each unit sold in each linked market."""
    sold: dict[Market, dict[str, float]] = {market: defaultdict(float) for link in book.links for market in link}
    for basket in book.baskets:
        for order in basket.orders:
            for product, mw in order.quantities.items():
                if basket.market(product) in sold:
                    sold[basket.market(product)][basket.unit] += mw * result.sell_ratios.get(order.id, 0)
    return sold


def _links(book: Book, result: Result) -> Iterator[str]:
    if not book.links:
        return
    sold = _sold_in_links(book, result)
    for link in book.links:
        for unit in sorted({unit for market in link for unit in sold[market]}):
            amounts = [sold[market][unit] for market in link]
            if max(amounts) - min(amounts) > MW_SLACK:
                yield f"Unit {unit} sells different MW in the linked windows of {_name(link[0])}."


def _judged_together(book: Book) -> Iterator[tuple[str, list[Basket]]]:
    """Each looped family, flexible group and other basket, by name."""
    for family in book.families():
        if family[0].family:
            yield f"Looped family {family[0].family}", family
        elif not family[0].flexible_group:
            yield f"Basket {family[0].id}", family
    for group in book.flexible_groups():
        yield f"Flexible group {group[0].flexible_group}", group


def _losses(book: Book, result: Result) -> Iterator[str]:
    for name, baskets in _judged_together(book):
        if baskets[0].family and len({result.sell_ratios.get(basket.parent.id, 0) for basket in baskets}) > 1:
            yield f"{name} is split."
        total = 0.0
        for basket in baskets:
            for order in basket.orders:
                surplus = _surplus(basket, order, result)
                total += surplus
                if order is not basket.parent and surplus < -POUND_SLACK:
                    yield f"Child {order.id} is accepted at a loss."
        if total < -POUND_SLACK:
            yield f"{name} is accepted at a loss."


def _buy_orders(book: Book, result: Result) -> Iterator[str]:
    substitutable = defaultdict(list)
    joined = defaultdict(list)
    for order in book.buy_orders:
        ratio = result.buy_ratios.get(order.id, 0)
        substitutable[order.substitutable_family].append(ratio)
        joined[order.joined_family].append(ratio)
        if ratio and not order.paradoxical and result.prices.get(order.market, order.price) > order.price:
            yield f"Buy order {order.id} pays more than its price."
    for name, ratios in substitutable.items():
        if name and sum(ratios) > 1 + RATIO_SLACK:
            yield f"Substitutable buy family {name} sums to more than 1."
    for name, ratios in joined.items():
        if name and max(ratios) - min(ratios) > RATIO_SLACK:
            yield f"Joined buy family {name} is split."


def _trades(book: Book, result: Result) -> tuple[dict[Market, float], dict[Market, float], float]:
    """The MW sold and the MW bought in each market, and the welfare."""
    sold: dict[Market, float] = defaultdict(float)
    bought: dict[Market, float] = defaultdict(float)
    welfare = 0.0
    for basket in book.baskets:
        for order in basket.orders:
            if ratio := result.sell_ratios.get(order.id):
                for product, mw in order.quantities.items():
                    sold[basket.market(product)] += mw * ratio
                    welfare -= float(order.price) * mw * ratio * basket.hours
    for buy in book.buy_orders:
        taken = buy.quantity_mw * result.buy_ratios.get(buy.id, 0)
        bought[buy.market] += taken
        welfare += float(buy.price) * taken * buy.market.hours
    return sold, bought, welfare


def _markets(book: Book, result: Result) -> Iterator[str]:
    sold, bought, welfare = _trades(book, result)
    for market in sorted({*sold, *bought, *result.prices, *result.volumes_mw}):
        price = result.prices.get(market)
        if abs(sold[market] - bought[market]) > MW_SLACK:
            yield f"{_name(market)} sells {sold[market]:.3f} MW but buys {bought[market]:.3f} MW."
        if abs(sold[market] - result.volumes_mw.get(market, 0)) > MW_SLACK:
            yield f"{_name(market)} reports a volume that is not what was sold."
        has_price = price is not None
        has_volume = sold[market] > 0
        if has_price != has_volume:
            yield f"{_name(market)} must have a price exactly when it has volume."
        floor = book.limits.floor(market.service)
        if price is not None and (price * 100 % 1 or not floor <= price <= book.limits.max_price):
            yield f"{_name(market)} has a price outside the limits, or not in whole pence."
    if abs(welfare - result.welfare) > 0.01:
        yield f"The welfare is £{welfare:,.2f}, not the £{result.welfare:,.2f} reported."
