from datetime import UTC, datetime
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from monitoring.reserve.formats import Feed, read_elexon
from monitoring.reserve.rules.advice import safe_offer
from monitoring.reserve.rules.cost import dearest_actions
from monitoring.reserve.rules.lines import Line
from monitoring.reserve.rules.period import Promise, check_unit
from monitoring.reserve.rules.records import Level
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.reserve.rules.verdicts import UnitType
from monitoring.reserve.simulation import QUICK, SimulatedUnit
from portal.kit.calendar import DAY, HALF_HOUR, MINUTE
from portal.kit.tables import Source

START = datetime(2026, 3, 3, 9, tzinfo=UTC)
END = START + HALF_HOUR
T = START.timestamp()


def unit(**given):
    """A quick 50 MW battery at rest. None leaves a dataset out."""
    values = {k: v for k, v in ({"PN": 0, "MELS": 50, "MILS": -50} | QUICK | given).items() if v is not None}
    levels = {name: values.pop(name) for name in ("PN", "MELS", "MILS", "PA") if name in values}
    return SimulatedUnit("U-1").levels(START, END, **levels).parameters(START - DAY, **values)


def feed_of(simulated):
    return Feed().add(read_elexon(Source.from_bytes("u.json", simulated.file())))


def outcomes(simulated, product, sizes, kind="through-zero", price="6"):
    feed = feed_of(simulated)
    promises = [Promise(product, T, Decimal(mw), Decimal(price)) for mw in sizes]
    data = UnitData(feed.of_unit("U-1"))
    dearest = dearest_actions(feed.stacks())
    return list(check_unit(promises=promises, data=data, unit_type=UnitType(kind), dearest=dearest))


def check(simulated, product="PBR", mw=20, **more):
    return outcomes(simulated, product, [mw], **more)[0]


@pytest.mark.parametrize(
    ("kind", "product", "values", "room", "span"),
    [
        ("generator", "PBR", {"PN": 35, "SEL": 10}, 15, 40),
        ("generator", "NBR", {"PN": 35, "SEL": 10}, 25, 40),
        ("supplier", "PBR", {"PN": -35, "SIL": -5}, 30, 45),
        ("supplier", "NBR", {"PN": -35, "SIL": -5}, 15, 45),
        ("through-zero", "PBR", {"PN": -10}, 60, 100),
        ("through-zero", "NBR", {"PN": -10}, 40, 100),
        ("power-park", "PBR", {"PN": 20, "PA": 32, "SEL": 4}, 12, 28),
        ("power-park", "NBR", {"PN": 20, "PA": 32, "SEL": 4}, 16, 28),
        ("power-park", "NBR", {"PN": 40, "PA": 32, "SEL": 4}, 28, 28),
    ],
)
def test_room_and_range_for_each_type(kind, product, values, room, span):
    def result(mw):
        return check(unit(**values), product, mw, kind=kind)

    assert result(room).checks["availability"].verdict == "pass"
    assert result(room + 1).unavailability == ("commercial" if span > room else "technical")
    assert result(span).unavailability == ("commercial" if span > room else None)
    assert result(span + 1).unavailability == "technical"


def test_a_cut_on_the_boundary_is_harmless_and_one_inside_is_marked():
    assert check(unit().levels(END, END + HALF_HOUR, MELS=0)).payment == Decimal("60.00")
    cut = check(unit().levels(START + 29 * MINUTE, END, MELS=19))
    assert (cut.payment, cut.checks["availability"].at) == (0, T + 29 * 60)
    assert cut.event_codes == ["AVAL", "IVCP"]


@pytest.mark.parametrize(("minute", "mel", "warned"), [(15, 10, True), (15, 9, False), (0, 19, False)])
def test_a_cut_could_wait_only_if_the_energy_lasts(minute, mel, warned):
    result = check(unit().levels(START + minute * MINUTE, END, MELS=mel))
    assert any("could have waited" in warning for warning in result.warnings) == warned


