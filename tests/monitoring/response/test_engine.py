from dataclasses import replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import numpy as np
import pytest

from contracts.terms.edition import edition_named
from monitoring.response.rules.payment import period_payment, settle_block
from monitoring.response.rules.samples import Samples
from monitoring.response.rules.scoring import Held, score_periods
from portal.kit.calendar import EfaBlock, to_micros
from tests.monitoring.response import plain
from tests.monitoring.response.helpers import EDITION, START, simulated, times

OLD = edition_named("dm-2022")


def scores(t_us, f, r, volumes, *, previous=None, availability=63, armed=63, edition=EDITION, start=START, **more):
    arrays = [
        np.broadcast_to(np.asarray(v, kind), len(t_us)).copy()
        for v, kind in ((f, float), (r, float), (availability, np.uint8), (armed, np.uint8))
    ]
    block = EfaBlock.containing(start)
    held = Held(block=block, volumes_mw=volumes, previous_mw=previous or {}, edition=edition, **more)
    return score_periods(Samples(t_us, *arrays), held, start=block.start, end=block.end)


def errors(*args, **kwargs):
    return {score.product: score.error for score in scores(*args, **kwargs)}


def stepping(rng, count, changes, values):
    return np.array([values() for _ in range(changes + 1)])[
        np.searchsorted(np.sort(rng.integers(0, count, changes)), np.arange(count))
    ]


