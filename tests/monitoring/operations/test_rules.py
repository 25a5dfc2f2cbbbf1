from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from monitoring.operations.rules import energy
from monitoring.operations.rules.baselines import Segment, by_period, first_gap, ramp_breaches
from monitoring.operations.rules.warnings import margin_is_shrinking
from portal.kit.calendar import HALF_HOUR, HOUR, MINUTE
from tests.monitoring.response.helpers import EDITION, START


def line(first, last, from_mw, to_mw):
    return Segment(START + MINUTE * first, START + MINUTE * last, Decimal(from_mw), Decimal(to_mw))


def held(*blocks):
    return lambda instant: (
        blocks[(instant - START) // (4 * HOUR)] if START <= instant < START + 4 * HOUR * len(blocks) else {}
    )


BLOCK = held({"DCL": 12, "DML": 8, "DCH": 10})  # May fall 1 MW a minute, and rise 0.5.


@pytest.mark.parametrize(
    ("segments", "volumes", "minutes"),
    [
        ([line(0, 10, 0, -10)], BLOCK, []),
        ([line(3, 13, 0, "-10.0001")], BLOCK, [3]),
        ([line(0, 10, 0, 5)], BLOCK, []),
        ([line(0, 10, 0, "5.0001")], BLOCK, [0]),
        ([line(0, 30, 0, 0), line(30, 60, "0.1", "0.1")], BLOCK, [30]),
        ([line(-30, -29, 0, 9)], BLOCK, [-30]),
        ([line(-31, -30, 0, 9)], BLOCK, []),
        ([line(269, 270, 0, 9)], BLOCK, [269]),
        ([line(270, 271, 0, 9)], BLOCK, []),
        ([line(0, 1, 0, 9)], held({"DCL": 10}), []),
        ([line(200, 210, 0, -10), line(210, 220, -10, -20)], held({"DCL": 20}, {"DCL": 10}), [210]),
        ([line(260, 280, 0, -20)], held({"DCL": 10}, {"DCL": 20}), [260]),
    ],
)
def test_the_ramp_limit(segments, volumes, minutes):
    assert [(breach.at - START) // MINUTE for breach in ramp_breaches(segments, volumes)] == minutes


def test_an_acceptance_exempts_only_the_time_that_it_covers():
    steep = [line(0, 10, 0, 50)]
    assert not list(ramp_breaches(steep, BLOCK, exempt=[line(0, 10, 0, 0)]))
    assert [b.at for b in ramp_breaches(steep, BLOCK, exempt=[line(0, 9, 0, 0)])] == [START + 9 * MINUTE]


def test_response_energy_is_15_30_and_60_minutes_summed_on_each_side():
    volumes = {"DCL": 10, "DML": 10, "DRL": 10, "DCH": 4}
    assert [energy.response_energy_mwh(volumes, upward=side, edition=EDITION) for side in (True, False)] == [
        Decimal("17.5"),
        1,
    ]
    assert energy.shortfall(export_mwh=Decimal("17.5"), import_mwh=Decimal(1), volumes=volumes, edition=EDITION) is None
    short = energy.shortfall(export_mwh=Decimal(50), import_mwh=Decimal("0.999"), volumes=volumes, edition=EDITION)
    assert (short.upward, short.mwh) == (False, Decimal("0.001"))


@pytest.mark.parametrize(
    ("lacking", "planned", "enough"),
    [
        ("9", ["0", "-2"], True),
        ("9", ["-1.999"], False),
        ("9", ["2"], False),
        ("1", ["-0.5", "-0.5"], True),
        ("1", ["-0.4"] * 3, False),
    ],
)
def test_recovery_is_20_per_cent_a_period(lacking, planned, enough):
    short = energy.Shortfall(upward=True, mwh=Decimal(lacking), needed_mwh=Decimal(10))
    assert energy.recovers(short, list(map(Decimal, planned))) is enough


@given(
    st.sampled_from(["DC", "DM", "DR"]), st.integers(1, 100), st.integers(50, 200), st.integers(1, 100), st.booleans()
)
def test_a_proposed_recovery_obeys_the_ramp_and_makes_up_the_shortfall(service, mw, other_percent, percent, upward):
    own, other = ("L", "H") if upward else ("H", "L")
    size = {service + own: mw, service + other: max(1, mw * other_percent // 100)}
    needed = energy.response_energy_mwh(size, upward=upward, edition=EDITION)
    short = energy.Shortfall(upward=upward, mwh=needed * percent / 100, needed_mwh=needed)
    segments = energy.recovery_baseline(
        short, start=START, volumes=held(size, size), size=size, level_at=lambda at: Decimal(0)
    )
    for segment in segments:
        side = service + ("L" if segment.to_mw < segment.from_mw else "H")
        assert abs(segment.to_mw - segment.from_mw) <= Decimal(size[side]) / 20 * (
            (segment.end - segment.start) // MINUTE
        )
    periods = by_period(segments)
    assert not any(first_gap(start, own) for start, own in periods.items())
    assert (segments[0].from_mw, segments[-1].to_mw) == (0, 0)
    assert short.mwh <= abs(sum(segment.mwh for segment in segments)) <= short.mwh + Decimal("0.05")
    assert energy.recovers(short, [sum(segment.mwh for segment in own) for own in periods.values()])
    assert energy.first_open_period(START + MINUTE) == START + 3 * HALF_HOUR


@pytest.mark.parametrize(
    ("errors", "shrinking"),
    [
        ("0.005 0.01 0.015", True),
        ("0.005 0.01 0.014", False),
        ("0.02 0.02 0.025", False),
        ("0.01 0.02", False),
        ("0.01 0.02 0.04", False),
    ],
)
def test_a_shrinking_margin(errors, shrinking):
    assert margin_is_shrinking(list(map(Decimal, errors.split())), full_pay_error=Decimal("0.03")) is shrinking
