from datetime import datetime, timedelta
from typing import Any

from contracts.register.models import Unit
from contracts.terms.products import RESPONSE
from monitoring.response import charts, checking, store, tracing, working
from monitoring.response.detail import score_in
from monitoring.response.models import SampleHour
from monitoring.results.models import PeriodResult
from monitoring.results.monitors import Monitor
from monitoring.uploads.models import Upload
from portal.accounts.actor import Actor
from portal.kit.calendar import HALF_HOUR, iso

CLOSE_UP = timedelta(seconds=8)
SHOWN_EITHER_SIDE = 6


class ResponseMonitor(Monitor):
    name, products, template = "response", RESPONSE, "monitoring/response/period.html"

    def check(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        checking.check(unit=unit, start=start, end=end, why=why)

    def working(self, result: PeriodResult) -> list[dict[str, str]]:
        return working.steps(result)

    def chart(
        self, actor: Actor, result: PeriodResult, *, start: datetime | None, end: datetime | None
    ) -> dict[str, Any]:
        start, end, score = start or result.start, end or result.start + HALF_HOUR, score_in(result.detail)
        return charts.delivery(
            tracing.trace(actor, result, start, end), start=start, end=end, worst=score.worst if score else None
        )

    def samples(self, actor: Actor, result: PeriodResult) -> tuple[list[str], list[tuple[object, ...]]] | None:
        trace = tracing.trace(actor, result, result.start, result.start + HALF_HOUR)
        return (tracing.HEADERS, trace.rows()) if trace else None

    def uploads(self, result: PeriodResult) -> list[int]:
        hours = store.hours(
            result.contract.delivering_unit, SampleHour.Stream.PERFORMANCE, result.start, result.start + HALF_HOUR
        )
        return list(hours.values_list("uploads", flat=True))

    def context(self, actor: Actor, result: PeriodResult) -> dict[str, Any]:
        score, own = score_in(result.detail), actor.sees(result.contract.delivering_unit.company_id)
        context: dict[str, Any] = {
            "score": score,
            "own_samples": own,
            "closing_template": "monitoring/response/samples.html",
        }
        if (set_by := result.detail.get("k_set_by")) and datetime.fromisoformat(set_by) != result.start:
            context["worst"] = result.contract.results.filter(start=set_by).first()
        if score and score.worst and own:
            reach, at = CLOSE_UP * (3 if score.slow else 1), score.worst.at
            context["close_up"] = f"from={iso(at - reach)}&to={iso(at + reach)}" if score.cause else ""
            step = timedelta(milliseconds=500 if score.due < 36_000 else 50) * (SHOWN_EITHER_SIDE + 0.5)
            if near := tracing.trace(actor, result, at - step, at + step):
                rows = [dict(zip(tracing.HEADERS, row, strict=True)) for row in near.rows()]
                context["samples"] = [row | {"is_worst": datetime.fromisoformat(str(row["t"])) == at} for row in rows]
            context["files"] = actor.scope(Upload.objects.filter(pk__in=self.uploads(result)))[:20]
        return context
