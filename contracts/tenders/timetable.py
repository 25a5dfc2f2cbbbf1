"""The operator's seasons and tender rounds."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction

from contracts.tenders.models import Season, TenderRound
from contracts.tenders.rules.windows import DayType, first_overlap, parse_windows, term_label, term_of
from portal.accounts import audit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, london_date
from portal.kit.errors import Refused

# A window is a contract, and no contract may last a day, even when the clocks go back.
LONGEST_WINDOW_HOURS = 22


def _check_windows(season: Season) -> None:
    for field, kind in (("working_windows", DayType.WORKING), ("non_working_windows", DayType.NON_WORKING)):
        try:
            rules = parse_windows(getattr(season, field), kind)
        except ValueError as error:
            raise Refused(str(error), field=field) from None
        if any(rule.end_minute - rule.start_minute > LONGEST_WINDOW_HOURS * 60 for rule in rules):
            raise Refused(f"A window lasts at most {LONGEST_WINDOW_HOURS} hours.", field=field)
    if not season.windows():
        raise Refused("The season needs at least one window.", field="working_windows")
    near = Season.objects.exclude(pk=season.pk).filter(
        first_day__lte=season.last_day + DAY, last_day__gte=season.first_day - DAY
    )
    for other in near:
        if other.first_day <= season.last_day and season.first_day <= other.last_day:
            raise Refused(f"Season {other} runs from {other.first_day} to {other.last_day}.", field="first_day")
    if clash := first_overlap([window for each in (season, *near) for window in each.windows()]):
        raise Refused(f"Two windows overlap on {clash.day}.", field="working_windows")


@transaction.atomic
def save_season(*, actor: Actor, season: Season) -> Season:
    actor.require(Can.OPERATE)
    if season.pk and season.tenders.filter(status__in=["submitted", "accepted"]).exists():
        raise Refused("Tenders have been made for this season, so it can no longer change.")
    season.term = term_of(season.first_day)
    season.name = f"{term_label(season.term)}.{season.number}"
    if term_of(season.last_day) != season.term:
        raise Refused(f"The season must end by 31 March {season.term + 1}, with its term.", field="last_day")
    if Season.objects.exclude(pk=season.pk).filter(name=season.name).exists():
        raise Refused(f"Season {season.name} exists already.", field="number")
    _check_windows(season)
    return audit.save(actor, season, "Changed" if season.pk else "Published")


@transaction.atomic
def publish_round(
    *, actor: Actor, number: int, opens_at: datetime, closes_at: datetime, seasons: Sequence[Season]
) -> TenderRound:
    actor.require(Can.OPERATE)
    made = TenderRound(year=term_of(london_date(closes_at)), number=number, opens_at=opens_at, closes_at=closes_at)
    if TenderRound.objects.filter(year=made.year, number=number).exists():
        raise Refused(f"{made} exists already. A year has three rounds.", field="number")
    audit.save(actor, made, "Published")
    made.seasons.set(seasons)
    return made


@transaction.atomic
def close_round(*, actor: Actor, round: TenderRound, now: datetime) -> TenderRound:
    actor.require(Can.OPERATE)
    round = TenderRound.objects.select_for_update().get(pk=round.pk)
    if not round.is_open(now):
        raise Refused(f"{round} is not open.")
    round.closes_at = now
    return audit.save(actor, round, "Closed early")
