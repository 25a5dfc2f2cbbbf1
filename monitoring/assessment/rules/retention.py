"""A period whose samples are past retention. It keeps what they showed, under the facts as they now stand."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime

from monitoring.assessment.rules.span import Note, notes_of
from monitoring.response.rules.findings import Finding, Ruling
from monitoring.response.rules.scoring import Held, Score, side_volumes

# The findings that need no samples, and so can be made afresh.
_FROM_FACTS = ("DEEM", "OUTG", "FPNF", "REPL")
_GONE = "Its samples are past retention, so it cannot be scored again: send them again to settle it."
_SCORED_WITHOUT = " The period was scored before this notice."
_OTHER_CONTRACTS = Finding(
    code="STALE",
    clause="Schedule 3",
    message=f"The period was scored against contracts that have since been corrected. {_GONE}",
)
_OUTAGE_WITHDRAWN = Finding(
    code="STALE",
    clause="6.1",
    message=f"Part of the period was not scored, because of an outage that has since been withdrawn. {_GONE}",
)


def notes_without_samples(
    *, start: datetime, score: Score, before: Ruling, fresh: Sequence[Note], held: Held
) -> Iterator[Note]:
    """One product's notes on such a period. `before` is its last ruling, and `fresh` has what can be found today."""
    from_facts = [note for note in fresh if note.finding.code in _FROM_FACTS]
    earlier = list(notes_of(before, start))
    was_out = any(_is_outage(note) and not note.finding.message.endswith(_SCORED_WITHOUT) for note in earlier)
    yield from (note if was_out or not _is_outage(note) else _after_the_score(note) for note in from_facts)
    yield from (note for note in earlier if note.finding.code not in _FROM_FACTS and note.finding != _OTHER_CONTRACTS)
    if _was_scored_on_other_contracts(score, held):
        yield Note(start, "doubted", _OTHER_CONTRACTS)
    is_out = any(note.finding.code == "OUTG" for note in from_facts)
    if was_out and not is_out and _OUTAGE_WITHDRAWN not in before.doubted:
        yield Note(start, "doubted", _OUTAGE_WITHDRAWN)


def _is_outage(note: Note) -> bool:
    return note.effect == "unavailable" and note.finding.code == "OUTG"


def _after_the_score(note: Note) -> Note:
    """Such an outage hid nothing from the score, which is therefore still good if the outage is withdrawn."""
    return replace(note, finding=replace(note.finding, message=note.finding.message + _SCORED_WITHOUT))


def _was_scored_on_other_contracts(score: Score, held: Held) -> bool:
    now_mw = side_volumes(held.volumes_mw, score.product)
    if score.slow != held.stack.is_dr_alone:
        return True
    if score.side_volumes_mw:
        return dict(score.side_volumes_mw) != now_mw
    return score.worst is not None and score.worst.side_mw != sum(now_mw.values())
