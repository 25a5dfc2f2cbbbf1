"""An unbroken week of Slow Reserve for a non-BM unit, with some faults, and a contract that is still to be declared."""

import io
import zipfile
from dataclasses import asdict
from datetime import datetime, time
from decimal import Decimal

from django.core.files.base import ContentFile
from django.db import transaction

from contracts.awards import services as awards
from contracts.awards.models import Contract
from contracts.prequalification import services as applications
from contracts.register.models import Unit
from monitoring.slow_reserve import services
from monitoring.slow_reserve.simulation import PARAMETERS, SimulatedCall, SimulatedReserve
from monitoring.uploads import services as uploads
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, floor, london, steps
from portal.site.demo.cast import Cast

NAME = "SLOW-1"
MW = 20
PRICE = Decimal("3.40")
DAYS = 7
WINDOW = 4 * HOUR
# Days ago, start, cease, share of the MW delivered, seconds late.
CALLS = [
    (6, "17:10", "17:55", 1.01, 0),
    (4, "08:05", "08:50", 0.88, 0),
    (2, "17:40", "18:25", 1.0, 0),
    (1, "18:05", "19:20", 1.0, 100),
]


def _at(cast: Cast, days_ago: int, clock: str = "00:00") -> datetime:
    return london(cast.today - days_ago * DAY, time.fromisoformat(clock))


def _unit(cast: Cast) -> Unit:
    unit = Unit.objects.create(company=cast.provider, identifier=NAME, name="Gas engines")
    stated = {name: value for name, value in asdict(PARAMETERS).items() if value is not None}
    approved_at = cast.now - 60 * DAY
    applications.record(actor=cast.operator, unit=unit, service="SR", quantities={"PSR": MW}, now=approved_at, **stated)
    return unit


def _files(cast: Cast, start: datetime, end: datetime) -> ContentFile:
    calls = [
        SimulatedCall(_at(cast, ago, began), _at(cast, ago, cease), gain, late)
        for ago, began, cease, gain, late in CALLS
    ]
    unit = SimulatedReserve(unit=NAME, product="PSR", mw=MW, price=PRICE, windows=[(start, end)], calls=calls)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in unit.data_files().items():
            archive.writestr(name, content)
    return ContentFile(buffer.getvalue(), "slow-reserve-week.zip")


def _contract(unit: Unit, start: datetime, end: datetime) -> Contract:
    return Contract(unit=unit, product="PSR", start=start, end=end, mw=MW, price=PRICE, source=Contract.Source.IMPORTED)


def build(cast: Cast) -> None:
    unit = _unit(cast)
    start = _at(cast, DAYS)
    end = min(_at(cast, 0), floor(cast.now, HALF_HOUR) - HALF_HOUR)
    drafts = [_contract(unit, opens, min(end, opens + WINDOW)) for opens in steps(start, end, WINDOW)]
    drafts.append(_contract(unit, _at(cast, -1, "15:00"), _at(cast, -1, "17:00")))
    # The upload is queued first, so that the week is not judged before its data is there.
    with transaction.atomic():
        uploads.receive(actor=cast.operator, file=_files(cast, start, end), now=cast.now)
        awards.award(actor=cast.operator, drafts=drafts)
        tripped = _at(cast, 3, "11:00")
        reason = "An engine tripped on low oil pressure."
        services.rule(
            actor=cast.trader,
            unit=unit,
            kind="inability",
            reason=reason,
            start=tripped,
            end=tripped + HOUR,
            now=tripped,
        )
