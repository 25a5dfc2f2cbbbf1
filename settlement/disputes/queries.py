"""What can be disputed, and until when."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from django.conf import settings
from django.db.models import F, Q, QuerySet, Sum

from monitoring.results.models import AT_RISK, EventOfDefault, PeriodResult, Status, WindowResult
from portal.accounts.actor import Actor
from portal.kit.calendar import add_months, iso, london_date, spoken
from portal.kit.money import ZERO, to_penny
from settlement.disputes import matching, receipts
from settlement.disputes.formats import MONTHLY
from settlement.disputes.models import Comparison, Difference, Dispute, Message
from settlement.statements import queries as statements
from settlement.statements.deadlines import Deadline, last_day_to_dispute
from settlement.statements.extras import CLAW_BACK_KEYS, THEIRS_ALONE_KEY, extras_of
from settlement.statements.models import Line, Statement

MOST_TO_TICK = 200


@dataclass(frozen=True)
class Selection:
    """Several periods of one company and month that were ticked, earliest first."""

    results: tuple[PeriodResult, ...]

    def __str__(self) -> str:
        units = ", ".join(sorted({result.unit.identifier for result in self.results}))
        return f"{len(self.results)} periods of {units}, from {spoken(self.results[0].start)}"


Disputable = Statement | Line | PeriodResult | WindowResult | EventOfDefault | Comparison | Difference | Selection


@dataclass(frozen=True)
class Limits:
    """The last days for a disagreement and for a correction."""

    statement: Statement | None
    dispute_by: date
    correct_by: date

    def last_day(self, ground: str) -> date | None:
        """The last day for a notice on some ground. Fraud has none."""
        return {"disagreement": self.dispute_by, "correction": self.correct_by}.get(ground)


def month_of(about: Any) -> tuple[int, date]:
    """The company and month that a disputable record belongs to."""
    if isinstance(about, Line):
        return month_of(about.statement)
    if isinstance(about, Selection):
        return month_of(about.results[0])
    if isinstance(about, Difference):
        return month_of(about.comparison)
    if isinstance(about, Statement | Comparison):
        return about.company_id, about.month
    return about.company_id, add_months(london_date(about.start), 0)


def limits(about: Disputable) -> Limits | None:
    """
    The deadlines for disputing a record, or None until its month has a statement.

    A shadow goes by the day on which the operator's statement came, or else by the timetable.
    """
    company, month = month_of(about)
    statement = statements.latest(company, month)
    if settings.SHADOW:
        return Limits(statement, **receipts.last_days(company, month))
    if statement and statement.dispute_by and statement.correct_by:
        return Limits(statement, statement.dispute_by, statement.correct_by)
    return None


def differences_of(about: Comparison | Difference) -> QuerySet[Difference]:
    """The differences in dispute. For a whole comparison, those where the operator pays less than we expect."""
    if isinstance(about, Difference):
        return Difference.objects.filter(pk=about.pk)
    return about.differences.filter(difference__gt=0).order_by("-size", "pk")


def _claw_backs(statement: Statement) -> list[Line]:
    lines = statement.lines.filter(contract=None, amount__lt=0).order_by("pk")
    return [line for line in lines if line.key.startswith(CLAW_BACK_KEYS)]


def line_keys_of(about: Disputable) -> list[str]:
    """The keys of all that a dispute on a statement or a comparison covers, apart from our own periods."""
    if isinstance(about, Statement):
        return [line.key for line in _claw_backs(about)]
    if not isinstance(about, Comparison | Difference):
        return []
    disputed = set(differences_of(about).filter(product__in=MONTHLY).values_list("unit", "product"))
    extras = extras_of(*month_of(about)) if disputed else []
    ours = [extra.key for extra in extras if (extra.unit.identifier, matching.product_of(extra)) in disputed]
    return ours + _keys_of_theirs_alone(about)


def _keys_of_theirs_alone(about: Comparison | Difference) -> list[str]:
    """A key for each disputed figure of the operator's that matches no period or line of ours."""
    rows = differences_of(about).filter(status=Difference.Status.ONLY_THEIRS).values_list("unit", "product", "start")
    return [f"{THEIRS_ALONE_KEY}{unit}:{product}:{iso(start)}" for unit, product, start in rows]


