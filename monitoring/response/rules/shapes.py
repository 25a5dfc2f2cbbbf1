"""The curves that a controller may be following in place of the contracted one, and how well each fits a response."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from contracts.terms.bounds import NOMINAL_HZ, ROUNDING_HZ, Stack
from contracts.terms.edition import Edition
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import Floats

_REACH_MHZ = 600  # Every curve is flat this far from 50 Hz.
_GRID_HZ = NOMINAL_HZ + np.arange(-_REACH_MHZ, _REACH_MHZ + 1) / 1000
_DEADBANDS_MHZ = (*range(0, 40), *range(40, 100, 2), *range(100, 200, 10))


@dataclass(frozen=True, kw_only=True)
class Shape:
    """
    A curve, by how it differs from the contracted one. The default is that curve itself.

    Nothing is given inside `deadband_hz`. Outside it, the curve's first slope is a line that meets zero at
    `slope_from_hz`. If that lies inside the deadband, the output jumps at its edge. The curve's later corners stay
    where they are, unless `moves_corners`.
    """

    service: str = ""
    deadband_hz: float | None = None
    slope_from_hz: float | None = None
    moves_corners: bool = False

    def curve_mw(self, stack: Stack, f_hz: Floats) -> Floats:
        followed = self._followed(stack)
        if self.deadband_hz is None or not followed.volumes_mw:
            return followed.curve_mw(f_hz)
        away_hz = np.abs(f_hz - NOMINAL_HZ)
        as_if_hz = self._as_if_hz(followed, away_hz)
        as_if_hz[away_hz <= self.deadband_hz + ROUNDING_HZ] = 0
        return followed.curve_mw(NOMINAL_HZ + np.sign(f_hz - NOMINAL_HZ) * as_if_hz)

    def _followed(self, stack: Stack) -> Stack:
        """The same MW on each side, all of this shape's service."""
        if not self.service:
            return stack
        return Stack({f"{self.service}L": stack.low_mw, f"{self.service}H": stack.high_mw}, stack.edition)

    def _as_if_hz(self, stack: Stack, away_hz: Floats) -> Floats:
        """The distance from 50 Hz at which the stack's own curve gives what this shape does."""
        own_hz = contracted_deadband_hz(stack.edition)
        from_hz = (self.deadband_hz or 0) if self.slope_from_hz is None else self.slope_from_hz
        if self.moves_corners:
            return np.maximum(away_hz - from_hz + own_hz, 0)
        corner_hz = _first_corner_hz(stack)
        return np.where(away_hz < corner_hz, np.interp(away_hz, [from_hz, corner_hz], [own_hz, corner_hz]), away_hz)


def contracted_deadband_hz(edition: Edition) -> float:
    return min(curve[0][0] for curve in edition.curves.values())


def _first_corner_hz(stack: Stack) -> float:
    """Where the curve's first slope ends."""
    return min(stack.edition.curves[PRODUCTS[code].service][1][0] for code in stack.volumes_mw)


def other_deadbands(stack: Stack, *, service: str = "") -> Iterator[Shape]:
    """The curve with each deadband that is tried, and with each way in which controllers leave a deadband."""
    own_hz = contracted_deadband_hz(stack.edition)
    corner_hz = _first_corner_hz(Shape(service=service)._followed(stack))
    for deadband_hz in (mhz / 1000 for mhz in _DEADBANDS_MHZ):
        if deadband_hz < corner_hz:
            yield Shape(service=service, deadband_hz=deadband_hz, slope_from_hz=deadband_hz)
        if deadband_hz > 0:
            yield Shape(service=service, deadband_hz=deadband_hz, slope_from_hz=0)
        if deadband_hz > own_hz:
            yield Shape(service=service, deadband_hz=deadband_hz, slope_from_hz=own_hz)


@dataclass(frozen=True)
class Fits:
    """For each shape: its best gain, the mean squared miss at that gain, and the same at a gain of 1."""

    gain: Floats
    squared_miss: Floats
    squared_miss_as_it_is: Floats


class Scatter:
    """A response against the frequency that it answered, gathered by the mHz so that many curves are quickly tried."""

    def __init__(self, f_hz: Floats, response_mw: Floats) -> None:
        mhz = np.rint((f_hz - NOMINAL_HZ) * 1000).astype(np.intp)
        place = mhz.clip(-_REACH_MHZ, _REACH_MHZ) + _REACH_MHZ
        self._count = max(1, len(f_hz))
        self._counts = np.bincount(place, minlength=len(_GRID_HZ))
        self._sums = np.bincount(place, response_mw, minlength=len(_GRID_HZ))
        self._squares = float(np.square(response_mw).sum())

    @property
    def least_squared_miss(self) -> float:
        """What no curve could explain, since the response differed at one and the same frequency."""
        seen = self._counts > 0
        explained = (self._sums[seen] ** 2 / self._counts[seen]).sum()
        return max(0, self._squares - explained) / max(1, self._count - seen.sum())

    def fits(self, curves_mw: Floats) -> Fits:
        """Least squares for each row of `curves`."""
        seen = np.flatnonzero(self._counts)
        curves_mw = curves_mw[:, seen]
        together = np.einsum("sf,f->s", curves_mw, self._sums[seen])
        alone = np.einsum("sf,sf,f->s", curves_mw, curves_mw, self._counts[seen])
        gain = together / np.maximum(alone, 1e-12)
        return Fits(
            gain=gain,
            squared_miss=np.maximum(self._squares - gain * together, 0) / self._count,
            squared_miss_as_it_is=np.maximum(self._squares - 2 * together + alone, 0) / self._count,
        )


def curves(shapes: Sequence[Shape], stack: Stack) -> Floats:
    """A row for each shape, with its MW at each frequency that `Scatter` tells apart."""
    shares = _shares(tuple(shapes), _proportions(stack), stack.edition)
    return shares * np.where(_GRID_HZ < NOMINAL_HZ, stack.low_mw, stack.high_mw)


def _proportions(stack: Stack) -> tuple[tuple[str, float], ...]:
    """Each product's part of its side, which is all that the curve's shape depends on."""
    return tuple(
        (code, mw / (stack.low_mw if PRODUCTS[code].upward else stack.high_mw))
        for code, mw in sorted(stack.volumes_mw.items())
    )


@lru_cache(maxsize=8)
def _shares(shapes: tuple[Shape, ...], proportions: tuple[tuple[str, float], ...], edition: Edition) -> Floats:
    stack = Stack(dict(proportions), edition)
    return np.array([shape.curve_mw(stack, _GRID_HZ) for shape in shapes])
