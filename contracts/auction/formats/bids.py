"""A trader's spreadsheet: one row for each order, with a column of MW for each product."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from contracts.auction.formats.reading import DEFAULTS, MAX_MW, identifier, order_type
from contracts.auction.rules.book import OrderType
from contracts.auction.rules.entry import MAX_NAME, MAX_ORDERS, Draft, Finding, Offer
from contracts.awards.rules import is_valid_price
from contracts.terms.products import AUCTIONED, PRODUCTS
from portal.kit.errors import InputError, Problem, quoted
from portal.kit.money import to_penny
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, Table, read_table, unpack
from portal.kit.tables.reader import headers

BIDS = Layout(
    "bids",
    (
        Column("unit", aliases=("auctionUnit", "unit id")),
        Column("basket", aliases=("name", "basket name")),
        Column("window", Kind.INTEGER, aliases=("service window",)),
        Column("family", required=False, blank=True, aliases=("looped family",)),
        Column("type", aliases=("orderType",)),
        Column("price", Kind.DECIMAL, aliases=("priceLimit",)),
        *(Column(code, Kind.INTEGER, required=False, blank=True, unit="MW") for code in AUCTIONED),
        Column("flexible_group", required=False, blank=True, aliases=("group", "flexibleGroupID")),
        Column("minimum_windows", Kind.INTEGER, required=False, blank=True, aliases=("minimumConsecutiveWindows",)),
    ),
)
HEADERS = [column.name for column in BIDS.columns]
LIKE_A_PRODUCT = re.compile(r"(D[CMRLH]{1,2}|[PN]?[BQSR]{2})(?![a-z])", re.IGNORECASE)
_GIVEN_ONCE = ("family", "flexible_group", "minimum_windows")


@dataclass
class UnitBids:
    """One unit's baskets, and the file's row for each of their orders."""

    file: str
    drafts: list[Draft] = field(default_factory=list)
    rows: list[list[int]] = field(default_factory=list)

    def problem(self, finding: Finding) -> Problem:
        row = self.rows[finding.basket][finding.order or 0]
        column = finding.field if finding.field in HEADERS else ""
        return Problem(message=finding.message, file=self.file, row=row, column=column)


def _check_product_columns(table: Table, all_headers: Iterable[str]) -> None:
    read = {bound.header for bound in table.bound.values()}
    for header in all_headers:
        if header not in read and LIKE_A_PRODUCT.match(header):  # Passing over it would change the bid unseen.
            cure = f"Head a column of MW with one of {', '.join(AUCTIONED)}."
            raise InputError("This is not a product in MW.", cure=cure, file=table.file, column=header)
    if not any(map(table.has, AUCTIONED)):
        cure = f"Add a column of MW for each product offered: {', '.join(AUCTIONED)}."
        raise InputError("It has no product columns.", cure=cure, file=table.file)


def _without_noise(price: Decimal) -> Decimal:
    """A price of whole pence, written exactly. Any other is left as it is, for the checks on entry to refuse."""
    return to_penny(price) if is_valid_price(price) else price


def _row_as_draft(table: Table, index: int, row: Mapping[str, Any]) -> Draft:
    """One row, as a basket that has only that order."""
    kind = order_type(row["type"])
    if kind is None:
        message = f"{quoted(row['type'])} is not a type of order."
        raise table.error(index, "type", message, cure="Use parent, child or substitutable.")
    names = {column: identifier(row.get(column)) for column in ("basket", "family", "flexible_group")}
    for column, name in names.items():
        if len(name) > MAX_NAME:
            raise table.error(index, column, "The name is too long.", cure=f"Use at most {MAX_NAME} characters.")
    quantities = {code: row[code] for code in AUCTIONED if row.get(code)}
    for code, mw in quantities.items():
        if abs(mw) > MAX_MW:
            raise table.error(index, code, f"{mw} MW is out of range.", cure="Give whole MW.")
    return Draft(
        name=names["basket"],
        service=next((PRODUCTS[code].service_type for code in quantities), ""),
        window=row["window"],
        orders=(Offer(kind, _without_noise(row["price"]), quantities),),
        family=names["family"],
        flexible_group=names["flexible_group"],
        minimum_windows=row.get("minimum_windows") or 0,
    )


def _disagree(basket: Draft, row: Draft) -> bool:
    """Whether a row contradicts its basket. A family, group or minimum need only be on one of a basket's rows."""
    for name in _GIVEN_ONCE:
        held = getattr(basket, name)
        given = getattr(row, name)
        if held and given and held != given:
            return True
    return basket.window != row.window


def _add_order(table: Table, index: int, bids: UnitBids, position: int, row: Draft) -> None:
    basket = bids.drafts[position]
    if _disagree(basket, row):
        message = f"Row {bids.rows[position][0]} gives the basket {quoted(row.name)} another window, family or group."
        raise table.error(index, "basket", message, cure="Give each basket its own name.")
    if len(basket.orders) > MAX_ORDERS:
        raise table.error(index, "basket", f"A basket has at most {MAX_ORDERS} orders.", cure="Split it.")
    filled = {name: getattr(basket, name) or getattr(row, name) for name in ("service", *_GIVEN_ONCE)}
    bids.drafts[position] = replace(basket, orders=basket.orders + row.orders, **filled)
    bids.rows[position].append(int(table.rows[index]))


def read_bids(source: Source, options: ReadOptions = DEFAULTS) -> dict[str, UnitBids]:
    """Reads a spreadsheet of bids, by unit. A basket's service is that of its products."""
    table = read_table(source, BIDS, options)
    _check_product_columns(table, headers(unpack(source)[0], BIDS, options))
    units: dict[str, UnitBids] = {}
    places: dict[tuple[str, str], int] = {}
    for index, record in enumerate(table.records()):
        row = _row_as_draft(table, index, record)
        unit = record["unit"].upper()
        bids = units.setdefault(unit, UnitBids(table.file))
        key = (unit, unicodedata.normalize("NFKC", row.name).casefold())
        if key not in places:
            places[key] = len(bids.drafts)
            bids.drafts.append(replace(row, orders=()))
            bids.rows.append([])
        _add_order(table, index, bids, places[key], row)
    for bids in units.values():
        for draft, rows in zip(bids.drafts, bids.rows, strict=True):
            if not draft.service:
                message = f"The basket {quoted(draft.name)} offers nothing."
                raise InputError(message, cure="Give it MW of a product.", file=table.file, row=rows[0])
    return units


def bid_rows(units: Mapping[str, Sequence[Draft]]) -> Iterator[list[Any]]:
    """The rows of a spreadsheet that `read_bids` can read, under `HEADERS`."""
    words = {OrderType.PARENT: "parent", OrderType.CHILD: "child", OrderType.SUBSTITUTABLE: "substitutable"}
    for unit, drafts in units.items():
        for draft in drafts:
            for order in draft.orders:
                mws = [order.quantities.get(code) for code in AUCTIONED]
                group = [draft.flexible_group, draft.minimum_windows or None]
                yield [unit, draft.name, draft.window, draft.family, words[order.type], order.price, *mws, *group]
