"""Statements and invoices as PDF, and a statement's backing data."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet

from contracts.terms.products import PRODUCTS, SERVICES, UNMONITORED
from portal.kit.calendar import DAY, add_months, london_date, spoken
from portal.kit.money import ZERO, pounds
from settlement.statements.models import Invoice, Line, Statement
from settlement.statements.paper import Paper
from settlement.statements.rules.timetable import written

MOST_ROWS = 200
Sheet = tuple[Sequence[str], Iterable[Sequence[Any]]]


def totals(statement: Statement) -> list[tuple[str, Decimal]]:
    """The net amount by service, then the sums that belong to none."""
    services: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for product, amount in statement.subtotals.values_list("product", "amount"):
        services[SERVICES[PRODUCTS[product].service] + " (unmonitored)" * (product in UNMONITORED)] += amount
    rest = []
    for line in statement.lines.filter(contract=None).exclude(amount=0).order_by("pk"):
        if line.kind == Line.Kind.STOR:
            services["STOR utilisation" if line.amount > 0 else "STOR claw-backs"] += line.amount
        elif line.kind != Line.Kind.INTEREST:
            rest.append((line.description, line.amount))
    return [*sorted(services.items()), *rest]


def _section(
    paper: Paper, title: str, rows: QuerySet[Any], columns: dict[str, int], cells: Callable[[Any], list[Any]]
) -> None:
    if shown := list(rows.select_related("unit")[: MOST_ROWS + 1]):
        paper.heading(title)
        paper.grid(columns, map(cells, shown[:MOST_ROWS]), size=7.5)
        if len(shown) > MOST_ROWS:
            paper.words(f"These are the first {MOST_ROWS} of {rows.count():,}. The backing data has them all.")


def _service_cells(row: Any) -> list[Any]:
    name = f"{row.unit} {row.product}" + (f" {spoken(row.start)}" if hasattr(row, "start") else "")
    amounts = map(pounds, (row.value, row.lost, row.at_risk, row.amount))
    return [name + " (unmonitored)" * row.unmonitored, row.hours, row.absvd_mwh, *amounts]


def statement_pdf(statement: Statement) -> bytes:
    paper = Paper(
        f"{'DRAFT: ' * statement.is_draft}{statement}",
        "Monthly Statement of balancing services. This is not a VAT invoice.",
    )
    paper.parties(statement.parties)
    if statement.issued_at and statement.dispute_by:
        paper.words(
            f"Issued {written(london_date(statement.issued_at))}. Dispute it by {written(statement.dispute_by)}."
        )
    if statement.reason:
        paper.words(statement.reason)
    rows = totals(statement) + [("Interest", statement.interest)] * bool(statement.interest)
    rows.append((f"Net amount due {'from' if statement.net < 0 else 'to'} the provider, before VAT", statement.net))
    paper.grid({"Summary": 4, "Amount": -1}, [(name, pounds(amount)) for name, amount in rows], totals=1, size=9.5)
    if statement.unknown_periods:
        paper.words(
            f"{statement.unknown_periods:,} periods, contracted at {pounds(statement.at_risk)}, lack data so far."
        )
    lines = statement.lines.order_by("pk")
    figures = {"Hours": -2, "ABSVD, MWh": -3, "Contracted": -3, "Withheld": -3, "No data": -3, "Amount": -3}
    _section(
        paper,
        f"Changes from revision {statement.revision - 1}",
        lines.filter(changed=True),
        {"Line": 5, "Before": -1, "Now": -1, "Change": -1},
        lambda line: [line, *map(pounds, (line.before, line.amount, line.change))],
    )
    _section(
        paper,
        "By unit",
        statement.subtotals.order_by("unit__identifier", "product"),
        {"Unit": 9, **figures},
        _service_cells,
    )
    _section(
        paper,
        "Other sums",
        lines.filter(contract=None),
        {"Line": 6, "Amount": -1},
        lambda line: [line, pounds(line.amount)],
    )
    _section(
        paper,
        "Events of default",
        statement.events.order_by("start", "event"),
        {"Period": 4, "Event and clause": 4, "What happened": 10, "Withheld": -2},
        lambda e: [
            f"{e.unit} {e.product}\n{spoken(e.start)}",
            f"{e.code} ({e.state})\n{e.clause}",
            e.message,
            pounds(e.amount),
        ],
    )
    _section(paper, "Contracts", lines.exclude(contract=None), {"Contract (London time)": 9, **figures}, _service_cells)
    return paper.to_bytes()


def invoice_pdf(invoice: Invoice) -> bytes:
    """A credit note shows what is credited as positive, as accounts programs expect."""
    credit, real = invoice.total < 0, bool(invoice.parties["operator"])
    kind, sign = ("credit note", -1) if credit else ("invoice", 1)
    title = f"{'Self-billing' if real else 'Expected'} {kind} {invoice.number}"
    paper = Paper(
        title,
        "SELF-BILLING: issued by the customer" if real else "Worked out by the provider. This is not a VAT invoice.",
    )
    paper.parties(invoice.parties)
    supply = f"{written(invoice.month)} to {written(add_months(invoice.month, 1) - DAY)}"
    paper.grid(
        {"Number": 2, "Date of issue": 2, "Period of supply": 4, "Statement revision": 3, "Payment due": 2},
        [[invoice.number, written(invoice.issued_on), supply, invoice.statement.revision, written(invoice.due_on)]],
        size=9,
    )
    rate = f"{invoice.vat_percent.normalize():f}%"
    foot = [("Total before VAT", invoice.net), (f"VAT at {rate}", invoice.vat)]
    foot += [("Interest, outside the scope of VAT", invoice.interest)] * bool(invoice.interest)
    foot.append((f"Total due to the {'customer' if credit else 'supplier'}", invoice.total))
    rows = [(name, rate, pounds(amount * sign)) for name, amount in totals(invoice.statement)]
    rows += [(name, "", pounds(amount * sign)) for name, amount in foot]
    paper.grid({"Balancing services": 7, "VAT rate": -1, "Amount (GBP)": -2}, rows, totals=len(foot), size=9.5)
    if real and invoice.vat:
        effect = "is your output tax due" if invoice.vat > 0 else "reduces your output tax due"
        paper.words(f"The VAT shown {effect} to HM Revenue & Customs.", bold=True)
    elif (
        real
        and not invoice.vat_percent
        and not invoice.parties["provider"]["vat_number"].upper().startswith(("GB", "XI"))
    ):
        paper.words("Reverse charge: the customer accounts for any VAT to HM Revenue & Customs.", bold=True)
    payee = invoice.parties["operator" if credit else "provider"]
    if payee and payee["bank_account_number"]:
        paper.heading("Payment by bank transfer, in sterling")
        account = [payee["bank_account_name"], payee["bank_sort_code"], payee["bank_account_number"], invoice.number]
        paper.grid({"Account name": 2, "Sort code": 1, "Account number": 2, "Reference": 1}, [account], size=9)
    return paper.to_bytes()


def _sheet(rows: QuerySet[Any], *names: str) -> Sheet:
    paths = {"unit": "unit__identifier", "mw": "contract__mw", "price": "contract__price", "line": "pk"}
    return names, rows.values_list(*(paths.get(name, name) for name in names)).iterator(2000)


def backing(statement: Statement) -> dict[str, Sheet]:
    """The `amount` column of `lines` adds up to the net amount."""
    figures = ("hours", "absvd_mwh", "value", "lost", "at_risk", "unknown_periods", "amount")
    keys = ("line", "kind", "unit", "product", "contract", "start", "mw", "price", "description")
    headers, rows = _sheet(statement.lines.order_by("pk"), *keys, *figures, "before")
    events = ("unit", "product", "contract", "start", "code", "clause", "message", "state", "amount")
    return {
        "lines": ([*headers, "unmonitored"], ((*row, row[3] in UNMONITORED) for row in rows)),
        "units": _sheet(statement.subtotals.order_by("unit__identifier", "product"), "unit", "product", *figures),
        "events": _sheet(statement.events.order_by("start", "event"), *events),
    }
