"""Each service plugs its checking and its explanation into the shared results, from its `AppConfig.ready`."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any, ClassVar

from contracts.register.models import Unit
from monitoring.results.models import PeriodResult
from portal.accounts.actor import Actor


class Monitor:
    """What a service provides so that its products are checked, and their results explained."""

    name: ClassVar[str]
    products: ClassVar[tuple[str, ...]]
    template: ClassVar[str]  # Included in a result's page, under the pounds and the reason.
    checks_by_day: ClassVar[bool] = False  # Whether a month is too much work for one transaction.

    def check(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        """Judges, with `services.record`, the live contracts that the unit delivers in the span. The unit is locked."""
        raise NotImplementedError

    def check_only(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        """Like `check`, but it leaves alone the periods beside the span, where `check` would take them in."""
        self.check(unit=unit, start=start, end=end, why=why)

    def context(self, actor: Actor, result: PeriodResult) -> dict[str, Any]:
        return {}

    def chart(
        self, actor: Actor, result: PeriodResult, *, start: datetime | None, end: datetime | None
    ) -> dict[str, Any]:
        """A Plotly figure. `start` and `end` are the span that the user zoomed to, if any."""
        raise NotImplementedError

    def working(self, result: PeriodResult) -> list[dict[str, str]]:
        """The result step by step, each with `step`, `working` and `clause`: for its page, the API and evidence."""
        raise NotImplementedError

    def samples(self, actor: Actor, result: PeriodResult) -> tuple[list[str], Iterable[Sequence[Any]]] | None:
        """Headers and rows of the data behind the result, if there is any that the actor may see."""
        return None

    def uploads(self, result: PeriodResult) -> list[int]:
        """The ids of the uploads that the result rests on, where they are known."""
        return []


monitors: dict[str, Monitor] = {}


def register(monitor: Monitor) -> None:
    monitors[monitor.name] = monitor


def monitor_of(product: str) -> Monitor | None:
    return next((monitor for monitor in monitors.values() if product in monitor.products), None)
