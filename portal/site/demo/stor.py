"""A committed generator, a flexible demand reducer and a BM unit: a season behind them, one under way, one on offer."""

import io
import zipfile
from datetime import date, datetime, time
from decimal import Decimal

import numpy as np
from django.core.files.base import ContentFile
from django.db import transaction

from contracts.register.models import Unit
from contracts.tenders import services as tenders
from contracts.tenders import timetable
from contracts.tenders.models import Season, Tender, TenderRound
from contracts.tenders.rules.windows import term_of
from monitoring.reserve.instants import moment, seconds
from monitoring.reserve.simulation import QUICK, SimulatedUnit
from monitoring.stor import rulings
from monitoring.uploads import services as uploads
from portal.kit.calendar import DAY, HALF_HOUR, MINUTE, iso, london, steps
from portal.kit.tables.writer import write_csv
from portal.site.demo.cast import Cast

GENERATOR = "STOR-GEN"
REDUCER = "STOR-LOAD"
TURBINE = "STOR-BM"
DAYS_BEHIND = 28
# Name, MW, supplied by, service, availability and utilisation rates.
UNITS = {
    GENERATOR: ("Standby gas engines", 12, "generator", "committed", "1.30", 90),
    REDUCER: ("Cold store", 5, "demand-reducer", "flexible", "1.10", 110),
    TURBINE: ("Open-cycle turbine", 40, "generator", "committed", "0.60", 160),
}
# Unit, days ago, issued, ceased, share of the MW delivered, minutes late.
CALL_OFFS = [
    (GENERATOR, 26, "17:05", "18:20", 1.02, 0),
    (GENERATOR, 22, "17:10", "18:40", 0.72, 0),
    (GENERATOR, 19, "07:20", "15:50", 1.0, 0),  # Its recovery excludes the evening window.
    (GENERATOR, 16, "17:40", "18:35", 1.0, 3),
    (GENERATOR, 3, "17:50", "19:25", 1.01, 0),
    (REDUCER, 24, "17:15", "18:30", 1.03, 0),
    (REDUCER, 18, "17:00", "18:10", 0.8, 0),
    (REDUCER, 5, "17:20", "18:15", 1.0, 0),
]


def _at(cast: Cast, days_ago: int, clock: str = "00:00") -> datetime:
    return london(cast.today - days_ago * DAY, time.fromisoformat(clock))


def _seasons(cast: Cast, first: date, last: date) -> list[Season]:
    """One season, or two if the days straddle the end of a term."""
    april = date(term_of(last), 4, 1)
    made = []
    for start, end in [(first, last)] if april <= first else [(first, april - DAY), (april, last)]:
        number = Season.objects.filter(term=term_of(start)).count() + 1
        windows = {"working_windows": "07:00-09:00, 16:30-19:00", "non_working_windows": "17:00-19:00"}
        season = Season(number=number, first_day=start, last_day=end, **windows)
        made.append(timetable.save_season(actor=cast.operator, season=season))
    return made


def _tender(cast: Cast, unit: Unit, round: TenderRound) -> Tender:
    _, mw, kind, service, availability, utilisation = UNITS[unit.identifier]
    prices = {"availability_rate": Decimal(availability), "utilisation_rate": Decimal(utilisation)}
    ramps = {"ramp_up": Decimal(mw) / 5, "ramp_down": Decimal(mw) / 5, "response_minutes": 15, "recovery_minutes": 90}
    tender = Tender(unit=unit, round=round, kind=kind, service=service, contracted_mw=mw, **prices, **ramps)
    tender.optional_rate = Decimal(utilisation + 60)
    tender.call_off_threshold = 3
    return tenders.submit(actor=cast.trader, tender=tender, seasons=list(round.seasons.all()), now=round.opens_at)


