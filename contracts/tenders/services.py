"""Framework agreements, and tenders from submission to contracts."""

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

from django.db import transaction

from contracts.awards import services as awards
from contracts.awards.models import Contract
from contracts.prequalification.queries import approvals_mw, barred
from contracts.register.models import Unit
from contracts.register.queries import lock_units
from contracts.tenders.models import FrameworkAgreement, Holding, Season, Tender, TenderRound
from contracts.tenders.rules.terms import Route, shortcomings
from contracts.terms.products import MAX_MW
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.notices import announce, notify, notify_operator
from portal.accounts.roles import Can
from portal.kit.errors import Refused

Status = Tender.Status


@transaction.atomic
def request_agreement(*, actor: Actor, units: Sequence[Unit], now: datetime) -> FrameworkAgreement:
    for unit in units:
        actor.require(Can.REGISTER, company=unit.company_id)
    agreement = audit.save(actor, FrameworkAgreement(company=actor.company, requested_at=now), "Requested")
    agreement.units.set(units)
    notify_operator(f"{actor.company} asks for a STOR framework agreement", url=f"/stor-agreements/{agreement.pk}/")
    return agreement


@transaction.atomic
def decide_agreement(
    *, actor: Actor, agreement: FrameworkAgreement, agree: bool, now: datetime, reason: str = ""
) -> FrameworkAgreement:
    actor.require(Can.OPERATE, company=agreement.company_id)
    agreement = FrameworkAgreement.objects.select_for_update().get(pk=agreement.pk)
    if agreement.status != agreement.Status.REQUESTED:
        raise Refused(f"This agreement is already {agreement.status}.")
    agreement.status = agreement.Status.AGREED if agree else agreement.Status.REJECTED
    agreement.reason = reason
    agreement.decided_at = now
    url = f"/stor-agreements/{agreement.pk}/"
    notify(agreement.company_id, f"{agreement} was {agreement.status}", body=reason, url=url, to=Can.TRADE)
    return audit.save(actor, agreement, agreement.status.capitalize())


def _refuse_if_held(unit: Unit, seasons: Sequence[Season]) -> None:
    if held := Holding.objects.filter(unit=unit, season__in=seasons).first():
        raise Refused(f"{unit} already holds season {held.season} under {held.tender.number}.", field="seasons")


def _save(actor: Actor, tender: Tender, seasons: Sequence[Season], action: str) -> Tender:
    unit = tender.unit
    lock_units([unit.pk])
    tender.company_id = unit.company_id
    tender.route = Route.BM if unit.is_bm else Route.NON_BM
    if fault := next(shortcomings(tender.terms()), None):
        field, problem = fault
        raise Refused(problem, field=field)
    if tender.contracted_mw > MAX_MW:
        raise Refused(f"Tender at most {MAX_MW:,} MW.", field="contracted_mw")
    _refuse_if_held(unit, seasons)
    audit.save(actor, tender, action, private=tender.round is not None)
    tender.seasons.set(seasons)
    return tender


def _require_open(round_id: Any, now: datetime) -> TenderRound:
    round = TenderRound.objects.select_for_update().filter(pk=round_id).first()
    if round is None or not round.is_open(now):
        raise Refused("The tender round is not open.", field="round")
    return round


@transaction.atomic
def submit(*, actor: Actor, tender: Tender, seasons: Sequence[Season], now: datetime) -> Tender:
    actor.require(Can.TRADE, company=tender.unit.company_id)
    round = _require_open(tender.round_id, now)
    if why := barred(tender.unit).get("STOR"):
        raise Refused(f"{tender.unit} cannot tender: {why}.", field="unit")
    listed = FrameworkAgreement.objects.filter(units=tender.unit, status=FrameworkAgreement.Status.AGREED).exists()
    if not listed and not approvals_mw(tender.unit).get("STOR"):
        raise Refused(f"No agreed framework agreement lists {tender.unit}. Ask for one first.", field="unit")
    if outside := set(seasons) - set(round.seasons.all()):
        raise Refused(f"{round} does not buy season {min(map(str, outside))}.", field="seasons")
    tender.submitted_at = now
    return _save(actor, tender, seasons, "Submitted")


