import pytest

from portal.site.demo import response, settlement
from portal.site.demo.cast import assemble
from settlement.disputes.models import Dispute
from settlement.statements.models import Adjustment, Invoice, Statement
from tests.settlement.helpers import at


@pytest.mark.parametrize(("day", "status"), [("2027-01-01", "draft"), ("2027-03-31", "issued")])
def test_the_demo_works_at_either_end_of_a_month(db, time_machine, monkeypatch, day, status):
    time_machine.move_to(at(day))
    plans = response._plans
    monkeypatch.setattr(
        response, "_plans", lambda today: [p for p in plans(today) if p.block.day.day == 10 and p.block.number == 4]
    )
    cast = assemble(now=at(day))
    response.build(cast)
    settlement.build(cast)
    assert Statement.objects.filter(company=cast.provider).latest("month").status == status
    assert sorted(Dispute.objects.values_list("status", flat=True)) == ["agreed", "open"]
    live = Dispute.objects.get(status="open")
    assert live.claimed == live.results.get().lost > 0
    assert Invoice.objects.get().status == "paid"
    assert Adjustment.objects.get().amount > 0
