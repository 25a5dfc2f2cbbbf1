"""What a unit's tile on the Live page shows."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from urllib.parse import urlencode

from django.urls import reverse

from contracts.register.models import Unit
from monitoring.live import demo
from monitoring.live.models import LiveUnit
from monitoring.live.rules.alarms import KINDS, Alarm
from monitoring.live.rules.trace import SPAN_S, STEP_S, Point
from monitoring.live.services import subject_of
from monitoring.live.wire import UnitState
from monitoring.operations.models import Alert, Outage
from portal.web.forms import as_typed

OUTAGE_KINDS = ("breach", "unavailable", "silence", "frozen")  # The alarms that may mean a unit cannot deliver.
_HEIGHT = 90
_EDGE = 5
_LEAST_RANGE_SHARE = 0.1  # Of the volume, so that a calm unit's noise does not fill the chart.
_TONES = {"breach": "bad", "unavailable": "bad", "silence": "bad", "sound": "good", "idle": "plain"}


@dataclass(frozen=True, kw_only=True)
class Drawing:
    """SVG paths in a box of 300 by 90, which is a second to each step across."""

    band: str
    response: str
    breaches: str
    least_mw: float
    most_mw: float


@dataclass(frozen=True, kw_only=True)
class Tile:
    """`alarms` has each raised alarm with its title and its incident. `outage` is one that is open already."""

    record: LiveUnit
    tone: str
    drawing: Drawing | None
    alarms: list[tuple[Alarm, str, Alert | None]]
    outage: Outage | None
    outage_url: str
    is_demo: bool

    @property
    def margin_percent(self) -> float | None:
        return None if self.record.margin is None else max(self.record.margin, 0) * 100


def outage_url(unit: Unit, *, since: datetime, reason: str) -> str:
    given = {"unit": unit, "start": as_typed(since), "reason": reason}
    return f"{reverse('outages-create')}?{urlencode(given)}"


def tiles(records: Sequence[LiveUnit]) -> list[Tile]:
    units = [record.unit_id for record in records]
    standing = Alert.objects.filter(kind=Alert.Kind.LIVE, unit__in=units, resolved_at=None)
    incidents = {(alert.unit_id, alert.subject): alert for alert in standing}
    outages = {outage.unit_id: outage for outage in open_outages(units)}
    found = []
    for record in records:
        raised = sorted(record.state.raised, key=lambda alarm: list(KINDS).index(alarm.kind))
        grave = next((alarm for alarm in raised if alarm.kind in OUTAGE_KINDS), None)
        reason = f"{grave.message} {grave.explanation}".strip() if grave else ""
        tile = Tile(
            record=record,
            tone=_TONES.get(record.status, "warn"),
            drawing=_drawing(record.state),
            alarms=[(one, KINDS[one.kind], incidents.get((record.unit_id, subject_of(one)))) for one in raised],
            outage=outages.get(record.unit_id),
            outage_url=outage_url(record.unit, since=grave.at, reason=reason) if grave else "",
            is_demo=demo.is_simulated(record.unit),
        )
        found.append(tile)
    return found


def open_outages(units: Sequence[int]) -> list[Outage]:
    return list(Outage.objects.in_force().filter(unit__in=units, end=None))


def _drawing(state: UnitState) -> Drawing | None:
    points = state.points
    volume_mw = max(state.volumes_mw.values(), default=1)
    if not points:
        return None
    levels_mw = [mw for point in points for mw in (point.lower_mw, point.upper_mw, point.response_mw)]
    spare_mw = max(0, _LEAST_RANGE_SHARE * max(volume_mw, 1) - (max(levels_mw) - min(levels_mw))) / 2
    least_mw = min(levels_mw) - spare_mw
    most_mw = max(levels_mw) + spare_mw

    def place(point: Point, mw: float) -> str:
        down = _EDGE + (most_mw - mw) / (most_mw - least_mw) * (_HEIGHT - 2 * _EDGE)
        return f"{SPAN_S - STEP_S + point.t_s - points[-1].t_s},{down:.1f}"

    band = []
    response = []
    for run in _unbroken(points):
        edge = [*(place(one, one.upper_mw) for one in run), *(place(one, one.lower_mw) for one in reversed(run))]
        band.append(f"M{' '.join(edge)}Z")
        response.append(f"M{' '.join(place(one, one.response_mw) for one in run)}h0")
    breaches = [f"M{place(one, one.response_mw)}h0" for one in points if one.error > state.limit]
    return Drawing(
        band="".join(band), response="".join(response), breaches="".join(breaches), least_mw=least_mw, most_mw=most_mw
    )


def _unbroken(points: Sequence[Point]) -> list[list[Point]]:
    """No line is drawn across a time without samples."""
    runs: list[list[Point]] = []
    for point in points:
        if not runs or point.t_s - runs[-1][-1].t_s > STEP_S:
            runs.append([])
        runs[-1].append(point)
    return runs
