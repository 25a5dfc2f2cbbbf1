"""Expected values are worked out from the Slow Reserve terms and guidance."""

import random
from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal

import numpy as np
import pytest

from monitoring.reserve.rules import origins
from monitoring.reserve.rules.cost import dearest_actions
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.origins import Origin
from monitoring.reserve.rules.period import Promise
from monitoring.reserve.rules.records import Action, Level, Prices, Rates, Setting, Volume
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import UnitType
from monitoring.slow_reserve.rules.calls import Calls
from monitoring.slow_reserve.rules.facts import Declaration, Facts, Instruction, Ruling, frozen
from monitoring.slow_reserve.rules.metering import Metering
from monitoring.slow_reserve.rules.period import check_period
from monitoring.slow_reserve.rules.utilisation import utilisation
from monitoring.slow_reserve.simulation import PARAMETERS

NOON = datetime(2026, 11, 4, 12, tzinfo=UTC).timestamp()
ALL = frozenset({"metering", "baselines", "declarations", "PN"})


def at(minutes):
    return NOON + minutes * 60


def metered(*points, until=120):
    """Straight lines through (minutes, MW)."""
    times = np.arange(at(-30), at(until), 15)
    minutes, mw = zip(*points or [(0, 0)], strict=True)
    return Metering([(times, np.interp(times, [at(m) for m in minutes], mw))])


def declared(mw=10, price=120, *, start=0, end=30, submitted=-180, product="PSR"):
    return Declaration(product, at(submitted), at(start), at(end), Decimal(mw), price and Decimal(price))


def non_bm(**changes):
    facts = Facts(
        is_bm=False,
        parameters=PARAMETERS,
        baselines=Line([Level(at(-30), at(120), 0, 0)]),
        declarations=[declared()],
        metering=metered(),
        held={NOON: {"PSR"}},
        complete=ALL,
    )
    return replace(facts, **changes)


def bm(fpn=0, last_fpn=None, *, rows=(), unit_type="through-zero", metering=None, **given):
    values = {"MELS": 50, "MILS": -50, "SEL": 0, "SIL": 0, "NDZ": 2, "NTO": 2, "NTB": 2, "MZT": 0, "MNZT": 0}
    values |= dict.fromkeys(("RURE", "RURI", "RDRE", "RDRI"), 10) | given
    data = {"PN": [Level(at(0), at(30), fpn, last_fpn or fpn), Level(at(30), at(120), fpn, fpn)]}
    data["BOD"] = [Prices(at(0), at(60), pair, 90, 40, 10) for pair in (1, -1)]
    for name, value in values.items():
        if value is not None and name in ("MELS", "MILS"):
            data[name] = [Level(at(0), at(120), value, value)]
        elif value is not None:
            data[name] = [(Rates if name.startswith("R") else Setting)(0, value)]
    return Facts(
        is_bm=True,
        unit_type=UnitType(unit_type),
        data=UnitData(data | dict(rows)),
        metering=metering or metered((0, fpn)),
        held={NOON: {"PSR", "NSR"}},
        complete=ALL,
    )


def outcome(facts, product="PSR", minutes=0):
    return check_period(Promise(product, at(minutes), Decimal(10), Decimal(3)), Calls(facts))


def paid(facts):
    return [(line.is_optional, line.payment and str(line.payment)) for line in utilisation(Calls(facts))]


