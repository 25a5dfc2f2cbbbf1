"""Guide 4.1.1 to 4.1.3 and 4.2.1 to 4.2.3: a day's availability, utilisation and failures."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from itertools import groupby

from contracts.tenders.rules.terms import Kind, Route
from monitoring.reserve.instants import period_at
from monitoring.stor.rules.catalogue import Group
from monitoring.stor.rules.facts import PERIOD
from monitoring.stor.rules.outcomes import CallOff, Period, Segment, Stage, Standing, WindowOutcome, to_places
from portal.kit.calendar import LONDON
from portal.kit.money import round_half_up
from settlement.reports.rules.sheet import Ledger, Line, Pairs, Section, flag, total

UNIT = "Supplier Code"
_FLAGS = ("Util Fail", "Manl Fail", "Auto Fail", "FF", "FM", "Avail Rate", "Avail Payment")
_FAILS = ("Resp Fail", "Delv Fail", "Othr Fail")
_ENERGY = ("Expected Energy", "Delivered Energy", "Capped Energy")
SBA = (
    UNIT,
    "Win",
    "SP",
    "Avail",
    "BO",
    "BID",
    "OFFER",
    "BOVol",
    "FPN",
    "NDZ",
    "MZT",
    "MNZT",
    "METERED VOLUME",
    *_FLAGS,
)
SNA = (UNIT, "Win", "SP", "Avail", "METERED VOLUME", "CAPAB FAIL", *_FLAGS)
SBU = (
    UNIT,
    "Sn",
    "Start",
    "End",
    "Win",
    "FPN Volume",
    "BidOff",
    "QM Metered Volume",
    "QME Expected Volume",
    "Expected Energy",
    "Delivered Energy",
    "Delivery PerCent",
    "Capped Energy",
    *_FAILS,
)
SNU = (
    UNIT,
    "Sn",
    "Issue",
    "Start",
    "End",
    "Win",
    "Inst",
    "Contract Energy",
    "Expected Energy",
    "Delivered Energy",
    "Deliv PerCent",
    "Capped Energy",
    "Util Rate",
    "Util Payment",
    *_FAILS,
    "Ramp Flag",
)
FAILURES = (
    "Contract Id",
    "Failure Start",
    "SP|start",
    "Failure End",
    "SP|end",
    "Code",
    "Group",
    "Description of Failure",
)


def _clock(instant: float, pattern: str = "%H:%M:%S") -> str:
    return datetime.fromtimestamp(round(instant), LONDON).strftime(pattern)


def _contract(ledger: Ledger) -> Pairs:
    terms = ledger.terms
    return [("Contract No.", terms.number), ("Contract ID", terms.unit), ("Committed Contract", terms.service.title())]


def _availability_about(ledger: Ledger) -> Pairs:
    terms = ledger.terms
    last_window, _ = ledger.periods[-1]
    if terms.route == Route.NON_BM:
        unmetered = any(period.missing and period.payment is not None for _, period in ledger.periods)
        return [
            ("Standby Tolerance", None),
            ("Capacity", terms.contracted_mw),
            ("Meter Delay", 0),
            ("Bad Meter Flag", flag(unmetered)),
            ("Negative Load", flag(terms.kind == Kind.DEMAND_REDUCER)),
            ("Availability Reduction", f"{last_window.penalty_percent}%"),
        ]
    return [
        ("Response Time", terms.response_minutes),
        ("Standby Tolerance", None),
        ("Expected Capacity", terms.contracted_mw),
        ("Maximum Utilisation Period", terms.maximum_utilisation_minutes),
        ("Availability Reduction", f"{last_window.penalty_percent}%"),
        ("Import Capacity", None),
        ("Recovery Period", terms.recovery_minutes),
        ("Utilisation Rate", terms.utilisation_rate),
        ("Minimum Utilisation Period", terms.minimum_utilisation_minutes),
    ]


def _availability_line(ledger: Ledger, window: WindowOutcome, period: Period) -> Line:
    events = window.events_at(period)

    def figure(name: str, places: int) -> Decimal | None:
        value = period.balancing.get(name)
        return None if value is None else to_places(value, places)

    levels = [level for level in (period.declared_mw, figure("mel", 3)) if level is not None]
    return Line(
        {
            UNIT: ledger.terms.unit,
            "Win": window.number,
            "SP": period_at(period.start).number,
            "Avail": min(levels, default=None),
            "BO": figure("offer", 2),
            "BID": figure("bid", 2),
            "OFFER": figure("offer", 2),
            "BOVol": figure("accepted_mwh", 3),
            "FPN": figure("notified_mwh", 3),
            "NDZ": figure("ndz", 0),
            "MZT": figure("mzt", 0),
            "MNZT": figure("mnzt", 0),
            "METERED VOLUME": period.metered_mwh,
            "CAPAB FAIL": flag(any(event.group == Group.AVAILABILITY for event in events)),
            "Util Fail": flag(any(event.group in (Group.UTILISATION, Group.DELIVERY) for event in events)),
            "Manl Fail": flag(any(event.manual for event in events)),
            "Auto Fail": flag(any(not event.manual for event in events)),
            "FF": period.failure_flag,
            "FM": int(not period.force_majeure),
            "Avail Rate": ledger.terms.availability_rate,
            "Avail Payment": period.payment,
        }
    )


def _with_company_total(sections: list[Section], label: str, columns: Sequence[str]) -> list[Section]:
    lines = [line for section in sections for line in section.lines]
    return [*sections, Section([], [total(label, lines, under=UNIT, columns=columns)])]


def availability(ledgers: Sequence[Ledger]) -> list[Section]:
    """A line for each period, with totals by window, contract and company."""
    sections = []
    paid = ["Avail Payment"]
    for ledger in ledgers:
        if not ledger.periods:
            continue
        lines = []
        for _, entries in groupby(ledger.periods, key=lambda entry: entry[0].start):
            of_window = [_availability_line(ledger, window, period) for window, period in entries]
            lines += [*of_window, total("Window Total", of_window, under=UNIT, columns=paid)]
        lines.append(total("Contract Total", lines, under=UNIT, columns=paid))
        sections.append(Section([*_contract(ledger), *_availability_about(ledger)], lines))
    return _with_company_total(sections, "Company Total", paid)


def _utilisation_line(ledger: Ledger, number: int, call_off: CallOff, segment: Segment) -> Line:
    expected = segment.expected_mwh
    delivered = segment.delivered_mwh
    notified = segment.notified_mwh
    percent = round_half_up(100 * delivered / expected, 1) if expected else None
    events = [event for event in ledger.events if event.start <= segment.start < event.end]
    standing = {event.code for event in events if event.standing == Standing.STANDS}
    return Line(
        {
            UNIT: ledger.terms.unit,
            "Sn": call_off.season,
            "Issue": _clock(call_off.issued),
            "Start": _clock(segment.start),
            "End": _clock(segment.end),
            "Win": segment.window_number if segment.contracted else "Opt",
            "Inst": number,
            "FPN Volume": notified,
            "BidOff": expected,
            "QM Metered Volume": None if notified is None or segment.missing_minutes else notified + delivered,
            "QME Expected Volume": None if notified is None else notified + expected,
            "Contract Energy": to_places(float(ledger.terms.contracted_mw) * (segment.end - segment.start) / 3600),
            "Expected Energy": expected,
            "Delivered Energy": delivered,
            "Delivery PerCent": percent,
            "Deliv PerCent": percent,
            "Capped Energy": segment.capped_mwh,
            "Util Rate": segment.rate,
            "Util Payment": None if call_off.pending else segment.payment,
            "Resp Fail": flag("RESP" in call_off.failures and call_off.steady[0] == segment),
            "Delv Fail": flag("CDEL" in call_off.failures and segment.stage == Stage.STEADY),
            "Othr Fail": flag(standing - {"RESP", "CDEL"}),
            "Ramp Flag": "" if segment.stage == Stage.STEADY else "R",
        }
    )


def utilisation(ledgers: Sequence[Ledger]) -> list[Section]:
    """A line for each segment of a call-off, with totals by call-off, contract and company."""
    sections = []
    summed = [*_ENERGY, "Util Payment"]
    for ledger in ledgers:
        if not ledger.segments:
            continue
        lines = []
        mw = ledger.terms.contracted_mw
        by_call_off = groupby(ledger.segments, key=lambda entry: entry[0].issued)
        for number, (_, entries) in enumerate(by_call_off, start=1):
            of_call_off = [_utilisation_line(ledger, number, call_off, segment) for call_off, segment in entries]
            lines += [*of_call_off, total("Utilisation Totals", of_call_off, under=UNIT, columns=summed)]
        lines.append(total("Contract Totals", lines, under=UNIT, columns=summed))
        capacity: Pairs = [("Capacity", mw), ("OPT Capacity", mw)]
        if ledger.terms.route == Route.BM:
            capacity = [("EXP CAPACITY", mw), ("IMP CAPACITY", None)]
        sections.append(Section([*_contract(ledger), *capacity], lines))
    return _with_company_total(sections, "Company Totals", summed)


def _failure_lines(ledger: Ledger) -> Iterator[Line]:
    for event in ledger.events:
        standing = "" if event.standing == Standing.STANDS else f" ({event.standing.replace('-', ' ')})"
        cells = (
            ledger.terms.unit,
            _clock(event.start, "%Y-%m-%d %H:%M"),
            period_at(event.start).number,
            _clock(event.end, "%Y-%m-%d %H:%M"),
            period_at(event.end - PERIOD).number,
            event.code,
            event.group.capitalize(),
            f"{event.description}{standing}. {event.detail}",
        )
        yield Line(dict(zip(FAILURES, cells, strict=True)))


def failures(ledgers: Sequence[Ledger]) -> list[Section]:
    """A line for each event of default."""
    return [Section([], [line for ledger in ledgers for line in _failure_lines(ledger)])]
