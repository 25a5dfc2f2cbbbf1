"""The pages and API of BM units' FPN flags."""

from django import forms

from monitoring.operations.facts import (
    FpnFlagKind,
)
from monitoring.operations.models import FpnFlag
from monitoring.operations.resources.common import UnitForm, UnitRecords
from monitoring.operations.services import fpn_flags
from monitoring.withdrawals import previews
from monitoring.withdrawals.actions import (
    STANDING,
    STANDING_FILTERS,
    restore_action,
    withdraw_action,
)
from portal.accounts.roles import Can
from portal.web.columns import Col
from portal.web.endpoints import Call, action
from portal.web.resource import register


class FlagForm(UnitForm):
    is_set = forms.BooleanField(label="The FPN flag is true", required=False)
    since = forms.DateTimeField(required=False, help_text="By default, from now.")


@register
class FpnFlags(UnitRecords):
    name = "fpn-flags"
    model = FpnFlag
    title = "FPN flags"
    position = 85
    about = "From 31 July 2026, a BM unit whose registered FPN flag is false is deemed unavailable for response (5.10)."
    empty = (
        "No flags are known, so every BM unit is taken to have its flag set. "
        "The operator can record one, or upload Elexon's list of BM units."
    )
    ordering = ["-since"]
    columns = [Col("since"), Col("unit"), Col("is_set"), Col("source"), STANDING]
    fields = ["unit", "since", "is_set", "source", "withdrawn_at"]
    extra_filters = STANDING_FILTERS
    dated_by = "since"
    shown_on = {"units": "unit"}

    @action("Record a flag", permission=Can.OPERATE, form=FlagForm, preview=previews.unless_near)
    def create(self, call: Call) -> FpnFlag:
        """The unit's response periods from that time are scored again."""
        return fpn_flags.record(
            actor=call.actor,
            unit=call.data["unit"],
            is_set=call.data["is_set"],
            since=call.data["since"] or call.now,
            source="Typed in",
        )

    withdraw = withdraw_action(FpnFlagKind)
    restore = restore_action(FpnFlagKind)
