"""Each period's error, K, payment and cause."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from contracts.terms.windows import Floats, Micros
from monitoring.response import offline
from monitoring.response.formats import read_frequency
from monitoring.response.inputs import Inputs
from monitoring.response.rules import doubts, wording
from portal.kit.calendar import HALF_HOUR, SettlementPeriod, spoken, to_micros
from portal.kit.money import ZERO
from portal.kit.tables import ReadOptions, Source

NOT_COVERED = "No contract covers the time of this data."


@dataclass(frozen=True)
class Scoresheet:
    """The contracted periods that have samples, and those that have none."""

    scored: list[offline.Scored]
    without_data: list[offline.Scored]
    warnings: list[str]

    def periods(self) -> list[dict[str, Any]]:
        return [_row(row) for row in self.scored]

    def as_data(self) -> dict[str, Any]:
        """What `score --json` prints."""
        totals = _totals(self.scored, self.without_data)
        return {"periods": self.periods(), **totals, "warnings": self.warnings, "sources": _sources(self.scored)}


def score(inputs: Inputs, *, frequency: Sequence[Source] = (), energy_limited: bool = False) -> Scoresheet:
    """`frequency` is the published one, against which the data's clock is checked."""
    published = _published_frequency(frequency)
    blocks = offline.assess_blocks(
        inputs.blocks(),
        inputs.terms,
        published=doubts.published_in(*published) if published else None,
        energy_limited=energy_limited,
    )
    scored = [row for block in blocks for row in block.rows if row.pay.score]
    without_data = [row for block in blocks for row in block.rows if not row.pay.score]
    without_data += offline.without_any_data(inputs.awards, inputs.units, edition=inputs.edition)
    warnings = [*_warnings(scored), *_energy_warnings(blocks)]
    if published:
        warnings += _unchecked(scored, published_us=published[0])
    return Scoresheet(scored, without_data, warnings)


def _published_frequency(sources: Sequence[Source]) -> tuple[Micros, Floats] | None:
    """The options that say how to read the unit's own files do not bear on the operator's."""
    if not sources:
        return None
    times, readings = zip(*(read_frequency(source, ReadOptions()) for source in sources), strict=True)
    t_us, first = np.unique(np.concatenate(times), return_index=True)
    return t_us, np.concatenate(readings)[first]


def _totals(scored: Sequence[offline.Scored], without_data: Sequence[offline.Scored]) -> dict[str, Any]:
    return {
        "total": sum((row.pay.payment or ZERO for row in scored), ZERO),
        "at_risk": sum((row.pay.at_risk for row in scored), ZERO),
        "indicative_total": sum((row.pay.indicative for row in scored), ZERO),
        "awaiting_data": sum((row.awaiting_data for row in (*scored, *without_data)), ZERO),
        "periods_without_data": len({(row.unit, row.pay.start) for row in without_data}),
    }


def _energy_warnings(blocks: Sequence[offline.Assessed]) -> list[str]:
    """One for each unit to which the rules on energy and ramps would matter, had they been applied."""
    first: dict[str, str] = {}
    for block in blocks:
        if finding := block.if_energy_limited:
            whose = f"{block.unit}: " if block.unit else ""
            advice = "If the unit is energy limited, as a battery is, use --energy-limited, which would find this:"
            first.setdefault(block.unit, f"{whose}{advice} {finding.message}")
    return list(first.values())


def _unchecked(scored: Sequence[offline.Scored], *, published_us: Micros) -> list[str]:
    """A warning if the published frequency leaves out some periods, since silence would seem to clear their clock."""
    starts = sorted({row.pay.start for row in scored})
    bounds_us = np.array([[to_micros(start), to_micros(start + HALF_HOUR)] for start in starts]).reshape(-1, 2)
    first, after = np.searchsorted(published_us, bounds_us).T
    missed = [start for start, count in zip(starts, after - first, strict=True) if count == 0]
    if not missed:
        return []
    return [f"The published frequency does not cover {len(missed):,} of the periods, the first at {spoken(missed[0])}."]


def _warnings(scored: Sequence[offline.Scored]) -> list[str]:
    """The first of each kind for each unit, with unclear flags before all else."""
    if not scored:
        return [NOT_COVERED]
    first: dict[tuple[str, str], str] = {}
    for row in scored:
        whose = f"{row.unit}: " if row.unit else ""
        if row.pay.score and row.pay.score.slow_step_s:
            first.setdefault(("DATA", row.unit), f"{whose}{wording.too_slow(row.pay.score)}")
        for finding in (*row.pay.ruling.flagged, *row.pay.ruling.doubted):
            cure = " Use --one-means all." if finding.code == "FLAG" else ""
            first.setdefault((finding.code, row.unit), f"{whose}{finding.message}{cure}")
    unclear_flags = [text for (code, _), text in first.items() if code == "FLAG"]
    others = [text for (code, _), text in first.items() if code != "FLAG"]
    return [*unclear_flags, *others]


def _sources(scored: Sequence[offline.Scored]) -> dict[str, Any]:
    """For each edition used, where each of its rules comes from."""
    editions = dict.fromkeys(row.edition for row in scored)
    return {edition.name: {rule: vars(source) for rule, source in edition.sources.items()} for edition in editions}


def _row(row: offline.Scored) -> dict[str, Any]:
    pay = row.pay
    period = SettlementPeriod(pay.start)
    assert pay.score
    cause, reason = wording.explain(pay, row.edition)
    own = pay.score.cause
    return {
        "unit": row.unit,
        "product": row.product,
        "start": pay.start,
        "settlement_date": period.day,
        "settlement_period": period.number,
        **offline.figures_of(pay),
        "at_risk": pay.at_risk,
        "indicative": pay.indicative,
        "edition": row.edition.name,
        "second_hand": row.edition.second_hand,
        "worst_at": pay.score.worst.at if pay.score.worst else None,
        "cause": cause,
        "cause_size": own.size if own else None,
        "cause_began": own.began if own else None,
        "causes": [fault.code for fault in own.faults] if own else [],
        "error_remaining": own.remains if own else None,
        "reason": reason,
        "flags": [finding.code for finding in (*pay.ruling.flagged, *pay.ruling.doubted)],
    }
