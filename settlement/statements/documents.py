"""Statements and invoices as PDF, and a statement's backing data."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet

from contracts.terms.products import PRODUCTS, SERVICES, UNMONITORED
from portal.kit.calendar import DAY, add_months, london_date, spoken
from portal.kit.money import ZERO, pounds
from settlement.statements import tables
from settlement.statements.models import Adjustment, Invoice, Line, Statement, Subtotal
from settlement.statements.paper import Paper
from settlement.statements.rules import sums
from settlement.statements.rules.timetable import written

MOST_ROWS = 200
Sheet = tuple[Sequence[str], Iterable[Sequence[Any]]]


# Each heading, and the figure under it. The amount is what is contracted, less the three between.
MONEY = {"Contracted": "value", "Lost": "lost", "Awaiting data": "at_risk", "Excused": "excused", "Amount": "amount"}


def totals(statement: Statement) -> list[tuple[str, Decimal]]:
    """The net amount by service, then the sums that belong to none."""
    services: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for row in statement.subtotals.all():
        name = SERVICES[PRODUCTS[row.product].service]
        services[f"{name} (unmonitored)" if row.unmonitored else name] += row.amount
    rest = []
    for line in statement.lines.filter(contract=None).exclude(amount=0).order_by("pk"):
        if line.kind == Line.Kind.STOR:
            services["STOR utilisation" if line.amount > 0 else "STOR claw-backs"] += line.amount
        elif line.kind == Line.Kind.UTILISATION:
            services["Slow Reserve utilisation"] += line.amount
        elif line.kind != Line.Kind.INTEREST:
            rest.append((line.description, line.amount))
    return [*sorted(services.items()), *rest]


def _section(
    paper: Paper,
    title: str,
    table: tables.Table,
    *,
    words: dict[str, int],
    cells: Callable[[Any], list[Any]],
    money: dict[str, str],
) -> None:
    """
    Adds a table with its total, unless it has no rows.

    Its first columns are `words`, given as headings and widths, which `cells` fills for each row. Its other columns
    are `money`, given as headings and the names of the rows' figures.
    """
    if not table.rows:
        return

    def row_of_sums(label: str, sums: dict[str, Decimal]) -> list[str]:
        blanks = [""] * (len(words) - 1)
        return [label, *blanks, *(pounds(sums[name]) for name in money.values())]

    rows = []
    for row in table.rows:
        amounts = [pounds(getattr(row, name)) for name in money.values()]
        rows.append(cells(row) + amounts)
    if table.left_out:
        rows.append(row_of_sums(f"{table.left_out:,} more, in the backing data", table.rest))
    rows.append(row_of_sums("Total", table.total))
    paper.heading(title)
    paper.grid(words | dict.fromkeys(money, -3), rows, totals=1, size=7.5)


def _line_cells(line: Line) -> list[Any]:
    return [line]


def _service_cells(row: Line | Subtotal) -> list[Any]:
    name = f"{row.unit} {row.product}"
    if isinstance(row, Line) and row.start:
        name += f" {spoken(row.start)}"
    if row.unmonitored:
        name += " (unmonitored)"
    return [name, row.hours, row.absvd_mwh]


def _event_cells(event: Any) -> list[Any]:
    return [
        f"{event.unit} {event.product}\n{spoken(event.start)}",
        f"{event.code} ({event.state})\n{event.clause}",
        event.message,
    ]


def _summary(paper: Paper, statement: Statement) -> None:
    if statement.issued_at and statement.dispute_by:
        issued_on = london_date(statement.issued_at)
        paper.words(f"Issued {written(issued_on)}. Dispute it by {written(statement.dispute_by)}.")
    if statement.reason:
        paper.words(statement.reason)
    rows = totals(statement)
    if statement.interest:
        rows.append(("Interest", statement.interest))
    rows.append((f"Net amount due {'from' if statement.net < 0 else 'to'} the provider, before VAT", statement.net))
    paper.grid({"Summary": 4, "Amount": -1}, [(name, pounds(amount)) for name, amount in rows], totals=1, size=9.5)
    paper.words(
        "A contract's amount is what was contracted, less what is lost through default, what is awaiting data, "
        "and what is excused: unpaid through no default. The net amount is the contracts and the other sums together."
    )
    if statement.unknown_periods:
        contracted = pounds(statement.at_risk)
        paper.words(f"{statement.unknown_periods:,} periods, contracted at {contracted}, lack data so far.")


def statement_pdf(statement: Statement) -> bytes:
    title = f"DRAFT: {statement}" if statement.is_draft else str(statement)
    if statement.parties["operator"]:
        paper = Paper(title, "Monthly Statement of balancing services. This is not a VAT invoice.")
    else:
        paper = Paper(title, "Worked out by the provider. This is not the operator's statement, nor a VAT invoice.")
    paper.parties(statement.parties)
    _summary(paper, statement)
    lines = statement.lines.order_by("pk")
    service = {"Hours": -2, "ABSVD, MWh": -2}

    changes = tables.first_of(lines.filter(changed=True), MOST_ROWS, tables.CHANGES)
    changed = {"Before": "before", "Change": "change", "Now": "amount"}
    since = f"Changes from revision {statement.revision - 1}"
    _section(paper, since, changes, words={"Line": 15}, cells=_line_cells, money=changed)

    units = tables.first_of(statement.subtotals.order_by("unit__identifier", "product"), MOST_ROWS)
    _section(paper, "By unit", units, words={"Unit": 8, **service}, cells=_service_cells, money=MONEY)

    others = tables.first_of(lines.filter(contract=None), MOST_ROWS, ["amount"])
    _section(paper, "Other sums", others, words={"Line": 18}, cells=_line_cells, money={"Amount": "amount"})

    events = tables.first_of(statement.events.order_by("start", "event"), MOST_ROWS, ["amount"])
    described = {"Period": 5, "Event and clause": 5, "What happened": 12}
    _section(paper, "Events of default", events, words=described, cells=_event_cells, money={"Cost": "amount"})

    contracts = tables.first_of(lines.exclude(contract=None), MOST_ROWS)
    named = {"Contract (London time)": 8, **service}
    _section(paper, "Contracts", contracts, words=named, cells=_service_cells, money=MONEY)
    return paper.to_bytes()


def _percent(percent: Decimal) -> str:
    return f"{percent.normalize():f}%"


def _supplies(invoice: Invoice) -> list[tuple[str, str, Decimal]]:
    """Each line of an invoice, with its rate of VAT. A month that bears several rates has a line for each."""
    if len({Decimal(part["percent"]) for part in invoice.vat_parts}) <= 1:
        return [(name, _percent(invoice.vat_percent), amount) for name, amount in totals(invoice.statement)]
    own, *earlier = invoice.vat_parts
    adjusting = Adjustment.objects.filter(company=invoice.company_id, carried_to=invoice.month)
    adjustments = set(adjusting.values_list("description", flat=True))
    own_rate = _percent(Decimal(own["percent"]))
    rows = [(name, own_rate, amount) for name, amount in totals(invoice.statement) if name not in adjustments]
    for part in earlier:
        name = f"Adjustment to {date.fromisoformat(part['month']):%B %Y}"
        rows.append((name, _percent(Decimal(part["percent"])), Decimal(part["net"])))
    return rows


def _invoice_table(paper: Paper, invoice: Invoice) -> None:
    """Adds an invoice's lines and totals. A credit note shows its credits as positive, as accounts programs expect."""
    sign = -1 if invoice.total < 0 else 1
    rates = invoice.vat_by_rate
    foot = [("Total before VAT", invoice.net)]
    for rate in rates:
        base = f" on {pounds(rate.net * sign)}" if len(rates) > 1 else ""
        foot.append((f"VAT at {_percent(rate.percent)}{base}", rate.vat))
    if invoice.interest:
        foot.append(("Interest, outside the scope of VAT", invoice.interest))
    foot.append((f"Total due to the {'customer' if invoice.total < 0 else 'supplier'}", invoice.total))
    rows = [(name, percent, pounds(amount * sign)) for name, percent, amount in _supplies(invoice)]
    rows += [(name, "", pounds(amount * sign)) for name, amount in foot]
    paper.grid({"Balancing services": 7, "VAT rate": -1, "Amount (GBP)": -2}, rows, totals=len(foot), size=9.5)


