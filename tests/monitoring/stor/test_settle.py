from dataclasses import replace
from datetime import date
from decimal import Decimal as D
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from contracts.tenders.rules.windows import day_type, week_ahead_deadline
from monitoring.reserve.formats import Feed, read_elexon
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.simulation import QUICK, SimulatedUnit
from monitoring.stor.rules.catalogue import STANDARD, Reach
from monitoring.stor.rules.facts import Instruction, Ruling, Span
from monitoring.stor.rules.metering import Metering
from portal.kit.tables import Source
from tests.monitoring.stor.helpers import at, declared, run, season

IN_TIME = declared("2026-02-02T17:00", "00:00", "23:30")


def paid(settlement):
    return [period.payment for window in settlement.windows for period in window.periods]


def codes(settlement):
    return [event.code for window in settlement.windows for event in window.events]


def segments(settlement):
    return [segment for call_off in settlement.call_offs for segment in call_off.segments]


@pytest.mark.parametrize(
    ("day", "kind"),
    [("2026-04-03", "WD"), ("2026-04-04", "WD"), ("2026-04-05", "NWD"), ("2026-04-06", "NWD"), ("2026-12-28", "NWD")],
)
def test_good_friday_and_saturday_are_working_days(day, kind):
    assert day_type(date.fromisoformat(day)) == kind


def test_the_friday_deadline():
    deadlines = [week_ahead_deadline(date(2026, 7, day)) for day in (6, 10, 11, 12, 13)]
    assert deadlines == [at("2026-07-03T09:00")] * 4 + [at("2026-07-10T09:00")]


@pytest.mark.parametrize(
    ("day", "window", "periods"),
    [
        ("2026-03-29", "00:00-24:00", 46),
        ("2026-10-25", "00:00-24:00", 50),
        ("2026-03-29", "01:30-03:00", 2),
        ("2026-03-29", "01:00-02:00", 0),
        ("2026-10-24", "23:00-03:00", 10),
    ],
)
def test_clock_change_days(day, window, periods):
    assert run(season(day, windows=[window])).availability_total == 30 * periods


def test_a_call_off_across_a_months_end_changes_rate_at_midnight():
    held = season("2026-01-31", "2026-02-01", ["22:00-24:00"])
    result = run(held, [("2026-01-31T23:20", "2026-02-01T00:20")], [("2026-01-31T23:28", "2026-02-01T00:22", 6)])
    assert [s.payment for s in segments(result)] == [10, 300, 300, 15]


def test_ramps_outside_the_window_keep_its_rate():
    result = run(calls=[("16:50", "19:00")], levels=[("16:58", "19:02", 6)])
    assert {s.rate for s in segments(result)} == {100}
    assert result.utilisation_total == 1220


def test_part_minutes_count_by_their_fraction():
    result = run(season(ramp_up=D(4)), [("17:00", "17:20:30")], [("17:08", "17:09", 2), ("17:09", "17:21", 6)])
    up, steady, down = segments(result)
    assert (up.expected_mwh, up.delivered_mwh, steady.delivered_mwh) == (D("0.075"), D("0.117"), D("1.050"))
    assert down.delivered_mwh == D("0.050")


def test_back_to_back_call_offs_never_pay_a_minute_twice():
    held = season(response_minutes=3, ramp_down=D(1))
    result = run(held, [("17:00", "17:30"), ("17:30", "18:00")], [("17:01", "18:06", 6)])
    assert all(earlier.end <= later.start for earlier, later in pairwise(segments(result)))
    assert result.call_offs[0].segments[-1].end == at("17:31")
    assert result.call_offs[1].base_mw == 6
    assert "base load" in result.call_offs[1].notes[-1]


@pytest.mark.parametrize(("ceased", "stages"), [("17:05", []), ("17:09", ["ramp-up", "ramp-down"])])
def test_a_cease_before_the_response_time_is_no_default(ceased, stages):
    result = run(calls=[("17:00", ceased)], levels=[("17:08", "17:09", 3)])
    assert [s.stage for s in segments(result)] == stages
    assert (codes(result), result.utilisation_total) == ([], 5 if stages else 0)


