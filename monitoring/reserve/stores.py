"""Works out Elexon's data from the files in force."""

import json
from collections.abc import Sequence
from datetime import datetime

from django.db.models import Max, QuerySet

from contracts.awards.models import Contract
from contracts.register.models import Unit
from monitoring.reserve import blocks
from monitoring.reserve.models import ElexonDay
from monitoring.reserve.rules.origins import Origin
from monitoring.reserve.rules.records import Row
from monitoring.reserve.rules.verdicts import DIRECTIONS
from monitoring.reserve.signals import balancing_data_changed, stacks_changed
from monitoring.uploads.file_stores import FileStore, is_adopted, standing
from monitoring.uploads.kinds import Span
from monitoring.uploads.models import Part, Upload
from monitoring.uploads.stores import EARLIEST, LATEST, Change
from portal.accounts.models import Company
from portal.jobs import compression
from portal.jobs.storage import keep, stored


def _write(rows: Sequence[Row], *, company_id: int) -> str:
    return keep(json.dumps(rows).encode(), folder=f"elexon/{company_id}", suffix=f".json{compression.SUFFIX}")


def _read(part: Part, dataset: str) -> list[Row]:
    source = stored(part.path, name=part.path)
    return ElexonDay(dataset=dataset, data=json.loads(source.head(source.size))).rows()


def parts_of(*, company_id: int, unit: Unit | None, rows: blocks.Rows, origin: Origin) -> list[Part]:
    """Writes a part for each dataset. A company's stacks have no unit."""
    return [
        Part(
            store=ElexonStore.name,
            unit=unit,
            series=f"{company_id} {origin.value} {dataset}",
            start=EARLIEST,
            end=LATEST,
            path=_write(own, company_id=company_id),
            data={"until": blocks.extent_of(own)[1].isoformat()},
        )
        for dataset, own in rows.items()
        if own
    ]


def _series(change: Change) -> blocks.Series:
    company_id, origin, dataset = change.series.split()
    return blocks.Series(int(company_id), change.unit, dataset, Origin(origin))


def _follow_unit(change: Change, start: datetime, end: datetime) -> list[Span]:
    unit = change.owner
    if end == blocks.FOR_EVER:
        # A parameter with no successor bears on all of the unit's later contracts.
        last_contract = Contract.objects.filter(delivering_unit=unit).aggregate(end=Max("end"))["end"]
        end = max(last_contract or start, *(datetime.fromisoformat(part.data["until"]) for part in change.parts))
    balancing_data_changed.send(Unit, unit=unit, start=start, end=end)
    return [Span("reserve", unit.pk, start, end)]


def _follow_stacks(company_id: int, start: datetime, end: datetime) -> list[Span]:
    is_everybodys = Company.objects.get(pk=company_id).is_operator
    companies = Company.objects.all() if is_everybodys else Company.objects.filter(pk=company_id)
    stacks_changed.send(Company, companies=companies, start=start, end=end)
    held = Contract.objects.live().filter(product__in=DIRECTIONS, company__in=companies).overlapping(start, end)
    return [
        Span("reserve", unit_id, start, end) for unit_id in sorted(set(held.values_list("delivering_unit", flat=True)))
    ]


class ElexonStore(FileStore):
    """One row can restate another of any day, so each series is a single slot."""

    name = "elexon"
    fed_by = "Elexon data"

    def cached(self, change: Change, start: datetime) -> Part | None:
        series = _series(change)
        rows = [row for block in series.blocks().order_by("day") for row in block.rows()]
        return Part(path=_write(rows, company_id=series.company_id)) if rows else None

    def rebuild(self, change: Change, held: Sequence[Part]) -> Sequence[Span]:
        series = _series(change)
        parts = standing(held)
        if not change.leaving and parts[-len(change.entering) :] == change.entering:
            extent = blocks.covering(blocks.add(series, _read(part, series.dataset)) for part in change.entering)
        else:
            settled = [row for part in parts if is_adopted(part) for row in _read(part, series.dataset)]
            files = (_read(part, series.dataset) for part in parts if not is_adopted(part))
            extent = blocks.replay(series, settled=settled, files=files)
        if extent is None:
            return []
        return _follow_unit(change, *extent) if change.unit else _follow_stacks(series.company_id, *extent)

    def feeders(self, change: Change) -> QuerySet[Upload]:
        uploads = super().feeders(change)
        return uploads if change.unit else uploads.filter(company=_series(change).company_id)


def by_unit(spans: Sequence[Span]) -> list[Span]:
    """One span for each unit, in place of one for each dataset."""
    extents: dict[int, blocks.Extent | None] = {}
    for span in spans:
        extents[span.unit_id] = blocks.covering([extents.get(span.unit_id), (span.start, span.end)])
    return [Span("reserve", unit_id, *extent) for unit_id, extent in extents.items() if extent]