def _vat_notice(paper: Paper, invoice: Invoice) -> None:
    registered_here = invoice.parties["provider"]["vat_number"].upper().startswith(("GB", "XI"))
    if invoice.vat:
        effect = "is your output tax due" if invoice.vat > 0 else "reduces your output tax due"
        paper.words(f"The VAT shown {effect} to HM Revenue & Customs.", bold=True)
    elif not invoice.vat_percent and not registered_here:
        paper.words("Reverse charge: the customer accounts for any VAT to HM Revenue & Customs.", bold=True)


def invoice_pdf(invoice: Invoice) -> bytes:
    """An invoice or credit note. A shadow has no operator, so its invoice only shows what to expect."""
    is_credit = invoice.total < 0
    is_real = bool(invoice.parties["operator"])
    name = f"{'credit note' if is_credit else 'invoice'} {invoice.number}"
    if is_real:
        paper = Paper(f"Self-billing {name}", "SELF-BILLING: issued by the customer")
    else:
        paper = Paper(f"Expected {name}", "Worked out by the provider. This is not a VAT invoice.")
    paper.parties(invoice.parties)
    supply = f"{written(invoice.month)} to {written(add_months(invoice.month, 1) - DAY)}"
    paper.grid(
        {"Number": 2, "Date of issue": 2, "Period of supply": 4, "Statement revision": 3, "Payment due": 2},
        [[invoice.number, written(invoice.issued_on), supply, invoice.statement.revision, written(invoice.due_on)]],
        size=9,
    )
    _invoice_table(paper, invoice)
    if is_real:
        _vat_notice(paper, invoice)
    payee = invoice.parties["operator" if is_credit else "provider"]
    if payee and payee["bank_account_number"]:
        paper.heading("Payment by bank transfer, in sterling")
        account = [payee["bank_account_name"], payee["bank_sort_code"], payee["bank_account_number"], invoice.number]
        paper.grid({"Account name": 2, "Sort code": 1, "Account number": 2, "Reference": 1}, [account], size=9)
    return paper.to_bytes()


