"""The API's reference: its worked examples are run as they are printed."""

import re
from datetime import timedelta
from pathlib import Path

from django.conf import settings

from contracts.auction.models import Auction
from portal.accounts import tokens
from portal.web.api.schema import GROUPS
from portal.web.navigation import JOBS
from tests.contracts.auction.conftest import open_auction
from tests.monitoring.response.helpers import START, csv, lines, times
from tests.settlement.helpers import at, issue
from tests.support.world import make_world

EXAMPLES = re.findall(r"```python\n(.*?)```", settings.SPECTACULAR_SETTINGS["DESCRIPTION"], re.S)


def clear_and_publish(world, auction, time_machine):
    """The operator buys 6 MW, so the bid is the marginal one and sets the price."""
    operator = world.api(world.operator)
    order = {"auction": auction.pk, "product": "DCL", "window": 1, "mw": 6, "price": "9"}
    assert (added := operator.post("/api/v1/buy-orders/", order)).status_code == 201, added.text
    time_machine.move_to(auction.closes_at + timedelta(minutes=1))
    for step in ("clear", "publish"):
        operator.post(f"/api/v1/auctions/{auction.pk}/{step}/")


def test_the_worked_examples_do_what_they_say(
    live_server, transactional_db, time_machine, monkeypatch, tmp_path, capsys
):
    time_machine.move_to(at("2026-04-14"))
    world = make_world()
    world.contract("DRL", START)
    auction = open_auction(world)
    Auction.objects.update(status=Auction.Status.OPEN)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DEADBAND_URL", live_server.url)
    monkeypatch.setenv(
        "DEADBAND_TOKEN", tokens.issue(actor=world.admin, name="Examples", scopes=world.admin.permissions)[1]
    )
    Path("hour.csv").write_text(csv(lines(times(START, 3600, 2), 49.7, 8.5, unit="DEMO-1")))
    start, upload, bid, read_award, dispute = EXAMPLES
    names = {}

    def printed_by(example):
        exec(example, names)
        return capsys.readouterr().out

    printed_by(start)
    assert printed_by(upload).count("lost 10.00") == 2
    printed_by(bid)
    clear_and_publish(world, auction, time_machine)
    assert printed_by(read_award) == "won 6 MW of DCL at 2.00\n"
    issue(world)
    assert "claimed 140.00" in printed_by(dispute)  # £20 lost, and six periods of £20 that lack data.
    assert Path("statement.pdf").read_bytes().startswith(b"%PDF")


def test_operations_are_grouped_by_job_and_no_model_is_described_by_a_docstring(client, db):
    schema = client.get("/api/v1/schema/").json()
    used = {tag for path in schema["paths"].values() for operation in path.values() for tag in operation["tags"]}
    assert used == set(GROUPS)
    assert [tag["name"] for tag in schema["tags"]] == list(JOBS)
    assert not [name for name, model in schema["components"]["schemas"].items() if "description" in model]
