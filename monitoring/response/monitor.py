from datetime import datetime, timedelta
from typing import Any

from contracts.register.models import Unit
from contracts.terms.edition import editions
from contracts.terms.products import RESPONSE
from monitoring.response import charts, checking, store, tracing, working
from monitoring.response.detail import indicative_payment, k_set_by, ruling_in, score_in
from monitoring.response.models import SampleHour
from monitoring.response.rules.scoring import Score
from monitoring.results.models import PeriodResult
from monitoring.results.monitors import Monitor
from monitoring.uploads.models import Upload
from portal.accounts.actor import Actor
from portal.kit.calendar import HALF_HOUR, floor, iso

CLOSE_UP = timedelta(seconds=8)
MILLISECOND = timedelta(milliseconds=1)
SHOWN_EITHER_SIDE = 6
SHOWN_FILES = 20


class ResponseMonitor(Monitor):
    name = "response"
    products = RESPONSE
    template = "monitoring/response/period.html"
    checks_by_day = True

    def check(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        checking.check(unit=unit, start=start, end=end, why=why)

    def check_only(self, *, unit: Unit, start: datetime, end: datetime, why: str) -> None:
        checking.check_only(unit=unit, start=start, end=end, why=why)

    def working(self, result: PeriodResult) -> list[dict[str, str]]:
        return working.steps(result)

    def chart(
        self, actor: Actor, result: PeriodResult, *, start: datetime | None, end: datetime | None
    ) -> dict[str, Any]:
        start = start or result.start
        end = end or result.start + HALF_HOUR
        score = score_in(result.detail)
        trace = tracing.trace(actor, result, start, end)
        return charts.delivery(trace, start=start, end=end, worst=score.worst if score else None)

    def samples(self, actor: Actor, result: PeriodResult) -> tuple[list[str], list[tuple[object, ...]]] | None:
        trace = tracing.trace(actor, result, result.start, result.start + HALF_HOUR)
        return (tracing.HEADERS, trace.rows()) if trace else None

    def uploads(self, result: PeriodResult) -> list[int]:
        unit = result.contract.unit_delivering(result.start)
        hours = store.hours(unit, SampleHour.Stream.PERFORMANCE, result.start, result.start + HALF_HOUR)
        return list(hours.values_list("uploads", flat=True))

    def context(self, actor: Actor, result: PeriodResult) -> dict[str, Any]:
        score = score_in(result.detail)
        edition = editions().get(result.edition)
        sees_samples = actor.sees(result.contract.unit_delivering(result.start).company_id)
        context: dict[str, Any] = {
            "score": score,
            "indicative": indicative_payment(result.detail, payment=result.payment),
            "own_samples": sees_samples,
            "closing_template": "monitoring/response/samples.html",
            "second_hand_edition": edition if edition and edition.second_hand else None,
        }
        set_by = k_set_by(result.detail)
        if set_by and set_by != result.start:
            context["worst"] = result.contract.results.filter(start=set_by).first()
        if score and sees_samples:
            context["files"] = actor.scope(Upload.objects.filter(pk__in=self.uploads(result)))[:SHOWN_FILES]
            context["flags_are_unclear"] = any(found.code == "FLAG" for found in ruling_in(result.detail).flagged)
        if score and score.worst and sees_samples:
            context["samples"] = _samples_round(actor, result, score, at=score.worst.at)
            context["close_up"] = _close_up(score, at=score.worst.at) if score.cause else ""
        return context


def _close_up(score: Score, *, at: datetime) -> str:
    """The query that zooms a chart to the worst moment."""
    reach = 3 * CLOSE_UP if score.slow else CLOSE_UP
    return f"from={iso(at - reach)}&to={iso(at + reach)}"


def _samples_round(actor: Actor, result: PeriodResult, score: Score, *, at: datetime) -> list[dict[str, Any]]:
    reach = HALF_HOUR / score.due * (SHOWN_EITHER_SIDE + 0.5)
    near = tracing.trace(actor, result, at - reach, at + reach)
    rows = [dict(zip(tracing.HEADERS, row, strict=True)) for row in near.rows()] if near else []
    return [row | {"is_worst": datetime.fromisoformat(str(row["t"])) == floor(at, MILLISECOND)} for row in rows]
