"""Contracts."""

from collections.abc import Iterable
from datetime import date, datetime, timedelta
from typing import Any

import django_filters
from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import QuerySet
from django.utils import timezone
from rest_framework import serializers

from contracts.awards import overlaps, services, transfers
from contracts.awards.formats import MAX_MW
from contracts.awards.models import Contract
from contracts.register import previews
from contracts.register.models import Unit
from contracts.terms.products import AUCTIONED, PRODUCTS
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR, EfaBlock, service_day_span, spoken
from portal.kit.errors import Refused
from portal.web.api.serializers import RecordSerializer
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import FIRST_DAY, LAST_DAY, Form, ReasonForm
from portal.web.resource import Resource, Todo, register, url_of

_TAKEN_ON_SHOWN_FOR = timedelta(days=1)  # After its end. Older ones are under Transfers.
_MOST_TAKEN_ON = 50


class TermsForm(Form):
    mw = forms.IntegerField(label="MW", min_value=1, max_value=MAX_MW)
    price = forms.DecimalField(label="Clearing price, £/MW/h", max_digits=7, decimal_places=2)

    def prepare(self) -> None:
        if self.obj:
            self.initial = {"mw": self.obj.mw, "price": self.obj.price}


class ContractForm(TermsForm):
    unit = forms.ModelChoiceField(Unit.objects.order_by("identifier"))
    product = forms.ChoiceField(choices=[(code, f"{code}: {PRODUCTS[code].name}") for code in AUCTIONED])
    start = forms.DateTimeField(
        help_text="Response runs for the EFA block that starts at 23:00, 03:00, 07:00, 11:00, 15:00 or 19:00 in London; "
        "reserve for a half hour."
    )
    field_order = ["unit", "product", "start"]


class ContractSerializer(RecordSerializer):
    value = serializers.DecimalField(max_digits=14, decimal_places=2, read_only=True)

    class Meta:
        model = Contract
        fields = [
            "id",
            "company",
            "unit",
            "delivering_unit",
            "product",
            "start",
            "end",
            "mw",
            "price",
            "value",
            "source",
            "reference",
            "status",
        ]


def changeable(actor: Actor, contract: Contract) -> bool:
    return not contract.voided_at and (contract.source in services.RECORDED or actor.can(Can.OPERATE))


def _overlapping(rows: QuerySet[Contract], name: str, wanted: bool) -> QuerySet[Contract]:
    found = overlaps.overlapping(rows)
    return found if wanted else rows.exclude(pk__in=found.values("pk"))


def _in_service_day(rows: QuerySet[Contract], name: str, day: date) -> QuerySet[Contract]:
    start, end = service_day_span(day)
    return rows.filter(start__gte=start, start__lt=end)


@register
class Contracts(Resource):
    name = "contracts"
    model = Contract
    title = "Contracts"
    section = "Contracts"
    position = 10
    everyday = True
    about = "What each unit has promised, from the auction, a tender, or a results-by-unit file dropped on Uploads."
    empty = "No contracts yet. Win some in an auction, or upload the Data Portal's results-by-unit file."
    related = ["unit", "delivering_unit", "company"]
    ordering = ["-start"]
    serializer = ContractSerializer
    columns = [
        Col("start", kind="period"),
        Col("unit"),
        Col("product", kind="code"),
        Col("mw"),
        Col("price", kind="money"),
        Col("value", kind="money"),
        Col("source"),
        Col("status", kind="status"),
    ]
    facts = [Col("end"), Col("company"), Col("delivering_unit__identifier", "Delivered by"), Col("reference")]
    filters = ["unit", "product", "source", "company"]
    dated_by = "start"
    shown_on = {"units": "unit"}
    extra_filters = {
        "live": django_filters.BooleanFilter("voided_at", "isnull", label="Not void"),
        "service_day": django_filters.DateFilter(
            label="Service day",
            method=_in_service_day,
            validators=[MinValueValidator(FIRST_DAY), MaxValueValidator(LAST_DAY)],
        ),
        "overlapping": django_filters.BooleanFilter(label="Overlaps another", method=_overlapping),
    }

    list_template = "contracts/awards/contracts.html"

    def list_context(self, actor: Actor, rows: QuerySet[Contract]) -> dict[str, Any]:
        return {
            "taken_on": transfers.taken_on(actor, ending_after=timezone.now() - _TAKEN_ON_SHOWN_FOR)[:_MOST_TAKEN_ON]
        }

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        for transfer in transfers.taken_on(actor, ending_after=now)[:_MOST_TAKEN_ON]:
            contract = transfer.contract
            if transfer.until > now:
                duty = (
                    f"{contract.mw} MW of {contract.product} from {spoken(contract.start)} to {spoken(transfer.until)}"
                )
                title = f"{transfer.to_unit} must deliver {duty}, for {contract.unit}"
                yield Todo(title, url_of(transfer), contract.start if contract.start > now else None)

    @action("Add a contract", permission=Can.CONTRACT, form=ContractForm, preview=previews.if_pay_moves)
    def create(self, call: Call) -> Contract:
        """For a contract awarded elsewhere. Data already uploaded for its window is scored at once."""
        start = call.data["start"]
        response = PRODUCTS[call.data["product"]].is_response
        end = EfaBlock.containing(start).end if response else start + HALF_HOUR
        draft = Contract(**call.data, end=end, source=Contract.Source.TYPED)
        services.award(actor=call.actor, drafts=[draft])
        held = Contract.objects.live().filter(unit=draft.unit, product=draft.product, start=start).first()
        if held is None:
            raise Refused(f"{draft} was transferred to another unit, which now holds it.", field="start")
        return held

    @action("Correct", permission=Can.CONTRACT, form=TermsForm, when=changeable, preview=previews.if_pay_moves)
    def update(self, call: Call) -> Contract:
        """Its periods are scored again, and the earlier results stay in their history."""
        return services.correct(actor=call.actor, contract=call.obj, **call.data)

    @action("Void", permission=Can.CONTRACT, form=ReasonForm, when=changeable, preview=previews.always)
    def void(self, call: Call) -> None:
        """For a contract entered in error. It then pays nothing and counts for nothing."""
        services.void(actor=call.actor, contracts=[call.obj], now=call.now, **call.data)
