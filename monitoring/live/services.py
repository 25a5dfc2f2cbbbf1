"""Takes what watchers report, and turns their alarms into incidents."""

from collections.abc import Sequence
from dataclasses import astuple
from datetime import datetime
from decimal import Decimal
from urllib.parse import quote

import msgspec
from django.db import transaction

from contracts.register.models import Unit
from contracts.register.queries import units_named
from contracts.terms.products import RESPONSE
from monitoring.live.models import STATUSES, LiveUnit
from monitoring.live.rules.alarms import KINDS, Alarm
from monitoring.live.rules.trace import SPAN_S, STEP_S
from monitoring.live.wire import UnitState
from monitoring.operations.models import Alert
from monitoring.operations.services import alerts
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import iso
from portal.kit.errors import Refused, one_line, quoted
from portal.kit.money import ZERO, pounds, to_penny

_LOSS = "The block has lost"
_MOST_ALARMS = 60
_LONGEST_WORDS = 1000
_LARGEST_FIGURE = 10**10


@transaction.atomic
def report(*, actor: Actor, states: Sequence[UnitState], now: datetime) -> list[str]:
    """Replaces each unit's state, and gives the names that are none of the actor's units. It is safe to repeat."""
    actor.require(Can.SUBMIT)
    for state in states:
        _check(state)
    units = units_named(actor, [state.unit for state in states]) if states else {}
    by_unit = {units[state.unit]: state for state in states if state.unit in units}
    stored = LiveUnit.objects.select_for_update().filter(unit__in=by_unit).order_by("unit")
    before = dict(stored.values_list("unit", "reported__alarms"))
    rows = []
    for unit, state in by_unit.items():
        actor.require(Can.SUBMIT, company=unit.company_id)
        rows.append(_row(unit, state, now=now))
        if msgspec.to_builtins(state.alarms) != before.get(unit.pk):
            _follow_alarms(unit, state.alarms, now=now)
    fields = ["reported_at", "gravity", "lost", "margin", "reported"]
    LiveUnit.objects.bulk_create(rows, update_conflicts=True, unique_fields=["unit"], update_fields=fields)
    return [state.unit for state in states if state.unit not in units]


def _check(state: UnitState) -> None:
    amounts = [state.earned, state.lost, *(alarm.pounds for alarm in state.alarms)]
    if state.energy:
        amounts += [one for one in astuple(state.energy) if isinstance(one, Decimal)]
    figures = [state.limit, *(figure for point in state.points for figure in point)]
    instants = [state.sample_at, *(at for alarm in state.alarms for at in (alarm.at, alarm.cleared_at))]
    words = [one for alarm in state.alarms for one in (alarm.message, alarm.cause, alarm.explanation)]
    words += [state.unit, state.energy.warning if state.energy else ""]
    faults = {
        "too many points or alarms": len(state.points) > SPAN_S // STEP_S or len(state.alarms) > _MOST_ALARMS,
        "an unknown kind of alarm": any(alarm.kind not in KINDS for alarm in state.alarms),
        "an unknown product": not set(state.volumes_mw) <= set(RESPONSE),
        "an impossible amount": any(not one.is_finite() or abs(one) > _LARGEST_FIGURE for one in amounts if one),
        "an impossible figure": not all(abs(figure) <= _LARGEST_FIGURE for figure in figures),
        "a time without a zone, or out of range": any(
            not at.tzinfo or not 1990 <= at.year < 2100 for at in instants if at
        ),
        "words that are too long or unprintable": any(len(one) > _LONGEST_WORDS or "\0" in one for one in words),
    }
    for fault, is_so in faults.items():
        if is_so:
            raise Refused(f"The state of {quoted(state.unit)} has {fault}.", field="units")


def _row(unit: Unit, state: UnitState, *, now: datetime) -> LiveUnit:
    statuses = [*(alarm.kind for alarm in state.raised), "sound" if state.points else "idle"]
    return LiveUnit(
        unit=unit,
        reported_at=now,
        gravity=min(map(list(STATUSES).index, statuses)),
        lost=to_penny(state.lost),
        margin=state.margin,
        reported=msgspec.to_builtins(state),
    )


def subject_of(alarm: Alarm) -> str:
    return f"{alarm.kind} {iso(alarm.at)}"


def _follow_alarms(unit: Unit, alarms: Sequence[Alarm], *, now: datetime) -> None:
    """Each alarm opens one incident, once. An incident closes when its alarm is no longer raised."""
    incidents = Alert.objects.filter(kind=Alert.Kind.LIVE, unit=unit)
    closed = incidents.filter(subject__in=map(subject_of, alarms), resolved_at__isnull=False)
    closed_subjects = set(closed.values_list("subject", flat=True))
    for alarm in alarms:
        if subject_of(alarm) not in closed_subjects:
            concern = alerts.Concern(
                unit.pk,
                subject_of(alarm),
                _in_words(alarm),
                f"/live/?unit={quote(str(unit))}",
                to_penny(alarm.pounds or ZERO),
            )
            alerts.raise_alert(Alert.Kind.LIVE, concern, now=now)
    raised = [subject_of(alarm) for alarm in alarms if alarm.cleared_at is None]
    for subject in incidents.filter(resolved_at=None).exclude(subject__in=raised).values_list("subject", flat=True):
        alerts.resolve(Alert.Kind.LIVE, unit_id=unit.pk, subject=subject, now=now)


def _in_words(alarm: Alarm) -> str:
    loss = f"{_LOSS} {pounds(alarm.pounds)}, provisionally." if alarm.pounds else ""
    return one_line(f"{KINDS[alarm.kind]}. {alarm.message} {alarm.explanation} {loss}")


def without_pounds(incident: Alert) -> str:
    """A live incident's words, as the reason for an outage."""
    return incident.message.partition(_LOSS)[0].strip()


@transaction.atomic
def forget(*, actor: Actor, record: LiveUnit, now: datetime) -> None:
    """Takes away the tile of a unit that is no longer watched, and closes its live incidents."""
    actor.require(Can.SUBMIT, company=record.unit.company_id)
    alerts.resolve(Alert.Kind.LIVE, unit_id=record.unit_id, now=now)
    record.delete()