@pytest.mark.parametrize(
    ("product", "fpn", "limits", "has_room"),
    [
        ("PSR", 0, {"SEL": 10}, True),  # 5.4
        ("PSR", 0, {"SEL": 11}, False),
        ("PSR", 11, {"SEL": 11}, True),
        ("PSR", -15, {"SIL": -5, "MELS": 0, "SEL": 20}, True),  # 5.5
        ("PSR", -14, {"SIL": -5, "SEL": 5}, False),
        ("PSR", -4, {"MELS": 6}, True),  # 5.6
        ("PSR", -4, {"MELS": 5}, False),
        ("PSR", -4, {"SEL": 6, "SIL": -2}, True),
        ("PSR", -4, {"SEL": 7, "SIL": -2}, False),
        ("NSR", 30, {"SEL": 20, "MILS": 0}, True),  # 5.7
        ("NSR", 29, {"SEL": 20}, False),
        ("NSR", 4, {"SEL": 2, "SIL": -6}, True),  # 5.8
        ("NSR", 4, {"SEL": 2, "SIL": -7}, False),
        ("NSR", -40, {}, True),  # 5.9
        ("NSR", -41, {}, False),
    ],
)
def test_room(product, fpn, limits, has_room):
    assert outcome(bm(fpn, **limits), product).failed == ([] if has_room else ["AVAL"])


def test_a_sloping_fpn_fails_between_two_ends_that_pass():
    assert outcome(bm(-20, 20, SEL=5, SIL=-5)).checks["AVAL"].at == at(3.75)  # Where the FPN passes −15 MW.


def test_a_generator_needs_no_import_limits_to_be_judged():
    assert outcome(bm(25, SEL=20, SIL=None, MILS=None, unit_type="generator"), "NSR").failed == ["AVAL"]
    assert outcome(bm(5, MILS=None), "NSR").missing == ["MILS"]


@pytest.mark.parametrize(
    ("given", "events"),
    [
        ({"NDZ": 14}, []),
        ({"NDZ": 14, "RURE": 9}, ["RESP"]),
        ({"NDZ": 10, "RURE": 99}, []),
        ({"NDZ": 11, "RURE": 11}, ["SRMP"]),
        ({"RDRE": 0.6}, ["CEAS"]),
        ({"MNZT": 30, "MZT": 60}, []),
        ({"MNZT": 31, "MZT": 61}, ["MNZT", "MZT"]),
    ],
)
def test_dynamic_parameters(given, events):
    assert outcome(bm(**given)).failed == events


def test_only_the_first_five_pairs_count():
    pairs = [Prices(at(0), at(30), pair, 90, 40, 1.9) for pair in range(1, 7)]
    assert outcome(bm(rows={"BOD": pairs})).failed == ["VOL"]


def test_response_energy_is_left_out_of_delivery():
    rows = {"BOALF": [Level(at(0), at(10), 10, 10)]}
    metering = metered((0, 10), (9.75, 10), (10, 0), (20, 0), (20.25, 6), (30, 6))
    assert outcome(bm(rows=rows, metering=metering)).failed == ["CDEL"]
    assert outcome(bm(rows=rows | {"QAS": [Volume(NOON, 1)]}, metering=metering)).failed == []


@pytest.mark.parametrize(
    ("declarations", "events"),
    [
        ([], ["ADEC", "VOL"]),
        ([declared(submitted=-60)], []),
        ([declared(submitted=-59)], ["ADEC", "VOL"]),
        ([declared(9)], ["ADEC", "VOL"]),
        ([declared(price=None)], ["VOL"]),
        ([declared(), declared(0, submitted=29)], ["ADEC"]),
        ([declared(), declared(0, submitted=31)], []),
        ([declared(), declared(0, start=30, end=60)], ["COVR"]),
    ],
)
def test_declarations(declarations, events):
    assert outcome(non_bm(declarations=declarations)).failed == events


def test_another_service_splits_the_period_but_lifts_the_crossover():
    assert outcome(non_bm(held={NOON: {"PSR", "DCL"}})).failed == ["SPLT"]
    withdrawn = [declared(), declared(0, start=30, end=60)]
    assert outcome(non_bm(declarations=withdrawn, held={NOON: {"PSR", "NSR"}, at(30): {"PBR"}})).failed == []


