"""Clearing rule 2: nobody sells at a loss.

A higher price never hurts a seller. So some prices support a selection exactly when its *ceilings* do: in each
market, the lowest price among the accepted buy orders that refuse paradoxical acceptance. A ceiling takes one of
a few known values, which lets the rule be written exactly with binary columns. Those *guards* are costly, so they
are added only for the orders that have been seen to need them.
"""

from dataclasses import dataclass

import numpy as np

from contracts.auction.rules.parts import Part
from contracts.auction.rules.solver import Floats, Ints, Mask, Programme

NO_LOSS = -1e-5  # Pounds: the solver's rounding, far below a penny.


@dataclass(frozen=True, slots=True)
class Sellers:
    """A set of children (a mask of sell columns) and of families (a mask of family numbers)."""

    children: Mask
    families: Mask

    @classmethod
    def none(cls, part: Part) -> "Sellers":
        return cls(np.zeros(part.sell_count, dtype=bool), np.zeros(part.basket_count, dtype=bool))

    def __len__(self) -> int:
        return int(self.children.sum() + self.families.sum())

    def __or__(self, other: "Sellers") -> "Sellers":
        return Sellers(self.children | other.children, self.families | other.families)

    def columns(self, part: Part) -> Mask:
        """A mask of the columns of these children, and of every order of these families."""
        mask = np.zeros(part.column_count, dtype=bool)
        mask[: part.sell_count] = self.children | self.families[part.family[part.basket]]
        return mask


def firm_bids(part: Part) -> tuple[Ints, Ints]:
    """The column and market of each buy order that never pays more than its price."""
    firm = np.array([not order.paradoxical for order in part.buy_orders])
    return part.leg_column[~part.selling][firm], part.leg_market[~part.selling][firm]


def ceilings(part: Part, ratios: Floats) -> Floats:
    """The highest price in each market at which no accepted buy order pays more than it allows."""
    highest = np.full(len(part.markets), float(part.limits.max_price))
    columns, markets = firm_bids(part)
    accepted = ratios[columns] > 0
    np.minimum.at(highest, markets[accepted], part.price[columns[accepted]])
    return highest


def losers(part: Part, ratios: Floats) -> Sellers:
    """The accepted children and families that lose money even at the ceilings."""
    surplus = part.surplus(ceilings(part, ratios))
    sold = ratios[: part.sell_count]
    children = (surplus < NO_LOSS) & (sold > 0)
    children[: part.basket_count] = False
    return Sellers(children, part.by_family(surplus * sold) < NO_LOSS)


def likely_losers(part: Part, ratios: Floats, *, allowed: Mask) -> Sellers:
    """The losers, and the allowed orders that could take their place and lose in the same markets."""
    found = losers(part, ratios)
    is_losers_leg = found.columns(part)[part.leg_column]
    in_same_market = np.isin(part.leg_market, part.leg_market[is_losers_leg])
    near = (part.by_column(in_same_market.astype(float)) > 0) & allowed
    children = near[: part.sell_count] & (part.surplus(ceilings(part, ratios)) < NO_LOSS)
    families = np.zeros(part.basket_count, dtype=bool)
    families[part.family[children[: part.basket_count]]] = True
    children[: part.basket_count] = False
    return found | Sellers(children, families)


def guard(part: Part, programme: Programme, sellers: Sellers) -> None:
    """Extend the programme so that none of these sellers can be accepted at a loss."""
    guards = _Guards(part, programme)
    allowed = programme.upper[: part.sell_count] > 0
    for child in np.flatnonzero(sellers.children & allowed):
        guards.child(int(child))
    for family in np.flatnonzero(sellers.families):
        guards.family(np.flatnonzero((part.family[part.basket] == family) & allowed))


class _Guards:
    """Adds to a programme the columns and rows that keep given sellers from a loss."""

    def __init__(self, part: Part, programme: Programme) -> None:
        self.part = part
        self.programme = programme
        self.mwh = part.leg_mwh
        self.bid_columns, self.bid_markets = firm_bids(part)
        self.known: dict[int, tuple[Floats, Ints]] = {}

    def ceiling(self, market: int) -> tuple[Floats, Ints]:
        """A market's possible ceilings, and the binary columns that choose one of them."""
        if market not in self.known:
            part = self.part
            programme = self.programme
            bids = self.bid_columns[self.bid_markets == market]
            cap = float(part.limits.max_price)
            floor = float(part.limits.floor(part.markets[market].service))
            levels = np.unique(np.append(part.price[bids], cap).clip(floor, cap))
            chosen = programme.add_columns(len(levels), integer=True)
            programme.add_row(chosen, 1, low=1, high=1)
            for bid in bids:  # An accepted bid rules out every ceiling above its price.
                programme.add_row([bid, *chosen[levels > part.price[bid]]], 1, high=1)
            self.known[market] = levels, chosen
        return self.known[market]

    def legs(self, column: int) -> range:
        first, last = np.searchsorted(self.part.leg_column, [column, column + 1])
        return range(first, last)

    def margins(self, leg: int) -> tuple[Floats, Ints]:
        """A leg's surplus at each of its market's possible ceilings, and the columns that choose among those."""
        levels, chosen = self.ceiling(int(self.part.leg_market[leg]))
        return (levels - self.part.price[self.part.leg_column[leg]]) * self.mwh[leg], chosen

    def child(self, column: int) -> None:
        """Rules out accepting a child at ceilings that give it a loss."""
        legs = [self.margins(leg) for leg in self.legs(column)]
        if len(legs) == 1:
            margins, chosen = legs[0]
            self.programme.add_row([column, *chosen[margins < NO_LOSS]], 1, high=1)
            return
        # A child of several products is either off, or whole surplus >= 0 at the chosen ceilings.
        (on,) = self.programme.add_columns(1, integer=True)
        worst = sum(margins.min() for margins, _ in legs)
        self.programme.add_row([column, on], [1, -1], high=0)
        values = np.concatenate([margins for margins, _ in legs])
        columns = np.concatenate([chosen for _, chosen in legs])
        self.programme.add_row([*columns, on], [*values, worst], low=worst)

    def family(self, columns: Ints) -> None:
        """
        Rules out accepting a family's orders at ceilings that give it a loss in all.

        Its surplus is ratio times price, which is not linear. Sharing each ratio among the possible ceilings, with only
        the chosen one allowed a share, makes it so.
        """
        shares: list[int] = []
        values: list[float] = []
        for column in columns:
            for leg in self.legs(column):
                margins, chosen = self.margins(leg)
                count = len(chosen)
                share = self.programme.add_columns(count, integer=False)
                # The shares add up to the order's ratio, and each is at most its ceiling's binary.
                self.programme.add_row([column, *share], [-1, *np.ones(count)], low=0, high=0)
                rows = np.tile(np.arange(count), 2)
                self.programme.add_rows(count, rows, [*share, *chosen], np.repeat([1, -1], count), high=0)
                shares.extend(share)
                values.extend(margins)
        self.programme.add_row(shares, values, low=0)
