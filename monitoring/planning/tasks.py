"""Works a plan out. Run again, it starts from the beginning and ends the same."""

from collections.abc import Callable, Iterator, Sequence
from datetime import datetime
from typing import Any

from contracts.terms.edition import edition_named
from contracts.terms.windows import Floats, Micros
from monitoring.planning import charts, describing
from monitoring.planning.models import Plan
from monitoring.planning.rules import sizing
from monitoring.planning.rules.backtest import BlockRun, run
from monitoring.planning.rules.history import History, history_of
from monitoring.planning.rules.mix import Mix
from monitoring.planning.rules.price import floor_price
from monitoring.planning.rules.recovery import PERIOD_H, POLICIES, USUAL_POLICY
from monitoring.response import published
from portal.jobs.queue import job
from portal.kit.calendar import MICROSECOND, service_day_span

_READ_PER_CENT = 40  # Of the progress shown.
_Option = tuple[dict[str, Any], Sequence[BlockRun]]


def _give_up(*, plan_id: int, error: str = "It could not finish, and the fault is logged.") -> None:
    Plan.objects.filter(pk=plan_id, status=Plan.State.RUNNING).update(status=Plan.State.FAILED, error=error)


@job(on_failure=_give_up)
def work_out(*, plan_id: int) -> None:
    waiting = Plan.objects.filter(pk=plan_id, status=Plan.State.RUNNING)
    plan = waiting.first()
    if plan is None:
        return

    def reach(per_cent: int) -> None:
        if per_cent != plan.progress:
            plan.progress = per_cent
            waiting.update(progress=per_cent)

    history = _history(plan, reach)
    if not history.blocks:
        _give_up(plan_id=plan_id, error=describing.NO_WHOLE_BLOCK)
        return
    options = []
    drawn = {}
    for option, blocks in _options(plan, history):
        options.append(option)
        if blocks:
            drawn[option["name"]] = charts.both(plan.battery, blocks)
        reach((plan.progress + 100) // 2)
    waiting.update(
        status=Plan.State.DONE,
        progress=100,
        blocks=len(history.blocks),
        notes=describing.coverage_notes(history),
        options=options,
        charts=drawn,
    )


def _history(plan: Plan, reach: Callable[[int], None]) -> History:
    first, _ = service_day_span(plan.first_day)
    _, end = service_day_span(plan.last_day)

    def readings_between(start: datetime, until: datetime) -> tuple[Micros, Floats] | None:
        reach(int(_READ_PER_CENT * max(0, (start - first) / (end - first))))
        return published.frequency_between(company_id=plan.company_id, start=start, end=until)

    return history_of(readings_between, first=first, last=end - MICROSECOND)


def _options(plan: Plan, history: History) -> Iterator[_Option]:
    """The user's mix as given, if the battery has the power for it, and then the most of each thing."""
    edition = edition_named(plan.edition)
    policy = POLICIES[USUAL_POLICY]
    proportions = sizing.each_service(edition)
    if plan.mix:
        mix = Mix(plan.mix, edition)
        breach = sizing.standing_breach(plan.battery, mix)
        has_the_power = not sizing.power_breach(plan.battery, mix)
        blocks = list(run(plan.battery, history.blocks, [mix] * len(history.blocks), policy)) if has_the_power else []
        reason = f"{mix} {breach.words}." if breach else ""
        given = {"name": describing.GIVEN, "contracts": plan.mix, "binds": breach and breach.rule, "reason": reason}
        yield given | _figures(plan, blocks), blocks
        proportions = {describing.MIX: plan.mix, **proportions}
    for name, parts in proportions.items():
        found = sizing.size(plan.battery, history.blocks, proportions=parts, edition=edition, policy=policy)
        figures = _figures(plan, found.blocks)
        yield describing.size_row(name, found, figures) | figures, found.blocks


def _figures(plan: Plan, blocks: Sequence[BlockRun]) -> dict[str, Any]:
    if not blocks:
        return {}
    totals = describing.totals(plan.battery, blocks, plan.prices)
    break_even = totals["break_even"]
    return totals | {
        "hours": sum(len(block.periods) for block in blocks) * PERIOD_H,
        "floor_price": None if break_even is None else floor_price(break_even),
    }
