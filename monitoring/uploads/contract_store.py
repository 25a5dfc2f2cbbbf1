"""Works out a unit's contracts from the files in force, and from those that were awarded or typed here."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db.models import QuerySet

from contracts.awards import services
from contracts.awards.models import Contract
from contracts.awards.rules import uncovered
from contracts.register.models import Unit
from monitoring.uploads.kinds import Span
from monitoring.uploads.models import Part
from monitoring.uploads.row_stores import Rows, RowStore, Values
from monitoring.uploads.stores import Change
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, HALF_HOUR, steps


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

    def write(self, change: Change, *, gone: list[Any], altered: list[tuple[Any, Any]], new: list[Any]) -> None:
        moved = [(held, draft) for held, draft in altered if held.end != draft.end]
        stale = [*gone, *(held for held, _ in moved)]
        services.void(actor=change.actor, contracts=stale, reason=change.why, now=change.now)
        for held, draft in altered:
            if held.end == draft.end:
                services.correct(actor=change.actor, contract=held, mw=draft.mw, price=draft.price)
        services.award(actor=change.actor, drafts=[*new, *(draft for _, draft in moved)])

    def follow(self, change: Change, start: datetime, end: datetime) -> Sequence[Span]:
        """Those services have queued the checks."""
        return []