def _metering(cast: Cast, name: str) -> bytes:
    minutes = np.arange(seconds(_at(cast, DAYS_BEHIND)) // 60, seconds(cast.now) // 60)
    hour_of_day = minutes // 60 % 24
    minutes = minutes[(hour_of_day >= 5) & (hour_of_day < 21)]
    link_down = seconds(_at(cast, 14, "18:00")) // 3600  # The hour in which the generator's metering link failed.
    minutes_lost = (minutes // 60 == link_down) & (name == GENERATOR)

    resting_mw = 9 if name == REDUCER else 0
    called_mw = -5 if name == REDUCER else 12
    mw = resting_mw + np.random.default_rng(7).normal(0, 0.01 + resting_mw / 150, len(minutes))
    for unit, days_ago, issued, ceased, share, late in CALL_OFFS:
        if unit == name:
            due = seconds(_at(cast, days_ago, issued)) // 60 + 15 + late
            stop = seconds(_at(cast, days_ago, ceased)) // 60
            mw += called_mw * share * np.interp(minutes + 0.5, [due - 5, due, stop, stop + 5], [0, 1, 1, 0])

    times = np.datetime_as_string(minutes[~minutes_lost].astype("datetime64[m]"), "s", "UTC")
    rows = [f"{name},{at},{value:.2f}\n" for at, value in zip(times, mw[~minutes_lost], strict=True)]
    return "".join(["unit,time,mw\n", *rows]).encode()


def _elexon(cast: Cast, seasons: list[Season]) -> bytes:
    unit = SimulatedUnit(TURBINE).parameters(
        _at(cast, DAYS_BEHIND), **QUICK | {"NDZ": 8, "RURE": 8, "SEL": 20, "MZT": 30}
    )
    delivered: dict[datetime, float] = {}
    for days_ago, share in ((25, 1.0), (17, 0.97), (4, 0.99)):
        start = _at(cast, days_ago, "17:30")
        unit.acceptance(start, [(0, 0), (5, 40), (55, 40), (60, 0)])
        delivered |= dict.fromkeys((start, start + HALF_HOUR), round(share * 40 * 27.5 / 60, 3))
    for window in (window for season in seasons for window in season.windows() if moment(window.end) < cast.now):
        start = moment(window.start)
        end = moment(window.end)
        unit.levels(start, end, PN=0, MELS=42).offer(start, end, 155)
        unit.metered(start, *(delivered.get(period, 0) for period in steps(start, end, HALF_HOUR)))
    return unit.levels(_at(cast, 20, "18:00"), _at(cast, 20, "19:00"), MELS=25).file()


def _files(cast: Cast, seasons: list[Season]) -> bytes:
    early = _at(cast, DAYS_BEHIND + 8)
    span = (_at(cast, DAYS_BEHIND), _at(cast, -4))
    declarations = [(name, early, *span, UNITS[name][1]) for name in UNITS] + [
        (REDUCER, early + MINUTE, _at(cast, 13), _at(cast, 10), 0),
        (GENERATOR, _at(cast, 12, "12:00"), _at(cast, 11), _at(cast, 9), 0),
        (GENERATOR, _at(cast, 7, "17:45"), _at(cast, 7, "17:45"), _at(cast, 7, "19:00"), 6),
    ]
    instructions = [
        (unit, _at(cast, ago, issued), _at(cast, ago, ceased)) for unit, ago, issued, ceased, *_ in CALL_OFFS
    ]
    files = {
        "declarations.csv": write_csv(["unit", "submitted", "start", "end", "mw"], declarations),
        "instructions.csv": write_csv(["unit", "issued", "ceased"], instructions),
        "rejections.csv": write_csv(["unit", "start", "end"], [(REDUCER, iso(_at(cast, 22)), iso(_at(cast, 20)))]),
        "elexon.json": _elexon(cast, seasons),
        **{f"metering-{name}.csv": _metering(cast, name) for name in (GENERATOR, REDUCER)},
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def _unit(cast: Cast, identifier: str) -> Unit:
    name, *_ = UNITS[identifier]
    unit = Unit(company=cast.provider, identifier=identifier, name=name)
    if identifier == TURBINE:
        unit.kind = Unit.Kind.PRIMARY
        unit.elexon_id = f"E_{TURBINE}"
        unit.national_grid_id = TURBINE
        unit.reserve_type = Unit.ReserveType.GENERATOR
    unit.save()
    return unit


def build(cast: Cast) -> None:
    operator = cast.operator
    today = cast.today
    long_ago = _at(cast, 70, "09:00")
    units = [_unit(cast, name) for name in UNITS]
    agreement = tenders.request_agreement(actor=cast.admin, units=units, now=long_ago)
    tenders.decide_agreement(actor=operator, agreement=agreement, agree=True, now=long_ago)
    behind = _seasons(cast, today - DAYS_BEHIND * DAY, today - 8 * DAY)
    under_way = _seasons(cast, today - 7 * DAY, today + 10 * DAY)
    held = [*behind, *under_way]
    offered = _seasons(cast, today + 11 * DAY, today + 60 * DAY)
    past = timetable.publish_round(
        actor=operator, number=1, opens_at=long_ago, closes_at=long_ago + 20 * DAY, seasons=held
    )
    span = {"opens_at": _at(cast, 3, "09:00"), "closes_at": _at(cast, -6, "17:00")}
    _tender(cast, units[0], timetable.publish_round(actor=operator, number=2, seasons=offered, **span))

    # The upload is queued first, so that each unit is settled once, with all its data.
    with transaction.atomic():
        uploads.receive(actor=operator, file=ContentFile(_files(cast, held), "stor-season.zip"), now=cast.now)
        for unit in units:
            tenders.decide(actor=operator, tender=_tender(cast, unit, past), accept=True, now=past.closes_at)
        for kind, days_ago, reason in (
            ("waiver", 14, "The operator's own metering link was down."),
            ("force-majeure", 10, "Flooding cut the site's gas supply."),
        ):
            start = _at(cast, days_ago)
            end = _at(cast, days_ago - 1)
            rulings.rule(actor=operator, unit=units[0], kind=kind, start=start, end=end, reason=reason, now=end)
