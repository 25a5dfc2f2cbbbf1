import io
from datetime import UTC, date, datetime
from decimal import Decimal

from pypdf import PdfReader

from monitoring.results.services import Event, Verdict, record
from portal.accounts.actor import system
from portal.kit.calendar import periods_between
from settlement.statements.services import invoices, statements
from tests.monitoring.response.helpers import START, csv, lines, times

MARCH = date(2026, 3, 1)
APRIL = date(2026, 4, 1)
MAY = date(2026, 5, 1)


def at(day):
    return datetime.fromisoformat(f"{day}T10:00").replace(tzinfo=UTC)


def judge(contract, payment, charge="0"):
    """Gives each of the contract's periods the same payment."""
    payment = Decimal(payment)
    charge = Decimal(charge)
    short = contract.period_value - payment + charge
    events = [Event(code="PERF", clause="Schedule 3", message="=1+1 was late", amount=short)] if short else []
    given = {"status": "reduced" if short else "paid", "cause": "late" if short else "", "events": events}
    record(
        [
            Verdict(
                contract=contract, start=p.start, payment=payment, charge=charge, absvd_mwh=Decimal("0.125"), **given
            )
            for p in periods_between(contract.start, contract.end)
        ],
        why="test",
    )
    return contract


def issue(world, month=MARCH, day="2026-04-14", **more):
    return statements.issue(actor=system(), company=world.company.pk, month=month, now=at(day), **more)


def bill(world, month=MARCH, day="2026-04-28"):
    return invoices.issue(actor=system(), company=world.company.pk, month=month, now=at(day))


def penalised(world):
    """£160 of DCL. Its first half hour has data, which is 10 MW off at 50 Hz for a minute, so K is 0."""
    contract = world.contract("DCL", START)
    t = times()
    world.upload(csv([*lines(t[:12000]), *lines(t[12000:13200], p=10.0), *lines(t[13200:])]))
    return contract.results.earliest("start")


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split())


def body(response):
    assert response.status_code == 200
    return b"".join(response.streaming_content) if response.streaming else response.content