@pytest.mark.parametrize(
    ("product", "accepted", "response", "metered", "verdict"),
    [
        ("PBR", 2, 0, 6.9, "pass"),
        ("PBR", 2, 0, 6.899, "fail"),
        ("PBR", 2, -1, 5.95, "pass"),
        ("PBR", 2, -2, 0, "not-checked"),
        ("PBR", -2, 0, 0, "not-checked"),
        ("NBR", -2, 0, 3.1, "pass"),
        ("NBR", -2, 0, 3.101, "fail"),
        ("NBR", -2, 3, 9, "not-checked"),
    ],
)
def test_utilisation_from_an_fpn_of_five_mwh(product, accepted, response, metered, verdict):
    simulated = unit(PN=10).published(START, accepted).response(START, response).metered(START, metered)
    assert check(simulated, product).checks["utilisation"].verdict == verdict


def test_the_latest_acceptance_sets_the_level():
    simulated = unit(PN=10).acceptance(START, [(0, 40), (30, 40)]).acceptance(START + 10 * MINUTE, [(0, 10), (20, 10)])
    assert UnitData(feed_of(simulated).of_unit("U-1")).accepted_mwh(T) == pytest.approx(5)


@pytest.mark.parametrize(
    ("product", "mw", "values", "minutes"),
    [
        ("PBR", 30, {"PN": -10, "RURI": 5, "RURE": 10}, 2 + 2 + 2),
        ("NBR", 30, {"PN": 10, "RDRE": 2, "RDRI": 20, "NTB": 1}, 5 + 1 + 1),
        ("PBR", 20, {"NDZ": 9, "RURE": 20}, 10),
        ("NBR", 40, {"PN": 45, "RDRE": (5, 40, 10, 20, 15)}, 1 + 2 + 1 + 2),
        ("NBR", 30, {"PN": -5, "RDRI": (5, -10, 25)}, 1 + 1 + 2),
        ("PBR", 30, {"PN": -40, "RURI": (10, -20, 2)}, 2 + 5 + 2),
        ("PBR", 21, {"NDZ": 9, "RURE": 20}, 10.05),
    ],
)
def test_time_to_full_delivery(product, mw, values, minutes):
    result = check(unit(**values), product, mw)
    assert result.minutes_to_full_delivery == pytest.approx(minutes)
    assert result.checks["time_to_full_delivery"].verdict == ("pass" if minutes <= 10 else "fail")


def test_the_slowest_instant_of_a_sloping_fpn_may_lie_inside_it():
    simulated = unit(PN=None, RURE=(50, 20, 1, 30, 50)).line("PN", START, END, 5, 35)
    result = check(simulated, mw=10)
    assert (result.minutes_to_full_delivery, result.checks["time_to_full_delivery"].at) == (12, T + 900)


def test_a_rate_of_zero_never_arrives():
    result = check(unit(RURE=0))
    assert (result.event_codes, result.minutes_to_full_delivery) == (["TTFD"], None)


@pytest.mark.parametrize(
    ("kind", "product", "good", "bad"),
    [
        ("generator", "PBR", {"SEL": 25}, {"SEL": 26}),
        ("power-park", "PBR", {"PN": 9, "SEL": 9}, {"SEL": 10}),
        ("generator", "NBR", {"PN": 40, "NTO": 9}, {"NTB": 3}),
        ("supplier", "NBR", {"SIL": -25}, {"SIL": -26}),
        ("supplier", "NBR", {"PN": -9, "SIL": -9}, {"SIL": -10}),
        ("supplier", "PBR", {"PN": -30, "SEL": 99}, {"NTO": 3}),
        ("through-zero", "PBR", {"PN": -5, "SEL": 1, "SIL": -1}, {"SIL": -2}),
        ("through-zero", "NBR", {"PN": 5, "SEL": 1, "SIL": -1}, {"SEL": 2}),
        ("through-zero", "PBR", {"PN": -20, "MNZT": 6}, {"PN": -19}),
        ("through-zero", "NBR", {"PN": 20, "MZT": 6}, {"PN": 19}),
        ("through-zero", "NBR", {"MZT": 5}, {"MZT": 6}),
    ],
)
def test_flexibility_at_each_edge(kind, product, good, bad):
    verdicts = [check(unit(**v), product, kind=kind).checks["flexibility"].verdict for v in (good, good | bad)]
    assert verdicts == ["pass", "fail"]


def test_a_parameter_changed_inside_the_period_counts_from_its_time():
    assert check(unit().parameters(START + 5 * MINUTE, NTO=3)).checks["flexibility"].at == T + 300
    assert check(unit().parameters(END, NTO=3)).event_codes == []