def results_of(about: Disputable) -> QuerySet[PeriodResult]:
    """The periods that a dispute on a record covers."""
    rows = PeriodResult.objects.all()
    if isinstance(about, Selection):
        return rows.filter(pk__in=[result.pk for result in about.results])
    if isinstance(about, Line):
        return statements.results_of(about)
    if isinstance(about, WindowResult):
        return statements.results_in(*month_of(about)).filter(contract=about.contract_id)
    if isinstance(about, Comparison | Difference):
        return rows.filter(pk__in=differences_of(about).values("result"))
    if isinstance(about, Statement):
        stated_short = about.lines.filter(amount__lt=F("value")).values("contract")
        short = Q(lost__gt=0) | Q(status__in=AT_RISK) | Q(contract__in=stated_short)
        return statements.results_in(*month_of(about)).exclude(status=Status.VOID).filter(short).order_by("-lost")
    return rows.filter(pk=about.result_id if isinstance(about, EventOfDefault) else about.pk)


def periods_to_tick(about: Disputable) -> list[PeriodResult]:
    """The periods that fell short within a record, or else the others of its unit on the same day."""
    if isinstance(about, Comparison | Difference):
        return []
    rows = results_of(about)
    if isinstance(about, PeriodResult | EventOfDefault):
        same_day = statements.results_in(*month_of(about)).filter(settlement_date=london_date(about.start))
        rows = same_day.filter(unit=about.unit_id).exclude(pk__in=rows.values("pk"))
    short = rows.filter(Q(lost__gt=0) | Q(status__in=AT_RISK)).select_related("unit")
    dearest = short.order_by("-lost", "start")[:MOST_TO_TICK]
    return sorted(dearest, key=lambda result: (result.start, result.unit_id, result.product))


def at_stake(about: Disputable) -> Decimal:
    """What the provider would gain by winning: the claim that the form starts with."""
    if isinstance(about, Comparison | Difference):
        return to_penny(differences_of(about).aggregate(sum=Sum("difference", default=ZERO))["sum"])
    if isinstance(about, EventOfDefault):
        return about.amount
    if isinstance(about, Line | Statement):
        unpaid = about.lost + about.at_risk
        if isinstance(about, Statement):
            unpaid -= sum((line.amount for line in _claw_backs(about)), ZERO)
        charged = max(ZERO, -about.amount)
        return unpaid or charged
    return sum((result.value if result.status in AT_RISK else result.lost for result in results_of(about)), ZERO)


def standing_offer(dispute: Dispute) -> Message | None:
    """The offer that can now be accepted. A new offer replaces the last, and a referral or an outcome ends it."""
    last = dispute.messages.filter(kind__in=["offer", "referral", "outcome"]).order_by("pk").last()
    return last if last and last.kind == Message.Kind.OFFER and dispute.is_live else None


def answer_deadlines(actor: Actor, today: date) -> Iterator[Deadline]:
    for pk, day in actor.scope(Dispute.objects.filter(closed_at=None)).values_list("pk", "answer_by"):
        if day:
            yield Deadline(day, f"Answer due on dispute {pk}", f"answer-{pk}", f"/disputes/{pk}/")


def deadlines_from_receipt(actor: Actor, today: date) -> Iterator[Deadline]:
    """A shadow's last days to dispute the months whose statements have come, even if it has stated none itself."""
    if not settings.SHADOW:
        return
    received = Comparison.objects.filter(company=actor.company.pk or 0, received_on__gte=add_months(today, -12))
    latest_of_month = dict(received.order_by("pk").values_list("month", "pk"))
    for month, pk in latest_of_month.items():
        day = receipts.last_days(actor.company.pk, month)["dispute_by"]
        yield last_day_to_dispute(month, day=day, url=f"/comparisons/{pk}/")