def test_a_demand_reducers_missing_minutes_deliver_nothing():
    levels = [("17:08", "17:32", 4), ("17:20", "17:22", None)]
    result = run(season(kind="demand-reducer"), [("17:00", "17:30")], levels, base=10)
    steady = segments(result)[1]
    assert (steady.delivered_mwh, steady.missing_minutes, codes(result)) == (D("1.800"), 2, [])


def test_no_base_load_means_no_delivery():
    result = run(calls=[("17:10", "17:40")], levels=[("17:07", "17:11", None), ("17:18", "17:42", 6)])
    assert (result.call_offs[0].base_mw, result.utilisation_total) == (None, 0)


def test_under_delivery_loses_the_rest_of_the_window_but_adds_no_penalty():
    result = run(calls=[("17:30", "18:10")], levels=[("17:38", "17:41", 6), ("17:41", "18:10", 5)])
    assert (codes(result), paid(result)) == (["CDEL"], [30, 0, 0, 0])


def test_a_slow_response_loses_its_period_and_one_percent():
    result = run(calls=[("17:30", "18:40")], levels=[("17:40", "17:41", 5.39), ("17:41", "18:42", 6)])
    assert (codes(result), paid(result)) == (["RESP"], [D("29.70"), 0, D("29.70"), D("29.70")])


@pytest.mark.parametrize(("ceased", "state"), [("15:50", "paid"), ("15:51", "excluded"), ("16:55", "excluded")])
def test_recovery_that_reaches_the_pre_instruction_window_excludes(ceased, state):
    assert run(calls=[("15:00", ceased)]).windows[0].state == state


def test_an_excluded_window_pays_the_optional_rate_and_raises_nothing():
    result = run(calls=[("15:00", "16:30"), ("17:50", "18:30")], levels=[("18:00", "18:30", 3)])
    assert (result.availability_total, codes(result), result.call_offs[1].payment) == (0, [], 225)


@pytest.mark.parametrize(
    ("declarations", "found", "flags"),
    [
        ([IN_TIME], [], [1, 1, 1, 1]),
        ([], ["DECL"], [0, 0, 0, 0]),
        ([declared("2026-02-02T17:01", "00:00", "23:30")], ["DECL"], [0, 0, 0, 0]),
        ([IN_TIME, declared("12:00", "17:40", "17:50", 5)], ["UNAV"], [1, 0, 1, 1]),
        ([IN_TIME, declared("17:35", "17:00", "18:00", 0)], ["RDEC"], [1, 0, 0, 0]),
        ([IN_TIME, declared("12:00", "17:00", "19:00", 0), declared("13:00", "17:00", "19:00")], [], [1, 1, 1, 1]),
        (
            [IN_TIME, declared("12:00", "17:00", "19:00", 0), declared("18:00", "17:00", "19:00")],
            ["UNAV"],
            [0, 0, 1, 1],
        ),
    ],
)
def test_declarations(declarations, found, flags):
    result = run(declarations=declarations)
    assert (codes(result), [period.failure_flag for period in result.windows[0].periods]) == (found, flags)


def test_a_flexible_unit_holds_only_what_it_offered_and_was_not_refused():
    friday = declared("2026-01-30T10:00", "00:00", "23:30")
    held = season(service="flexible")
    assert run(held, declarations=[friday]).availability_total == 120
    assert run(held, declarations=[IN_TIME]).windows[0].state == "not-offered"
    rejected = run(held, declarations=[friday], rejections=[Span(at("17:00"), at("19:00"))])
    assert (rejected.windows[0].state, rejected.availability_total, codes(rejected)) == ("rejected", 0, [])


def test_the_monthly_penalty_stops_at_thirty_percent_and_at_the_months_end():
    held = season("2026-01-01", "2026-02-01", ["07:00-08:00", "17:00-18:00"])
    result = run(held, levels=[("2026-01-01T00:00", "2026-01-21T00:00", None)])
    assert result.availability_total == 11 * 4 * 21 + 4 * 30


