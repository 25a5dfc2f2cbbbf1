"""Call-offs at the edges of windows, and BM units that are not plain generators."""

from dataclasses import replace
from decimal import Decimal as D

import pytest

from monitoring.reserve.formats import Feed, read_elexon
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.simulation import QUICK, SimulatedUnit
from monitoring.stor.rules.catalogue import STANDARD
from monitoring.stor.rules.facts import Span
from portal.kit.tables import Source
from settlement.reconciliation.rules.claw_backs import reconcile
from tests.monitoring.stor.helpers import at, declared, run, season
from tests.monitoring.stor.test_settle import IN_TIME, codes, paid, segments

MIDNIGHT = moment(at("00:00"))
EVENING = moment(at("23:00"))


def bm_unit(fpn=0, mel=6, **parameters):
    unit = SimulatedUnit("S-1").levels(MIDNIGHT, EVENING, PN=fpn, MELS=mel)
    return unit.parameters(MIDNIGHT, **QUICK | parameters)


def bm_run(unit, *, offered=True, options=None, **terms):
    if offered:
        unit.offer(MIDNIGHT, EVENING, 100)
    feed = Feed().add(read_elexon(Source.from_bytes("s.json", unit.file())))
    return run(season(route="bm", **terms), balancing=UnitData(feed.of_unit("S-1")), options=options)


def test_a_perfect_delivery_on_ramps_that_cross_periods_is_not_clawed_back():
    rising = [(f"17:{27 + step}", f"17:{28 + step}", step + 0.5) for step in range(6)]
    falling = [(f"18:{27 + step}", f"18:{28 + step}", 5.5 - step) for step in range(6)]
    held = season(ramp_up=D(1), ramp_down=D(1))
    result = run(held, [("17:23", "18:27")], [*rising, ("17:33", "18:27", 6), *falling])
    assert reconcile(result)[0].percent == 100


def test_one_call_offs_surplus_does_not_cover_anothers_shortfall():
    calls = [("02:00", "03:10"), ("10:00", "11:10")]
    result = run(calls=calls, levels=[("02:08", "03:12", 12)])
    assert reconcile(result)[0].percent == 50


@pytest.mark.parametrize(("ceased", "state"), [("16:08", "paid"), ("16:09", "excluded")])
def test_only_a_call_off_whose_ramp_began_excludes(ceased, state):
    assert run(calls=[("16:00", ceased)]).windows[0].state == state


@pytest.mark.parametrize(
    ("issued", "ceased", "rates"),
    [
        ("16:50", "16:59", [100, 100, 100]),
        ("18:51", "19:00", [100, 100]),
        ("19:00", "19:09", [150, 150]),
    ],
)
def test_a_short_call_offs_ramps_take_the_rate_of_the_window_that_they_touch(issued, ceased, rates):
    assert [segment.rate for segment in segments(run(calls=[(issued, ceased)]))] == rates


def test_the_optional_rate_ends_where_the_pre_instruction_window_starts():
    result = run(calls=[("16:20", "17:10")], levels=[("16:30", "17:10", 6)])
    assert [segment.payment for segment in result.call_offs[0].steady] == [2 * 150, 100, 100]


def test_a_committed_units_window_cannot_be_rejected_but_can_be_voided():
    window = [Span(at("17:00"), at("19:00"))]
    assert run(rejections=window).availability_total == 120
    assert run(voided=window).availability_total == 0


def test_a_weekend_window_is_offered_on_the_friday_before_its_week():
    held = season("2026-02-07", service="flexible")
    saturday = ("2026-02-07T00:00", "2026-02-08T00:00")
    assert run(held, declarations=[declared("2026-02-06T09:00", *saturday)]).windows[0].state == "not-offered"
    assert run(held, declarations=[declared("2026-01-30T09:00", *saturday)]).windows[0].state == "paid"


def test_owning_up_later_does_not_undo_a_redeclaration():
    down = declared("17:35", "17:00", "18:00", 3)
    for mw in (0, 5):
        result = run(declarations=[IN_TIME, down, declared("22:00", "17:30", "18:00", mw)])
        assert paid(result)[1:] == [0, 0, 0]


@pytest.mark.parametrize(
    ("start", "minutes", "flagged", "call_off_periods", "state"),
    [
        ("16:00", 30, False, [], "paid"),
        ("16:00", 30, True, [1], "excluded"),
        ("17:00", 30, False, [1], "paid"),
        ("18:30", 60, False, [2], "paid"),
    ],
)
def test_an_offer_is_a_call_off_only_if_flagged_or_in_a_window(start, minutes, flagged, call_off_periods, state):
    first = moment(at(start))
    unit = bm_unit().acceptance(first, [(0, 6), (minutes, 6)], storFlag=flagged).metered(first, 3, 3)
    result = bm_run(unit)
    assert [len(call_off.segments) for call_off in result.call_offs] == call_off_periods
    assert result.windows[0].state == state


@pytest.mark.parametrize(
    ("unit", "found"),
    [
        (bm_unit(fpn=-6, mel=0), []),
        (bm_unit(fpn=-5, mel=0), ["BMEL"]),
        (bm_unit(fpn=-6, mel=0, RURE=0.1), []),
        (bm_unit(fpn=-6, mel=0, RURI=0.7), ["BNDZ"]),
        (bm_unit(fpn=1, mel=7), []),
    ],
)
def test_a_bm_demand_reducer_is_judged_from_its_fpn(unit, found):
    assert codes(bm_run(unit, kind="demand-reducer")) == found


def test_a_bm_period_awaits_the_data_of_the_checks_that_are_made():
    only_metering = SimulatedUnit("S-1").metered(moment(at("17:00")), 0, 0, 0, 0)
    assert paid(bm_run(only_metering, offered=False)) == [None] * 4
    assert paid(bm_run(bm_unit(), offered=False)) == [None] * 4
    without_price_check = {**STANDARD, "BOFF": replace(STANDARD["BOFF"], automatic=False)}
    assert paid(bm_run(bm_unit(), offered=False, options={"catalogue": without_price_check})) == [30] * 4


@pytest.mark.parametrize(("full_mw", "found"), [(6, []), (5, ["CDEL", "RESP"])])
def test_response_is_not_judged_on_a_minute_that_is_mostly_ramp(full_mw, found):
    """Issued at 17:00:50, the unit ramps from 17:09:50 to 17:10:50, so the minute from 17:10 averages 65%."""
    levels = [("17:10", "17:11", full_mw * 47 / 72), ("17:11", "18:00", full_mw)]
    result = run(season(ramp_up=D(6)), [("17:00:50", "18:00")], levels)
    assert list(result.call_offs[0].failures) == found
