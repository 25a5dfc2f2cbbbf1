"""Withdrawing a fact and undoing that, at once or by the operator's leave."""

from datetime import datetime
from functools import partial
from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.template.defaultfilters import pluralize

from monitoring.results.models import AT_RISK, PeriodResult
from monitoring.withdrawals import requests, trials
from monitoring.withdrawals.effects import Effect
from monitoring.withdrawals.kinds import FactKind, kinds
from monitoring.withdrawals.models import Withdrawal
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.calendar import HALF_HOUR, spoken
from portal.kit.errors import Refused
from portal.web.resource import url_of

Action = Withdrawal.Action
State = Withdrawal.State


def acts_alone(actor: Actor) -> bool:
    return settings.SHADOW or actor.can(Can.OPERATE)


def withdraw(*, actor: Actor, kind: str, record: Any, reason: str, now: datetime) -> Withdrawal:
    """Withdraws a fact, or asks the operator to. The answer's `is_waiting` says which."""
    return change(actor=actor, kind=kind, record=record, action=Action.WITHDRAW, reason=reason, now=now)


def restore(*, actor: Actor, kind: str, record: Any, reason: str, now: datetime) -> Withdrawal:
    """Undoes a withdrawal, or asks the operator to. The answer's `is_waiting` says which."""
    return change(actor=actor, kind=kind, record=record, action=Action.RESTORE, reason=reason, now=now)


@transaction.atomic
def change(*, actor: Actor, kind: str, record: Any, action: str, reason: str, now: datetime) -> Withdrawal:
    fact = kinds[kind]
    _admit(actor, fact, record, action)
    withdrawal = Withdrawal(
        company_id=fact.company_id(record),
        kind=kind,
        record_id=record.pk,
        fact=fact.label(record)[:300],
        action=action,
        reason=reason,
        made_by=str(actor),
        made_at=now,
    )
    erased = []
    if not acts_alone(actor):
        effect = _effect(actor, fact, record, action, now)
        if _needs_approval(fact, record, effect, now):
            return requests.ask(actor=actor, request=withdrawal, effect=effect)
        requests.keep_effect(withdrawal, effect)
        erased = effect.erased_by(now)
    if asked := waiting_request(kind, record):  # The operator has done what was asked, without going by the queue.
        return _grant(actor, asked, record, answer=reason, now=now)
    withdrawal.state = State.DONE
    withdrawal.save()
    _carry_out(actor, withdrawal, record, now)
    title = f"{withdrawal.fact} was {withdrawal.verb}"
    if actor.is_operator:
        notify(withdrawal.company_id, title, body=reason, url=url_of(withdrawal))
    elif erased:  # No pay rises yet, but data that is sent later will be judged without these failures.
        periods = f"{len(erased):,} period{pluralize(len(erased))}"
        body = f"It erased the failure of {periods}, from {spoken(erased[0].start)}. {reason}"
        notify_operator(f"{actor.company} erased a failure: {title}", body=body, url=url_of(withdrawal))
    elif fact.tells_operator:
        notify_operator(title, body=reason, url=url_of(withdrawal))
    return withdrawal


@transaction.atomic
def foresee(*, actor: Actor, kind: str, record: Any, action: str, now: datetime) -> tuple[Effect, bool]:
    """What `change` would do to pay, and whether the operator would have to approve it."""
    fact = kinds[kind]
    _admit(actor, fact, record, action)
    effect = _effect(actor, fact, record, action, now)
    return effect, not acts_alone(actor) and _needs_approval(fact, record, effect, now)


@transaction.atomic
def approve(*, actor: Actor, request: Withdrawal, answer: str, now: datetime) -> Withdrawal:
    actor.require(Can.OPERATE, company=request.company_id)
    fact = kinds[request.kind]
    record = record_of(request)
    if record is None:
        raise Refused("Its record has been deleted, so this request can only be refused.")
    fact.lock(record)
    request = requests.waiting(request)
    record.refresh_from_db()
    _require_state(fact, record, request.action)
    if not trials.is_running():
        requests.keep_effect(request, _effect(actor, fact, record, request.action, now))
    return _grant(actor, request, record, answer=answer, now=now)


