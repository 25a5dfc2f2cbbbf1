"""One unit's money so far: its blocks, assessed from the spool by the assessment that `score` and the portal use."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from decimal import Decimal

import numpy as np

from contracts.terms.windows import Micros
from monitoring.assessment.rules.block import Earlier, Found, Verdict, assess
from monitoring.assessment.rules.facts import Data, Facts, in_memory
from monitoring.assessment.rules.notes import energy
from monitoring.live.rules.judging import Judged
from monitoring.live.rules.money import block_loss
from monitoring.live.rules.records import ENERGY, as_columns
from monitoring.live.spool import Spool
from monitoring.live.terms import Terms
from monitoring.response.rules.payment import Pay
from monitoring.response.rules.samples import PERIOD_US
from monitoring.response.rules.scoring import period_k, rounded_error
from portal.kit.calendar import HALF_HOUR, HOUR, EfaBlock, from_micros
from portal.kit.money import ZERO

_FINISHED_AFTER = timedelta(seconds=5)
_KEPT_FOR_S = 3600  # By the clock, from a finished block's last sample.


@dataclass
class Account:
    """One block. `changed` has those of its `sampled` periods that await assessment, and `ks` each product's K."""

    block: EfaBlock
    touched_s: float
    sampled: set[datetime] = field(default_factory=set)
    changed: set[datetime] = field(default_factory=set)
    facts: Facts | None = None
    earlier: Earlier = field(default_factory=Earlier)
    verdicts: list[Verdict] = field(default_factory=list)
    ks: dict[str, Decimal] = field(default_factory=dict)
    told: dict[tuple[Hashable, datetime], Pay] = field(default_factory=dict)  # What was last said of each period.

    @property
    def _pays(self) -> list[Pay]:
        return [one.pay for one in self.verdicts if one.pay.score and not one.duty.is_transferred]

    @property
    def total(self) -> Decimal:
        return sum((pay.payment or ZERO for pay in self._pays), ZERO)

    @property
    def indicative(self) -> Decimal:
        return sum((pay.indicative for pay in self._pays), ZERO)


class Ledger:
    def __init__(self, spool: Spool, terms: Terms) -> None:
        self._spool = spool
        self._terms = terms
        self.accounts: dict[EfaBlock, Account] = {}
        self.has_fallen = False  # A K has fallen since the last assessment, so the totals are too high.
        self._closed: set[EfaBlock] = set()
        self._closed_total = ZERO
        self._closed_indicative = ZERO

    @property
    def total(self) -> Decimal:
        return self._closed_total + sum(account.total for account in self.accounts.values())

    @property
    def indicative(self) -> Decimal:
        return self._closed_indicative + sum(account.indicative for account in self.accounts.values())

    def note(self, t_us: Micros, *, clock_s: float) -> None:
        """Samples have been spooled, with these times in order."""
        first, last = (t_us[[0, -1]] // PERIOD_US).tolist()
        for period in [first] if first == last else np.unique(t_us // PERIOD_US).tolist():
            self.note_period(from_micros(period * PERIOD_US), clock_s=clock_s)

    def note_period(self, start: datetime, *, clock_s: float) -> None:
        block = EfaBlock.containing(start)
        if block in self._closed:
            return
        account = self.accounts.setdefault(block, Account(block, touched_s=clock_s))
        account.touched_s = clock_s
        account.changed.add(start)
        account.sampled.add(start)
        after = start + HALF_HOUR  # Its first seconds depend on this one.
        following = self.accounts.get(EfaBlock.containing(after))
        if following and after in following.sampled:
            following.changed.add(after)

    def lower(self, judged: Judged) -> None:
        """Takes a stretch's errors into its block's K at once, ahead of the next assessment."""
        account = self.accounts.get(judged.held.block)
        if account is None:
            return
        for product in judged.held.volumes_mw:
            error = rounded_error(float(judged.errors_of(product)[judged.first :].max()))
            k = period_k(error=error, timing=judged.timing)
            if k < account.ks.get(product, 1):
                account.ks[product] = k
                self.has_fallen = True

    def lost(self, block: EfaBlock) -> Decimal:
        account = self.accounts.get(block)
        facts = self._terms.facts(self._spool.unit, block)
        return block_loss(facts, account.ks) if account and facts else ZERO

    def with_a_finished_period(self, head: datetime) -> list[Account]:
        """The accounts in which a period that has ended awaits assessment."""
        latest = head - HALF_HOUR - _FINISHED_AFTER
        return [account for account in self.accounts.values() if account.changed and min(account.changed) <= latest]

    def assess(self, account: Account, *, until: datetime) -> list[Verdict]:
        """Assesses what has changed before an instant, and gives the verdicts on it. It waits for terms that are not known."""
        block = account.block
        if not self._terms.knows(self._spool.unit, block):
            return []
        facts = self._terms.facts(self._spool.unit, block)
        if facts is not account.facts:
            account.changed = set(account.sampled)
            account.facts = facts
            account.earlier = Earlier()
            account.verdicts = []
            account.ks = {}
        if facts is None:
            account.changed = set()
        due = {start for start in account.changed if start < until}
        if facts is None or not due:
            return []
        start = min(due)
        end = max(due) + HALF_HOUR
        columns = as_columns(self._spool.load(start - HALF_HOUR, min(until, block.end)))
        data = Data(performance=in_memory(columns))
        assessment = assess(facts, data, start=start, end=end, earlier=account.earlier, with_causes=False)
        has_energy = any(np.isfinite(columns[name]).any() for name in ENERGY)
        for found in assessment.found:
            account.earlier = _with(account.earlier, found, has_energy=has_energy)
        account.changed -= {start for start in due if start + HALF_HOUR <= until}
        self.has_fallen = False
        account.verdicts = assessment.verdicts
        account.ks = {one.duty.product: one.pay.block_k for one in assessment.verdicts if one.pay.block_k is not None}
        return [one for one in assessment.verdicts if one.pay.score and start <= one.pay.start < end]

    def close_old(self, head: datetime, *, clock_s: float, only_if_filed: bool) -> None:
        """Forgets the blocks that are long over, but for their totals, and deletes the hours that no other needs."""
        for block, account in list(self.accounts.items()):
            if block.end <= head and not account.changed and clock_s - account.touched_s > _KEPT_FOR_S:
                self._closed.add(block)
                self._closed_total += account.total
                self._closed_indicative += account.indicative
                del self.accounts[block]
        for hour in self._spool.hours():
            is_needed = {EfaBlock.containing(hour), EfaBlock.containing(hour + HOUR)} & self.accounts.keys()
            if not is_needed and (self._spool.is_filed(hour) or not only_if_filed):
                self._spool.delete(hour)

    def take_up(self, head: datetime, *, clock_s: float) -> None:
        """After a restart, the block that is under way has its earlier hours in the spool."""
        for hour in self._spool.hours():
            if EfaBlock.containing(hour) == EfaBlock.containing(head):
                self.note_period(hour, clock_s=clock_s)
                self.note_period(hour + HALF_HOUR, clock_s=clock_s)


def _with(earlier: Earlier, found: Found, *, has_energy: bool) -> Earlier:
    """A unit that gives its state of energy is warned of a shortfall, even if it is not paid as energy limited."""
    energies = found.energies
    span = found.span
    if has_energy and not span.facts.energy_limited:
        energies = energy.energies(replace(span, facts=replace(span.facts, energy_limited=True)), earlier.delivered)
    delivered = {start: period.delivered for start, period in energies.items()}
    return Earlier(periods=earlier.periods | found.periods, delivered={**earlier.delivered, **delivered})
