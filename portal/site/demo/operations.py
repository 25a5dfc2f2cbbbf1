"""One of each thing that happens in running a response contract."""

from decimal import Decimal

from django.core.files.base import ContentFile

from contracts.awards import services as awards
from contracts.awards import transfers
from contracts.awards.models import Contract
from contracts.register.models import Unit
from contracts.terms.products import RESPONSE
from monitoring.health import what_if
from monitoring.health.rules.repairs import Repair
from monitoring.operations.models import Alert
from monitoring.operations.rules.baselines import Segment
from monitoring.operations.services import alerts, availability, baselines, costs, decisions, fpn_flags
from monitoring.response import simulating
from monitoring.response.rules.simulation import Faults, made_up_frequency
from monitoring.results.models import EventOfDefault
from monitoring.uploads import services as uploads
from monitoring.waivers import services as waivers
from portal.kit.calendar import DAY, HOUR, MINUTE, EfaBlock, iso, service_day_span
from portal.site.demo.cast import Cast
from portal.site.demo.response import DM, DR


def build(cast: Cast) -> None:
    yesterday = cast.today - DAY
    slow = Contract.objects.get(unit=cast.units["DEMO-2"], product="DCL", start=EfaBlock(yesterday, 5).start)
    _a_flat_baseline(cast)
    _an_outage_and_a_disarming(cast)
    _operational_data(cast)
    _a_waiver(cast)
    decisions.request_report(actor=cast.operator, contract=slow, now=cast.now)
    _a_request_for_a_waiver(cast, slow)
    _a_transfer(cast)
    _a_block_to_recover_for(cast)
    _later_terms(cast, slow)
    _a_loggers_own_file(cast)
    faster = Repair(faster_s=0.4)
    what_if.ask(
        actor=cast.analyst, unit=slow.unit, first_day=yesterday, last_day=yesterday, repair=faster, now=cast.now
    )
    alerts.watch(Alert.Kind.values, now=cast.now)


def _a_flat_baseline(cast: Cast) -> None:
    start, end = service_day_span(cast.today - DAY)
    flat = Segment(start, end, Decimal(0), Decimal(0))
    baselines.submit(actor=cast.trader, unit=cast.units["DEMO-4"], segments=[flat], now=start - 2 * HOUR)


def _an_outage_and_a_disarming(cast: Cast) -> None:
    unit = cast.units["DEMO-4"]
    evening = EfaBlock(cast.today - DAY, 6)
    tripped = evening.start + 2 * HOUR
    outage = availability.notify_outage(
        actor=cast.analyst, unit=unit, products=RESPONSE, start=tripped, reason="An inverter tripped.", now=tripped
    )
    availability.notify_return(actor=cast.analyst, outage=outage, restored_at=None, now=tripped + 40 * MINUTE)
    for kind, at in (("disarm", evening.start + 10 * MINUTE), ("rearm", evening.start + 50 * MINUTE)):
        instruction = availability.instruct(actor=cast.operator, unit=unit, kind=kind, products=["DRL", "DRH"], now=at)
        availability.acknowledge(actor=cast.analyst, instruction=instruction, now=at + MINUTE / 2)


def _operational_data(cast: Cast) -> None:
    start = EfaBlock(cast.today - DAY, 5).start
    (twice_a_second,) = simulating.tables(
        unit="DEMO-4",
        start=start,
        end=start + HOUR,
        volumes_mw=lambda instant: {product: mw for product, (mw, _) in DR.items()},
        frequency=made_up_frequency,
        faults=Faults(),
    )
    each_second = twice_a_second.drop_columns("f_hz").take(list(range(0, len(twice_a_second), 2)))
    file = ContentFile(simulating.as_csv(each_second), "DEMO-4-operational.csv")
    uploads.receive(actor=cast.analyst, file=file, now=cast.now)


def _a_waiver(cast: Cast) -> None:
    with_an_offset = EfaBlock(cast.today - 2 * DAY, 1)
    decisions.decide(
        actor=cast.operator,
        unit=cast.units["DEMO-4"],
        kind="onboarding",
        products=["DRH"],
        start=with_an_offset.start,
        end=with_an_offset.end,
        reason="A new meter was being commissioned, as agreed in writing",
        now=cast.now,
    )


def _typed_contract(unit: Unit, block: EfaBlock, product: str, mw: int, price: str) -> Contract:
    return Contract(
        unit=unit, product=product, start=block.start, end=block.end, mw=mw, price=Decimal(price), source="typed"
    )


def _a_transfer(cast: Cast) -> None:
    ahead = EfaBlock(cast.today + 20 * DAY, 3)  # Beyond any open auction, so that no award can clash with it.
    draft = _typed_contract(cast.units["DEMO-5"], ahead, "DCL", 30, "3.90")
    (contract,) = awards.award(actor=cast.operator, drafts=[draft])
    transfers.give_notice(actor=cast.trader, contract=contract, to_unit="RIVAL-2", now=cast.now)


def _a_request_for_a_waiver(cast: Cast, penalised: Contract) -> None:
    event = EventOfDefault.objects.filter(result__contract=penalised, code="PERF").earliest("start")
    reason = "The controller was being updated, as agreed with the control room."
    waivers.ask(actor=cast.analyst, event=event, reason=reason, now=cast.now)


def _a_block_to_recover_for(cast: Cast) -> None:
    coming = EfaBlock.containing(EfaBlock.containing(cast.now).end)
    drafts = [_typed_contract(cast.units["DEMO-3"], coming, product, mw, price) for product, (mw, price) in DM.items()]
    awards.award(actor=cast.operator, drafts=drafts)


def _later_terms(cast: Cast, penalised: Contract) -> None:
    """A replacement cost that was withdrawn, and a BM unit's FPN flag."""
    now = cast.now
    cost = costs.record(
        actor=cast.operator,
        contract=penalised,
        amount=Decimal("1250.00"),
        reason="More response was bought while the unit served a trader",
        now=now,
    )
    costs.withdraw(actor=cast.operator, cost=cost, reason="The fault was the controller's delay.", now=now)
    bm_unit = Unit.objects.filter(company=cast.admin.company).exclude(kind=Unit.Kind.NON_BM).earliest("pk")
    fpn_flags.record(actor=cast.operator, unit=bm_unit, is_set=True, since=now, source="Typed in")


def _a_loggers_own_file(cast: Cast) -> None:
    """A minute with the logger's own names for its columns, which become the unit's file profile."""
    start = EfaBlock(cast.today - 9 * DAY, 3).start
    rows = [f"{iso(start + MINUTE * n / 120)},50.001,0,0,63" for n in range(120)]
    text = "\n".join(["Logged,Grid,Plan (kW),Output (kW),Offered", *rows])
    columns = {"t": "Logged", "f_hz": "Grid", "baseline_mw": "Plan", "p_mw": "Output", "availability": "Offered"}
    file = ContentFile(text.encode(), "site-logger.csv")
    uploads.receive(
        actor=cast.analyst, file=file, unit=cast.units["DEMO-4"], options={"columns": columns}, now=cast.now
    )
