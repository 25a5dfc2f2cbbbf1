"""The search for one part's best supported selection: relax, round, then search ever wider around the relaxation."""

from collections.abc import Callable

import numpy as np

from contracts.auction.rules import coupling, regret, support, welfare
from contracts.auction.rules.parts import Part
from contracts.auction.rules.solver import Floats, Mask, Programme, solve

SMALL_PART = 150  # Baskets. Up to here the search aims at the very best, not just at the target gap.
NODES = 200  # Effort is counted in nodes, not seconds, so that the same book gives the same result.
SMALL_PART_NODES = 5000
MOST_DROPS = 20  # How often rounding may drop the losers and try again.
FIRST_REACH = 2e-6  # The first round's regret threshold, as a share of the relaxation's welfare.
WIDENING = 8  # Each round reaches this many times as far as the last.
NEARLY_ENOUGH = 3  # A round stretches this far beyond its reach if that lets it finish the proof.
LAST_ROUND = 7
UNLIMITED = 2**31 - 1
# Each of these costs more than it saves on a programme that regret has already narrowed.
MIP_OPTIONS = {"mip_detect_symmetry": False, "mip_heuristic_run_feasibility_jump": False, "mip_allow_restart": False}


class Search:
    """The search of one part. At every step `ratios` is a valid selection, and `bound` a proven ceiling on welfare."""

    def __init__(self, part: Part, *, seconds_left: Callable[[], float]) -> None:
        self.part = part
        self.seconds_left = seconds_left
        self.model = welfare.build(part)
        self.ratios = np.zeros(part.column_count)
        self.welfare = 0.0
        self.relaxed_welfare = float(self.model.programme.gain.clip(min=0).sum())  # As if everything were free.
        self.bound = self.relaxed_welfare
        self.regrets: regret.Regrets | None = None
        self.guarded = support.Sellers.none(part)
        self.rounds = 0

    @property
    def shortfall(self) -> float:
        return self.bound - self.welfare

    @property
    def finished(self) -> bool:
        return self.rounds >= LAST_ROUND or self.shortfall <= 1e-6

    def begin(self) -> None:
        """Solves the linear relaxation, and rounds it to a first selection. A small part is then searched in full."""
        programme = self.model.programme
        relaxed = solve(programme, seconds=self.seconds_left(), relaxed=True, solver="simplex", presolve="off")
        if relaxed.values is None or relaxed.duals is None:
            return
        self.relaxed_welfare = relaxed.bound
        self.bound = relaxed.bound
        self.regrets = regret.measure(self.model, relaxed.duals)
        self._settle(relaxed.values > 0.5 + 1e-6)
        if self.part.basket_count <= SMALL_PART and not self.finished:
            self._branch(programme.lower, programme.upper, allowed=1e-6, nodes=SMALL_PART_NODES, outside=-np.inf)

    def widen(self, allowed: float) -> None:
        """Try to bring the shortfall down to `allowed` pounds. The last round has every basket and no node limit."""
        self.rounds += 1
        programme = self.model.programme
        if self.regrets is None or self.rounds == LAST_ROUND:
            self.rounds = LAST_ROUND
            self._branch(programme.lower, programme.upper, allowed=allowed, nodes=UNLIMITED, outside=-np.inf)
            return
        # With a threshold of `needed`, no selection outside the search could beat today's by more than is allowed.
        needed = self.relaxed_welfare - self.welfare - allowed
        reach = self.relaxed_welfare * FIRST_REACH * WIDENING ** (self.rounds - 1)
        threshold = needed if needed <= NEARLY_ENOUGH * reach else reach
        lower, upper = regret.narrowed(self.model, self.regrets, threshold + 1e-6)
        nodes = NODES * self.rounds**2
        outside = self.relaxed_welfare - threshold
        self._branch(lower, upper, allowed=allowed, nodes=nodes, outside=outside)

    def _branch(self, lower: Floats, upper: Floats, *, allowed: float, nodes: int, outside: float) -> None:
        """Branch and bound within the bounds, guarding losers until the answer has none.

        `outside` is the most welfare that a selection beyond these bounds can have.
        """
        while True:
            programme = self.model.programme.within(lower, upper)
            support.guard(self.part, programme, self.guarded)
            count = self.part.column_count
            inside = bool(((self.ratios >= lower[:count]) & (self.ratios <= upper[:count])).all())
            found = solve(
                programme,
                seconds=self.seconds_left(),
                start=self.ratios if inside else None,
                mip_rel_gap=0.0,
                mip_abs_gap=allowed,
                mip_max_nodes=nodes,
                **MIP_OPTIONS,
            )
            self.bound = max(self.welfare, min(self.bound, max(found.bound, outside)))
            if found.values is None:
                return
            ratios = self._polish(programme, found.values)[:count]
            if self._offer(ratios):
                return
            self._settle(ratios > 0.5)
            known = len(self.guarded)
            self.guarded |= support.likely_losers(self.part, ratios, allowed=upper[:count] > 0)
            if len(self.guarded) == known or self.shortfall <= allowed:
                return

    def _polish(self, programme: Programme, values: Floats) -> Floats:
        """Make the binaries exactly whole and re-solve the rest, so that no tolerance leaks into the result."""
        whole = values.round()
        lower = np.where(programme.integer, whole, programme.lower)
        upper = np.where(programme.integer, whole, programme.upper)
        polished = solve(programme.within(lower, upper), seconds=np.inf).values
        return _tidy(values if polished is None else polished)

    def _settle(self, wanted: Mask) -> None:
        """Find a valid selection near these parents, by dropping whoever loses until nobody does."""
        part = self.part
        programme = self.model.programme
        loop = part.loop
        has_mw = part.by_column(part.leg_mw)[: part.basket_count] > 0
        parents = wanted[: part.basket_count]
        upper = programme.upper.copy()
        for _ in range(MOST_DROPS):
            parents = coupling.without_short_runs(part, parents)
            upper[: part.sell_count] *= parents[part.basket]
            values = solve(programme.within(programme.lower, upper), seconds=np.inf, relaxed=True).values
            if values is None:
                return
            # A parent of 0 MW costs nothing to accept whole; any other that is split has to go.
            is_split = has_mw & (values[: part.basket_count] < 1 - 1e-7)
            dropped = parents & (np.bincount(loop, is_split)[loop] > 0)
            if not dropped.any():
                values[: part.basket_count] = parents
                ratios = _tidy(values[: part.column_count])
                if self._offer(ratios):
                    return
                losers = support.losers(part, ratios).columns(part)
                upper[np.flatnonzero(losers)] = 0
                dropped = losers[: part.basket_count]
            parents = parents & ~dropped

    def _offer(self, ratios: Floats) -> bool:
        """Keep the selection if it is supported and the best so far; says whether it is supported."""
        if support.losers(self.part, ratios):
            return False
        value = self.model.welfare(ratios)
        if value >= self.welfare:
            self.ratios = ratios
            self.welfare = value
            self.bound = max(self.bound, value)
        return True


def _tidy(values: Floats) -> Floats:
    """The values, with any that are within the solver's rounding of 0 or 1 made exact."""
    tidied = values.copy()
    tidied[values < 1e-9] = 0.0
    tidied[values > 1 - 1e-9] = 1.0
    return tidied
