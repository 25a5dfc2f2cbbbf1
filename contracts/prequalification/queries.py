"""What a unit has proved, still needs, and may sell."""

from collections.abc import Iterator
from datetime import date, datetime

from contracts.prequalification import advice, tested_assets
from contracts.prequalification.models import Accession, Application, Query, TestRun
from contracts.prequalification.rules import eligibility
from contracts.prequalification.rules.eligibility import Facts, Proof, Requirement
from contracts.prequalification.rules.reserve import METERED_SERVICES, ReserveParameters
from contracts.register import queries as register
from contracts.register.models import Unit
from contracts.register.rules import shares
from contracts.terms.products import PRODUCTS, products_of
from contracts.terms.reserve import reserve_edition
from portal.accounts.models import Company
from portal.kit.calendar import service_day

Status = Application.Status


def approvals_mw(unit: Unit) -> dict[str, int]:
    approvals = unit.applications.filter(status=Status.APPROVED)
    return {product: mw for approval in approvals for product, mw in approval.quantities.items()}


def barred(unit: Unit) -> dict[str, str]:
    """Each product that the unit may not sell at present, approved or not, with the reason."""
    if unit.company.status != Company.Status.APPROVED:
        return dict.fromkeys(PRODUCTS, f"its company is {unit.company.get_status_display().lower()}")
    if query := Query.objects.filter(application__unit=unit, closed_at=None).select_related("application").first():
        return dict.fromkeys(PRODUCTS, f"the operator's query on its {query.application.service} application is open")
    suspended = set(unit.applications.filter(status=Status.SUSPENDED).values_list("service", flat=True))
    return {product: f"it is suspended from {service}" for service in suspended for product in products_of(service)}


def sellable_mw(unit: Unit, day: date) -> tuple[dict[str, int], int, int]:
    """
    The MW that a unit may sell on a day: by product, upward in all, and downward in all.

    That is what is approved, as far as those of the day's assets that it counts can give it. A unit with no assets
    in the register is limited only by approvals that were recorded from elsewhere.
    """
    allocations = register.allocations_of(unit)
    if not allocations:
        return _recorded_mw(unit)
    by_product = {}
    for approval in unit.applications.filter(status=Status.APPROVED):
        counted = [allocation.share for allocation in tested_assets.counted(approval, allocations)]
        for product, mw in approval.quantities.items():
            by_product[product] = min(mw, shares.capacity_mw(counted, product=product, day=day))
    held = [allocation.share for allocation in allocations]
    upward_mw = shares.direction_mw(held, upward=True, day=day)
    downward_mw = shares.direction_mw(held, upward=False, day=day)
    return by_product, upward_mw, downward_mw


def _recorded_mw(unit: Unit) -> tuple[dict[str, int], int, int]:
    """As `sellable_mw`, from recorded approvals alone. Each direction can give as much as its largest approval."""
    recorded = unit.applications.filter(status=Status.APPROVED, recorded=True)
    by_product = {product: mw for approval in recorded for product, mw in approval.quantities.items()}
    upward_mw = max((mw for product, mw in by_product.items() if PRODUCTS[product].upward), default=0)
    downward_mw = max((mw for product, mw in by_product.items() if not PRODUCTS[product].upward), default=0)
    return by_product, upward_mw, downward_mw


def approved_mw(unit: Unit, product: str, *, at: datetime) -> int:
    """The MW that the unit may take on for delivery at an instant: 0 if it is unapproved, queried or suspended."""
    if product in barred(unit):
        return 0
    by_product, _, _ = sellable_mw(unit, service_day(at))
    return by_product.get(product, 0)


def reserve_parameters(unit: Unit, service: str, *, at: datetime) -> ReserveParameters | None:
    """The parameters last approved by an instant. The first to be approved also serve for earlier times."""
    decided = Application.objects.filter(unit=unit.pk, service=service, decided_at__isnull=False)
    approvals = decided.exclude(status=Status.REJECTED).order_by("decided_at", "pk")
    stated = [each for each in approvals if each.reserve_parameters]
    in_force = [each for each in stated if each.decided_at and each.decided_at <= at]
    if in_force:
        return in_force[-1].reserve_parameters
    return stated[0].reserve_parameters if stated else None


def proofs(unit: Unit) -> Iterator[tuple[Proof, TestRun]]:
    """Passed sub-tests, newest first. A later failure at no more MW takes a pass away."""
    failures: list[Proof] = []
    for run in unit.test_runs.order_by("-pk"):
        for name, criteria in run.sub_tests().items():
            proof = Proof(run.service, run.test, name, run.low_mw, run.high_mw)
            if not all(criterion.passed for criterion in criteria):
                failures.append(proof)
            elif not any(_undoes(failure, proof) for failure in failures):
                yield proof, run


def _undoes(failure: Proof, proof: Proof) -> bool:
    same = (failure.service, failure.test, failure.name) == (proof.service, proof.test, proof.name)
    return same and failure.low_mw <= proof.low_mw and failure.high_mw <= proof.high_mw


def assets_to_count(application: Application, *, today: date) -> list[int] | None:
    """The ids of the assets that an application would count if it were approved today. None stands for all."""
    present = tested_assets.ids_on(application.unit, today)
    if not application.is_response or present is None:
        return None
    if application.recorded:  # They were tested elsewhere.
        return present
    passed = {run for _, run in proofs(application.unit)}
    return sorted(tested_assets.covered_by(passed, service=application.service, among=present))


def _capacities_mw(application: Application, *, today: date) -> dict[str, int]:
    unit = application.unit
    day = register.first_day_with_assets(unit, today)
    to_count = assets_to_count(application, today=today)
    held = [each.share for each in register.allocations_of(unit) if to_count is None or each.asset_id in to_count]
    return {product: shares.capacity_mw(held, product=product, day=day) for product in PRODUCTS}


def _untested_assets(application: Application, *, today: date) -> list[str]:
    unit = application.unit
    to_count = assets_to_count(application, today=today)
    present = register.assets_on(unit, register.first_day_with_assets(unit, today))
    return [asset.name for asset in present if to_count is not None and asset.pk not in to_count]


def facts(application: Application, *, today: date) -> Facts:
    """All that the rules of eligibility need to know about an application."""
    unit = application.unit
    is_metered = application.service in METERED_SERVICES
    return Facts(
        service=application.service,
        quantities_mw=application.quantities,
        capacities_mw=_capacities_mw(application, today=today),
        untested_assets=_untested_assets(application, today=today),
        acceded=Accession.objects.filter(company=unit.company_id, service=application.service).exists(),
        is_bm=unit.is_bm,
        has_backup_telephony=unit.backup_telephony,
        has_declared_type=bool(unit.reserve_type),
        evidence=frozenset(application.evidence.values_list("kind", flat=True)),
        proofs=[proof for proof, _ in proofs(unit)],
        stor=application.stor,
        reserve=application.reserve_parameters,
        reserve_edition=reserve_edition(products_of(application.service)[0], today) if is_metered else None,
    )


def requirements(application: Application, *, today: date) -> list[Requirement]:
    """Everything that an application needs, and whether it has it."""
    found = eligibility.requirements(facts(application, today=today))
    for product, mw in application.quantities.items():
        problems = advice.problems_for(unit=application.unit, product=product, mw=mw)
        if problems or application.service == "BR":
            text = f"Parameters that pass the checks for {product}"
            found.append(Requirement("parameters", text, met=not problems, detail=" ".join(problems)))
    return found
