"""No loss, jitter or speeding up of the samples, and no toggling of another product's flag, decides a unit's pay."""

from decimal import Decimal

import numpy as np
import pytest

from contracts.terms.bounds import Stack
from monitoring.response.rules.samples import bit
from portal.kit.calendar import to_micros
from tests.monitoring.response.helpers import EDITION, START, times
from tests.monitoring.response.test_engine import scores

SECONDS = 90
FINE_S = np.arange(0, SECONDS, 0.005)
STACKS = [
    {"DCL": 10},
    {"DCL": 10, "DCH": 8},
    {"DCL": 10, "DML": 10},
    {"DML": 5, "DMH": 5, "DRL": 5},
    {"DRL": 10},
    {"DRL": 10, "DRH": 10},
]


def frequency(rng):
    """A fall to saturation, sudden or over some seconds, that lasts 40 s."""
    begins = rng.uniform(25, 30)
    takes = rng.choice([0.001, 1, 4])
    return np.interp(FINE_S, [begins, begins + takes, begins + 40, begins + 45], [50, 49.4, 49.4, 50])


def ramp_limited(target, mw_per_s):
    step = mw_per_s * 0.005
    levels = target.tolist()
    for n in range(1, len(levels)):
        levels[n] = min(max(levels[n], levels[n - 1] - step), levels[n - 1] + step)
    return np.array(levels)


def compliant(rng, stack, due_mw):
    """Within the lag and the ramp. A DR unit keeps half a second in hand: at its very limits it may lose a little."""
    lag_s = rng.uniform(0, 1.5 if stack.is_dr_alone else 0.5)
    return ramp_limited(np.interp(FINE_S - lag_s, FINE_S, due_mw), stack.timing.ramp_per_s * stack.low_mw)


def faulty(rng, due_mw):
    """Wrong throughout the event, by enough for K = 0 under either timing."""
    return due_mw * rng.choice([0, 0.6, 0.7, 1.4])


def imperfect_stamps(rng, stack):
    """Seconds from the start: faster than is due, or jittered, or with up to 1.8 s lost, or all of those."""
    due_s = stack.timing.due_interval_s
    step_s = due_s / rng.choice([1, 1, 2.5, 5])
    t_s = np.arange(0, SECONDS - 1, step_s)
    t_s = t_s + rng.choice([0, 0.002, 0.3 * step_s, 0.9 * step_s]) * (rng.random(len(t_s)) < rng.choice([0.1, 0.5]))
    kept = np.ones(len(t_s), bool)
    spells = rng.choice([0, 1, 3, round(1.8 / due_s)])
    for begins in rng.uniform(24, 36, spells):
        kept &= (t_s < begins) | (t_s >= begins + max(due_s, 1.8 / spells) - 1e-9)
    return np.unique(t_s[kept].round(3))


def k_of(volumes, t_s, f, r, **flags):
    """The k of the stack's first product."""
    at = (t_s / 0.005).round().astype(int)
    masks = {name: mask[at] for name, mask in flags.items()}
    t_us = to_micros(START) + (t_s * 1e6).round().astype(np.int64)
    return scores(t_us, f[at], r[at], volumes, **masks)[0].k


@pytest.mark.parametrize("seed", range(90))
def test_imperfect_stamps_neither_hide_a_fault_nor_invent_one(seed):
    rng = np.random.default_rng(seed)
    volumes = STACKS[seed % len(STACKS)]
    stack = Stack(volumes, EDITION)
    f = frequency(rng)
    t_s = imperfect_stamps(rng, stack)
    assert k_of(volumes, t_s, f, compliant(rng, stack, stack.curve_mw(f))) == 1
    assert k_of(volumes, t_s, f, faulty(rng, stack.curve_mw(f))) == 0


def toggled(volumes, is_off):
    """The masks with the stack's second product off at times, and the stack that is left then."""
    other = list(volumes)[1]
    left = Stack({product: mw for product, mw in volumes.items() if product != other}, EDITION)
    return np.where(is_off, 63 ^ bit(other), 63), left


@pytest.mark.parametrize("volumes", [stack for stack in STACKS if len(stack) > 1], ids=str)
@pytest.mark.parametrize("pace", [0.025, 0.1, 0.5, 0.95, 1, 1.05, 1.1, 1.5])
@pytest.mark.parametrize("flag", ["availability", "armed"])
def test_toggling_another_flag_at_any_pace_hides_no_sustained_fault(volumes, pace, flag):
    """Each state lasts `pace` times grace 2. The unit gives 70% of the whole stack, which is right for neither."""
    stack = Stack(volumes, EDITION)
    f = np.where(FINE_S > 5, 49.4, 50)
    t_s = np.arange(0, SECONDS - 1, stack.timing.due_interval_s).round(3)
    masks, _ = toggled(volumes, (FINE_S + 1e-9) // (pace * stack.timing.grace_2_s) % 2 == 1)
    assert k_of(volumes, t_s, f, 0.7 * stack.curve_mw(f), **{flag: masks}) < 1


@pytest.mark.parametrize("seed", range(40))
def test_a_unit_that_follows_another_flag_loses_nothing(seed):
    """The flag drops for any length of time, and stays up for at least a grace 2 between drops."""
    rng = np.random.default_rng(seed)
    volumes = [stack for stack in STACKS if len(stack) > 1][seed % 4]
    stack = Stack(volumes, EDITION)
    due_s = stack.timing.due_interval_s
    grace_s = stack.timing.grace_2_s
    is_off = np.zeros(len(FINE_S), bool)
    begins = 12
    while begins < SECONDS:
        ends = begins + due_s * rng.choice([1, 2, 3, 6, 20, 39, 40, 44])
        is_off |= (begins <= FINE_S + 1e-9) & (ends > FINE_S + 1e-9)
        begins = ends + grace_s + due_s * rng.choice([0, 1, 30])
    masks, left = toggled(volumes, is_off)
    f = frequency(rng)
    due_mw = np.where(is_off, left.curve_mw(f), stack.curve_mw(f))
    t_s = np.arange(0, SECONDS - 1, due_s).round(3)
    assert k_of(volumes, t_s, f, compliant(rng, stack, due_mw), availability=masks) == 1


@pytest.mark.parametrize(
    ("product", "hz", "gap_s", "complete"),
    [
        ("DCL", 50, 1.8, True),
        ("DCL", 50, 1.9, False),
        ("DRL", 10, 0, True),
        ("DRL", 10, 2, True),
        ("DRL", 10, 2.3, False),
    ],
)
def test_completeness_is_a_matter_of_time_as_well_as_of_rows(product, hz, gap_s, complete):
    t_us = times(hz=hz)
    t_us = np.delete(t_us, np.arange(1000, 1000 + round(gap_s * hz)))
    assert scores(t_us, 50, 0, {product: 10})[0].complete is complete


@pytest.mark.parametrize(("change", "error"), [("contracts", "0"), ("flags", "0.2")])
def test_only_a_change_of_contracts_forgives_a_small_error(change, error):
    t_us = times(seconds=40) - (20_000_000 if change == "contracts" else 0)
    second = np.arange(len(t_us)) / 20
    r = np.where((second >= 20) & (second < 21), 8, 10)
    availability = np.where((second >= 20) & (change == "flags"), 1, 63)
    volumes = {"DCL": 10, "DCH": 10}
    assert scores(t_us, 49.4, r, volumes, previous=volumes, availability=availability)[0].error == Decimal(error)
