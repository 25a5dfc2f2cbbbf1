"""Works out a unit's contracts from the files in force, and from those that were awarded or typed here."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db.models import QuerySet

from contracts.awards import services
from contracts.awards.models import Contract, Transfer
from contracts.awards.rules import uncovered
from contracts.register.models import Unit
from contracts.terms.products import PRODUCTS
from monitoring.assessment.expiry import require_samples
from monitoring.uploads.kinds import Span
from monitoring.uploads.models import Part
from monitoring.uploads.row_stores import Rows, RowStore, Values
from monitoring.uploads.stores import Change
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, HALF_HOUR, steps
from portal.kit.errors import Refused


def _window(values: Values) -> tuple[datetime, datetime]:
    return datetime.fromisoformat(values["start"]), datetime.fromisoformat(values["end"])


class ContractStore(RowStore):
    name = "contracts"
    fed_by = "Contracts"
    needs = (Can.CONTRACT,)
    model = Contract
    key = ("start", "product")
    stated = ("end", "mw", "price")
    incidental = ("source", "reference")

    def live(self, unit: Unit) -> QuerySet[Contract]:
        return Contract.objects.live().filter(unit=unit)

    def amends(self, *, given: Values, typed: Values) -> bool:
        return typed["source"] == given["source"] == Contract.Source.IMPORTED

    def scope(self, change: Change) -> tuple[datetime, datetime]:
        """No contract lasts a day, so none further off can be displaced."""
        return change.start - DAY, change.end + DAY

    def reach(self, change: Change) -> tuple[datetime, datetime]:
        return change.start - 2 * DAY, change.end + 2 * DAY

    def lay(self, part: Part, *, over: Rows) -> None:
        if part.reading_id:
            self._cut_back(over, by=part.data["rows"])
            if part.data["voids_others"]:
                windows = {_window(values) for values in part.data["rows"]}
                for key in [key for key, values in over.items() if _window(values) in windows]:
                    del over[key]
        super().lay(part, over=over)

    def _cut_back(self, standing: Rows, *, by: Sequence[Values]) -> None:
        """What new rows leave uncovered of a contract for the same product is kept, on the old terms."""
        covered = defaultdict(list)
        for values in by:
            for start in steps(*_window(values), HALF_HOUR):
                covered[values["product"], start].append(_window(values))
        for key, old in list(standing.items()):
            start, end = _window(old)
            windows = {
                window for half in steps(start, end, HALF_HOUR) for window in covered.get((old["product"], half), ())
            }
            if windows:
                del standing[key]
                for first, last in uncovered(start=start, end=end, covered=sorted(windows)):
                    rest = old | {"start": first.isoformat(), "end": last.isoformat()}
                    standing[self.key_of(rest)] = rest

    def rebuild(self, change: Change, held: Sequence[Part]) -> Sequence[Span]:
        if change.leaving:
            self._refuse_to_strand(change, held)
        return super().rebuild(change, held)

    def _refuse_to_strand(self, change: Change, held: Sequence[Part]) -> None:
        """A contract that was assigned is now another unit's, and would go on being paid without its file."""
        taken_back = {self.key_of(values) for part in change.leaving for values in part.data["rows"]}
        taken_back -= self.standing(part for part in held if part.reading_id).keys()
        assigned = Transfer.objects.filter(state=Transfer.State.VALIDATED, successor__isnull=False)
        own = assigned.filter(contract__unit=change.owner, contract__source=Contract.Source.IMPORTED)
        for transfer in own.filter(contract__start__range=(change.start, change.end)):
            last = transfer
            while onward := assigned.filter(contract=last.successor).first():
                last = onward
            is_still_paid = last.successor is not None and not last.successor.voided_at
            if is_still_paid and self.key_of(self.values_of(transfer.contract)) in taken_back:
                raise Refused(
                    f"{transfer.contract} was transferred to {transfer.to_unit}, and would still be paid. "
                    "Have the transfer rejected, or the contract that it made voided, first."
                )

    def write(self, change: Change, *, gone: list[Any], altered: list[tuple[Any, Any]], new: list[Any]) -> None:
        if not change.is_news:  # A void contract loses its scores, so the withdrawal could not be undone.
            for contract in gone:
                if PRODUCTS[contract.product].is_response:
                    require_samples(contract.delivering_unit_id, contract.start, contract.end)
        moved = [(held, draft) for held, draft in altered if held.end != draft.end]
        stale = [*gone, *(held for held, _ in moved)]
        services.void(actor=change.actor, contracts=stale, reason=change.why, now=change.now)
        for held, draft in altered:
            if held.end == draft.end:
                services.correct(actor=change.actor, contract=held, mw=draft.mw, price=draft.price)
        drafts = [*new, *(draft for _, draft in moved)]
        if not change.is_news:
            drafts = services.revive(actor=change.actor, drafts=drafts, reason=change.why)
        services.award(actor=change.actor, drafts=drafts)

    def follow(self, change: Change, start: datetime, end: datetime) -> Sequence[Span]:
        """Those services have queued the checks."""
        return []