def _sheet(rows: QuerySet[Any], *names: str) -> Sheet:
    """The named columns of some rows, read a batch at a time."""
    paths = {"unit": "unit__identifier", "mw": "contract__mw", "price": "contract__price", "line": "pk"}
    return names, rows.values_list(*(paths.get(name, name) for name in names)).iterator(2000)


def _extended(sheet: Sheet, **columns: Callable[[dict[str, Any]], Any]) -> Sheet:
    """A sheet with more columns, each worked out from a row's cells by name."""
    headers, rows = sheet

    def extended_rows() -> Iterator[Sequence[Any]]:
        for row in rows:
            cells = dict(zip(headers, row, strict=True))
            yield (*row, *(column(cells) for column in columns.values()))

    return [*headers, *columns], extended_rows()


def _excused(cells: dict[str, Any]) -> Decimal:
    if cells.get("kind", Line.Kind.CONTRACT) != Line.Kind.CONTRACT:
        return ZERO
    return sums.excused(value=cells["value"], lost=cells["lost"], at_risk=cells["at_risk"], amount=cells["amount"])


def backing(statement: Statement) -> dict[str, Sheet]:
    """A statement's backing data as three sheets. The `amount` column of `lines` adds up to the net amount."""
    figures = ("hours", "absvd_mwh", "value", "lost", "at_risk", "unknown_periods", "amount")
    keys = ("line", "kind", "unit", "product", "contract", "start", "mw", "price", "description")
    lines = _sheet(statement.lines.order_by("pk"), *keys, *figures, "before")
    units = _sheet(statement.subtotals.order_by("unit__identifier", "product"), "unit", "product", *figures)
    events = ("unit", "product", "contract", "start", "code", "clause", "message", "state", "amount")
    unmonitored = set(statement.lines.filter(product__in=UNMONITORED, checked=False).values_list("pk", flat=True))
    later = {"excused": _excused, "awaiting_data": lambda cells: cells["at_risk"]}
    return {
        "lines": _extended(lines, unmonitored=lambda cells: cells["line"] in unmonitored, **later),
        "units": _extended(units, **later),
        "events": _sheet(statement.events.order_by("start", "event"), *events),
    }
