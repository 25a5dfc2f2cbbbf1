"""Guide 3.4.2 and 3.4.3: the seasonal delivery and term availability reconciliations, final or so far."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

from contracts.tenders.rules.windows import Season, term_label, term_of
from monitoring.stor.rules.outcomes import OPTIONAL_STATES, ZERO, Segment, Settlement, WindowOutcome, to_places

LEAST_DELIVERY = Fraction(95, 100)
LEAST_AVAILABILITY = Fraction(85, 100)


@dataclass(frozen=True)
class Reconciliation:
    """`percent` is delivery for a season. For a term it is availability, if every period still open is paid."""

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


def reconcile_season(season: Season, settlement: Settlement) -> Reconciliation:
    paid = sum((window.payment for window in settlement.windows if window.season == season.name), ZERO)
    counted = [
        [s for s in each.segments if s.reconciled] for each in settlement.call_offs if each.season == season.name
    ]
    expected = sum((segment.expected_mwh for segments in counted for segment in segments), ZERO)
    capped = sum(map(_counted_mwh, counted), ZERO)
    about = ("season", season.name, season.first_day, season.last_day)
    if not expected:
        return Reconciliation(*about, None, paid, ZERO, "No call-off counts.", "No claw-back without a call-off.")
    share = Fraction(capped) / Fraction(expected)
    working = f"Delivered {capped} of {expected} MWh expected = {_percent(share)}%"
    margin_mwh = Fraction(capped) - LEAST_DELIVERY * Fraction(expected)
    if share >= LEAST_DELIVERY:
        forecast = f"Missing more than {to_places(margin_mwh / LEAST_DELIVERY)} MWh starts the seasonal claw-back."
        return Reconciliation(*about, _percent(share), paid, ZERO, f"{working} ≥ 95%.", forecast)
    call_offs = sum(map(bool, counted))
    threshold = season.terms.call_off_threshold
    amount = to_places((1 - share) * Fraction(paid) * Fraction(min(call_offs, threshold), threshold), 2)
    working += f" < 95%: {_percent(1 - share)}% × £{paid:,} × min(1, {call_offs}/{threshold} call-offs) = £{amount:,}."
    forecast = f"Another {to_places(-margin_mwh / (1 - LEAST_DELIVERY))} MWh delivered in full ends the claw-back."
    return Reconciliation(*about, _percent(share), paid, amount, working, forecast)


def _forecast(*, lost: int, contracted: int, still_open: Sequence[int]) -> tuple[str, int | None]:
    spare = (1 - LEAST_AVAILABILITY) * contracted - lost
    if spare < 0:
        return "The term claw-back has started: each further lost period adds to it.", 0
    count = next((n for n, periods in enumerate(accumulate(still_open), 1) if periods > spare), None)
    if count is None:
        return "No term claw-back, whatever happens in the windows now contracted.", None
    return f"{count} more lost window{'s' * (count > 1)} and the term claw-back starts.", count


def reconcile_term(year: int, windows: Sequence[WindowOutcome], seasons: Sequence[Reconciliation]) -> Reconciliation:
    held = [[p for p in w.periods if not p.force_majeure] for w in windows if w.state not in OPTIONAL_STATES]
    contracted = sum(map(len, held))
    lost = sum(not period.failure_flag for periods in held for period in periods)
    still_open = [count for periods in held if (count := sum(period.payment is None for period in periods))]
    net = sum((season.availability_payments - season.claw_back for season in seasons), ZERO)
    about = ("term", term_label(year), date(year, 4, 1), date(year + 1, 3, 31))
    if not contracted:
        return Reconciliation(*about, None, net, ZERO, "No period is contracted.", "Nothing to reconcile.")
    share = Fraction(contracted - lost, contracted)
    amount = to_places(max(Fraction(0), LEAST_AVAILABILITY - share) * Fraction(net), 2)
    working = f"{lost:,} of {contracted:,} contracted periods lost, leaving {_percent(share)}%"
    if share >= LEAST_AVAILABILITY:
        working += " ≥ 85%."
    else:
        working += f" < 85%: {_percent(LEAST_AVAILABILITY - share)}% × £{net:,} = £{amount:,}."
    forecast, to_go = _forecast(lost=lost, contracted=contracted, still_open=still_open)
    return Reconciliation(*about, _percent(share), net, amount, working, forecast, to_go)


def reconcile(settlement: Settlement) -> list[Reconciliation]:
    """Each term's seasons, followed by the term."""
    found: list[Reconciliation] = []
    for year in sorted({term_of(season.first_day) for season in settlement.seasons}):
        seasons = [reconcile_season(s, settlement) for s in settlement.seasons if term_of(s.first_day) == year]
        names = {season.name for season in seasons}
        found += [*seasons, reconcile_term(year, [w for w in settlement.windows if w.season in names], seasons)]
    return found
