"""The rules, sample by sample, as plainly as they can be written. Shares no code with the engine."""

import itertools
from statistics import median

PRODUCTS = ["DCL", "DCH", "DML", "DMH", "DRL", "DRH"]
CURVES = {
    "DC": [(0.015, 0), (0.2, 0.05), (0.5, 1)],
    "DM": [(0.015, 0), (0.1, 0.05), (0.2, 1)],
    "DR": [(0.015, 0), (0.2, 1)],
}
FAST = {"lag": 550, "ramp": 2, "window": 200, "grace_1": 550, "grace_2": 2000}
SLOW = {"lag": 2000, "ramp": 0.125, "window": 2000, "grace_1": 2000, "grace_2": 10_000}
PERIOD = 1_800_000


def on_curve(service, away):
    points = CURVES[service]
    for (x0, y0), (x1, y1) in itertools.pairwise(points):
        if x0 <= away < x1:
            return y0 + (y1 - y0) * (away - x0) / (x1 - x0)
    return 0 if away < 0.015 else 1


def volume(live, side):
    return sum(mw for product, mw in live if product[2] == side)


def share(live, f):
    side, sign = ("L", 1) if f < 50 else ("H", -1)
    return sign * sum(on_curve(p[:2], abs(f - 50)) * mw / volume(live, side) for p, mw in live if p[2] == side)


def bounds_of(run, live, timing):
    found, lower, upper = [], None, None
    for i, row in enumerate(run):
        recent = [r["f"] for r in run[max(0, i - 80) : i + 1] if row["t"] - r["t"] <= timing["lag"]]
        up, down = share(live, min(recent)), share(live, max(recent))
        step = timing["ramp"] * (row["t"] - run[i - 1]["t"]) / 1000
        upper, lower = (max(up, upper - step), min(down, lower + step)) if i else (up, down)
        found.append([x * volume(live, "L" if x >= 0 else "H") for x in (lower, upper)])
    return found


def runs_of(rows):
    def interval(period):
        times = [row["t"] for row in rows if row["t"] // PERIOD == period]
        steps = [b - a for a, b in itertools.pairwise(times)]
        return 500 if steps and median(steps) >= 250 else 50

    intervals = {period: interval(period) for period in {row["t"] // PERIOD for row in rows}}
    runs = [[rows[0]]]
    for before, row in itertools.pairwise(rows):
        if row["t"] - before["t"] > 1.5 * max(intervals[before["t"] // PERIOD], intervals[row["t"] // PERIOD]):
            runs.append([])
        runs[-1].append(row)
    return runs


def period_errors(rows, contracted):
    """`rows` have `t` in ms, `f`, `r`, `available` and `armed`. `contracted(t)` gives MW by product."""
    worst = {}
    for run in runs_of(rows):
        known, errors, grace_1_ends, graces_2, previous = {}, [], 0, [], None
        for i, row in enumerate(run):
            t, held = row["t"], contracted(row["t"])
            slow = all(product.startswith("DR") for product in held)
            timing = SLOW if slow else FAST
            live = tuple(
                (p, held[p]) for n, p in enumerate(PRODUCTS) if p in held and row["available"] & row["armed"] & 2**n
            )
            state = live, slow
            if state not in known:
                known[state] = bounds_of(run, live, timing)
            restored = i and any(row["available"] & ~run[i - 1]["available"] & 2 ** PRODUCTS.index(p) for p in held)
            if live and (i == 0 or not previous[0] or restored):
                grace_1_ends = max(grace_1_ends, t + timing["grace_1"])
            if i and live and previous[0] and state != previous:
                graces_2.append((t + timing["grace_2"], previous))
            previous = state

            low, high = volume(live, "L"), volume(live, "H")
            lower, upper = (-high, low) if t < grace_1_ends else known[state][i]
            olds = [known[old][i] for ends, old in graces_2 if t < ends]
            lower, upper = min([lower] + [old[0] for old in olds]), max([upper] + [old[1] for old in olds])
            error = {}
            for side, total, clip in (("L", low, max), ("H", high, min)):
                r, lo, up = (clip(x, 0) if low and high else x for x in (row["r"], lower, upper))
                scaled = max(lo - r, r - up, 0) / total if total else 0
                error[side] = 0 if olds and round(scaled, 9) < 0.25 else scaled
            errors.append(error)
            for product in held:
                key = product, t // PERIOD * PERIOD
                recent = [
                    errors[j][product[2]] for j in range(max(0, i - 80), i + 1) if t - run[j]["t"] < timing["window"]
                ]
                worst[key] = max(worst.get(key, 0), min(recent) if product in dict(live) else 0)
    return worst
