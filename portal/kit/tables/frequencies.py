"""The grid's frequency as meters write it: in Hz, as a whole count of smaller steps, or as its distance from 50 Hz."""

import re
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from portal.kit.tables import units
from portal.kit.tables.layout import normalise
from portal.kit.tables.table import Table

DEVIATION_NAMES = (
    *("frequency deviation", "freq deviation", "frequency dev", "freq dev", "f dev", "f deviation"),
    *("grid frequency deviation", "frequency offset", "frequency delta", "freq delta"),
    *("delta frequency", "delta freq", "delta f", "Δf", "df", "dfreq"),
    *("frequency deviation from 50 Hz", "frequency deviation from nominal", "deviation from 50 Hz"),
)
_SAYS_DEVIATION = re.compile(r"deviation|delta|δ|offset|(f|freq|frequency)(dev|err)|^df(req)?$")
_NOMINAL_HZ = 50
_WIDEST_DEVIATION_HZ = 5
_USUAL_DEVIATION_HZ = 0.5  # The statutory limit, which the grid keeps to nearly all the time.
_LEAST_LIVE_DEVIATION_HZ = 0.01  # Anything that stays smaller may be the noise of a dead input.
_LEAST_GRID_DEVIATION_HZ = 0.001
_LEAST_NEGATIVE_VALUES = 5  # Fewer could be a meter's codes for a fault, such as -1 and -999.
_TOO_FEW_TO_JUDGE = 10
_JUDGED_READINGS = 5000
_MILLI = -3
_Floats = NDArray[np.float64]


@dataclass(frozen=True, kw_only=True)
class Notation:
    """How one column writes the frequency. `exponent` is the power of ten that brings its figures to Hz."""

    exponent: int = 0
    is_deviation: bool = False

    def in_hertz(self, figures: pa.Array) -> pa.Array:
        if not self.exponent and not self.is_deviation:
            return figures
        hertz = units.scaled(figures.to_numpy(zero_copy_only=False), self.exponent)
        if self.is_deviation:
            hertz = np.round(hertz + _NOMINAL_HZ, 9)  # So that -0.048 gives the very number that 49.952 does.
        return pa.array(hertz, mask=np.isnan(hertz))


def notation_of(typed: Table, name: str, *, has_unit: bool) -> Notation | None:
    """
    What a column's header and figures show of its notation, or None if it has no figure yet but zero.

    `has_unit` says that the file names the unit, so that the figures have been scaled to Hz already.
    """
    figures = typed.array(name)
    figures = figures[:: len(figures) // _JUDGED_READINGS + 1]
    figures = figures[~np.isnan(figures)]
    if _SAYS_DEVIATION.search(normalise(units.split_header(typed.bound[name].header)[0])):
        return _named_deviation(typed, name, figures, has_unit=has_unit)
    if not figures.any():
        return None
    typical = np.median(figures[figures != 0])
    for exponent in (0, -1, -2, _MILLI):
        if abs(typical * 10.0**exponent - _NOMINAL_HZ) <= _WIDEST_DEVIATION_HZ:
            return Notation(exponent=exponent)
    return _unnamed_deviation(figures) or Notation()


def _named_deviation(typed: Table, name: str, figures: _Floats, *, has_unit: bool) -> Notation | None:
    if not figures.any():
        if len(figures) <= _TOO_FEW_TO_JUDGE:
            return Notation(is_deviation=True) if has_unit else None
        message = "The frequency's deviation is 0 in every row, which is what a dead meter writes."
        raise typed.error(0, name, message, cure="Check the meter, and send the measured frequency.")
    if has_unit and len(np.unique(figures)) > _TOO_FEW_TO_JUDGE and np.abs(figures).max() < _LEAST_GRID_DEVIATION_HZ:
        message = "The frequency's deviation never reaches 1 mHz, so its unit must be wrong."
        raise typed.error(0, name, message, cure="If the figures are in Hz, end the header with (Hz).")
    exponent = 0 if has_unit else _exponent_of_deviations(figures)
    if exponent is None:
        message = "It is unclear whether this deviation is in Hz or in mHz."
        raise typed.error(0, name, message, cure="End the header with (Hz) or (mHz).")
    return Notation(exponent=exponent, is_deviation=True)


def _unnamed_deviation(figures: _Floats) -> Notation | None:
    """No frequency is negative, so a column that wanders below zero can only be a deviation."""
    if len(np.unique(figures[figures < 0])) < _LEAST_NEGATIVE_VALUES:
        return None
    exponent = _exponent_of_deviations(figures)
    if exponent is None or np.abs(figures).max() * 10.0**exponent < _LEAST_LIVE_DEVIATION_HZ:
        return None
    return Notation(exponent=exponent, is_deviation=True)


def _exponent_of_deviations(figures: _Floats) -> int | None:
    """0 if the figures can only be Hz, and -3 if they can only be mHz."""
    sizes = np.abs(figures[figures != 0])
    if np.median(sizes) < _USUAL_DEVIATION_HZ:
        return 0
    could_be_hertz = (sizes <= _WIDEST_DEVIATION_HZ) | (np.abs(sizes - _NOMINAL_HZ) <= _USUAL_DEVIATION_HZ)
    return _MILLI if could_be_hertz.mean() < 0.75 else None