@pytest.mark.parametrize("dataset", ["PN", "MELS", "NDZ", "NTO", "SEL", "MNZT", "RURE"])
def test_a_missing_dataset_is_named_and_never_guessed(dataset):
    result = check(unit(**{dataset: None}))
    assert (result.payment, result.missing) == (None, [dataset])


def test_a_gap_is_no_data_unless_the_rest_fails():
    half = unit(MELS=None).levels(START, START + 15 * MINUTE, MELS=20)
    assert check(half).payment is None
    assert (check(half, mw=21).payment, check(half, mw=21).cost.amount) == (0, None)


def test_slow_ramps_warn_without_failing():
    result = check(unit(SEL=20, MNZT=3, RURE=4, RDRE=1), kind="generator")
    assert result.payment == 60
    assert [warning.split()[0] for warning in result.warnings] == ["Reaching", "Ceasing"]


@pytest.mark.parametrize(
    ("product", "actions", "cost"),
    [
        ("PBR", [], None),
        ("PBR", [(-40, -5, {})], None),
        ("PBR", [(80, 5, {}), (106.01, 5, {}), (None, 5, {})], "1000.10"),
        ("PBR", [(900, 5, {"soFlag": True}), (900, 5, {"id": 12}), (900, 5, {"dmatAdjustedVolume": 0})], "0.00"),
        ("PBR", [(5, 5, {})], "0.00"),
        ("NBR", [(-46, -5, {}), (30, -5, {}), (-900, 5, {})], "400.00"),
        ("NBR", [(-9999, -5, {})], "10000.00"),
    ],
)
def test_incremental_volume_cost(product, actions, cost):
    simulated = unit(PN=40 if product == "PBR" else -40)
    for price, mwh, fields in actions:
        simulated.stack(START, price, mwh, **fields)
    assert check(simulated, product).cost.amount == (cost and Decimal(cost))


def test_contracts_of_one_period_need_room_together():
    assert [result.payment for result in outcomes(unit(), "PBR", [25, 25], price="0.01")] == [Decimal("0.13")] * 2
    assert [result.payment for result in outcomes(unit(), "PBR", [25, 26])] == [0, 0]


@pytest.mark.parametrize(
    ("values", "fpn", "mw", "limit"),
    [
        ({}, 12, 38, "availability"),
        ({"RURE": 3}, 5, 24, "time_to_full_delivery"),
        ({"MNZT": 30}, -8, 8, "flexibility"),
        ({"NTO": 4}, 0, 0, "flexibility"),
        ({"RURE": None}, 0, None, "no-data"),
        ({}, None, None, "no-data"),
    ],
)
def test_safe_offer_for_tomorrow_from_present_limits(values, fpn, mw, limit):
    data = UnitData(feed_of(unit(**values)).of_unit("U-1"))
    start = T + 86_400
    advice = safe_offer(
        data=data, unit_type=UnitType.THROUGH_ZERO, product="PBR", start=start, end=start + 1800, fpn_mw=fpn
    )
    assert (advice.mw, advice.limited_by) == (mw, limit)


@given(st.lists(st.tuples(st.integers(0, 20), st.integers(1, 12), st.integers(-9, 9), st.integers(0, 3)), max_size=8))
def test_a_line_is_the_latest_notice_at_every_instant(notices):
    levels = [Level(start, start + length, mw, mw + length, rank) for start, length, mw, rank in notices]
    line = Line(levels)
    for instant in range(33):
        covering = [(n.notified_at, i, n) for i, n in enumerate(levels) if n.start <= instant < n.end]
        expected = [max(covering)[2].from_mw + instant - max(covering)[2].start] if covering else []
        assert [segment.from_mw for segment in line.between(instant, instant + 1)] == pytest.approx(expected)


@given(st.integers(1, 40), st.integers(1, 40), st.integers(1, 30), st.tuples(*[st.integers(1, 9)] * 3))
def test_the_longest_ramp_agrees_with_a_count_of_single_megawatts(first, last, mw, rates):
    simulated = unit(PN=None, RURE=(rates[0], 15, rates[1], 28, rates[2])).line("PN", START, END, first, last)
    longest = max(
        sum(Fraction(1, rates[(level >= 15) + (level >= 28)]) for level in range(fpn, fpn + mw))
        for fpn in range(min(first, last), max(first, last) + 1)
    )
    assert check(simulated, mw=mw).minutes_to_full_delivery == pytest.approx(float(longest) + 2)
