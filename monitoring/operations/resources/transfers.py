"""The pages and API of transfers.

They are declared here, above `contracts`, because the secondary provider is shown how its unit scored.
"""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.utils import timezone
from rest_framework import serializers

from contracts.awards import transfers
from contracts.awards.models import Contract, Transfer
from contracts.terms.products import RESPONSE
from monitoring.response.detail import score_in
from monitoring.response.rules import wording
from monitoring.results.models import PeriodResult
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR
from portal.web.api.serializers import InstantField, RecordSerializer
from portal.web.columns import Col
from portal.web.endpoints import Call, action, report
from portal.web.forms import Form, ReasonForm
from portal.web.resource import Resource, Todo, register, url_of

TRANSFERABLE = (*RESPONSE, "PSR", "NSR")


class NoticeForm(Form):
    contract = forms.ModelChoiceField(Contract.objects.live().filter(product__in=TRANSFERABLE).order_by("start"))
    to_unit = forms.CharField(
        label="The other provider's unit",
        max_length=30,
        help_text="Its identifier. In giving notice you warrant that its provider accepts (21.7).",
    )
    until = forms.DateTimeField(
        required=False,
        help_text="For Slow Reserve only: the end of the last window to move. Each unit must be left with blocks of "
        "at least two hours (25.3).",
    )

    def prepare(self) -> None:
        field: Any = self.fields["contract"]
        field.queryset = field.queryset.filter(start__gt=timezone.now())


class TransferSerializer(RecordSerializer):
    """All that both providers may know: not the price."""

    from_unit = serializers.CharField(source="contract.unit")
    product = serializers.CharField(source="contract.product")
    mw = serializers.IntegerField(source="contract.mw")
    start = InstantField(source="contract.start")
    end = InstantField(source="contract.end")
    handed_back_at = InstantField(source="contract.handed_back_at", allow_null=True)

    class Meta:
        model = Transfer
        fields = [
            "id",
            "contract",
            "from_unit",
            "to_unit",
            "product",
            "mw",
            "start",
            "end",
            "handed_back_at",
            "status",
            "reason",
            "notified_at",
        ]


class CancelForm(Form):
    effective_at = forms.DateTimeField(
        label="From",
        required=False,
        help_text="Leave it out to cancel from now. Within the block, your unit takes over at the next half hour.",
    )


def _scores(actor: Actor, transfer: Transfer) -> list[dict[str, Any]]:
    """The periods that the secondary's unit delivered. Only the primary and the operator are given the full reason."""
    contract = transfer.contract
    was_delivered = transfer.state == Transfer.State.VALIDATED or contract.handed_back_at
    if not was_delivered or contract.delivering_unit_id != transfer.to_unit_id:
        return []
    results = contract.results.filter(start__lt=contract.handed_back_at or contract.end).order_by("start")
    return [
        {
            "start": result.start,
            "status": result.status,
            "error": result.error,
            "period_k": result.period_k,
            "k": result.k,
            "reason": result.reason if actor.sees(contract.company_id) else _what_the_samples_show(result),
        }
        for result in results
    ]


def _what_the_samples_show(result: PeriodResult) -> str:
    """A reason without the operator's words to the primary, and without pounds."""
    score = score_in(result.detail)
    if score is None:
        return ""
    if score.unavailable_at:
        return wording.flagged_off(score)
    if not score.complete:
        return wording.incomplete(score)
    return wording.fault(score) if score.cause else f"Worst error {wording.percent(score.error)}."


def _may_reject(actor: Actor, transfer: Transfer) -> bool:
    return transfer.status in ("notified", "validated") and timezone.now() < transfer.contract.start


def _may_cancel(actor: Actor, transfer: Transfer) -> bool:
    is_live = transfer.status in ("notified", "validated")
    has_time_left = timezone.now() <= transfer.contract.end - HALF_HOUR or actor.can(Can.OPERATE)
    return is_live and has_time_left and actor.sees(transfer.company_id)


@register
class Transfers(Resource):
    name = "transfers"
    model = Transfer
    title = "Transfers"
    section = "Contracts"
    position = 20
    about = (
        "A response contract delivered by another provider's unit is scored on that unit, and paid to you (21). "
        "A Slow Reserve contract passes whole to the other unit, whose provider is paid (25)."
    )
    empty = "No transfers. Give notice from a contract's page, at least an hour before its block."
    serializer = TransferSerializer
    template = "monitoring/operations/transfer.html"
    columns = [
        Col("contract__start", "Block", "period"),
        Col("contract__unit__identifier", "From"),
        Col("to_unit__identifier", "To"),
        Col("contract__product", kind="code"),
        Col("contract__mw"),
        Col("status", kind="status"),
    ]
    facts = [
        Col("contract__company__name", "Primary provider"),
        Col("to_unit__company__name", "Secondary provider"),
        Col("notified_at"),
        Col("reason", kind="long"),
    ]
    filters = ["state", "contract"]
    dated_by = "contract__start"
    shown_on = {"contracts": "contract"}

    def queryset(self, actor: Actor) -> QuerySet[Transfer]:
        rows = Transfer.objects.select_related("contract__unit", "to_unit")
        if actor.is_operator:
            return rows
        return rows.filter(Q(contract__company=actor.company) | Q(to_unit__company=actor.company))

    def context(self, actor: Actor, obj: Transfer) -> dict[str, Any]:
        return {"scores": _scores(actor, obj)}

    @action("Give notice", permission=Can.TRADE, form=NoticeForm)
    def create(self, call: Call) -> Transfer:
        """The whole contract moves, once the operator validates it. If it has not by the block's start, nothing moves."""
        return transfers.give_notice(actor=call.actor, now=call.now, **call.data)

    @action("Validate", permission=Can.OPERATE, when=lambda actor, transfer: transfer.status == "notified")
    def validate(self, call: Call) -> Transfer:
        return transfers.validate(actor=call.actor, transfer=call.obj, now=call.now)

    @action("Reject", permission=Can.OPERATE, form=ReasonForm, when=_may_reject)
    def reject(self, call: Call) -> Transfer:
        return transfers.reject(actor=call.actor, transfer=call.obj, now=call.now, **call.data)

    @action("Cancel the transfer", permission=Can.TRADE, form=CancelForm, when=_may_cancel)
    def cancel(self, call: Call) -> Transfer:
        """From the time that you give, your own unit must deliver the contract (21.11)."""
        return transfers.cancel(actor=call.actor, transfer=call.obj, now=call.now, **call.data)

    @report("Scores")
    def scores(self, call: Call) -> dict[str, Any]:
        """How the secondary's unit scored in each period, without the money."""
        return {"results": _scores(call.actor, call.obj)}

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        movable = isinstance(obj, Contract) and obj.product in TRANSFERABLE and obj.status == "active"
        if movable and actor.can(Can.TRADE) and timezone.now() <= obj.start - transfers.NOTICE:
            yield "Transfer", f"{self.url(None, 'create')}?contract={obj.pk}"

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.OPERATE):
            return []
        notices = self.queryset(actor).filter(state=Transfer.State.NOTIFIED, contract__start__gt=now)
        return [
            Todo(f"Validate the transfer of {notice}", url_of(notice), notice.contract.start)
            for notice in notices.order_by("contract__start")[:10]
        ]
