"""A battery on past frequency: what it delivers, the most that it holds, and its price."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from decimal import Decimal
from typing import Any

from contracts.terms.edition import Edition
from contracts.terms.products import PRODUCTS
from monitoring.planning import describing
from monitoring.planning.formats import read_frequencies
from monitoring.planning.rules import sizing
from monitoring.planning.rules.backtest import BlockRun, run
from monitoring.planning.rules.battery import Battery
from monitoring.planning.rules.history import History
from monitoring.planning.rules.mix import Mix
from monitoring.planning.rules.price import Prices
from monitoring.planning.rules.recovery import POLICIES
from monitoring.response import offline
from monitoring.response.inputs import GivenContracts, awards_in
from monitoring.response.rules.payment import period_payment
from portal.kit.calendar import EfaBlock
from portal.kit.errors import Refused, quoted
from portal.kit.money import ZERO
from portal.kit.tables import ReadOptions, Source


@dataclass(frozen=True, kw_only=True)
class Question:
    """A price that the user did not give is None."""

    frequency: Sequence[Source]
    reading: ReadOptions
    battery: Battery
    edition: Edition
    recovery: str
    wear: Decimal | None
    energy_price: Decimal | None
    spread: Decimal | None

    def __post_init__(self) -> None:
        if not self.frequency:
            raise Refused("Name at least one file of frequency.")
        if self.recovery not in POLICIES:
            raise Refused(f"There is no recovery {quoted(self.recovery)}. Choose from {', '.join(POLICIES)}.")
        self.prices()  # Refuses a bad price before the frequency is read.

    def prices(self) -> Prices | None:
        if self.wear is None or self.energy_price is None or self.spread is None:
            return None
        return Prices(wear=self.wear, energy_price=self.energy_price, spread=self.spread)


def backtest(
    question: Question, contracts: GivenContracts, *, unit: str = "", is_priced: bool = True
) -> dict[str, Any]:
    """What `backtest --json` prints. Without `is_priced`, the contracts' prices are unknown, and so is the payment."""
    if not isinstance(contracts, Source):
        _mix(question, offline.volumes_of(contracts))  # Refused, if it must be, before the frequency is read.
    terms = _terms(contracts, question.reading, unit=unit)
    history, answer = _begun(question)
    held = [terms(unit, past.block) for past in history.blocks]
    if not any(held):
        raise Refused("No contract covers a whole block of this frequency. To hold the same in each, use --contract.")
    volumes = [tuple(offline.volumes_of(own).items()) for own in held]
    mixes = {key: _mix(question, dict(key)) for key in dict.fromkeys(volumes)}
    blocks = list(run(question.battery, history.blocks, [mixes[key] for key in volumes], POLICIES[question.recovery]))
    answer["warnings"] += _unsellable(question.battery, list(mixes.values()))
    return answer | _outcome(question, blocks, held if is_priced else None)


def size(question: Question, mix: offline.Contracts, *, is_priced: bool = True) -> dict[str, Any]:
    """What `backtest --size --json` prints: `sizes`, and the backtest of the largest of the `mix`, if one is given."""
    _refuse_uncovered(list(mix), question.edition)
    history, answer = _begun(question)
    proportions = sizing.each_service(question.edition)
    if mix:
        proportions[describing.MIX] = offline.volumes_of(mix)
    battery = question.battery
    policy = POLICIES[question.recovery]
    sizes = {
        name: sizing.size(battery, history.blocks, proportions=parts, edition=question.edition, policy=policy)
        for name, parts in proportions.items()
    }
    answer["sizes"] = []
    for name, found in sizes.items():
        figures = describing.totals(battery, found.blocks, question.prices()) if found.blocks else {}
        answer["sizes"].append(describing.size_row(name, found, figures))
    if mix and sizes[describing.MIX].blocks:
        largest = sizes[describing.MIX]
        contracts = {product: (mw, mix[product][1]) for product, mw in largest.mix.volumes_mw.items()}
        answer |= _outcome(question, largest.blocks, [contracts] * len(largest.blocks) if is_priced else None)
    return answer