def _lock_undecided(tender: Tender) -> None:
    """Locks a tender's unit and reads the tender afresh, or refuses if it has been decided."""
    lock_units([tender.unit_id])
    tender.refresh_from_db()
    if tender.status != Status.SUBMITTED:
        raise Refused(f"This tender is already {tender.status}.")


@transaction.atomic
def withdraw(*, actor: Actor, tender: Tender, now: datetime) -> Tender:
    actor.require(Can.TRADE, company=tender.company_id)
    _require_open(tender.round_id, now)
    _lock_undecided(tender)
    tender.status = Status.WITHDRAWN
    return audit.save(actor, tender, "Withdrawn", private=True)


def _award(actor: Actor, tender: Tender) -> None:
    """Makes a contract of each window, so that STOR shares its results and statements with the other services."""
    seasons = list(tender.seasons.all())
    _refuse_if_held(tender.unit, seasons)
    Holding.objects.bulk_create(Holding(unit=tender.unit, season=season, tender=tender) for season in seasons)
    drafts = [
        Contract(
            unit=tender.unit,
            product="STOR",
            start=datetime.fromtimestamp(window.start, UTC),
            end=datetime.fromtimestamp(window.end, UTC),
            mw=tender.contracted_mw,
            price=tender.availability_rate,
            source=Contract.Source.TENDER,
            reference=tender.number,
        )
        for season in seasons
        for window in season.windows()
    ]
    awards.award(actor=actor, drafts=drafts)


@transaction.atomic
def decide(*, actor: Actor, tender: Tender, accept: bool, now: datetime, reason: str = "") -> Tender:
    actor.require(Can.OPERATE, company=tender.company_id)
    _lock_undecided(tender)
    if tender.round and now < tender.round.closes_at:
        raise Refused(f"{tender.round} has not closed.")
    tender.status = Status.ACCEPTED if accept else Status.REJECTED
    tender.reason = reason
    audit.save(actor, tender, tender.status.capitalize())
    if accept:
        _award(actor, tender)
    notify(
        tender.company_id, f"{tender} was {tender.status}", body=reason, url=f"/stor-tenders/{tender.pk}/", to=Can.TRADE
    )
    announce(tender.company_id, f"tender.{tender.status}", {"tender": tender.pk, "unit": tender.unit.identifier})
    return tender


@transaction.atomic
def record(*, actor: Actor, tender: Tender, seasons: Sequence[Season], now: datetime) -> Tender:
    """Records a STOR contract that was awarded elsewhere."""
    actor.require(Can.CONTRACT, company=tender.unit.company_id)
    tender.status = Status.ACCEPTED
    tender.submitted_at = now
    _save(actor, tender, seasons, "Recorded")
    _award(actor, tender)
    return tender


@transaction.atomic
def void(*, actor: Actor, tender: Tender, reason: str, now: datetime) -> Tender:
    actor.require(Can.OPERATE, company=tender.company_id)
    lock_units([tender.unit_id])
    deleted, _ = Holding.objects.filter(tender=tender).delete()
    if not deleted:
        raise Refused("Only an accepted tender can be voided.")
    tender.status = Status.VOID
    tender.reason = reason
    contracts = Contract.objects.filter(unit=tender.unit, product="STOR", reference=tender.number)
    awards.void(actor=actor, contracts=list(contracts.select_related("unit")), reason=reason, now=now)
    return audit.save(actor, tender, "Voided")


def refuse_corrections(contracts: Sequence[Contract], **_: Any) -> None:
    """Refuses a STOR contract whose MW or price has left its tender's, since it is settled on the tender's terms."""
    windows = [contract for contract in contracts if contract.product == "STOR" and not contract.voided_at]
    if not windows:
        return
    unit_ids = {contract.unit_id for contract in windows}
    tenders = {tender.number: tender for tender in Tender.objects.filter(unit__in=unit_ids)}
    for contract in windows:
        tender = tenders.get(contract.reference)
        if tender and (contract.mw, contract.price) != (tender.contracted_mw, tender.availability_rate):
            raise Refused(f"This window takes its MW and price from {tender.number}. Void that and record it afresh.")
