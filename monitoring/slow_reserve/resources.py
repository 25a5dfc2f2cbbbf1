"""The pages and API of Quick and Slow Reserve."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import datetime
from typing import Any
from urllib.parse import urlencode

from contracts.terms.products import METERED_RESERVE
from monitoring.results.models import EventOfDefault, PeriodResult, Status
from monitoring.slow_reserve import foresight, forms, services
from monitoring.slow_reserve.describing import CHECKS
from monitoring.slow_reserve.facts import (
    BaselineKind,
    DeclarationKind,
    InstructionKind,
    NoticeOrDecisionKind,
    RejectionKind,
)
from monitoring.slow_reserve.models import (
    ReserveBaseline,
    ReserveDeclaration,
    ReserveInstruction,
    ReserveRuling,
    ReserveUtilisation,
)
from monitoring.slow_reserve.rules.facts import BASELINES, RulingKind
from monitoring.slow_reserve.verdicts import UPCOMING
from monitoring.withdrawals import previews
from monitoring.withdrawals.actions import (
    STANDING,
    STANDING_FILTERS,
    OptionalReasonForm,
    is_in_force,
    restore_action,
    withdraw_action,
)
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.calendar import DAY, HALF_HOUR, spoken
from portal.web.columns import Col
from portal.web.endpoints import Call, Outcome, Preview, action
from portal.web.forms import as_typed
from portal.web.resource import Resource, Todo, register

MOST_TODOS = 10


class _OfUnit(Resource):
    section = "Reserve"
    service = "reserve"
    company_path = "unit__company"
    related = ["unit"]
    ordering = ["-start"]
    dated_by = "start"


def _span_query(result: PeriodResult, *, periods: int = 1, **more: object) -> str:
    span = {"start": as_typed(result.start), "end": as_typed(result.start + periods * HALF_HOUR)}
    return urlencode({"unit": result.unit.identifier, **span, **more})


def _is_reserve_result(obj: Any) -> bool:
    return isinstance(obj, PeriodResult) and obj.product in METERED_RESERVE


def _trouble(result: PeriodResult) -> str:
    """What must be mended before a coming period's gate closes. It is empty if nothing must."""
    names = [CHECKS[code].name.lower() for code in result.detail["events"]]
    if {BASELINES, "PN"}.intersection(result.detail["missing"]):
        names.append("baseline")
    return ", ".join(names)


def _can_be_rejected(actor: Actor, instruction: ReserveInstruction) -> bool:
    return not (instruction.rejected or instruction.withdrawn_at)


def _preview_of_declaration(call: Call, act: Callable[[], Outcome]) -> Preview:
    """A period that is still to come has no pay to move, so the preview gives the declaration's warnings too."""
    warnings: list[str] = []
    preview = previews.unless_near(call, lambda: warnings.extend(act().warnings))
    return replace(preview, figures=preview.figures | {"warnings": warnings})


def _preview_of_ruling(call: Call, act: Callable[[], object]) -> Preview:
    is_notice = call.data["kind"] == RulingKind.INABILITY
    return previews.unless_near(call, act) if is_notice else previews.of_decision(call, act)


