"""The two jobs of a rescoring. Each starts from the beginning if it is run again, and ends the same."""

from collections.abc import Iterator

from django.db import transaction
from django.db.models import Count, Sum
from django.utils import timezone

from monitoring.rescoring import trial
from monitoring.rescoring.models import Change, Rescoring
from portal.jobs.queue import job
from portal.kit.money import ZERO, to_penny

State = Rescoring.State


def _give_up(*, rescoring_id: int) -> None:
    Rescoring.objects.filter(pk=rescoring_id, status__in=[State.CHECKING, State.APPLYING]).update(status=State.FAILED)


def _with_progress(rescoring: Rescoring) -> Iterator[trial.Piece]:
    pieces = list(trial.pieces(rescoring))
    shown = 0
    for number, piece in enumerate(pieces, 1):
        yield piece
        if (reached := 100 * number // len(pieces)) != shown:
            Rescoring.objects.filter(pk=rescoring.pk, status=rescoring.status).update(progress=reached)
            shown = reached


@job(on_failure=_give_up)
def work_out(*, rescoring_id: int) -> None:
    """Finds what today's rules would change, and changes nothing."""
    waiting = Rescoring.objects.filter(pk=rescoring_id, status=State.CHECKING)
    rescoring = waiting.first()
    if rescoring is None:
        return
    periods = 0
    reworded = 0
    for piece in _with_progress(rescoring):
        found = trial.try_out(piece, rescoring)
        Change.objects.bulk_create(found.changes, batch_size=500, ignore_conflicts=True)
        periods += found.periods
        reworded += found.reworded
    totals = rescoring.changes.aggregate(count=Count("pk"), pounds=Sum("difference"))
    waiting.update(
        status=State.READY,
        progress=100,
        periods=periods,
        reworded=reworded,
        changed=totals["count"],
        difference=to_penny(totals["pounds"] or ZERO),
    )


@job(on_failure=_give_up)
def apply(*, rescoring_id: int) -> None:
    """Checks each piece for good. A result that changes keeps its earlier version."""
    waiting = Rescoring.objects.filter(pk=rescoring_id, status=State.APPLYING)
    rescoring = waiting.first()
    if rescoring is None:
        return
    for piece in _with_progress(rescoring):
        with transaction.atomic():
            piece.check()
    waiting.update(status=State.APPLIED, progress=100, applied_at=timezone.now())
