"""Quick and Slow Reserve's part in the shared results."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

import numpy as np
from django.db.models import QuerySet
from django.utils import timezone

from contracts.register.history import unit_at
from contracts.register.models import Unit
from contracts.terms.products import METERED_RESERVE, PRODUCTS
from contracts.terms.reserve import ReserveEdition, reserve_editions
from monitoring.reserve.instants import moment
from monitoring.reserve.rules.period import edition_at
from monitoring.results.models import PeriodResult, Status
from monitoring.results.monitors import Monitor
from monitoring.slow_reserve import charts, checking, queries, samples, services
from monitoring.slow_reserve.describing import CHECKS, clause_of
from monitoring.slow_reserve.models import ReserveUtilisation
from monitoring.slow_reserve.rules.calls import Calls
from monitoring.slow_reserve.rules.facts import Duty
from portal.accounts.actor import Actor
from portal.kit.calendar import HALF_HOUR, iso, service_day, service_day_span
from portal.kit.money import pounds

_PAYMENT_ENDINGS: dict[str, str] = {
    Status.LOST: ", lost in full",
    Status.AWAITING: ", if no check fails",
    Status.UNMONITORED: ", paid as awarded",
}


def _edition(result: PeriodResult) -> ReserveEdition:
    return reserve_editions().get(result.edition) or edition_at(result.product, result.start.timestamp())


def _duty(result: PeriodResult) -> Duty:
    return Duty(result.product, result.start.timestamp(), result.contract.mw, _edition(result))


def _calls(result: PeriodResult) -> Calls:
    start, end = service_day_span(service_day(result.start))
    unit = unit_at(result.contract.delivering_unit, start)
    return Calls(queries.facts_for(unit, PRODUCTS[result.product].service, start, end, now=timezone.now()))


def _utilisation(result: PeriodResult) -> QuerySet[ReserveUtilisation]:
    rows = ReserveUtilisation.objects.filter(unit=result.unit_id, product=result.product, start=result.start)
    return rows.order_by("instructed")


def _codes(result: PeriodResult) -> list[str]:
    """The result's checks, in the order in which they are shown."""
    return [code for code in CHECKS if code in result.detail.get("checks", {})]


class SlowReserveMonitor(Monitor):
    name = services.MONITOR
    products = METERED_RESERVE
    template = "monitoring/slow_reserve/result.html"
    checks_by_day = True

    def check(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        """Checks the span and a period on each side, which its data bears on through a crossover or a ramp."""
        self.check_only(unit=unit, start=start - HALF_HOUR, end=end + HALF_HOUR, why=why)

    def check_only(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        checking.check(unit=unit, start=start, end=end, why=why, now=timezone.now())

    def context(self, actor: Actor, result: PeriodResult) -> dict[str, Any]:
        detail = result.detail
        checks = [
            {"name": CHECKS[code].name, "verdict": detail["checks"][code], "at": detail["failed_at"].get(code)}
            for code in _codes(result)
        ]
        return {"checks": checks, "utilisation": _utilisation(result), "edition": _edition(result)}

    def chart(
        self, actor: Actor, result: PeriodResult, *, start: datetime | None, end: datetime | None
    ) -> dict[str, Any]:
        return charts.period_figure(_calls(result), _duty(result), result.detail.get("failed_at", {}))

    def working(self, result: PeriodResult) -> list[dict[str, str]]:
        detail = result.detail
        edition = _edition(result)
        lines = []
        for code in _codes(result):
            verdict = detail["checks"][code].replace("-", " ").capitalize()
            step = f"{CHECKS[code].name} ({code})"
            lines.append((step, f"{verdict}. {detail['workings'][code]}", clause_of(code, edition)))
        product = f"{result.contract.mw} MW × {pounds(result.contract.price)} × 0.5 = {pounds(result.value)}"
        lines.append(("Payment", f"{product}{_PAYMENT_ENDINGS.get(result.status, '')}.", edition.source_of("payment")))
        if detail.get("ivc_working"):
            lines.append(("Incremental Volume Cost", detail["ivc_working"], edition.source_of("cost")))
        lines += [("Utilisation", row.working, edition.source_of("utilisation")) for row in _utilisation(result)]
        return [{"step": step, "working": working, "clause": clause} for step, working, clause in lines]

    def samples(self, actor: Actor, result: PeriodResult) -> tuple[list[str], Iterable[Sequence[Any]]] | None:
        trace = charts.traces_around(_calls(result), _duty(result))
        if not len(trace.times):
            return None
        figures = np.column_stack((trace.baseline_mw, trace.delivered_mw, trace.expected_mw)).round(4).tolist()
        rows = [
            [iso(moment(instant)), *(None if np.isnan(mw) else mw for mw in row)]
            for instant, row in zip(trace.times.tolist(), figures, strict=True)
        ]
        return ["time", "baseline_mw", "delivered_mw", "expected_mw"], rows

    def uploads(self, result: PeriodResult) -> list[int]:
        days = samples.days(result.contract.delivering_unit, result.start, result.start + HALF_HOUR)
        return sorted({upload for day in days for upload in day.uploads})