@pytest.mark.parametrize(
    ("ramp_s", "points", "events"),
    [
        (120, [(0, 0), (2, 10)], []),
        (120, [(0, 0), (1.8, 10)], ["DRMP"]),  # 0.97 MW ahead at 105 s.
        (120, [(0, 0), (1.5, 1), (2, 10)], ["DRMP"]),  # Never ahead, but 9 MW in 30 s.
        (30, [(0, 0), (0.5, 10)], ["SRMP", "DRMP"]),
    ],
)
def test_a_long_notice_limits_the_ramp(ramp_s, points, events):
    slow = replace(PARAMETERS, response_time_s=660 + ramp_s, time_to_full_delivery_s=ramp_s)
    call = Instruction("PSR", at(0), at(25), 10)
    facts = non_bm(parameters=slow, instructions=[call], metering=metered(*points, (25, 10), (30, 0)))
    assert outcome(facts).failed == events


def test_data_is_awaited_until_a_day_after_the_service_day():
    deadline = at(35 * 60)  # 23:00 on 5 November.
    short = non_bm(metering=metered(until=45))
    assert outcome(replace(short, now=deadline - 1)).payment is None
    assert outcome(replace(short, now=deadline)).failed == ["DATA"]
    fault = [Ruling("it-fault", at(0), at(30))]
    assert outcome(replace(short, now=deadline, rulings=fault)).payment is None
    late = non_bm(metered_at={NOON: deadline + 1})
    assert (outcome(late).failed, outcome(replace(late, rulings=fault)).payment) == (["DATA"], 15)


def test_a_rejection_forfeits_the_window_unless_the_unit_is_recovering():
    rejected = Instruction("PSR", at(5), None, 10, rejected=True)
    assert outcome(non_bm(instructions=[rejected])).failed == ["CDEL"]
    assert outcome(non_bm(instructions=[Instruction("PSR", at(-90), at(-59), 10), rejected])).failed == []


def crossing(gain=1, **changes):
    """Called at 12:20 with no cease, so back at the baseline by 12:50 (10.9(a))."""
    metering = metered((20, 0), (25, 10), (29.75, 10), (30, 10 * gain), (45, 10 * gain), (50, 0))
    return non_bm(instructions=[Instruction("PSR", at(20), None, 10)], metering=metering, **changes)


def test_a_crossover_takes_its_own_price_or_else_the_last():
    # 1,425 + 3,000 MW s in the window, then 9,000 + 1,575.
    assert paid(crossing()) == [(False, "147.50"), (True, "352.50")]
    assert paid(crossing(declarations=[declared(), declared(price=240, start=30, end=60)]))[1] == (True, "705.00")
    late_price = declared(price=999, start=30, end=60, submitted=0)
    assert paid(crossing(declarations=[declared(), late_price]))[1] == (True, "352.50")


def test_failing_in_an_uncontracted_crossover_forfeits_the_window_but_not_the_utilisation():
    assert (outcome(crossing()).failed, outcome(crossing(0.5)).failed) == ([], ["CDEL"])
    assert paid(crossing(0.5)) == [(False, "147.50"), (True, "176.25")]
    assert paid(replace(crossing(), baselines=Line())) == [(False, 0), (True, 0)]


def test_a_unit_may_stop_at_its_maximum_utilisation_period():
    facts = non_bm(
        instructions=[Instruction("PSR", at(0), at(25), 10)], metering=metered((0, 0), (5, 10), (15, 10), (16, 0))
    )
    assert outcome(facts).failed == ["CDEL"]
    assert outcome(replace(facts, parameters=replace(PARAMETERS, maximum_utilisation_minutes=15))).failed == []


def test_a_brief_dip_is_only_a_warning():
    metering = metered((0, 0), (5, 10), (15, 10), (15.25, 5), (15.5, 10), (25, 10), (30, 0))
    found = outcome(non_bm(instructions=[Instruction("PSR", at(0), at(25), 10)], metering=metering))
    assert (found.payment, "for 15 s" in found.warnings[0]) == (15, True)


