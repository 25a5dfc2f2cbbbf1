from collections.abc import Sequence
from dataclasses import dataclass

from contracts.awards import formats, services
from contracts.awards.models import Contract
from contracts.terms.products import METERED_RESERVE
from monitoring.uploads.kinds import FileKind, Intake, Stored, counted
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import InputError, Problem, Refused
from portal.kit.tables import ReadOptions, Source
from portal.kit.tables.layout import normalise
from portal.kit.tables.reader import headers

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
        cure = f"{_ADD_SUBMITTED} Void any contracts that this file made."
        return awards, [Problem(message=_MAY_BE_DECLARATIONS, cure=cure, file=source.name)]
    return awards, []


class ContractFiles(FileKind):
    title = "Contracts"
    layouts = [formats.RESULTS_BY_UNIT]
    order = 10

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

    def store(self, intake: Intake, checked: _Checked) -> Stored:
        upload = intake.upload
        summaries = []
        replace = bool(upload.options.get("replace_contracts"))
        for file, awards in checked.files:
            counts = services.import_awards(
                actor=intake.actor, awards=awards, file=file, replace=replace, now=upload.received_at
            )
            stacked = counts.pop("stacked")
            summaries.append(f"Contracts: {counted(counts)}.")
            if stacked:
                summaries.append(
                    f"They are stacked with {stacked} already held in the same windows. "
                    "To replace those instead, read this file again and choose to void other contracts."
                )
        return Stored(" ".join(summaries), warnings=checked.warnings)
