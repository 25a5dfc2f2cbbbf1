"""The pages and API of Elexon's data, and of fetching it."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone

from contracts.register.models import Unit
from monitoring.reserve import advice, fetching, services
from monitoring.reserve.instants import moment
from monitoring.reserve.models import ElexonDay, ElexonFetch
from monitoring.reserve.rules.records import ACCEPTED, Row
from monitoring.withdrawals import previews
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, london_date
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, action, report
from portal.web.forms import Form
from portal.web.resource import Resource, register

BM_UNITS = Unit.objects.exclude(kind=Unit.Kind.NON_BM).order_by("identifier")
RECORDS_SHOWN = 200


class SafeOfferForm(Form):
    unit = forms.ModelChoiceField(Unit.objects.exclude(reserve_type="").order_by("identifier"))
    day = forms.DateField(label="Service day", initial=lambda: london_date(timezone.now()) + DAY)
    fpn_mw = forms.FloatField(
        label="Planned FPN, MW",
        required=False,
        min_value=-10_000,
        max_value=10_000,
        help_text="Imports are negative. Leave it empty to use the unit's own notifications for the day.",
    )


class FetchForm(Form):
    unit = forms.ModelChoiceField(BM_UNITS)
    first_day = forms.DateField()
    last_day = forms.DateField(help_text=f"At most {fetching.MOST_DAYS} days in all.")


class PrecedenceForm(Form):
    unit = forms.ModelChoiceField(BM_UNITS)
    first = forms.ChoiceField(
        label="Where both cover the same time, judge by",
        choices=[("elexon", "What was fetched from Elexon"), ("own", "What we uploaded")],
    )


def _shown(row: Row, dataset: str) -> dict[str, Any]:
    record = row._asdict()
    for name in record.keys() & {"start", "end", "notified_at", "created_at"}:
        record[name] = moment(record[name]) if record[name] else None
    if dataset != "BOALF":
        record.pop("stor_flag", None)
    if dataset != ACCEPTED:
        record.pop("side", None)
    return record


def _records(block: ElexonDay) -> list[dict[str, Any]]:
    return [_shown(row, block.dataset) for row in block.rows()]


@register
class ElexonData(Resource):
    name = "elexon-data"
    model = ElexonDay
    title = "Elexon data"
    section = "Delivery"
    position = 60
    everyday = True
    about = "The Balancing Mechanism data behind the checks of BM units, by dataset, day and source."
    empty = "Drop JSON or CSV files from Elexon Insights on Uploads, just as you downloaded them."
    related = ["unit"]
    ordering = ["-day", "unit", "dataset"]
    template = "monitoring/reserve/day.html"
    list_template = "monitoring/reserve/days.html"
    columns = [Col("day"), Col("unit"), Col("dataset", kind="code"), Col("origin"), Col("records"), Col("updated_at")]
    fields = ["company", "unit", "dataset", "origin", "day", "start", "end", "records", "updated_at"]
    filters = ["unit", "dataset", "origin"]
    dated_by = "day"

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        return super().queryset(actor).defer("data")

    def context(self, actor: Actor, obj: ElexonDay) -> dict[str, Any]:
        records = _records(obj)[:RECORDS_SHOWN]
        names = records[0] if records else {}
        return {"records": records, "headings": [name.replace("_", " ").replace("mw", "MW") for name in names]}

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, Unit) and obj.reserve_type:
            yield "Safe reserve offer", f"{self.url(None, 'safe_offer')}?unit={obj.identifier}"

    @report("Records")
    def records(self, call: Call) -> dict[str, Any]:
        """The day's standing records."""
        return {"records": _records(call.obj)}

    @report("Safe reserve offer", detail=False, form=SafeOfferForm, template="monitoring/reserve/safe_offer.html")
    def safe_offer(self, call: Call) -> dict[str, Any]:
        """The most PBR and NBR that would pass the checks, if limits and parameters stay as last notified."""
        return {"offers": advice.day_offers(**call.data)}

    @action(
        "Choose whose data prevails",
        permission=Can.OPERATE,
        detail=False,
        form=PrecedenceForm,
        when=lambda *_: settings.SHADOW,
        preview=previews.always,
    )
    def precedence(self, call: Call) -> Outcome:
        """In a shadow, puts a unit's uploaded data before Elexon's or after it, and checks its contracts again."""
        unit = call.data["unit"]
        services.choose_precedence(actor=call.actor, unit=unit, own_first=call.data["first"] == "own")
        choice = {"unit": unit.identifier, "first": call.data["first"]}
        return Outcome(choice, message=f"{unit}'s periods are being checked again.", url=self.url())


@register
class ElexonFetches(Resource):
    name = "elexon-fetches"
    model = ElexonFetch
    title = "Fetches from Elexon"
    company_path = "unit__company"
    about = "Fetching is off unless the installation turns it on. It then also runs each morning."
    empty = "Nothing has been fetched. You can always upload Elexon's files instead."
    related = ["unit", "upload"]
    filters = ["unit", "status"]
    columns = [
        Col("requested_at"),
        Col("unit"),
        Col("first_day"),
        Col("last_day"),
        Col("status", kind="status"),
        Col("upload"),
        Col("message", kind="long"),
    ]
    fields = ["unit", "first_day", "last_day", "status", "message", "upload", "requested_at"]

    def context(self, actor: Actor, obj: ElexonFetch) -> dict[str, Any]:
        return {"live": obj.status == ElexonFetch.Status.QUEUED}

    @action("Fetch from Elexon", permission=Can.SUBMIT, form=FetchForm, when=lambda *_: settings.ELEXON_FETCH)
    def create(self, call: Call) -> ElexonFetch:
        """Fetches what the unit's contracts on those days need, and checks them again."""
        return fetching.request(actor=call.actor, now=call.now, **call.data)
