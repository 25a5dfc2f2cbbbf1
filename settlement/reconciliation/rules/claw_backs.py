"""Guide 3.4.2 and 3.4.3: the seasonal delivery and term availability reconciliations, final or so far."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

from contracts.tenders.rules.windows import Season, term_label, term_of
from monitoring.stor.rules.outcomes import OPTIONAL_STATES, ZERO, Period, Segment, Settlement, WindowOutcome, to_places

LEAST_DELIVERY = Fraction(95, 100)
LEAST_AVAILABILITY = Fraction(85, 100)


@dataclass(frozen=True)
class Reconciliation:
    """
    A season's or a term's claw-back, with its working.

    For a season, `percent` is the energy delivered. For a term it is availability, if every period still open is paid.
    """

    scope: str
    name: str
    first_day: date
    last_day: date
    percent: Decimal | None
    availability_payments: Decimal
    claw_back: Decimal
    working: str
    forecast: str
    windows_to_claw_back: int | None = None


def _percent(share: Fraction) -> Decimal:
    return to_places(100 * share, 2)


def _counted_mwh(segments: Sequence[Segment]) -> Decimal:
    """What one call-off delivered, up to its own expected total.

    A ramp is expected at half power throughout, so a cap on each segment would mark down even a perfect one.
    """
    expected = sum((segment.expected_mwh for segment in segments), ZERO)
    delivered = sum((segment.delivered_mwh for segment in segments), ZERO)
    return max(ZERO, min(expected, delivered))


def _counted_call_offs(season: Season, settlement: Settlement) -> list[list[Segment]]:
    """The segments of each call-off that count towards a season's delivery."""
    call_offs = [call_off for call_off in settlement.call_offs if call_off.season == season.name]
    counted = [[segment for segment in call_off.segments if segment.reconciled] for call_off in call_offs]
    return [segments for segments in counted if segments]


def reconcile_season(season: Season, settlement: Settlement) -> Reconciliation:
    """3.4.2: a season that delivers under 95% loses that shortfall's share of its availability payments."""
    paid = sum((window.payment for window in settlement.windows if window.season == season.name), ZERO)
    call_offs = _counted_call_offs(season, settlement)
    expected_mwh = sum((segment.expected_mwh for segments in call_offs for segment in segments), ZERO)
    delivered_mwh = sum((_counted_mwh(segments) for segments in call_offs), ZERO)
    no_claw_back = Reconciliation(
        scope="season",
        name=season.name,
        first_day=season.first_day,
        last_day=season.last_day,
        percent=None,
        availability_payments=paid,
        claw_back=ZERO,
        working="No call-off counts.",
        forecast="No claw-back without a call-off.",
    )
    if not expected_mwh:
        return no_claw_back

    share = Fraction(delivered_mwh) / Fraction(expected_mwh)
    working = f"Delivered {delivered_mwh} of {expected_mwh} MWh expected = {_percent(share)}%"
    margin_mwh = Fraction(delivered_mwh) - LEAST_DELIVERY * Fraction(expected_mwh)
    if share >= LEAST_DELIVERY:
        forecast = f"Missing more than {to_places(margin_mwh / LEAST_DELIVERY)} MWh starts the seasonal claw-back."
        return replace(no_claw_back, percent=_percent(share), working=f"{working} ≥ 95%.", forecast=forecast)

    threshold = season.terms.call_off_threshold
    weight = min(Fraction(1), Fraction(len(call_offs), threshold))
    amount = to_places((1 - share) * Fraction(paid) * weight, 2)
    formula = f"{_percent(1 - share)}% × £{paid:,} × min(1, {len(call_offs)}/{threshold} call-offs)"
    return replace(
        no_claw_back,
        percent=_percent(share),
        claw_back=amount,
        working=f"{working} < 95%: {formula} = £{amount:,}.",
        forecast=f"Another {to_places(-margin_mwh / (1 - LEAST_DELIVERY))} MWh delivered in full ends the claw-back.",
    )


def _forecast(*, lost: int, contracted: int, still_open: Sequence[int]) -> tuple[str, int | None]:
    """
    How many more lost windows would start the term's claw-back, in words and as a number.

    `still_open` has, for each window that is not yet decided, the number of its periods that could be lost.
    """
    spare_periods = (1 - LEAST_AVAILABILITY) * contracted - lost
    if spare_periods < 0:
        return "The term claw-back has started: each further lost period adds to it.", 0
    for count, periods in enumerate(accumulate(still_open), start=1):
        if periods > spare_periods:
            noun = "window" if count == 1 else "windows"
            return f"{count} more lost {noun} and the term claw-back starts.", count
    return "No term claw-back, whatever happens in the windows now contracted.", None


def _contracted_periods(window: WindowOutcome) -> list[Period]:
    """The periods that count towards a term's availability: none of an optional window, nor under force majeure."""
    if window.state in OPTIONAL_STATES:
        return []
    return [period for period in window.periods if not period.force_majeure]


def reconcile_term(year: int, windows: Sequence[WindowOutcome], seasons: Sequence[Reconciliation]) -> Reconciliation:
    """3.4.3: a term that is under 85% available loses the points short, as a share of what its seasons kept."""
    held = [_contracted_periods(window) for window in windows]
    contracted = sum(len(periods) for periods in held)
    lost = sum(period.failure_flag == 0 for periods in held for period in periods)
    undecided = [sum(period.payment is None for period in periods) for periods in held]
    kept = sum((season.availability_payments - season.claw_back for season in seasons), ZERO)
    no_claw_back = Reconciliation(
        scope="term",
        name=term_label(year),
        first_day=date(year, 4, 1),
        last_day=date(year + 1, 3, 31),
        percent=None,
        availability_payments=kept,
        claw_back=ZERO,
        working="No period is contracted.",
        forecast="Nothing to reconcile.",
    )
    if not contracted:
        return no_claw_back

    share = Fraction(contracted - lost, contracted)
    points_short = max(Fraction(0), LEAST_AVAILABILITY - share)
    amount = to_places(points_short * Fraction(kept), 2)
    working = f"{lost:,} of {contracted:,} contracted periods lost, leaving {_percent(share)}%"
    if points_short:
        working += f" < 85%: {_percent(points_short)}% × £{kept:,} = £{amount:,}."
    else:
        working += " ≥ 85%."
    forecast, to_go = _forecast(lost=lost, contracted=contracted, still_open=[count for count in undecided if count])
    return replace(
        no_claw_back,
        percent=_percent(share),
        claw_back=amount,
        working=working,
        forecast=forecast,
        windows_to_claw_back=to_go,
    )


def reconcile(settlement: Settlement) -> list[Reconciliation]:
    """Each term's seasons, followed by the term."""
    found: list[Reconciliation] = []
    for year in sorted({term_of(season.first_day) for season in settlement.seasons}):
        own = [season for season in settlement.seasons if term_of(season.first_day) == year]
        names = {season.name for season in own}
        windows = [window for window in settlement.windows if window.season in names]
        seasons = [reconcile_season(season, settlement) for season in own]
        found += [*seasons, reconcile_term(year, windows, seasons)]
    return found
