"""Taking a non-BM unit's baselines."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from decimal import Decimal

from django.db import transaction
from django.template.defaultfilters import pluralize

from contracts.register.models import Unit
from contracts.register.queries import lock_units
from monitoring.operations import queries
from monitoring.operations.models import Baseline
from monitoring.operations.rules import baselines as rules
from monitoring.operations.rules.baselines import Segment
from monitoring.operations.services.rescoring import baseline_changed
from monitoring.response.formats import MAX_MW
from monitoring.response.queries import Duties
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, HALF_HOUR, MINUTE, floor, spoken
from portal.kit.errors import Refused
from portal.kit.money import round_half_up

LONGEST = 62 * DAY


class BaselineRefused(Refused):
    """`at` is the offending minute, by which a file's row can be found."""

    def __init__(self, message: str, *, at: datetime) -> None:
        super().__init__(message, field="profile")
        self.at = at


def _check_line(segment: Segment) -> None:
    start = segment.start
    is_on_minutes = start == floor(start, MINUTE) and segment.end == floor(segment.end, MINUTE)
    if start >= segment.end or not is_on_minutes:
        raise BaselineRefused(f"The line from {spoken(start)} must run forward, between whole minutes.", at=start)
    if any(abs(mw) > MAX_MW or mw != round_half_up(mw, rules.PLACES) for mw in (segment.from_mw, segment.to_mw)):
        message = f"The levels from {spoken(start)} must have at most 4 decimals (6.2), and be within {MAX_MW:,} MW."
        raise BaselineRefused(message, at=start)


def _check_form(segments: Sequence[Segment]) -> None:
    for segment in segments:
        _check_line(segment)
    total = sum((segment.end - segment.start for segment in segments), timedelta())
    reach = max(segment.end for segment in segments) - min(segments).start
    if max(total, reach) > LONGEST:
        raise BaselineRefused(f"Send at most {LONGEST.days} days of baselines at a time.", at=max(segments).start)


def _check_levels(
    segments: Sequence[Segment], levels: Mapping[datetime, tuple[Decimal | None, Decimal | None]], duties: Duties
) -> None:
    """6.4 iii and iv: an export or import level that is given must be the baseline plus or less the contracts."""
    for segment in segments:
        if segment.start not in levels:
            continue
        volumes = duties.volumes_mw(segment.start)
        due = (
            segment.from_mw + rules.side_mw(volumes, upward=True),
            segment.from_mw - rules.side_mw(volumes, upward=False),
        )
        for name, given, right in zip(("export", "import"), levels[segment.start], due, strict=True):
            if given is not None and given != right:
                message = f"The {name} level at {spoken(segment.start)} must be {right} MW: the baseline ± the contracts (6.4)."
                raise BaselineRefused(message, at=segment.start)


def _check_periods(periods: Mapping[datetime, Sequence[Segment]], *, sent_at: datetime) -> None:
    for start, segments in periods.items():
        if gap := rules.first_gap(start, segments):
            message = f"Each period needs one unbroken baseline, and this has a gap or an overlap at {spoken(gap)}."
            raise BaselineRefused(message, at=gap)
        if sent_at > (due := rules.deadline(start)):
            message = f"The baseline for {spoken(start)} was due by {spoken(due)}, 60 minutes ahead (6.4)."
            raise BaselineRefused(message, at=start)


def _check_ramps(segments: Sequence[Segment], *, changed: set[datetime], duties: Duties) -> None:
    """6.8. A breach counts if it lies in a changed period, or in the step from one to the next."""
    for breach in rules.ramp_breaches(segments, duties.ramp_limited_mw):
        if breach.period_start in changed or breach.at - HALF_HOUR in changed:
            raise BaselineRefused(f"{breach.message.removesuffix('.')} (6.8).", at=breach.at)


