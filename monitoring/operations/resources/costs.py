"""The pages and API of replacement costs."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django import forms

from contracts.awards.models import Contract
from contracts.terms.products import RESPONSE
from monitoring.operations.facts import (
    CostKind,
)
from monitoring.operations.models import ReplacementCost
from monitoring.operations.services import costs
from monitoring.results.models import WindowResult
from monitoring.withdrawals import previews
from monitoring.withdrawals.actions import (
    STANDING_FILTERS,
    restore_action,
    withdraw_action,
)
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.forms import ReasonForm
from portal.web.resource import Resource, register


class CostForm(ReasonForm):
    contract = forms.ModelChoiceField(
        Contract.objects.live().filter(product__in=RESPONSE),
        widget=forms.NumberInput,
        help_text="Its number. The block's page fills this in.",
    )
    amount = forms.DecimalField(label="Cost, £", min_value=Decimal("0.01"), max_digits=12, decimal_places=2)
    start = forms.DateTimeField(
        label="Period", required=False, help_text="The period to charge it on. By default, the contract's first."
    )
    field_order = ["contract", "amount", "start", "reason"]


@register
class ReplacementCosts(Resource):
    name = "replacement-costs"
    model = ReplacementCost
    title = "Replacement costs"
    section = "Operations"
    position = 75
    about = (
        "What the operator spent replacing a response contract that the provider's other services kept it from "
        "delivering. A contract's costs are capped at £250,000, or at its whole value if that is more (12.3, 12.4)."
    )
    empty = "No costs have been charged. The operator records one from the block's page."
    company_path = "contract__company"
    related = ["contract__unit"]
    columns = [
        Col("start", kind="period"),
        Col("contract"),
        Col("amount", kind="money"),
        Col("status", kind="status"),
        Col("reason", kind="long"),
    ]
    facts = [Col("decided_at"), Col("withdrawn_at")]
    fields = ["contract", "start", "amount", "reason", "status", "decided_at", "withdrawn_at"]
    filters = ["contract"]
    extra_filters = STANDING_FILTERS
    dated_by = "start"
    shown_on = {"contracts": "contract"}

    @action("Charge a replacement cost", permission=Can.OPERATE, form=CostForm, preview=previews.always)
    def create(self, call: Call) -> ReplacementCost:
        """Give the whole cost. Deadband charges as much of it as the contract's cap allows."""
        return costs.record(actor=call.actor, now=call.now, **call.data)

    withdraw = withdraw_action(CostKind, about="The charge is taken off its period.")
    restore = restore_action(CostKind)

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        failed = isinstance(obj, WindowResult) and obj.product in RESPONSE and obj.earned < obj.value
        if failed and actor.can(Can.OPERATE):
            yield "Charge a replacement cost", f"{self.url(None, 'create')}?contract={obj.contract_id}"
