"""Asking what corrected rules would change, and then applying them."""

from datetime import date, datetime

from django.db import transaction

from contracts.register.models import Unit
from monitoring.rescoring import tasks
from monitoring.rescoring.models import Rescoring
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import Refused


@transaction.atomic
def start(
    *,
    actor: Actor,
    now: datetime,
    unit: Unit | None = None,
    first_day: date | None = None,
    last_day: date | None = None,
    in_background: bool = True,
) -> Rescoring:
    """Begins a trial over all that the actor may see, unless a unit or days narrow it. A command runs the job itself."""
    actor.require(Can.OPERATE, company=unit.company_id if unit else None)
    if first_day and last_day and last_day < first_day:
        raise Refused("The last day is before the first.", field="last_day")
    rescoring = Rescoring(
        company=None if actor.is_operator else actor.company,
        unit=unit,
        first_day=first_day,
        last_day=last_day,
        asked_at=now,
    )
    audit.save(actor, rescoring, "Asked for")
    if in_background:
        tasks.work_out.enqueue(rescoring_id=rescoring.pk)
    return rescoring


@transaction.atomic
def apply(*, actor: Actor, rescoring: Rescoring, in_background: bool = True) -> Rescoring:
    actor.require(Can.OPERATE, company=rescoring.company_id)
    rescoring = Rescoring.objects.select_for_update().get(pk=rescoring.pk)
    if rescoring.status != Rescoring.State.READY:
        raise Refused(
            f"Only a rescoring that is ready can be applied. This one is: {rescoring.get_status_display().lower()}."
        )
    rescoring.status = Rescoring.State.APPLYING
    rescoring.progress = 0
    audit.save(actor, rescoring, "Applied")
    if in_background:
        tasks.apply.enqueue(rescoring_id=rescoring.pk)
    return rescoring
