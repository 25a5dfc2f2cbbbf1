"""What every request to the operator shares: asking, answering and cancelling, and telling the other side."""

import json
from datetime import datetime
from typing import TypeVar

from django.db import transaction

from monitoring.withdrawals.effects import Effect
from monitoring.withdrawals.models import Request
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.errors import Refused
from portal.web.resource import url_of
from portal.web.responses import to_json

R = TypeVar("R", bound=Request)
State = Request.State
ASKERS = (Can.SUBMIT, Can.TRADE, Can.DISPUTE)


def keep_effect(request: Request, effect: Effect) -> None:
    """Keeps the pounds of the request's own company, which may read them."""
    own = effect.of_companies(lambda company_id: company_id == request.company_id)
    request.amount = own.amount
    request.effect = json.loads(to_json(own.figures()))
    request.effect["moves_other_companies"] = len(own.moves) < len(effect.moves)


def ask(*, actor: Actor, request: R, effect: Effect) -> R:
    request.state = State.REQUESTED
    keep_effect(request, effect)
    request.save()
    audit.record(actor, request, "Requested")
    body = f"{effect.in_words()} The reason given: {request.reason}"
    notify_operator(f"{request.company} asks: {request}", body=body, url=url_of(request))
    return request


def waiting(request: R) -> R:
    """The request as it now stands, locked. It is refused if it has been answered."""
    request = type(request)._default_manager.select_for_update().get(pk=request.pk)
    if not request.is_waiting:
        raise Refused(f"This is not waiting for an answer: it is {request.state}.")
    return request


def close(*, actor: Actor, request: R, state: str, answer: str, now: datetime) -> R:
    request.state = state
    request.answer = answer
    request.decided_by = str(actor)
    request.decided_at = now
    request.save()
    audit.record(actor, request, request.get_state_display())
    title = f"{request.get_state_display()}: {request}"
    if state == State.CANCELLED and not actor.is_operator:
        notify_operator(title, url=url_of(request))
    else:
        notify(request.company_id, title, body=answer, url=url_of(request))
    data = {"request": request.pk, "kind": request._meta.model_name, "state": state, "amount": str(request.amount)}
    announce(request.company_id, "request.closed", data)
    return request


@transaction.atomic
def refuse(*, actor: Actor, request: R, reason: str, now: datetime) -> R:
    actor.require(Can.OPERATE, company=request.company_id)
    return close(actor=actor, request=waiting(request), state=State.REFUSED, answer=reason, now=now)


@transaction.atomic
def cancel(*, actor: Actor, request: R, now: datetime) -> R:
    actor.require(*ASKERS, company=request.company_id)
    return close(actor=actor, request=waiting(request), state=State.CANCELLED, answer="", now=now)
