"""No pound is claimed or paid twice, and a month that is final moves only by what a dispute decides."""

from datetime import date
from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st

from contracts.awards import services as awards
from monitoring.results.services import Verdict, record
from portal.accounts.models import Company
from portal.kit.errors import Refused
from settlement.disputes import overlaps
from settlement.disputes.services import disputes, outcomes, thread
from settlement.statements import queries
from settlement.statements.models import AgreedItem, Invoice
from settlement.statements.rules.agreed import Figure, most_payable, shares_of
from settlement.statements.services import statements
from tests.settlement.helpers import APRIL, MARCH, at, bill, issue, judge, penalised


@pytest.fixture
def world(world, time_machine):
    """A block of £160, £20 a period, with no data. It is 20 April."""
    time_machine.move_to(at("2026-04-20"))
    Company.objects.update(vat_number="GB000000195", self_billing_agreed_on=date(2020, 1, 1))
    world.block = world.contract("DCL", "2026-03-02T15:00Z")
    return world


def notify(world, about, claimed=None, **more):
    claimed = None if claimed is None else Decimal(claimed)
    return disputes.open_dispute(
        actor=world.admin, about=about, text="No.", claimed=claimed, now=timezone.now(), **more
    )


def settle(world, dispute, amount):
    given = {"dispute": dispute, "amount": Decimal(amount), "now": timezone.now()}
    thread.offer(actor=world.operator, text="", **given)
    disputes.accept(actor=world.admin, **given)
    dispute.refresh_from_db()
    return dispute


def resolve(world, dispute, remedy):
    disputes.resolve(actor=world.operator, dispute=dispute, remedy=remedy, text="Yes.", now=timezone.now())
    dispute.refresh_from_db()
    return dispute


def pay_period(result, payment):
    record([Verdict(contract=result.contract, start=result.start, status="paid", payment=Decimal(payment))], why="")


def restated(world, **more):
    statement = issue(world, day=f"{timezone.now():%Y-%m-%d}", **more)
    assert not queries.has_moved(statement)
    return statement


def test_a_dispute_that_overlaps_an_open_or_settled_one_is_refused(world):
    judge(world.block, 15)
    statement = issue(world)
    period = world.block.results.first()
    first = notify(world, statement.lines.get())
    for about in (statement, statement.lines.get(), world.block.outcome, period, period.events.get()):
        with pytest.raises(Refused, match=f"Dispute {first.pk} .* already covers") as refusal:
            notify(world, about)
        assert refusal.value.url == f"/disputes/{first.pk}/"
    revision = settle(world, first, 40).revision
    for about in (period, *revision.lines.all()):
        with pytest.raises(Refused, match=f"Dispute {first.pk} .* settled"):
            notify(world, about)
    assert revision.net == 160


def test_of_two_stored_twins_only_one_is_paid(world, monkeypatch):
    judge(world.block, 15)
    line = issue(world).lines.get()
    with monkeypatch.context() as patch:
        patch.setattr(overlaps, "check", lambda dispute: None)
        first = notify(world, line)
        second = notify(world, line)
    settle(world, first, 20)
    with pytest.raises(Refused, match="settled some of this"):
        settle(world, second, 20)


def test_a_rejected_dispute_cannot_be_referred_once_another_has_its_periods(world):
    line = issue(world).lines.get()
    rejected = resolve(world, notify(world, line), "none")
    settle(world, notify(world, line), 160)
    with pytest.raises(Refused, match="settled some of this"):
        disputes.refer(actor=world.admin, dispute=rejected, expert="A firm", text="", now=timezone.now())


@pytest.mark.parametrize(("agreed", "later"), [(160, 20), (80, 20), (80, 0), (0, 20)])
def test_data_that_comes_after_an_agreed_sum_changes_nothing(world, agreed, later):
    settle(world, notify(world, issue(world)), agreed)
    judge(world.block, later)
    assert restated(world).net == agreed
    assert bill(world).net == agreed


def test_data_that_comes_before_the_sum_is_agreed_is_not_added_either(world):
    statement = issue(world)
    judge(world.block, 20)
    assert settle(world, notify(world, statement), 160).revision.net == 160


def test_a_sum_covers_only_its_own_periods(world):
    first, second, *others = world.block.results.order_by("start")
    for result in others:
        pay_period(result, 20)
    issue(world)
    dispute = notify(world, first)
    pay_period(first, 20)
    assert settle(world, dispute, 12).revision.net == 120 + 12
    pay_period(second, 20)
    assert restated(world).net == 120 + 12 + 20


def test_a_sum_cannot_exceed_the_contract(world):
    judge(world.block, 15)
    with pytest.raises(Refused, match=r"£40\.00 short"):
        settle(world, notify(world, issue(world)), "40.01")


def test_a_sum_follows_its_periods_from_one_contract_to_the_next(world):
    settle(world, notify(world, issue(world)), 160)
    awards.void(actor=world.operator, contracts=[world.block], reason="Wrong", now=timezone.now())
    assert restated(world).net == 0
    judge(world.contract("DCL", world.block.start), 20)
    assert restated(world).net == 160


def test_a_corrected_contract_can_be_disputed_again(world):
    settle(world, notify(world, issue(world)), 160)
    judge(awards.correct(actor=world.operator, contract=world.block, mw=20, price=Decimal(4)), 40)
    again = notify(world, restated(world).lines.get(kind="contract"))
    assert resolve(world, again, "results").revision.net == 320


