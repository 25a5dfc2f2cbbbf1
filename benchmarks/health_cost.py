"""What measuring health adds to an upload: the time of the same uploads, by turns with it and without."""

import tempfile
from datetime import datetime
from pathlib import Path
from statistics import median

from benchmarks.load import BLOCK, fleet
from benchmarks.response import DC, write
from benchmarks.scratch import installation
from benchmarks.timing import Timed, timed
from monitoring.response.rules.simulation import Faults
from portal.kit.calendar import DAY, HALF_HOUR, HOUR, steps

PAIRS = 60
KINDS = {"sound": Faults(), "late": Faults(late=0.85), "noisy": Faults(noise=0.005)}


def upload_time(data: bytes, number: int) -> Timed[object]:
    """From receiving the file to its stored results. The job runs in this process, as it is committed."""
    from django.core.files.base import ContentFile
    from django.utils import timezone

    from monitoring.uploads.services import receive
    from portal.accounts.actor import actor_for
    from portal.accounts.models import User

    actor = actor_for(User.objects.get())
    file = ContentFile(data.replace(b"BENCH-1,", f"BENCH-{number},".encode()), f"{number}.csv")
    return timed(lambda: receive(actor=actor, file=file, now=timezone.now()))


def compared(without: list[float], with_health: list[float]) -> str:
    before = median(without)
    after = median(with_health)
    return f"{before * 1000:.0f} ms without health, {after * 1000:.0f} ms with it, {after / before:.2f}x"


def by_turns(title: str, data: bytes, pairs: range) -> None:
    """Uploads the data for both units of each pair: without health for the first, and with it for the second."""
    from monitoring.health import assessing
    from monitoring.response.signals import samples_scored

    with_health = []
    without = []
    for pair in pairs:
        samples_scored.disconnect(assessing.samples_scored)
        without.append(upload_time(data, 2 * pair))
        samples_scored.connect(assessing.samples_scored)
        with_health.append(upload_time(data, 2 * pair + 1))
    by_the_clock = compared([one.seconds for one in without], [one.seconds for one in with_health])
    processor = compared([one.cpu_seconds for one in without], [one.cpu_seconds for one in with_health])
    print(f"{title}, by the clock: {by_the_clock}")
    print(f"{title}, in processor time: {processor}")


def add_the_week_before(pairs: range) -> None:
    """Repeats each unit's first measurement in every period of the week before it."""
    from monitoring.health.models import Measurement

    names = [f"BENCH-{2 * pair + 1}" for pair in pairs]
    firsts = Measurement.objects.filter(unit__identifier__in=names, start=BLOCK.start)
    Measurement.objects.bulk_create(
        Measurement(start=start, **figures)
        for figures in firsts.values("unit_id", "estimates", "reached", "volumes_mw", "within_bounds")
        for start in steps(BLOCK.start - 7 * DAY, BLOCK.start, HALF_HOUR)
    )


def an_hour(folder: str, start: datetime, faults: Faults) -> bytes:
    return write(Path(folder, "hour.csv"), start, start + HOUR, DC, faults).read_bytes()


def main() -> None:
    with installation("deadband_health_benchmark"), tempfile.TemporaryDirectory() as folder:
        fleet()
        for place, (kind, faults) in enumerate(KINDS.items()):
            pairs = range(place * PAIRS, (place + 1) * PAIRS)
            by_turns(f"{kind}, first upload", an_hour(folder, BLOCK.start, faults), pairs)
            add_the_week_before(pairs)
            by_turns(f"{kind}, after a week", an_hour(folder, BLOCK.start + HOUR, faults), pairs)


if __name__ == "__main__":
    main()
