"""Short ways to write small books, and a brute-force clearing that shares nothing with the product's."""

import random
from collections import defaultdict
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import combinations, count, product

import highspy

from contracts.auction.rules.book import Basket, Book, BuyOrder, Market, OrderType, SellOrder

START = datetime(2027, 1, 12, 23, tzinfo=UTC)
_ids = map(str, count(1))


def block(number):
    return START + timedelta(hours=4 * number - 4), START + timedelta(hours=4 * number)


def half_hour(number):
    return START + timedelta(minutes=30 * number - 30), START + timedelta(minutes=30 * number)


def order(kind, price, mw):
    return SellOrder(next(_ids), kind, Decimal(str(price)), mw)


def parent(price=0, **mw):
    return order(OrderType.PARENT, price, mw)


def child(price, **mw):
    return order(OrderType.CHILD, price, mw)


def substitutable(price, **mw):
    return order(OrderType.SUBSTITUTABLE, price, mw)


def basket(unit, first, *children, window=None, family="", service="Response", **more):
    return Basket(next(_ids), unit, service, *(window or block(1)), first, children, family, **more)


def slow(unit, number, first, *children, run=0):
    """A Slow Reserve basket, in the unit's flexible group if it has a minimum `run`."""
    group = {"flexible_group": "G", "minimum_windows": run} if run else {}
    return basket(unit, first, *children, window=half_hour(number), service="Slow Reserve", **group)


def linked(orders, *numbers):
    return replace(orders, links=(tuple(Market("PSR", *half_hour(number)) for number in numbers),))


def bid(code, mw, price, window=None, **more):
    return BuyOrder(next(_ids), Market(code, *(window or block(1))), mw, Decimal(str(price)), **more)


def book(*orders):
    return Book(tuple(o for o in orders if isinstance(o, Basket)), tuple(o for o in orders if isinstance(o, BuyOrder)))


def random_book(seed):
    """Lumpy sellers against stepped demand, so that the best selection is often unsupported."""
    rng = random.Random(seed)
    places = [(block(1), ["DCL", "DCH"])] * 3 + [(block(2), ["DCL"]), (half_hour(2), ["PBR"])]

    def offer(kind, codes):
        chosen = rng.sample(codes, rng.randint(1, len(codes)))
        return order(kind, rng.randint(-2, 14), {code: rng.randint(3, 14) for code in chosen})

    def made(unit, place, family=""):
        first = offer(OrderType.PARENT, place[1]) if rng.random() < 0.8 else parent()
        kinds = rng.choice([[], [], [OrderType.CHILD], [OrderType.SUBSTITUTABLE] * 2])
        return basket(unit, first, *(offer(kind, place[1]) for kind in kinds), window=place[0], family=family)

    orders = [made(rng.choice("ABC"), rng.choice(places)) for _ in range(rng.randint(2, 4))]
    if rng.random() < 0.4:
        orders += [made("A", places[0], "loop"), made("A", places[3], "loop")]
    for window, codes in places[2:]:
        for code in codes:
            tie = rng.choice([{}, {}, {}, {"joined_family": "J"}, {"substitutable_family": "S"}])
            orders.append(bid(code, rng.randint(3, 10), rng.randint(12, 40), window, **tie))
            if rng.random() < 0.8:
                orders.append(bid(code, rng.randint(5, 15), rng.randint(0, 6), window, paradoxical=rng.random() < 0.2))
    return book(*orders)


def random_slow_book(seed):
    """Four half hours, with a flexible group, a rival with gaps, and perhaps a link."""
    rng = random.Random(seed)
    run = rng.choice([2, 2, 3, 4])
    orders = []
    for number in range(1, 5):
        for unit, share in (("A", 0.9), ("B", 0.6)):
            if rng.random() < share:
                first = parent(rng.randint(0, 12), PSR=rng.choice([0, 4, 8, 8]))
                children = [child(rng.randint(0, 12), PSR=4)] if rng.random() < 0.6 else []
                orders.append(slow(unit, number, first, *children, run=run if unit == "A" else 0))
        orders.append(bid("PSR", rng.choice([4, 8, 12]), rng.randint(6, 20), half_hour(number)))
        if rng.random() < 0.4:
            orders.append(bid("PSR", 8, rng.randint(0, 5), half_hour(number), paradoxical=rng.random() < 0.5))
    return linked(book(*orders), 2, 3) if rng.random() < 0.6 else book(*orders)