@pytest.mark.parametrize("seed", range(120))
def test_the_engine_agrees_with_a_plain_scorer(seed):
    """Across a block boundary, with gaps, jitter, changes of rate, contract and flags."""
    rng = np.random.default_rng(seed)

    def holding():
        pool = plain.PRODUCTS[4:] if rng.random() < 0.35 else plain.PRODUCTS
        return {product: int(rng.integers(1, 30)) for product in pool if rng.random() < 0.6}

    def offsets():
        step = int(rng.choice([50, 50, 500]))
        steps = step + rng.integers(-9, 10, 450) * (rng.random() < 0.3)
        steps += rng.choice(
            [0, 26, 120, 600, 2500, 31_000],
            450,
            p=[1, *[0] * 5] if rng.random() < 0.4 else [0.975, *[0.006] * 4, 0.001],
        )
        return np.cumsum(steps)[: 450 if step == 50 else 120]

    before = holding()
    after = holding()
    after = dict(before) if seed % 5 == 0 else after
    edge = to_micros(START) // 1000
    t_ms = np.concatenate([edge - offsets()[::-1], edge + offsets() - 41])
    count = len(t_ms)
    changes = int(rng.choice([0, 2, 12, 40]))
    f = (50 + stepping(rng, count, 12, lambda: rng.normal(0, 0.25)) + rng.normal(0, 0.004, count)).round(3)
    masks = [stepping(rng, count, changes, lambda: int(rng.choice([63, 63, 0, rng.integers(64)]))) for _ in range(2)]
    held = [list((after if t >= edge else before).items()) for t in t_ms]
    ideal = [(s := plain.share(h, x)) * plain.volume(h, "L" if s > 0 else "H") for h, x in zip(held, f, strict=True)]
    r = np.roll(ideal, int(rng.integers(0, 14))) * rng.uniform(0.9, 1.1) + rng.normal(0, 0.2, count)

    rows = [
        dict(zip(("t", "f", "r", "available", "armed"), row, strict=True))
        for row in zip(*(a.tolist() for a in (t_ms, f, r, *masks)), strict=True)
    ]
    expected = plain.period_errors(rows, lambda t: after if t >= edge else before)
    flags = {"availability": masks[0], "armed": masks[1]}
    found = scores(t_ms * 1000, f, r, before, start=START - timedelta(hours=1), **flags) + scores(
        t_ms * 1000, f, r, after, previous=before, **flags
    )
    assert {(s.product, to_micros(s.start) // 1000): float(s.error) for s in found} == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(("length", "error"), [(3, "0"), (4, "0.05")])
def test_a_spike_counts_once_it_fills_the_error_window(length, error):
    r = np.zeros(200)
    r[100 : 100 + length] = 0.5
    assert errors(times(seconds=10), 50, r, {"DCL": 10}) == {"DCL": Decimal(error)}


@pytest.mark.parametrize(("quiet", "error"), [(14, "0"), (15, "1")])
def test_grace_1_covers_eleven_samples(quiet, error):
    """Samples 0 to 10 are in grace, so 11 to 14 are the first four that can fill the window."""
    assert errors(times(seconds=5), 49.5, np.where(np.arange(100) < quiet, 0, 10), {"DCL": 10}) == {
        "DCL": Decimal(error)
    }


@pytest.mark.parametrize(
    ("price", "mw", "k", "paid"),
    [
        ("4.50", 50, "1", "112.50"),
        ("6", 20, "0.475", "28.50"),
        ("0.40", 20, "0.4875", "-1.13"),
        ("-10", 10, "0.5", "-75.00"),
        ("0", 10, "0", "-5.00"),
    ],
)
def test_payment(price, mw, k, paid):
    assert period_payment(price=Decimal(price), mw=mw, k=Decimal(k), edition=EDITION) == Decimal(paid)


@pytest.mark.parametrize(
    ("volumes", "hz", "kept", "complete"),
    [
        ("DCL", 20, 35_964, True),
        ("DCL", 20, 35_963, False),
        ("DRL", 2, 3597, True),
        ("DRL", 2, 3596, False),
        ("DCL", 2, 3600, False),
    ],
)
def test_a_period_is_complete_from_99_9_per_cent(volumes, hz, kept, complete):
    assert scores(times(hz=hz)[:kept], 50, 0, {volumes: 10})[0].complete is complete


@pytest.mark.parametrize(
    ("f", "r", "error"), [(49.8, 9.5, "0.05"), (50.2, -19, "0.05"), (50.0, 1, "0.05"), (49.99, 1, "0.1")]
)
def test_dm_2022_has_one_error_scaled_by_where_the_frequency_is(f, r, error):
    """P is 10 and Q is 20: 0.5/P, 1/Q, 1/max(P, Q), and 1/P just below 50 Hz."""
    assert errors(times(seconds=5), f, r, {"DML": 10, "DMH": 20}, edition=OLD) == dict.fromkeys(
        ["DML", "DMH"], Decimal(error)
    )


@pytest.mark.parametrize(
    ("edition", "late_s", "r", "error"),
    [(OLD, 10, 10, "0"), (OLD, 11, 10, "0.5"), (OLD, 1, 9, "0.05"), (EDITION, 1, 9, "0"), (EDITION, 3, 10, "0.5")],
)
def test_grace_2_by_edition(edition, late_s, r, error):
    """DML goes from 10 to 20 MW at full delivery, and the unit stays at `r` for a while."""
    t = times(START - timedelta(seconds=20), 40)
    since = (t - to_micros(START)) / 1e6
    response = np.select([since < 0, since < late_s], [10, r], 20)
    assert errors(t, 49.7, response, {"DML": 20}, previous={"DML": 10}, edition=edition) == {"DML": Decimal(error)}


def test_dm_2022_rounds_the_block_once():
    """Three periods of £0.35 at K = 0.5 pay £0.53, where rounding each would pay £0.54."""
    start = datetime(2023, 1, 9, 15, tzinfo=UTC)
    found = scores(times(start, 5400), 49.7, 0.95, {"DML": 1}, edition=OLD, start=start)
    pays = settle_block(price=Decimal("0.70"), mw=1, scores={s.start: s for s in found}, rulings={}, edition=OLD)
    assert [str(pay.payment) for pay in pays] == ["0.18", "0.17", "0.18"]


@pytest.mark.parametrize(
    ("extended", "r", "error"), [(False, 12, "0.2"), (True, 12, "0"), (True, 13, "0.1"), (True, 9, "0.1")]
)
def test_the_extended_dr_slope(extended, r, error):
    """At 49.763 Hz the line stands at (0.237 − 0.015) / 0.185 = 120%."""
    edition = replace(EDITION, extended_dr_slope=extended)
    assert errors(
        times(seconds=20, hz=2), 49.763, np.where(np.arange(40) < 4, 10, r), {"DRL": 10}, edition=edition
    ) == {"DRL": Decimal(error)}


@pytest.mark.parametrize(
    ("volumes", "f", "r", "error"),
    [
        ({"DRL": 10}, 49.985, 4, "0"),
        ({"DRL": 10}, 49.99, 11, "0.1"),
        ({"DRL": 10}, 50.016, 4, "0.4"),
        ({"DRL": 5, "DCL": 5}, 50, 4, "0.4"),
    ],
)
def test_mode_a_is_allowed_only_inside_the_deadband_under_dr_alone(volumes, f, r, error):
    assert errors(times(seconds=20), f, r, volumes, mode_a=True)["DRL"] == Decimal(error)


BOTH = {"DCL": 50, "DCH": 50}
EVENT = datetime(2026, 3, 2, 16, tzinfo=UTC)  # A low event at 16:20, and a high one at 18:20.


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("volumes", "faults", "code", "size", "within"),
    [
        (BOTH, {"late": 0.85}, "late", 0.85, 0.02),
        (BOTH, {"late": 2.4}, "late", 2.4, 0.02),
        ({"DML": 20}, {"late": 1.1, "noise": 0.003}, "late", 1.1, 0.05),
        ({"DRL": 10, "DRH": 10}, {"late": 9}, "late", 9, 0.1),
        ({"DML": 20, "DMH": 20}, {"gain": 0.95}, "under", 5, 0.3),
        ({"DCL": 10, "DML": 5, "DRL": 5}, {"gain": 1.12}, "over", 12, 0.5),
        ({"DRL": 10}, {"gain": 0.8, "late": 1.5}, "under", 20, 1),
        (BOTH, {"offset": 2.5}, "offset", 2.5, 0.05),
        ({"DCL": 10}, {"offset": -0.6}, "offset", -0.6, 0.05),
        (BOTH, {"spike": 3}, "spike", 3, 0.2),
        (BOTH, {"ramp": 0.15}, "slow-ramp", 15, 1),
        ({"DML": 20, "DMH": 20}, {"ramp": 0.4}, "slow-ramp", 40, 3),
        ({"DRL": 10, "DRH": 10}, {"ramp": 0.04}, "slow-ramp", 4, 0.5),
        ({"DCH": 10}, {"wrong_side": 0.5}, "wrong-side", None, None),
        (BOTH, {"limit": 25}, "limited", 25, 0.2),
        (BOTH, {"gain": 0}, "no-response", None, None),
        (BOTH, {"noise": 0.08}, "unclear", None, None),
    ],
)
def test_a_fault_of_known_size_is_named_and_sized(volumes, faults, code, size, within, seed):
    t = times(EVENT)
    cause = scores(t, *simulated(volumes, t, seed, **faults), volumes)[0].cause
    assert cause.code == code
    assert size is None or cause.size == pytest.approx(size, abs=within)


def test_a_healthy_unit_has_no_cause():
    t = times(EVENT, 3 * 3600)
    assert {(score.k, score.cause) for score in scores(t, *simulated(BOTH, t), BOTH)} == {(1, None)}


def test_faults_that_come_together_are_each_sized():
    t = times(EVENT)
    cause = scores(t, *simulated(BOTH, t, late=1.5, gain=0.9), BOTH)[0].cause
    assert {fault.code: fault.size for fault in cause.faults} == {
        "late": pytest.approx(1.5, abs=0.05),
        "under": pytest.approx(10, abs=1),
    }
