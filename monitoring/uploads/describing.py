"""What an upload says of itself once its files have been stored."""

from collections.abc import Sequence
from typing import Any

from monitoring.uploads.kinds import Span, Stored
from monitoring.uploads.reading import Batch, Reading
from portal.kit.calendar import iso


def described_by(reading: Reading, batches: Sequence[Batch], outcomes: Sequence[Stored]) -> dict[str, Any]:
    """The fields in which an upload says what it held."""
    remarks = dict.fromkeys(batch.remark for batch in batches if batch.remark)
    return {
        "kind": ", ".join(dict.fromkeys(batch.kind.title for batch in batches))[:200],
        "summary": " ".join([*(outcome.summary for outcome in outcomes), *remarks]),
        "warnings": [warning.as_dict() for outcome in outcomes for warning in outcome.warnings],
        "assumptions": [assumption.as_dict() for assumption in reading.assumptions.listed()],
        "spans": [_as_stored(span) for span in dict.fromkeys(span for outcome in outcomes for span in outcome.spans)],
    }


def _as_stored(span: Span) -> dict[str, Any]:
    return {"monitor": span.monitor, "unit": span.unit_id, "start": iso(span.start), "end": iso(span.end)}
