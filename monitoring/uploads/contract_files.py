from collections.abc import Sequence

from contracts.awards import formats, services
from monitoring.uploads.kinds import FileKind, Intake, Stored, counted
from portal.accounts.roles import Can
from portal.kit.errors import Refused
from portal.kit.tables import Source

Read = list[tuple[str, list[formats.Award]]]


class ContractFiles(FileKind):
    title = "Contracts"
    layouts = [formats.RESULTS_BY_UNIT]
    order = 10

    def read(self, intake: Intake, sources: Sequence[Source]) -> Read:
        if not intake.actor.can(Can.CONTRACT):
            raise Refused("This is a file of contracts, which here only the operator's staff may record.")
        read = [(source.name, formats.read_awards(source, intake.options)) for source in sources]
        if wanted := intake.upload.options.get("only_units"):  # Newly registered: the others' rows are already in.
            return [(file, [award for award in awards if award.unit in wanted]) for file, awards in read]
        return read

    def store(self, intake: Intake, checked: Read) -> Stored:
        upload = intake.upload
        summaries = []
        replace = bool(upload.options.get("replace_contracts"))
        for file, awards in checked:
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
        return Stored(" ".join(summaries))