@pytest.mark.parametrize("seed", range(12))
def test_utilisation_follows_delivery_up_to_the_expected_in_either_direction(seed):
    chance = random.Random(seed)
    product, sign = chance.choice([("PSR", 1), ("NSR", -1)])
    gain = chance.choice([0.5, 0.8, 1, 1.1, 1.5])
    facts = non_bm(
        instructions=[Instruction(product, at(0), at(20), 12)],
        declarations=[declared(12, product=product)],
        metering=metered((0, 0), (5, 12 * sign * gain), (20, 12 * sign * gain), (25, 0)),
    )
    assert Decimal(paid(facts)[0][1]) == 480 * min(Decimal(str(gain)), 1)  # 4 MWh at £120.


def test_the_cost_has_no_cap_takes_in_trades_and_waits_for_a_decision():
    stack = {"offer-stack": [Action(NOON, "T_A-1", 1, False, 300, 5, 5), Action(NOON, "77", None, False, 2000, 5, 5)]}
    facts = replace(bm(MELS=5), dearest=dearest_actions(stack, with_trades=True))
    assert (outcome(facts).cost.amount, outcome(facts).is_charged) == (9985, False)
    decided = outcome(replace(facts, rulings=[Ruling("cost", at(0), at(30), Decimal(3000))]))
    assert (decided.cost.amount, decided.is_charged) == (14985, True)
    assert outcome(replace(bm(MELS=5, MILS=0), dearest=facts.dearest)).cost.amount == 0


def test_a_baseline_is_frozen_at_each_gate():
    level = Level(at(0), at(60), 0, 60)
    assert frozen(level._replace(notified_at=at(-60)), gate_minutes=60).start == at(0)
    assert frozen(level._replace(notified_at=at(-59)), gate_minutes=60)[:4] == (at(30), at(60), 30, 60)
    assert frozen(level._replace(notified_at=at(-29)), gate_minutes=60) is None


def test_a_provider_cannot_add_a_pair_to_the_official_ones():
    official = Prices(at(0), at(30), 1, 90, 40, 5)
    own = [Prices(at(0), at(30), 2, 90, 40, 5), Prices(at(30), at(60), 2, 90, 40, 5)]
    found = origins.prevailing({Origin.ELEXON: {"BOD": [official]}, Origin.PROVIDER: {"BOD": own}})
    assert origins.rows_of(found)["BOD"] == [official, own[1]]


@pytest.mark.parametrize("seed", range(8))
def test_a_period_is_metered_unless_it_has_a_gap_of_over_a_minute(seed):
    chance = random.Random(seed)
    times = np.cumsum(chance.choices([15, 60, 61, 130, 2000], [2000, 100, 3, 3, 1], k=3000)) + NOON
    expected = set()
    for start in range(int(NOON), int(times[-1]), 1800):
        edges = [start, *(time for time in times if start <= time < start + 1800), start + 1800]
        if max(np.diff(edges)) <= 60:
            expected.add(start)
    assert Metering([(times, np.zeros(len(times)))]).whole_periods(60) == expected


@pytest.mark.parametrize(
    ("ramp_s", "points", "fails"),
    [
        (60, [(0, 0), (0.5, 5.01), (1, 10)], False),  # The steepest ramp allowed, with 10 kW of noise.
        (60, [(0, 0), (0.5, 4.7), (1, 10)], True),
        (240, [(0, 0), (3.5, 4.9), (4, 10)], True),  # A gentle ramp earns no margin on a step.
    ],
)
def test_noise_does_not_fail_the_steepest_ramp_that_is_allowed(ramp_s, points, fails):
    facts = non_bm(
        parameters=replace(PARAMETERS, response_time_s=900, time_to_full_delivery_s=ramp_s),
        instructions=[Instruction("PSR", at(0), at(25), 10)],
        metering=metered(*points, (25, 10), (30, 0)),
    )
    outcome = check_period(Promise("PSR", NOON, Decimal(10), Decimal(3)), Calls(facts))
    assert ("DRMP" in outcome.failed) == fails
