"""STOR's backing sheets, by company and month."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils import timezone

from portal.accounts.actor import Actor
from portal.web.columns import Col
from portal.web.endpoints import Call, File, download, report
from portal.web.forms import Form
from portal.web.resource import Resource, register
from settlement.reports import formats, services
from settlement.reports.models import ReportMonth
from settlement.reports.rules.reports import REPORTS
from settlement.reports.rules.sheet import Sheet


class SheetForm(Form):
    report = forms.ChoiceField(choices=[(code, f"{code}: {each.title}") for code, each in REPORTS.items()])
    day = forms.DateField(required=False, help_text="For a daily report. Empty means yesterday, or the nearest day.")


class SheetFileForm(SheetForm):
    type = forms.ChoiceField(choices=[(name, name) for name in formats.WRITERS], initial="csv")


def _sheet(call: Call) -> Sheet:
    return services.sheets(call.obj, [call.data["report"]], day=call.data["day"], now=call.now)[0]


@register
class StorReports(Resource):
    name = "stor-reports"
    model = ReportMonth
    title = "Backing sheets"
    section = "STOR"
    position = 60
    about = "The settlement guide's ten reports, for any day or month, on screen and as CSV, Excel or PDF."
    empty = "Each month of an accepted tender has its backing sheets here."
    related = ["company"]
    ordering = ["-month", "company"]
    template = "settlement/reports/month.html"
    columns = [Col("month", value=lambda row: f"{row.month:%B %Y}"), Col("company")]
    fields = ["company", "month"]
    filters = ["company"]
    dated_by = "month"

    def context(self, actor: Actor, obj: ReportMonth) -> dict[str, Any]:
        bm, non_bm = services.sheets(obj, ["SBC", "SNC"], day=None, now=timezone.now())
        totals: dict[str, Decimal] = {
            "BM availability": bm.totals["Avail Payments"],
            "Non-BM availability": non_bm.totals["Avail Payments"],
            "Non-BM utilisation": non_bm.totals["Util Payments"],
        }
        cautions = [sheet.caution for sheet in (bm, non_bm) if sheet.caution]
        return {
            "totals": totals,
            "cautions": cautions,
            "reports": REPORTS.values(),
            "form": SheetForm(actor=actor, obj=obj),
        }

    @report("Backing sheet", form=SheetForm, template="settlement/reports/sheet.html", button=False)
    def sheet(self, call: Call) -> dict[str, Any]:
        """One report, with the guide's header, columns and totals."""
        return formats.as_data(_sheet(call))

    @download("Download a backing sheet", form=SheetFileForm, button=False)
    def download(self, call: Call) -> File:
        """One report as CSV, xlsx or PDF."""
        sheet = _sheet(call)
        kind = call.data["type"]
        name = f"{sheet.code}-{sheet.dated}.{kind}"
        return File(name, formats.WRITERS[kind](sheet), formats.CONTENT_TYPES[kind])
