"""Two reserve units and their day before yesterday: passes, each kind of failure, and a period that lacks data."""

from datetime import date, datetime, time
from decimal import Decimal
from functools import partial

from django.core.files.base import ContentFile
from django.db import transaction

from contracts.awards import services as awards
from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.reserve.models import ElexonFetch
from monitoring.reserve.simulation import QUICK, SimulatedUnit, as_json
from monitoring.uploads import services as uploads
from portal.kit.calendar import DAY, HALF_HOUR, london, steps
from portal.site.demo.cast import Cast


def _unit(cast: Cast, identifier: str, name: str, reserve_type: str) -> Unit:
    return Unit.objects.create(
        company=cast.provider,
        identifier=identifier,
        name=name,
        kind=Unit.Kind.PRIMARY,
        elexon_id=f"E_{identifier}",
        national_grid_id=identifier,
        reserve_type=reserve_type,
        energy_limited=reserve_type == Unit.ReserveType.THROUGH_ZERO,
    )


def _at(day: date, clock: str) -> datetime:
    return london(day, time.fromisoformat(clock))


def _meter(unit: SimulatedUnit, day: date, *, usual_mwh: float, others: dict[str, float | None]) -> None:
    """Meters each period of a day. `others` gives the MWh of some periods by their start, or None for no reading."""
    volumes = {_at(day, clock): mwh for clock, mwh in others.items()}
    for period in steps(london(day), london(day + DAY), HALF_HOUR):
        mwh = volumes.get(period, usual_mwh)
        if mwh is not None:
            unit.metered(period, mwh)


def _battery(day: date) -> SimulatedUnit:
    at = partial(_at, day)
    battery = SimulatedUnit("RESERVE-1").parameters(london(day), **QUICK)
    battery.levels(london(day), london(day + DAY), PN=0, MELS=50, MILS=-50)
    battery.acceptance(at("03:30"), [(0, 0), (1, -20), (24, -20), (25, 0)])  # Under-delivered.
    battery.acceptance(at("17:00"), [(0, 0), (1, 30), (20, 30), (21, 0)])  # Delivered.
    battery.acceptance(at("18:30"), [(0, 0), (1, 30), (12, 30), (13, 0)])  # Followed by a MEL cut that could wait.
    battery.levels(at("18:48"), at("19:00"), MELS=18)
    battery.stack(at("18:30"), 148.5).stack(at("18:30"), 112).stack(at("18:30"), 640, soFlag=True)
    battery.acceptance(at("20:00"), [(0, 0), (1, 30), (10, 30), (11, 0)])  # Not yet metered.
    _meter(battery, day, usual_mwh=0, others={"03:30": -6.9, "17:00": 9.9, "18:30": 6, "20:00": None})
    return battery


def _turbine(day: date) -> SimulatedUnit:
    at = partial(_at, day)
    parameters = QUICK | {"SEL": 60, "RURE": 12, "RDRE": 12, "NDZ": 30}
    turbine = SimulatedUnit("RESERVE-2").parameters(london(day), **parameters)
    turbine.levels(london(day), london(day + DAY), PN=70, MELS=140)
    turbine.levels(at("09:00"), at("10:00"), MELS=90)  # A technical fault.
    turbine.parameters(at("10:30"), RURE=(12, 80, 2.5)).parameters(at("11:00"), RURE=12)  # Too slow past an elbow.
    turbine.parameters(at("11:40"), NTO=4).parameters(at("12:00"), NTO=2)  # Too much notice.
    _meter(turbine, day, usual_mwh=35, others={})
    return turbine


def build(cast: Cast) -> None:
    day = cast.today - 2 * DAY
    first = _unit(cast, "RESERVE-1", "Reserve battery", Unit.ReserveType.THROUGH_ZERO)
    second = _unit(cast, "RESERVE-2", "Reserve gas turbine", Unit.ReserveType.GENERATOR)
    held = [
        (first, "NBR", 20, "2.10", "03:00", "05:00"),
        (first, "PBR", 30, "7.40", "16:00", "21:00"),
        (second, "PBR", 40, "5.25", "07:00", "13:00"),
    ]
    drafts = [
        Contract(unit=unit, product=product, start=period, end=period + HALF_HOUR, mw=mw, price=Decimal(price))
        for unit, product, mw, price, opens, closes in held
        for period in steps(_at(day, opens), _at(day, closes), HALF_HOUR)
    ]
    for draft in drafts:
        draft.source = Contract.Source.IMPORTED
    file = ContentFile(as_json([*_battery(day).records, *_turbine(day).records]), f"elexon-{day}.json")
    with transaction.atomic():
        uploads.receive(actor=cast.analyst, file=file, now=cast.now)
        awards.award(actor=cast.operator, drafts=drafts)
    message = "The demo's units are fictional, so Elexon was not asked. Their data was uploaded instead."
    ElexonFetch.objects.create(unit=first, first_day=day, last_day=day, status="failed", message=message)
