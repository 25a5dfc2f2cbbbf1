"""Asset owners, and the report of any units for a month."""

import re
from collections.abc import Iterable
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.core.exceptions import ValidationError
from django.core.validators import EmailValidator
from django.db.models import QuerySet
from django.utils import timezone

from contracts.register.models import Unit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import add_months, london_date
from portal.kit.tables.writer import CONTENT_TYPES
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import Form
from portal.web.resource import Resource, register
from settlement.owners import documents, reports, services
from settlement.owners.models import Owner
from settlement.statements.forms import MonthField
from settlement.statements.models import Statement


def _units_field() -> Any:
    widget = forms.CheckboxSelectMultiple({"class": "inline"})
    return forms.ModelMultipleChoiceField(Unit.objects.order_by("identifier"), widget=widget)


class _Lines(forms.Textarea):
    """Takes several values as so many lines."""

    allow_multiple_selected = True

    def value_from_datadict(self, data: Any, files: Any, name: str) -> str:
        return "\n".join(data.getlist(name))


class _AddressesField(forms.CharField):
    """Email addresses, as a list in the API, or with commas or new lines between them."""

    takes_a_list = True

    def clean(self, value: Any) -> list[str]:
        addresses = list(dict.fromkeys(re.findall(r"[^\s,;]+", super().clean(value))))
        for address in addresses:
            try:
                EmailValidator()(address)
            except ValidationError:
                raise ValidationError("“%(typed).60s” is not an email address.", params={"typed": address}) from None
        return addresses


class _MonthForm(Form):
    month = MonthField()

    def prepare(self) -> None:
        self.initial = {"month": f"{add_months(london_date(timezone.now()), -1):%Y-%m}"}


class _ReportForm(_MonthForm):
    units = _units_field()
    name = forms.CharField(label="Owner's name", required=False, max_length=100, help_text="For the title.")


class _OwnerForm(Form):
    name = forms.CharField(max_length=100)
    units = _units_field()
    recipients = _AddressesField(
        label="Mail each month's report to",
        required=False,
        max_length=2600,
        widget=_Lines({"rows": 2}),
        help_text=f"Up to {services.MOST_RECIPIENTS} addresses. It goes when the month's statement is issued, or is due.",
    )

    def prepare(self) -> None:
        if self.obj:
            self.initial = {
                "name": self.obj.name,
                "units": _unit_names(self.obj),
                "recipients": "\n".join(self.obj.recipients),
            }


def _unit_names(owner: Owner) -> list[str]:
    return sorted(unit.identifier for unit in owner.units.all())


def _report(call: Call) -> dict[str, Any]:
    return reports.report(list(call.data["units"]), call.data["month"], name=call.data["name"])


@register
class Owners(Resource):
    name = "owners"
    model = Owner
    title = "Asset owners"
    section = "Settlement"
    position = 35
    keywords = "owner's report investor"
    about = "Those for whom you run units. Each can be mailed a monthly report, which holds nothing of any other unit."
    empty = "Add an owner to have its report mailed each month, or make a report for any units."
    ordering = ["name"]
    columns = [
        Col("name"),
        Col("units", kind="long", value=_unit_names),
        Col("recipients", kind="long"),
        Col("outcome", kind="long"),
    ]
    fields = ["name", "units", "recipients", "tried_at", "outcome"]

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        return Owner.objects.filter(company=actor.company.pk).prefetch_related("units")

    def context(self, actor: Actor, obj: Owner) -> dict[str, Any]:
        return {"live": obj.outcome == services.SENDING}

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, Owner):
            query = urlencode({"units": _unit_names(obj), "name": obj.name}, doseq=True)
            yield "See its report", f"{self.url(None, 'report')}?{query}"
        elif isinstance(obj, Statement) and not actor.is_operator:
            yield "Report for an owner", self.url(None, "report")

    @report("Report for an owner", detail=False, form=_ReportForm, template="settlement/owners/report.html")
    def report(self, call: Call) -> dict[str, Any]:
        """Some units' month: revenue by service, availability, losses by cause, energy throughput and incidents."""
        found = _report(call)
        is_a_page = call.request.path == self.url(None, "report")
        return found | {"tables": documents.tables(found)} if is_a_page else found

    @download("Report as PDF", detail=False, form=_ReportForm, button=False)
    def pdf(self, call: Call) -> File:
        found = _report(call)
        return File(documents.file_name(found, "pdf"), documents.as_pdf(found), "application/pdf")

    @download("Report as a workbook", detail=False, form=_ReportForm, button=False)
    def xlsx(self, call: Call) -> File:
        found = _report(call)
        return File(documents.file_name(found, "xlsx"), documents.as_workbook(found), CONTENT_TYPES["xlsx"])

    @action("Add an owner", permission=Can.DISPUTE, form=_OwnerForm)
    def create(self, call: Call) -> Outcome:
        owner = self._saved(call)
        return Outcome(owner, f"Added: {owner}.")

    @action("Edit", permission=Can.DISPUTE, form=_OwnerForm)
    def update(self, call: Call) -> Owner:
        return self._saved(call)

    def _saved(self, call: Call) -> Owner:
        data: dict[str, Any] = call.data | {"units": list(call.data["units"])}
        return services.save(actor=call.actor, owner=call.obj, now=call.now, **data)

    @action("Mail a report now", permission=Can.DISPUTE, form=_MonthForm, when=lambda _, owner: bool(owner.recipients))
    def send(self, call: Call) -> Outcome:
        """Mails the PDF and the workbook of a month to this owner's addresses."""
        return Outcome(
            services.mail_now(actor=call.actor, owner=call.obj, now=call.now, **call.data), "It is on its way."
        )

    @action("Delete", permission=Can.DISPUTE)
    def delete(self, call: Call) -> None:
        services.delete(actor=call.actor, owner=call.obj)