def record_of(withdrawal: Withdrawal) -> Any:
    return kinds[withdrawal.kind].model._base_manager.filter(pk=withdrawal.record_id).first()


def waiting_request(kind: str, record: Any) -> Withdrawal | None:
    return Withdrawal.objects.filter(kind=kind, record_id=record.pk, state=State.REQUESTED).first()


def _admit(actor: Actor, fact: FactKind, record: Any, action: str) -> None:
    """Locks the record and reads it afresh, or refuses."""
    actor.require(*fact.permission, company=fact.company_id(record))
    if not fact.is_open_to(actor, record):
        raise PermissionDenied(f"Only the operator can {action} this.")
    fact.lock(record)
    record.refresh_from_db()
    _require_state(fact, record, action)
    if not acts_alone(actor) and (asked := waiting_request(fact.name, record)):
        raise Refused("The operator has already been asked, and has yet to answer.", url=url_of(asked))


def _require_state(fact: FactKind, record: Any, action: str) -> None:
    if action == Action.RESTORE and not fact.is_withdrawn(record):
        raise Refused("This is not withdrawn, so there is nothing to restore.")
    if action == Action.WITHDRAW and not fact.stands(record):
        is_withdrawn = fact.is_withdrawn(record)
        raise Refused("This is already withdrawn." if is_withdrawn else "There is nothing in force here to withdraw.")


def _apply(actor: Actor, fact: FactKind, record: Any, action: str, now: datetime) -> None:
    if action == Action.WITHDRAW:
        fact.withdraw(actor=actor, record=record, now=now)
    else:
        fact.restore(actor=actor, record=record, now=now)


def _effect(actor: Actor, fact: FactKind, record: Any, action: str, now: datetime) -> Effect:
    copy = fact.model._base_manager.get(pk=record.pk)  # A rollback does not undo changes to an object in memory.
    return trials.effect_of(partial(_apply, actor, fact, copy, action, now))


def _needs_approval(fact: FactKind, record: Any, effect: Effect, now: datetime) -> bool:
    """A provider may not erase its own failures, nor what the operator recorded."""
    if effect.may_raise_pay(now=now) or fact.is_operators_own(record) or _awaits_data(fact, record, now):
        return True
    if fact.needs_leave(record, effect, now=now):
        return True
    return fact.guards_awaited_pay and any(move.lifts_a_failure for move in effect.begun_by(now))


def _awaits_data(fact: FactKind, record: Any, now: datetime) -> bool:
    """Otherwise a provider could choose among its baselines after delivery, and only then send its metering."""
    span = fact.measured_span(record)
    return span is not None and has_begun_without_data(record.unit_id, *span, now=now)


def has_begun_without_data(unit_id: int, start: datetime, end: datetime, *, now: datetime) -> bool:
    begun = PeriodResult.objects.filter(start__gt=start - HALF_HOUR, start__lt=end, start__lte=now)
    return begun.filter(contract__delivering_unit=unit_id, status__in=AT_RISK).exists()


def _grant(actor: Actor, request: Withdrawal, record: Any, *, answer: str, now: datetime) -> Withdrawal:
    _carry_out(actor, request, record, now)
    return requests.close(actor=actor, request=request, state=State.APPROVED, answer=answer, now=now)


def _carry_out(actor: Actor, withdrawal: Withdrawal, record: Any, now: datetime) -> None:
    _apply(actor, kinds[withdrawal.kind], record, withdrawal.action, now)
    audit.record(actor, record, f"{withdrawal.verb.capitalize()}: {withdrawal.reason or withdrawal.fact}")
    data = {"withdrawal": withdrawal.pk, "kind": withdrawal.kind, "record": record.pk}
    announce(withdrawal.company_id, f"fact.{withdrawal.verb}", data)
