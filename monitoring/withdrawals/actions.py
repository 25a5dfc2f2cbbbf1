"""
The actions that withdraw a resource's records and undo that.

    class Baselines(Resource):
        withdraw = withdraw_action(BaselineKind)
        restore = restore_action(BaselineKind)
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import django_filters
from django import forms

from monitoring.withdrawals import previews, services
from monitoring.withdrawals.kinds import FactKind, kinds
from monitoring.withdrawals.models import Withdrawal
from portal.accounts.actor import Actor
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, Preview, action
from portal.web.forms import Form, ReasonForm
from portal.web.resource import Resource, url_of

Action = Withdrawal.Action
Method = Callable[[Resource, Call], Outcome]
ASKED = "Nothing has changed yet. The operator has been asked, and you will be told the answer."

# For the list of a `Withdrawable` model.
STANDING = Col("withdrawn_at", "Standing", "status", value=lambda fact: "withdrawn" if fact.withdrawn_at else "active")
STANDING_FILTERS = {"in_force": django_filters.BooleanFilter("withdrawn_at", "isnull", label="In force")}


def is_in_force(actor: Actor, record: Any) -> bool:
    """For the `when` of an action that makes no sense on a withdrawn record."""
    return record.withdrawn_at is None


class OptionalReasonForm(Form):
    reason = forms.CharField(widget=forms.Textarea, max_length=2000, required=False)


def withdraw_action(
    kind: type[FactKind],
    *,
    name: str = "withdraw",
    title: str = "Withdraw",
    about: str = "It is kept, but no longer counts. Whatever it replaced stands again. This can be undone.",
    form: type[Form] = ReasonForm,
) -> Method:
    """`name` must be that of the attribute to which the action is assigned."""
    return _action(kind.name, Action.WITHDRAW, name=name, title=title, about=about, form=form)


def restore_action(kind: type[FactKind], *, name: str = "restore", title: str = "Undo the withdrawal") -> Method:
    about = "It counts again, as from the time at which it was first given."
    return _action(kind.name, Action.RESTORE, name=name, title=title, about=about, form=OptionalReasonForm)


def outcome_of(withdrawal: Withdrawal, record: Any) -> Outcome:
    """The answer to a withdrawal or an undoing, whether it was done or only asked for."""
    extra = {"withdrawal": {"id": withdrawal.pk, "state": withdrawal.state, "amount": withdrawal.amount}}
    if withdrawal.is_waiting:
        return Outcome(record, "Your request is sent.", warnings=[ASKED], url=url_of(withdrawal), extra=extra)
    return Outcome(record, f"{withdrawal.fact} is {withdrawal.verb}.", extra=extra)


def _action(kind: str, change: str, *, name: str, title: str, about: str, form: type[Form]) -> Method:
    fact = kinds[kind]

    def method(self: Resource, call: Call) -> Outcome:
        withdrawal = services.change(
            actor=call.actor, kind=kind, record=call.obj, action=change, reason=call.data["reason"], now=call.now
        )
        return outcome_of(withdrawal, call.obj)

    def preview(call: Call, act: Callable[[], object]) -> Preview:
        effect, must_ask = services.foresee(actor=call.actor, kind=kind, record=call.obj, action=change, now=call.now)
        shown = previews.shown(call, effect, needs_approval=must_ask)
        return replace(shown, confirm="Confirm, and ask the operator") if must_ask else shown

    def is_offered(actor: Actor, record: Any) -> bool:
        applies = fact.stands(record) if change == Action.WITHDRAW else fact.is_withdrawn(record)
        return applies and fact.is_open_to(actor, record) and not services.waiting_request(kind, record)

    method.__name__ = name
    method.__doc__ = about
    return action(title, permission=fact.permission, form=form, when=is_offered, preview=preview)(method)