@register
class ReserveDeclarations(_OfUnit):
    name = "reserve-declarations"
    model = ReserveDeclaration
    title = "Reserve declarations"
    position = 10
    about = (
        "A non-BM unit declares its MW and its utilisation price an hour before each period of Quick or Slow Reserve. "
        "A later declaration supersedes an earlier one."
    )
    empty = "Declare a non-BM unit's MW and price here, or drop a declarations file on Uploads."
    columns = [
        Col("start"),
        Col("end"),
        Col("unit"),
        Col("product", kind="code"),
        Col("mw"),
        Col("price", kind="money"),
        Col("submitted_at"),
        STANDING,
    ]
    fields = ["unit", "product", "submitted_at", "start", "end", "mw", "price", "withdrawn_at"]
    extra_filters = STANDING_FILTERS
    filters = ["unit", "product"]

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if not actor.can(Can.TRADE):
            return ()
        coming = PeriodResult.objects.filter(
            status=Status.AWAITING, cause=UPCOMING, product__in=METERED_RESERVE, start__range=(now, now + 2 * DAY)
        )
        todo: dict[int, Todo] = {}
        for result in actor.scope(coming).select_related("unit").order_by("start"):
            gate = services.gate_of(result.product, result.start)
            if gate > now and result.unit_id not in todo and (trouble := _trouble(result)):
                title = f"Mend {result.unit}'s {result.product} from {spoken(result.start)}: {trouble}"
                todo[result.unit_id] = Todo(title, f"/results/{result.pk}/", gate)
        return list(todo.values())[:MOST_TODOS]

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if _is_reserve_result(obj) and obj.cause == UPCOMING and not obj.unit.is_bm and actor.can(Can.TRADE):
            yield "Declare", f"{self.url(None, 'create')}?{_span_query(obj, product=obj.product, mw=obj.contract.mw)}"

    @action("Declare", permission=Can.TRADE, form=forms.ReserveDeclarationForm, preview=_preview_of_declaration)
    def create(self, call: Call) -> Outcome:
        """It counts as submitted now. A contracted period is lost unless exactly its MW is declared."""
        declaration = services.declare(actor=call.actor, now=call.now, **call.data)
        warnings = foresight.warnings_of(declaration, now=call.now)
        return Outcome(declaration, message="The declaration was submitted.", warnings=warnings)

    withdraw = withdraw_action(DeclarationKind)
    restore = restore_action(DeclarationKind)


@register
class ReserveBaselines(_OfUnit):
    name = "reserve-baselines"
    model = ReserveBaseline
    title = "Reserve baselines"
    position = 20
    about = "What a non-BM unit would do if it were not instructed. A period's baseline is fixed an hour before it."
    empty = "Give a non-BM unit's baseline here, or drop a baselines file on Uploads."
    columns = [Col("start"), Col("end"), Col("unit"), Col("from_mw"), Col("to_mw"), Col("submitted_at"), STANDING]
    fields = ["unit", "start", "end", "from_mw", "to_mw", "submitted_at", "withdrawn_at"]
    extra_filters = STANDING_FILTERS
    filters = ["unit"]

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if _is_reserve_result(obj) and obj.cause == UPCOMING and not obj.unit.is_bm and actor.can(Can.TRADE):
            yield "Give a baseline", f"{self.url(None, 'create')}?{_span_query(obj, periods=2)}"

    @action(
        "Give a baseline",
        permission=(Can.TRADE, Can.SUBMIT),
        form=forms.ReserveBaselineForm,
        preview=previews.unless_near,
    )
    def create(self, call: Call) -> Outcome:
        """A straight line. It replaces what was given before, in each period whose gate is still open."""
        baseline = services.set_baseline(actor=call.actor, now=call.now, **call.data)
        warning = f"Earlier gates had closed, so it counts from {spoken(baseline.start)}."
        return Outcome(
            baseline,
            message="The baseline was submitted.",
            warnings=[warning] if baseline.start > call.data["start"] else [],
        )

    withdraw = withdraw_action(BaselineKind)
    restore = restore_action(BaselineKind)


