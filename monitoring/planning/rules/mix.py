"""The products that a battery holds together, and the power and energy that they ask of it."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

import numpy as np

from contracts.terms.bounds import Stack
from contracts.terms.edition import RESPONSE_SERVICES, Edition, edition_for
from contracts.terms.products import PRODUCTS
from contracts.terms.windows import Floats
from monitoring.operations.rules.energy import response_energy_mwh, running_requirement


def edition_on(day: date) -> Edition:
    """A plan is for the days to come, so it takes today's edition, whatever the dates of the frequency."""
    return edition_for(services=set(RESPONSE_SERVICES), day=day)


class Mix:
    """Whole MW by product, under one edition. The low side exports, and so is `upward`."""

    def __init__(self, volumes_mw: Mapping[str, int], edition: Edition) -> None:
        self.volumes_mw = volumes_mw
        self.edition = edition
        self.stack = Stack(volumes_mw, edition)
        self._corners_hz, shares = self.stack.corners()
        self._corners_mw = self.stack.in_mw(shares)
        self._response_mwh = {
            upward: response_energy_mwh(volumes_mw, upward=upward, edition=edition) for upward in (True, False)
        }

    def __str__(self) -> str:
        return " ".join(f"{product}={mw}" for product, mw in self.volumes_mw.items())

    def curve_mw(self, f_hz: Floats) -> Floats:
        """`Stack.curve_mw`, in one pass over the readings."""
        return np.interp(f_hz, self._corners_hz, self._corners_mw)

    def side_mw(self, *, upward: bool) -> float:
        return self.stack.low_mw if upward else self.stack.high_mw

    def weighted(self, by_service: Mapping[str, float] | Mapping[str, Decimal], *, upward: bool) -> float:
        """One side's MW, each multiplied by its service's figure."""
        own = {code: mw for code, mw in self.volumes_mw.items() if PRODUCTS[code].upward == upward}
        return float(sum(mw * by_service.get(PRODUCTS[code].service, 0) for code, mw in own.items()))

    @property
    def capacity_mw(self) -> float:
        """The most that it asks of one direction: its MW there, and what the other side keeps free there to recover."""
        shares = self.edition.reserved_capacity
        each_way = [self.side_mw(upward=upward) + self.weighted(shares, upward=not upward) for upward in (True, False)]
        return round(max(each_way), 9)

    def response_mwh(self, *, upward: bool) -> float:
        """REV: one side's full requirement."""
        return float(self._response_mwh[upward])

    def required_mwh(self, called_mwh: Sequence[float], *, upward: bool) -> list[float]:
        """6.11: what one side needs at the start of each of a block's periods, given what the curve called for in each."""
        full_mwh = self._response_mwh[upward]
        if not (self.edition.running_energy_requirement and full_mwh):
            return [float(full_mwh)] * len(called_mwh)
        return list(map(float, running_requirement(full_mwh, list(map(Decimal, called_mwh[:-1])))))
