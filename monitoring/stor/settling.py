"""Settling a unit's term, and storing what changed.

One event moves every payment of its month, and one call-off its season's claw-back, so the term is the unit of work.
"""

from datetime import date, datetime, timedelta

from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.tenders.queries import holdings
from monitoring.reserve.instants import moment, seconds
from monitoring.results.services import Verdict, record
from monitoring.stor import codec, models, queries
from monitoring.stor.rules.outcomes import CallOff, Settlement
from monitoring.stor.rules.settle import settle
from monitoring.stor.signals import term_settled
from monitoring.stor.verdicts import verdicts_of
from portal.accounts import audit
from portal.accounts.actor import system
from portal.kit.calendar import london

# Elexon's metering comes about a week late. After this long, missing metering is an event of default.
DATA_GRACE = timedelta(days=9)


def settle_term(*, unit: Unit, term: int, now: datetime, why: str) -> None:
    """Settles one term of one unit, and stores it. The caller holds the unit's lock.

    Seasons just outside the term are settled too, for what crosses its ends, but are not stored.
    """
    first = date(term, 4, 1) - queries.MARGIN
    last = date(term + 1, 3, 31) + queries.MARGIN
    held = list(holdings(first, last).filter(unit=unit))
    own = {holding.season.name: holding.season_id for holding in held if holding.season.term == term}
    settlement = Settlement((), (), ())
    live = {}
    if own:
        seasons = [holding.as_held() for holding in held]
        contracts = Contract.objects.live().filter(unit=unit, product="STOR", start__gte=london(seasons[0].first_day))
        live = {seconds(contract.start): contract for contract in contracts.select_related("unit")}
        whole = settle(
            seasons=seasons,
            facts=queries.facts_of(unit, seasons, live),
            catalogue=queries.catalogue(),
            now=now.timestamp(),
            data_due_until=(now - DATA_GRACE).timestamp(),
        )
        settlement = Settlement(
            tuple(season for season in whole.seasons if season.name in own),
            tuple(window for window in whole.windows if window.season in own and window.start in live),
            tuple(call_off for call_off in whole.call_offs if call_off.season in own),
        )
    _store_windows(unit, term, settlement, own, live, why)
    overdue = models.Window.objects.filter(unit=unit, season__term=term, end__lte=now - DATA_GRACE)
    overdue.filter(is_past_grace=False).update(is_past_grace=True)
    _store_call_offs(unit, term, settlement, own, why)
    term_settled.send(Unit, unit=unit, term=term, settlement=settlement)


def _store_windows(
    unit: Unit, term: int, settlement: Settlement, seasons: dict[str, int], live: dict[int, Contract], why: str
) -> None:
    """Makes the term's stored windows equal to the settlement's, and records the periods of those that changed."""
    stored = {seconds(row.start): row for row in models.Window.objects.filter(unit=unit, season__term=term)}
    rows: list[models.Window] = []
    verdicts: list[Verdict] = []
    for window in settlement.windows:
        contract = live[window.start]
        data = codec.encode(window)
        old = stored.pop(window.start, None)
        if old is None or (old.data, old.contract_id) != (data, contract.pk):
            rows.append(
                models.Window(
                    unit=unit,
                    contract=contract,
                    season_id=seasons[window.season],
                    start=contract.start,
                    end=contract.end,
                    state=window.state,
                    payment=window.payment,
                    data=data,
                )
            )
            verdicts += verdicts_of(window, contract)
    models.Window.objects.filter(pk__in=[row.pk for row in stored.values()]).delete()
    changing = ["contract", "season", "end", "state", "payment", "data"]
    models.Window.objects.bulk_create(
        rows, 500, update_conflicts=True, unique_fields=["unit", "start"], update_fields=changing
    )
    record(verdicts, why=why)


def _state_of(call_off: CallOff) -> str:
    if call_off.pending:
        return "awaiting-data"
    return "failed" if call_off.failures else "delivered"


def _span_of(call_off: CallOff) -> tuple[float, float]:
    """From its first segment to its last. One that was ceased before its ramp has only its instruction's times."""
    if not call_off.segments:
        return call_off.issued, call_off.ceased
    return call_off.segments[0].start, call_off.segments[-1].end


def _store_call_offs(unit: Unit, term: int, settlement: Settlement, seasons: dict[str, int], why: str) -> None:
    """Makes the term's stored call-offs equal to the settlement's."""
    stored = {row.start: row for row in models.CallOff.objects.filter(unit=unit, season__term=term)}
    for call_off in settlement.call_offs:
        data = codec.encode(call_off)
        start, end = _span_of(call_off)
        # A call-off on the edge of two terms can move from one to the other when a season is won or voided.
        row = stored.pop(moment(start), None) or models.CallOff.objects.filter(unit=unit, start=moment(start)).first()
        if row is None or row.data != data:
            before = str(row.payment) if row else None
            row = row or models.CallOff(unit=unit, start=moment(start))
            row.season_id = seasons[call_off.season]
            row.end = moment(end)
            row.payment = call_off.payment
            row.data = data
            row.issued = moment(call_off.issued)
            row.ceased = moment(call_off.ceased)
            row.state = _state_of(call_off)
            row.save()
            audit.record(system(), row, f"Settled: {why}", changes={"payment": [before, str(row.payment)]})
    models.CallOff.objects.filter(pk__in=[row.pk for row in stored.values()]).delete()
