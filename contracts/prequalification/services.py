"""An application's life: draft → submitted ⇄ queried → approved or rejected; later suspended or withdrawn."""

from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import transaction
from django.urls import reverse

from contracts.prequalification import queries
from contracts.prequalification.models import Accession, Application, Evidence, Query
from contracts.register.models import Unit
from contracts.terms.products import MAX_MW, products_of
from portal.accounts import audit, notices
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.storage import keep
from portal.kit.calendar import london_date, service_day
from portal.kit.errors import Refused

Status = Application.Status
UNDER_WAY = (Status.DRAFT, Status.SUBMITTED, Status.QUERIED)
IN_FORCE = (Status.APPROVED, Status.SUSPENDED)
EDITABLE = (Status.DRAFT, Status.QUERIED)
MAX_FILE_BYTES = 25 * 2**20
MAX_FILES = 50


def _locked(actor: Actor, permission: Can, application: Application, *states: str) -> Application:
    """The application, read afresh under its unit's lock, if the actor may act on it and it is in one of the states."""
    actor.require(permission, company=application.unit.company_id)
    Unit.objects.select_for_update(no_key=True).get(pk=application.unit_id)
    fresh = Application.objects.select_related("unit").get(pk=application.pk)
    if fresh.status not in states:
        raise Refused(f"The application is {fresh.status}; this needs it to be {' or '.join(states)}.")
    return fresh


def _checked(service: str, quantities: Mapping[str, int]) -> dict[str, int]:
    offered = {product: mw for product, mw in quantities.items() if mw}
    if not offered or not set(offered) <= set(products_of(service)):
        raise Refused(f"Give at least 1 MW of {' or '.join(products_of(service))}.")
    if not all(0 < mw <= MAX_MW for mw in offered.values()):
        raise Refused(f"Give whole MW from 1 to {MAX_MW:,}.")
    return offered


def _kept(file: File) -> dict[str, str]:
    if file.size > MAX_FILE_BYTES:
        raise Refused(f"A file is at most {MAX_FILE_BYTES // 2**20} MiB.", field="file")
    return {"file_name": str(file.name)[-255:], "path": keep(file, folder="evidence")}


@transaction.atomic
def accede(*, actor: Actor, service: str, signed_on: date, signatory: str, file: File, now: datetime) -> Accession:
    """Records the company's signed form for a service, in place of any earlier one."""
    actor.require(Can.REGISTER)
    if signed_on > london_date(now):
        raise Refused("That day has not come yet.", field="signed_on")
    earlier = Accession.objects.filter(company=actor.company, service=service).values_list("pk", flat=True).first()
    accession = Accession(
        pk=earlier, company=actor.company, service=service, signed_on=signed_on, signatory=signatory, **_kept(file)
    )
    return audit.save(actor, accession, f"Acceded to {service}")


@transaction.atomic
def start(
    *, actor: Actor, unit: Unit, service: str, quantities: Mapping[str, int], now: datetime, **details: Any
) -> Application:
    actor.require(Can.REGISTER, company=unit.company_id)
    if unit.applications.filter(service=service, status__in=UNDER_WAY).exists():
        raise Refused(f"{unit} already has a {service} application under way. Change that one.", field="service")
    offered = _checked(service, quantities)
    application = Application(unit=unit, service=service, quantities=offered, created_at=now, **details)
    return audit.save(actor, application, "Started the application")


@transaction.atomic
def change(*, actor: Actor, application: Application, quantities: Mapping[str, int], **details: Any) -> Application:
    application = _locked(actor, Can.REGISTER, application, *EDITABLE)
    for name, value in {"quantities": _checked(application.service, quantities), **details}.items():
        setattr(application, name, value)
    return audit.save(actor, application, "Changed the application")


@transaction.atomic
def attach(*, actor: Actor, application: Application, kind: str, file: File, now: datetime) -> Evidence:
    application = _locked(actor, Can.REGISTER, application, *UNDER_WAY, *IN_FORCE)
    if application.evidence.count() >= MAX_FILES:
        raise Refused(f"An application holds at most {MAX_FILES} files.", field="file")
    evidence = application.evidence.create(kind=kind, size=file.size, added_at=now, **_kept(file))
    audit.record(actor, application, f"Attached {evidence}")
    return evidence


@transaction.atomic
def detach(*, actor: Actor, evidence: Evidence) -> None:
    """Removes evidence from a draft. What the operator has seen stays."""
    application = _locked(actor, Can.REGISTER, evidence.application, Status.DRAFT)
    audit.record(actor, application, f"Removed {evidence}")
    evidence.delete()


def _require_complete(application: Application, now: datetime) -> None:
    if unmet := [each for each in queries.requirements(application, today=service_day(now)) if not each.met]:
        raise ValidationError([f"Still needed: {each.text}. {each.detail}".strip() for each in unmet])


def _url(application: Application) -> str:
    return reverse("applications-detail", args=[application.pk])


def _move(actor: Actor, application: Application, status: str, action: str, *, reason: str = "") -> Application:
    application.status = status
    application.status_reason = reason
    audit.save(actor, application, action)
    event = {"id": application.pk, "unit": application.unit.identifier, "service": application.service}
    notices.announce(application.unit.company_id, "application.changed", event | {"status": status})
    return application


