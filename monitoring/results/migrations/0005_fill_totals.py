"""Adds up the stored results into the totals, a month at a time. No result is changed."""

from collections import Counter, defaultdict
from datetime import datetime, time, timedelta
from zoneinfo import ZoneInfo

from django.db import migrations
from django.db.models import Case, Count, F, Max, Min, Q, Sum, Value, When
from django.db.models.functions import TruncDate

LONDON = ZoneInfo("Europe/London")
KEYS = ("company_id", "unit_id", "product")


def _pence(pounds):
    return round((pounds or 0) * 100)


def _period_figures(results):
    """For each unit, product, day and cause of loss, the figures that count periods."""
    at_risk = Q(status__in=["awaiting", "withheld"])
    cause_of_loss = Case(When(lost=0, then=Value("")), default=F("cause"))
    groups = results.values(*KEYS, day=F("settlement_date"), cause_of_loss=cause_of_loss)
    for row in groups.annotate(
        all_value=Sum("value"),
        all_payment=Sum("payment"),
        all_charge=Sum("charge"),
        all_lost=Sum("lost"),
        loss=Sum("lost", filter=Q(lost__gt=0)),
        at_risk=Sum("value", filter=at_risk),
        periods_with_loss=Count("pk", filter=Q(lost__gt=0)),
        periods_at_risk=Count("pk", filter=at_risk),
        periods_checked=Count("pk", filter=~Q(status__in=["unmonitored", "void"])),
    ):
        figures = {
            "value_pence": _pence(row["all_value"]),
            "amount_pence": _pence(row["all_payment"]) - _pence(row["all_charge"]),
            "lost_pence": _pence(row["all_lost"]),
            "loss_pence": _pence(row["loss"]),
            "at_risk_pence": _pence(row["at_risk"]),
            "periods_with_loss": row["periods_with_loss"],
            "periods_at_risk": row["periods_at_risk"],
            "periods_checked": row["periods_checked"],
        }
        yield row, row["cause_of_loss"], figures


def _block_figures(windows):
    """For each unit, product and day, the figures that count whole contracts."""
    groups = windows.values(*KEYS, day=TruncDate("start", tzinfo=LONDON))
    for row in groups.annotate(all_earned=Sum("earned"), all_lost=Sum("lost"), all_in_doubt=Sum("in_doubt")):
        figures = {
            "block_amount_pence": _pence(row["all_earned"]),
            "block_lost_pence": _pence(row["all_lost"]),
            "block_in_doubt_pence": _pence(row["all_in_doubt"]),
        }
        yield row, "", figures


def _midnight(day):
    return datetime.combine(day, time.min, LONDON)


def _months(results):
    """The first day of each month from the first result's to the last's, with the first day of the next month."""
    span = results.aggregate(first=Min("start"), last=Max("start"))
    if span["first"] is None:
        return
    month = span["first"].astimezone(LONDON).date().replace(day=1)
    while _midnight(month) <= span["last"]:
        following = (month + timedelta(days=31)).replace(day=1)
        yield month, following
        month = following


def fill(apps, schema_editor=None):
    results = apps.get_model("results", "PeriodResult").objects
    windows = apps.get_model("results", "WindowResult").objects
    Total = apps.get_model("results", "Total")
    Total.objects.all().delete()
    for month, following in _months(results):
        in_month = Q(start__gte=_midnight(month), start__lt=_midnight(following))
        sums = defaultdict(Counter)
        for row, cause, figures in (*_period_figures(results.filter(in_month)), *_block_figures(windows.filter(in_month))):
            owner = tuple(row[name] for name in KEYS)
            sums["day", row["day"], owner, cause].update(figures)
            sums["month", month, owner, cause].update(figures)
        rows = [
            Total(span=span, first_day=first_day, cause=cause, **dict(zip(KEYS, owner)), **figures)
            for (span, first_day, owner, cause), figures in sorted(sums.items())
        ]
        Total.objects.bulk_create(rows, batch_size=1000)


class Migration(migrations.Migration):
    dependencies = [("results", "0004_totals")]

    operations = [migrations.RunPython(fill, migrations.RunPython.noop)]
