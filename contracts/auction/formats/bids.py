"""A trader's spreadsheet: one row for each order, with a column of MW for each product."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from contracts.auction.formats.reading import DEFAULTS, MAX_MW, identifier, order_type
from contracts.auction.rules.book import OrderType
from contracts.auction.rules.entry import MAX_NAME, MAX_ORDERS, Draft, Finding, Offer
from contracts.terms.products import AUCTIONED, PRODUCTS
from portal.kit.errors import InputError, Problem, quoted
from portal.kit.tables import Column, Kind, Layout, ReadOptions, Source, read_table, unpack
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
    ),
)
HEADERS = [column.name for column in BIDS.columns]
LIKE_A_PRODUCT = re.compile(r"(D[CMRLH]{1,2}|[PN]?[BQSR]{2})(?![a-z])", re.IGNORECASE)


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


def read_bids(source: Source, options: ReadOptions = DEFAULTS) -> dict[str, UnitBids]:
    """By unit. A basket's service is that of its products."""
    table = read_table(source, BIDS, options)
    read = {bound.header for bound in table.bound.values()}
    for header in headers(unpack(source)[0], BIDS, options):
        if header not in read and LIKE_A_PRODUCT.match(header):  # Passing over it would change the bid unseen.
            cure = f"Head a column of MW with one of {', '.join(AUCTIONED)}."
            raise InputError("This is not a product in MW.", cure=cure, file=table.file, column=header)
    if not any(map(table.has, AUCTIONED)):
        cure = f"Add a column of MW for each product offered: {', '.join(AUCTIONED)}."
        raise InputError("It has no product columns.", cure=cure, file=table.file)
    units: dict[str, UnitBids] = {}
    places: dict[tuple[str, str], int] = {}
    for index, row in enumerate(table.records()):
        unit, name, family = row["unit"].upper(), identifier(row["basket"]), identifier(row.get("family"))
        if (kind := order_type(row["type"])) is None:
            message = f"{quoted(row['type'])} is not a type of order."
            raise table.error(index, "type", message, cure="Use parent, child or substitutable.")
        for column, text in (("basket", name), ("family", family)):
            if len(text) > MAX_NAME:
                raise table.error(index, column, "The name is too long.", cure=f"Use at most {MAX_NAME} characters.")
        quantities = {code: row[code] for code in AUCTIONED if row.get(code)}
        for code, mw in quantities.items():
            if abs(mw) > MAX_MW:
                raise table.error(index, code, f"{mw} MW is out of range.", cure="Give whole MW.")
        bids = units.setdefault(unit, UnitBids(table.file))
        if (at := places.setdefault((unit, unicodedata.normalize("NFKC", name).casefold()), len(bids.drafts))) == len(
            bids.drafts
        ):
            bids.drafts.append(Draft(name, "", row["window"], (), family))
            bids.rows.append([])
        draft = bids.drafts[at]
        if draft.window != row["window"] or (family and draft.family and family != draft.family):
            message = f"Row {bids.rows[at][0]} gives the basket {quoted(name)} another window or family."
            raise table.error(index, "basket", message, cure="Give each basket its own name.")
        service = draft.service or next((PRODUCTS[code].service_type for code in quantities), "")
        if len(draft.orders) > MAX_ORDERS:
            raise table.error(index, "basket", f"A basket has at most {MAX_ORDERS} orders.", cure="Split it.")
        orders = (*draft.orders, Offer(kind, row["price"], quantities))
        bids.drafts[at] = replace(draft, service=service, orders=orders, family=draft.family or family)
        bids.rows[at].append(int(table.rows[index]))
    for bids in units.values():
        for draft, rows in zip(bids.drafts, bids.rows, strict=True):
            if not draft.service:
                message = f"The basket {quoted(draft.name)} offers nothing."
                raise InputError(message, cure="Give it MW of a product.", file=table.file, row=rows[0])
    return units


def bid_rows(units: Mapping[str, Sequence[Draft]]) -> Iterator[list[Any]]:
    words = {OrderType.PARENT: "parent", OrderType.CHILD: "child", OrderType.SUBSTITUTABLE: "substitutable"}
    for unit, drafts in units.items():
        for draft in drafts:
            for order in draft.orders:
                mws = [order.quantities.get(code) for code in AUCTIONED]
                yield [unit, draft.name, draft.window, draft.family, words[order.type], order.price, *mws]
