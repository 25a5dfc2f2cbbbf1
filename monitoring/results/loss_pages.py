"""The report of losses, and the filters by which its rows lead to their periods."""

from collections.abc import Sequence
from datetime import date
from typing import Any, ClassVar

import django_filters
from django import forms
from django.db.models import Max, QuerySet
from django.forms.utils import flatatt
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from contracts.register.models import Unit
from contracts.terms.products import SERVICES, products_of
from monitoring.results import losses, trends
from monitoring.results.causes import CAUSE_NAMES, cause_name
from portal.kit.calendar import DAY, london_date
from portal.kit.errors import Refused
from portal.web.endpoints import Call, report
from portal.web.forms import Form

DEFAULT_DAYS = 30
RANKINGS = ("by_cause", "by_unit", "by_service")


class CauseSelect(forms.Select):
    """Offers the usual causes, and whichever other one the page was opened with."""

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        names = {"": "Any", **CAUSE_NAMES}
        if value:
            names[value] = cause_name(value)
        self.choices = list(names.items())
        return super().get_context(name, value, attrs)


class LongSelect(forms.Select):
    """A choice of one among hundreds. Django's own renders a template for each option, which is slow."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        chosen = self.format_value(value) or []
        options = [(key, " selected" if str(key) in chosen else "", label) for key, label in self.choices]
        return format_html(
            '<select name="{}"{}>{}</select>',
            name,
            flatatt(self.build_attrs(self.attrs, attrs)),
            format_html_join("", '<option value="{}"{}>{}</option>', options),
        )


def _of_service(rows: QuerySet[Any], name: str, service: str) -> QuerySet[Any]:
    return rows.filter(product__in=products_of(service))


FILTERS = {
    "cause": django_filters.CharFilter(label="Cause", widget=CauseSelect),
    "service": django_filters.ChoiceFilter(label="Service", choices=list(SERVICES.items()), method=_of_service),
}

# `from` is a keyword, so this form cannot be written as a class.
LossesForm = type(
    "LossesForm",
    (Form,),
    {
        "from": forms.DateField(required=False, help_text=f"By default, {DEFAULT_DAYS} days before the last."),
        "to": forms.DateField(required=False, help_text="By default, the last day with a loss."),
        "unit": forms.ModelChoiceField(Unit.objects.order_by("identifier"), required=False, widget=LongSelect),
    },
)


def _day_of_latest_loss(call: Call) -> date:
    """The last day so far on which a period lost money, or today if none has."""
    so_far = losses.with_a_loss(call.actor).filter(start__lte=call.now)
    latest = so_far.aggregate(start=Max("start"))["start"]
    return london_date(latest or call.now)


def _days(call: Call) -> tuple[date, date]:
    """The first and last days to report on. By default they end with the latest loss, but not before they begin."""
    first = call.data["from"]
    last = call.data["to"]
    if last is None:
        last = _day_of_latest_loss(call)
        if first and first > last:
            last = first
    if first is None:
        first = last - DAY * (DEFAULT_DAYS - 1)
    if last < first:
        raise Refused("The last day is before the first.", field="to")
    return first, last


class ReportsLosses:
    """Gives the resource of period results its report of losses."""

    menu_reports: ClassVar[Sequence[str]] = ("losses",)

    @report("Losses by cause", detail=False, form=LossesForm, template="monitoring/results/losses.html")
    def losses(self, call: Call) -> dict[str, Any]:
        """Where the money went: the pounds lost, ranked by cause, unit and service, and week by week."""
        first, last = _days(call)
        found = losses.losses(call.actor, first=first, last=last, unit=call.data["unit"])
        figures = {name: losses.bars(found[name]) for name in RANKINGS}
        trend = trends.weekly(call.actor, last=last, unit=call.data["unit"])
        figures["trend"] = trends.columns(trend)
        return found | {"trend": trend, "figures": figures, "other_units": losses.remainder(found["by_unit"])}
