from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from contracts.awards import formats, services
from contracts.awards.models import Contract
from contracts.terms.products import METERED_RESERVE
from monitoring.uploads import stores
from monitoring.uploads.contract_store import ContractStore
from monitoring.uploads.kinds import FileKind, Intake, Stored, counted
from monitoring.uploads.models import Part
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import InputError, Problem, Refused
from portal.kit.tables import ReadOptions, Source
from portal.kit.tables.layout import normalise
from portal.kit.tables.reader import headers

STORE = ContractStore()
Read = list[tuple[str, list[formats.Award]]]

_MAY_BE_DECLARATIONS = (
    "It was read as contracts, but it also has the columns of reserve declarations, apart from their submitted time."
)
_ADD_SUBMITTED = "If these are declarations, add a submitted column."


@dataclass(frozen=True)
class _Checked:
    files: Read
    warnings: list[Problem]


def _has_columns_of_declarations(source: Source, options: ReadOptions) -> bool:
    names = {normalise(name) for name in headers(source, formats.RESULTS_BY_UNIT, options)}
    return names >= {"unit", "product", "start", "end", "mw", "price"}


def _refuse_new_prices(actor: Actor, awards: Sequence[formats.Award], *, file: str) -> None:
    """A utilisation price must never be taken for a correction of a contract's clearing price."""
    held = actor.scope(Contract.objects.live()).filter(
        unit__identifier__in={award.unit for award in awards},
        start__range=(min(award.start for award in awards), max(award.start for award in awards)),
    )
    prices = {
        (contract.unit.identifier, contract.product, contract.start): contract.price
        for contract in held.select_related("unit")
    }
    for award in awards:
        if prices.get((award.unit, award.product, award.start), award.price) != award.price:
            message = f"This would change the price of a contract. {_MAY_BE_DECLARATIONS}"
            cure = f"{_ADD_SUBMITTED} If they are contracts, rename price to clearingPrice."
            raise InputError(message, cure=cure, file=file, row=award.row, column="price")


def _read(source: Source, intake: Intake) -> tuple[list[formats.Award], list[Problem]]:
    """A file's contracts, with a warning if they could be reserve declarations that lack a column."""
    options = intake.options
    try:
        awards = formats.read_awards(source, options)
    except InputError as error:
        if error.problems[0].option != "timezone" or not _has_columns_of_declarations(source, options):
            raise
        hint = Problem(message=_MAY_BE_DECLARATIONS, cure=_ADD_SUBMITTED, file=source.name)
        raise InputError.of([*error.problems, hint]) from None
    is_all_reserve = bool(awards) and all(award.product in METERED_RESERVE for award in awards)
    if is_all_reserve and _has_columns_of_declarations(source, options):
        _refuse_new_prices(intake.actor, awards, file=source.name)
        cure = f"{_ADD_SUBMITTED} Withdraw this file."
        return awards, [Problem(message=_MAY_BE_DECLARATIONS, cure=cure, file=source.name)]
    return awards, []


def _voids_others(intake: Intake) -> bool:
    return bool(intake.upload.options.get("replace_contracts"))


def _parts(intake: Intake, drafts: Sequence[Contract]) -> list[Part]:
    by_unit = defaultdict(list)
    for draft in drafts:
        by_unit[draft.unit].append(draft)
    voids_others = _voids_others(intake)
    return [part for unit, own in by_unit.items() for part in STORE.part(unit, own, voids_others=voids_others)]


def _yielding(intake: Intake) -> set[services.Key]:
    """The contracts of the reading that this one replaces."""
    return {
        (part.unit_id, row["product"], datetime.fromisoformat(row["start"]))
        for part in intake.superseded
        if part.store == STORE.name and part.unit_id
        for row in part.data["rows"]
    }


class ContractFiles(FileKind):
    title = "Contracts"
    layouts = [formats.RESULTS_BY_UNIT]
    order = 10
    is_stored_in_turn = True

    def read(self, intake: Intake, sources: Sequence[Source]) -> _Checked:
        if not intake.actor.can(Can.CONTRACT):
            raise Refused("This is a file of contracts, which here only the operator's staff may record.")
        wanted = intake.upload.options.get("only_units")  # Newly registered: the others' rows are already in.
        checked = _Checked([], [])
        for source in sources:
            awards, warnings = _read(source, intake)
            if wanted:
                awards = [award for award in awards if award.unit in wanted]
            checked.files.append((source.name, awards))
            checked.warnings.extend(warnings)
        return checked

    def parts(self, intake: Intake, checked: _Checked) -> list[Part]:
        parts = []
        for file, awards in checked.files:
            rows = services.drafts_of(actor=intake.actor, awards=awards, file=file)
            parts += _parts(intake, [draft for _, draft in rows])
        return parts

    def store(self, intake: Intake, checked: _Checked) -> Stored:
        summaries = []
        for number, (file, awards) in enumerate(checked.files, 1):
            plan = services.plan_import(
                actor=intake.actor, awards=awards, file=file, replace=_voids_others(intake), yielding=_yielding(intake)
            )
            stores.enter(intake, _parts(intake, plan.drafts), more_to_come=number < len(checked.files))
            counts = plan.counts()
            stacked = counts.pop("stacked")
            summaries.append(f"Contracts: {counted(counts)}.")
            if stacked:
                summaries.append(
                    f"They are stacked with {stacked} already held in the same windows. "
                    "To replace those instead, read this file again and choose to void other contracts."
                )
        return Stored(" ".join(summaries), warnings=checked.warnings)
