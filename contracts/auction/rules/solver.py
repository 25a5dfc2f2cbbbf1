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
    """
    What the solver found. `values` is None if it found no feasible point.

    `bound` is a proven ceiling on the gain. `duals` has each row's shadow price, for a programme with no integers.
    """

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
        self.gain = np.append(self.gain, np.zeros(count))
        self.lower = np.append(self.lower, np.zeros(count))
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
        """
        Appends `count` rows, and returns where they lie.

        Entry i puts `values[i]` in `columns[i]` of the new row `rows[i]`, counted from 0. A single row, value or bound
        stands for them all.
        """
        entry_columns = np.asarray(columns, dtype=np.int64)
        first = self.row_count
        self.row_count += count
        self.blocks.append(
            (
                np.broadcast_to(np.asarray(rows, dtype=np.int64), entry_columns.shape) + first,
                entry_columns,
                np.broadcast_to(np.asarray(values, dtype=float), entry_columns.shape),
                np.broadcast_to(np.asarray(low, dtype=float), count),
                np.broadcast_to(np.asarray(high, dtype=float), count),
            )
        )
        return slice(first, self.row_count)

    def add_row(self, columns: ArrayLike, values: ArrayLike, *, low: float = -np.inf, high: float = np.inf) -> None:
        self.add_rows(1, 0, columns, values, low=low, high=high)

    def entries(self) -> tuple[Any, ...]:
        """Each entry's row, column and value, then each row's low and high bounds."""
        return tuple(np.concatenate(each) for each in zip(*self.blocks, strict=True))

    def reduced_gain(self, duals: Floats) -> Floats:
        """Each column's gain, less what it takes from each row at that row's shadow price."""
        rows, columns, values, _, _ = self.entries()
        return self.gain - np.bincount(columns, values * duals[rows], len(self.gain))


def _loaded(programme: Programme, *, integer: Mask, options: dict[str, Any]) -> Any:
    """HiGHS with the programme in it, on one thread so that the answer does not depend on the machine."""
    import highspy  # Loaded late: a worker must fork before the solver starts its threads.

    rows, columns, values, low, high = programme.entries()
    order = np.argsort(columns, kind="stable")
    count = len(programme.gain)
    highs: Any = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, **options}.items():
        highs.setOptionValue(name, value)
    starts = np.searchsorted(columns[order], np.arange(count + 1)).astype(np.int32)
    highs.passModel(
        count,
        programme.row_count,
        len(values),
        int(highspy.MatrixFormat.kColwise),
        int(highspy.ObjSense.kMinimize),
        0.0,  # The objective has no constant term.
        -programme.gain,
        programme.lower,
        programme.upper,
        low,
        high,
        starts,
        rows[order].astype(np.int32),
        values[order],
        integer.astype(np.int32),
    )
    return highs


def nearest_to_zero(programme: Programme) -> Floats | None:
    """The feasible point with the least sum of squares, whatever its gain. None if HiGHS does not find it."""
    import highspy

    count = len(programme.gain)
    without_gain = replace(programme, gain=np.zeros(count))
    highs = _loaded(without_gain, integer=np.zeros(count, dtype=bool), options={"qp_iteration_limit": 100_000})
    diagonal = np.arange(count + 1, dtype=np.int32)
    highs.passHessian(count, count, int(highspy.HessianFormat.kTriangular), diagonal, diagonal[:-1], np.ones(count))
    highs.run()
    is_solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return np.array(highs.getSolution().col_value) if is_solved else None


def solve(
    programme: Programme, *, seconds: float, relaxed: bool = False, start: Floats | None = None, **options: Any
) -> Solution:
    """Maximise the programme's gain. `relaxed` lets its integer columns take any value."""
    import highspy

    if seconds <= 0:
        return Solution(None, np.inf)
    integer = programme.integer & (programme.lower < programme.upper) & (not relaxed)
    highs = _loaded(programme, integer=integer, options={"time_limit": float(seconds), **options})
    if start is not None:
        highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start)
    highs.run()
    status = highs.getModelStatus()
    info = highs.getInfo()
    found = highs.getSolution()
    if status == highspy.HighsModelStatus.kInfeasible:
        return Solution(None, -np.inf)
    if integer.any():
        feasible = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
        bound = -info.mip_dual_bound if info.valid and np.isfinite(info.mip_dual_bound) else np.inf
        return Solution(np.array(found.col_value) if feasible else None, bound)
    if status != highspy.HighsModelStatus.kOptimal:
        return Solution(None, np.inf)
    return Solution(np.array(found.col_value), -info.objective_function_value, -np.array(found.row_dual))
