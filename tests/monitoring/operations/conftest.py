from datetime import UTC, datetime, timedelta

import pytest
import time_machine

from monitoring.results.models import EventOfDefault, PeriodResult
from portal.kit.calendar import HALF_HOUR, iso
from tests.monitoring.response.helpers import START, csv, lines, times

IN_2023 = datetime(2023, 11, 6, 15, tzinfo=UTC)
IN_LATE_2026 = datetime(2026, 11, 2, 15, tzinfo=UTC)
IN_2027 = datetime(2027, 1, 4, 15, tzinfo=UTC)


class Scene:
    """DEMO-1 holds 10 MW of DRL at £4 from 15:00, so each period is worth £20. The clock starts at noon."""

    def __init__(self, world, clock, start=START, price="4.00"):
        self.world = world
        self.clock = clock
        self.start = start
        self.contract = world.contract("DRL", start, price=price)
        self.operator = world.api(world.operator)
        self.provider = world.api(world.admin)
        self.rival = world.api(world.rival)

    def at(self, minutes=0, seconds=0):
        return iso(self.start + timedelta(minutes=minutes, seconds=seconds))

    def now(self, minutes=0, seconds=0):
        self.clock.move_to(self.start + timedelta(minutes=minutes, seconds=seconds))

    def result(self, period=0):
        return self.contract.results.get(start=self.start + HALF_HOUR * period)

    def unit(self, **values):
        vars(self.world.unit).update(values)
        self.world.unit.save()

    def deliver(self, period=0, p=10, *, periods=1, f=49.7, mwh=None, actor=None, **more):
        text = csv(lines(times(self.start + HALF_HOUR * period, 1800 * periods, hz=2), f, p, **more))
        if mwh is not None:
            text = text.replace("\n", f",{mwh},50\n").replace(f"armed,{mwh},50", "armed,soe_export_mwh,soe_import_mwh")
        assert self.world.upload(text, actor=actor).status == "done"

    def post(self, client, path, expect=(200, 201), **data):
        response = client.post(f"/api/v1/{path}/", data)
        assert response.status_code in expect, response.content
        return response.json()

    def refused(self, client, path, **data):
        return self.post(client, path, expect=(400, 403), **data)["error"]["message"]

    def decide(self, kind, start, end=None, **more):
        return self.post(
            self.operator,
            "decisions",
            unit="DEMO-1",
            kind=kind,
            start=self.at(start),
            end=end and self.at(end),
            reason="Agreed",
            **more,
        )

    def paid(self):
        results = PeriodResult.objects.filter(contract=self.contract).order_by("start")
        for result in results.exclude(status__in=["awaiting", "excused"]):
            assert sum(event.amount for event in result.events.all()) == result.value - result.net
        return " ".join("-" if r.payment is None else f"{r.payment:.0f}" for r in results).rstrip(" -")

    def events(self):
        events = EventOfDefault.objects.exclude(state="cleared").order_by("start", "code")
        return [((e.start - self.start) // HALF_HOUR, e.code, e.clause, int(e.amount)) for e in events]


@pytest.fixture
def scene(request, world):
    """In March 2026 at £4, unless the test is marked `scene(start=..., price=...)`."""
    marker = request.node.get_closest_marker("scene")
    given = marker.kwargs if marker else {}
    with time_machine.travel(given.get("start", START) - timedelta(hours=3), tick=False) as clock:
        yield Scene(world, clock, **given)
