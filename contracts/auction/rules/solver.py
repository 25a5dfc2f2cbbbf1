"""A sparse linear programme, and the only place that speaks to HiGHS."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]


@dataclass(frozen=True, slots=True)
class Solution:
    """`values` is None when no feasible point was found; `bound` is a proven ceiling on the objective."""

    values: Floats | None
    bound: float
    duals: Floats | None = None


@dataclass(slots=True)
class Programme:
    """Maximise `gain · x` with each column and each row between its bounds."""

    gain: Floats
    lower: Floats
    upper: Floats
    integer: Mask
    row_count: int = 0
    blocks: list[tuple[Ints, Ints, Floats, Floats, Floats]] = field(default_factory=list)

    def within(self, lower: Floats, upper: Floats) -> "Programme":
        """A copy with other column bounds, which can be extended without changing this one."""
        return replace(self, lower=lower, upper=upper, blocks=list(self.blocks))

    def add_columns(self, count: int, *, integer: bool) -> Ints:
        """Append columns between 0 and 1 that gain nothing."""
        first = len(self.gain)
        self.gain, self.lower = np.append(self.gain, np.zeros(count)), np.append(self.lower, np.zeros(count))
        self.upper = np.append(self.upper, np.ones(count))
        self.integer = np.append(self.integer, np.full(count, integer))
        return np.arange(first, first + count)

    def add_rows(
        self,
        count: int,
        rows: ArrayLike,
        columns: ArrayLike,
        values: ArrayLike,
        *,
        low: ArrayLike = -np.inf,
        high: ArrayLike = np.inf,
    ) -> slice:
        """Append `count` rows given as entries numbered from 0; returns where they lie."""
        at = np.asarray(columns, dtype=np.int64)
        first, self.row_count = self.row_count, self.row_count + count
        self.blocks.append(
            (
                np.broadcast_to(np.asarray(rows, dtype=np.int64), at.shape) + first,
                at,
                np.broadcast_to(np.asarray(values, dtype=float), at.shape),
                np.broadcast_to(np.asarray(low, dtype=float), count),
                np.broadcast_to(np.asarray(high, dtype=float), count),
            )
        )
        return slice(first, self.row_count)

    def add_row(self, columns: ArrayLike, values: ArrayLike, *, low: float = -np.inf, high: float = np.inf) -> None:
        self.add_rows(1, 0, columns, values, low=low, high=high)


def solve(
    programme: Programme, *, seconds: float, relaxed: bool = False, start: Floats | None = None, **options: Any
) -> Solution:
    """Run HiGHS on one thread, so that the answer does not depend on the machine's load or size."""
    import highspy  # Loaded late: a worker must fork before the solver starts its threads.

    if seconds <= 0:
        return Solution(None, np.inf)
    rows, columns, values, low, high = (np.concatenate(each) for each in zip(*programme.blocks, strict=True))
    order = np.argsort(columns, kind="stable")
    count = len(programme.gain)
    integer = programme.integer & (programme.lower < programme.upper) & (not relaxed)
    highs: Any = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "time_limit": float(seconds), **options}.items():
        highs.setOptionValue(name, value)
    starts = np.searchsorted(columns[order], np.arange(count + 1)).astype(np.int32)
    highs.passModel(
        *(count, programme.row_count, len(values), int(highspy.MatrixFormat.kColwise)),
        *(int(highspy.ObjSense.kMinimize), 0.0, -programme.gain, programme.lower, programme.upper, low, high),
        *(starts, rows[order].astype(np.int32), values[order], integer.astype(np.int32)),
    )
    if start is not None:
        highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start)
    highs.run()
    status, info, found = highs.getModelStatus(), highs.getInfo(), highs.getSolution()
    if status == highspy.HighsModelStatus.kInfeasible:
        return Solution(None, -np.inf)
    if integer.any():
        feasible = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
        bound = -info.mip_dual_bound if info.valid and np.isfinite(info.mip_dual_bound) else np.inf
        return Solution(np.array(found.col_value) if feasible else None, bound)
    if status != highspy.HighsModelStatus.kOptimal:
        return Solution(None, np.inf)
    return Solution(np.array(found.col_value), -info.objective_function_value, -np.array(found.row_dual))
