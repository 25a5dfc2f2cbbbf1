"""Gathers what the report says, and writes it. Every figure reaches the template as text."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import timedelta
from decimal import Decimal
from importlib.resources import files
from pathlib import Path
from typing import Any

from django.template import Context, Engine

from contracts.awards.rules import period_value
from monitoring.health import describing
from monitoring.health.offline import check_units
from monitoring.health.report.drawing import drawing
from monitoring.response.inputs import Inputs
from monitoring.response.offline import Scored
from monitoring.response.rules import wording
from monitoring.response.rules.trace import trace_of
from monitoring.results.causes import cause_name
from portal.kit.calendar import EfaBlock, SettlementPeriod, spoken, to_micros
from portal.kit.errors import Refused
from portal.kit.money import ZERO, pounds

MOST_CHARTS = 12
CLOSE_UP = timedelta(seconds=10)


def _value(row: Scored) -> Decimal:
    return period_value(price=row.price, mw=row.mw)


def _lost(row: Scored) -> Decimal:
    return _value(row) - (row.pay.payment or ZERO) - row.awaiting_data


def _totals(scored: Sequence[Scored]) -> dict[str, str]:
    """Contracted is the sum of paid, lost and awaited."""
    amounts = {
        "contracted": map(_value, scored),
        "paid": (row.pay.payment or ZERO for row in scored),
        "lost": map(_lost, scored),
        "awaited": (row.awaiting_data for row in scored),
        "at_risk": (row.pay.at_risk for row in scored),
    }
    return {name: pounds(sum(values, ZERO)) for name, values in amounts.items()}


def _causes(scored: Sequence[Scored]) -> list[dict[str, str]]:
    lost: dict[str, Decimal] = defaultdict(Decimal)
    for row in scored:
        if _lost(row) > 0:
            lost[wording.explain(row.pay, row.edition)[0]] += _lost(row)
    dearest = max(lost.values(), default=ZERO)
    return [
        {"name": cause_name(cause), "lost": pounds(lost[cause]), "width": f"{lost[cause] / dearest:.1%}"}
        for cause in sorted(lost, key=lost.__getitem__, reverse=True)
    ]


def _worst_moments(inputs: Inputs, scored: Sequence[Scored]) -> list[dict[str, Any]]:
    """The period that set K in each of the dearest blocks. If nothing was lost, the period with the greatest error."""
    lost: dict[tuple[str, str, EfaBlock], Decimal] = defaultdict(Decimal)
    for row in scored:
        lost[row.unit, row.product, EfaBlock.containing(row.pay.start)] += _lost(row)

    def block_loss(row: Scored) -> Decimal:
        return lost[row.unit, row.product, EfaBlock.containing(row.pay.start)]

    deciding = [row for row in scored if row.pay.score and row.pay.score.worst and row.pay.score == row.pay.decided_by]
    deciding.sort(key=lambda row: (block_loss(row), row.pay.score and row.pay.score.error), reverse=True)
    chosen = [row for row in deciding if row.pay.block_k != 1][:MOST_CHARTS] or deciding[:1]
    blocks = {(block.unit, block.held.block): block for block in inputs.blocks()}
    moments = []
    for row in chosen:
        assert row.pay.score and row.pay.score.worst
        at = row.pay.score.worst.at
        block = blocks[row.unit, EfaBlock.containing(at)]
        reach = 3 * CLOSE_UP if row.pay.score.slow else CLOSE_UP
        start = max(at - reach, block.held.block.start)
        trace = trace_of(block.samples(), block.held, product=row.product, start=start, end=at + reach)
        assert trace
        moments.append(
            _period(row) | {"lost": pounds(block_loss(row)), "drawing": drawing(trace, worst_us=to_micros(at))}
        )
    return moments


def _period(row: Scored) -> dict[str, Any]:
    assert row.pay.score
    return {
        "unit": row.unit,
        "product": row.product,
        "start": f"{spoken(row.pay.start)}, period {SettlementPeriod(row.pay.start).number}",
        "error": f"{row.pay.score.error:.2%}",
        "k": f"{row.pay.block_k:.4f}",
        "paid": pounds(row.pay.payment or ZERO),
        "lost": pounds(_lost(row)),
        "reason": wording.explain(row.pay, row.edition)[1],
    }


def _missing(without_data: Sequence[Scored]) -> list[dict[str, Any]]:
    """The blocks that have periods with no samples, the earliest first."""
    by_block: dict[tuple[EfaBlock, str], list[Scored]] = defaultdict(list)
    for row in without_data:
        by_block[EfaBlock.containing(row.pay.start), row.unit].append(row)
    return [
        {
            "unit": unit,
            "start": spoken(block.start),
            "periods": str(len({row.pay.start for row in rows})),
            "awaited": pounds(sum((row.awaiting_data for row in rows), ZERO)),
        }
        for (block, unit), rows in sorted(by_block.items())
    ]


def write(
    path: Path,
    inputs: Inputs,
    scored: Sequence[Scored],
    *,
    warnings: Sequence[str],
    without_data: Sequence[Scored] = (),
) -> None:
    editions = dict.fromkeys(row.edition for row in scored)
    starts = [row.pay.start for row in scored]
    context = {
        "span": f"{spoken(min(starts))} to {spoken(SettlementPeriod(max(starts)).end)}" if starts else "",
        "warnings": warnings,
        "totals": _totals([*scored, *without_data]),
        "awaits_data": bool(without_data) or any(row.awaiting_data for row in scored),
        "missing": _missing(without_data),
        "causes": _causes(scored),
        "units": [
            {"name": one.unit, "outlook": one.outlook, "figures": describing.figures(one.health)}
            for one in check_units(inputs)
        ],
        "moments": _worst_moments(inputs, scored),
        "periods": [_period(row) for row in scored],
        "editions": [{"title": edition.title, "second_hand": bool(edition.second_hand)} for edition in editions],
    }
    template = Engine().from_string((files(__package__) / "page.html").read_text("utf-8"))
    try:
        path.write_text(template.render(Context(context, use_l10n=False, use_tz=False)), "utf-8")
    except OSError as error:
        raise Refused(f"{path} cannot be written: {error.strerror}.") from error
