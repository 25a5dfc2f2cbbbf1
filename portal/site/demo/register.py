"""An asset and approvals for each of the cast's units, and one new unit whose application awaits the operator."""

from datetime import timedelta
from decimal import Decimal

from django.core.files.base import ContentFile

from contracts.prequalification import services as applications
from contracts.prequalification import testing
from contracts.prequalification.formats import recording_csv
from contracts.prequalification.rules import eligibility, profiles
from contracts.prequalification.rules.simulation import simulate
from contracts.prequalification.rules.trace import Subject
from contracts.register import services as register
from contracts.register.models import Unit
from contracts.terms.products import SERVICES, products_of
from portal.accounts.actor import Actor
from portal.kit.tables import Source
from portal.site.demo.cast import UNIT_MW, Cast

NEW_MW = 10


def build(cast: Cast) -> None:
    for actor in (cast.admin, cast.rival):
        for service in SERVICES:
            form = ContentFile(b"A fictional signed form.\n", f"form-b-{service.lower()}.txt")
            signed = cast.today - timedelta(days=700)
            applications.accede(
                actor=actor, service=service, signed_on=signed, signatory="Director", file=form, now=cast.now
            )
    for unit in cast.units.values():
        _battery(cast, cast.admin if unit.company == cast.provider else cast.rival, unit, UNIT_MW)
        for service in ("DC", "DM", "DR", "QR"):
            quantities = dict.fromkeys(products_of(service), UNIT_MW)
            applications.record(actor=cast.operator, unit=unit, service=service, quantities=quantities, now=cast.now)
    _applicant(cast)


def _battery(cast: Cast, actor: Actor, unit: Unit, mw: int) -> None:
    since = cast.today - timedelta(days=700)
    then = cast.now - timedelta(days=700)
    values = {"name": f"{unit} battery", "technology": "battery", "postcode": "ZZ1 1ZZ", "gsp_group": "_E"}
    sizes = {"generation_mw": Decimal(mw), "demand_mw": Decimal(mw), "energy_mwh": Decimal(2 * mw)}
    asset = register.save_asset(actor=actor, values={**values, **sizes, "first_day": since}, now=then)
    register.save_allocation(actor=actor, values={"unit": unit, "asset": asset, "first_day": since}, now=then)


def _applicant(cast: Cast) -> None:
    actor = cast.admin
    now = cast.now
    subject = Subject("DC", NEW_MW, NEW_MW)
    values = {"identifier": "DEMO-NEW", "name": "New battery"}
    unit = register.save_unit(actor=actor, values=values, now=now - timedelta(days=701))
    _battery(cast, actor, unit, NEW_MW)
    application = applications.start(
        actor=actor,
        unit=unit,
        service="DC",
        quantities={"DCL": NEW_MW, "DCH": NEW_MW},
        now=now,
        description="One simulated battery, tested by injection at its controller.",
        expert_company="Make-Believe Testing Ltd",
    )
    for test, gain in [("sweep", 0.9), *((test, 1.0) for test in profiles.TESTS)]:
        recording = simulate(subject, test, gain=gain)
        files = [Source.from_bytes(recording.name, recording_csv(recording))]
        testing.assess_files(
            actor=actor, unit=unit, service="DC", test=test, low_mw=NEW_MW, high_mw=NEW_MW, files=files, now=now
        )
    for kind in eligibility.EXPERT_EVIDENCE:
        file = ContentFile(b"Fictional evidence.\n", f"{kind}.txt")
        applications.attach(actor=actor, application=application, kind=kind, file=file, now=now)
    applications.submit(actor=actor, application=application, now=now)
