"""Guide 3.1.1: a BM unit is watched through its acceptances, its parameters and its half-hourly metering."""

from collections.abc import Container, Iterator
from decimal import Decimal
from itertools import groupby

from contracts.tenders.rules.terms import Kind, Route, Terms
from contracts.tenders.rules.windows import local_day
from monitoring.reserve.rules.ramps import Ramp, ramp
from monitoring.reserve.rules.unit_data import Piece, UnitData
from monitoring.reserve.rules.verdicts import TOLERANCE, figure
from monitoring.stor.rules.catalogue import STANDARD
from monitoring.stor.rules.facts import PERIOD, Instruction
from monitoring.stor.rules.outcomes import ZERO, CallOff, Segment, Stage, to_places
from monitoring.stor.rules.schedule import Schedule
from monitoring.stor.rules.utilisation import NO_ENERGY, is_contracted, is_reconciled

# An instruction made up from acceptances, with the start of each of its periods.
Run = tuple[Instruction, list[int]]


def accepted_runs(data: UnitData) -> list[Run]:
    """Each run of consecutive periods with a net offer volume, whether or not it was for STOR."""
    runs: list[list[int]] = []
    for start in map(int, data.instructed_periods()):
        if (data.accepted_mwh(start) or 0) <= TOLERANCE:
            continue
        if runs and runs[-1][-1] + PERIOD == start:
            runs[-1].append(start)
        else:
            runs.append([start])
    return [(_instruction(data, run[0], run[-1] + PERIOD), run) for run in runs]


def _in_bm_season(schedule: Schedule, instant: int) -> bool:
    season = schedule.season_at(instant)
    held = schedule.at(instant) is not None or season.first_day <= local_day(instant) <= season.last_day
    return held and season.terms.route == Route.BM


def _acceptance_spans(data: UnitData) -> dict[int, tuple[float, float]]:
    """From the first to the last instant at which each numbered acceptance sets the level."""
    spans: dict[int, tuple[float, float]] = {}
    for line in data.acceptances.segments:
        if line.sequence:
            first = spans[line.sequence][0] if line.sequence in spans else line.start
            spans[line.sequence] = (first, line.end)
    return spans


def called_off_runs(data: UnitData, schedule: Schedule) -> list[Run]:
    """The call-offs among a unit's offers: those flagged as STOR, and those that fall in a contracted window.

    Each excludes windows from the schedule as it is found, because an ordinary offer in an excluded one is no call-off.
    """
    spans = _acceptance_spans(data)

    def is_called_off(start: int) -> bool:
        lines = data.acceptances.between(start, start + PERIOD)
        reaches = [(start, start + PERIOD), *(spans[line.sequence] for line in lines if line.sequence)]
        in_window = any(is_contracted(slot) for reach in reaches for slot in schedule.touching(*reach))
        return _in_bm_season(schedule, start) and (in_window or any(line.stor_flag for line in lines))

    runs = []
    for _, offered in accepted_runs(data):
        for called_off, group in groupby(offered, key=is_called_off):
            if called_off:
                periods = list(group)
                instruction = _instruction(data, periods[0], periods[-1] + PERIOD)
                schedule.exclude_after(instruction)
                runs.append((instruction, periods))
    return runs


def _instruction(data: UnitData, start: int, end: int) -> Instruction:
    """The instruction that a run amounts to: issued when first accepted, and ceased when its last descent begins."""
    lines = data.acceptances.between(start, end)
    if not lines:
        return Instruction(start, end)
    first = lines[0]
    issued = min(first.notified_at, first.start) if first.notified_at else first.start
    final_mw = lines[-1].to_mw
    rising_or_held = [line for line in lines if line.to_mw >= line.from_mw and line.to_mw > final_mw]
    ceased = (rising_or_held or lines)[-1].end
    return Instruction(int(issued), int(ceased))


def measure_run(*, run: Run, data: UnitData, schedule: Schedule) -> CallOff:
    """A BM call-off, a period at a time. It expects the accepted volume, and delivers the metering less the FPN."""
    instruction, periods = run
    segments = []
    for start in periods:
        slot = schedule.at(start)
        metered = data.metered_mwh.get(start)
        notified = data.lines["PN"].energy_mwh(start, start + PERIOD)
        expected = to_places(data.accepted_mwh(start) or 0)
        delivered = NO_ENERGY if metered is None or notified is None else to_places(metered - notified)
        segments.append(
            Segment(
                start=start,
                end=start + PERIOD,
                stage=Stage.STEADY,
                contracted=is_contracted(slot),
                window_number=slot.window.number if slot else None,
                expected_mwh=expected,
                delivered_mwh=delivered,
                capped_mwh=max(NO_ENERGY, min(expected, delivered)),
                rate=ZERO,
                payment=ZERO,
                missing_minutes=30 if metered is None or notified is None else 0,
                reconciled=is_reconciled(slot, start),
                notified_mwh=None if notified is None else to_places(notified),
            )
        )
    gaps = sum(bool(segment.missing_minutes) for segment in segments)
    notes = (f"B1610 or PN data is missing for {gaps} period(s), which deliver nothing.",) if gaps else ()
    season = schedule.season_at(periods[0])
    return CallOff(season.name, instruction.issued, instruction.ceased, None, None, tuple(segments), notes)