def _baseline(unit: Unit, start: datetime, segments: Sequence[Segment], sent_at: datetime) -> Baseline:
    profile = [
        [(line.start - start) // MINUTE, (line.end - start) // MINUTE, str(line.from_mw), str(line.to_mw)]
        for line in segments
    ]
    energy_mwh = round_half_up(sum((line.mwh for line in segments), Decimal(0)), 3)
    return Baseline(unit=unit, start=start, profile=profile, energy_mwh=energy_mwh, submitted_at=sent_at)


def drafts_in_time(unit: Unit, segments: Sequence[Segment], *, sent_at: datetime) -> list[Baseline]:
    """An unsaved row for each period whose deadline had not passed."""
    periods = rules.by_period(segments).items()
    return [_baseline(unit, start, own, sent_at) for start, own in periods if sent_at <= rules.deadline(start)]


def check(
    *,
    actor: Actor,
    unit: Unit,
    segments: Sequence[Segment],
    now: datetime,
    submitted_at: datetime | None = None,
    levels: Mapping[datetime, tuple[Decimal | None, Decimal | None]] | None = None,
) -> dict[datetime, list[Segment]]:
    """Refuses a baseline that may not be submitted. Otherwise it locks the unit, and gives the periods that would change."""
    actor.require(Can.SUBMIT, company=unit.company_id)
    if unit.is_bm:
        raise Refused(
            f"{unit} is a BM unit, so its baseline is its physical notification (6.3). Upload Elexon's PN data.",
            field="unit",
        )
    if submitted_at and not (actor.can(Can.OPERATE) and submitted_at <= now):
        raise Refused("Only the operator can record an earlier time of submission.", field="submitted_at")
    _check_form(segments)
    lock_units([unit.pk])
    sent_at = submitted_at or now
    periods = rules.by_period(segments)
    first = min(periods)
    end = max(periods) + HALF_HOUR
    stored = rules.by_period(queries.baseline(unit, first - HALF_HOUR, end + HALF_HOUR))
    changed = {start: own for start, own in periods.items() if stored.get(start) != own}
    duties = Duties(unit, first - HALF_HOUR, end + HALF_HOUR)

    _check_periods(changed, sent_at=sent_at)
    _check_levels(segments, levels or {}, duties)
    if unit.energy_limited:
        kept = [segment for start, own in stored.items() if start not in periods for segment in own]
        _check_ramps([*kept, *segments], changed=set(changed), duties=duties)
    return changed


@transaction.atomic
def submit(
    *,
    actor: Actor,
    unit: Unit,
    segments: Sequence[Segment],
    now: datetime,
    submitted_at: datetime | None = None,
    levels: Mapping[datetime, tuple[Decimal | None, Decimal | None]] | None = None,
) -> list[Baseline]:
    """
    Stores a baseline, whole or not at all, and gives the current row of each of its periods.

    A period that is sent again unchanged is left alone, even past its deadline.
    `submitted_at` records a baseline that reached the operator by another route, and so needs `Can.OPERATE`.
    """
    changed = check(actor=actor, unit=unit, segments=segments, now=now, submitted_at=submitted_at, levels=levels)
    sent_at = submitted_at or now
    periods = rules.by_period(segments)
    current = Baseline.objects.filter(unit=unit, is_current=True, start__range=(min(periods), max(periods)))
    current.filter(start__in=list(changed)).update(is_current=False)
    made = Baseline.objects.bulk_create(_baseline(unit, start, own, sent_at) for start, own in changed.items())
    if made:
        audit.record(actor, made[0], f"Submitted baselines for {len(made)} period{pluralize(len(made))}")
        baseline_changed(unit, made[0].start, made[-1].start + HALF_HOUR, why="A baseline was submitted")
    return [row for row in current.order_by("start") if row.start in periods]


def refresh_current(unit: Unit, starts: Sequence[datetime]) -> None:
    """Makes the last baseline in force of each period its current one. Hold the unit's lock."""
    rows = Baseline.objects.filter(unit=unit, start__in=starts)
    last_of_each = dict(rows.filter(withdrawn_at=None).order_by("pk").values_list("start", "pk"))
    rows.update(is_current=False)
    rows.filter(pk__in=last_of_each.values()).update(is_current=True)