def _terms(contracts: GivenContracts, reading: ReadOptions, *, unit: str) -> offline.Terms:
    if not isinstance(contracts, Source):
        return lambda unit, block: contracts
    awards = awards_in(contracts, reading)
    names = {award.unit for award in awards}
    if unit and unit not in names:
        raise Refused(f"{contracts.name} has no contract for {quoted(unit)}.")
    if not unit and len(names) != 1:
        raise Refused(f"{contracts.name} has {len(names)} units. Say which with --unit.")
    of_every_unit = offline.awarded(awards)

    def of_this_unit(_: str, block: EfaBlock) -> offline.Contracts:
        return of_every_unit(unit or next(iter(names)), block)

    return of_this_unit


def _refuse_uncovered(products: Sequence[str], edition: Edition) -> None:
    if any(PRODUCTS[product].service not in edition.services for product in products):
        raise Refused(f"The edition {edition.name} covers only {', '.join(edition.services)}.")


def _mix(question: Question, volumes_mw: dict[str, int]) -> Mix:
    _refuse_uncovered(list(volumes_mw), question.edition)
    mix = Mix(volumes_mw, question.edition)
    if breach := sizing.power_breach(question.battery, mix):
        raise Refused(f"{mix} {breach.words}. Hold less, or find the most that it can hold with --size.")
    return mix


def _unsellable(battery: Battery, mixes: Sequence[Mix]) -> list[str]:
    """A warning of the first mix that the rules would not let this battery hold."""
    for mix in mixes:
        if breach := sizing.standing_breach(battery, mix):
            return [f"{mix} {breach.words}."]
    return []


def _begun(question: Question) -> tuple[History, dict[str, Any]]:
    """The frequency, and the part of the answer that does not depend on what is held."""
    frequency = read_frequencies(question.frequency, question.reading)
    history = frequency.history()
    if not history.blocks:
        raise Refused(describing.NO_WHOLE_BLOCK)
    warnings = []
    if frequency.skipped:
        warnings.append(f"{frequency.skipped:,} unreadable rows were taken as holes in the frequency.")
    prices = question.wear, question.energy_price, question.spread
    if not question.prices() and any(price is not None for price in prices):
        warnings.append("There is no break-even price without all three of the wear, the energy price and the spread.")
    if question.edition.limits_baseline_ramp and question.recovery != "none":
        warnings.append(f"{question.edition.name} limits a baseline's ramp (6.8), which the backtest does not model.")
    return history, {
        **asdict(question.battery),
        "edition": question.edition.name,
        "second_hand": [rule for rule in question.edition.second_hand if rule in ("energy", "reserved_capacity")],
        "recovery": question.recovery,
        **describing.coverage(history),
        "notes": [*describing.coverage_notes(history), describing.CAUTION],
        "warnings": warnings,
    }


def _outcome(
    question: Question, blocks: Sequence[BlockRun], held: Sequence[offline.Contracts] | None
) -> dict[str, Any]:
    totals = describing.totals(question.battery, blocks, question.prices())
    payment = sum(map(_payment, blocks, held), ZERO) if held else None
    has_margin = payment is not None and totals["wear_cost"] is not None
    return {
        **totals,
        "payment": payment,
        "margin": payment - totals["wear_cost"] - totals["energy_cost"] if has_margin else None,
        "periods": [describing.period_row(period) for block in blocks for period in block.periods],
    }


def _payment(block: BlockRun, contracts: offline.Contracts) -> Decimal:
    """A short period is paid, since deeming it unavailable is left to the operator (6.12)."""
    total = ZERO
    for product, (mw, price) in contracts.items():
        k = block.k(upward=PRODUCTS[product].upward)
        total += len(block.periods) * period_payment(price=price, mw=mw, k=k, edition=block.mix.edition)
    return total