def test_waivers_force_majeure_and_events_by_hand():
    gap = [("17:30", "18:00", None)]
    span = (at("17:30"), at("18:00"))
    assert paid(run(levels=gap, rulings=[Ruling("waiver", *span, "METR")])) == [30] * 4
    assert paid(run(levels=gap, rulings=[Ruling("waiver", *span, "RESP")]))[:2] == [D("29.70"), 0]
    assert paid(run(levels=gap, rulings=[Ruling("force-majeure", *span)])) == [30, 0, 30, 30]
    assert paid(run(rulings=[Ruling("default", *span, "MANL")]))[:2] == [D("29.70"), 0]


def test_the_catalogue_is_data():
    edited = {**STANDARD, "METR": replace(STANDARD["METR"], threshold=D(30), reach=Reach.REST, penalised=False)}
    assert paid(run(levels=[("18:00", "18:01", None)], options={"catalogue": edited})) == [30, 30, 0, 0]


def test_data_not_yet_due_is_awaited():
    result = run(calls=[("18:00", "18:40")], levels=[("18:00", "19:00", None)], options={"data_due_until": at("00:00")})
    assert (paid(result), codes(result), result.call_offs[0].pending) == ([30, 30, None, None], [], True)


def bm_run(*, levels=None, offer=100, metered=(0, 0, 0, 0), accepted=False, **parameters):
    start = moment(at("17:00"))
    end = moment(at("19:00"))
    unit = SimulatedUnit("S-1").levels(start, end, **{"PN": 0, "MELS": 6} | (levels or {})).offer(start, end, offer)
    unit.parameters(start, **QUICK | {"NDZ": 8, "RURE": 3, "MZT": 60, "MNZT": 30, "SEL": 6} | parameters)
    if accepted:
        unit.acceptance(start, [(28, 0), (30, 6), (58, 6), (60, 0)])
    feed = Feed().add(read_elexon(Source.from_bytes("s.json", unit.metered(start, *metered).file())))
    held = season(route="bm", minimum_utilisation_minutes=30)
    return run(held, metering=Metering(), balancing=UnitData(feed.of_unit("S-1")))


@pytest.mark.parametrize(
    ("change", "found"),
    [
        ({}, []),
        ({"levels": {"MELS": 5}}, ["BMEL"]),
        ({"levels": {"PN": 1}}, ["BFPN", "BMEL"]),
        ({"levels": {"PN": 1, "MELS": 7}}, ["BFPN"]),
        ({"levels": {"PN": -1, "MELS": 5}}, []),
        ({"RURE": 2.9}, ["BNDZ"]),
        ({"MZT": 61}, ["BMZT"]),
        ({"MNZT": 31}, ["BMNZ"]),
        ({"SEL": 7}, ["BSEL"]),
        ({"offer": 100.01}, ["BOFF"]),
        ({"metered": (0, 0, 0)}, ["METR"]),
        ({"accepted": True, "metered": (0.1, 2.6, 0, 0)}, []),
        ({"accepted": True, "metered": (0.1, 2.59, 0, 0)}, ["CDEL"]),
    ],
)
def test_a_bm_unit_is_watched_but_paid_no_utilisation(change, found):
    result = bm_run(**change)
    assert (codes(result), result.utilisation_total) == (found, 0)


@given(st.integers(0, 9000), st.integers(601, 9000), st.lists(st.integers(-3000, 9000), min_size=7, max_size=7))
def test_delivered_energy_agrees_with_a_sum_second_by_second(offset, length, pattern):
    first = at("15:00") // 60
    issued = at("16:00") + offset
    minutes = range(first, first + 480)
    meter = Metering(minutes, [pattern[minute % 7] / 1000 for minute in minutes])
    result = run(metering=meter, instructions=[Instruction(issued, issued + length)])
    base = Fraction(sum(pattern[(issued // 60 - back) % 7] for back in range(4)), 4)
    assert sum(s.end - s.start for s in segments(result)) == length - 600 + 240
    for s in segments(result):
        exact = (
            sum(pattern[t // 60 % 7] for t in range(int(s.start), int(s.end))) - base * int(s.end - s.start)
        ) / 3600
        assert abs(Fraction(s.delivered_mwh) * 1000 - exact) <= Fraction(1, 2)
        assert 0 <= s.capped_mwh <= s.expected_mwh
