"""Asking for an event of default to be waived, and granting that."""

from datetime import datetime

from django.db import transaction

from contracts.register.queries import lock_units
from monitoring.results.models import EventOfDefault
from monitoring.waivers.models import WaiverRequest
from monitoring.waivers.remedies import Remedy, remedy_for
from monitoring.withdrawals import requests, trials
from monitoring.withdrawals.effects import Effect
from portal.accounts.actor import Actor, system
from portal.accounts.roles import Can
from portal.kit.errors import Refused
from portal.web.resource import url_of

ASKERS = (Can.DISPUTE, Can.SUBMIT)


@transaction.atomic
def foresee(*, actor: Actor, event: EventOfDefault, now: datetime) -> Effect:
    """What waiving the event would do to pay. One that would do nothing is refused."""
    actor.require(*ASKERS, company=event.company_id)
    lock_units([event.unit_id])
    remedy = _remedy(event)
    effect = trials.effect_of(lambda: remedy.decide(actor=system(), reason="A trial", now=now))
    if effect.is_nothing:
        raise Refused("Waiving this event would change nothing. The period's page shows what else stops its pay.")
    return effect


@transaction.atomic
def ask(*, actor: Actor, event: EventOfDefault, reason: str, now: datetime) -> WaiverRequest:
    effect = foresee(actor=actor, event=event, now=now)
    if asked := waiting_request(event):
        raise Refused("The operator has already been asked, and has yet to answer.", url=url_of(asked))
    request = WaiverRequest(company_id=event.company_id, event=event, reason=reason, made_by=str(actor), made_at=now)
    return requests.ask(actor=actor, request=request, effect=effect)


@transaction.atomic
def approve(*, actor: Actor, request: WaiverRequest, answer: str, now: datetime) -> WaiverRequest:
    actor.require(Can.OPERATE, company=request.company_id)
    lock_units([request.event.unit_id])
    request = requests.waiting(request)
    requests.keep_effect(request, foresee(actor=system(), event=request.event, now=now))
    _remedy(request.event).decide(actor=actor, reason=answer or f"Waiver request {request.pk} was approved", now=now)
    return requests.close(actor=actor, request=request, state=WaiverRequest.State.APPROVED, answer=answer, now=now)


def waiting_request(event: EventOfDefault) -> WaiverRequest | None:
    return WaiverRequest.objects.filter(event=event, state=WaiverRequest.State.REQUESTED).first()


def _remedy(event: EventOfDefault) -> Remedy:
    event.refresh_from_db()
    if event.state != EventOfDefault.State.RAISED:
        raise Refused(f"This event is {event.state}, so there is nothing left to waive.")
    remedy = remedy_for(event)
    if remedy is None:
        raise Refused(
            "The terms allow no waiver of this kind of event. If it is wrong, correct its data or dispute it."
        )
    return remedy
