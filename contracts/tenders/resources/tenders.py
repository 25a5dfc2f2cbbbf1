"""STOR's tenders."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils import timezone

from contracts.register import previews
from contracts.register.models import Unit
from contracts.tenders import services
from contracts.tenders.models import Season, Tender, TenderRound
from contracts.tenders.resources.timetable import SEASONS
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import ModelForm, ReasonForm
from portal.web.resource import Resource, Todo, register

PARAMETERS_WITH_DEFAULTS = ["minimum_utilisation_minutes", "maximum_utilisation_minutes", "call_off_threshold"]
PARAMETERS = ["ramp_up", "ramp_down", "response_minutes", "recovery_minutes", *PARAMETERS_WITH_DEFAULTS]
RATES = ["availability_rate", "utilisation_rate", "optional_rate"]
OFFERED = ["unit", "seasons", "kind", "service", "contracted_mw", *RATES, *PARAMETERS]


def _with_its_days(season: Season) -> str:
    return f"{season}: {season.first_day:%d %b %Y} to {season.last_day:%d %b %Y}"


class RecordedTenderForm(ModelForm):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    advanced = tuple(PARAMETERS_WITH_DEFAULTS)

    class Meta:
        model = Tender
        fields = OFFERED
        widgets = {"seasons": forms.CheckboxSelectMultiple}


class TenderForm(RecordedTenderForm):
    class Meta(RecordedTenderForm.Meta):
        fields = ["round", *OFFERED]

    def prepare(self) -> None:
        now = timezone.now()
        seasons: Any = self.fields["seasons"]
        seasons.label_from_instance = _with_its_days
        open_rounds = TenderRound.objects.filter(opens_at__lte=now, closes_at__gt=now)
        self.initial["round"] = open_rounds.values_list("pk", flat=True).first()


def undecided(actor: Actor, tender: Tender) -> bool:
    return tender.status == Tender.Status.SUBMITTED


@register
class StorTenders(Resource):
    name = "stor-tenders"
    model = Tender
    title = "Tenders"
    section = "STOR"
    position = 10
    everyday = True
    about = "An accepted tender is a STOR contract for every window of its seasons."
    empty = "Get a framework agreement for the unit, then tender in an open round."
    related = ["unit", "round", "company"]
    list_template = "contracts/tenders/tenders.html"
    columns = [
        Col("number", "Tender", sort="pk"),
        Col("unit"),
        SEASONS,
        Col("service"),
        Col("route"),
        Col("contracted_mw"),
        Col("availability_rate", kind="money"),
        Col("utilisation_rate", kind="money"),
        Col("status", kind="status"),
    ]
    facts = [
        Col("optional_rate", kind="money"),
        Col("round"),
        Col("company"),
        Col("kind"),
        *(Col(name) for name in PARAMETERS),
        Col("submitted_at"),
        Col("reason"),
    ]
    fields = ["number", "company", "round", "route", *OFFERED, "status", "reason", "submitted_at"]
    filters = ["unit", "status", "service", "route", "round"]
    shown_on = {"units": "unit", "stor-rounds": "round"}

    def queryset(self, actor: Actor) -> QuerySet[Any]:
        rows = super().queryset(actor).prefetch_related("seasons")
        if actor.is_operator:
            return rows.exclude(round__closes_at__gt=timezone.now()).exclude(status=Tender.Status.WITHDRAWN)
        return rows

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, TenderRound) and obj.status == "open" and actor.can(Can.TRADE):
            yield "Tender", f"{self.url(None, 'create')}?round={obj.pk}"

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        due = self.queryset(actor).filter(status=Tender.Status.SUBMITTED, round__closes_at__lte=now)
        return [Todo(f"Decide tender {each}", self.url(each)) for each in due[:10]] if actor.can(Can.OPERATE) else ()

    @action("Tender", permission=Can.TRADE, form=TenderForm)
    def create(self, call: Call) -> Tender:
        """STOR needs at least 3 MW, within 240 minutes, for two hours. Only a non-BM unit may be flexible."""
        return services.submit(actor=call.actor, tender=call.form.instance, seasons=call.data["seasons"], now=call.now)

    @action("Record a contract", permission=Can.CONTRACT, form=RecordedTenderForm, detail=False)
    def record(self, call: Call) -> Tender:
        """For STOR that was awarded elsewhere. It is settled from the data that you upload."""
        return services.record(actor=call.actor, tender=call.form.instance, seasons=call.data["seasons"], now=call.now)

    @action("Withdraw", permission=Can.TRADE, when=undecided)
    def withdraw(self, call: Call) -> Tender:
        """Possible until the round closes."""
        return services.withdraw(actor=call.actor, tender=call.obj, now=call.now)

    @action("Accept", permission=Can.OPERATE, when=undecided)
    def accept(self, call: Call) -> Tender:
        """The unit is then contracted for every window of the tender's seasons."""
        return services.decide(actor=call.actor, tender=call.obj, accept=True, now=call.now)

    @action("Reject", permission=Can.OPERATE, form=ReasonForm, when=undecided)
    def reject(self, call: Call) -> Tender:
        """The company is told the reason."""
        return services.decide(actor=call.actor, tender=call.obj, accept=False, now=call.now, **call.data)

    @action(
        "Void",
        permission=Can.OPERATE,
        form=ReasonForm,
        when=lambda actor, tender: tender.status == "accepted",
        preview=previews.always,
    )
    def void(self, call: Call) -> Tender:
        """For a contract entered in error. Everything that it earned is taken back."""
        return services.void(actor=call.actor, tender=call.obj, now=call.now, **call.data)
