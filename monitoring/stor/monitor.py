"""STOR's part in the shared results."""

from datetime import datetime
from typing import Any

from django.utils import timezone

from contracts.register.models import Unit
from contracts.tenders.models import Season
from monitoring.reserve.queries import in_words, whose_data
from monitoring.results.models import PeriodResult
from monitoring.results.monitors import Monitor
from monitoring.stor import charts, models
from monitoring.stor.queries import MARGIN, is_bm_during
from monitoring.stor.settling import settle_term
from monitoring.stor.verdicts import CLAUSE
from portal.accounts.actor import Actor
from portal.kit.calendar import HALF_HOUR, london_date
from portal.kit.money import ZERO, pounds


class StorMonitor(Monitor):
    name = "stor"
    products = ("STOR",)
    template = "monitoring/stor/result.html"

    def check(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        near = Season.objects.filter(
            first_day__lte=london_date(end + MARGIN), last_day__gte=london_date(start - MARGIN)
        )
        ours = near.filter(tenders__unit=unit, tenders__status__in=["accepted", "void"])
        for term in sorted(set(ours.values_list("term", flat=True))):
            settle_term(unit=unit, term=term, now=timezone.now(), why=why)

    def context(self, actor: Actor, result: PeriodResult) -> dict[str, Any]:
        return {"window": models.Window.objects.filter(contract=result.contract_id).first()}

    def chart(
        self, actor: Actor, result: PeriodResult, *, start: datetime | None, end: datetime | None
    ) -> dict[str, Any]:
        window = models.Window.objects.filter(contract=result.contract_id).first()
        return charts.window_figure(result.contract, window.outcome if window else None)

    def working(self, result: PeriodResult) -> list[dict[str, str]]:
        detail = result.detail
        contract = result.contract
        flag = detail["failure_flag"]
        penalty = detail["monthly_penalty_percent"]
        events = ", ".join(detail["events"])
        declared = f"{float(detail['declared_mw']):g} MW of {contract.mw} MW." if detail["declared_mw"] else "Nothing."
        product = f"{contract.mw} MW × {pounds(contract.price)} × 0.5 × {flag} × (1 − {penalty}/100)"
        lines = [
            ("Declared", declared, "STOR guide 3.1"),
            ("Metered", f"{detail['metered_mwh']} MWh." if detail["metered_mwh"] else "Nothing.", "STOR guide 3.1"),
            ("Failure flag", f"0: reached by {events}." if events else "1: no event of default reaches it.", CLAUSE),
            ("Monthly penalty", f"{penalty}%: 1% for each window with an event, up to 30%.", "STOR guide 3.4.1"),
            ("Payment", f"{product} = {pounds(result.payment or ZERO)}.", CLAUSE),
        ]
        if is_bm_during(contract.delivering_unit, result.start, result.start):
            sources = whose_data(contract.delivering_unit, result.start, result.start + HALF_HOUR)
            lines.append(("Whose data", in_words(sources), "STOR guide 3.1.1"))
        return [{"step": step, "working": working, "clause": clause} for step, working, clause in lines]
