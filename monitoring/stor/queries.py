"""A unit's stored facts, and its stored settlement."""

from datetime import date, datetime

from django.db.models import QuerySet

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.tenders.models import Holding
from contracts.tenders.queries import holdings
from contracts.tenders.rules.terms import Route
from contracts.tenders.rules.windows import Season
from monitoring.reserve.instants import seconds
from monitoring.reserve.other_services import held_beside
from monitoring.reserve.queries import unit_data
from monitoring.reserve.rules.unit_data import UnitData
from monitoring.stor import minutes, models
from monitoring.stor.rules.catalogue import Catalogue
from monitoring.stor.rules.facts import Declaration, Facts, Instruction, Ruling, RulingKind, Span
from monitoring.stor.rules.outcomes import Settlement
from portal.kit.calendar import DAY, london, london_date

# No call-off lasts longer, so nothing further off can reach into a span of days.
MARGIN = 3 * DAY


def catalogue() -> Catalogue:
    return {entry.code: entry.as_rule() for entry in models.EventType.objects.all()}


def held_around(unit: Unit, start: datetime, end: datetime) -> QuerySet[Holding]:
    """The unit's seasons within a day of a span, since a window or a call-off can cross a season's edge."""
    return holdings(london_date(start) - DAY, london_date(end) + DAY).filter(unit=unit)


def is_bm_during(unit: Unit, start: datetime, end: datetime) -> bool:
    """Whether the unit's tenders for that time all take the BM route. A later edit of the register changes nothing."""
    during = holdings(london_date(start), london_date(end)).filter(unit=unit)
    routes = {holding.tender.route for holding in during or held_around(unit, start, end)}
    return routes == {Route.BM} if routes else unit.is_bm


def instructions_of(unit: Unit, start: datetime, end: datetime) -> list[Instruction]:
    ceased = models.Instruction.objects.in_force().filter(unit=unit, issued__lt=end, ceased__gt=start)
    return [Instruction(seconds(row.issued), seconds(row.ceased)) for row in ceased if row.ceased]


def _span_of(row: models.Ruling | Contract) -> Span:
    return Span(seconds(row.start), seconds(row.end))


def facts_of(unit: Unit, seasons: list[Season], live: dict[int, Contract]) -> Facts:
    """What is stored about a unit in some seasons. `live` holds its contracts by their start."""
    start = london(seasons[0].first_day) - MARGIN
    end = london(seasons[-1].last_day + DAY) + MARGIN
    during = {"unit": unit, "start__lt": end, "end__gt": start}
    declarations = [
        Declaration(row.submitted_at.timestamp(), seconds(row.start), seconds(row.end), row.mw)
        for row in models.Declaration.objects.in_force().filter(**during).order_by("pk")
    ]
    rejections = []
    rulings = []
    for row in models.Ruling.objects.in_force().filter(**during).order_by("pk"):
        if row.kind == models.Ruling.Kind.REJECTION:
            rejections.append(_span_of(row))
        else:
            rulings.append(Ruling(RulingKind(row.kind), *_span_of(row), row.code, row.reason))
    void = Contract.objects.filter(**during, product="STOR").exclude(voided_at=None)
    is_ever_bm = any(season.terms.route == Route.BM for season in seasons)
    return Facts(
        metering=minutes.load(unit, start, end),
        instructions=instructions_of(unit, start, end),
        declarations=declarations,
        rejections=rejections,
        voided=[_span_of(contract) for contract in void if seconds(contract.start) not in live],
        rulings=rulings,
        held_beside=held_beside(unit, service="STOR", start=start, end=end),
        balancing=unit_data(unit, start, end) if is_ever_bm else UnitData({}),
    )


def settlements(company_id: int, first_day: date, last_day: date) -> list[Settlement]:
    """What is stored for each of the company's units, as far as it touches those days."""
    during = {"start__lt": london(last_day + DAY), "end__gt": london(first_day)}
    by_unit: dict[int, list[Holding]] = {}
    for holding in holdings(first_day - 2 * MARGIN, last_day + 2 * MARGIN).filter(unit__company=company_id):
        by_unit.setdefault(holding.unit_id, []).append(holding)
    found = []
    for unit_id, held in by_unit.items():
        own = {"unit": unit_id, "season__in": [holding.season_id for holding in held], **during}
        windows = tuple(record.outcome for record in models.Window.objects.filter(**own).order_by("start"))
        call_offs = tuple(record.outcome for record in models.CallOff.objects.filter(**own).order_by("start"))
        found.append(Settlement(tuple(holding.as_held() for holding in held), windows, call_offs))
    return found
