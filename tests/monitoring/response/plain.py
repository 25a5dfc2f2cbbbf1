"""The rules, sample by sample, as plainly as they can be written. Shares no code with the engine."""

import itertools

PRODUCTS = ["DCL", "DCH", "DML", "DMH", "DRL", "DRH"]
CURVES = {
    "DC": [(0.015, 0), (0.2, 0.05), (0.5, 1)],
    "DM": [(0.015, 0), (0.1, 0.05), (0.2, 1)],
    "DR": [(0.015, 0), (0.2, 1)],
}
FAST = {"due": 50, "lag": 550, "ramp": 2, "window": 200, "grace_1": 550, "grace_2": 2000}
SLOW = {"due": 500, "lag": 2000, "ramp": 0.125, "window": 2000, "grace_1": 2000, "grace_2": 10_000}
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


def timing_of(held):
    return SLOW if held and all(product.startswith("DR") for product in held) else FAST


def runs_of(rows, contracted):
    """Each run's samples, with the lost ones put back. A real sample says whether it follows missing data."""
    runs = [[rows[0]]]
    for before, row in itertools.pairwise(rows):
        timing = timing_of(contracted(before["t"]))
        step = row["t"] - before["t"]
        if step > 30_000:
            runs.append([row])
            continue
        lost_at = before["t"] + timing["due"]
        while lost_at <= row["t"] - timing["due"]:
            runs[-1].append({**before, "t": lost_at, "lost": True})
            lost_at += timing["due"]
        runs[-1].append({**row, "resumes": step > timing["lag"]})
    return runs


def bounds_of(run, live, timing):
    """A state's lower and upper bound at each sample, as if it had held for the whole run."""
    found = []
    lower = upper = None
    first = 0
    for i, row in enumerate(run):
        while first < i and run[first + 1]["t"] <= row["t"] - timing["lag"]:
            first += 1
        recent = [earlier["f"] for earlier in run[first : i + 1]]
        up = share(live, min(recent))
        down = share(live, max(recent))
        step = timing["ramp"] * (row["t"] - run[i - 1]["t"]) / 1000
        upper = max(up, upper - step) if i else up
        lower = min(down, lower + step) if i else down
        found.append([x * volume(live, "L" if x >= 0 else "H") for x in (lower, upper)])
    return found


def earned_by_flags(timing, lasted, lasted_before):
    """For how long a change of flags widens the bounds, given how long the last two states lasted."""
    shortened = timing["grace_2"] - timing["window"]
    if lasted >= timing["grace_2"] + timing["window"]:
        return timing["grace_2"]
    if lasted >= timing["grace_2"]:
        return shortened
    if lasted >= timing["window"] / 2 and lasted_before >= timing["grace_2"]:
        return min(shortened, timing["lag"] + min(lasted, 1000 / timing["ramp"]))
    return 0


class Graces:
    """The graces in force, kept up to date sample by sample."""

    def __init__(self):
        self.state = ((), None)
        self.held = None
        self.state_began = None
        self.lasted = 0
        self.open_until = 0
        self.forgiving_until = 0
        self.widenings = []

    def see(self, row, state, held):
        t = row["t"]
        live = state[0]
        timing = SLOW if state[1] else FAST
        was_live = bool(self.state[0])
        new_contracts = held is not self.held
        if live and (not was_live or (row.get("resumes") and not row.get("lost"))):
            self.open_until = max(self.open_until, t + timing["grace_1"])
        if live and was_live and new_contracts:
            self.forgiving_until = t + timing["grace_2"]
        if state != self.state:
            lasted = 0 if self.state_began is None else t - self.state_began
            if live and was_live:
                length = timing["grace_2"] if new_contracts else earned_by_flags(timing, lasted, self.lasted)
                self.widenings.append((t + length, self.state))
            self.state_began = t
            self.lasted = lasted
        self.state = state
        self.held = held


def scaled_errors(row, live, lower, upper, *, forgiving):
    low = volume(live, "L")
    high = volume(live, "H")
    errors = {}
    for side, total, clip in (("L", low, max), ("H", high, min)):
        r, least, most = (clip(x, 0) if low and high else x for x in (row["r"], lower, upper))
        scaled = max(least - r, r - most, 0) / total if total else 0
        errors[side] = 0 if forgiving and round(scaled, 9) < 0.25 else scaled
    return errors


def run_errors(run, contracted):
    """At each sample of a run: the live products, and each side's scaled error."""
    known = {}
    graces = Graces()
    found = []
    for i, row in enumerate(run):
        t = row["t"]
        held = contracted(t)
        flags = row["available"] & row["armed"]
        live = tuple((product, held[product]) for n, product in enumerate(PRODUCTS) if product in held and flags & 2**n)
        state = live, timing_of(held) is SLOW
        if state not in known:
            known[state] = bounds_of(run, live, timing_of(held))
        graces.see(row, state, held)
        lower, upper = (-volume(live, "H"), volume(live, "L")) if t < graces.open_until else known[state][i]
        for ends, old in graces.widenings:
            if t < ends:
                lower = min(lower, known[old][i][0])
                upper = max(upper, known[old][i][1])
        errors = scaled_errors(row, live, lower, upper, forgiving=t < graces.forgiving_until)
        found.append((dict(live), found[-1][1] if row.get("lost") else errors))
    return found


def period_errors(rows, contracted):
    """
    `rows` have `t` in ms, `f`, `r`, `available` and `armed`.

    `contracted(t)` gives MW by product, as the same object for as long as the contracts are the same.
    """
    worst = {}
    for run in runs_of(rows, contracted):
        found = run_errors(run, contracted)
        for i, row in enumerate(run):
            t = row["t"]
            held = contracted(t)
            window = [j for j in range(max(0, i - 80), i + 1) if t - run[j]["t"] < timing_of(held)["window"]]
            for product in () if row.get("lost") else held:
                error = min(found[j][1][product[2]] for j in window) if product in found[i][0] else 0
                key = product, t // PERIOD * PERIOD
                worst[key] = max(worst.get(key, 0), error)
    return worst