@pytest.mark.parametrize("unrelated", ["another contract", "the same contract"])
def test_a_late_settlement_takes_in_nothing_else(world, time_machine, unrelated):
    large = judge(world.contract("DCH", "2026-03-03T15:00Z", mw=100, price="200"), "4562.50")
    statement = issue(world)
    bill(world)
    disputed = world.block if unrelated == "another contract" else large
    dispute = notify(world, disputed.results.first(), 1)
    time_machine.move_to(at("2027-04-15"))
    judge(large, 0)
    revision = settle(world, dispute, 1).revision
    assert (revision.change, revision.net, revision.lost) == (1, 36501, statement.lost)
    assert [line.change for line in revision.lines.filter(changed=True)] == [1]
    assert revision.events.count() == statement.events.count() == 8
    issue(world, APRIL, "2027-04-15")
    bill(world, APRIL, "2027-04-15")
    assert sum(invoice.net for invoice in Invoice.objects.all()) == 36501


def test_a_late_revision_from_the_results_takes_only_the_disputed_periods(world, time_machine):
    issue(world)
    dispute = notify(world, world.block.results.first())
    time_machine.move_to(at("2027-04-15"))
    judge(world.block, 20)
    assert resolve(world, dispute, "results").revision.change == 20
    with pytest.raises(Refused, match="became final"):
        restated(world)
    assert restated(world, late=True).net == 160


def test_a_late_waiver_pays_its_block_and_no_other(world, time_machine):
    awards.void(actor=world.operator, contracts=[world.block], reason="Wrong", now=timezone.now())
    period = penalised(world)
    other = judge(world.contract("DCH", "2026-03-20T15:00Z"), 20)
    issue(world)
    dispute = notify(world, period)
    time_machine.move_to(at("2027-04-15"))
    judge(other, 0)
    change = resolve(world, dispute, "waive").revision.change
    assert change == sum(result.amount for result in period.contract.results.all()) > 0


def test_the_operators_own_answer_can_still_go_to_an_expert(world):
    dispute = resolve(world, notify(world, issue(world)), "results")
    disputes.refer(actor=world.admin, dispute=dispute, expert="A firm", text="", now=timezone.now())
    dispute = settle(world, dispute, 100)
    assert dispute.revision.net == 100
    assert not dispute.is_referable


def test_the_upgrade_covers_a_stored_sum_and_changes_no_figure(world):
    settle(world, notify(world, issue(world)), 100)
    AgreedItem.objects.all().delete()
    import_module("settlement.disputes.migrations.0002_cover_agreed_periods").cover(apps, None)
    with pytest.raises(statements.NothingToState):
        restated(world)
    judge(world.block, 20)
    assert restated(world).net == queries.latest(world.company.pk, MARCH).net == 100


def test_a_stored_sum_that_was_paid_twice_waits_for_the_operator(world):
    dispute = settle(world, notify(world, issue(world)), 160)
    AgreedItem.objects.all().delete()
    judge(world.block, 20)
    import_module("settlement.disputes.migrations.0002_cover_agreed_periods").cover(apps, None)
    assert restated(world).net == 320
    outcomes.limit_sum(actor=world.operator, dispute=dispute)
    assert restated(world).net == 160
    with pytest.raises(Refused, match="no sum that stands apart"):
        outcomes.limit_sum(actor=world.operator, dispute=dispute)


PENCE = st.integers(-10_000, 10_000).map(lambda pence: Decimal(pence) / 100)


@given(st.lists(st.builds(Figure, PENCE, PENCE), min_size=1, max_size=9), st.fractions(0, 1))
def test_shares_add_up_and_fit_their_periods(figures, part):
    amount = Decimal(int(int(most_payable(figures) * 100) * part)) / 100
    shares = shares_of(amount, figures)
    assert sum(shares) == amount
    for figure, share in zip(figures, shares, strict=True):
        assert figure.owed <= figure.owed + share <= max(figure.value, figure.owed, 0)


@pytest.mark.parametrize("amount", [-30, 10])
def test_reopening_a_sum_for_fraud_moves_the_month_by_the_new_sum_alone(world, amount):
    judge(world.block, 15)
    revision = settle(world, notify(world, issue(world)), 30).revision
    again = notify(world, revision.lines.get(kind="agreed"), ground="fraud")
    assert settle(world, again, amount).revision.net == 120 + 30 + amount


def test_a_change_to_an_invoiced_month_is_not_paid_again_through_its_adjustment(world, time_machine):
    judge(world.block, 20)
    issue(world)
    bill(world)
    judge(world.block, 15)
    time_machine.move_to(at("2026-05-13"))
    revision = restated(world)
    adjustment = restated(world, month=APRIL).lines.get()
    assert settle(world, notify(world, revision), 40).revision.net == 160
    with pytest.raises(Refused, match="March 2026 statement, revision 2") as refusal:
        settle(world, notify(world, adjustment), 40)
    assert refusal.value.url == f"/statements/{revision.pk}/"


def test_a_dispute_that_cannot_hold_every_period_says_so(world, monkeypatch):
    monkeypatch.setattr(disputes, "MOST_PERIODS", 3)
    dispute = notify(world, issue(world, MARCH, "2026-04-14"))
    assert dispute.results.count() == 3
    assert dispute.subject.endswith("(its 3 dearest periods)")
