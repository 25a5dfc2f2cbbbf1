"""Guide 3.1.1: a BM unit is watched through its acceptances, its parameters and its half-hourly metering."""

from collections.abc import Iterator
from decimal import Decimal

from contracts.tenders.rules.terms import Terms
from monitoring.reserve.rules.ramps import ramp
from monitoring.reserve.rules.unit_data import Piece, UnitData
from monitoring.reserve.rules.verdicts import TOLERANCE, figure
from monitoring.stor.rules.facts import PERIOD, Instruction
from monitoring.stor.rules.outcomes import ZERO, CallOff, Segment, Stage, to_places
from monitoring.stor.rules.schedule import Schedule
from monitoring.stor.rules.utilisation import NO_ENERGY, is_contracted, is_reconciled

_NEEDED = ("MELS", "PN", "NDZ", "MZT", "MNZT", "SEL")
Run = tuple[Instruction, list[int]]


def accepted_runs(data: UnitData) -> list[Run]:
    """Each run of consecutive periods with a net offer volume is one call-off."""
    runs: list[list[int]] = []
    for start in map(int, data.instructed_periods()):
        if (data.accepted_mwh(start) or 0) > TOLERANCE:
            if not runs or runs[-1][-1] + PERIOD != start:
                runs.append([])
            runs[-1].append(start)
    return [(_instruction(data, run[0], run[-1] + PERIOD), run) for run in runs]


def _instruction(data: UnitData, start: int, end: int) -> Instruction:
    """Issued when first accepted, and ceased when the last descent begins."""
    lines = data.acceptances.between(start, end)
    if not lines:
        return Instruction(start, end)
    held = [line for line in lines if line.to_mw >= line.from_mw and line.to_mw > lines[-1].to_mw] or lines
    return Instruction(int(min(lines[0].notified_at or lines[0].start, lines[0].start)), int(held[-1].end))


def measure_run(*, run: Run, data: UnitData, schedule: Schedule) -> CallOff:
    instruction, periods = run
    segments = []
    for start in periods:
        slot, metered = schedule.at(start), data.metered_mwh.get(start)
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


def _excesses(piece: Piece, terms: Terms) -> Iterator[tuple[str, float, str]]:
    mw, values = float(terms.contracted_mw), piece.first
    if "MELS" in values:
        mel = min(values["MELS"], piece.last["MELS"])
        yield "BMEL", mw - mel, f"MEL is {figure(mel)} MW against {figure(mw)} MW contracted."
    if "PN" in values:
        fpn = max(values["PN"], piece.last["PN"])
        yield "BFPN", fpn, f"FPN is {figure(fpn)} MW."
    if "NDZ" in values:
        minutes = values["NDZ"] + ramp(from_mw=0, to_mw=mw, rates=piece.rates).minutes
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
    *, data: UnitData, terms: Terms, start: int
) -> tuple[list[tuple[str, Decimal, str]], tuple[str, ...], dict[str, float | None]]:
    """(code, excess, detail) for each parameter past its limit; the datasets wanting; the sheet's figures."""
    pieces, pair = data.pieces(start, start + PERIOD), data.first_pair(start)
    excesses = [excess for piece in pieces for excess in _excesses(piece, terms)]
    missing = {name for piece in pieces for name in (*_NEEDED, "RURE") if name not in {*piece.first, *piece.rates}}
    if pair is None or pair.offer is None:
        missing.add("BOD")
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
        **{name.lower(): pieces[0].first.get(name) for name in ("NDZ", "MZT", "MNZT")},
    }
    beyond = [(code, Decimal(f"{excess:.6f}"), detail) for code, excess, detail in excesses if excess > TOLERANCE]
    return beyond, tuple(sorted(missing)), figures
