"""Removes the stored files that no row names: superseded merged copies, and what a failed attempt left behind."""

from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone

from contracts.register.queries import lock_units
from monitoring.uploads.models import Part
from portal.jobs.queue import job, periodic
from portal.jobs.storage import paths_under
from portal.kit.calendar import DAY

# By a folder that has one within it for each unit, the model whose `path` names the merged files there.
_caches: dict[str, Any] = {}
_AT_ONCE = 500


def register(folder: str, model: Any) -> None:
    _caches[folder] = model


def discard_later(*paths: str) -> None:
    """Deletes files after a day, unless a row then names them. A page or a backup that has read a row still needs its file."""
    named = sorted(filter(None, paths))
    for first in range(0, len(named), _AT_ONCE):
        discard.enqueue_at(timezone.now() + DAY, paths=named[first : first + _AT_ONCE])


def _named(folder: str, unit_id: int, paths: Iterable[str] | None = None) -> set[str]:
    named: set[str] = set()
    for model in (Part, _caches[folder]):
        rows = model.objects.filter(unit=unit_id)
        if paths is not None:
            rows = rows.filter(path__in=paths)
        named.update(rows.values_list("path", flat=True))
    return named


@job()
@transaction.atomic
def discard(*, paths: list[str]) -> None:
    """The paths all lie in one unit's folder. Its lock keeps anyone from coming to name them meanwhile."""
    folder, unit_id, *_ = paths[0].split("/")
    if folder in _caches:
        lock_units([int(unit_id)])
        for path in set(paths) - _named(folder, int(unit_id), paths):
            default_storage.delete(path)


@periodic(timedelta(days=1))
def sweep() -> None:
    for folder in _caches:
        try:
            units, _ = default_storage.listdir(folder)
        except FileNotFoundError:
            continue
        for name in filter(str.isdigit, units):
            sweep_unit.enqueue(folder=folder, unit_id=int(name))


@job()
def sweep_unit(*, folder: str, unit_id: int) -> None:
    discard_later(*set(paths_under(f"{folder}/{unit_id}/")) - _named(folder, unit_id))