def _pooled(families):
    """The sellers that are judged for loss, or None if a flexible group has too short a run."""
    pools = {}
    for family in families:
        first = family[0]
        pools.setdefault((first.unit, first.flexible_group) if first.flexible_group else first.id, []).extend(family)
    for pool in pools.values():
        if pool[0].flexible_group:
            starts = {each.start for each in pool}
            pattern = "".join("x" if half_hour(number)[0] in starts else " " for number in range(1, 9))
            if min(map(len, pattern.split())) < pool[0].minimum_windows:
                return None
    return list(pools.values())


def brute_force(book, *, supported=True):
    """The most welfare over every set of families and every choice of each market's highest price."""
    families = list(book.families())
    best = 0.0
    for chosen in (c for size in range(1, len(families) + 1) for c in combinations(families, size)):
        baskets = [b for family in chosen for b in family]
        if any(a.unit == b.unit and a.start < b.end and b.start < a.end for a, b in combinations(baskets, 2)):
            continue
        pools = _pooled(chosen)
        if pools is None:
            continue
        unpriced = _welfare(book, pools, None)
        if unpriced <= best or not supported:
            best = max(best, unpriced)
            continue
        markets = sorted({b.market(code) for b in baskets for o in b.orders for code in o.quantities})
        levels = [{Decimal("999.99")} | {o.price for o in book.buy_orders if o.market == m} for m in markets]
        for prices in product(*map(sorted, levels)):
            best = max(best, _welfare(book, pools, dict(zip(markets, prices, strict=True))))
            if best > unpriced - 1e-9:
                break
    return best


class _FixedPrices:
    """The linear programme that is left once the parents and the prices are fixed."""

    def __init__(self, prices):
        self.prices = prices
        self.model = highspy.Highs()
        self.model.silent()
        self.net = {}
        self.welfare = 0
        self.sold = defaultdict(lambda: self.model.addVariable(0, 0) * 1)

    def sell(self, each):
        """Adds a basket, and returns its surplus."""
        surplus = 0
        shared = []
        for offer in each.orders:
            margin = sum(
                float(self.prices[each.market(code)] - offer.price) * mw if self.prices else 0
                for code, mw in offer.quantities.items()
            )
            is_parent = offer is each.parent
            ratio = self.model.addVariable(int(is_parent), int(is_parent or margin >= 0))
            surplus = surplus + margin * each.hours * ratio
            if offer.type is OrderType.SUBSTITUTABLE:
                shared.append(ratio)
            for code, mw in offer.quantities.items():
                self.net[each.market(code)] = self.net.get(each.market(code), 0) + mw * ratio
                self.sold[each.unit, each.market(code)] += mw * ratio
                self.welfare = self.welfare - float(offer.price) * mw * each.hours * ratio
        if shared:
            self.model.addConstr(sum(shared) <= 1)
        return surplus

    def buy(self, orders):
        joined = []
        either = []
        for buy in orders:
            too_dear = self.prices and not buy.paradoxical and self.prices.get(buy.market, buy.price) > buy.price
            ratio = self.model.addVariable(0, 0 if too_dear else 1)
            self.net[buy.market] = self.net.get(buy.market, 0) - buy.quantity_mw * ratio
            self.welfare = self.welfare + float(buy.price) * buy.quantity_mw * buy.market.hours * ratio
            if buy.joined_family:
                joined.append(ratio)
            if buy.substitutable_family:
                either.append(ratio)
        for ratio in joined[1:]:
            self.model.addConstr(ratio - joined[0] == 0)
        if either:
            self.model.addConstr(sum(either) <= 1)


def _welfare(book, families, prices):
    """The most welfare with these families accepted at these prices, or -1 if that breaks a rule."""
    fixed = _FixedPrices(prices)
    model = fixed.model
    for family in families:
        model.addConstr(sum(fixed.sell(each) for each in family) >= -1e-9)
    for link in book.links:
        for unit, market in product({each.unit for each in book.baskets}, link[1:]):
            model.addConstr(fixed.sold[unit, market] - fixed.sold[unit, link[0]] == 0)
    fixed.buy(book.buy_orders)
    for balance in fixed.net.values():
        model.addConstr(balance == 0)
    model.maximize(fixed.welfare)
    return model.getObjectiveValue() if model.getModelStatus() == highspy.HighsModelStatus.kOptimal else -1.0
