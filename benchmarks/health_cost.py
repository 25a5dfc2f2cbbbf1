"""What measuring health adds to an upload: the processor time of the same uploads, by turns with it and without."""

import tempfile
from pathlib import Path
from statistics import median
from time import process_time

from benchmarks.load import BLOCK, fleet
from benchmarks.response import DC, write
from benchmarks.scratch import installation
from monitoring.response.rules.simulation import Faults
from portal.kit.calendar import HOUR

PAIRS = 60
KINDS = {"sound": Faults(), "late": Faults(late=0.85), "noisy": Faults(noise=0.005)}


def upload_time(data: bytes, number: int) -> float:
    """From receiving the file to its stored results. The job runs in this process, as it is committed."""
    from django.core.files.base import ContentFile
    from django.utils import timezone

    from monitoring.uploads.services import receive
    from portal.accounts.actor import actor_for
    from portal.accounts.models import User

    actor = actor_for(User.objects.get())
    file = ContentFile(data.replace(b"BENCH-1,", f"BENCH-{number},".encode()), f"{number}.csv")
    began = process_time()
    receive(actor=actor, file=file, now=timezone.now())
    return process_time() - began


def main() -> None:
    with installation("deadband_health_benchmark"), tempfile.TemporaryDirectory() as folder:
        from monitoring.health import assessing
        from monitoring.response.signals import samples_scored

        fleet()
        for place, (kind, faults) in enumerate(KINDS.items()):
            data = write(Path(folder, "hour.csv"), BLOCK.start, BLOCK.start + HOUR, DC, faults).read_bytes()
            with_health = []
            without = []
            for pair in range(place * PAIRS, (place + 1) * PAIRS):
                samples_scored.disconnect(assessing.samples_scored)
                without.append(upload_time(data, 2 * pair))
                samples_scored.connect(assessing.samples_scored)
                with_health.append(upload_time(data, 2 * pair + 1))
            print(
                f"{kind}: {median(without) * 1000:.0f} ms without health, {median(with_health) * 1000:.0f} ms with it, "
                f"{median(with_health) / median(without):.2f}x"
            )


if __name__ == "__main__":
    main()
