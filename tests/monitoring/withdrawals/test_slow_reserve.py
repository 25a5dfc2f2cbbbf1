"""One period of 12 MW of Slow Reserve at £3, which is worth £18."""

from monitoring.slow_reserve.models import ReserveInstruction, ReserveUtilisation
from tests.contracts.tenders.test_tenders import post
from tests.monitoring.slow_reserve.test_portal import SPAN, clock, contract, deliver, result  # noqa: F401

DECLARATION = {**SPAN, "product": "PSR", "price": "120"}


def test_a_declaration_that_will_default_is_warned_of_at_once(world, contract):  # noqa: F811
    trader = world.api(world.trader)
    assert "warnings" not in post(trader, "reserve-declarations", DECLARATION | {"mw": 12})
    slip = post(trader, "reserve-declarations", DECLARATION | {"mw": 10})
    assert "1 contracted period will default" in slip["warnings"][0]
    assert "£18.00" in slip["warnings"][0]
    post(trader, f"reserve-declarations/{slip['id']}/withdraw", {"reason": "A slip"})
    assert result().detail["events"] == []


def test_a_notice_and_an_instruction_are_withdrawn(world, clock, contract):  # noqa: F811
    trader = world.api(world.trader)
    operator = world.api(world.operator)
    notice = post(trader, "reserve-rulings", SPAN | {"kind": "inability", "reason": "A fault"})
    deliver(world, clock)
    assert result().payment == 0
    asked = post(trader, f"reserve-rulings/{notice['id']}/withdraw", {})["withdrawal"]
    assert (asked["state"], result().payment) == ("requested", 0)
    post(operator, f"withdrawals/{asked['id']}/approve", {})
    assert result().payment == 18

    path = f"reserve-instructions/{ReserveInstruction.objects.get().pk}"
    post(operator, f"{path}/withdraw", {"reason": "A slip"})
    assert not ReserveUtilisation.objects.exists()
    post(operator, f"{path}/restore", {})
    assert ReserveUtilisation.objects.exists()


def test_a_provider_cannot_withdraw_the_operators_decision(world, contract):  # noqa: F811
    cost = post(world.api(world.operator), "reserve-rulings", SPAN | {"kind": "cost", "reason": "Replaced"})
    assert world.api(world.trader).post(f"/api/v1/reserve-rulings/{cost['id']}/withdraw/").status_code == 403
