"""What an application needs before it can be submitted or approved."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from contracts.prequalification.rules import profiles
from contracts.prequalification.rules.profiles import REQUIREMENTS
from contracts.prequalification.rules.reserve import ReserveParameters, limits_met
from contracts.terms.products import PRODUCTS
from contracts.terms.reserve import ReserveEdition

EXPERT_EVIDENCE = {
    "report": "The independent technical expert's report",
    "cv": "The expert's CV",
    "certificate": "The signed test certificate",
    "protection": "Evidence of protection settings",
}


@dataclass(frozen=True)
class Requirement:
    """One thing that an application needs. `key` says what would meet it, such as `test:step` or `evidence:cv`."""

    key: str
    text: str
    met: bool
    detail: str = ""


@dataclass(frozen=True)
class Proof:
    """A sub-test that a unit passed. `service` is the one it was assessed for."""

    service: str
    test: str
    name: str
    low_mw: float
    high_mw: float


@dataclass(frozen=True)
class StorParameters:
    response_minutes: int | None = None
    delivery_minutes: int | None = None
    recovery_minutes: int | None = None
    uses_per_week: int | None = None
    flexible: bool = False


@dataclass(frozen=True, kw_only=True)
class Facts:
    service: str
    quantities_mw: Mapping[str, int]
    capacities_mw: Mapping[str, int]
    acceded: bool
    is_bm: bool = False
    has_backup_telephony: bool = False
    has_declared_type: bool = False
    evidence: frozenset[str] = frozenset()
    proofs: Sequence[Proof] = ()
    stor: StorParameters = field(default_factory=StorParameters)
    reserve: ReserveParameters | None = None
    reserve_edition: ReserveEdition | None = None
    untested_assets: Sequence[str] = ()


def requirements(facts: Facts) -> list[Requirement]:
    """Everything that an application needs for its service, and whether it has it."""
    least = 3 if facts.service == "STOR" else 1
    paper = "framework agreement" if facts.service == "STOR" else "accession (Form B)"
    offered = {product: mw for product, mw in facts.quantities_mw.items() if mw}
    found = [
        Requirement("accession", f"A signed {paper} for {facts.service}", facts.acceded),
        Requirement(
            "application", f"At least {least} MW of a product", bool(offered) and min(offered.values()) >= least
        ),
    ]
    for product, mw in offered.items():
        room = facts.capacities_mw.get(product, 0)
        detail = f"They give {room} MW.{_not_counted(facts)}"
        found.append(Requirement("capacity", f"Assets that can give {mw} MW of {product}", mw <= room, detail))
    if facts.service in REQUIREMENTS:
        found += _tests(facts)
        found += [
            Requirement(f"evidence:{kind}", text, kind in facts.evidence) for kind, text in EXPERT_EVIDENCE.items()
        ]
    elif facts.service == "BR":
        found += [
            Requirement("unit", "A Balancing Mechanism unit", facts.is_bm),
            Requirement("unit", "Back-up telephony", facts.has_backup_telephony),
            Requirement("unit", "A declared type of unit", facts.has_declared_type),
        ]
    elif facts.service == "STOR":
        found += _stor(facts.stor, is_bm=facts.is_bm)
    elif facts.reserve_edition and not facts.reserve_edition.advisory:
        found += _metered_reserve(facts, facts.reserve_edition)
    return found


def _not_counted(facts: Facts) -> str:
    if not facts.untested_assets:
        return ""
    return f" That leaves out {' and '.join(facts.untested_assets)}, which the unit's tests did not include."


def _metered_reserve(facts: Facts, edition: ReserveEdition) -> Iterator[Requirement]:
    """A BM unit's dynamic parameters are checked in each period. A non-BM unit states its own once, here."""
    if facts.is_bm:
        yield Requirement("unit", "A declared type of unit", facts.has_declared_type)
        return
    text = "The response time, time to full delivery, cease time, minimum activation and recovery time"
    yield Requirement("application", text, facts.reserve is not None)
    if facts.reserve:
        for limit, is_met in limits_met(facts.reserve, edition):
            yield Requirement("application", limit, is_met)


def sides_mw(quantities_mw: Mapping[str, int]) -> tuple[int, int]:
    """One service's MW on its low-frequency side, and on its high-frequency side."""
    low_mw = sum(mw for product, mw in quantities_mw.items() if PRODUCTS[product].upward)
    high_mw = sum(mw for product, mw in quantities_mw.items() if not PRODUCTS[product].upward)
    return low_mw, high_mw


def _side_of(service: str, test: str, name: str) -> str:
    """The side that a sub-test is on. It is empty for one that is on both, as the live test is."""
    return next((profile.side for profile in profiles.profiles(service, test) if profile.name == name), "")


def _serves(proof: Proof, facts: Facts, *, test: str, name: str) -> bool:
    """Schedule 5: more MW needs a new test, and a longer duration test at the same MW serves for a shorter one."""
    low_mw, high_mw = sides_mw(facts.quantities_mw)
    side = _side_of(facts.service, test, name)
    proves_low = side == "high" or proof.low_mw >= low_mw
    proves_high = side == "low" or proof.high_mw >= high_mw
    if proof.test != test or not proves_low or not proves_high:
        return False
    if proof.service == facts.service:
        return proof.name == name
    is_longer = REQUIREMENTS[proof.service].duration_s > REQUIREMENTS[facts.service].duration_s
    return test == "duration" and is_longer and _side_of(proof.service, test, proof.name) == side


def missing_tests(facts: Facts, test: str) -> list[str]:
    """The sub-tests of a test that the unit has still to pass, at the MW that it applies for."""
    low_mw, high_mw = sides_mw(facts.quantities_mw)
    needed = profiles.required(facts.service, test, low=bool(low_mw), high=bool(high_mw))
    return [name for name in needed if not any(_serves(proof, facts, test=test, name=name) for proof in facts.proofs)]


def _tests(facts: Facts) -> Iterator[Requirement]:
    for test in profiles.tests_of(facts.service):
        missing = missing_tests(facts, test)
        detail = f"Still to pass at this MW: {', '.join(missing)}." if missing else ""
        yield Requirement(f"test:{test}", f"A passed {test} test", not missing, detail)


def _stor(given: StorParameters, *, is_bm: bool) -> Iterator[Requirement]:
    """STOR settlement guide, 2.1 and 2.2."""
    response = given.response_minutes
    recovery = given.recovery_minutes
    yield Requirement("application", "Response within 240 minutes", response is not None and response <= 240)
    yield Requirement("application", "Delivery for at least 120 minutes", (given.delivery_minutes or 0) >= 120)
    yield Requirement("application", "Recovery within 1,200 minutes", recovery is not None and recovery <= 1200)
    yield Requirement("application", "At least three uses a week", (given.uses_per_week or 0) >= 3)
    if given.flexible:
        yield Requirement("application", "A non-BM unit, for flexible service", not is_bm)
