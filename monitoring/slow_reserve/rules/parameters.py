"""Schedule 2: the checks that a unit's parameters decide, whether or not it is called."""

from collections.abc import Sequence
from functools import lru_cache
from math import isfinite

from contracts.prequalification.rules.reserve import ReserveParameters
from contracts.terms.reserve import ReserveEdition
from monitoring.reserve.rules.ramps import check_time_to_full_delivery, ramp, starting_points
from monitoring.reserve.rules.unit_data import Piece
from monitoring.reserve.rules.verdicts import FAIL, NOT_CHECKED, PASS, TOLERANCE, Check, figure, no_data
from monitoring.slow_reserve.rules.facts import PARAMETERS, Duty

CODES = ("RESP", "CEAS", "MNZT", "MZT", "SRMP")
FREE_RAMP = Check(NOT_CHECKED, "The unit's notice is short, so its ramp has no limit.")


@lru_cache(maxsize=4096)
def _within(what: str, minutes: float, most: float) -> Check:
    """Whether a time is within its limit. `what` begins the working."""
    taken = f"{figure(minutes)} minutes" if isfinite(minutes) else "for ever"
    if minutes > most + TOLERANCE:
        return Check(FAIL, f"{what} {taken} > {figure(most)}.")
    return Check(PASS, f"{what} {taken} ≤ {figure(most)}.")


def _check_setting(pieces: Sequence[Piece], name: str, most: float) -> Check:
    """Whether a dynamic parameter stays within its limit. One breach fails it, even if part of the period is unknown."""
    stated = [piece.first[name] for piece in pieces if name in piece.first]
    check = _within(f"{name} is", max(stated, default=0.0), most)
    if check.verdict != FAIL and len(stated) < len(pieces):
        return no_data([name])
    return check


def _check_cease(pieces: Sequence[Piece], duty: Duty) -> Check:
    """CEAS: the slowest ramp back from the contracted MW to the FPN."""
    missing = []
    ramps = []
    for piece in pieces:
        if "PN" not in piece.first:
            missing.append("PN")
            continue
        for _, fpn, _ in starting_points(piece, duty.direction, duty.mw):
            back = ramp(from_mw=fpn + duty.direction * duty.mw, to_mw=fpn, rates=piece.rates)
            ramps.append(back)
            missing += back.missing
    if not ramps:
        return no_data(missing)
    slowest = max(ramps, key=lambda each: each.minutes)
    check = _within(f"Ramping back: {slowest.working()} =", slowest.minutes, duty.edition.cease_minutes)
    if check.verdict != FAIL and missing:
        return no_data(missing)
    return check


def _ramp_limit(*, notice_minutes: float, rate: float, mw: float) -> Check:
    stated = f"With {figure(notice_minutes)} minutes' notice, the ramp of {figure(rate)} MW a minute"
    if rate > mw + TOLERANCE:
        return Check(FAIL, f"{stated} > {figure(mw)}.")
    return Check(PASS, f"{stated} ≤ {figure(mw)}.")


def _check_submitted_ramp(pieces: Sequence[Piece], duty: Duty) -> Check:
    """SRMP: a unit with a long notice may not state a rate above its contracted MW a minute."""
    known = [piece for piece in pieces if "PN" in piece.first]
    missing = [] if len(known) == len(pieces) else ["PN"]
    check = FREE_RAMP
    for piece in known:
        for instant, fpn, notice in starting_points(piece, duty.direction, duty.mw):
            if notice not in piece.first:
                missing.append(notice)
            elif piece.first[notice] > duty.edition.free_ramp_notice_minutes:
                climb = ramp(from_mw=fpn, to_mw=fpn + duty.direction * duty.mw, rates=piece.rates)
                missing += climb.missing
                fastest = max((rate for _, rate in climb.legs), default=0.0)
                check = _ramp_limit(notice_minutes=piece.first[notice], rate=fastest, mw=duty.mw)
                if check.verdict == FAIL:
                    return check._replace(at=instant)
    return no_data(missing) if missing else check


def check_dynamic_parameters(pieces: Sequence[Piece], duty: Duty) -> dict[str, Check]:
    """The checks of a BM unit's dynamic parameters. Its response time is found just as for Balancing Reserve."""
    edition = duty.edition
    response, _ = check_time_to_full_delivery(
        pieces=pieces, direction=duty.direction, quantity_mw=duty.mw, most_minutes=edition.response_minutes
    )
    return {
        "RESP": response,
        "CEAS": _check_cease(pieces, duty),
        "MNZT": _check_setting(pieces, "MNZT", edition.activation_minutes),
        "MZT": _check_setting(pieces, "MZT", edition.recovery_minutes),
        "SRMP": _check_submitted_ramp(pieces, duty),
    }


@lru_cache(maxsize=4096)
def check_stated_parameters(given: ReserveParameters | None, mw: float, edition: ReserveEdition) -> dict[str, Check]:
    """The same checks of a non-BM unit's stated parameters. Its ramp rate is derived from its time to full delivery."""
    if given is None:
        return dict.fromkeys(CODES, no_data([PARAMETERS]))
    submitted_ramp = FREE_RAMP
    if given.notice_s > edition.free_ramp_notice_minutes * 60:
        rate = mw * 60 / max(given.time_to_full_delivery_s, 1)
        submitted_ramp = _ramp_limit(notice_minutes=given.notice_s / 60, rate=rate, mw=mw)
    return {
        "RESP": _within("The response time is", given.response_time_s / 60, edition.response_minutes),
        "CEAS": _within("The cease time is", given.cease_time_s / 60, edition.cease_minutes),
        "MNZT": _within("The minimum activation is", given.minimum_activation_minutes, edition.activation_minutes),
        "MZT": _within("The recovery period is", given.recovery_minutes, edition.recovery_minutes),
        "SRMP": submitted_ramp,
    }