def _run_up(piece: Piece, terms: Terms) -> Ramp:
    """The ramp to the contracted MW. A generator runs up from 0, and a demand reducer from its FPN."""
    start_mw = 0 if terms.kind == Kind.GENERATOR else piece.first.get("PN", 0)
    return ramp(from_mw=start_mw, to_mw=start_mw + float(terms.contracted_mw), rates=piece.rates)


def _lacking(piece: Piece, terms: Terms) -> Iterator[tuple[str, str]]:
    """Each check that lacks a dataset in the piece, as its code and that dataset."""
    needs = [("BMEL", "MELS"), ("BMEL", "PN"), ("BNDZ", "NDZ"), ("BMZT", "MZT"), ("BSEL", "SEL")]
    needs.append(("BFPN" if terms.kind == Kind.GENERATOR else "BNDZ", "PN"))
    if terms.minimum_utilisation_minutes is not None:
        needs.append(("BMNZ", "MNZT"))
    yield from ((code, name) for code, name in needs if name not in piece.first)
    if terms.kind == Kind.GENERATOR or "PN" in piece.first:
        yield from (("BNDZ", name) for name in _run_up(piece, terms).missing)


def _excesses(piece: Piece, terms: Terms) -> Iterator[tuple[str, float, str]]:
    """Each check that the piece has the data for: its code, how far it is past its limit, and that in words."""
    mw = float(terms.contracted_mw)
    values = piece.first
    if "MELS" in values and "PN" in values:
        worst = min(values, piece.last, key=lambda end: end["MELS"] - end["PN"])
        room = worst["MELS"] - worst["PN"]
        levels = f"MEL is {figure(worst['MELS'])} MW and FPN {figure(worst['PN'])} MW"
        yield "BMEL", mw - room, f"{levels}, which leaves {figure(room)} MW against {figure(mw)} MW contracted."
    if "PN" in values and terms.kind == Kind.GENERATOR:
        fpn = max(values["PN"], piece.last["PN"])
        yield "BFPN", fpn, f"FPN is {figure(fpn)} MW."
    if "NDZ" in values and (terms.kind == Kind.GENERATOR or "PN" in values):
        minutes = values["NDZ"] + _run_up(piece, terms).minutes
        allowed = terms.response_minutes
        yield "BNDZ", minutes - allowed, f"NDZ and run-up take {figure(minutes)} minutes against {allowed}."
    for code, name, limit in (
        ("BMZT", "MZT", terms.recovery_minutes),
        ("BMNZ", "MNZT", terms.minimum_utilisation_minutes),
        ("BSEL", "SEL", mw),
    ):
        if name in values and limit is not None:
            yield code, values[name] - limit, f"{name} is {figure(values[name])} against {figure(limit)}."


def inspect_period(
    *, data: UnitData, terms: Terms, start: int, watched: Container[str] = STANDARD
) -> tuple[list[tuple[str, Decimal, str]], tuple[str, ...], dict[str, float | None]]:
    """Checks a BM unit's parameters in one period.

    It gives the code, excess and detail of each that is past its limit, then the datasets that the `watched` checks
    lack, and then the figures for the backing sheet.
    """
    pieces = data.pieces(start, start + PERIOD)
    pair = data.first_pair(start)
    excesses = [excess for piece in pieces for excess in _excesses(piece, terms)]
    lacking = [need for piece in pieces for need in _lacking(piece, terms)]
    if pair is None or pair.offer is None:
        lacking.append(("BOFF", "BOD"))
    else:
        detail = f"The offer price is £{pair.offer:.2f}/MWh against £{terms.utilisation_rate:.2f}."
        excesses.append(("BOFF", pair.offer - float(terms.utilisation_rate), detail))
    limits = [values["MELS"] for piece in pieces for values in (piece.first, piece.last) if "MELS" in values]
    figures = {
        "mel": min(limits, default=None),
        "offer": pair.offer if pair else None,
        "bid": pair.bid if pair else None,
        "accepted_mwh": data.accepted_mwh(start),
        "notified_mwh": data.lines["PN"].energy_mwh(start, start + PERIOD),
        "ndz": pieces[0].first.get("NDZ"),
        "mzt": pieces[0].first.get("MZT"),
        "mnzt": pieces[0].first.get("MNZT"),
    }
    beyond = [(code, Decimal(f"{excess:.6f}"), detail) for code, excess, detail in excesses if excess > TOLERANCE]
    missing = {name for code, name in lacking if code in watched}
    return beyond, tuple(sorted(missing)), figures
