"""A week of a 6 MW generator: 40 periods of £30."""

import pytest
import time_machine

from monitoring.results.models import EventOfDefault
from monitoring.stor.models import CallOff, Declaration
from settlement.reports.models import ReportMonth
from tests.contracts.tenders.test_tenders import post, refusal
from tests.monitoring.stor.test_portal import CALL, FEBRUARY, WINDOW, hold, meter, paid
from tests.settlement.helpers import issue


@pytest.fixture
def operator(world):
    with time_machine.travel("2026-03-05"):
        operator = hold(world)
        world.upload(meter(("17:08", "18:12", 2.4), ("17:10", "18:10", 4.8)))
        yield operator


def test_an_instruction_is_previewed_with_its_utilisation_and_withdrawn(operator):
    preview = post(operator, "stor-instructions", CALL | {"preview": True})
    assert [change["after"] for change in preview["changes"] if change["item"] == "STOR utilisation"] == ["496.00"]
    first = post(operator, "stor-instructions", CALL)["id"]
    post(operator, f"stor-instructions/{first}/withdraw", {"reason": "A slip"})
    assert (paid(), CallOff.objects.count()) == (1200, 0)
    post(operator, "stor-instructions", CALL)
    assert "cannot be restored" in str(refusal(operator, f"stor-instructions/{first}/restore", {}))


def test_undoing_the_withdrawal_of_a_declaration_is_a_request(operator, world):
    trader = world.api(world.trader)
    path = f"stor-declarations/{Declaration.objects.get().pk}"
    assert post(trader, f"{path}/withdraw", {"reason": "A slip"})["withdrawal"]["state"] == "done"
    asked = post(trader, f"{path}/restore", {})["withdrawal"]
    assert (asked["state"], paid()) == ("requested", 0)
    post(operator, f"withdrawals/{asked['id']}/approve", {})
    assert paid() == 1200


def test_an_event_is_waived_on_request(operator, world):
    post(operator, "stor-rulings", WINDOW | {"kind": "default", "code": "CDEL"})
    short = 1200 - paid()
    event = EventOfDefault.objects.filter(state="raised").first()
    asked = post(world.api(world.analyst), "waiver-requests", {"event": event.pk, "reason": "It did deliver"})
    post(operator, f"waiver-requests/{asked['id']}/approve", {})
    assert short > 0
    assert paid() == 1200


def test_a_sheet_gives_pounds_as_pounds_and_says_when_it_has_left_the_statement(operator, world):
    call = post(operator, "stor-instructions", CALL)["id"]
    issue(world, FEBRUARY, "2026-03-05")
    url = f"/stor-reports/{ReportMonth.objects.get(month=FEBRUARY).pk}/"
    pages = world.pages(world.analyst)
    for code in ("SNC", "SND"):
        text = pages.get(f"{url}sheet/?report={code}").text
        assert "MWh" not in text
        assert "differ from the issued" not in text
    post(operator, f"stor-instructions/{call}/withdraw", {"reason": "A slip"})
    assert "now come to £1,200.00" in pages.get(f"{url}sheet/?report=SNC").text
    assert "differ from the issued" not in pages.get(f"{url}sheet/?report=SBC").text
    assert b"differ from the issued" in pages.get(f"{url}download/?report=SND&type=csv").content