def _tell(application: Application, what: str, body: str = "") -> None:
    title = f"The application of {application} {what}"
    notices.notify(application.unit.company_id, title, body=body, url=_url(application))


@transaction.atomic
def submit(*, actor: Actor, application: Application, now: datetime) -> Application:
    application = _locked(actor, Can.REGISTER, application, Status.DRAFT)
    _require_complete(application, now)
    application.submitted_at = now
    notices.notify_operator(f"Review the application of {application}", url=_url(application))
    return _move(actor, application, Status.SUBMITTED, "Submitted the application")


@transaction.atomic
def query(*, actor: Actor, application: Application, question: str, now: datetime) -> Application:
    """Raises the operator's query. An approval stays approved, but its unit cannot bid until the query is closed."""
    application = _locked(actor, Can.OPERATE, application, Status.SUBMITTED, Status.QUERIED, Status.APPROVED)
    Query.objects.create(application=application, question=question, asked_at=now)
    _tell(application, "has a query", f"{question}\n\nThe unit cannot bid until the operator is satisfied.")
    status = Status.APPROVED if application.status == Status.APPROVED else Status.QUERIED
    return _move(actor, application, status, "Raised a query")


@transaction.atomic
def answer(*, actor: Actor, application: Application, answer: str, now: datetime) -> Application:
    application = _locked(actor, Can.REGISTER, application, Status.QUERIED, *IN_FORCE)
    if not application.queries.filter(answered_at=None, closed_at=None).update(answer=answer, answered_at=now):
        raise Refused("No query awaits an answer.")
    notices.notify_operator(f"The query on {application} is answered", body=answer, url=_url(application))
    status = Status.SUBMITTED if application.status == Status.QUERIED else application.status
    return _move(actor, application, status, "Answered the query", reason=application.status_reason)


def _close_queries(application: Application, now: datetime) -> int:
    return application.queries.filter(closed_at=None).update(closed_at=now)


@transaction.atomic
def close_queries(*, actor: Actor, application: Application, now: datetime) -> Application:
    application = _locked(actor, Can.OPERATE, application, Status.SUBMITTED, Status.QUERIED, *IN_FORCE)
    if not _close_queries(application, now):
        raise Refused("No query is open.")
    _tell(application, "has no more open queries")
    status = Status.SUBMITTED if application.status == Status.QUERIED else application.status
    return _move(actor, application, status, "Closed the queries", reason=application.status_reason)


def _put_in_force(actor: Actor, application: Application, action: str, now: datetime) -> Application:
    for earlier in application.unit.applications.filter(service=application.service, status__in=IN_FORCE):
        _close_queries(earlier, now)
        _move(actor, earlier, Status.SUPERSEDED, "Superseded by a new approval")
    application.decided_at = now
    application.assets = queries.assets_to_count(application, today=service_day(now))
    return _move(actor, application, Status.APPROVED, action)


@transaction.atomic
def approve(*, actor: Actor, application: Application, now: datetime) -> Application:
    application = _locked(actor, Can.OPERATE, application, Status.SUBMITTED)
    _require_complete(application, now)
    _close_queries(application, now)
    _tell(application, "is approved", f"The unit may now sell {application.offer}.")
    return _put_in_force(actor, application, "Approved the application", now)


@transaction.atomic
def record(
    *, actor: Actor, unit: Unit, service: str, quantities: Mapping[str, int], now: datetime, **details: Any
) -> Application:
    """Records an approval that was given elsewhere: by the real operator to a shadow, or before this portal."""
    actor.require(Can.OPERATE, company=unit.company_id)
    Unit.objects.select_for_update(no_key=True).get(pk=unit.pk)
    offered = _checked(service, quantities)
    application = Application(unit=unit, service=service, quantities=offered, recorded=True, created_at=now, **details)
    return _put_in_force(actor, application, "Recorded an approval given elsewhere", now)


@transaction.atomic
def reject(*, actor: Actor, application: Application, reason: str, now: datetime) -> Application:
    application = _locked(actor, Can.OPERATE, application, Status.SUBMITTED, Status.QUERIED)
    _close_queries(application, now)
    application.decided_at = now
    _tell(application, "is rejected", reason)
    return _move(actor, application, Status.REJECTED, "Rejected the application", reason=reason)


@transaction.atomic
def suspend(*, actor: Actor, application: Application, reason: str) -> Application:
    application = _locked(actor, Can.OPERATE, application, Status.APPROVED)
    _tell(application, "is suspended", reason)
    return _move(actor, application, Status.SUSPENDED, "Suspended the approval", reason=reason)


@transaction.atomic
def reinstate(*, actor: Actor, application: Application) -> Application:
    application = _locked(actor, Can.OPERATE, application, Status.SUSPENDED)
    _tell(application, "is approved again")
    return _move(actor, application, Status.APPROVED, "Lifted the suspension")


@transaction.atomic
def withdraw(*, actor: Actor, application: Application, now: datetime) -> Application:
    application = _locked(actor, Can.REGISTER, application, *UNDER_WAY, *IN_FORCE)
    _close_queries(application, now)
    return _move(actor, application, Status.WITHDRAWN, "Withdrew the application")