@register
class ReserveInstructions(_OfUnit):
    name = "reserve-instructions"
    model = ReserveInstruction
    title = "Reserve instructions"
    position = 30
    about = "The operator's calls on non-BM units. A BM unit is called by acceptances, which are in its Elexon data."
    empty = "The operator issues instructions here, or drops an instructions file on Uploads."
    columns = [
        Col("start"),
        Col("cease"),
        Col("unit"),
        Col("product", kind="code"),
        Col("mw"),
        Col("rejected"),
        STANDING,
    ]
    fields = ["unit", "product", "start", "cease", "mw", "price", "rejected", "withdrawn_at"]
    extra_filters = STANDING_FILTERS
    filters = ["unit", "product"]

    @action("Instruct", permission=services.RECORDERS, form=forms.ReserveInstructionForm, preview=previews.unless_near)
    def create(self, call: Call) -> ReserveInstruction:
        """The provider is told at once. A unit's instructions may not overlap."""
        return services.instruct(actor=call.actor, **call.data)

    @action(
        "Cease",
        permission=services.RECORDERS,
        form=forms.ReserveCeaseForm,
        when=is_in_force,
        preview=previews.unless_near,
    )
    def cease(self, call: Call) -> ReserveInstruction:
        """Ends the instruction, or corrects when it ended."""
        return services.cease(actor=call.actor, instruction=call.obj, **call.data)

    @action("Reject", permission=(Can.TRADE, *services.RECORDERS), when=_can_be_rejected, preview=previews.unless_near)
    def reject(self, call: Call) -> ReserveInstruction:
        """Its period is lost, unless the unit was recovering from an earlier instruction."""
        return services.reject(actor=call.actor, instruction=call.obj, now=call.now)

    withdraw = withdraw_action(InstructionKind)
    restore = restore_action(InstructionKind)
    withdraw_rejection = withdraw_action(
        RejectionKind,
        name="withdraw_rejection",
        title="Withdraw its rejection",
        about="The instruction counts as accepted, and its delivery is checked.",
    )

    @action("Delete", permission=services.RECORDERS, button=False, preview=previews.always)
    def delete(self, call: Call) -> None:
        """Removes it for good, with its payment and its events. Withdraw it instead to keep its record."""
        services.delete_instruction(actor=call.actor, instruction=call.obj)


@register
class ReserveUtilisations(_OfUnit):
    name = "reserve-utilisation"
    model = ReserveUtilisation
    title = "Reserve utilisation"
    position = 40
    about = "What non-BM units are paid for Slow Reserve energy, for each period and instruction."
    empty = "Utilisation appears here once a non-BM unit with approved parameters has been instructed."
    columns = [
        Col("start", kind="period"),
        Col("unit"),
        Col("product", kind="code"),
        Col("is_optional"),
        Col("mwh"),
        Col("price", kind="money"),
        Col("payment", kind="money"),
    ]
    facts = [Col("instructed"), Col("working", kind="long")]
    fields = ["unit", "product", "instructed", "start", "is_optional", "mwh", "price", "payment", "working"]
    filters = ["unit", "product", "is_optional"]


@register
class ReserveRulings(_OfUnit):
    name = "reserve-rulings"
    model = ReserveRuling
    title = "Reserve rulings"
    position = 50
    about = "Notices of inability, and the operator's decisions on Slow Reserve prices, IT faults, costs and waivers."
    empty = "Give notice of inability, or make a decision, from a period's page or here."
    columns = [Col("start"), Col("end"), Col("unit"), Col("kind"), Col("reason", kind="long"), Col("withdrawn_at")]
    facts = [Col("price", kind="money"), Col("made_at")]
    fields = ["unit", "kind", "start", "end", "price", "reason", "made_at", "withdrawn_at"]
    extra_filters = STANDING_FILTERS
    filters = ["unit", "kind"]

    def links(self, actor: Actor, obj: Any) -> Iterable[tuple[str, str]]:
        if isinstance(obj, EventOfDefault):
            obj = obj.result
        if not _is_reserve_result(obj):
            return
        if actor.can(Can.OPERATE):
            yield "Make a decision", f"{self.url(None, 'create')}?{_span_query(obj)}"
        elif actor.can(Can.TRADE) and obj.cause == UPCOMING:
            yield "Give notice of inability", f"{self.url(None, 'create')}?{_span_query(obj, kind='inability')}"

    @action(
        "Add a notice or decision",
        permission=(Can.TRADE, Can.OPERATE),
        form=forms.ReserveRulingForm,
        preview=_preview_of_ruling,
    )
    def create(self, call: Call) -> ReserveRuling:
        """It bears on every period that it touches. A cost is charged only on periods that were lost."""
        return services.rule(actor=call.actor, now=call.now, **call.data)

    withdraw = withdraw_action(
        NoticeOrDecisionKind, about="Its periods are checked again without it.", form=OptionalReasonForm
    )
    restore = restore_action(NoticeOrDecisionKind)
